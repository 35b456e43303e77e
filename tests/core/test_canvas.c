#include <criterion/criterion.h>
#include <limits.h>

#include "tests/support/canvases.h"

Test(canvas, grays_round_to_the_nearest_level)
{
    static const int grays[] = {-5, 42, 43, 127, 128, 212, 213, 999};
    vfd_canvas *canvas = graphic_canvas(8, 1, 4);
    for (int x = 0; x < 8; x++)
        vfd_canvas_draw_dot(canvas, x, 0, grays[x]);
    expect_dots(canvas, 0, 0, ROWS("..--++##"));
    canvas_set_levels(canvas, 2);
    expect_dots(canvas, 0, 0, ROWS("....####"));
    canvas_free(canvas);
}

Test(canvas, drawing_stays_inside_the_clip)
{
    vfd_canvas *canvas = graphic_canvas(6, 4, 4);
    vfd_canvas_set_clip(canvas, (vfd_rect){1, 1, INT_MAX, 2});
    vfd_canvas_fill_rect(canvas, (vfd_rect){-9, -9, INT_MAX, INT_MAX}, VFD_LIT);
    vfd_canvas_fill_rect(canvas, (vfd_rect){INT_MAX, 0, INT_MAX, 4}, 85);
    vfd_canvas_draw_dot(canvas, 0, 0, VFD_LIT);
    vfd_canvas_draw_dot(canvas, INT_MIN, INT_MAX, VFD_LIT);
    expect_dots(canvas, 0, 0,
                ROWS("......", //
                     ".#####", //
                     ".#####", //
                     "......"));
    canvas_free(canvas);
}

Test(canvas, a_fill_of_any_width_lights_exactly_its_dots)
{
    for (int width = 0; width <= 12; width++) {
        vfd_canvas *canvas = graphic_canvas(16, 5, 4);
        vfd_rect area = {2, 1, width, 3};
        canvas_fill(canvas, area, DOT_FULL);
        for (int y = 0; y < 5; y++) {
            for (int x = 0; x < 16; x++)
                cr_expect_eq(canvas_row(canvas, y)[x],
                             rect_contains(area, x, y) ? DOT_FULL : DOT_DARK, "width %d at %d,%d",
                             width, x, y);
        }
        canvas_free(canvas);
    }
}

Test(canvas, only_a_fill_of_the_whole_cell_erases_its_character)
{
    vfd_canvas *canvas = character_canvas(4, 1, 7, 8);
    for (int column = 0; column < 4; column++)
        canvas_put_character(canvas, column, 0, 'a' + column, 0, 0);
    vfd_canvas_fill_rect(canvas, (vfd_rect){3, 0, 14, 7}, VFD_DARK);
    expect_cells(canvas, ROWS("a  d"));
    canvas_free(canvas);
}

Test(canvas, a_character_replaces_the_dots_under_it)
{
    vfd_canvas *canvas = character_canvas(2, 1, 8, 8);
    vfd_canvas_fill_rect(canvas, vfd_canvas_get_bounds(canvas), VFD_LIT);
    canvas_put_character(canvas, 0, 0, 'x', 0, shape_dot(1, 7));
    cr_expect_eq(canvas_cell_shape(canvas, 0, 0), shape_dot(1, 7));
    cr_expect_eq(canvas_cell_shape(canvas, 1, 0), shape_full(8));
    canvas_free(canvas);
}

Test(canvas, clearing_takes_the_cursor_only_from_inside_the_clip)
{
    vfd_canvas *canvas = character_canvas(4, 2, 7, 0);
    vfd_canvas_set_cursor(canvas, 5, 7, VFD_CURSOR_STEADY);
    vfd_canvas_set_clip(canvas, vfd_canvas_get_cells(canvas, 0, 0, 4, 1));
    vfd_canvas_clear(canvas);
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_STEADY);
    vfd_canvas_set_clip(canvas, vfd_canvas_get_bounds(canvas));
    vfd_canvas_clear(canvas);
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_NONE);
    canvas_free(canvas);
}
