#include <criterion/criterion.h>
#include <limits.h>
#include <math.h>

#include "tests/support/canvases.h"
#include "tests/support/random.h"
#include "util/base.h"

static vfd_canvas *canvas;

static void start(int width, int height, int levels)
{
    canvas_free(canvas);
    canvas = graphic_canvas(width, height, levels);
}

static void finish(void)
{
    canvas_free(canvas);
}

TestSuite(shapes, .fini = finish);

Test(shapes, a_rectangle_shows_only_its_own_edges)
{
    start(9, 4, 4);
    vfd_canvas_draw_rect(canvas, (vfd_rect){0, 0, 4, 4}, VFD_LIT);
    vfd_canvas_draw_rect(canvas, (vfd_rect){5, 1, INT_MAX, INT_MAX}, 85);
    vfd_canvas_draw_rect(canvas, (vfd_rect){7, 3, 0, 1}, VFD_LIT);
    expect_dots(canvas, 0, 0,
                ROWS("####.....", //
                     "#..#.----", //
                     "#..#.-...", //
                     "####.-..."));
}

Test(shapes, a_bitmap_is_clipped_and_rounded_like_any_gray)
{
    uint8_t grays[2][260];
    for (int i = 0; i < 260; i++)
        grays[1][i] = (uint8_t)(i - 2);
    for (int levels = 2; levels <= 4; levels += 2) {
        start(256, 1, levels);
        vfd_canvas_fill_rect(canvas, vfd_canvas_get_bounds(canvas), VFD_LIT);
        vfd_canvas_draw_bitmap(canvas, (vfd_rect){-2, -1, 259, 2}, (uint8_t *)grays, 260);
        for (int gray = 0; gray < 256; gray++)
            cr_expect_eq(canvas_row(canvas, 0)[gray], canvas_dot_for(canvas, gray));
    }
}

Test(shapes, lines_along_whole_dots_are_crisp)
{
    start(11, 5, 4);
    vfd_canvas_draw_line(canvas, 3, 0, 0, 0, 1, VFD_LIT);
    vfd_canvas_draw_line(canvas, 0, 2, 3, 2, 2, VFD_LIT);
    vfd_canvas_draw_line(canvas, 6, 1, 6 + 2 * sin(M_PI), 3, 3, 170);
    vfd_canvas_draw_line(canvas, 9, 4, 9, 4, 0.2, VFD_LIT);
    expect_dots(canvas, 0, 0,
                ROWS("####.......", //
                     ".....+++...", //
                     "####.+++...", //
                     "####.+++...", //
                     ".........#."));
}

Test(shapes, a_slanting_line_shares_its_light_or_takes_one_dot_a_step)
{
    start(8, 3, 4);
    vfd_canvas_draw_line(canvas, 0, 0, 6, 2, 1, VFD_LIT);
    expect_dots(canvas, 0, 0,
                ROWS("#+-.....", //
                     ".-+#+-..", //
                     "....-+#."));
    start(8, 3, 2);
    vfd_canvas_draw_line(canvas, 6, 2, 0, 0, 1, VFD_LIT);
    expect_dots(canvas, 0, 0,
                ROWS("##......", //
                     "..###...", //
                     ".....##."));
}

Test(shapes, soft_edges_blend_with_what_is_there)
{
    start(8, 3, 4);
    vfd_canvas_fill_rect(canvas, vfd_canvas_get_bounds(canvas), VFD_LIT);
    vfd_canvas_draw_line(canvas, 0, 0, 6, 2, 1, VFD_DARK);
    expect_dots(canvas, 0, 0,
                ROWS(".-+#####", //
                     "#+-.-+##", //
                     "####+-.#"));
}

Test(shapes, huge_shapes_still_cross_the_canvas_where_they_should)
{
    start(5, 3, 2);
    vfd_canvas_draw_line(canvas, 1e308, 1e308, 0, 0, 1, VFD_LIT);
    vfd_canvas_draw_circle(canvas, 1e9 + 4, 1, 1e9, 1, VFD_LIT);
    expect_dots(canvas, 0, 0,
                ROWS("#...#", //
                     ".#..#", //
                     "..#.#"));
    vfd_canvas_fill_circle(canvas, 0, 0, 1e300, VFD_LIT);
    expect_dots(canvas, 0, 0,
                ROWS("#####", //
                     "#####", //
                     "#####"));
}

Test(shapes, what_is_not_a_shape_draws_nothing)
{
    start(3, 1, 4);
    vfd_canvas_draw_line(canvas, 0, 0, NAN, 0, 1, VFD_LIT);
    vfd_canvas_draw_line(canvas, 0, 0, 2, 0, 0, VFD_LIT);
    vfd_canvas_draw_circle(canvas, 0, 0, 1, INFINITY, VFD_LIT);
    vfd_canvas_fill_circle(canvas, 0, 0, -0.1, VFD_LIT);
    vfd_canvas_draw_arc(canvas, 0, 0, 1, 90, 90, 1, VFD_LIT);
    expect_dots(canvas, 0, 0, ROWS("..."));
}

