/* Labels, tickers and clocks. */
#include "tests/render/screen/rig.h"

#define STEP (200 * VFD_MILLISECOND)

TestSuite(label, .fini = finish);
TestSuite(ticker, .fini = finish);
TestSuite(clocks, .fini = finish);

Test(label, aligns_wraps_and_marks_what_is_cut)
{
    start(cells(10, 0), "[label a]\ntext=Hi\nalign=right\n[label b]\ntext=Far too long for it");
    expect_rows("        Hi", "Far too l…");
    cr_assert_eq(rig.next, VFD_NEVER);
    set("b.overflow", "cut");
    set("a.align", "centre");
    expect_rows("    Hi", "Far too lo");
    start(cells(10, 0), "[label]\ntext=Far too long for it\nwrap=on");
    expect_rows("Far too", "long for…");
}

Test(label, has_looks)
{
    start(cells(4, 8), "[label]\ntext=a\nblink=on\ndim=yes\nreverse=1");
    cr_assert_eq(rig.canvas->cells[0].looks, VFD_TEXT_BLINK | VFD_TEXT_DIM | VFD_TEXT_REVERSE);
    start(graphic_canvas(9, 10, 4), "[label]\ntext=T\nreverse=on");
    expect_dots(rig.canvas, 0, 0,
                ROWS("#########", //
                     "#.....###", //
                     "###.#####", //
                     "###.#####"));
}

Test(label, scrolls_only_while_it_is_too_long)
{
    start(cells(6, 0), "[label a]\ntext=abcdefgh\noverflow=scroll");
    expect_rows("abcdef", "");
    cr_assert_eq(rig.next, VFD_SECOND + STEP);
    draw_at(VFD_SECOND + 2 * STEP);
    expect_rows("cdefgh", "");
    draw_at(rig.next);
    cr_assert_eq(rig.now, 2 * VFD_SECOND + 3 * STEP);
    expect_rows("bcdefg", "");
    set("a", "short");
    expect_rows("short", "");
    cr_assert_eq(rig.next, VFD_NEVER);
}

Test(ticker, moves_by_the_clock_and_not_by_the_frame)
{
    start(cells(6, 0), "[ticker t]\ntext=abcdefgh\ngap=2");
    expect_rows("abcdef", "");
    draw_at(STEP - 1);
    expect_rows("abcdef", "");
    cr_assert_eq(rig.next, STEP);
    draw_at(5 * STEP);
    expect_rows("fgh  a", "");
    draw_at(1000001 * STEP + 5);
    expect_rows("bcdefg", "");
    cr_assert_eq(rig.next, 1000002 * STEP);
}

Test(ticker, pauses_at_the_start_of_each_lap)
{
    start(cells(4, 0), "[ticker]\ntext=abcd\ngap=1\npause=1");
    for (int lap = 0; lap < 3; lap++) {
        expect_rows("abcd", "");
        cr_assert_eq(rig.next, rig.now + VFD_SECOND + STEP);
        for (int step = 0; step < 5; step++)
            draw_at(rig.next);
    }
}

Test(ticker, a_short_text_bounces_inside_its_box)
{
    static const char *const rows[] = {"ab", " ab", "  ab", " ab", "ab", " ab"};
    start(cells(4, 0), "[ticker]\ntext=ab\nmode=bounce");
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++, draw_at(rig.next))
        expect_rows(rows[i], "");
}

Test(ticker, new_text_follows_what_is_on_the_glass)
{
    start(cells(6, 0), "[ticker t]\ntext=abcdefghij\ngap=1");
    draw_at(STEP + 7);
    set("t", "XYZ");
    expect_rows("bcdefg", "");
    cr_assert_eq(rig.next, 2 * STEP);
    draw_at(4 * STEP);
    expect_rows("efg XY", "");
    set("t", "");
    draw_at(7 * STEP);
    expect_rows(" XY", "");
    draw_at(20 * STEP);
    expect_rows("", "");
    cr_assert_eq(rig.next, VFD_NEVER);
}

