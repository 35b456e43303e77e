/* Gauges, sparklines, and the widgets that hold something else. */
#include "config.h"
#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"

TestSuite(gauge, .fini = finish);
TestSuite(others, .fini = finish);

Test(gauge, shows_its_label_bar_and_reading)
{
    start(cells(20, 0), "[gauge g]\nlabel=CPU\nunit=%");
    expect_rows("CPU              --%", "");
    set("g", " 50,4 % ");
    expect_rows("CPU ██████       50%", "");
    set("g", "1e3");
    expect_rows("CPU ████████ ▲ 1000%", "");
    set("g", "-inf");
    expect_rows("CPU              --%", "");
    set("g", "nan");
    expect_rows("CPU              --%", "");
    expect_refusal("g", "lots", "g: 'lots' is not a number");
}

Test(gauge, takes_two_rows_and_any_range)
{
    start(cells(10, 8), "[gauge g]\nsize=2\nlabel=Oil\nmin=-1\nmax=1\ndecimals=1\nvalue=-0.04");
    expect_rows("Oil    0.0", "████▒");
    set("g.max", "-1");
    expect_rows("Oil  ▲ 0.0", "██████████");
}

Test(gauge, has_a_step_for_each_dot)
{
    for (int columns = 16; columns <= 20; columns += 4) {
        start(cells(columns, 8), formatted("[gauge g]\nbare=on\nmax=%d", 5 * columns));
        for (int value = 0; value <= 5 * columns; value++) {
            cr_assert(vfd_screen_set_number(rig.screen, "g", value, NULL));
            draw_at(0);
            cr_assert_eq(count_lit(vfd_canvas_get_bounds(rig.canvas)), 7 * value);
        }
    }
}

Test(gauge, stands_upright)
{
    start(cells(6, 8), "[gauge g]\nstyle=vertical\nlabel=L\nmax=14\nvalue=9");
    expect_rows("▒L", "█9");
    expect_dots(rig.canvas, 0, 4, ROWS(".....", "#####", "#####"));
}

Test(gauge, holds_its_peak_for_a_time)
{
    start(cells(10, 0), "[gauge g]\nbare=on\npeak=2\nvalue=80");
    draw_at(10 * VFD_SECOND);
    set("g", "20");
    expect_rows("██     |", "");
    cr_assert_eq(rig.next, 12 * VFD_SECOND);
    draw_at(11 * VFD_SECOND);
    set("g", "30");
    expect_rows("███    |", "");
    draw_at(rig.next);
    expect_rows("███", "");
    cr_assert_eq(rig.next, VFD_NEVER);

    vfd_screen_set(rig.screen, "g", "100", NULL);
    set("g", "10");
    expect_rows("█        |", "");
}

Test(gauge, has_a_track_on_a_graphic_module)
{
    start(graphic_canvas(40, 8, 4), "[gauge]\nmax=8\nvalue=3");
    expect_dots(rig.canvas, 0, 0, ROWS("###########-----------------"));
    start(graphic_canvas(40, 8, 2), "[gauge]\nmax=8\nvalue=3");
    expect_dots(rig.canvas, 0, 0,
                ROWS("############################", //
                     "#..........................#", //
                     "#.#########................#"));
}

Test(gauge, is_a_smooth_dial_or_else_a_bar)
{
    const char *dial = "[gauge g]\nstyle=dial\nbare=on\nvalue=50";
    start(graphic_canvas(61, 46, 4), dial);
    cr_assert_eq(count_lit((vfd_rect){30, 8, 1, 22}), 22, "the needle stands up");
    cr_assert_gt(count_lit((vfd_rect){0, 0, 20, 46}), 80, "the band is lit on the left");
    cr_assert_eq(count_lit((vfd_rect){40, 0, 21, 46}), 0);
    cr_assert_not_null(memchr(rig.canvas->dots, 2, 46 * rig.canvas->stride), "no soft edge");
    start(cells(10, 8), dial);
    expect_rows("█████", "");
}

