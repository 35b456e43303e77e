#include "tests/sinks/models/script.h"

static void start(void)
{
    power_up(&model_8md06inkm);
    play("ec | e0 07 | e4 f0 | e8");
}

TestSuite(md06inkm, .init = start, .fini = power_down);

Test(md06inkm, power_on_leaves_it_dark_with_blank_glyphs)
{
    emulator_power_cycle(module);
    play("20 00 07 | e0 07 | e4 f0");
    cr_expect_eq(look()->brightness, 0);
    play("e8");
    cr_expect_eq(look()->brightness, 1000);
    cr_expect_eq(count_lit_dots(), 0);
}

Test(md06inkm, column_0_is_leftmost)
{
    play("20 'a' | 26 'bc' 'unseen'");
    expect_rows("a     bc", NULL);
}

Test(md06inkm, the_rom_has_a_backslash_other_scripts_and_bars)
{
    play("20 5c 7f 82 b0 da ed ef fa");
    expect_rows("\\█éαБЯ°→", NULL);
    play("20 12 1a");
    expect_glass(0, 4,
                 ROWS("##........", //
                      "##...#####", //
                      "##...#####"));
    play_wrong("20 1d", "1DH: the ROM's glyph for this code is not known");
}

Test(md06inkm, glyphs_are_columns_with_bit_0_on_top)
{
    play("46 7f 01 01 01 83  40 20 10 08 04 | 20 06 07");
    expect_rows("@@", NULL);
    expect_glass(0, 0,
                 ROWS("#####.....", //
                      "#...#.....", //
                      "#........#", //
                      "#.......#.", //
                      "#......#..", //
                      "#.....#...", //
                      "#....#...."));
}

Test(md06inkm, dimming_stops_at_240)
{
    play("e4 01");
    cr_expect_eq(look()->brightness, 4);
    play("e4 78");
    cr_expect_eq(look()->brightness, 500);
    play("e4 ff");
    cr_expect_eq(look()->brightness, 1000);
}

Test(md06inkm, lights_off_and_standby_each_darken_it_and_keep_the_text)
{
    play("20 'kept' | ea | ec");
    cr_expect_eq(look()->brightness, 0);
    play("ed | e8");
    cr_expect_eq(look()->brightness, 0);
    play("ec");
    cr_expect_eq(look()->brightness, 1000);
    expect_rows("kept", NULL);
}

Test(md06inkm, all_lights_on_is_forbidden)
{
    play_wrong("e9", "E9H: all lights on is forbidden");
    cr_expect_eq(count_lit_dots(), 8 * 35);
    play_wrong("eb", "EBH: all lights on is forbidden");
}

Test(md06inkm, the_lights_come_after_the_digits_and_the_dimming)
{
    emulator_power_cycle(module);
    play("ea");
    play_wrong("e4 f0 | e8", "E8H: the digits (E0H) must come before the lights");
    emulator_power_cycle(module);
    play_wrong("e0 07 | e8", "E8H: the dimming (E4H) must come before the lights");
}

Test(md06inkm, the_digits_are_those_of_the_glass)
{
    play_wrong("e0 87", "E0H 87H: this tube does not use the universal timing");
    play_wrong("e0 0f", "E0H 0FH: the number of digits must be the tube's own");
    play_wrong("20 'abcd' | e0 02", "E0H 02H: the number of digits");
    expect_rows("abc", NULL);

    struct model longer = model_8md06inkm;
    longer.layout = LAYOUT_OF_CELLS(16, 1, 7, .dot_size = {1, 1});
    power_up(&longer);
    play_wrong("e0 07", "E0H 07H: the number of digits");
    play("e0 0f | e4 f0 | 2f 'z' | e8");
    expect_rows("               z", NULL);
}

Test(md06inkm, undefined_and_unused_commands)
{
    play_wrong("00 'a'", "00H: undefined command");
    play_wrong("a0 f0", "A0H: undefined command");
    play_wrong("c0 01", "C0H: undefined command");
    play_wrong("f0", "F0H: undefined command");
    play_wrong("60 00", "60H: ADRAM and URAM drive nothing");
    play_wrong("80 00 00", "80H: ADRAM and URAM drive nothing");
    expect_rows("", NULL);
}

Test(md06inkm, a_frame_holds_one_whole_command)
{
    play_wrong("e4 | 20 'a'", "E4H: the frame ends before the command's data");
    play_wrong("40 01 02 03 04", "40H: the frame ends inside a glyph's five columns");
    play_wrong("e4 f0 ea", "E4H ... EAH: the frame goes on after its command has ended");
    play_wrong("ec ed", "ECH EDH: the frame goes on");
    expect_rows("a", NULL);
    cr_expect_eq(look()->brightness, 1000);
}

Test(md06inkm, addresses_advance_only_as_far_as_their_ram)
{
    play_wrong("37 'ab'", "37H ... 62H: DCRAM ends at 17H");
    play_wrong("47 00*10", "47H ... 00H: CGRAM ends with its eighth glyph");
}
