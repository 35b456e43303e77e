/* A canvas without a display, and the bars and figures that a program draws on it. */
#include <criterion/criterion.h>

#include "tests/support/canvases.h"

static vfd_canvas *canvas, *other;

static void finish(void)
{
    vfd_canvas_free(canvas);
    vfd_canvas_free(other);
    canvas = other = NULL;
}

TestSuite(on_canvas, .fini = finish);

static vfd_rect start(const char *model)
{
    finish();
    canvas = vfd_canvas_new(model, NULL);
    other = vfd_canvas_new(model, NULL);
    cr_assert(canvas && other);
    return vfd_canvas_get_bounds(canvas);
}

static int count_lit(vfd_rect area)
{
    int count = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++)
            count += vfd_canvas_get_dot(canvas, x, y) > 0;
    }
    return count;
}

Test(on_canvas, a_new_canvas_draws_as_that_of_a_display)
{
    for (size_t i = 0; vfd_model_at(i); i++) {
        vfd_rect all = start(vfd_model_at(i)->name);
        vfd_display *display = vfd_display_open(vfd_model_at(i)->name, "trace:/dev/null", NULL);
        vfd_canvas *both[] = {canvas, vfd_display_get_canvas(display)};
        for (size_t j = 0; j < COUNT_OF(both); j++) {
            vfd_canvas_draw_text(both[j], all, "€4 Größe ½ Жук", NULL, VFD_TEXT_DIM);
            vfd_canvas_draw_bar(both[j], vfd_canvas_get_cells(canvas, 0, 1, 8, 1), 0.4, 0);
        }
        cr_expect(canvas_equals(both[0], both[1]), "%s", vfd_model_at(i)->name);
        cr_expect_not(canvas_equals(canvas, other));
        vfd_display_close(display);
    }
    vfd_error error;
    cr_expect_null(vfd_canvas_new("m202", &error));
    cr_expect_eq(error.code, VFD_ERROR_ARGUMENT);
}

Test(on_canvas, dots_and_characters_read_back)
{
    vfd_rect all = start("gp9002a03a");
    for (int x = 0; x < 4; x++) {
        vfd_canvas_draw_dot(canvas, x, 1, 80 * x);
        cr_expect_eq(vfd_canvas_get_dot(canvas, x, 1), 85 * x);
    }
    vfd_canvas_draw_bar(canvas, all, 1, VFD_TEXT_BLINK);
    cr_expect_eq(vfd_canvas_get_dot(canvas, 126, 63), 255);
    cr_expect_eq(count_lit((vfd_rect){-2, -2, 140, 70}), 127 * 64);
    cr_expect_eq(vfd_canvas_get_character(canvas, 0, 0), 0);

    all = start("m202sd16la");
    vfd_canvas_draw_text(canvas, all, "a\nbé", NULL, 0);
    cr_expect_eq(vfd_canvas_get_character(canvas, 1, 1), U'é');
    cr_expect_eq(vfd_canvas_get_character(canvas, 1, 0), 0);
    cr_expect_eq(vfd_canvas_get_character(canvas, 20, 0), 0);
    cr_expect_eq(vfd_canvas_get_character(canvas, -20, 1), 0);
    cr_expect_eq(vfd_canvas_get_character(canvas, INT_MAX, INT_MAX), 0);
}

Test(on_canvas, a_bar_replaces_its_box)
{
    vfd_rect all = start("gp9002a03a");
    vfd_canvas_fill_rect(canvas, all, VFD_LIT);
    vfd_canvas_draw_bar(canvas, (vfd_rect){1, 0, 8, 1}, 0.5, 0);
    vfd_canvas_draw_bar(canvas, (vfd_rect){1, 1, 8, 1}, 0.25, VFD_BAR_TRACK | VFD_TEXT_DIM);
    vfd_canvas_draw_bar(canvas, (vfd_rect){1, 2, 8, 1}, NAN, 0);
    vfd_canvas_draw_bar(canvas, (vfd_rect){10, 0, 1, 3}, 0.34, VFD_BAR_UPRIGHT);
    expect_dots(canvas, 0, 0, ROWS("#####....#.#", "#++------#.#", "#........###"));
}

Test(on_canvas, a_bar_takes_whole_cells_and_marks_what_is_out_of_range)
{
    start("m402sd64ab");
    vfd_canvas_draw_bar(canvas, (vfd_rect){-23, 0, 57, 9}, 0.7, 0);
    vfd_canvas_draw_bar(canvas, (vfd_rect){3, 7, 22, 7}, 1.5, 0);
    expect_cells(canvas, ROWS("███", " ███→"));
}

Test(on_canvas, figures_are_those_of_a_big_label)
{
    const char *models[] = {"gp9002a03a", "m202sd16la", "m402sd64ab"};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        vfd_rect all = start(models[i]);
        vfd_screen *screen = vfd_screen_parse(
            other, "[label]\nbig = on\ntext = €4.20\nalign = right\nvalign = top\nsize = 100%",
            NULL);
        cr_assert(screen);
        vfd_screen_draw(screen, 0, 0);
        vfd_screen_free(screen);
        vfd_canvas_fill_rect(canvas, all, VFD_LIT);
        cr_expect_eq(vfd_canvas_draw_figures(canvas, all, "€4.20", NULL, VFD_TEXT_RIGHT), i < 2);
        cr_expect(canvas_equals(canvas, other), "%s", models[i]);
    }
}

Test(on_canvas, figures_are_never_cut)
{
    start("m202sd16la");
    vfd_rect box = vfd_canvas_get_cells(canvas, 0, 0, 3, 2);
    cr_expect_not(vfd_canvas_draw_figures(canvas, box, "1234", NULL, 0));
    expect_cells(canvas, ROWS("###", ""));
}

Test(on_canvas, single_digits_keep_apart_and_a_colon_is_large_too)
{
    start("m202sd16la");
    for (int i = 0; i < 2; i++)
        cr_expect(vfd_canvas_draw_figures(canvas, (vfd_rect){15 * i, 0, 15, 16}, "8", NULL, 0));
    expect_dots(canvas, 0, 1,
                ROWS("..###########....###########..", "..###.....###....###.....###.."));
    start("gp1294ai");
    cr_expect(vfd_canvas_draw_figures(canvas, (vfd_rect){0, 0, 3, 29}, ":", NULL, 0));
    cr_expect_eq(count_lit((vfd_rect){0, 0, 9, 48}), 2 * 3 * 3);
}

Test(on_canvas, any_box_is_safe_and_the_clip_holds)
{
    const int edges[] = {INT_MIN, -7, 0, 20, INT_MAX};
    const char *models[] = {"gp9002a03a", "m202sd16la", "escpos"};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        vfd_rect all = start(models[i]);
        vfd_canvas_set_clip(canvas, (vfd_rect){0, 0, 10, all.height});
        for (int n = 0; n < 5 * 5 * 5 * 5; n++) {
            vfd_rect box = {edges[n % 5], edges[n / 5 % 5], edges[n / 25 % 5], edges[n / 125]};
            vfd_canvas_draw_bar(canvas, box, n % 3, n % 2 ? VFD_BAR_UPRIGHT : VFD_BAR_TRACK);
            vfd_canvas_draw_figures(canvas, box, n % 2 ? "8" : "-1,5", NULL, VFD_TEXT_RIGHT);
        }
        vfd_canvas_clear(canvas);
        cr_expect(canvas_equals(canvas, other), "%s", models[i]);
    }
}
