/*
 * Error diffusion for a few thousand dots: Sierra's three-weight filter in a serpentine scan, with
 * a moving threshold. A threshold decides only where the light goes; the error keeps its amount
 * right. Tones that were fitted to the glass have their detail already, and take a fixed one.
 */
#include "core/canvas.h"
#include "render/image/image.h"

enum {
    SPARSE_SPACING = 32 /* a tone is sparse if under one dot in this many differs from the rest */
};

struct tone_map {
    const uint16_t *tones;
    int width, height;
    int step;
    bool favours_detail;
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

static int mean_around(const struct tone_map *picture, int x, int y)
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
static int detail_bias(const struct tone_map *picture, int x, int y)
{
    int step = picture->step;
    int tone = picture->tones[y * picture->width + x];
    int mean = mean_around(picture, x, y);
    int noise_floor = step / 8; /* so that grain in the shadows does not count as detail */
    int contrast = 256 * (tone - mean) / (tone + mean + noise_floor);
    return CLAMP(contrast * step / 128, -step / 2, step / 2);
}

/* Takes the error that has reached a dot, and leaves in its place the error to pass on. */
static int choose_level(const struct tone_map *picture, int x, int y, int *error)
{
    int step = picture->step;
    int tone = picture->tones[y * picture->width + x];
    int level = tone / step;
    int excess = tone % step;
    if (MIN(excess, step - excess) < step / SPARSE_SPACING) {
        *error = 0; /* or one shape would disturb another across a clean background */
        return level +
               (excess > (picture->favours_detail ? step / 2 : sparse_threshold(x, y, step)));
    }

    /* Leaning towards the tone keeps the mean error near zero, so no edge starts with a gap. */
    int threshold =
        picture->favours_detail ? step / 2 : (step + 3 * excess) / 5 - detail_bias(picture, x, y);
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

/* The error that a dot leaves which was chosen for an earlier frame. */
static int error_of_held(const struct tone_map *picture, int at, int level, int error)
{
    int step = picture->step;
    return CLAMP(error + picture->tones[at] - level * step, -step / 2, step / 2);
}

void dither_diffuse(const struct diffusion *job, uint8_t *dots)
{
    int width = job->width;
    struct tone_map picture = {job->tones, width, job->height, level_step(job->levels),
                               job->favours_detail};
    int dot_per_level = DOT_FULL / (job->levels - 1);
    memset(job->errors, 0, dither_error_count(width) * sizeof *job->errors);
    /* For this row ahead of the scan, and the next behind it. */
    int32_t *column_errors = job->errors + 1;
    for (int y = 0; y < job->height; y++) {
        int ahead = y % 2 ? -1 : 1;
        int x = y % 2 ? width - 1 : 0;
        column_errors[x - ahead] = 0;
        for (int error = 0; x >= 0 && x < width; x += ahead) {
            int at = y * width + x;
            error = error / 2 + column_errors[x];
            if (job->is_held && job->is_held[at])
                error = error_of_held(&picture, at, dots[at] / dot_per_level, error);
            else
                dots[at] = choose_level(&picture, x, y, &error) * dot_per_level;
            /* Losing some of it clears shadows and highlights of stray dots. */
            if (job->favours_detail)
                error = error * 7 / 10;
            column_errors[x - ahead] += error / 4;
            column_errors[x] = error / 4;
        }
    }
}
