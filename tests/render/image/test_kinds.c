/* Photographs, logos, codes and pixel art, each as the default shows it. */
#include <criterion/criterion.h>
#include <math.h>

#include "config.h"
#include "render/widgets/parts/parts.h"
#include "tests/render/image/made.h"
#include "tests/render/image/pngs.h"
#include "tests/support/scan.h"
#include "util/base.h"

#define GRAY(value) ((uint32_t)(value)*0x01010100 | 0xff)

static uint32_t ink, paper;
static int low, high, pitch;

/* How many dots have each level. */
static void count_levels(const vfd_image *image, int levels, int counts[4])
{
    vfd_canvas *canvas = canvas_of(image, levels);
    memset(counts, 0, 4 * sizeof *counts);
    for (int i = 0; i < 127 * 64; i++)
        counts[canvas_row(canvas, i / 127)[i % 127]]++;
    canvas_free(canvas);
}

static uint32_t hills(int x, int y)
{
    return GRAY(low + (high - low) * (2 + sin(x / 23.0) + cos(y / 11.0)) / 4);
}

Test(kinds, all_four_levels_carry_a_dark_or_a_pale_photograph_unless_a_gamma_is_set)
{
    static const int ranges[][2] = {{0, 120}, {140, 255}, {70, 190}};
    for (size_t i = 0; i < COUNT_OF(ranges); i++) {
        low = ranges[i][0];
        high = ranges[i][1];
        vfd_image *image = make_image(254, 128, hills);
        int counts[4];
        count_levels(image, 4, counts);
        for (int level = 0; level < 4; level++)
            cr_expect_gt(counts[level], 400, "level %d from %d", level, low);
        vfd_image_set_gamma(image, 1, NULL);
        count_levels(image, 4, counts);
        cr_expect(low != 0 || counts[2] + counts[3] == 0);
        vfd_image_free(image);
    }
}

static uint32_t ring(int x, int y)
{
    double distance = hypot(x - 200, y - 100);
    return distance > 80 ? 0xffffff00 : distance > 40 ? ink : paper;
}

Test(kinds, ink_on_a_clear_ground_is_a_solid_shape_with_smooth_edges)
{
    static const uint32_t inks[] = {0x000000ff, 0x000080ff, 0xff0000ff, 0xffffffff, 0x00000040};
    for (size_t i = 0; i < 2 * COUNT_OF(inks); i++) {
        ink = inks[i / 2];
        paper = i % 2 && i < 6 ? 0xffffffff : 0;
        vfd_image *image = make_image(400, 200, ring);
        int counts[4];
        count_levels(image, 4, counts);
        /* The ring covers 1,520 dots, and its edges are 240 long. */
        cr_expect(counts[3] > 1400 && counts[3] < 1560, "%08x: %d", ink, counts[3]);
        cr_expect(counts[1] + counts[2] > 40 && counts[1] + counts[2] < 240, "%08x", ink);
        vfd_image_set_ground(image, VFD_GROUND_WHITE);
        count_levels(image, 2, counts);
        cr_expect_gt(counts[3], 5000);
        vfd_image_free(image);
    }
}

static uint32_t two_discs(int x, int y)
{
    return hypot(x - 100, y - 100) < 80 ? ink : hypot(x - 300, y - 100) < 80 ? paper : 0;
}

Test(kinds, of_two_inks_both_are_lit_side_by_side_and_the_inner_one_is_dark)
{
    static const uint32_t pairs[][2] = {
        {0xff0000ff, 0xff}, {0x000080ff, 0xff0000ff}, {0xff, 0xffff00ff}, {0xff, 0xffffffff}};
    for (size_t i = 0; i < 2 * COUNT_OF(pairs); i++) {
        ink = pairs[i / 2][0];
        paper = pairs[i / 2][1];
        vfd_image *image = make_image(400, 200, i % 2 ? two_discs : ring);
        int counts[4];
        count_levels(image, 2, counts);
        cr_expect_lt(abs(counts[3] - (i % 2 ? 4050 : 1520)), 150, "case %zu: %d", i, counts[3]);
        vfd_image_free(image);
    }
}

static uint32_t eyed_block(int x, int y)
{
    x /= pitch;
    y /= pitch;
    return x == 5 && y == 5 ? 0xffffffff : MIN(x, y) > 2 && MAX(x, y) < 13 ? 0xff0000ff : 0xff;
}

Test(kinds, a_coloured_sprite_keeps_a_single_square_at_any_enlargement)
{
    for (pitch = 1; pitch <= 10; pitch += 9) {
        vfd_image *image = make_image(16 * pitch, 16 * pitch, eyed_block);
        int counts[4];
        count_levels(image, 4, counts);
        cr_expect(counts[3] == 16 && counts[2] == 99 * 16 && counts[1] == 0, "at %d", pitch);
        vfd_image_free(image);
    }
}

