/* Pixels that a program has in memory. */
#include "render/image/formats/format.h"

static int bytes_per_pixel(vfd_pixel_format format)
{
    return format == VFD_PIXELS_GRAY ? 1 : format == VFD_PIXELS_RGB ? 3 : 4;
}

static bool check_pixels(const vfd_pixels *pixels, vfd_error *error)
{
    if (!pixels || !pixels->data || pixels->width < 1 || pixels->height < 1)
        return fail(error, VFD_ERROR_ARGUMENT, "there are no pixels");
    if ((unsigned)pixels->format > VFD_PIXELS_ARGB32)
        return fail(error, VFD_ERROR_ARGUMENT, "unknown pixel format %d", (int)pixels->format);
    if (!collector_check_size(pixels->width, pixels->height, error))
        return false;
    return pixels->stride >= (size_t)pixels->width * bytes_per_pixel(pixels->format) ||
           fail(error, VFD_ERROR_ARGUMENT, "a stride of %zu bytes is too short for %d pixels",
                pixels->stride, pixels->width);
}

static const uint8_t *row_of(const vfd_pixels *pixels, int y)
{
    return (const uint8_t *)pixels->data + y * pixels->stride;
}

/* Cairo has each pixel in a word of the machine's byte order, with its colours times its alpha. */
static void unmultiply(const uint8_t *words, int count, uint8_t *rgba)
{
    for (int x = 0; x < count; x++, words += 4) {
        uint32_t word;
        memcpy(&word, words, sizeof word);
        uint32_t alpha = word >> 24;
        for (int shift = 16; shift >= 0; shift -= 8)
            *rgba++ = (uint8_t)MIN(((word >> shift & 255) * 255 + alpha / 2) / MAX(alpha, 1), 255);
        *rgba++ = (uint8_t)alpha;
    }
}

bool read_from_memory(const vfd_pixels *pixels, struct collector *collector, vfd_error *error)
{
    if (!check_pixels(pixels, error) ||
        !collector_begin_still(collector, pixels->width, pixels->height,
                               bytes_per_pixel(pixels->format), error))
        return false;
    uint8_t *rgba = NULL;
    if (pixels->format == VFD_PIXELS_ARGB32 && !(rgba = malloc((size_t)4 * pixels->width)))
        return fail_memory(error);
    for (int y = 0; y < pixels->height; y++) {
        if (rgba)
            unmultiply(row_of(pixels, y), pixels->width, rgba);
        collector_add_row(collector, (struct row_place){0, y, 1, pixels->width},
                          rgba ? rgba : row_of(pixels, y));
    }
    free(rgba);
    collector_end_frame(collector);
    return true;
}

vfd_pixels *pixels_copy(const vfd_pixels *pixels, vfd_error *error)
{
    if (!check_pixels(pixels, error))
        return NULL;
    size_t stride = (size_t)pixels->width * bytes_per_pixel(pixels->format);
    vfd_pixels *copy = malloc(sizeof *copy + stride * pixels->height);
    if (!copy) {
        fail_memory(error);
        return NULL;
    }
    *copy = (vfd_pixels){copy + 1, pixels->format, pixels->width, pixels->height, stride};
    for (int y = 0; y < pixels->height; y++)
        memcpy((uint8_t *)(copy + 1) + y * stride, row_of(pixels, y), stride);
    return copy;
}
