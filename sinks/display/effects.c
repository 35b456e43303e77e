/* What time alone changes on the glass: software blinking, the saver and drift. */
#include "sinks/display/display.h"

#define BLINK_HALF_PERIOD (500 * VFD_MILLISECOND)

/* Every place within a dot, each a single step from the one before. */
static const struct {
    int8_t x, y;
} drift_path[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};

static vfd_time idle_deadline(const struct effect_timers *timers, vfd_time delay)
{
    return delay > 0 ? time_after(timers->idle_since, delay) : VFD_NEVER;
}

struct effects effects_at(const struct effect_timers *timers, vfd_time now)
{
    struct effects effects = {0};
    effects.rest = now >= idle_deadline(timers, timers->off_after)   ? REST_OFF
                   : now >= idle_deadline(timers, timers->dim_after) ? REST_DIMMED
                                                                     : REST_AWAKE;
    if (effects.rest == REST_OFF)
        return effects;
    effects.is_blink_dark =
        timers->blinks && (now - timers->blinking_since) / BLINK_HALF_PERIOD % 2 != 0;
    if (timers->drift_period > 0) {
        uint64_t step = (now - timers->drifting_since) / timers->drift_period;
        effects.drift_x = (int)drift_path[step % COUNT_OF(drift_path)].x;
        effects.drift_y = (int)drift_path[step % COUNT_OF(drift_path)].y;
    }
    return effects;
}

bool effects_equal(struct effects a, struct effects b)
{
    return a.is_blink_dark == b.is_blink_dark && a.rest == b.rest && a.drift_x == b.drift_x &&
           a.drift_y == b.drift_y;
}

vfd_time effects_next_change(const struct effect_timers *timers, vfd_time now)
{
    vfd_time next = idle_deadline(timers, timers->off_after);
    if (now >= next)
        return VFD_NEVER;
    if (now < idle_deadline(timers, timers->dim_after))
        next = MIN(next, idle_deadline(timers, timers->dim_after));
    if (timers->blinks)
        next = MIN(next, next_beat(timers->blinking_since, BLINK_HALF_PERIOD, now));
    if (timers->drift_period > 0)
        next = MIN(next, next_beat(timers->drifting_since, timers->drift_period, now));
    return next;
}
