/*
 * A font and its looks on a canvas, and what they make of single glyphs. A position is the top left
 * of the line at that glyph. On a character canvas it means the cell that holds that dot.
 */
#pragma once

#include "core/canvas.h"
#include "fonts/face/font.h"

enum pen_kind {
    PEN_CELLS,
    PEN_BUILTIN,
    PEN_FACE,
};

/* It holds for as long as its font, and the canvas's number of levels. */
struct pen {
    int line_height;
    int baseline;       /* the rows of a line down to the foot of its capitals */
    int cap_height;     /* of capitals and digits */
    int gap;            /* the columns that end every advance and are only spacing */
    int overhang;       /* how far a character may reach outside its advance */
    int stroke;         /* the thickness of an underline */
    int step_x, step_y; /* characters stand at multiples of these: a cell, or a dot */

    enum pen_kind kind;
    const vfd_canvas *canvas;
    struct faces *faces; /* NULL for the built-in font */
    int face_size;       /* of what comes from a face, its own or an installed one */
    bool prefers_faces;  /* to the built-in font, so that no word is in two fonts */
    bool has_ideographs; /* more than the few of the built-in font, which then gives way too */
    bool keeps_start; /* a name such as "Cola 330 ml" is shortened from its end, amounts and all */
    int scale;        /* of what comes from the built-in font */
    unsigned looks, glyph_flags, cut;
    uint8_t ink, ground; /* the dots of a character, and those around it */

    const struct spelling
        *spelling; /* on a character canvas; NULL takes every user glyph as free */
};

enum glyph_role {
    ROLE_WORD,
    ROLE_UNIT,   /* a currency sign or a short unit, beside an amount */
    ROLE_AMOUNT, /* the digits of a number, and whatever else decides its value */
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
};

/* Only the TEXT_LOOKS of `style` count. */
struct pen pen_for(const vfd_canvas *canvas, const vfd_font *font, unsigned style);

/* The font's own, or else the canvas's, which are loaded now. NULL if memory is short. */
struct faces *pen_faces(const struct pen *pen);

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

/* Has descenders stay above the eighth row, if the line at `y` would lose that below `bottom`. */
void pen_mind_bottom(struct pen *pen, int64_t y, int64_t bottom);
