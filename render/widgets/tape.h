/* A text of any length as one line of glyphs, for a marquee to move. */
#pragma once

#include "render/text/text.h"

struct placed {
    struct text_glyph glyph;
    int32_t x; /* from the side that the text starts at */
};

struct tape {
    struct placed *glyphs; /* and one more, whose x is the width */
    size_t count, capacity;
    struct pen pen; /* fitted to the text */
    bool is_rtl;
    bool keeps_amounts_whole; /* one that is wider than the box becomes overflow marks */
};

/* Makes room for what nearly any text of this size needs, so that drawing need not allocate. */
bool tape_reserve(struct tape *tape, size_t text_size);

void tape_release(struct tape *tape);

/* For a box of this size. Newlines and tabs are spaces. If memory runs out, the end is lost. */
void tape_set(struct tape *tape, const char *text, struct pen pen, vfd_rect box);

static inline int tape_width(const struct tape *tape)
{
    return tape->glyphs[tape->count].x;
}

/* The last glyph that starts at or before x, or the first. */
size_t tape_index_at(const struct tape *tape, int64_t x);

/* Whether the glyph is part of an amount that does not lie wholly between two places. */
bool tape_cuts_amount(const struct tape *tape, size_t index, int64_t from, int64_t to);
