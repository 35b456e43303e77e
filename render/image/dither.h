/*
 * From linear light to the dots of a canvas with 2 or 4 levels. A tone only ever becomes one of
 * the two levels around it, and a tone that is exactly a level becomes that level.
 */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "render/image/light.h"

/* The light between one level and the next. */
static inline uint16_t level_step(int levels)
{
    return levels == 2 ? LIGHT_FULL : LIGHT_THIRD;
}

/* Rounds each of a row of tones. */
void dither_nearest(const uint16_t *tones, int count, int levels, uint8_t *dots);

/* A row whose first dot is at x, y on the canvas, to which the pattern is tied. */
void dither_ordered(const uint16_t *tones, int count, int levels, int x, int y, uint8_t *dots);

struct diffusion {
    const uint16_t *tones;
    int width, height, levels;
    bool favours_detail; /* over the exact amount of light */
    const bool *is_held; /* optional: the dots that are to stay as they are */
    int32_t *errors;     /* working space of dither_error_count(width) numbers */
};

void dither_diffuse(const struct diffusion *job, uint8_t *dots);

size_t dither_error_count(int width);
