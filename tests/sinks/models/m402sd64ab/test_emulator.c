#include "tests/sinks/models/script.h"

static void start(void)
{
    power_up(&model_m402sd64ab);
}

TestSuite(m402sd64ab, .init = start, .fini = power_down);

Test(m402sd64ab, text_runs_on_to_the_second_row)
{
    play("'TL' 10 26 'abc' 7f");
    expect_rows("TL                                    ab", "c█");
    expect_cursor(VFD_CURSOR_STEADY, 2, 1);
    expect_glass(0, 5,
                 ROWS("..#..#....", //
                      "..#..#####"));
    expect_glass(5, 13, ROWS("#####."));
    cr_expect_eq(look()->cells[1][1].code, 0x7f);
}

Test(m402sd64ab, the_80th_cell_scrolls_from_power_on)
{
    play("'gone' 10 4e 'yz' '!'");
    expect_rows("                                      yz", "!");
}

Test(m402sd64ab, dc1_fills_the_screen)
{
    play("11 'top' 10 4f 'z' 14 04 40 13 12 11 10 00 'T'");
    expect_rows("Top", "                                       z");
}

Test(m402sd64ab, back_space_erases_and_wraps)
{
    play("'abc' 08");
    expect_rows("ab", "");
    play("10 27 'x' 08");
    expect_rows("ab", "");
    expect_cursor(VFD_CURSOR_STEADY, 39, 0);
    play("0d 08");
    expect_cursor(VFD_CURSOR_STEADY, 39, 1);
}

Test(m402sd64ab, tab_wraps_in_dc1_and_scrolls_in_dc2)
{
    play("11 'a' 10 27 09 'b' 10 4f 09 09 'c'");
    expect_rows("ac", "b");
    play("12 10 4f 09");
    expect_rows("b", "");
    expect_cursor(VFD_CURSOR_STEADY, 0, 1);
}

Test(m402sd64ab, line_feed_keeps_the_column_and_carriage_return_the_row)
{
    play("'a' 0a 'b' 0a 'c' 0d 'd'");
    expect_rows(" b", "d c");
    play("11 0a 'e'");
    expect_rows(" e", "d c");
}

Test(m402sd64ab, the_cursor_hides)
{
    play("'ab' 14");
    expect_cursor(VFD_CURSOR_NONE, 0, 0);
    play("13");
    expect_cursor(VFD_CURSOR_STEADY, 2, 0);
}

Test(m402sd64ab, four_dimming_levels)
{
    play("04 20");
    cr_expect_eq(look()->brightness, 200);
    play("04 40");
    cr_expect_eq(look()->brightness, 400);
    play("04 60");
    cr_expect_eq(look()->brightness, 600);
    play("04 ff");
    cr_expect_eq(look()->brightness, 1000);
}

Test(m402sd64ab, reset_clears_and_restores_the_modes)
{
    play("11 14 'text' 1f W10000 04 ff");
    expect_rows("", "");
    expect_cursor(VFD_CURSOR_STEADY, 0, 0);
    play("0a 'a' 0a");
    expect_rows("a", "");
}

Test(m402sd64ab, reset_needs_a_pause_and_the_brightness)
{
    play_wrong("1f W9999 'a'", "61H: lost within 10 ms of RST");
    play_wrong("'b'", "62H: DIM (04H) must be sent again after RST");
    expect_rows("b", "");
}

Test(m402sd64ab, the_cursor_is_open_after_the_80th_cell_in_dc1)
{
    play("11 14");
    play_wrong("10 4f 'z' 'a'", "61H: DP (10H) must follow the 80th cell in DC1");
    expect_rows("a", "                                       z");
    play_wrong("10 4f 'z' 08", "08H: DP (10H) must follow");
    play_wrong("10 4f 'z' 09", "09H: DP (10H) must follow");
    play_wrong("10 4f 'z' 0a", "0AH: DP (10H) must follow");
    play_wrong("10 4f 'z' 12 11 0d", "0DH: DP (10H) must follow");
    play("10 4f 'z'");
    play_wrong("13", "13H: shows the cursor after the 80th cell");
}

Test(m402sd64ab, wrong_bytes_are_swallowed)
{
    play_wrong("0c", "0CH: undefined control code");
    play_wrong("04 80 'a'", "04H 80H: DIM takes");
    play_wrong("10 50 'b'", "10H 50H: DP takes 00H to 4FH");
    expect_rows("ab", "");
    cr_expect_eq(look()->brightness, 1000);
}

Test(m402sd64ab, an_unknown_glyph_draws_a_placeholder)
{
    play_wrong("c1", "C1H: the ROM's glyph for this code is not known");
    expect_rows("@", "");
    cr_expect_gt(count_lit_dots(), 0);
}
