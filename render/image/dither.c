#include "render/image/dither.h"

#include <stdbool.h>
#include <string.h>

#include "core/canvas.h"
#include "render/image/light.h"

/* The light between one level and the next. */
static uint16_t level_step(int levels)
{
    return levels == 2 ? LIGHT_FULL : LIGHT_THIRD;
}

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

size_t dither_error_count(int width)
{
    return 2 * ((size_t)width + 2);
}

void dither_diffuse(const uint16_t *tones, int width, int height, int levels, int32_t *errors,
                    uint8_t *dots)
{
    int step = level_step(levels);
    memset(errors, 0, dither_error_count(width) * sizeof *errors);
    for (int y = 0; y < height; y++, tones += width, dots += width) {
        int32_t *here = errors + 1 + y % 2 * (width + 2);
        int32_t *below = errors + 1 + (y + 1) % 2 * (width + 2);
        memset(below - 1, 0, (width + 2) * sizeof *below);
        int ahead = y % 2 ? -1 : 1;
        for (int x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += ahead) {
            int level = tones[x] / step;
            int fraction = tones[x] % step;
            int error = fraction + here[x] / 16;
            if (fraction > 0 && error > (step + 2 * fraction) / 4) {
                level++;
                error -= step;
            }
            dots[x] = level * DOT_FULL / (levels - 1);
            here[x + ahead] += 7 * error;
            below[x - ahead] += 3 * error;
            below[x] += 5 * error;
            below[x + ahead] += error;
        }
    }
}
