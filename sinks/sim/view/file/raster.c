/* A glass as pixels of one byte each, and those as a PNG file. */
#include "sinks/sim/view/file/file.h"

#include <png.h>

int level_on_glass(const struct glass *glass, int x, int y)
{
    int light = glass->brightness > 0 ? dot_with_cursor(glass, x, y) : 0;
    /* The dimmest cell must not pass for a dark one. */
    return light > 0 ? MAX((light + GRAY_STEP / 2) / GRAY_STEP, 1) : 0;
}

static bool copy_dots(struct raster *raster, const struct glass *glass, vfd_error *error)
{
    struct pixels size = dots_of_glass(glass);
    *raster = (struct raster){.size = size, .pixels = malloc((size_t)size.x * size.y)};
    if (!raster->pixels)
        return fail_memory(error);
    for (int y = 0; y < size.y; y++) {
        for (int x = 0; x < size.x; x++)
            raster->pixels[y * size.x + x] = (uint8_t)(level_on_glass(glass, x, y) * GRAY_STEP);
    }
    return true;
}

bool raster_of_glass(struct raster *raster, const struct glass *glass, bool is_plain,
                     vfd_error *error)
{
    return is_plain ? copy_dots(raster, glass, error) : photograph_glass(raster, glass, error);
}

uint8_t *raster_encode(const struct raster *raster, vfd_rect area, size_t *size, vfd_error *error)
{
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = (png_uint_32)area.width,
        .height = (png_uint_32)area.height,
        .format = raster->palette_size > 0 ? PNG_FORMAT_RGBA_COLORMAP : PNG_FORMAT_GRAY,
        .colormap_entries = (png_uint_32)raster->palette_size,
    };
    const uint8_t *first = raster->pixels + area.y * raster->size.x + area.x;
    *size = PNG_IMAGE_PNG_SIZE_MAX(image);
    uint8_t *file = malloc(*size);
    if (file && png_image_write_to_memory(&image, file, size, false, first, raster->size.x,
                                          raster->palette))
        return file;
    free(file);
    fail_memory(error);
    return NULL;
}

uint8_t *png_of_glass(const struct glass *glass, bool is_plain, size_t *size, vfd_error *error)
{
    struct raster raster;
    if (!raster_of_glass(&raster, glass, is_plain, error))
        return NULL;
    uint8_t *file = raster_encode(&raster, raster_bounds(&raster), size, error);
    free(raster.pixels);
    return file;
}