static uint32_t hills_on_black(int x, int y)
{
    return x < 90 ? hills(x, y) : 0xff;
}

Test(kinds, a_stream_that_fades_in_ends_with_the_tones_of_its_last_picture)
{
    vfd_image *shown = NULL;
    int alone[4];
    for (low = 0, high = 15; high <= 255; high += 6) {
        vfd_image *image = make_image(254, 128, hills_on_black);
        count_levels(image, 4, alone);
        if (shown)
            vfd_image_follow(image, shown);
        vfd_image_free(shown);
        shown = image;
    }
    int counts[4];
    count_levels(shown, 4, counts);
    cr_expect_lt(counts[3], 2 * alone[3]);
    vfd_image_free(shown);
}

#if HAVE_QRENCODE
static struct qr_symbol code;
static int margin;

static uint32_t code_pixel(int x, int y)
{
    int column = x * 2 / pitch - margin;
    int row = y * 2 / pitch - margin;
    bool is_inside = MIN(column, row) >= 0 && MAX(column, row) < code.size;
    return is_inside && code.dark[row * code.size + column] & 1 ? ink : paper;
}

Test(kinds, zbar_reads_a_code_however_it_was_saved)
{
    static const char *const texts[] = {
        "https://example.org/menu",
        "https://example.org/a/long/way/down?to=the&bottom=of-the-menu#drinks"};
    static const uint32_t colours[][2] = {
        {0xff, 0xffffffff}, {0xff, 0}, {0x000080ff, 0xffffc0ff}, {0xffffffff, 0}};
    static const int half_pitches[] = {6, 12, 20, 9, 80};
    for (size_t i = 0; i < 10; i++) {
        cr_assert(qr_encode(texts[i % 2], &code, NULL));
        ink = colours[i % 4][0];
        paper = colours[i % 4][1];
        pitch = half_pitches[i / 2];
        margin = i % 3 ? 4 : 0;
        int side = (code.size + 2 * margin) * pitch / 2;
        vfd_image *image = make_image(side, side, code_pixel);
        vfd_canvas *canvas = canvas_of(image, i % 2 ? 2 : 4);
        cr_expect_str_eq(scan_dots(canvas), texts[i % 2], "case %zu", i);
        int counts[4];
        count_levels(image, 4, counts);
        cr_expect_eq(counts[1] + counts[2], 0);
        canvas_free(canvas);
        vfd_image_free(image);
        free(code.dark);
    }
}
#endif

static uint32_t sprite(int x, int y)
{
    return GRAY(85 * ((x / pitch * 7 + y / pitch * (x / pitch + 3)) % 4));
}

Test(kinds, each_square_of_enlarged_pixel_art_is_whole_dots)
{
    for (pitch = 6; pitch <= 10; pitch += 4) {
        vfd_image *image = make_image(20 * pitch, 20 * pitch, sprite);
        vfd_canvas *canvas = canvas_of(image, 4);
        for (int i = 0; i < 60 * 60; i++)
            cr_assert_eq(canvas_row(canvas, 2 + i / 60)[33 + i % 60] * 85,
                         sprite(i % 60 / 3 * pitch, i / 60 / 3 * pitch) >> 24);
        canvas_free(canvas);
        vfd_image_free(image);
    }
}

static uint32_t band_on_left(int x, int y)
{
    (void)y;
    return GRAY(x < 50 ? 255 : 0);
}

static uint32_t middle_gray(int x, int y)
{
    (void)x, (void)y;
    return GRAY(128);
}

Test(kinds, a_late_orientation_and_cicp_count)
{
    begin_file(200, 100);
    add_pixels(200, 100, band_on_left);
    add_chunk("eXIf", "MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\6\0\0", 22);
    vfd_image *image = decode_made(NULL);
    vfd_canvas *canvas = canvas_of(image, 4);
    cr_expect_eq(mean_light(canvas, (vfd_rect){47, 0, 32, 16}), 1);
    canvas_free(canvas);
    vfd_image_free(image);

    begin_file(254, 128);
    add_chunk("cICP", "\1\x0d\0\1", 4);
    add_chunk("gAMA", "\0\1\x86\xa0", 4);
    add_pixels(254, 128, middle_gray);
    image = decode_made(NULL);
    canvas = canvas_of(image, 4);
    cr_expect_lt(fabs(mean_light(canvas, vfd_canvas_get_bounds(canvas)) - 0.216), 0.005);
    canvas_free(canvas);
    vfd_image_free(image);
}
