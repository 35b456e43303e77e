/* The built-in font on a graphic canvas. */
#include <criterion/criterion.h>
#include <string.h>

#include "tests/fonts/fonts.h"
#include "tests/render/text/rects.h"
#include "tests/support/canvases.h"

static vfd_canvas *drawn(int width, int height, int levels, const char *text, unsigned style)
{
    vfd_canvas *canvas = graphic_canvas(width, height, levels);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), text, NULL, style);
    return canvas;
}

static void expect_text(const char *text, unsigned style, const char *const *rows)
{
    int height = 0;
    while (rows[height])
        height++;
    vfd_canvas *canvas = drawn((int)strlen(rows[0]), height, 4, text, style);
    expect_dots(canvas, 0, 0, rows);
    canvas_free(canvas);
}

static void expect_alike(const char *text, const char *other)
{
    vfd_canvas *first = drawn(40, 8, 4, text, 0);
    vfd_canvas *second = drawn(40, 8, 4, other, 0);
    cr_expect(canvas_equals(first, second), "%s is not drawn as %s", text, other);
    canvas_free(first);
    canvas_free(second);
}

Test(text, the_ink_is_centred_and_not_the_spacing)
{
    expect_text("HT", VFD_TEXT_CENTER | VFD_TEXT_MIDDLE,
                ROWS(".............", //
                     ".#...#.#####.", //
                     ".#...#...#...", //
                     ".#...#...#...", //
                     ".#####...#...", //
                     ".#...#...#...", //
                     ".#...#...#...", //
                     ".#...#...#...", //
                     "............."));
}

Test(text, the_last_spacing_need_not_fit)
{
    expect_text("HT", VFD_TEXT_RIGHT | VFD_TEXT_WRAP | VFD_TEXT_ELLIPSIS | VFD_TEXT_DIM,
                ROWS("-...-.-----", //
                     "-...-...-..", //
                     "-...-...-..", //
                     "-----...-..", //
                     "-...-...-..", //
                     "-...-...-..", //
                     "-...-...-.."));
}

Test(text, bold_letters_stay_apart_and_keep_their_serifs)
{
    expect_text("HIT", VFD_TEXT_BOLD | VFD_TEXT_UNDERLINE,
                ROWS("##.##..####.#####.", //
                     "##.##...##....##..", //
                     "##.##...##....##..", //
                     "#####...##....##..", //
                     "##.##...##....##..", //
                     "##.##...##....##..", //
                     "##.##..####...##..", //
                     "#################."));
}

Test(text, reverse_has_a_margin_where_the_box_has_room)
{
    expect_text("HT", VFD_TEXT_REVERSE,
                ROWS("#############.", //
                     "#.###.#.....#.", //
                     "#.###.###.###.", //
                     "#.###.###.###.", //
                     "#.....###.###.", //
                     "#.###.###.###.", //
                     "#.###.###.###.", //
                     "#.###.###.###.", //
                     "#############.", //
                     ".............."));
    expect_text("H", VFD_TEXT_REVERSE | VFD_TEXT_UNDERLINE | VFD_TEXT_DIM,
                ROWS(".---.-", //
                     ".---.-", //
                     ".---.-", //
                     ".....-", //
                     ".---.-", //
                     ".---.-", //
                     ".---.-", //
                     ".-.-.-"));
}

Test(text, dim_text_stays_lit_on_two_levels)
{
    vfd_canvas *canvas = drawn(6, 8, 2, "T", VFD_TEXT_DIM);
    expect_dots(canvas, 0, 0, ROWS("#####.", "..#..."));
    canvas_free(canvas);
}

Test(text, only_lit_dots_blink)
{
    vfd_canvas *canvas = drawn(6, 8, 4, "T", VFD_TEXT_BLINK);
    cr_expect_eq(canvas_row(canvas, 0)[0], DOT_FULL | DOT_BLINKS);
    cr_expect_eq(canvas_row(canvas, 1)[0], DOT_DARK);
    canvas_free(canvas);
}

