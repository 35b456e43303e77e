/* Ink on paper, and flat colours. */
#include <criterion/criterion.h>
#include <math.h>

#include "tests/render/image/made.h"
#include "tests/render/image/pngs.h"
#include "tests/support/random.h"

#define GRAY(value) ((uint32_t)(value)*0x01010100 | 0xff)
#define WHITE GRAY(255)
#define BLACK GRAY(0)
#define RED 0xd00000ff
#define GREEN 0x008000ff

static const vfd_rect all = {0, 0, 127, 64};
static const vfd_rect corner = {2, 2, 10, 10};
static uint32_t ink, paper;
static double scale; /* pixels to a dot */

/* Where an area's level differs from dot to dot, this is no whole number. */
static double level_in(const vfd_image *image, int levels, vfd_rect area)
{
    vfd_canvas *canvas = canvas_of(image, levels);
    double level = 3 * mean_light(canvas, area);
    canvas_free(canvas);
    return level;
}

static vfd_image *make_scaled(paint_function *paint)
{
    return make_image((int)(127 * scale), (int)(64 * scale), paint);
}

/* A letter O that covers a twentieth of the picture. */
static const vfd_rect stroke = {48, 30, 3, 4}, hole = {59, 28, 8, 8};

static uint32_t letter(int x, int y)
{
    double distance = hypot(x / scale - 63, y / scale - 32);
    return distance > 11 && distance < 16 ? ink : paper;
}

static uint32_t scanned_letter(int x, int y)
{
    struct random random = {(uint64_t)x * 7919 + (uint64_t)y * 104729};
    random_below(&random, 2);
    return GRAY((letter(x, y) == ink ? 30 : 235 - x / 40) + random_below(&random, 13));
}

Test(lettering, ink_of_any_colour_on_paper_is_solid_and_lit_on_dark_glass)
{
    static const uint32_t inks[] = {BLACK, GRAY(150), RED, 0xffe000ff, 0x000080ff};
    paper = WHITE;
    scale = 3.3;
    for (size_t i = 0; i <= COUNT_OF(inks); i++) {
        ink = inks[i % COUNT_OF(inks)];
        vfd_image *image = make_scaled(i < COUNT_OF(inks) ? letter : scanned_letter);
        for (int way = 0; way < 4; way++) {
            vfd_image_set_ground(image, way < 2 ? VFD_GROUND_AUTO : VFD_GROUND_CLEAR);
            int levels = way % 2 ? 2 : 4;
            cr_expect_eq(level_in(image, levels, stroke), 3, "ink %zu, way %d", i, way);
            cr_expect_float_eq(level_in(image, levels, all), 3 * 0.052, 0.01, "ink %zu", i);
        }
        vfd_image_free(image);
    }
}

Test(lettering, a_white_ground_keeps_the_paper_and_invert_gives_its_negative)
{
    ink = BLACK;
    paper = WHITE;
    scale = 3.3;
    vfd_image *image = make_scaled(letter);
    vfd_image_set_invert(image, true);
    cr_expect(level_in(image, 4, stroke) == 3 && level_in(image, 4, corner) == 0);
    vfd_image_set_invert(image, false);
    vfd_image_set_ground(image, VFD_GROUND_WHITE);
    cr_expect(level_in(image, 4, stroke) == 0 && level_in(image, 4, corner) == 3);
    vfd_image_free(image);
}

static uint32_t hairline(int x, int y)
{
    return fabs(hypot((x / scale - 63) / 2, y / scale - 32) - 25.3) < 0.6 / scale ? ink : WHITE;
}

/* Lights all the dark that can be reached from here without passing between two lit dots. */
static void flood(vfd_canvas *canvas)
{
    canvas_edit_row(canvas, 0)[0] = 1;
    for (bool has_spread = true; has_spread;) {
        has_spread = false;
        for (int i = 0; i < 127 * 64; i++) {
            int x = i % 127;
            int y = i / 127;
            uint8_t *row = canvas_edit_row(canvas, y);
            if (row[x] == 0 && (row[MAX(x - 1, 0)] == 1 || row[MIN(x + 1, 126)] == 1 ||
                                canvas_row(canvas, MAX(y - 1, 0))[x] == 1 ||
                                canvas_row(canvas, MIN(y + 1, 63))[x] == 1))
                has_spread = (row[x] = 1);
        }
    }
}

