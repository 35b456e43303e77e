/*
 * From linear light to the dots of a canvas with 2 or 4 levels. A tone only ever becomes one of
 * the two levels around it, and a tone that is exactly a level becomes that level.
 */
#include "render/image/image.h"

/*
 * Rounds up where the tone is more than `threshold` 65536ths of the way to the next level. With
 * two levels the three comparisons are the same one. It all fits in 16-bit vector lanes.
 */
static inline uint8_t quantise(uint16_t tone, uint16_t threshold, uint16_t step)
{
    uint16_t gap = step == LIGHT_FULL ? 0 : step;
    uint16_t low = (uint32_t)threshold * step >> 16;
    uint16_t middle = low + gap;
    uint16_t high = middle + gap;
    return (tone > low) + (tone > middle) + (tone > high);
}

void dither_nearest(const uint16_t *tones, int count, int levels, uint8_t *restrict dots)
{
    uint16_t step = level_step(levels);
    for (int i = 0; i < count; i++)
        dots[i] = quantise(tones[i], 1 << 15, step);
}

/* Reverses the low six bits into bits 14, 12, 10, 8, 6 and 4. */
static inline uint16_t spread_bits(uint16_t bits)
{
    return (bits & 1) << 14 | (bits & 2) << 11 | (bits & 4) << 8 | (bits & 8) << 5 |
           (bits & 16) << 2 | (bits & 32) >> 1;
}

/* A Bayer matrix of 64 by 64. A smaller one would lose the darkest grays, in linear light. */
static inline uint16_t bayer_threshold(uint16_t x, uint16_t y)
{
    return (spread_bits(x) << 1 ^ spread_bits(y) * 3) | 8;
}

void dither_ordered(const uint16_t *tones, int count, int levels, int x, int y,
                    uint8_t *restrict dots)
{
    uint16_t step = level_step(levels);
    uint16_t column = x;
    for (int i = 0; i < count; i++, column++)
        dots[i] = quantise(tones[i], bayer_threshold(column, y), step);
}
