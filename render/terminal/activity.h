/* What the terminal widget needs beyond vfd.h, in a build with or without libvterm. */
#pragma once

#include "util/base.h"

enum {
    USUAL_SCROLLBACK = 1000,
    MAX_SCROLLBACK = 100000,
};

/* Grows with each write, so that a widget can tell when to draw the terminal again. */
uint64_t terminal_write_count(const vfd_terminal *terminal);

/* Whether scrolling by `step` lines would move the view; or for 0, whether it waits for a key. */
bool terminal_has_use_for(const vfd_terminal *terminal, int step);
