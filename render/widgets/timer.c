#include "render/widgets/parts/parts.h"
#include "render/widgets/parts/times.h"

#define MINUTE (60 * VFD_SECOND)

struct timer {
    struct widget base;
    vfd_time length; /* 0 counts up for ever */
    int counts_up;
    bool is_big, is_running;

    bool has_started, has_ended;
    struct stopwatch watch;
    char widest[FORMATTED_SIZE];
};

static void restart(struct widget *draft)
{
    struct timer *timer = (struct timer *)draft;
    timer->has_started = timer->has_ended = false;
    timer->watch = (struct stopwatch){0};
}

static bool is_endless(const struct timer *timer)
{
    return timer->counts_up && timer->length == 0;
}

static vfd_time passed_at(const struct timer *timer, vfd_time now)
{
    vfd_time passed = stopwatch_read(&timer->watch, now);
    return is_endless(timer) ? passed : MIN(passed, timer->length);
}

/* A countdown rounds up, so that it shows 0:00 only when the time is over. */
static long long seconds_at(const struct timer *timer, vfd_time now)
{
    vfd_time passed = passed_at(timer, now);
    return (timer->counts_up ? passed : timer->length - passed + VFD_SECOND - 1) / VFD_SECOND;
}

static const char *read_seconds(const struct widget *widget, vfd_time now,
                                char buffer[FORMATTED_SIZE])
{
    snprintf(buffer, FORMATTED_SIZE, "%lld", seconds_at((const struct timer *)widget, now));
    return buffer;
}

#define FIELD(member) offsetof(struct timer, member)

static const struct property properties[] = {
    {"seconds", PROPERTY_SECONDS, FIELD(length), .act = restart, .read = read_seconds,
     .is_event = true},
    {"count", PROPERTY_CHOICE, FIELD(counts_up), .choices = NAMES("down", "up")},
    {"big", PROPERTY_SWITCH, .offset = FIELD(is_big)},
    {"running", PROPERTY_SWITCH, FIELD(is_running), .keeps_layout = true},
    {NULL},
};

/* It keeps room for the longest that it will show, as far as that is known. */
static void keep_room(struct timer *timer, vfd_time now)
{
    char widest[FORMATTED_SIZE];
    format_widest_time(MAX(seconds_at(timer, now), (timer->length + VFD_SECOND - 1) / VFD_SECOND),
                       widest);
    timer->base.is_resized |= strcmp(widest, timer->widest) != 0;
    memcpy(timer->widest, widest, sizeof widest);
}

static vfd_time keep_time(struct widget *widget, vfd_time now, bool is_in_view)
{
    struct timer *timer = (struct timer *)widget;
    /* A time that a program has set starts without being seen. */
    timer->has_started |= has_own_value(widget) || is_in_view;
    stopwatch_run(&timer->watch, timer->has_started && timer->is_running, now);
    keep_room(timer, now);
    if (!timer->watch.is_running || timer->has_ended)
        return VFD_NEVER;
    vfd_time passed = passed_at(timer, now);
    if (is_endless(timer))
        return time_after(now, MINUTE - passed % MINUTE);
    timer->has_ended = passed == timer->length;
    /* Setting 0 stops a countdown, and is no news. */
    if (timer->has_ended && timer->length > 0)
        widget_raise(widget, VFD_EVENT_TIMER);
    return timer->has_ended ? VFD_NEVER : time_after(now, timer->length - passed);
}

static void init(struct widget *widget)
{
    widget->style.align = ALIGN_CENTER;
    ((struct timer *)widget)->is_running = true;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    struct timer *timer = (struct timer *)widget;
    const char *text = *timer->widest ? timer->widest : "0:00";
    if (axis == ACROSS)
        return big_digits_measure_time(widget, text, timer->is_big ? other : 0);
    int line = widget_pen(widget).line_height;
    return timer->is_big ? big_digits_height(widget, text)
                         : (struct extent){line, line, .rim_at = widget_rim_at(widget)};
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    struct timer *timer = (struct timer *)widget;
    if (timer->is_big)
        census->figures = MAX(census->figures, big_digits_user_glyphs(widget, timer->widest));
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct timer *timer = (struct timer *)widget;
    char text[FORMATTED_SIZE];
    long long seconds = seconds_at(timer, moment.now);
    format_time(seconds, text);
    if (!timer->is_big || !big_digits_draw(widget, text))
        draw_time(widget, widget->content, seconds, widget_style(widget));
    vfd_time passed = passed_at(timer, moment.now);
    if (!timer->watch.is_running || (passed == timer->length && !is_endless(timer)))
        return VFD_NEVER;
    if (timer->counts_up)
        return time_after(moment.now, VFD_SECOND - passed % VFD_SECOND);
    return time_after(moment.now, (timer->length - passed - 1) % VFD_SECOND + 1);
}

const struct widget_type widget_timer = {
    .name = "timer",
    .size = sizeof(struct timer),
    .state = FIELD(has_started),
    .properties = properties,
    .has_text = true,
    .init = init,
    .keep_time = keep_time,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
