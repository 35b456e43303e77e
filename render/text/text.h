/* Drawing and measuring text with a pen, in a box or on a grid. */
#pragma once

#include "core/canvas.h"
#include "core/unicode/unicode.h"
#include "fonts/face/face.h"

/* ---- pen.c ---- */

enum pen_kind {
    PEN_CELLS,
    PEN_BUILTIN,
    PEN_FACE,
};

/* A pen stays valid while its font is open and its canvas keeps its number of levels. */
struct pen {
    int line_height;
    int line_gap;       /* the rows between two lines, which pen_for leaves at 0 */
    int baseline;       /* the rows of a line down to the foot of its capitals */
    int cap_height;     /* of capitals and digits */
    int gap;            /* the columns that end every advance and are only spacing */
    int overhang;       /* how far a character may reach outside its advance */
    int stroke;         /* the thickness of an underline */
    int step_x, step_y; /* characters stand at multiples of these: a cell, or a dot */

    enum pen_kind kind;
    const vfd_canvas *canvas;
    struct faces *faces;  /* NULL for the built-in font */
    const char *language; /* such as sr or sr_RS, for the shaper; NULL if it is not known */
    bool is_sans;         /* the face is builtin-sans */
    int face_size;        /* of what comes from a face, its own or an installed one */
    bool prefers_faces;   /* to the built-in font, so that no word is in two fonts */
    bool has_ideographs;  /* more than the few of the built-in font, which then gives way too */
    bool keeps_start; /* a name such as "Cola 330 ml" is shortened from its end, amounts and all */
    int scale;        /* of what comes from the built-in font */
    unsigned looks, glyph_flags, cut;
    uint8_t ink, ground; /* the dots of a character, and those around it */

    /* On a character canvas. NULL takes every user glyph as free. */
    const struct spelling *spelling;
};

/* How firmly a glyph belongs to a number. An amount is a stretch of glyphs that are not words. */
enum glyph_role {
    ROLE_WORD,
    ROLE_LOOSE,  /* perhaps a part: it stays if the amount fits, as the spaces of a phone number do
                  */
    ROLE_JOINT,  /* between two numbers that are shown or lost together, as in 2 kg x 14.90 */
    ROLE_AMOUNT, /* a word with a digit, and the signs, symbols and unit around it */
};

struct text_glyph {
    uint32_t character; /* the first that it stands for */
    uint32_t offset;    /* of its cluster, in the text of its run */
    struct glyph_id id;
    int16_t advance, dx, dy;
    uint8_t level; /* of embedding; an odd one runs right to left */
    uint8_t role;
    bool continues;  /* the cluster of the glyph before it */
    bool has_more;   /* marks or joined characters follow `character` in the text */
    bool is_spelled; /* it stands in for what the text has */
    uint8_t loss;    /* the vfd_problem_kind that it is a mark for, or 0 */
};

/* Only the TEXT_LOOKS of `style` count. */
struct pen pen_for(const vfd_canvas *canvas, const vfd_font *font, unsigned style);

/* From the top of one line to the top of the next. */
static inline int pen_pitch(const struct pen *pen)
{
    return pen->line_height + pen->line_gap;
}

static inline int64_t pen_lines_height(const struct pen *pen, int64_t count)
{
    return count > 0 ? count * pen_pitch(pen) - pen->line_gap : 0;
}

/* The faces of the pen's font, or else the canvas's, loaded on first use. NULL without memory. */
struct faces *pen_faces(const struct pen *pen);

/* As faces_choose, among the faces that the pen and its canvas allow. */
int pen_choose_face(const struct pen *pen, const uint32_t *codes, size_t count, int usual,
                    bool wants_colour);

/* A character of the pen's face or a fallback, fitted to a cell. 0 if there is none. */
cell_shape pen_cell_shape(const struct pen *pen, uint32_t character);

/* Gives the glyph its advance. One that its face cannot render becomes a built-in one. */
void pen_measure(const struct pen *pen, struct text_glyph *glyph);

/* One character on its own, or its best stand-in. The built-in font asks no installed one. */
struct text_glyph pen_glyph(const struct pen *pen, uint32_t character);

static inline int pen_advance(const struct pen *pen, uint32_t character)
{
    return pen_glyph(pen, character).advance;
}

/* The rows of a line that a glyph lights, as the y and height of a rectangle. */
vfd_rect pen_ink_rows(const struct pen *pen, const struct text_glyph *glyph);

/*
 * Draws the reverse ground and the underline, if the pen has them, for a run of characters. Call it
 * before drawing those. Cells carry their own looks, so on a character canvas it does nothing.
 */
void pen_prepare(vfd_canvas *canvas, const struct pen *pen, int x, int y, int width);

/* Draws them side by side, over what is there. x and y must be within STAMP_RANGE of the canvas. */
void pen_draw_glyphs(vfd_canvas *canvas, const struct pen *pen, int x, int y,
                     const struct text_glyph *glyphs, int count);

/* Draws pen_glyph, and returns the advance. */
int pen_draw(vfd_canvas *canvas, const struct pen *pen, int x, int y, uint32_t character);

/* Switches to letters without descenders if those of a line at `y` would reach past `bottom`. */
void pen_mind_bottom(struct pen *pen, int64_t y, int64_t bottom);

