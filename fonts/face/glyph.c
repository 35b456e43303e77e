#include "core/canvas.h"
#include "fonts/builtin/builtin.h"
#include "fonts/face/face.h"

/* Spreads each stroke a dot to the right, unless that would close a gap. */
static void thicken_row(uint8_t *levels, int width)
{
    uint8_t after = 0;
    for (int x = width - 1; x > 0; x--) {
        uint8_t own = levels[x];
        if (after <= own)
            levels[x] = MAX(own, levels[x - 1]);
        after = own;
    }
}

const struct glyph *glyph_from_raster(struct glyph_cache *cache, uint64_t key,
                                      const struct raster *raster, bool is_gray, int boldness)
{
    struct glyph *glyph = glyph_cache_add(cache, key, raster->width + boldness, raster->height);
    if (!glyph)
        return NULL;
    glyph->left = (int16_t)raster->left;
    glyph->top = (int16_t)raster->top;
    glyph->advance = (int16_t)(raster->advance + (raster->advance ? boldness : 0));
    for (int y = 0; y < raster->height; y++) {
        uint8_t *levels = glyph->levels + y * glyph->width;
        for (int x = 0; x < raster->width; x++)
            levels[x] = (uint8_t)(is_gray ? raster_level(raster, x, y, DOT_FULL)
                                          : raster_level(raster, x, y, 1) * DOT_FULL);
        for (int i = 0; i < boldness; i++)
            thicken_row(levels, glyph->width);
    }
    return glyph;
}

cell_shape shape_from_raster(const struct raster *raster, int cell_height)
{
    vfd_rect ink = raster_ink(raster);
    int width = MIN(ink.width, SHAPE_WIDTH);
    int height = MIN(ink.height, cell_height);
    int left = (SHAPE_WIDTH - width) / 2;
    int top = CLAMP(BUILTIN_HEIGHT - raster->top + ink.y, 0, cell_height - height);

    cell_shape shape = 0;
    for (int y = 0; y < ink.height; y++) {
        for (int x = 0; x < ink.width; x++) {
            if (raster_level(raster, ink.x + x, ink.y + y, 1))
                shape |= shape_dot(left + (2 * x + 1) * width / (2 * ink.width),
                                   top + (2 * y + 1) * height / (2 * ink.height));
        }
    }
    return shape;
}
