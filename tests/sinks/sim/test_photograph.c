#include <math.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "fonts/builtin/builtin.h"
#include "sinks/sim/view/file/file.h"
#include "tests/sinks/sim/rig.h"
#include "util/base.h"

static struct glass glass;
static struct geometry geometry;
static uint8_t (*pixels)[4];
static size_t file_size;

static void free_pixels(void)
{
    free(pixels);
}

TestSuite(photograph, .fini = free_pixels);

/* An empty glass at full brightness. */
static void take_glass(const struct model *type)
{
    static struct glass_layout layout;
    struct emulator *emulator = emulator_new(type, NULL);
    emulator_look(emulator, &glass);
    layout = *glass.layout;
    emulator_free(emulator);
    glass = (struct glass){.layout = &layout, .brightness = 1000};
    geometry = geometry_for(&layout);
}

static void shoot(void)
{
    uint8_t *file = png_of_glass(&glass, false, &file_size, NULL);
    png_image image = {.version = PNG_IMAGE_VERSION};
    cr_assert(png_image_begin_read_from_memory(&image, file, file_size));
    cr_assert(image.width == (unsigned)geometry.size.x &&
              image.height == (unsigned)geometry.size.y);
    image.format = PNG_FORMAT_RGBA;
    free(pixels);
    pixels = malloc((size_t)image.width * image.height * sizeof *pixels);
    cr_assert(png_image_finish_read(&image, NULL, pixels, 0, NULL));
    free(file);
}

static const uint8_t *pixel(int x, int y)
{
    return pixels[y * geometry.size.x + x];
}

/* The mean of the green, in linear light. */
static double light_in(vfd_rect area)
{
    double sum = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            double green = pixel(x, y)[1] / 255.0;
            sum += green <= 0.04045 ? green / 12.92 : pow((green + 0.055) / 1.055, 2.4);
        }
    }
    return sum / (area.width * area.height);
}

static double light_of_dot(int x, int y)
{
    return light_in(dot_in_picture(&geometry, x, y));
}

static void expect_photographed(int left, int top, const char *const *rows)
{
    shoot();
    for (int y = 0; rows[y]; y++) {
        char seen[GLASS_MAX_WIDTH + 1] = "";
        for (int x = 0; rows[y][x]; x++) {
            double light = light_of_dot(left + x, top + y);
            seen[x] = light > 0.7 ? '#' : light > 0.3 ? '+' : '.';
        }
        cr_expect_str_eq(seen, rows[y], "row %d is %s", y, seen);
    }
}

static void light_bands(void)
{
    for (int y = 0; y < 64; y++) {
        for (int x = 0; x < 127; x++)
            glass.dots[y][x] = (uint8_t)(85 * level_bands(x, y));
    }
}

/* Dots and the gaps between them. */
static double light_of_band(int level)
{
    vfd_rect area = dot_in_picture(&geometry, 32 * level + 12, 28);
    area.width = area.height = 8 * geometry.dot_pitch.x;
    return light_in(area);
}

Test(photograph, every_module_keeps_its_proportions_and_its_corners)
{
    const struct model *types[] = {&model_gp9002a01a, &model_gp9002a03a, &model_m162sd12aa,
                                   &model_m202md12ba, &model_m202sd16la, &model_m402sd64ab};
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        take_glass(types[i]);
        const struct glass_layout *layout = glass.layout;
        cr_expect(geometry.size.x >= 800 && geometry.size.x <= 1600, "%d wide", geometry.size.x);
        double real = (double)layout->cell_pitch.x / layout->cell_pitch.y;
        cr_expect_float_eq((double)geometry.cell_pitch.x / geometry.cell_pitch.y / real, 1, 0.04);

        int right = layout->columns * layout->cell_width - 1;
        int bottom = layout->rows * layout->cell_height - 1;
        glass.dots[0][0] = glass.dots[bottom][right] = VFD_LIT;
        expect_photographed(0, 0, ROWS("#.", ".."));
        expect_photographed(right - 1, bottom - 1, ROWS("..", ".#"));
    }
}

Test(photograph, levels_and_brightness_are_linear_light)
{
    take_glass(&model_gp9002a03a);
    light_bands();
    shoot();
    double dark = light_of_band(0), full = light_of_band(3) - dark;
    for (glass.brightness = 1000; glass.brightness >= 0; glass.brightness -= 100) {
        shoot();
        for (int level = 1; level <= 3; level++)
            cr_expect_float_eq((light_of_band(level) - dark) / full,
                               level / 3.0 * glass.brightness / 1000, 0.025);
    }
}

Test(photograph, equal_dots_have_equal_pixels)
{
    take_glass(&model_gp9002a03a);
    light_bands();
    shoot();
    vfd_rect first = dot_in_picture(&geometry, 72, 10);
    for (int y = 0; y < 40 * geometry.dot_pitch.y; y++) {
        for (int x = 0; x < 16 * geometry.dot_pitch.x; x++) {
            if (pixel(first.x + x, first.y + y)[1] !=
                pixel(first.x + x % geometry.dot_pitch.x, first.y + y % geometry.dot_pitch.y)[1])
                cr_assert_fail("the pattern breaks at %d, %d", x, y);
        }
    }
}

