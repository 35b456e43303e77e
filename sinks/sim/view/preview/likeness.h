/* The character that looks most like the dots of a user glyph or a bar. */
#pragma once

#include "core/shape.h"
#include "sinks/sim/view/preview/sheet.h"

/* A bar, a character of the font that may be underlined or reversed, or else a sketch. */
struct tile likeness_of(cell_shape shape, int height);

/* The shape in braille, or as a shade of ASCII. */
uint32_t sketch_shape(cell_shape shape, int height, bool has_unicode);
