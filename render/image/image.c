#include "render/image/image.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/canvas.h"
#include "core/rect.h"
#include "render/image/dither.h"
#include "render/image/light.h"
#include "util/error.h"

static size_t dot_count(vfd_rect area)
{
    return (size_t)area.width * area.height;
}

vfd_image *image_new(int width, int height, vfd_rect area, vfd_error *error)
{
    size_t dots = dot_count(area);
    size_t error_count = dither_error_count(area.width);
    vfd_image *image = malloc(sizeof *image + error_count * sizeof(int32_t) +
                              2 * dots * sizeof(uint16_t) + 2 * dots);
    if (!image) {
        fail_memory(error);
        return NULL;
    }
    *image = (vfd_image){.width = width, .height = height, .area = area, .gamma = 1};
    image->errors = (int32_t *)(image + 1);
    image->light = (uint16_t *)(image->errors + error_count);
    image->tones = image->light + dots;
    image->diffused_mono = (uint8_t *)(image->tones + dots);
    image->diffused_gray = image->diffused_mono + dots;
    return image;
}

void vfd_image_free(vfd_image *image)
{
    free(image);
}

void image_update(vfd_image *image)
{
    vfd_rect area = image->area;
    for (size_t i = 0; i < dot_count(area); i++) {
        long tone = image->is_inverted ? LIGHT_FULL - image->light[i] : image->light[i];
        if (image->gamma != 1)
            tone = lround(pow((double)tone / LIGHT_FULL, 1 / image->gamma) * LIGHT_FULL);
        image->tones[i] = (uint16_t)tone;
    }
    dither_diffuse(image->tones, area.width, area.height, 2, image->errors, image->diffused_mono);
    dither_diffuse(image->tones, area.width, area.height, 4, image->errors, image->diffused_gray);
}

void vfd_image_set_dither(vfd_image *image, vfd_dither dither)
{
    image->dither = dither;
}

bool vfd_image_set_gamma(vfd_image *image, double gamma, vfd_error *error)
{
    if (isnan(gamma) || gamma < 0.1 || gamma > 10)
        return fail(error, VFD_ERROR_ARGUMENT, "gamma must be from 0.1 to 10, not %g", gamma);
    if (gamma != image->gamma) {
        image->gamma = gamma;
        image_update(image);
    }
    return true;
}

void vfd_image_set_invert(vfd_image *image, bool invert)
{
    if (invert != image->is_inverted) {
        image->is_inverted = invert;
        image_update(image);
    }
}

void vfd_canvas_draw_image(vfd_canvas *canvas, int x, int y, const vfd_image *image)
{
    vfd_rect box = {x, y, image->width, image->height};
    if (rect_is_empty(rect_intersect(box, canvas->clip)))
        return; /* and past here x and y are too small to overflow */
    canvas_fill(canvas, box, DOT_DARK);

    vfd_rect area = {x + image->area.x, y + image->area.y, image->area.width, image->area.height};
    vfd_rect shown = rect_intersect(area, canvas->clip);
    int levels = canvas->info.levels;
    const uint8_t *diffused = levels == 2 ? image->diffused_mono : image->diffused_gray;
    for (int row = shown.y; row < shown.y + shown.height; row++) {
        size_t start = (size_t)(row - area.y) * area.width + (shown.x - area.x);
        uint8_t *dots = canvas_row(canvas, row) + shown.x;
        if (image->dither == VFD_DITHER_ORDERED)
            dither_ordered(image->tones + start, shown.width, levels, shown.x, row, dots);
        else if (image->dither == VFD_DITHER_NONE)
            dither_nearest(image->tones + start, shown.width, levels, dots);
        else
            memcpy(dots, diffused + start, shown.width);
    }
}
