/* Turning what FreeType gives into what a canvas takes. */
#pragma once

#include "fonts/face/face.h"
#include "fonts/face/glyph_cache.h"

/* Caches it, with its stems `boldness` dots wider. NULL if it is too large for the cache. */
const struct glyph *glyph_from_raster(struct glyph_cache *cache, uint64_t key,
                                      const struct raster *raster, bool is_gray, int boldness);

/* Centres it in a cell, on the baseline of the ROM if it fits there. One too large is squeezed. */
cell_shape shape_from_raster(const struct raster *raster, int cell_height);
