#include <criterion/criterion.h>
#include <unistd.h>

#include "config.h"
#include "render/text/text.h"
#include "tests/fonts/fonts.h"
#include "tests/support/canvases.h"
#include "tests/support/scratch.h"

static int advance_in(const char *name, int size, uint32_t character)
{
    vfd_font *font = open_font(name, size);
    vfd_canvas *canvas = graphic_canvas(8, 8, 2);
    struct pen pen = pen_for(canvas, font, 0);
    int advance = pen_advance(&pen, character);
    canvas_free(canvas);
    vfd_font_close(font);
    return advance;
}

Test(catalog, names_find_their_faces)
{
    int regular = advance_in(DEJAVU_SANS, 20, 'm');
    cr_expect_eq(advance_in("dejavusans", 20, 'm'), regular);
    cr_expect_eq(advance_in("DejaVu Sans-20", 0, 'm'), regular);
    cr_expect_gt(advance_in("DejaVu Sans:bold", 20, 'm'), regular);
    cr_expect_lt(advance_in("sans", 20, 'i'), advance_in("sans-serif", 20, 'm'));
    cr_expect_eq(advance_in("monospace", 20, 'i'), advance_in("mono", 20, 'm'));
}

Test(catalog, a_bitmap_family_gives_its_nearest_strike, .init = install_only_scratch_fonts)
{
    write_bdf("4.bdf", "Tiny", 'H', ROWS("#", "#", "#"));
    write_bdf("8.bdf", "Tiny", 'H', ROWS("##", "##", "##", "##", "##", "##", "##"));
    cr_expect_eq(advance_in("Tiny", 5, 'H'), 2);
    cr_expect_eq(advance_in("Tiny", 7, 'H'), 3);
    cr_expect_eq(advance_in("Twin", 30, 'H'), 3, "a declared equal is no mere substitute");
}

Test(catalog, each_character_falls_back_on_its_own, .init = install_only_scratch_fonts)
{
    /* More faces than stay open, so that the second round must open them again. */
    static const char *const bars[] = {"#", "##", "###", "####", "#####", "######", "#######"};
    for (int i = 0; i < 7; i++)
        write_bdf(formatted("%d.bdf", i), formatted("Font%d", i), 'a' + i, ROWS(bars[i]));
    vfd_font *font = open_font(scratch_path("0.bdf"), 0);
    expect_drawn(font, "abcdefg", 0, ROWS("#.##.###.####.#####.######.#######."));
    expect_drawn(font, "bcg", VFD_TEXT_BOLD, ROWS("###.####.########."));
    vfd_font_close(font);
}

Test(catalog, a_strike_of_the_wrong_size_is_no_fallback, .init = install_only_scratch_fonts)
{
    write_bdf("small.bdf", "Tiny", U'山', ROWS("#"));
    cr_expect_eq(advance_in(DEJAVU_SANS, 10, U'山'), 6, "the built-in placeholder");
}

Test(catalog, builtin_sans_falls_back_on_a_bold_font, .init = install_only_scratch_fonts)
{
    const char *regular = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
    const char *bold = "/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf";
    if (!HAVE_SANS || access(bold, R_OK) != 0)
        cr_skip_test("this needs builtin-sans and DejaVu Sans");
    cr_assert_eq(symlink(bold, scratch_path("bold.ttf")), 0);
    vfd_font *font = open_font("builtin-sans", 16);
    vfd_canvas *only_bold = text_picture(font, "Ա", 4, 0);
    vfd_font_close(font);

    cr_assert_eq(symlink(regular, scratch_path("regular.ttf")), 0);
    font = open_font("builtin-sans", 16);
    cr_expect(look_the_same(text_picture(font, "Ա", 4, 0), only_bold));
    vfd_font_close(font);
}
