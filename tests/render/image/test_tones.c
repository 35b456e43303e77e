#include <criterion/criterion.h>
#include <dirent.h>
#include <math.h>

#include "tests/render/image/made.h"
#include "tests/render/image/pngs.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"
#include "util/base.h"

static const struct png_form gray8 = {PNG_COLOR_TYPE_GRAY, 8, false};
static const vfd_rect all = {0, 0, 127, 64};
static int flat_gray;

static double linear(double srgb)
{
    return srgb <= 0.04045 ? srgb / 12.92 : pow((srgb + 0.055) / 1.055, 2.4);
}

static int flat(int x, int y)
{
    (void)x, (void)y;
    return flat_gray;
}

static int noise(int x, int y)
{
    struct random random = {(uint64_t)x * 7919 + (uint64_t)y * 104729};
    random_below(&random, 2);
    return random_below(&random, 256);
}

static int four_grays(int x, int y)
{
    return noise(x, y) / 64 * 85;
}

static int two_grays(int x, int y)
{
    return noise(x, y) / 128 * 255;
}

static double light_of(const char *path, int levels, vfd_fit fit, vfd_dither dither, vfd_rect area)
{
    vfd_canvas *canvas = show_png(path, levels, fit, dither);
    double light = mean_light(canvas, area);
    canvas_free(canvas);
    return light;
}

Test(tones, flat_grays_give_their_linear_light_and_dark_ones_do_not_vanish)
{
    static const int grays[] = {8, 16, 32, 64, 128, 200, 250};
    for (size_t i = 0; i < COUNT_OF(grays); i++) {
        flat_gray = grays[i];
        const char *path = write_png("flat.png", gray8, 254, 128, flat, 0);
        double expected = linear(flat_gray / 255.0);
        for (int way = 0; way < 4; way++) {
            double light = light_of(path, way & 1 ? 2 : 4, VFD_FIT_AUTO, way / 2, all);
            cr_expect_leq(fabs(light - expected), fmin(0.01, expected / 4), "%d, way %d: %g",
                          flat_gray, way, light);
        }
    }
}

Test(tones, pixel_art_is_kept_dot_for_dot_in_every_form)
{
    for (const struct png_form *form = all_forms(); form->depth; form++) {
        int (*gray_at)(int, int) = form->depth == 1 ? two_grays : four_grays;
        int width = form->is_interlaced ? 127 : 61;
        vfd_canvas *canvas = show_png(write_png("art.png", *form, width, 64, gray_at, 255), 4,
                                      VFD_FIT_AUTO, VFD_DITHER_DIFFUSION);
        int wrong = 0;
        for (int dot = 0; dot < width * 64; dot++)
            wrong += canvas_row(canvas, dot / width)[(127 - width) / 2 + dot % width] !=
                     gray_at(dot % width, dot / width) / 85;
        cr_expect_eq(wrong, 0, "type %d, depth %d", form->color_type, form->depth);
        canvas_free(canvas);
    }
}

Test(tones, transparency_is_laid_over_black)
{
    flat_gray = 255;
    for (const struct png_form *form = all_forms(); form->depth; form++) {
        if (!(form->color_type & PNG_COLOR_MASK_ALPHA))
            continue;
        const char *clear = write_png("clear.png", *form, 254, 128, flat, 0);
        cr_expect_eq(light_of(clear, 4, VFD_FIT_AUTO, VFD_DITHER_ORDERED, all), 0);
        const char *half = write_png("half.png", *form, 254, 128, flat, 128);
        cr_expect_float_eq(light_of(half, 4, VFD_FIT_AUTO, VFD_DITHER_ORDERED, all), 0.5, 0.01);
    }
}

static double overlap(int pixel, int pixels, int dot, int dots)
{
    double scale = (double)pixels / dots;
    return fmax(fmin(pixel + 1, (dot + 1) * scale) - fmax(pixel, dot * scale), 0) / scale;
}

Test(tones, scaling_equals_a_plain_area_average)
{
    struct random random = {4};
    for (int round = 0; round < 60; round++) {
        int width = random_between(&random, 1, 300);
        int height = random_between(&random, 1, 40);
        int across = random_between(&random, 1, 24);
        int down = random_between(&random, 1, 12);
        struct png_form form = all_forms()[round % 2 + (round % 3 ? 6 : 22) + round % 4 / 2 * 2];
        vfd_image *image = vfd_image_load(write_png("noise.png", form, width, height, noise, 255),
                                          across, down, VFD_FIT_STRETCH, NULL);
        cr_assert_not_null(image);
        vfd_image_set_tone(image, VFD_TONE_EXACT);
        canvas_free(canvas_of(image, 4));
        for (int dot = 0; dot < across * down; dot++) {
            double expected = 0;
            for (int pixel = 0; pixel < width * height; pixel++) {
                double share = overlap(pixel % width, width, dot % across, across) *
                               overlap(pixel / width, height, dot / across, down);
                expected +=
                    share > 0 ? share * linear(noise(pixel % width, pixel / width) / 255.0) : 0;
            }
            if (fabs((double)image->tones[dot] / LIGHT_FULL - expected) > 0.002)
                cr_assert_fail("round %d, dot %d: %d, not %g", round, dot, image->tones[dot],
                               expected * LIGHT_FULL);
        }
        vfd_image_free(image);
    }
}

