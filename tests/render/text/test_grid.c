#include <criterion/criterion.h>
#include <limits.h>

#include "render/text/text.h"
#include "tests/render/text/rects.h"
#include "tests/support/canvases.h"

Test(grid, the_builtin_font_gives_21_by_8)
{
    vfd_canvas *canvas = graphic_canvas(127, 64, 4);
    struct grid grid = grid_in(canvas, (vfd_rect){-5, -5, INT_MAX, INT_MAX}, NULL);
    cr_expect(grid.columns == 21 && grid.rows == 8);
    expect_rect(grid.area, 0, 0, 126, 64);
    expect_rect(grid_cell(&grid, 2, 1), 12, 8, 6, 8);
    cr_expect_eq(grid_in(canvas, (vfd_rect){200, 0, 50, 50}, NULL).columns, 0);
    canvas_free(canvas);
}

Test(grid, a_character_keeps_to_its_span_of_cells)
{
    vfd_canvas *canvas = character_canvas(9, 1, 7, 8);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), ".........", NULL, 0);
    struct grid grid = grid_in(canvas, (vfd_rect){1, 0, 43, 7}, NULL);
    expect_rect(grid.area, 5, 0, 35, 7);
    grid_put(canvas, &grid, 0, 0, 2, U'ガ', NULL, 0);
    grid_put(canvas, &grid, 2, 0, 2, U'Ａ', NULL, VFD_TEXT_REVERSE);
    grid_put(canvas, &grid, 4, 0, 1, U'ガ', NULL, 0);
    grid_put(canvas, &grid, 6, 0, 2, U'ガ', NULL, 0);
    grid_put(canvas, &grid, 7, 0, 1, 'x', NULL, 0);
    expect_cells(canvas, ROWS(".ｶﾞA ｶ.ｶ."));
    cr_expect_eq(canvas_cell(canvas, 4, 0)->looks, VFD_TEXT_REVERSE);
    canvas_free(canvas);
}

Test(grid, a_character_replaces_the_dots_of_its_cells)
{
    vfd_canvas *canvas = graphic_canvas(25, 9, 4);
    vfd_canvas_fill_rect(canvas, vfd_canvas_get_bounds(canvas), 85);
    struct grid grid = grid_in(canvas, vfd_canvas_get_bounds(canvas), NULL);
    grid_put(canvas, &grid, 0, 0, 1, 'T', NULL, VFD_TEXT_UNDERLINE);
    grid_put(canvas, &grid, 1, 0, 1, ' ', NULL, VFD_TEXT_REVERSE);
    grid_put(canvas, &grid, 2, 0, 2, U'Ｔ', NULL, 0);
    expect_dots(canvas, 0, 0,
                ROWS("#####.######...#####....-", //
                     "..#...######.....#......-", //
                     "..#...######.....#......-", //
                     "..#...######.....#......-", //
                     "..#...######.....#......-", //
                     "..#...######.....#......-", //
                     "..#...######.....#......-", //
                     "############............-", //
                     "-------------------------"));
    canvas_free(canvas);
}
