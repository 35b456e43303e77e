/*
 * One line of text, a character at a time, on any canvas and in any font.
 *
 * Characters come from text_next; newlines and tabs are for the caller to handle. Each one stands
 * pen_advance and then pen_kerning after the one before. A position is the top left of the line at
 * that character. On a character canvas it means the cell that holds that dot.
 */
#pragma once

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
    vfd_font *font;
    unsigned looks, glyph_flags;
    uint8_t ink, ground; /* the dots of a character, and those around it */
};

/* Only the TEXT_LOOKS of `style` count. */
struct pen pen_for(const vfd_canvas *canvas, vfd_font *font, unsigned style);

/* Never negative. A voiced kana takes two cells or built-in characters. */
int pen_advance(const struct pen *pen, uint32_t character);

/* `previous` is 0 at the start of a line. */
static inline int pen_kerning(const struct pen *pen, uint32_t previous, uint32_t character)
{
    return pen->kind == PEN_FACE && previous ? font_kerning(pen->font, previous, character) : 0;
}

/*
 * Draws the reverse ground and the underline, if the pen has them, for a run of characters. Call it
 * before drawing those. Cells carry their own looks, so on a character canvas it does nothing.
 */
void pen_prepare(vfd_canvas *canvas, const struct pen *pen, int x, int y, int width);

/* Draws over what is there, and returns the advance. */
int pen_draw(vfd_canvas *canvas, const struct pen *pen, int x, int y, uint32_t character);
