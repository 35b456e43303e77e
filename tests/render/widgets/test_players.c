/* The widgets of players and graphs: bars, progress, a timer's pauses and a sparkline's span. */
#include "tests/render/screen/presses.h"
#include "tests/support/scratch.h"

TestSuite(players, .fini = finish);

Test(players, bars_take_a_row_as_people_and_cava_write_it)
{
    start(graphic_canvas(11, 4, 2), "[bars b]\nmax=4");
    static const char *const rows[] = {"1 4 0 2", "1;4;0;2;", " 1.0\t9 ; null;2e0\r\n"};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        set("b", rows[i]);
        expect_dots(rig.canvas, 0, 0,
                    ROWS("...##......", "...##......", "...##....##", "##.##....##"));
        expect_value("b", rows[i]);
    }
    expect_refusal("b", "1 loud 3", "'loud' is not a number");
    char many[2 * 513 + 1] = "";
    for (size_t i = 0; i + 1 < sizeof many; i++)
        many[i] = i % 2 ? ';' : '1';
    expect_refusal("b", many, "limit of 512");
    set("b", many + 2);
    set("b", "");
    cr_expect_eq(count_lit(vfd_canvas_get_bounds(rig.canvas)), 0);
}

Test(players, bars_that_do_not_fit_are_merged_and_keep_their_spikes)
{
    start(graphic_canvas(5, 2, 2), "[bars b]\nmax=2\nvalues=0 2 0 0 0 0 0 0 1");
    expect_dots(rig.canvas, 0, 0, ROWS("#....", "#...#"));
    start(cells(4, 0), "[bars b]\nvalues=100 0 0 0 0 50 0 100");
    expect_rows("█  █", "█ ██");
}

Test(players, a_peak_stays_for_its_time)
{
    start(graphic_canvas(3, 3, 2), "[bars b]\nmax=3\npeak=2\nvalues=3 1");
    draw_at(VFD_SECOND);
    set("b", "1 1");
    expect_dots(rig.canvas, 0, 0, ROWS("#..", "...", "#.#"));
    cr_expect_eq(rig.next, 3 * VFD_SECOND);
    draw_at(rig.next);
    expect_dots(rig.canvas, 0, 0, ROWS("...", "...", "#.#"));
    cr_expect_eq(rig.next, VFD_NEVER);
}

Test(players, progress_moves_while_it_runs_and_stops_at_its_length)
{
    const char *file = "[progress p]\nlength=1:40";
    start(cells(20, 0), file);
    set("p", "20");
    expect_rows("0:20 ██         1:40", "");
    cr_expect_eq(rig.next, VFD_NEVER);
    draw_at(10 * VFD_SECOND);
    set("p.running", "on");
    cr_expect_eq(rig.next, 11 * VFD_SECOND);
    draw_at(40 * VFD_SECOND);
    reload(file);
    expect_rows("0:50 █████      1:40", "");
    set("p.running", "off");
    draw_at(90 * VFD_SECOND);
    expect_value("p", "50");
    set("p.running", "on");
    set("p", "20");
    expect_value("p", "20");
    draw_at(500 * VFD_SECOND);
    expect_rows("1:40 ██████████ 1:40", "");
    cr_expect_eq(rig.next, VFD_NEVER);
}

Test(players, progress_gives_up_its_length_and_then_its_bar)
{
    const char *file = "[progress p]\nlength=100\nposition=100";
    start(cells(8, 0), file);
    expect_rows("1:40 ███", "");
    start(cells(7, 0), file);
    expect_rows("1:40", "");
    start(cells(20, 0), "[progress p]\nrunning=on");
    draw_at(3600 * VFD_SECOND);
    expect_rows("1:00:00", "");
}

Test(players, progress_that_runs_is_not_left_on_the_glass)
{
    start(cells(20, 0), "[progress p]\nlength=100\nrunning=on");
    cr_assert(vfd_screen_stop(rig.screen, NULL, NULL));
    draw_at(0);
    expect_rows("--", "");
}

Test(players, a_timer_pauses)
{
    start(cells(4, 0), "[timer t]\nseconds=10");
    expect_events("page 1");
    draw_at(4 * VFD_SECOND);
    set("t.running", "off");
    cr_expect_eq(rig.next, VFD_NEVER);
    draw_at(60 * VFD_SECOND);
    expect_rows("0:06", "");
    expect_events("");
    set("t.running", "on");
    draw_at(65 * VFD_SECOND);
    expect_rows("0:01", "");
    draw_at(rig.next);
    expect_events("timer t");
}

Test(players, a_timer_that_does_not_fit_takes_a_shorter_form)
{
    static const char *const forms[] = {"110:00:00", "4d 14h", "4d14h", "4d"};
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        start(cells((int)strlen(forms[i]), 0), "[timer t]\nseconds=110:00:00");
        expect_rows(forms[i], "");
    }
}

static void feed(int from, int to, int period, const char *value)
{
    for (int second = from; second < to; second += period) {
        draw_at(second * VFD_SECOND);
        set("s", value);
    }
}

Test(players, a_sparkline_with_a_span_leaves_a_gap_where_no_samples_came)
{
    const char *file = "[sparkline s]\nspan=128\nmin=0\nmax=5";
    start(cells(16, 0), file);
    feed(0, 32, 1, "0");
    feed(64, 128, 2, "5");
    expect_rows("        ^^^^^^^^", "____");
    cr_expect_eq(rig.next, 128 * VFD_SECOND);
    reload(file);
    draw_at(144 * VFD_SECOND);
    expect_rows("     ^^^^^^^^", "_");
    draw_at(1000 * VFD_SECOND);
    expect_rows("", "");
    cr_expect_eq(rig.next, VFD_NEVER);
}

Test(players, slow_samples_are_joined_also_while_another_page_shows)
{
    start(cells(16, 0), "[page]\nseconds=0\n[page b]\nseconds=0\n[sparkline s]\nspan=128\nmin=0");
    feed(0, 41, 20, "5");
    feed(80, 121, 20, "5");
    set("page", "b");
    expect_rows("^^^^^^    ^^^^^^", "");
}

Test(players, bars_do_not_take_a_row_with_commas_for_one_number)
{
    start(cells(16, 0), "[bars b]");
    expect_refusal("b", "10,50,100", "spaces or semicolons");
    set("b", "1,5 20");
}
