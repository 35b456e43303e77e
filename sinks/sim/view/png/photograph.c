/* All the light is of one colour, so a palette holds it and keeps the file small. */
#include "sinks/sim/view/png/photograph.h"

#include <png.h>

#include "sinks/sim/view/view.h"

enum {
    CORNER_RADIUS = 14,
    EDGE_WIDTH = 8,
    EDGE_SHADES_PER_PIXEL = 4,
    EDGE_SHADES = EDGE_WIDTH * EDGE_SHADES_PER_PIXEL,
};

/*
 * The shades of light follow the edge's, at even steps of the light's square root. Their number
 * decides the size of the file. A character module's wide glow needs more, or it shows bands.
 */
enum {
    GRAPHIC_SHADES = 48,
    CHARACTER_SHADES = 104,
    MAX_PALETTE_SIZE = EDGE_SHADES + CHARACTER_SHADES,
};

struct photo {
    struct pixels size;
    int light_shades;
    uint8_t *shades; /* row by row */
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

static void fill_palette(struct palette_entry *palette, int light_shades)
{
    for (int i = 0; i < EDGE_SHADES; i++)
        palette[i] = edge_shade((double)i / EDGE_SHADES_PER_PIXEL);
    for (int i = 0; i < light_shades; i++) {
        double root = (double)i / (light_shades - 1);
        palette[EDGE_SHADES + i] = (struct palette_entry){phosphor_colour(root * root), 255};
    }
}

static void shade_light(const struct photo *photo, const float *light)
{
    float brightest = (float)photo->light_shades - 1;
    for (int i = 0; i < photo->size.x * photo->size.y; i++)
        photo->shades[i] = EDGE_SHADES + (uint8_t)lrintf(sqrtf(MIN(light[i], 1)) * brightest);
}

/* How far a pixel is inside the rounded outline. The outermost whole pixels are at 1. */
static float depth_at(struct pixels size, int x, int y)
{
    int across = MAX(CORNER_RADIUS - 1 - MIN(x, size.x - 1 - x), 0);
    int down = MAX(CORNER_RADIUS - 1 - MIN(y, size.y - 1 - y), 0);
    return CORNER_RADIUS - sqrtf((float)(across * across + down * down));
}

static void shade_edge(const struct photo *photo)
{
    struct pixels size = photo->size;
    for (int y = 0; y < size.y; y++) {
        for (int x = 0; x < size.x; x++) {
            float depth = depth_at(size, x, y);
            if (depth < EDGE_WIDTH)
                photo->shades[y * size.x + x] = (uint8_t)(MAX(depth, 0) * EDGE_SHADES_PER_PIXEL);
        }
    }
}

static uint8_t *encode(const struct photo *photo, size_t *size, vfd_error *error)
{
    struct palette_entry palette[MAX_PALETTE_SIZE];
    fill_palette(palette, photo->light_shades);
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = (png_uint_32)photo->size.x,
        .height = (png_uint_32)photo->size.y,
        .format = PNG_FORMAT_RGBA_COLORMAP,
        .colormap_entries = (png_uint_32)(EDGE_SHADES + photo->light_shades),
    };
    *size = PNG_IMAGE_PNG_SIZE_MAX(image);
    uint8_t *file = malloc(*size);
    if (file && png_image_write_to_memory(&image, file, size, false, photo->shades, 0, palette))
        return file;
    free(file);
    fail_memory(error);
    return NULL;
}

uint8_t *photograph_glass(const struct glass *glass, size_t *size, vfd_error *error)
{
    struct geometry geometry = geometry_for(glass->layout);
    float *light = expose_glass(glass, &geometry, error);
    if (!light)
        return NULL;
    struct photo photo = {
        .size = geometry.size,
        .light_shades = glass->layout->has_characters ? CHARACTER_SHADES : GRAPHIC_SHADES,
        .shades = malloc((size_t)geometry.size.x * geometry.size.y),
    };
    uint8_t *file = NULL;
    if (photo.shades) {
        shade_light(&photo, light);
        shade_edge(&photo);
        file = encode(&photo, size, error);
    } else {
        fail_memory(error);
    }
    free(photo.shades);
    free(light);
    return file;
}
