/*
 * Error diffusion for a few thousand dots in linear light, where most of a photograph lies between
 * the two darkest levels. It is Sierra's three-weight filter in a serpentine scan, with a moving
 * threshold. A threshold decides only where the light goes; the error keeps its amount right.
 */
#include <string.h>

#include "core/canvas.h"
#include "render/image/dither.h"
#include "util/macros.h"

enum {
    SPARSE_SPACING = 32 /* a tone is sparse if under one dot in this many differs from the rest */
};

struct picture {
    const uint16_t *tones;
    int width, height;
    int step;
};

/*
 * Error builds up too slowly for sparse tones: most of a dark sky would stay blank. They take their
 * thresholds from the R2 sequence, which scatters evenly at any density.
 */
static int sparse_threshold(uint32_t x, uint32_t y, int step)
{
    uint32_t position = 0x80000000U + x * 0xc13fa9a9U + y * 0x91e10da6U;
    return (int)((uint64_t)position * step >> 32);
}

static int mean_around(const struct picture *picture, int x, int y)
{
    int left = MAX(x - 1, 0);
    int right = MIN(x + 1, picture->width - 1);
    int sum = 0;
    for (int row = y - 1; row <= y + 1; row++) {
        const uint16_t *tones =
            picture->tones + CLAMP(row, 0, picture->height - 1) * picture->width;
        sum += tones[left] + tones[x] + tones[right];
    }
    return sum / 9;
}

/* Draws light to a dot that outshines its neighbours, which keeps edges and thin lines. */
static int detail_bias(const struct picture *picture, int x, int y)
{
    int step = picture->step;
    int tone = picture->tones[y * picture->width + x];
    int mean = mean_around(picture, x, y);
    int noise_floor = step / 8; /* so that grain in the shadows does not count as detail */
    int contrast = 256 * (tone - mean) / (tone + mean + noise_floor);
    return CLAMP(contrast * step / 128, -step / 2, step / 2);
}

/* Takes the error that has reached a dot, and leaves in its place the error to pass on. */
static int choose_level(const struct picture *picture, int x, int y, int *error)
{
    int step = picture->step;
    int tone = picture->tones[y * picture->width + x];
    int level = tone / step;
    int excess = tone % step;
    if (MIN(excess, step - excess) < step / SPARSE_SPACING) {
        *error = 0; /* or one shape would disturb another across a clean background */
        return level + (excess > sparse_threshold(x, y, step));
    }

    /* Leaning towards the tone keeps the mean error near zero, so no edge starts with a gap. */
    int threshold = (step + 3 * excess) / 5 - detail_bias(picture, x, y);
    *error += excess;
    if (*error <= threshold)
        return level;
    *error -= step;
    return level + 1;
}

/* A row, and a spare place at each end. */
size_t dither_error_count(int width)
{
    return (size_t)width + 2;
}

void dither_diffuse(const uint16_t *tones, int width, int height, int levels, int32_t *errors,
                    uint8_t *dots)
{
    struct picture picture = {tones, width, height, level_step(levels)};
    int dot_per_level = DOT_FULL / (levels - 1);
    memset(errors, 0, dither_error_count(width) * sizeof *errors);
    int32_t *column_errors =
        errors + 1; /* for this row ahead of the scan, and the next behind it */
    for (int y = 0; y < height; y++) {
        int ahead = y % 2 ? -1 : 1;
        int x = y % 2 ? width - 1 : 0;
        column_errors[x - ahead] = 0;
        for (int error = 0; x >= 0 && x < width; x += ahead) {
            error = error / 2 + column_errors[x];
            dots[y * width + x] = choose_level(&picture, x, y, &error) * dot_per_level;
            column_errors[x - ahead] += error / 4;
            column_errors[x] = error / 4;
        }
    }
}
