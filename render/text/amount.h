/*
 * The one rule for numbers: an amount is shown whole, or it is visibly not shown. An amount is a
 * number with its sign, grouping, power or fraction; a date or a time is one too.
 */
#pragma once

#include "render/text/run.h"

enum {
    OVERFLOW_MARK = '#',
    OVERFLOW_MARKS = 3,
};

/* A digit of any script, raised or lowered too, or a fraction. False outside the run. */
bool is_numeral(const struct run *run, int at);

/* Gives each glyph its role. */
void run_mark_amounts(struct run *run);

/* The end of the amount that starts at `start`. It takes in a currency sign after a minus. */
int amount_end(const struct run *run, int start);

/* Of that amount, without any currency sign. */
int amount_width(const struct run *run, int start);

/* Replaces each amount that is wider than `widest` with overflow marks, as many as fit `room`. */
void run_hide_amounts(struct run *run, const struct pen *pen, int64_t widest, int64_t room);

/*
 * Makes a line fit. Words give way first, the longest the most, and then units. An ellipsis marks
 * each loss where there is room for one. `has_more` asks for one at the end.
 */
void run_shorten(struct run *run, const struct pen *pen, int64_t room, bool has_more);
