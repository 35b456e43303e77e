#include "tests/sinks/models/script.h"

static void start(void)
{
    power_up(&model_m202sd16la);
}

TestSuite(m202sd16la, .init = start, .fini = power_down);

Test(m202sd16la, the_display_is_off_at_first_and_has_four_levels)
{
    play("'Hi' [c0] ff");
    cr_expect_eq(look()->brightness, 0);
    play("[0c]");
    expect_rows("Hi", "ÿ");
    cr_expect_eq(look()->brightness, 1000);
    play("[39]");
    cr_expect_eq(look()->brightness, 750);
    play("[3e]");
    cr_expect_eq(look()->brightness, 500);
    play("[3b]");
    cr_expect_eq(look()->brightness, 250);
}

Test(m202sd16la, the_address_runs_through_both_lines_in_either_direction)
{
    play("[0c] [a7] 'xb' [e7] 'xa'");
    expect_rows("a", "b");
    play("[04] [c0] 'B'");
    expect_read(TRANSFER_COMMAND, "27");
    play("[80] 'A'");
    expect_read(TRANSFER_COMMAND, "67");
    play("[82] 'cb'");
    expect_rows("Abc", "B");
}

Test(m202sd16la, user_glyphs_have_eight_rows_and_two_codes)
{
    play("[78] e4 0a 11 11 11 1f 11 11 [c0] 07 0f [0c]");
    expect_rows("", "@@");
    expect_glass(0, 8,
                 ROWS("..#....#..", //
                      ".#.#..#.#.", //
                      "#...##...#", //
                      "#...##...#", //
                      "#...##...#", //
                      "##########", //
                      "#...##...#", //
                      "#...##...#"));
}

Test(m202sd16la, cgram_wraps_and_reads_back)
{
    play("[7f] 01 02 [7f]");
    expect_read(TRANSFER_DATA, "01 02");
    play("[04] [40]");
    expect_read(TRANSFER_DATA, "02 01");
    expect_read(TRANSFER_COMMAND, "3e");
    play("[06] [c5] 'ok' [c5]");
    expect_read(TRANSFER_DATA, "'ok '");
    expect_violation(NULL);
}

Test(m202sd16la, the_shift_instruction_moves_both_rows)
{
    play("[0c] 'abc' [94] 'R' [a7] 'L' 'def' [18]");
    expect_rows("bc                 R", "ef");
    play("[1c] [1c]");
    expect_rows("Labc", " def");
    play("[03] 'A'");
    expect_rows("Abc", "def");
}

Test(m202sd16la, entry_mode_shifts_on_ddram_writes_only)
{
    play("[0c] [07] [94] 'ab' [40] 00");
    expect_rows("                  ab", "");
    play("[05] [81] '<'");
    expect_rows("<                  a", "");
}

Test(m202sd16la, clear_undoes_the_shift_and_the_direction_but_keeps_cgram)
{
    play("[0c] [40] 1f*8 [80] 'old' [18] [04] [01] 00 'a'");
    expect_rows("@a", "");
    expect_glass(0, 7, ROWS("#####."));
}

Test(m202sd16la, the_cursor_follows_the_address_and_the_shift)
{
    play("[0e] [c5] [14] [14] [10]");
    expect_cursor(VFD_CURSOR_STEADY, 6, 1);
    play("[0d] [18] [85]");
    expect_cursor(VFD_CURSOR_BLINKING, 4, 0);
    play("[80]");
    expect_cursor(VFD_CURSOR_NONE, 0, 0);
    play("[85] [0c]");
    expect_cursor(VFD_CURSOR_NONE, 0, 0);
}

Test(m202sd16la, the_start_of_a_four_bit_bus_may_pass_through_one_line)
{
    cr_expect_not(emulator_is_four_bit(module));
    play("[30] [30] [30] [20] [28] [0c] 'a'");
    cr_expect(emulator_is_four_bit(module));
    expect_rows("a", "");
    play("[38]");
    cr_expect_not(emulator_is_four_bit(module));
}

Test(m202sd16la, one_line_mode_must_not_be_used)
{
    play_wrong("[0c] [30] 'a' [38] [c0] 'b'", "30H: Function Set must select two lines");
    play_wrong("[31]", "31H: Function Set must select two lines");
    expect_rows("a", "");
}

Test(m202sd16la, undefined_instructions_and_addresses)
{
    play_wrong("[00]", "00H: undefined instruction");
    play_wrong("[a8]", "A8H: DDRAM is 00H to 27H and 40H to 67H");
    play_wrong("[0c] [ff] 'xa'", "FFH: DDRAM is");
    expect_rows("a", "");
}

Test(m202sd16la, undefined_cgram_must_not_be_shown)
{
    play("01 [48] 00*7");
    play_wrong("[0c]", "0CH: shows user glyph 01H, whose CGRAM is undefined");
    cr_expect_gt(count_lit_dots(), 0);
    play("00 [94] 0a");
    play_wrong("[18] [02]", "18H: shows user glyph 0AH");
    play_wrong("03 [01]", "03H: shows user glyph 03H");
}

Test(m202sd16la, the_address_is_open_after_a_display_shift)
{
    play_wrong("[18] 'a'", "data write: the address must be set after a shift instruction");
    play_wrong("[80] [1c] [14] 'a'", "data write: the address must be set");
    play_wrong("[40] [14] 'a'", "data write: the address must be set");
    play("[80] [18]");
    expect_read(TRANSFER_COMMAND, "67");
    expect_violation("address read: the address must be set");
    play_wrong("[0e]", "cursor: the address must be set");
}

Test(m202sd16la, the_cursor_has_no_place_in_cgram)
{
    play("[0e] [40] 00 [80]");
    play_wrong("[41] 00", "0EH: shows the cursor while the address is in CGRAM");
    expect_cursor(VFD_CURSOR_NONE, 0, 0);
}

Test(m202sd16la, a_data_read_needs_an_address_and_no_shifting)
{
    play("[80] 'a'");
    expect_read(TRANSFER_DATA, "20");
    expect_violation("data read: an address must be set just before it");
    play("[07] [80]");
    expect_read(TRANSFER_DATA, "'a'");
    expect_violation("data read after 07H");
}