Test(ticker, an_edit_goes_on_from_the_same_place)
{
    start(cells(6, 0), "[ticker t]\ntext=Gold now at 100");
    draw_at(4 * STEP);
    set("t", "Gold now at 99.5");
    expect_rows(" now a", "");
    draw_at(10 * STEP);
    expect_rows("t 99.5", "");
}

Test(ticker, moves_a_dot_at_a_time_on_a_graphic_module)
{
    start(graphic_canvas(40, 8, 4), "[ticker t]\ntext=Smooth as silk");
    vfd_canvas *before = graphic_canvas(40, 8, 4);
    for (int step = 0; step < 300; step++) {
        canvas_copy(before, rig.canvas);
        if (step % 70 == 9)
            set("t", step % 140 == 9 ? "Other" : "Smooth as silk");
        draw_at(rig.next);
        for (int y = 0; y < 8; y++)
            cr_assert_arr_eq(canvas_row(rig.canvas, y), canvas_row(before, y) + 1, 39, "step %d",
                             step);
    }
    cr_assert_gt(count_lit(vfd_canvas_get_bounds(before)), 0);
    canvas_free(before);
}

Test(clocks, ticks_on_the_second_or_on_the_minute)
{
    start(cells(10, 0), "[clock c]");
    expect_rows(" 23:58:30", "");
    draw_at(1300000);
    expect_rows(" 23:58:31", "");
    cr_assert_eq(rig.next, 2 * VFD_SECOND);
    set("c", "%a %H:%M");
    expect_rows("Mon 23:58", "");
    cr_assert_eq(rig.next, 30 * VFD_SECOND);
    expect_refusal("c", "%9999Y", "more than 511 bytes");
}

Test(clocks, follows_daylight_saving_and_a_set_clock)
{
    setenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3", 1);
    start(cells(10, 0), "[clock]\nformat=%H:%M %Z\nalign=left");
    rig.wall_offset = 1774745970 * VFD_SECOND; /* 2026-03-29T00:59:30Z */
    draw_at(0);
    expect_rows("01:59 CET", "");
    draw_at(rig.next);
    expect_rows("03:00 CEST", "");
    rig.wall_offset -= 3600 * VFD_SECOND;
    draw_at(rig.now + 1);
    expect_rows("01:00 CET", "");
}

Test(clocks, is_big_where_there_are_user_glyphs)
{
    start(cells(20, 8), "[clock]\nstyle=big");
    expect_rows(" ▒▒█ ▒▒█·█▒▒ █▒█", " █▒▒ ▒▒█·▒▒█ █▒█:30");
    start(cells(16, 8), "[clock]\nstyle=analog");
    expect_rows("▒▒█ ▒▒█·█▒▒ █▒█3", "█▒▒ ▒▒█·▒▒█ █▒█0");
    start(cells(10, 0), "[clock]\nstyle=big");
    expect_rows(" 23:58:30", "");
}

Test(clocks, is_in_segments_on_a_graphic_module)
{
    start(graphic_canvas(20, 14, 2), "[clock]\nformat=%H");
    expect_dots(rig.canvas, 0, 0,
                ROWS("..######....######..", //
                     "..#######...#######.", //
                     ".......##........##.", //
                     ".......##........##.", //
                     ".......##........##.", //
                     ".......##........##.", //
                     "..#######...#######.", //
                     ".#######....#######.", //
                     ".##..............##.", //
                     ".##..............##.", //
                     ".##..............##.", //
                     ".##..............##.", //
                     ".#######....#######.", //
                     "..######....######.."));
}

Test(clocks, has_hands_that_point_at_the_time)
{
    start(graphic_canvas(63, 63, 4), "[clock]\nstyle=analog\nformat=%H:%M");
    rig.wall_offset = (9 * 3600 + 0) * VFD_SECOND;
    draw_at(0);
    cr_assert_eq(count_lit((vfd_rect){18, 31, 13, 1}), 13, "the hour hand");
    cr_assert_eq(count_lit((vfd_rect){31, 10, 1, 21}), 21, "the minute hand");
    cr_assert_eq(count_lit((vfd_rect){35, 20, 15, 30}), 0);
}
