/* Colour emoji, which come in one large size, as gray dots. */
#pragma once

#include "fonts/face/face.h"

/*
 * Scales a BGRA bitmap to `size` dots, and fills in the raster. `grays` has room for the size's
 * square, and becomes the raster's own.
 */
void colour_shrink(const FT_Bitmap *bitmap, int size, uint8_t *grays, struct raster *raster);
