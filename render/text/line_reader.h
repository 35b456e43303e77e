/* Breaking a text into lines. Lengths are 64-bit, since a text can be wider than any int. */
#pragma once

#include "render/text/run.h"

struct line {
    /* A line that is longer than a run starts with this text, which is typeset again to draw it. */
    const char *head, *head_end;
    int64_t head_width;
    struct run run;
    bool splits_amount; /* the next line has the rest of it */
};

static inline int64_t line_width(const struct line *line)
{
    return line->head_width + line->run.width;
}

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
    bool is_wrapped;  /* the next line goes on with the same paragraph */
    bool is_rtl;
};

/* False after the last line. An empty text has one line, and a final newline adds none. */
bool line_reader_next(struct line_reader *reader, struct line *line);

/* The same for a caller that has no use for the line. */
bool line_reader_skip(struct line_reader *reader);

/* How many lines a fresh reader has, counting no further than `limit`. */
int64_t line_reader_count(struct line_reader reader, int64_t limit);