Test(text, it_is_drawn_over_what_is_there)
{
    vfd_canvas *canvas = graphic_canvas(7, 2, 4);
    vfd_canvas_fill_rect(canvas, vfd_canvas_get_bounds(canvas), 85);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), "T", NULL, 0);
    expect_dots(canvas, 0, 0, ROWS("#####--", "--#----"));
    canvas_free(canvas);
}

Test(text, the_builtin_font_grows_in_whole_steps)
{
    vfd_canvas *canvas = graphic_canvas(24, 4, 4);
    vfd_font *font = vfd_font_open("builtin", 23, NULL);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), "TH", font, 0);
    expect_dots(canvas, 0, 0,
                ROWS("##########..##......##..", //
                     "##########..##......##..", //
                     "....##......##......##..", //
                     "....##......##......##.."));
    vfd_font_close(font);
    canvas_free(canvas);
}

Test(text, no_character_is_dropped, .init = install_only_scratch_fonts)
{
    expect_alike("ＡT", "AT");
    expect_alike("ガT", "ｶﾞT");
    expect_alike("𝐀T", "AT");
    expect_alike("漢T", "\ufffdT");
    expect_alike("\tT", "        T");
}

Test(text, measuring_counts_spacing_but_never_as_overflow)
{
    vfd_canvas *canvas = graphic_canvas(127, 64, 4);
    vfd_rect box = {10, 10, 101, 41};
    expect_rect(vfd_canvas_measure_text(canvas, box, "ab", NULL, 0), 10, 10, 12, 8);
    expect_rect(vfd_canvas_measure_text(canvas, box, "ab", NULL, VFD_TEXT_REVERSE), 10, 10, 13, 9);
    expect_rect(vfd_canvas_measure_text(canvas, box, "ab", NULL, VFD_TEXT_RIGHT), 100, 10, 11, 8);
    box = (vfd_rect){0, 0, 11, 7};
    expect_rect(vfd_canvas_measure_text(canvas, box, "ab", NULL, 0), 0, 0, 11, 7);
    expect_rect(vfd_canvas_measure_text(canvas, box, "abc\nd", NULL, 0), 0, 0, 18, 16);
    canvas_free(canvas);
}

Test(text, box_drawing_and_blocks_join_across_the_spacing)
{
    expect_text("┌─▁█\n│▒▒█", VFD_TEXT_BOLD,
                ROWS("..................######", //
                     "..................######", //
                     "..................######", //
                     "..##########......######", //
                     "..#...............######", //
                     "..#...............######", //
                     "..#...............######", //
                     "..#.........############", //
                     "..#...#.#.#.#.#.#.######", //
                     "..#....#.#.#.#.#.#######"));
}

Test(text, descenders_take_the_eighth_row_where_it_is_free)
{
    expect_text("pgý", 0,
                ROWS("...............#..", //
                     "..............#...", //
                     "####...####.#...#.", //
                     "#...#.#...#.#...#.", //
                     "#...#.#...#.#...#.", //
                     "#...#..####..####.", //
                     "####......#.....#.", //
                     "#......###...###.."));
    expect_text("p", 0, ROWS(".....", ".....", "####.", "#...#", "####.", "#....", "#...."));
    expect_text("p", VFD_TEXT_UNDERLINE,
                ROWS(".....", ".....", "####.", "#...#", "####.", "#....", "#....", "#####"));
}

Test(text, the_narrow_cut_is_proportional_but_for_its_digits)
{
    vfd_font *font = open_font("builtin-narrow", 0);
    expect_drawn(font, "in é.1T", 0,
                 ROWS(".#............#.......#...#####", //
                      ".............#.......##.....#..", //
                      "##..###......##.......#.....#..", //
                      ".#..#..#....#..#......#.....#..", //
                      ".#..#..#....####......#.....#..", //
                      ".#..#..#....#....##...#.....#..", //
                      "###.#..#.....##..##..###....#.."));
    vfd_font_close(font);
}
