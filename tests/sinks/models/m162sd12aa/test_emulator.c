#include "tests/sinks/models/script.h"

static void start(void)
{
    power_up(&model_m162sd12aa);
    play("e0 0f | e4 f0 | e8");
}

TestSuite(m162sd12aa, .init = start, .fini = power_down);

Test(m162sd12aa, power_on_leaves_it_dark_with_blank_glyphs)
{
    emulator_power_cycle(module);
    play("00 00 07 | e4 f0");
    cr_expect_eq(look()->brightness, 0);
    play("e8");
    cr_expect_eq(look()->brightness, 1000);
    cr_expect_eq(count_lit_dots(), 0);
}

Test(m162sd12aa, rows_do_not_run_into_each_other)
{
    play("0e 'ab' 'unseen' | 21 5c '5'");
    expect_rows("              ab", " ¥5");
}

Test(m162sd12aa, glyphs_are_columns_with_bit_0_on_top)
{
    play("46 7f 01 01 01 83  40 20 10 08 04 | 20 06 07");
    expect_rows("", "@@");
    expect_glass(0, 7,
                 ROWS("#####.....", //
                      "#...#.....", //
                      "#........#", //
                      "#.......#.", //
                      "#......#..", //
                      "#.....#...", //
                      "#....#...."));
}

Test(m162sd12aa, the_rom_has_bars)
{
    play("00 12 1a");
    expect_rows("@@", "");
    expect_glass(0, 4,
                 ROWS("##........", //
                      "##...#####", //
                      "##...#####"));
}

Test(m162sd12aa, dimming_stops_at_240)
{
    play("e4 01");
    cr_expect_eq(look()->brightness, 4);
    play("e7 78");
    cr_expect_eq(look()->brightness, 500);
    play("e4 ff");
    cr_expect_eq(look()->brightness, 1000);
}

Test(m162sd12aa, each_row_has_a_gray_level_that_cells_choose)
{
    play("00 15*4 | 20 15*4 | a0 50 | a1 a0 | c1 01 | c2 02 | c3 03");
    expect_glass(0, 6,
                 ROWS("#####-----#####-----", //
                      "##########++++++++++"));
    play("a0 ff | a1 00");
    expect_glass(0, 6,
                 ROWS("####################", //
                      "##########.........."));
}

Test(m162sd12aa, the_lights_cover_the_text_and_keep_the_gray)
{
    play("00 'kept' | a0 50 | c0 01 | e9");
    cr_expect_eq(count_lit_dots(), 32 * 35);
    expect_glass(0, 0, ROWS("-----#####"));
    play("ea");
    cr_expect_eq(look()->brightness, 0);
    play("e8");
    expect_rows("kept", "");
}

Test(m162sd12aa, digits_that_are_not_scanned_are_dark)
{
    play("00 'abcd' | 20 'efgh' | e0 02");
    expect_rows("abc", "efg");
}

Test(m162sd12aa, the_lights_come_after_the_dimming)
{
    emulator_power_cycle(module);
    play("ea");
    play_wrong("e8", "E8H: Dimming Set (E4H) must come before the lights");
}

Test(m162sd12aa, undefined_commands)
{
    play_wrong("60 0f", "60H: undefined command");
    play_wrong("9f", "9FH: undefined command");
    play_wrong("ec", "ECH: undefined command");
    play_wrong("eb", "EBH: asks for all lights both on and off");
    play_wrong("a2 00", "A2H 00H: the gray levels are A0H and A1H");
    play_wrong("d0 00", "D0H 00H: the digits are C0H to CFH");
}

Test(m162sd12aa, undefined_data)
{
    play_wrong("e0 1f", "E0H 1FH: the number of digits is 00H to 0FH");
    play_wrong("c0 04", "C0H 04H: bits 2 to 5 of a gray enable must be 0");
    play_wrong("00 1d", "1DH: the ROM's glyph for this code is not known");
    cr_expect_gt(count_lit_dots(), 0);
}

Test(m162sd12aa, a_frame_holds_one_whole_command)
{
    play_wrong("e4 | 00 'a'", "E4H: the frame ends before the command's data");
    play_wrong("40 01 02 03 04", "40H: the frame ends inside a glyph's five columns");
    play_wrong("e4 f0 ea", "E4H ... EAH: the frame goes on after its command has ended");
    play_wrong("e8 00", "E8H 00H: the frame goes on");
    expect_rows("a", "");
    cr_expect_eq(look()->brightness, 1000);
}

Test(m162sd12aa, addresses_advance_only_as_far_as_the_note_says)
{
    play_wrong("17 'ab'", "17H ... 62H: a row of DCRAM ends at 17H");
    play_wrong("47 00*10", "47H ... 00H: CGRAM ends with its eighth glyph");
    play_wrong("c0 01 01", "C0H ... 01H: the note does not list GLRAM");
}
