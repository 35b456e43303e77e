/* Pixels in memory show as a file of the same pixels does. */
#include <criterion/criterion.h>

#include "tests/render/image/made.h"
#include "tests/render/image/pngs.h"

enum {
    WIDTH = 200,
    HEIGHT = 90,
    STRIDE = 4 * WIDTH + 3,
};

static uint8_t data[HEIGHT * STRIDE];
static vfd_error error;

/* Multiples of five stay whole when they are multiplied by an alpha of 204. */
static int gray_at(int x, int y)
{
    return (x / 5 + y / 8) % 52 * 5;
}

static vfd_pixels pixels_in(vfd_pixel_format format, int alpha)
{
    int size = format == VFD_PIXELS_GRAY ? 1 : format == VFD_PIXELS_RGB ? 3 : 4;
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        int gray = gray_at(i % WIDTH, i / WIDTH);
        uint8_t *pixel = &data[i / WIDTH * STRIDE + i % WIDTH * size];
        uint32_t word = (uint32_t)alpha << 24 | gray * alpha / 255 * 0x010101;
        memcpy(pixel, (uint8_t[]){gray, gray, gray, alpha}, size);
        if (format == VFD_PIXELS_ARGB32)
            memcpy(pixel, &word, sizeof word);
    }
    return (vfd_pixels){data, format, WIDTH, HEIGHT, STRIDE};
}

static void expect_as_file(vfd_canvas *shown, int alpha)
{
    struct png_form form = {alpha < 255 ? PNG_COLOR_TYPE_RGB_ALPHA : PNG_COLOR_TYPE_RGB, 8};
    vfd_canvas *file = show_png(write_png("same.png", form, WIDTH, HEIGHT, gray_at, alpha), 4,
                                VFD_FIT_COVER, VFD_DITHER_DIFFUSION);
    cr_expect_gt(mean_light(shown, vfd_canvas_get_bounds(shown)), 0.05);
    cr_expect(canvas_equals(shown, file));
    canvas_free(file);
}

Test(pixels, each_format_gives_the_dots_of_a_file)
{
    for (vfd_pixel_format format = VFD_PIXELS_GRAY; format <= VFD_PIXELS_ARGB32; format++) {
        int alpha = format >= VFD_PIXELS_RGBA ? 204 : 255;
        vfd_pixels pixels = pixels_in(format, alpha);
        vfd_image *image = vfd_image_new(&pixels, 127, 64, VFD_FIT_COVER, &error);
        cr_assert(image, "%s", error.message);
        vfd_canvas *canvas = canvas_of(image, 4);
        expect_as_file(canvas, alpha);
        canvas_free(canvas);
        vfd_image_free(image);
    }
}

Test(pixels, cairo_s_red_is_in_the_high_bits)
{
    uint32_t words[] = {0xffff0000, 0xff0000ff};
    vfd_image *image = vfd_image_new(&(vfd_pixels){words, VFD_PIXELS_ARGB32, 2, 1, 8}, 127, 64,
                                     VFD_FIT_STRETCH, &error);
    vfd_image_set_tone(image, VFD_TONE_EXACT);
    vfd_canvas *canvas = canvas_of(image, 4);
    cr_expect_gt(mean_light(canvas, (vfd_rect){0, 0, 60, 64}),
                 2 * mean_light(canvas, (vfd_rect){67, 0, 60, 64}));
    canvas_free(canvas);
    vfd_image_free(image);
}

Test(pixels, a_widget_keeps_its_copy_through_new_keys_and_a_reload)
{
    vfd_canvas *canvas = graphic_canvas(127, 64, 4);
    vfd_screen *screen = vfd_screen_parse(canvas, "[image photo]\n[label a]\nhidden=on", &error);
    vfd_pixels pixels = pixels_in(VFD_PIXELS_RGB, 255);
    cr_assert(vfd_screen_set_pixels(screen, "photo", &pixels, &error), "%s", error.message);
    memset(data, 0, sizeof data);
    cr_assert(vfd_screen_set(screen, "photo.fit", "cover", &error));
    vfd_screen_draw(screen, 0, 0);
    expect_as_file(canvas, 255);

    cr_assert_not(vfd_screen_set_pixels(screen, "a", &pixels, &error));
    cr_assert_not(vfd_screen_set_pixels(screen, "photo", NULL, &error));
    pixels.stride = 3 * WIDTH - 1;
    cr_assert_not(vfd_screen_set_pixels(screen, "photo", &pixels, &error));
    cr_expect(strstr(error.message, "stride of 599 bytes is too short"), "%s", error.message);
    vfd_screen_reload(screen, vfd_screen_parse(canvas, "[image photo]", &error));
    vfd_screen_draw(screen, 0, 0);
    expect_as_file(canvas, 255);

    cr_assert(vfd_screen_set(screen, "photo", "", &error));
    vfd_screen_draw(screen, 0, 0);
    cr_expect_eq(mean_light(canvas, vfd_canvas_get_bounds(canvas)), 0);
    vfd_screen_free(screen);
    canvas_free(canvas);
}

Test(pixels, none_at_all_is_an_error)
{
    cr_assert_null(vfd_image_new(NULL, 127, 64, VFD_FIT_AUTO, &error));
    cr_expect(strstr(error.message, "no pixels"), "%s", error.message);
}