/* ---- box.c ---- */

void text_draw(vfd_canvas *canvas, vfd_rect box, const char *text, struct pen pen, unsigned style);

vfd_rect text_measure(vfd_rect box, const char *text, struct pen pen, unsigned style);

/* Draws with VFD_TEXT_ELLIPSIS, and in a smaller built-in font if only that shows the amounts. */
void text_draw_shortened(vfd_canvas *canvas, vfd_rect box, const char *text, struct pen pen,
                         unsigned style);

struct amounts {
    int width;              /* the least that shows any of them whole, with marks; 0 if none */
    bool are_alone;         /* there are no plain words, and `width` is that of the whole text */
    bool at_left, at_right; /* one stands at that end of a line */
};

struct amounts text_find_amounts(const char *text, struct pen pen);

/* ---- losses.c ---- */

/* Hears of all that the text on a canvas loses while it is drawn. */
struct loss_listener {
    /* The text ends at `end`. For a character that cannot be drawn, it is only that one. */
    void (*hear)(struct loss_listener *listener, vfd_problem_kind kind, const char *text,
                 const char *end);
    const struct widget *owner; /* of the text that is being drawn */
    bool has_scrolled;
};

/* It does nothing without a listener, or for a blank text. */
void text_tell_loss(const vfd_canvas *canvas, vfd_problem_kind kind, const char *text);

/* ---- fit.c ---- */

/*
 * Makes the pen's lines high enough for the marks and the installed fonts that the text needs. For
 * the built-in font, it picks the size of those fonts: one that reads, as far as the box allows.
 */
void pen_fit(struct pen *pen, const char *text, int64_t width, int64_t height, unsigned style);

/* The same for a text whose newlines do not count. */
void pen_fit_one_line(struct pen *pen, const char *text, int64_t height);

/* The height of a list's row: letters from an installed font add to it, and symbols do not. */
int pen_row_height(struct pen pen, const char *text);

/* Whether all of the text shows in the box, with no word broken. Only VFD_TEXT_WRAP counts. */
bool text_fits(vfd_rect box, const char *text, struct pen pen, unsigned style);

typedef bool size_test(void *context, const vfd_font *font);

/* The font at the largest size that passes the test in a box of `height`, or else at its least. */
vfd_font font_fitted(const vfd_font *font, int height, size_test *fits, void *context);

/* ---- census.c ---- */

enum {
    MAX_GRANTED = 8,
    MAX_WISHES = 64,
    WORD_FORMS = 3, /* how many of enum word_form need different user glyphs */
};

/* How Cyrillic, Greek and kana words are shown, best first. */
enum word_form {
    WORDS_AS_WRITTEN,
    WORDS_IN_CAPITALS,   /* which more ROMs have */
    WORDS_SOME_IN_LATIN, /* the few that the ROM lacks in capitals too */
    WORDS_IN_LATIN,      /* all that it lacks as written */
};

struct spelling {
    enum word_form words;
    int granted_count;             /* negative if there are user glyphs for all */
    uint64_t granted[MAX_GRANTED]; /* otherwise, the shapes that have one */
    bool is_full;                  /* no user glyph is left for an ellipsis */
};

/* The user glyphs that the texts would take, if their words had one form. */
struct tally {
    struct wish {
        uint64_t shape;
        int64_t worth;     /* the wrong dots that it saves */
        int64_t last_seen; /* in a text that passes */
        bool is_lasting;
    } wishes[MAX_WISHES];
    int count;
    int passing, most_in_view;
};

/* Start with all zero. */
struct census {
    /* User glyphs that are taken for other things. All large figures share theirs. */
    int figures, pictures;
    struct tally tallies[WORD_FORMS];
    int64_t words_in_capitals, words_in_latin; /* if the ROM has to do */
    bool lacks_letters;                        /* even with user glyphs */
    int64_t position;
};

void census_add(struct census *census, struct pen pen, const char *text);

/* Texts that follow each other through a box of `span` cells. The list ends with NULL. */
void census_add_passing(struct census *census, struct pen pen, const char *const *texts, int span);

/* Adds the characters and pictures that the canvas shows outside `box`. */
void census_add_canvas(struct census *census, const vfd_canvas *canvas, vfd_rect box);

struct spelling census_decide(const struct census *census, const vfd_canvas *canvas);

static inline struct spelling spelling_without_limits(void)
{
    return (struct spelling){WORDS_AS_WRITTEN, -1};
}

/* ---- grid.c ---- */

struct grid {
    vfd_rect area; /* the dots that the grid takes */
    int columns, rows;
    int cell_width, cell_height;
};

/* The largest grid of the font's characters that fits the part of `box` on the canvas. */
struct grid grid_in(const vfd_canvas *canvas, vfd_rect box, vfd_font *font);

/* The dots of one cell. */
vfd_rect grid_cell(const struct grid *grid, int column, int row);

/* Replaces `span` cells, 1 or 2, with a character in its TEXT_LOOKS. */
void grid_put(vfd_canvas *canvas, const struct grid *grid, int column, int row, int span,
              uint32_t character, vfd_font *font, unsigned looks);
