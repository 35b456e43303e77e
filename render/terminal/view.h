/* The part of a terminal's screen that is on the glass. */
#pragma once

#include "render/terminal/highlights.h"

struct view {
    vfd_view rule;
    bool is_panned; /* by the user, so that it stays */
    vfd_rect area;  /* in cells */

    /* What shows in place of the top row, where that would be blank above a button. */
    bool has_question;
    vfd_rect question;

    /* Long lines start to scroll afresh after each write. */
    uint64_t scrolling_write;
    vfd_time scrolling_since;
};

/* For a glass of this many cells. */
void view_move(vfd_terminal *terminal, int columns, int rows);

/* How far a row's text goes past the view. */
int view_overflow(const vfd_terminal *terminal, int row);

/* By how many cells long lines have scrolled. *next is when that changes. */
int view_scroll(vfd_terminal *terminal, vfd_time now, vfd_time *next);
