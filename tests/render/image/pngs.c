#include "tests/render/image/pngs.h"

#include <criterion/criterion.h>

#include "tests/support/scratch.h"

const struct png_form *all_forms(void)
{
    static const struct png_form plain[] = {
        {PNG_COLOR_TYPE_GRAY, 1, false},        {PNG_COLOR_TYPE_GRAY, 2, false},
        {PNG_COLOR_TYPE_GRAY, 4, false},        {PNG_COLOR_TYPE_GRAY, 8, false},
        {PNG_COLOR_TYPE_GRAY, 16, false},       {PNG_COLOR_TYPE_PALETTE, 1, false},
        {PNG_COLOR_TYPE_PALETTE, 2, false},     {PNG_COLOR_TYPE_PALETTE, 4, false},
        {PNG_COLOR_TYPE_PALETTE, 8, false},     {PNG_COLOR_TYPE_GRAY_ALPHA, 8, false},
        {PNG_COLOR_TYPE_GRAY_ALPHA, 16, false}, {PNG_COLOR_TYPE_RGB, 8, false},
        {PNG_COLOR_TYPE_RGB, 16, false},        {PNG_COLOR_TYPE_RGBA, 8, false},
        {PNG_COLOR_TYPE_RGBA, 16, false},
    };
    static struct png_form forms[2 * sizeof plain / sizeof *plain + 1];
    for (size_t i = 0; i < 2 * sizeof plain / sizeof *plain; i++) {
        forms[i] = plain[i / 2];
        forms[i].is_interlaced = i % 2;
    }
    return forms;
}

static void fill_row(png_bytep row, struct png_form form, int width, int y,
                     int (*gray_at)(int, int), int alpha)
{
    bool has_alpha = form.color_type & PNG_COLOR_MASK_ALPHA;
    int channels =
        (form.color_type == PNG_COLOR_TYPE_RGB || form.color_type == PNG_COLOR_TYPE_RGBA ? 3 : 1) +
        has_alpha;
    for (int x = 0; x < width; x++) {
        for (int channel = 0; channel < channels; channel++) {
            int value = has_alpha && channel == channels - 1 ? alpha : gray_at(x, y);
            *row++ = form.depth < 8 ? value >> (8 - form.depth) : value;
            if (form.depth == 16)
                *row++ = value;
        }
    }
}

const char *write_png(const char *name, struct png_form form, int width, int height,
                      int (*gray_at)(int x, int y), int alpha)
{
    FILE *file = fopen(scratch_path(name), "wb");
    cr_assert_not_null(file);
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_set_compression_level(png, 1);
    png_set_IHDR(png, info, width, height, form.depth, form.color_type, form.is_interlaced, 0, 0);
    if (form.color_type == PNG_COLOR_TYPE_PALETTE) {
        png_color palette[256];
        int count = 1 << form.depth;
        for (int i = 0; i < count; i++)
            palette[i].red = palette[i].green = palette[i].blue = i * 255 / (count - 1);
        png_set_PLTE(png, info, palette, count);
    }
    png_text note = {PNG_TEXT_COMPRESSION_NONE, (char *)"Comment", (char *)"optional",
                     .text_length = 8};
    png_set_text(png, info, &note, 1);
    png_write_info(png, info);
    png_set_packing(png);

    png_bytep row = malloc((size_t)width * 8);
    for (int pass = png_set_interlace_handling(png); pass > 0; pass--) {
        for (int y = 0; y < height; y++) {
            fill_row(row, form, width, y, gray_at, alpha);
            png_write_row(png, row);
        }
    }
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    free(row);
    fclose(file);
    return scratch_path(name);
}

vfd_canvas *show_png(const char *path, int levels, vfd_fit fit, vfd_dither dither)
{
    vfd_error error;
    vfd_image *image = vfd_image_load(path, 127, 64, fit, &error);
    cr_assert(image, "%s", error.message);
    vfd_canvas *canvas = graphic_canvas(127, 64, levels);
    vfd_image_set_dither(image, dither);
    vfd_canvas_draw_image(canvas, 0, 0, image);
    vfd_image_free(image);
    return canvas;
}

double mean_light(const vfd_canvas *canvas, vfd_rect area)
{
    int sum = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++)
            sum += canvas_row(canvas, y)[x];
    }
    return sum / (3.0 * area.width * area.height);
}
