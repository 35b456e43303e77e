/* Plans for the modules that take characters and control codes in one stream. */
#pragma once

#include "sinks/plan/search.h"

enum stream_mode {
    MODE_OVERWRITE, /* writing the last cell leaves the cursor unknown */
    MODE_SCROLL,    /* moving past the bottom row scrolls */
};

/* Every such module has a two-byte jump, BS (which erases where it lands) and HT. */
struct stream_problem {
    int columns;
    bool has_line_controls; /* CR, LF and the two modes */
    bool may_clear;         /* in one byte, which also homes the cursor */
    bool last_arms_wipe;    /* so the last cell is written only to light it */

    const uint8_t *held, *wanted; /* both rows */
    uint8_t cursor;
    uint8_t wanted_cursor; /* CURSOR_UNKNOWN if it does not matter */
    enum stream_mode mode;
};

bool plan_stream(const struct stream_problem *problem, struct plan *plan);
