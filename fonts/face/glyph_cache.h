/* The glyphs that a font has rendered, in a fixed amount of memory. When full, it starts afresh. */
#pragma once

#include <stddef.h>

#include "core/shape.h"

struct glyph {
    int16_t left, top; /* from the pen to the first column, and from the baseline up to the top */
    int16_t width, height;
    int16_t advance;
    bool is_missing;
    uint8_t *levels;  /* row by row: how much of each dot is covered, from 0 to 3 */
    cell_shape shape; /* in place of all the rest, for a character cell */
};

struct glyph_cache;

/* `capacity` is how many dots its glyphs may have in all. NULL if memory is short. */
struct glyph_cache *glyph_cache_new(size_t capacity);

void glyph_cache_free(struct glyph_cache *cache);

/* Any key but 0. NULL if it is not there. */
const struct glyph *glyph_cache_find(const struct glyph_cache *cache, uint64_t key);

/*
 * Adds a dark glyph for the caller to fill in, under a key that is not there yet. It may drop every
 * other glyph. NULL if this one alone is past the capacity.
 */
struct glyph *glyph_cache_add(struct glyph_cache *cache, uint64_t key, int width, int height);