static int bright_middle(int x, int y)
{
    (void)x;
    return y >= 36 && y < 164 ? 255 : 1;
}

Test(tones, each_fit_places_the_picture)
{
    const char *path = write_png("square.png", gray8, 200, 200, bright_middle, 0);
    cr_expect_eq(light_of(path, 4, VFD_FIT_CONTAIN, VFD_DITHER_NONE, (vfd_rect){0, 0, 31, 64}), 0);
    cr_expect_eq(light_of(path, 4, VFD_FIT_CONTAIN, VFD_DITHER_NONE, (vfd_rect){31, 13, 64, 38}),
                 1);
    cr_expect_eq(light_of(path, 4, VFD_FIT_COVER, VFD_DITHER_NONE, all), 1);
    cr_expect_eq(light_of(path, 4, VFD_FIT_NONE, VFD_DITHER_NONE, all), 1);
    cr_expect_float_eq(light_of(path, 4, VFD_FIT_STRETCH, VFD_DITHER_NONE, all), 0.64, 0.02);
}

static int gray_with_a_patch(int x, int y)
{
    return x < 20 && y < 20 ? 240 : 128;
}

Test(tones, ordered_dither_stays_put_where_the_picture_does)
{
    flat_gray = 128;
    vfd_canvas *before =
        show_png(write_png("a.png", gray8, 127, 64, flat, 0), 4, VFD_FIT_AUTO, VFD_DITHER_ORDERED);
    vfd_canvas *after = show_png(write_png("b.png", gray8, 127, 64, gray_with_a_patch, 0), 4,
                                 VFD_FIT_AUTO, VFD_DITHER_ORDERED);
    cr_expect_arr_neq(before->dots, after->dots, 20);
    cr_expect_arr_eq(canvas_row(before, 20), canvas_row(after, 20), 44 * before->stride);
    canvas_free(before);
    canvas_free(after);
}

Test(tones, gamma_and_invert)
{
    flat_gray = 128;
    vfd_image *image = vfd_image_load(write_png("flat.png", gray8, 100, 100, flat, 0), 127, 64,
                                      VFD_FIT_AUTO, NULL);
    vfd_canvas *canvas = graphic_canvas(127, 64, 4);
    vfd_rect picture = {31, 0, 64, 64};
    cr_assert_not(vfd_image_set_gamma(image, NAN, NULL));
    cr_assert(vfd_image_set_gamma(image, 2, NULL));
    vfd_canvas_draw_image(canvas, 0, 0, image);
    cr_expect_float_eq(mean_light(canvas, picture), sqrt(linear(128 / 255.0)), 0.02);

    vfd_image_free(image);
    flat_gray = 2;
    image = vfd_image_load(write_png("flat.png", gray8, 100, 100, flat, 0), 127, 64, VFD_FIT_AUTO,
                           NULL);
    vfd_image_set_invert(image, true);
    vfd_canvas_draw_image(canvas, 0, 0, image);
    cr_expect_gt(mean_light(canvas, picture), 0.95);
    cr_expect_eq(mean_light(canvas, (vfd_rect){0, 0, 31, 64}), 0, "the margins stay dark");
    vfd_image_free(image);
    canvas_free(canvas);
}

/* An interlaced file's name has an i where its plain twin has an n. */
Test(tones, all_of_pngsuite_is_shown)
{
    const char *folder = getenv("VFD_PNGSUITE");
    folder = folder ? folder : formatted("%s/../shared/pngsuite", getenv("VFD_SOURCE_DIR"));
    DIR *files = opendir(folder);
    if (!files) {
        /* Criterion says nothing of a skip, and fails the run on a warning. */
        fputs("[SKIP] PngSuite is not there; VFD_PNGSUITE names its folder\n", stderr);
        cr_skip_test("no PngSuite");
    }
    int count = 0;
    for (struct dirent *file; (file = readdir(files)) != NULL;) {
        const char *name = file->d_name;
        if (!strstr(name, ".png"))
            continue;
        count++;
        vfd_canvas *canvas =
            show_png(formatted("%s/%s", folder, name), 4, VFD_FIT_AUTO, VFD_DITHER_DIFFUSION);
        cr_expect_gt(mean_light(canvas, all), 0, "%s is dark", name);
        if (strncmp(name, "basi", 4) == 0) {
            vfd_canvas *twin = show_png(formatted("%s/basn%s", folder, name + 4), 4, VFD_FIT_AUTO,
                                        VFD_DITHER_DIFFUSION);
            cr_expect(canvas_equals(canvas, twin), "%s", name);
            canvas_free(twin);
        }
        canvas_free(canvas);
    }
    closedir(files);
    cr_expect_eq(count, 161);
}
