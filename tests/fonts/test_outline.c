/* These test what must hold of any hinting, since the exact dots vary with FreeType's version. */
#include <criterion/criterion.h>
#include <string.h>

#include "config.h"
#include "render/text/text.h"
#include "tests/fonts/fonts.h"
#include "tests/support/canvases.h"

TestSuite(outline, .init = install_only_scratch_fonts);

/* A bit for each value of dot that the text leaves on a canvas. */
static unsigned dots_used(const char *text, int size, int levels, unsigned style)
{
    vfd_font *font = open_font(DEJAVU_SANS, size);
    vfd_canvas *canvas = graphic_canvas(127, 64, levels);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), text, font, style);
    unsigned used = 0;
    for (int i = 0; i < canvas->stride * 64; i++)
        used |= 1U << canvas->dots[i];
    canvas_free(canvas);
    vfd_font_close(font);
    return used;
}

Test(outline, only_larger_text_on_four_levels_is_anti_aliased)
{
    cr_expect_eq(dots_used("Sow", 17, 4, 0), 0x0f);
    cr_expect_eq(dots_used("Sow", 13, 4, 0), 0x0b);
    cr_expect_eq(dots_used("Sow", 12, 4, 0), 0x09);
    cr_expect_eq(dots_used("Sow", 24, 2, 0), 0x09);
    cr_expect_eq(dots_used("Sow", 24, 4, VFD_TEXT_DIM), 0x03);
}

Test(outline, soft_edges_blink_with_the_rest)
{
    cr_expect_eq(dots_used("Sow", 24, 4, VFD_TEXT_BLINK), 0xe1);
    cr_expect_eq(dots_used("Sow", 24, 4, VFD_TEXT_BLINK | VFD_TEXT_REVERSE), 0xe1);
}

Test(outline, straight_stems_are_crisp_at_every_size)
{
    for (int size = 8; size <= 24; size++)
        cr_expect_eq(dots_used("HELTIil", size, 4, 0), 0x09, "size %d", size);
}

Test(outline, thin_strokes_have_full_light_in_gray)
{
    for (int size = 13; size <= 16; size++) {
        vfd_font *font = open_font(DEJAVU_SANS, size);
        vfd_canvas *gray = text_picture(font, "Sow vex 2/7", 4, 0);
        vfd_canvas *mono = text_picture(font, "Sow vex 2/7", 2, 0);
        int dim = 0;
        for (int i = 0; i < gray->stride * 64; i++)
            dim += mono->dots[i] == DOT_FULL && gray->dots[i] != DOT_FULL;
        cr_expect_eq(dim, 0, "size %d has %d dim dots in its strokes", size, dim);
        cr_expect_not(look_the_same(gray, mono), "size %d has no soft edges", size);
        vfd_font_close(font);
    }
}

#if HAVE_SHAPING
static vfd_canvas *drawn_in(const char *language, const char *text)
{
    vfd_font *font = open_font(DEJAVU_SANS, 24);
    vfd_canvas *canvas = graphic_canvas(128, 64, 4);
    struct pen pen = pen_for(canvas, font, 0);
    pen.language = language;
    text_draw(canvas, vfd_canvas_get_bounds(canvas), text, pen, 0);
    vfd_font_close(font);
    return canvas;
}

Test(outline, serbian_gets_its_own_forms)
{
    cr_expect(look_the_same(drawn_in("ru", "б"), drawn_in(NULL, "б")));
    cr_expect_not(look_the_same(drawn_in("sr", "б"), drawn_in("ru", "б")));
    cr_expect(look_the_same(drawn_in("sr_RS", "б"), drawn_in("sr", "б")));
    cr_expect(look_the_same(drawn_in("sr", "ж"), drawn_in("ru", "ж")));
}
#endif

Test(outline, pairs_are_kerned_when_measured_and_when_drawn)
{
    vfd_font *font = open_font(DEJAVU_SANS, 24);
    vfd_canvas *whole = graphic_canvas(64, 32, 4);
    vfd_canvas *by_pen = graphic_canvas(64, 32, 4);
    vfd_rect box = vfd_canvas_get_bounds(whole);
    struct pen pen = pen_for(by_pen, font, 0);
    int kerning = faces_kerning(font->faces, 'T', 'o', 24);
    cr_expect_lt(kerning, 0);

    int x = pen_draw(by_pen, &pen, 0, 0, 'T') + kerning;
    x += pen_draw(by_pen, &pen, x, 0, 'o');
    vfd_canvas_draw_text(whole, box, "To", font, 0);
    cr_expect(canvas_equals(whole, by_pen));
    cr_expect_eq(vfd_canvas_measure_text(whole, box, "To", font, 0).width, x);
    canvas_free(whole);
    canvas_free(by_pen);
    vfd_font_close(font);
}

Test(outline, capitals_are_centred_even_in_a_box_lower_than_the_line)
{
    for (int size = 8; size <= 24; size++) {
        vfd_font *font = open_font(DEJAVU_SANS, size);
        vfd_canvas *canvas = graphic_canvas(32, 32, 4);
        int height = pen_for(canvas, font, 0).cap_height + 2;
        vfd_canvas_draw_text(canvas, (vfd_rect){0, 0, 32, height}, "H", font, VFD_TEXT_MIDDLE);
        for (int y = 0; y < height; y++) {
            bool is_lit = memchr(canvas_row(canvas, y), DOT_FULL, 32) != NULL;
            cr_expect_eq(is_lit, y > 0 && y < height - 1, "size %d, row %d", size, y);
        }
        canvas_free(canvas);
        vfd_font_close(font);
    }
}

Test(outline, a_letter_is_fitted_to_a_cell)
{
    vfd_font *font = open_font(DEJAVU_SANS, 40);
    vfd_canvas *canvas = character_canvas(2, 1, 7, 8);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), "Hᕼ", font, 0);
    cr_expect_eq(canvas_cell_shape(canvas, 0, 0), 0, "the sinks have this one");
    cr_expect(canvas_cell(canvas, 1, 0)->has_own_shape);
    expect_dots(canvas, 5, 0,
                ROWS("#...#", //
                     "#...#", //
                     "#...#", //
                     "#####", //
                     "#...#", //
                     "#...#", //
                     "#...#"));
    canvas_free(canvas);
    vfd_font_close(font);
}

Test(outline, box_drawing_joins_on_a_grid)
{
    vfd_font *font = open_font(DEJAVU_MONO, 14);
    vfd_canvas *canvas = graphic_canvas(127, 64, 4);
    struct grid grid = grid_in(canvas, vfd_canvas_get_bounds(canvas), font);
    cr_expect_eq(grid.cell_width, 8);
    for (int i = 0; i < 4; i++)
        grid_put(canvas, &grid, i % 2, i / 2, 1, U'┼', font, 0);
    int middle = (grid.cell_height - 8) / 2 + 3;
    expect_dots(canvas, 0, middle, ROWS("################."));
    for (int y = middle + 1; y < middle + grid.cell_height; y++)
        expect_dots(canvas, 0, y, ROWS("...#.......#....."));
    canvas_free(canvas);
    vfd_font_close(font);
}
