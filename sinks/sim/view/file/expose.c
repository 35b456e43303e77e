/*
 * Everything that shines is made of rectangles, and a rectangle under a Gaussian blur is a profile
 * across times a profile down. So a row of dots is blurred once, and no picture is ever convolved.
 */
#include "sinks/sim/view/file/file.h"
#include "sinks/sim/view/view.h"

/* Unlit phosphor is pale, and gives back some of the room's light. */
static const float unlit_light = 0.008F;

/* The dot itself, the bloom around it, and the haze in the glass. */
static const struct blur {
    float share;  /* of the dot's light */
    float spread; /* the standard deviation, in dot pitches */
} blurs[] = {{0.86F, 0.055F}, {0.15F, 0.40F}, {0.06F, 1.8F}};

struct exposure {
    const struct glass *glass;
    const struct geometry *geometry;
    float *picture;
    float *strip, *profile; /* a row of pixels each */
};

/* Rectangles side by side. */
struct lamps {
    vfd_rect shape; /* its x is not used */
    int count;
    int x[GLASS_MAX_WIDTH];
    uint8_t level[GLASS_MAX_WIDTH];
};

static void add_lamp(struct lamps *lamps, vfd_rect place, uint8_t level)
{
    lamps->shape = place;
    lamps->x[lamps->count] = place.x;
    lamps->level[lamps->count++] = level;
}

/* How much of a blurred span from 0 to `length` falls on a pixel. */
static float coverage(int pixel, int length, float deviation)
{
    float centre = (float)pixel + 0.5F, unit = deviation * (float)M_SQRT2;
    return (erff(centre / unit) - erff((centre - (float)length) / unit)) / 2;
}

static void add_scaled(float *restrict to, const float *restrict from, float scale, int count)
{
    for (int i = 0; i < count; i++)
        to[i] += scale * from[i];
}

static void shine_through_blur(const struct exposure *exposure, const struct lamps *lamps,
                               const struct blur *blur, float unlit)
{
    struct pixels size = exposure->geometry->size;
    vfd_rect shape = lamps->shape;
    float deviation = blur->spread * (float)exposure->geometry->dot_pitch.x;
    int reach = MIN((int)ceilf(3 * deviation), exposure->geometry->margin.x);
    float gain = blur->share * (float)exposure->glass->brightness / (FULL_BRIGHTNESS * VFD_LIT);

    int span = shape.width + 2 * reach;
    for (int x = 0; x < span; x++)
        exposure->profile[x] = coverage(x - reach, shape.width, deviation);
    memset(exposure->strip, 0, (size_t)size.x * sizeof *exposure->strip);
    for (int i = 0; i < lamps->count; i++)
        add_scaled(exposure->strip + lamps->x[i] - reach, exposure->profile,
                   unlit + gain * (float)lamps->level[i], span);
    for (int y = -reach; y < shape.height + reach; y++)
        add_scaled(exposure->picture + (shape.y + y) * size.x, exposure->strip,
                   coverage(y, shape.height, deviation), size.x);
}

static void shine(const struct exposure *exposure, const struct lamps *lamps)
{
    for (size_t i = 0; i < COUNT_OF(blurs); i++)
        shine_through_blur(exposure, lamps, &blurs[i], i == 0 ? unlit_light : 0);
}

static void shine_dots(const struct exposure *exposure, int y)
{
    const struct glass_layout *layout = exposure->glass->layout;
    struct lamps lamps = {0};
    for (int x = 0; x < layout->columns * layout->cell_width; x++)
        add_lamp(&lamps, dot_in_picture(exposure->geometry, x, y),
                 dot_with_cursor(exposure->glass, x, y));
    shine(exposure, &lamps);
}

static void shine_cursor_bars(const struct exposure *exposure, int row)
{
    struct lamps lamps = {0};
    for (int column = 0; column < exposure->glass->layout->columns; column++)
        add_lamp(&lamps, cursor_bar_in_picture(exposure->geometry, column, row),
                 cursor_is_at(exposure->glass, column, row) ? VFD_LIT : VFD_DARK);
    shine(exposure, &lamps);
}

/* A triangle is a stack of ever shorter lines. */
static void shine_marks(const struct exposure *exposure)
{
    const struct glass *glass = exposure->glass;
    for (int line = 0; line < mark_in_picture(exposure->geometry, 0).height; line++) {
        struct lamps lamps = {0};
        for (int column = 0; column < glass->layout->marks; column++) {
            vfd_rect mark = mark_in_picture(exposure->geometry, column);
            add_lamp(&lamps, (vfd_rect){mark.x + line, mark.y + line, mark.width - 2 * line, 1},
                     glass->marks[column] == GLASS_MARK_OFF ? VFD_DARK : VFD_LIT);
        }
        shine(exposure, &lamps);
    }
}

float *expose_glass(const struct glass *glass, const struct geometry *geometry, vfd_error *error)
{
    const struct glass_layout *layout = glass->layout;
    size_t width = (size_t)geometry->size.x, height = (size_t)geometry->size.y;
    float *picture = calloc(width * (height + 2), sizeof *picture);
    if (!picture) {
        fail_memory(error);
        return NULL;
    }
    struct exposure exposure = {
        .glass = glass,
        .geometry = geometry,
        .picture = picture,
        .strip = picture + width * height,
        .profile = picture + width * (height + 1),
    };
    for (int y = 0; y < layout->rows * layout->cell_height; y++)
        shine_dots(&exposure, y);
    for (int row = 0; row < layout->rows && layout->cursor_form == CURSOR_FORM_BAR; row++)
        shine_cursor_bars(&exposure, row);
    if (layout->marks > 0)
        shine_marks(&exposure);
    return picture;
}