Test(shapes, a_disc_fills_the_circle_of_its_radius)
{
    start(15, 7, 2);
    vfd_canvas_draw_circle(canvas, 3, 3, 3, 1, VFD_LIT);
    vfd_canvas_fill_circle(canvas, 11, 3, 3, VFD_LIT);
    expect_dots(canvas, 0, 0,
                ROWS("..###.....###..", //
                     ".#...#...#####.", //
                     "#.....#.#######", //
                     "#.....#.#######", //
                     "#.....#.#######", //
                     ".#...#...#####.", //
                     "..###.....###.."));
}

Test(shapes, arcs_run_clockwise_from_twelve)
{
    start(15, 7, 2);
    vfd_canvas_draw_arc(canvas, 3, 3, 3, 0, 90, 1, VFD_LIT);
    vfd_canvas_draw_arc(canvas, 11, 3, 3, 180, 90, 1, VFD_LIT);
    expect_dots(canvas, 0, 0,
                ROWS("...##.....###..", //
                     ".....#...#...#.", //
                     "......#.#.....#", //
                     "......#.#.....#", //
                     "........#......", //
                     ".........#.....", //
                     "..........##..."));
}

static int lit_around(int x, int y)
{
    int count = 0;
    for (int i = 0; i < 9; i++)
        count += i != 4 && canvas_row(canvas, y + i / 3 - 1)[x + i % 3 - 1];
    return count;
}

Test(shapes, a_mono_circle_has_no_gap_and_is_one_dot_thick)
{
    struct random random = {2};
    for (int round = 0; round < 2000; round++) {
        double radius = random_between(&random, 12, 116) / 4.0;
        double cx = 31 + random_below(&random, 8) / 8.0;
        double cy = 31 + random_below(&random, 8) / 8.0;
        start(64, 64, 2);
        vfd_canvas_draw_circle(canvas, cx, cy, radius, 1, VFD_LIT);
        int lit = 0;
        int ends = 0;
        int crowded = 0; /* a square corner on a diagonal crowds the two dots beside it */
        for (int i = 0; i < 64 * 64; i++) {
            lit += canvas->dots[i] != 0;
            ends += canvas->dots[i] && lit_around(i % 64, i / 64) < 2;
            crowded += canvas->dots[i] && lit_around(i % 64, i / 64) > 2;
        }
        cr_assert(lit > 4 * radius && ends == 0 && crowded <= 8, "radius %g at %g,%g", radius, cx,
                  cy);
    }
}

static double random_place(struct random *random)
{
    return random_between(random, -500, 3500) / 100.0 + 0.003;
}

/* Whether every dot is within rounding of the coverage, which is found without any shortcut. */
static bool matches(double cover(const double *shape, double x, double y), const double *shape)
{
    for (int y = 0; y < canvas->info.height; y++) {
        for (int x = 0; x < canvas->info.width; x++) {
            if (fabs(canvas_row(canvas, y)[x] - 3 * cover(shape, x, y)) > 0.501)
                return false;
        }
    }
    return true;
}

static double unit(double value)
{
    return CLAMP(value, 0, 1);
}

static double line_cover(const double *line, double x, double y)
{
    double angle = atan2(line[3] - line[1], line[2] - line[0]);
    double length = hypot(line[3] - line[1], line[2] - line[0]);
    double ahead = (x - line[0]) * cos(angle) + (y - line[1]) * sin(angle);
    double aside = (y - line[1]) * cos(angle) - (x - line[0]) * sin(angle);
    return unit(line[4] / 2 + 0.5 - fabs(aside)) * unit(1 + fmin(ahead, length - ahead));
}

Test(shapes, a_line_skips_no_dot_that_it_covers)
{
    struct random random = {3};
    for (int round = 0; round < 1000; round++) {
        double line[5] = {[4] = random_between(&random, 10, 80) / 10.0};
        for (int i = 0; i < 4; i++)
            line[i] = random_place(&random);
        if (random_one_in(&random, 8))
            line[3] = line[1];
        start(31, 30, 4);
        vfd_canvas_draw_line(canvas, line[0], line[1], line[2], line[3], line[4], VFD_LIT);
        cr_assert(matches(line_cover, line), "round %d", round);
    }
}

static double arc_cover(const double *arc, double x, double y)
{
    double distance = hypot(x - arc[0], y - arc[1]);
    double angle = atan2(x - arc[0], arc[1] - y) * 180 / M_PI;
    double outside = fabs(remainder(angle - arc[3] - arc[4] / 2, 360)) - arc[4] / 2;
    double past_end = outside <= 0 ? 0 : distance * sin(fmin(outside, 90) * M_PI / 180);
    return unit(arc[5] / 2 + 0.5 - fabs(distance - arc[2])) * unit(1 - past_end);
}

Test(shapes, an_arc_skips_no_dot_that_it_covers)
{
    struct random random = {4};
    for (int round = 0; round < 1000; round++) {
        double arc[6];
        arc[0] = random_place(&random);
        arc[1] = random_place(&random);
        arc[2] = random_between(&random, 50, 250) / 10.0;
        arc[3] = random_between(&random, -720, 720);
        arc[4] = random_between(&random, 1, 400);
        arc[5] = random_between(&random, 10, 60) / 10.0;
        start(31, 30, 4);
        vfd_canvas_draw_arc(canvas, arc[0], arc[1], arc[2], arc[3], arc[3] + arc[4], arc[5],
                            VFD_LIT);
        cr_assert(matches(arc_cover, arc), "round %d", round);
    }
}
