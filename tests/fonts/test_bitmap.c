#include <criterion/criterion.h>
#include <unistd.h>

#include "tests/fonts/fonts.h"
#include "tests/support/canvases.h"
#include "tests/support/scratch.h"

TestSuite(bitmap, .init = install_only_scratch_fonts);

static vfd_font *font_of(uint32_t character, const char *const *rows)
{
    return open_font(write_bdf("tiny.bdf", "Tiny", character, rows), 20);
}

Test(bitmap, a_strike_is_drawn_dot_for_dot_at_any_size)
{
    vfd_font *font = font_of('H', ROWS("#.#", //
                                       "###", //
                                       "#.#"));
    expect_drawn(font, "HH\nH", 0,
                 ROWS("#.#.#.#.", //
                      "###.###.", //
                      "#.#.#.#.", //
                      "........", //
                      "#.#....."));
    expect_drawn(font, "H", VFD_TEXT_DIM | VFD_TEXT_UNDERLINE,
                 ROWS("-.-..", //
                      "---..", //
                      "-.-..", //
                      "----."));
    expect_drawn(font, "H", VFD_TEXT_REVERSE,
                 ROWS("#.#.##.", //
                      "#...##.", //
                      "#.#.##.", //
                      "######."));
    vfd_font_close(font);
}

Test(bitmap, bold_keeps_narrow_gaps_open)
{
    vfd_font *font = font_of('m', ROWS("######", //
                                       "#.#..#"));
    expect_drawn(font, "mm", VFD_TEXT_BOLD,
                 ROWS("#######.#######.", //
                      "#.##.##.#.##.##."));
    vfd_font_close(font);
}

Test(bitmap, the_builtin_font_is_the_last_resort_on_the_same_baseline)
{
    vfd_font *font = font_of('H', ROWS("#", //
                                       "#", //
                                       "#", //
                                       "#", //
                                       "#", //
                                       "#", //
                                       "#", //
                                       "#"));
    expect_drawn(font, "HＴH", 0,
                 ROWS("#.......#", //
                      "#.#####.#", //
                      "#...#...#", //
                      "#...#...#", //
                      "#...#...#", //
                      "#...#...#", //
                      "#...#...#", //
                      "#...#...#"));
    vfd_font_close(font);
}

Test(bitmap, a_cell_gets_a_shape_only_where_the_builtin_font_has_none)
{
    vfd_canvas *canvas = character_canvas(3, 1, 8, 8);
    vfd_font *font = font_of(U'山', ROWS("....#....", //
                                         "#...#...#", //
                                         "#...#...#", //
                                         "#########"));
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), "山H川", font, 0);
    expect_cells(canvas, ROWS("山H川"));
    expect_dots(canvas, 0, 2,
                ROWS("...............", //
                     "..#............", //
                     "#.#.#..........", //
                     "#.#.#..........", //
                     "#####..........", //
                     "..............."));
    cr_expect(canvas_cell(canvas, 0, 0)->has_own_shape);
    cr_expect_not(canvas_cell(canvas, 2, 0)->has_own_shape);
    vfd_font_close(font);
    canvas_free(canvas);
}

static void expect_letter_in(const char *charset, uint32_t code, const char *letter)
{
    const char *bdf = read_whole_file(write_bdf("a.bdf", "Tiny", code, ROWS("#.#", ".#.")), NULL);
    const char *named = strstr(bdf, "CHARSET_REGISTRY");
    const char *text =
        formatted("%.*s%s%s", (int)(named - bdf), bdf, charset, strstr(bdf, "ENDPROPERTIES"));
    vfd_font *font = open_font(scratch_write("b.bdf", text, strlen(text)), 0);
    cr_assert_eq(unlink(scratch_path("a.bdf")), 0);
    expect_drawn(font, letter, 0, ROWS("#.#.", ".#.."));
    vfd_font_close(font);
}

#define CHARSET(registry, encoding)                                                                \
    "CHARSET_REGISTRY \"" registry "\"\nCHARSET_ENCODING \"" encoding "\"\n"

Test(bitmap, older_character_sets_work_above_ascii)
{
    expect_letter_in(CHARSET("KOI8", "R"), 0xf6, "Ж");
    expect_letter_in(CHARSET("ISO8859", "15"), 0xa4, "€");
    expect_letter_in(CHARSET("microsoft", "cp1251"), 0xc6, "Ж");
    expect_letter_in("FOUNDRY \"none\"\nSLANT \"R\"\n", U'Ж', "Ж");
}
