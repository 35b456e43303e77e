/* All the light is of one colour, so a palette holds it and keeps the file small. */
#include "sinks/sim/view/png/photograph.h"

#include <math.h>
#include <png.h>
#include <stdlib.h>

#include "sinks/sim/view/light.h"
#include "sinks/sim/view/png/expose.h"
#include "util/error.h"

enum {
    CORNER_RADIUS = 14,
    EDGE_WIDTH = 8,
    EDGE_SHADES_PER_PIXEL = 4,
    EDGE_SHADES = EDGE_WIDTH * EDGE_SHADES_PER_PIXEL,
    LIGHT_SHADES = 128, /* they follow the edge's, at even steps of the light's square root */
    PALETTE_SIZE = EDGE_SHADES + LIGHT_SHADES,
};

struct palette_entry {
    struct colour colour;
    uint8_t alpha;
};

/* The ground edge catches the room's light, and so does the seal behind it. */
static struct palette_entry edge_shade(double depth)
{
    double rim = 0.030 * exp(-pow((depth - 1.0) / 1.1, 2));
    double seal = 0.0055 * CLAMP(EDGE_WIDTH - 0.5 - depth, 0, 1);
    double light = 0.0024 + rim + seal;
    return (struct palette_entry){
        .colour = {srgb_encode(0.65 * light), srgb_encode(light), srgb_encode(1.15 * light)},
        .alpha = (uint8_t)lround(255 * MIN(depth, 1)),
    };
}

static void fill_palette(struct palette_entry palette[PALETTE_SIZE])
{
    for (int i = 0; i < EDGE_SHADES; i++)
        palette[i] = edge_shade((double)i / EDGE_SHADES_PER_PIXEL);
    for (int i = 0; i < LIGHT_SHADES; i++) {
        double root = (double)i / (LIGHT_SHADES - 1);
        palette[EDGE_SHADES + i] = (struct palette_entry){phosphor_colour(root * root), 255};
    }
}

static void shade_light(uint8_t *shades, const float *light, size_t count)
{
    for (size_t i = 0; i < count; i++)
        shades[i] = EDGE_SHADES + (uint8_t)(sqrtf(MIN(light[i], 1)) * (LIGHT_SHADES - 1) + 0.5F);
}

/* How far a pixel is inside the rounded outline. The outermost whole pixels are at 1. */
static float depth_at(struct pixels size, int x, int y)
{
    int across = MAX(CORNER_RADIUS - 1 - MIN(x, size.x - 1 - x), 0);
    int down = MAX(CORNER_RADIUS - 1 - MIN(y, size.y - 1 - y), 0);
    return CORNER_RADIUS - sqrtf((float)(across * across + down * down));
}

static void shade_edge(uint8_t *shades, struct pixels size)
{
    for (int y = 0; y < size.y; y++) {
        for (int x = 0; x < size.x; x++) {
            float depth = depth_at(size, x, y);
            if (depth < EDGE_WIDTH)
                shades[y * size.x + x] = (uint8_t)(MAX(depth, 0) * EDGE_SHADES_PER_PIXEL);
        }
    }
}

static uint8_t *encode(const uint8_t *shades, struct pixels pixels, size_t *size, vfd_error *error)
{
    struct palette_entry palette[PALETTE_SIZE];
    fill_palette(palette);
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = (png_uint_32)pixels.x,
        .height = (png_uint_32)pixels.y,
        .format = PNG_FORMAT_RGBA_COLORMAP,
        .colormap_entries = PALETTE_SIZE,
    };
    *size = PNG_IMAGE_PNG_SIZE_MAX(image);
    uint8_t *file = malloc(*size);
    if (file && png_image_write_to_memory(&image, file, size, false, shades, 0, palette))
        return file;
    free(file);
    fail_memory(error);
    return NULL;
}

uint8_t *photograph_glass(const struct glass *glass, size_t *size, vfd_error *error)
{
    struct plan plan = plan_picture(glass->layout);
    float *light = expose_glass(glass, &plan, error);
    if (!light)
        return NULL;
    size_t count = (size_t)plan.size.x * plan.size.y;
    uint8_t *shades = malloc(count);
    uint8_t *file = NULL;
    if (shades) {
        shade_light(shades, light, count);
        shade_edge(shades, plan.size);
        file = encode(shades, plan.size, size, error);
    } else {
        fail_memory(error);
    }
    free(shades);
    free(light);
    return file;
}
