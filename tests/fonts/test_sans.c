/* builtin-sans. These test what must hold at every size, since the dots vary with FreeType. */
#include <criterion/criterion.h>

#include "render/text/text.h"
#include "tests/fonts/fonts.h"
#include "tests/support/canvases.h"

static const struct glyph *glyph_of(vfd_font *font, uint32_t character, unsigned flags)
{
    struct glyph_id id = {character, FACE_OWN, (uint16_t)font->metrics.size};
    const struct glyph *glyph = faces_glyph(font->faces, id, flags);
    cr_assert_not_null(glyph, "U+%04X", character);
    return glyph;
}

Test(sans, digits_have_one_width_and_capitals_grow_with_the_size)
{
    int last_height = 0;
    for (int size = 10; size <= 64; size++) {
        vfd_font *font = open_font("builtin-sans", size);
        int width = glyph_of(font, '0', 0)->advance;
        for (uint32_t digit = '0'; digit <= '9'; digit++) {
            cr_expect_eq(glyph_of(font, digit, 0)->advance, width, "%c at %d", digit, size);
            cr_expect_eq(glyph_of(font, digit, GLYPH_GRAY)->advance, width);
        }
        cr_expect_geq(glyph_of(font, '.', 0)->height, 2, "the point at %d", size);
        cr_expect_geq(font->metrics.cap_height, MAX(last_height, size * 2 / 3), "size %d", size);
        last_height = font->metrics.cap_height;
        vfd_font_close(font);
    }
}

Test(sans, the_default_capitals_are_5_mm_high_on_a_gp9002)
{
    vfd_font *font = open_font("builtin-sans", 0);
    cr_expect_geq(font->metrics.cap_height * 0.45, 5);
    vfd_font_close(font);
}

Test(sans, has_latin_greek_and_cyrillic)
{
    static const uint32_t ranges[][2] = {{0x21, 0x7e},   {0xa1, 0x17f},  {0x391, 0x3a1},
                                         {0x3a3, 0x3ce}, {0x400, 0x45f}, {0x1ea0, 0x1ef9}};
    vfd_font *font = open_font("builtin-sans", 16);
    for (size_t i = 0; i < COUNT_OF(ranges); i++) {
        for (uint32_t character = ranges[i][0]; character <= ranges[i][1]; character++)
            cr_expect_gt(glyph_of(font, character, 0)->width, 0, "U+%04X", character);
    }
    vfd_font_close(font);
}

static int count_pieces(const vfd_canvas *canvas)
{
    int pieces = 0;
    bool was_lit = false;
    for (int x = 0; x < canvas->info.width; x++) {
        bool is_lit = false;
        for (int y = 0; y < canvas->info.height; y++)
            is_lit |= canvas_row(canvas, y)[x] != DOT_DARK;
        pieces += is_lit && !was_lit;
        was_lit = is_lit;
    }
    return pieces;
}

static int count_lit_rows(const vfd_canvas *canvas)
{
    int rows = 0;
    for (int y = 0; y < canvas->info.height; y++)
        rows += memchr(canvas_row(canvas, y), DOT_FULL, (size_t)canvas->info.width) != NULL;
    return rows;
}

Test(sans, small_letters_never_touch)
{
    for (int size = 10; size <= 21; size++) {
        vfd_font *font = open_font("builtin-sans", size);
        vfd_canvas *canvas = text_picture(font, "ftrvy480kẫ", 2, 0);
        cr_expect_eq(count_pieces(canvas), 10, "size %d", size);
        canvas_free(canvas);
        vfd_font_close(font);
    }
}

/* Unicode has no Q with a caron, and the font's table of positions is not compiled in. */
Test(sans, a_combining_accent_stands_over_its_capital)
{
    if (!has_shaping)
        cr_skip_test("this build has no shaper");
    vfd_font *font = open_font("builtin-sans", 24);
    vfd_canvas *plain = text_picture(font, "Q", 2, VFD_TEXT_MIDDLE);
    vfd_canvas *marked = text_picture(font, "Q\u030c", 2, VFD_TEXT_MIDDLE);
    cr_expect_eq(count_pieces(marked), 1);
    cr_expect_geq(count_lit_rows(marked), count_lit_rows(plain) + 3);
    canvas_free(plain);
    canvas_free(marked);
    vfd_font_close(font);
}

Test(sans, needs_no_installed_font_for_its_letters_or_the_built_in_symbols)
{
    vfd_font *font = open_font("builtin-sans", 16);
    canvas_free(text_picture(font, "Việt Ωμέγα Жук\n€5 → ✓ ⚠ 🔔", 4, 0));
    cr_expect_null(font->library->installed, "fontconfig was loaded");
    vfd_font_close(font);
}

Test(sans, below_10_dots_it_is_the_narrow_font)
{
    vfd_font *sans = open_font("builtin-sans", 9);
    vfd_font *narrow = open_font("builtin-narrow", 8);
    cr_expect(look_the_same(text_picture(sans, "Small print", 4, 0),
                            text_picture(narrow, "Small print", 4, 0)));
    vfd_font_close(sans);
    vfd_font_close(narrow);
}
