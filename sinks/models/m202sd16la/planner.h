/* Plans for an HD44780-like module, whose glass is a window that slides along two rings of RAM. */
#pragma once

#include "sinks/plan/plan.h"

enum window_mode {
    MODE_STILL,       /* a write moves the address right */
    MODE_SLIDE_LEFT,  /* and slides the text left */
    MODE_SLIDE_RIGHT, /* a write moves the address left, and slides the text right */
};

/* Each step takes one byte. Cells and the cursor are places in RAM, the first ring first. */
struct window_problem {
    int columns, ring_size;

    const uint8_t *ram;
    int shift; /* where in each ring the glass begins */
    uint8_t cursor;
    enum window_mode mode;

    const uint8_t *wanted; /* both rows of the glass */
    uint8_t wanted_cursor; /* a cell of the glass, or CURSOR_UNKNOWN if it does not matter */
};

bool plan_window(const struct window_problem *problem, struct plan *plan);

/* The place in RAM behind a cell of the glass. */
static inline int window_place(int columns, int ring_size, int shift, int cell)
{
    return cell / columns * ring_size + (shift + cell % columns) % ring_size;
}
