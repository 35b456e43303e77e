/* What time alone changes on the glass: software blinking, the saver and drift. */
#pragma once

#include <vfd.h>

enum rest {
    REST_AWAKE,
    REST_DIMMED,
    REST_OFF,
};

struct effects {
    bool is_blink_dark;
    enum rest rest;
    int drift_x, drift_y;
};

/* A period of 0 is off. */
struct effect_timers {
    bool blinks;
    vfd_time blinking_since;
    vfd_time dim_after, off_after, idle_since;
    vfd_time drift_period, drifting_since;
};

struct effects effects_at(const struct effect_timers *timers, vfd_time now);

bool effects_equal(struct effects a, struct effects b);

/* The first change after `now`, or VFD_NEVER. */
vfd_time effects_next_change(const struct effect_timers *timers, vfd_time now);
