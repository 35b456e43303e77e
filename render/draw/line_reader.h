/* Breaking a text into lines. Lengths are 64-bit, since a text can be wider than any int. */
#pragma once

#include "render/draw/pen.h"

enum {
    ELLIPSIS = 0x2026
};

struct line {
    const char *start, *end;
    int64_t width; /* the sum of its advances */
    bool has_ellipsis;
};

/* Fill in the first group, and leave the rest zero. */
struct line_reader {
    const struct pen *pen;
    const char *at, *end;
    unsigned style;      /* VFD_TEXT_WRAP and VFD_TEXT_ELLIPSIS count */
    int64_t room;        /* the width that a line may have */
    int64_t max_lines;   /* with an ellipsis, the text ends after this many; at least 1 */
    bool needs_overflow; /* whether a line that is too wide must be measured to its end */

    int64_t count;    /* of the lines read */
    bool is_mid_line; /* the rest of the last line has yet to be skipped */
};

/* False after the last line. An empty text has one line, and a final newline adds none. */
bool line_reader_next(struct line_reader *reader, struct line *line);

/*
 * Only moves to the start of the next line, for a caller that needs no width. That caller moves
 * `at` on, and sets `is_mid_line` if it stops short of the newline.
 */
bool line_reader_start(struct line_reader *reader);

/* How many lines a fresh reader has, counting no further than `limit`. */
int64_t line_reader_count(struct line_reader reader, int64_t limit);

/* The first tab stop past `x`. */
int64_t tab_stop_after(const struct pen *pen, int64_t x);
