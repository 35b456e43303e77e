/* All the light is of one colour, so a palette holds it and keeps the file small. */
#include "sinks/sim/view/file/file.h"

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

static void shade_light(const struct raster *photo, const float *light)
{
    float brightest = (float)(photo->palette_size - EDGE_SHADES - 1);
    for (int i = 0; i < photo->size.x * photo->size.y; i++)
        photo->pixels[i] = EDGE_SHADES + (uint8_t)lrintf(sqrtf(MIN(light[i], 1)) * brightest);
}

/* How far a pixel is inside the rounded outline. The outermost whole pixels are at 1. */
static float depth_at(struct pixels size, int x, int y)
{
    int across = MAX(CORNER_RADIUS - 1 - MIN(x, size.x - 1 - x), 0);
    int down = MAX(CORNER_RADIUS - 1 - MIN(y, size.y - 1 - y), 0);
    return CORNER_RADIUS - sqrtf((float)(across * across + down * down));
}

static void shade_edge(const struct raster *photo)
{
    struct pixels size = photo->size;
    for (int y = 0; y < size.y; y++) {
        for (int x = 0; x < size.x; x++) {
            float depth = depth_at(size, x, y);
            if (depth < EDGE_WIDTH)
                photo->pixels[y * size.x + x] = (uint8_t)(MAX(depth, 0) * EDGE_SHADES_PER_PIXEL);
        }
    }
}

bool photograph_glass(struct raster *photo, const struct glass *glass, vfd_error *error)
{
    struct geometry geometry = geometry_for(glass->layout);
    float *light = expose_glass(glass, &geometry, error);
    if (!light)
        return false;
    int light_shades = glass->layout->has_characters ? CHARACTER_SHADES : GRAPHIC_SHADES;
    *photo = (struct raster){
        .size = geometry.size,
        .pixels = malloc((size_t)geometry.size.x * geometry.size.y),
        .palette_size = EDGE_SHADES + light_shades,
    };
    if (photo->pixels) {
        fill_palette(photo->palette, light_shades);
        shade_light(photo, light);
        shade_edge(photo);
    }
    free(light);
    return photo->pixels || fail_memory(error);
}
