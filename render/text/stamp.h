/* The inner loops that put a character's dots on a graphic canvas. They clip. */
#pragma once

#include <vfd.h>

#include "fonts/face/glyph_cache.h"
#include "fonts/face/tile.h"

enum {
    STAMP_RANGE = 1 << 24 /* positions much further than this from the canvas could overflow */
};

/* Sets the dots that are lit in the tile to `ink`, each as a square of `scale` dots a side. */
void stamp_tile(vfd_canvas *canvas, int x, int y, tile dots, int scale, uint8_t ink);

/* Blends `ink` in by the glyph's levels. */
void stamp_glyph(vfd_canvas *canvas, int x, int baseline, const struct glyph *glyph, uint8_t ink);
