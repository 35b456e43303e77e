/*
 * A run is a line, or a piece of a long one, as glyphs. Drawing, measuring, wrapping, shortening
 * and tickers all work on runs. Its size is fixed, so that no text needs more memory than another.
 */
#pragma once

#include "render/text/pen.h"

enum {
    RUN_CHARACTERS = 256,
    RUN_GLYPHS = 2 * RUN_CHARACTERS,
};

struct run {
    const char *text;
    const char *end;  /* of what it shows */
    const char *next; /* past any newline */
    bool ends_line;
    bool is_rtl;     /* its paragraph */
    bool is_plain;   /* Latin without loose marks */
    bool has_levels; /* some glyph runs right to left */
    bool has_roles;  /* the amounts are marked */
    bool has_amount, hides_amount;
    int width, count;
    struct text_glyph glyphs[RUN_GLYPHS]; /* in reading order, until run_order */
};

struct source {
    const char *at, *end;
    bool is_rtl;
    int64_t x;       /* of the run in its line, for tab stops */
    int64_t room;    /* what the line has left; with too little, a currency code gives way */
    bool needs_rest; /* read on past the room */
    bool wraps;      /* so there is always room for a currency code */
};

#define ANY_ROOM (INT64_MAX / 2)

/*
 * Typesets up to a newline, or as much as the run holds. Unless it needs the rest, it may stop at a
 * space past the room. It stops inside a word or an amount only if that fills the run.
 */
void run_set(struct run *run, const struct pen *pen, struct source source);

/* Only the first step of that: a glyph for each grapheme, with no id or advance yet. */
void run_read(struct run *run, const struct pen *pen, struct source source);

/* Starts a run that has the text and the state of another, and none of its glyphs. */
void run_start_from(struct run *run, const struct run *model);

void run_copy(struct run *run, const struct run *from);

/* False if the run is full. */
bool run_append(struct run *run, struct text_glyph glyph);

/* Drops the glyphs from `count` on. */
void run_cut(struct run *run, int count);

/* Ends a run that is full before the cluster at `offset`, which is left for the next. */
void run_stop_at(struct run *run, uint32_t offset);

int run_width(const struct run *run, int start, int end);

/* Puts the glyphs in the order that they stand in, from the left. */
void run_order(struct run *run);

/* An ordered run, with its top left at x, y. */
void run_draw(vfd_canvas *canvas, const struct pen *pen, const struct run *run, int64_t x, int y);

/* Where a line may break. A no-break space is not one. */
static inline bool is_blank(uint32_t character)
{
    return character == ' ' || character == '\t' || character == 0x3000;
}

/* The end of the glyphs before `end` that are not blank, and no less than `start`. */
int run_trim(const struct run *run, int start, int end);