Test(lettering, a_line_of_one_pixel_stays_closed_and_thin_at_any_scale)
{
    static const double scales[] = {1.3, 2, 3.7, 5, 8.1, 12};
    for (size_t i = 0; i < COUNT_OF(scales); i++) {
        scale = scales[i];
        ink = i % 2 ? BLACK : 0x9400d3ff;
        vfd_image *image = make_scaled(hairline);
        vfd_canvas *canvas = canvas_of(image, 2);
        cr_expect_lt(mean_light(canvas, all) * 127 * 64, 400, "at %g", scale);
        flood(canvas);
        cr_expect_eq(mean_light(canvas, hole), 0, "at %g", scale);
        canvas_free(canvas);
        vfd_image_free(image);
    }
}

static uint32_t shaded_ball(int x, int y)
{
    return hypot(x - 127, y - 64) < 50 ? GRAY(20 + (x - 77) + (y - 14)) : WHITE;
}

static uint32_t pale_texture(int x, int y)
{
    return GRAY(x % 41 == y % 29 ? 150 : 215 + 18 * sin(x / 5.0) + 18 * cos(y / 7.0));
}

static uint32_t gray_patch(int x, int y)
{
    return x > 60 && x < 191 && y > 14 && y < 113 ? GRAY(128) : WHITE;
}

Test(lettering, photographs_and_flat_grays_on_white_are_not_taken_for_ink)
{
    paint_function *const paints[] = {shaded_ball, pale_texture, gray_patch};
    for (size_t i = 0; i < COUNT_OF(paints); i++) {
        vfd_image *image = make_image(254, 128, paints[i]);
        cr_expect_gt(level_in(image, 4, all), 1.2, "case %zu", i);
        cr_expect_not(is_lettering(image->treatment.kind), "case %zu", i);
        vfd_image_free(image);
    }
}

static uint32_t finders_and_caption(int x, int y)
{
    int column = x / 3 % 20 - 8;
    int ring = MAX(abs(column), abs(y / 3 - 12));
    return (x < 120 && ring < 4 && ring != 2) || (y > 100 && y < 108 && x % 7 < 3) ? BLACK : WHITE;
}

Test(lettering, a_qr_code_with_a_caption_stays_dark_on_light)
{
    vfd_image *image = make_image(254, 128, finders_and_caption);
    cr_expect_gt(level_in(image, 4, all), 2);
    vfd_image_free(image);
}

Test(lettering, colours_of_equal_light_get_levels_apart_in_a_still_and_in_an_animation)
{
    static const uint32_t pairs[][2] = {{GREEN, RED}, {0xb00000ff, 0x0000ffff}, {RED, GREEN}};
    for (size_t i = 0; i < 3; i++) {
        ink = pairs[i][0];
        paper = pairs[i][1];
        scale = i == 1 ? 12 : 3;
        begin_file((int)(127 * scale), (int)(64 * scale));
        if (i == 2) {
            add_animation_control(1);
            add_frame((struct frame_control){{0, 0, 381, 192}}, letter);
        } else {
            add_pixels((int)(127 * scale), (int)(64 * scale), letter);
        }
        vfd_image *image = decode_made(NULL);
        cr_expect(level_in(image, 4, stroke) == 3 && level_in(image, 4, hole) == 1, "case %zu", i);
        cr_expect(level_in(image, 2, stroke) == 3 && level_in(image, 2, hole) == 0, "case %zu", i);
        vfd_image_free(image);
    }
}

static uint32_t plate(int x, int y)
{
    return MIN(x, 380 - x) + MIN(y, 191 - y) < 12 ? 0 : letter(x, y);
}

Test(lettering, a_sign_with_clear_corners_keeps_its_plate)
{
    scale = 3;
    for (int i = 0; i < 2; i++) {
        ink = i ? GREEN : WHITE;
        paper = i ? RED : 0x1040c0ff;
        vfd_image *image = make_scaled(plate);
        cr_expect(level_in(image, 4, stroke) == 0 && level_in(image, 4, hole) == 3, "case %d", i);
        vfd_image_free(image);
    }
}