Test(photograph, a_dot_is_blue_green_and_glows_over_faint_neighbours)
{
    take_glass(&model_gp9002a03a);
    glass.dots[30][60] = VFD_LIT;
    shoot();
    vfd_rect dot = dot_in_picture(&geometry, 60, 30);
    const uint8_t *centre = pixel(dot.x + dot.width / 2, dot.y + dot.height / 2);
    cr_expect(centre[1] > 230 && centre[2] > 190 && centre[2] < centre[1] && centre[0] < 110);

    double bare = light_in((vfd_rect){20, 20, 8, 8}), unlit = light_of_dot(5, 5);
    cr_expect(unlit > 2 * bare && unlit < 0.02);
    cr_expect(light_of_dot(61, 30) > 1.5 * unlit && light_of_dot(61, 30) < 0.05);
    cr_expect_eq(pixel(0, 0)[3], 0, "the corners are round");
    cr_expect_eq(pixel(100, 0)[3], 255);
}

static void put_cursor_on_a_diagonal(vfd_cursor cursor)
{
    glass.cursor = cursor;
    glass.cursor_column = 1;
    for (int y = 4; y < 7; y++)
        glass.dots[y][y + 1] = VFD_LIT;
}

Test(photograph, the_last_row_cursor_joins_its_character)
{
    take_glass(&model_m202sd16la);
    put_cursor_on_a_diagonal(VFD_CURSOR_STEADY);
    expect_photographed(4, 5,
                        ROWS("..#....", //
                             "...#...", //
                             ".#####."));
    glass.cursor = VFD_CURSOR_BLINKING;
    expect_photographed(4, 5,
                        ROWS(".+#+++.", //
                             ".++#++.", //
                             ".#####."));
}

Test(photograph, the_replacing_cursor_hides_its_character)
{
    take_glass(&model_m202md12ba);
    put_cursor_on_a_diagonal(VFD_CURSOR_STEADY);
    expect_photographed(4, 5,
                        ROWS(".......", //
                             ".#####."));
    glass.cursor = VFD_CURSOR_BLINKING;
    expect_photographed(4, 5,
                        ROWS("..+....", //
                             ".++#++."));
}

Test(photograph, the_bar_cursor_lies_under_its_cell)
{
    take_glass(&model_m402sd64ab);
    put_cursor_on_a_diagonal(VFD_CURSOR_STEADY);
    expect_photographed(4, 6, ROWS("...#...", "......."));
    cr_expect_gt(light_in(cursor_bar_in_picture(&geometry, 1, 0)), 0.7);
    cr_expect_lt(light_in(cursor_bar_in_picture(&geometry, 0, 0)), 0.03);
    cr_expect_lt(light_in(cursor_bar_in_picture(&geometry, 1, 1)), 0.03);
}

Test(photograph, marks_are_triangles_that_point_down)
{
    take_glass(&model_m202md12ba);
    glass.marks[0] = GLASS_MARK_ON;
    glass.marks[19] = GLASS_MARK_BLINKING;
    shoot();
    cr_expect_float_eq(light_in(mark_in_picture(&geometry, 0)), 0.5, 0.08);
    cr_expect_float_eq(light_in(mark_in_picture(&geometry, 19)), 0.5, 0.08);
    cr_expect_lt(light_in(mark_in_picture(&geometry, 1)), 0.02);
    vfd_rect upper_half = mark_in_picture(&geometry, 0);
    upper_half.height /= 2;
    cr_expect_gt(light_in(upper_half), 0.65);
}

Test(photograph, a_screen_full_of_text_is_a_small_file)
{
    static const char text[] = "The quick brown fox jumps over a lazy dog. 0123456789 ";
    take_glass(&model_gp9002a03a);
    for (int i = 0; i < 21 * 8; i++) {
        cell_shape shape;
        cr_assert(builtin_shape((uint32_t)text[i % strlen(text)], &shape));
        for (int dot = 0; dot < 35; dot++)
            glass.dots[i / 21 * 8 + dot / 5][i % 21 * 6 + dot % 5] =
                shape_is_lit(shape, dot % 5, dot / 5) ? VFD_LIT : VFD_DARK;
    }
    shoot();
    cr_expect_lt(file_size, 60 * 1024, "%zu bytes", file_size);
}

Test(film, a_full_one_takes_no_more_frames)
{
    glass.brightness = FULL_BRIGHTNESS;
    glass.layout = model_find("8md06inkm", NULL)->layout;
    struct film film = {0};
    cr_assert(film_add(&film, &glass, true, 0, NULL));
    film.size = ((size_t)MAX_FILM_MEBIBYTES << 20) - 1;
    glass.dots[0][0] = VFD_LIT;
    vfd_error error;
    cr_expect_not(film_add(&film, &glass, true, VFD_SECOND, &error));
    cr_expect_eq(error.code, VFD_ERROR_LIMIT);
    cr_expect_eq(film.frames, 1);
    film_release(&film);
}
