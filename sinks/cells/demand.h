/* What one cell of the canvas asks of a module. */
#pragma once

#include "core/canvas.h"
#include "sinks/cells/rom_index.h"

struct demand {
    uint8_t code;     /* the best that the ROM has */
    int error;        /* how much worse that looks than the shape; 0 if no user glyph is needed */
    cell_shape shape; /* what a user glyph would show */
    bool is_picture;  /* dots alone, so any glyph that is near enough will do */
};

/* `marks` are VFD_TEXT_REVERSE and VFD_TEXT_UNDERLINE, as far as they are to be drawn. */
struct demand demand_for(const struct rom_index *index, const struct cell *cell, cell_shape dots,
                         unsigned marks, bool has_cursor);