static void add_samples(const char *digits)
{
    for (; *digits; digits++)
        set("s", *digits == '?' ? "nan" : formatted("%c", *digits));
}

Test(others, a_sparkline_shows_its_latest_samples)
{
    start(cells(7, 0), "[sparkline s]");
    add_samples("990?2355");
    expect_rows("^    __", " _ -^");
    start(cells(3, 8), "[sparkline s]\nsize=1\nmin=0\nmax=6");
    add_samples("036");
    expect_dots(rig.canvas, 0, 2,
                ROWS("..........#####", //
                     ".....##########", //
                     ".....##########", //
                     ".....##########", //
                     "###############"));
    start(graphic_canvas(6, 8, 4), "[sparkline s]\nmin=0\nmax=7");
    add_samples("131");
    expect_dots(rig.canvas, 0, 4,
                ROWS("...##.", //
                     "..####", //
                     "###--#", //
                     "------"));
}

Test(others, an_icon_is_a_character_or_fills_its_box)
{
    start(cells(4, 8), "[row r]\n[icon i]\nin=r\nicon=right\n[label]\nin=r\ntext=Go");
    expect_rows("→ Go", "");
    expect_refusal("i", "bel", "did you mean 'bell'");
    start(graphic_canvas(10, 14, 4), "[icon]\nicon=right\nsize=stretch");
    expect_dots(rig.canvas, 0, 4, ROWS("......##..", "......##..", "##########", "##########"));
}

Test(others, an_image_is_scaled_to_its_box)
{
    start(graphic_canvas(127, 64, 4), "[row r]\n[label]\nin=r\n[image i]\nin=r");
    set("i", formatted("%s/tools/sample.png", getenv("VFD_BUILD_DIR")));
    cr_assert_gt(count_lit((vfd_rect){66, 17, 61, 31}), 0);
    int lit = count_lit(vfd_canvas_get_bounds(rig.canvas));
    cr_assert_eq(lit, count_lit((vfd_rect){66, 16, 61, 32}));
    expect_refusal("i", "/nowhere.png", "/nowhere.png: No such file");
    vfd_screen_invalidate(rig.screen, NULL, NULL);
    draw_at(0);
    cr_assert_eq(count_lit(vfd_canvas_get_bounds(rig.canvas)), lit, "a bad file lost the picture");
}

#if HAVE_VTERM
Test(others, a_terminal_pane_takes_lines_and_a_programs_output)
{
    start(cells(10, 0), "[row r]\n[label]\nin=r\ntext=>\nsize=fit\n[terminal t]\nin=r");
    set("t", "one");
    set("t", "two");
    set("t", "three");
    expect_rows("> two", "  three");
    vfd_terminal_write(vfd_screen_get_terminal(rig.screen, "t", NULL), "\033[2J\033[2;8HX", 11);
    draw_at(0);
    expect_rows(">", "         X");
    expect_refusal("t.rows", "9", "before the terminal is first used");
}
#endif

static vfd_time flood(void *calls, vfd_canvas *canvas, vfd_rect box, vfd_time now)
{
    (void)box;
    ++*(int *)calls;
    vfd_canvas_fill_rect(canvas, vfd_canvas_get_bounds(canvas), VFD_LIT);
    return now + 7;
}

Test(others, a_custom_widget_is_clipped_and_drawn_only_when_due)
{
    int calls = 0;
    start(cells(4, 8), "[label l]\ntext=ab\n[custom c]");
    cr_assert(vfd_screen_set_draw(rig.screen, "c", flood, &calls, NULL));
    draw_at(0);
    expect_rows("ab", "████");
    set("l", "cd");
    cr_assert(calls == 1 && rig.next == 7);
    draw_at(7);
    vfd_screen_invalidate(rig.screen, "c", NULL);
    draw_at(8);
    cr_assert_eq(calls, 3);
    cr_assert_not(vfd_screen_set_draw(rig.screen, "l", flood, NULL, &rig.error));
    cr_assert_str_eq(rig.error.message, "'l' is of the kind label, and not custom");
}
