/* Text as runs of positioned glyphs, and the rules that wrap and shorten them. */
#pragma once

#include "fonts/builtin/builtin.h"
#include "render/text/text.h"

/* ---- run.c ---- */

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

/* A quick test, so that a line of plain words need not be read past its room. */
bool may_have_amount(const char *at, const char *end);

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
    return character == ' ' || character == '\t' || character == 0x3000 ||
           (character >= 0x2000 && character <= 0x200a && character != 0x2007);
}

/* The end of the glyphs before `end` that are neither blank nor invisible, and no less than
 * `start`. */
int run_trim(const struct run *run, int start, int end);

/* ---- direction.c ---- */

/* By its first letter. A paragraph without one keeps the direction of the one before. */
bool paragraph_is_rtl(const char *text, const char *end, bool was_rtl);

/* Gives each glyph its level, and mirrors the brackets of those that no shaper will see. */
void run_find_levels(struct run *run);

/* ---- amount.c ---- */

/* A digit of any script, raised or lowered too, or a fraction. False outside the run. */
bool is_numeral(const struct run *run, int at);

/* Gives each glyph its role. A run is marked before it is spelled, so no stand-in changes a role.
 */
void run_mark_amounts(struct run *run);

/* Whether the glyph and the one before it are of the same amount. */
static inline bool is_within_amount(const struct run *run, int at)
{
    return run->glyphs[at - 1].role != ROLE_WORD && run->glyphs[at].role != ROLE_WORD;
}

/* The end of the amount that goes on from `start`, or `start` itself in a word. */
int amount_end(const struct run *run, int start);

/* The end of the last digit of the number that has one at `start`. */
int figures_end(const struct run *run, int start);

/* In that stretch of a marked run, the roles up to `strongest` become words. */
void run_part_amounts(struct run *run, int start, int end, enum glyph_role strongest);

/* ---- shorten.c ---- */

enum {
    OVERFLOW_MARK = '#',
    OVERFLOW_MARKS = 3,
};

/* Takes the padding out of each amount that is wider than `widest`, or else parts it at its joints.
 */
void run_narrow_amounts(struct run *run, const struct pen *pen, int64_t widest);

/* The same, and a part that is still too wide becomes overflow marks, as many as fit `room`. */
void run_hide_amounts(struct run *run, const struct pen *pen, int64_t widest, int64_t room);

/* The room for the mark of lost words, with the space that keeps it from a digit. */
int pen_mark_room(const struct pen *pen);

/*
 * Makes a line fit. Padding gives way first, then words, the longest the most, and then whole
 * amounts. An ellipsis marks each loss. `has_more` asks for one at the end.
 */
void run_shorten(struct run *run, const struct pen *pen, int64_t room, bool has_more);

/* ---- losses.c ---- */

/* Tells any listener what a run of `text` has lost. Returns whether a mark in it shows a loss. */
bool run_tell_losses(const struct run *run, const struct pen *pen, const char *text);

/* ---- spell.c ---- */

/* How a currency sign that cannot be drawn is shown, from the widest form to the narrowest. */
enum money_form {
    MONEY_CODE_APART,
    MONEY_CODE,
    MONEY_ONE_CHARACTER, /* and a letter such as ß takes one cell too */
};

/*
 * Gives each glyph of `to` its id. Returns whether a narrower form of money would make a
 * difference.
 */
bool run_spell(struct run *to, const struct run *from, const struct pen *pen,
               enum money_form money);

/* Whether the built-in font draws it whole, and no installed font would do much better. */
bool suits_builtin(const struct pen *pen, uint32_t character, bool has_more);

/* The end of the Cyrillic, Greek or kana word that starts at `start`, or `start` if none does. */
int alphabet_word_end(const struct run *run, int start);

/* Whether a word keeps its meaning in capitals, which mW does not. */
bool may_capitalize(const struct run *run, int start, int end);

/* Whether an ellipsis can be drawn, which on a character module may take a user glyph. */
bool pen_has_ellipsis(const struct pen *pen);

/* The shape of a user glyph for the character, or 0 if the pen has none. */
cell_shape shape_in_cells(const struct pen *pen, uint32_t character);

/* The character if a character module shows it, or else its best stand-in that does, or else 0. */
uint32_t nearest_in_cells(const struct pen *pen, uint32_t character);

/* ---- line_reader.c ---- */

struct line {
    /* A line that is longer than a run starts with this text, which is typeset again to draw it. */
    const char *head, *head_end;
    int64_t head_width;
    struct run run;
    bool splits_word;   /* it was wrapped where no break is allowed */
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

/*
 * The next line, or NULL after the last. It lasts until any reader on the canvas reads another. An
 * empty text has one line, and a final newline adds none.
 */
struct line *line_reader_next(struct line_reader *reader);

/* Passes over a line, without typesetting it if that can be avoided. False after the last. */
bool line_reader_skip(struct line_reader *reader);

/* How many lines a fresh reader has, counting no further than `limit`. */
int64_t line_reader_count(struct line_reader reader, int64_t limit);

/* ---- The runs that a canvas lends, since they are too large for the stack ---- */

struct workspace {
    struct line line; /* of line_reader_next */
    struct run draft; /* within run_set and run_shorten */
    struct run spare;
};

_Static_assert(sizeof(struct workspace) <= CANVAS_SCRATCH_SIZE, "the canvas must hold the runs");

static inline struct workspace *workspace_of(const struct pen *pen)
{
    return pen->canvas->scratch;
}

/* A run to fill and use at once. The functions of this header leave it alone; those of text.h do
 * not. */
static inline struct run *spare_run(const struct pen *pen)
{
    return &workspace_of(pen)->spare;
}

/* ---- stamp.c: The inner loops that put a character's dots on a graphic canvas. They clip ---- */

enum {
    STAMP_RANGE = 1 << 24 /* positions much further than this from the canvas could overflow */
};

/* Sets the dots that are lit in the tile to `ink`, each as a square of `scale` dots a side. */
void stamp_tile(vfd_canvas *canvas, int x, int y, tile dots, int scale, uint8_t ink);

/* Blends `ink` in by the glyph's levels. */
void stamp_glyph(vfd_canvas *canvas, int x, int baseline, const struct glyph *glyph, uint8_t ink);
