#include <criterion/criterion.h>
#include <limits.h>

#include "core/canvas.h"
#include "render/text/run.h"
#include "render/text/text.h"
#include "tests/support/canvases.h"
#include "tests/support/random.h"

Test(pen, a_position_means_the_cell_that_holds_it)
{
    vfd_canvas *canvas = character_canvas(4, 2, 7, 8);
    struct pen pen = pen_for(canvas, NULL, 0);
    cr_expect_eq(pen_draw(canvas, &pen, 9, 13, 'a'), 5);
    pen_draw(canvas, &pen, -1, 0, 'd');
    pen_draw(canvas, &pen, 10, -1, 'b');
    pen_draw(canvas, &pen, INT_MAX, INT_MIN, 'c');
    expect_cells(canvas, ROWS("", " a"));
    canvas_free(canvas);
}

static void stamp_plainly(vfd_canvas *canvas, int x, int y, tile dots, int scale, uint8_t ink)
{
    for (int row = 0; row < TILE_HEIGHT * scale; row++) {
        for (int column = 0; column < TILE_WIDTH * scale; column++) {
            if (tile_is_lit(dots, column / scale, row / scale) &&
                rect_contains(canvas->clip, x + column, y + row))
                canvas_edit_row(canvas, y + row)[x + column] = ink;
        }
    }
}

Test(pen, tiles_are_stamped_as_a_plain_loop_would)
{
    struct random random = {1};
    vfd_canvas *fast = graphic_canvas(31, 20, 4);
    vfd_canvas *plain = graphic_canvas(31, 20, 4);
    for (int round = 0; round < 20000; round++) {
        vfd_rect clip = {random_between(&random, -9, 9), random_between(&random, -9, 9),
                         random_below(&random, 50), random_below(&random, 40)};
        vfd_canvas_set_clip(fast, clip);
        vfd_canvas_set_clip(plain, clip);
        tile dots = 0;
        for (int row = 0; row < TILE_HEIGHT; row++)
            dots = dots << 8 |
                   (random_one_in(&random, 2) ? (tile)random_below(&random, 64) : dots & 63);
        int x = random_between(&random, -10, 35);
        int y = random_between(&random, -10, 24);
        int scale = random_one_in(&random, 3) ? random_between(&random, 2, 3) : 1;
        uint8_t ink = (uint8_t)random_below(&random, 8);
        stamp_tile(fast, x, y, dots, scale, ink);
        stamp_plainly(plain, x, y, dots, scale, ink);
        cr_assert(canvas_equals(fast, plain), "round %d", round);
    }
    canvas_free(fast);
    canvas_free(plain);
}
