/* A frame for a character module: what the mapper makes of a canvas, and an encoder sends. */
#pragma once

#include "core/shape.h"

enum {
    MAX_CELLS = 200,     /* so that a byte can name one */
    MAX_USER_GLYPHS = 8, /* whose codes are their slots */
};

struct user_glyphs {
    cell_shape shapes[MAX_USER_GLYPHS];
    bool is_loaded[MAX_USER_GLYPHS];
};

struct cell_codes {
    uint8_t codes[MAX_CELLS]; /* row by row */
    bool is_dim[MAX_CELLS];
    bool blinks[MAX_CELLS];
    struct user_glyphs glyphs;
    vfd_cursor cursor;
    uint8_t cursor_cell;
    uint8_t cursor_code; /* that cell with an underline, for a module that has no cursor */
};
