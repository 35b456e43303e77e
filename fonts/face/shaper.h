/* Turning text into a face's glyphs, by the rules of its script, through HarfBuzz. */
#pragma once

#include "fonts/face/face.h"

/* False in a build without HarfBuzz and FriBidi, where no face has a shaper. */
extern const bool has_shaping;

/* In whole dots. */
struct shaped_glyph {
    uint32_t index;
    uint32_t offset; /* of its cluster in the text */
    int advance, dx, dy;
};

/* A stretch in one face, script and direction. The text around it decides how its ends join. */
struct stretch {
    const char *text;
    int text_size, start, end;
    bool is_rtl;
};

/* NULL for a face that has no rules to go by, or if memory is short. */
struct shaper *shaper_new(const struct face *face);

void shaper_free(struct shaper *shaper);

/* Returns the number of glyphs. */
int shaper_shape(struct shaper *shaper, struct stretch stretch);

/* A glyph of the last stretch, counted in reading order. */
struct shaped_glyph shaper_glyph(const struct shaper *shaper, int index);

/* 0 for a character that goes with any script. */
uint32_t script_of(uint32_t character);