static uint32_t pie(int x, int y)
{
    return hypot(x - 190, y - 96) > 90 ? WHITE : x < 190 ? RED : GREEN;
}

Test(lettering, slices_that_touch_differ_and_both_show_even_at_two_levels)
{
    vfd_image *image = make_image(381, 192, pie);
    for (int levels = 2; levels <= 4; levels += 2) {
        double left = level_in(image, levels, (vfd_rect){46, 28, 8, 8});
        double right = level_in(image, levels, (vfd_rect){72, 28, 8, 8});
        cr_expect(MIN(left, right) > 0.5 && fabs(left - right) > 0.5, "%g, %g", left, right);
        cr_expect_eq(level_in(image, levels, corner), 0);
    }
    vfd_image_free(image);
}

Test(lettering, a_blank_page_in_a_stream_of_lettering_stays_dark)
{
    paper = WHITE;
    scale = 3;
    ink = BLACK;
    vfd_image *first = make_scaled(letter);
    ink = WHITE;
    vfd_image *blank = make_scaled(letter);
    cr_expect_eq(level_in(blank, 4, all), 3);
    vfd_image_follow(blank, first);
    cr_expect_eq(level_in(blank, 4, all), 0);
    vfd_image_free(first);
    vfd_image_free(blank);
}

/* It grows darker to the right, in black and white alone. */
static uint32_t dithered_ramp(int x, int y)
{
    return (x * 7 + y * 11) % 17 * 20 < x - 40 ? BLACK : WHITE;
}

/* Blotches of five colours, as are left of a texture. */
static uint32_t posterised(int x, int y)
{
    static const uint32_t colours[] = {0x201008ff, 0x703010ff, 0xc06020ff, 0xd0a070ff, 0xf0e0c0ff};
    return colours[(int)(2.5 + 1.2 * sin(x / 5.0) + 1.2 * cos(y / 4.0))];
}

Test(lettering, a_photograph_that_was_saved_in_a_few_colours_is_still_one)
{
    for (int i = 0; i < 2; i++) {
        vfd_image *image = make_image(254, 128, i ? posterised : dithered_ramp);
        cr_expect_gt(level_in(image, 4, i ? all : corner), i ? 0.5 : 2.5, "case %d", i);
        cr_expect_not(is_lettering(image->treatment.kind), "case %d", i);
        vfd_image_free(image);
    }
}

static uint32_t tricolour(int x, int y)
{
    (void)y;
    return x < 120 ? 0x009246ff : x < 250 ? WHITE : 0xce2b37ff;
}

Test(lettering, a_colour_at_the_edge_is_not_lost_in_the_dark_beside_it)
{
    vfd_image *image = make_image(381, 190, tricolour);
    cr_expect_eq(level_in(image, 4, corner), 1);
    cr_expect_eq(level_in(image, 4, hole), 3);
    cr_expect_eq(level_in(image, 4, (vfd_rect){110, 2, 10, 10}), 1);
    vfd_image_free(image);
}

static uint32_t framed_strokes(int x, int y)
{
    return x == 0 || x == 127 || y == 0 || y == 63 || (x % 9 == 4 && abs(y - 30) < x / 9) ? ink
                                                                                          : paper;
}

Test(lettering, a_bitmap_of_128_columns_gives_up_one_and_stays_sharp)
{
    for (int i = 0; i < 2; i++) {
        ink = i ? BLACK : WHITE;
        paper = i ? WHITE : BLACK;
        vfd_image *image = make_image(128, 64, framed_strokes);
        vfd_canvas *canvas = canvas_of(image, 4);
        for (int x = 0; x < 127; x++)
            cr_assert_eq(canvas_row(canvas, 30)[x],
                         framed_strokes(x + (x == 126), 30) == ink ? 3 : 0, "case %d, dot %d", i,
                         x);
        canvas_free(canvas);
        vfd_image_free(image);
    }
}
