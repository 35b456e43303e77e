/*
 * Along an axis, a pixel is `dots` units long and a dot is `pixels` units long. Every overlap is
 * then a whole number, and nothing is rounded until a dot is read.
 *
 * Rows that fall wholly in one row of dots weigh the same, so they are first added into a band.
 * That plain addition is all that most pixels cost.
 */
#include "render/image/image.h"

enum {
    BAND_MAX_ROWS = UINT32_MAX / UINT16_MAX
};

struct scaler {
    struct scaling across, down;
    struct row_place band_place; /* of its first row */
    int band_rows;
    uint32_t *band;     /* a sum for each pixel of a row */
    uint64_t *narrowed; /* the band, as a sum for each dot of a row */
    uint64_t sums[];    /* light times area, for each dot */
};

struct scaler *scaler_new(struct scaling across, struct scaling down, vfd_error *error)
{
    size_t dots = (size_t)across.count * down.count;
    struct scaler *scaler = calloc(1, sizeof *scaler + (dots + across.count) * sizeof(uint64_t) +
                                          across.pixels * sizeof(uint32_t));
    if (!scaler) {
        fail_memory(error);
        return NULL;
    }
    scaler->across = across;
    scaler->down = down;
    scaler->narrowed = scaler->sums + dots;
    scaler->band = (uint32_t *)(scaler->narrowed + across.count);
    return scaler;
}

/* Where a pixel starts, in units from the first dot that is kept. */
static int64_t pixel_start(const struct scaling *axis, int pixel)
{
    return pixel * axis->dots - axis->first * axis->pixels;
}

/* How many of the band's pixels lie left of picture column x. */
static int band_pixels_before(const struct row_place *place, int x)
{
    return (x - place->x + place->x_step - 1) / place->x_step;
}

/* The band's light between two points, which are in units from the first dot that is kept. */
static uint64_t light_between(const struct scaler *scaler, int64_t left, int64_t right)
{
    const struct scaling *axis = &scaler->across;
    const struct row_place *place = &scaler->band_place;
    int64_t origin = pixel_start(axis, 0);
    int first = band_pixels_before(place, (int)((left - origin) / axis->dots));
    int last = band_pixels_before(place, (int)((right - origin - 1) / axis->dots) + 1) - 1;
    if (last < first)
        return 0;

    uint64_t sum = 0;
    for (int i = first; i <= last; i++)
        sum += scaler->band[i];
    int64_t left_overhang = left - pixel_start(axis, place->x + first * place->x_step);
    int64_t right_overhang = pixel_start(axis, place->x + last * place->x_step + 1) - right;
    return sum * axis->dots - (uint64_t)MAX(left_overhang, 0) * scaler->band[first] -
           (uint64_t)MAX(right_overhang, 0) * scaler->band[last];
}

/* Shares the band out among the rows of dots that it touches, and empties it. */
static void flush_band(struct scaler *scaler)
{
    if (scaler->band_rows == 0)
        return;
    int width = scaler->across.count;
    int64_t dot_width = scaler->across.pixels;
    for (int x = 0; x < width; x++)
        scaler->narrowed[x] = light_between(scaler, x * dot_width, (x + 1) * dot_width);

    int64_t dot_height = scaler->down.pixels;
    int64_t top = pixel_start(&scaler->down, scaler->band_place.y);
    int64_t bottom = MIN(top + scaler->down.dots, scaler->down.count * dot_height);
    for (int64_t y = MAX(top, 0) / dot_height; y * dot_height < bottom; y++) {
        uint64_t overlap = MIN(bottom, (y + 1) * dot_height) - MAX(top, y * dot_height);
        uint64_t *sums = scaler->sums + y * width;
        for (int x = 0; x < width; x++)
            sums[x] += scaler->narrowed[x] * overlap;
    }
    memset(scaler->band, 0, scaler->band_place.count * sizeof scaler->band[0]);
    scaler->band_rows = 0;
}

static bool can_join_band(const struct scaler *scaler, struct row_place place)
{
    const struct row_place *band = &scaler->band_place;
    const struct scaling *down = &scaler->down;
    int64_t top = MIN(band->y, place.y) * down->dots;
    int64_t bottom = (MAX(band->y, place.y) + 1) * down->dots;
    return place.x == band->x && place.x_step == band->x_step &&
           top / down->pixels == (bottom - 1) / down->pixels && scaler->band_rows < BAND_MAX_ROWS;
}

void scaler_add_row(struct scaler *scaler, struct row_place place, const uint16_t *light)
{
    const struct scaling *down = &scaler->down;
    int64_t top = pixel_start(down, place.y);
    bool is_cropped = top + down->dots <= 0 || top >= (int64_t)down->count * down->pixels;
    if (is_cropped)
        return;

    if (!can_join_band(scaler, place))
        flush_band(scaler);
    if (scaler->band_rows++ == 0)
        scaler->band_place = place;
    uint32_t *band = scaler->band;
    for (int i = 0; i < place.count; i++)
        band[i] += light[i];
}

void scaler_finish(struct scaler *scaler, uint16_t *dots)
{
    flush_band(scaler);
    uint64_t dot_area = (uint64_t)scaler->across.pixels * scaler->down.pixels;
    for (int i = 0; i < scaler->across.count * scaler->down.count; i++) {
        dots[i] = (uint16_t)((scaler->sums[i] + dot_area / 2) / dot_area);
        scaler->sums[i] = 0;
    }
}
