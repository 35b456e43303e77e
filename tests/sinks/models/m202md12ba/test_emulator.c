#include "tests/sinks/models/script.h"

static void start(void)
{
    power_up(&model_m202md12ba);
}

TestSuite(m202md12ba, .init = start, .fini = power_down);

/* Pictures have '*' for what blinks, '^' for a steady mark, and '.' for the rest. */
static void expect_blinks(const char *expected)
{
    const struct glass *glass = look();
    char shown[] = "....................|....................";
    for (int cell = 0; cell < 40; cell++)
        shown[cell + cell / 20] = ".*"[glass->cells[cell / 20][cell % 20].blinks];
    cr_expect_str_eq(shown, expected);
}

static void expect_marks(const char *expected)
{
    const struct glass *glass = look();
    char shown[GLASS_MAX_COLUMNS + 1] = "";
    for (int column = 0; column < glass->layout->marks; column++)
        shown[column] = ".^*"[glass->marks[column]];
    cr_expect_str_eq(shown, expected);
}

Test(m202md12ba, text_runs_on_to_the_second_row)
{
    play("5c 10 12 'abc' 10 27 'z' 10 01 '5'");
    expect_rows("¥5                ab", "c                  z");
    expect_cursor(VFD_CURSOR_NONE, 0, 0);
    cr_expect_eq(look()->brightness, 1000);
}

Test(m202md12ba, back_space_erases_and_tab_does_not)
{
    play("'abc' 08 10 27 'z' 10 27 09 09 'B'");
    expect_rows("aB", "                   z");
    play("10 00 08 17 ff");
    expect_rows("aB", "");
    expect_cursor(VFD_CURSOR_STEADY, 19, 1);
}

Test(m202md12ba, six_dimming_levels)
{
    static const char *const levels[] = {"04 00", "04 20", "04 40", "04 60", "04 80", "04 ff"};
    for (int i = 0; i < 6; i++) {
        play(levels[i]);
        cr_expect_eq(look()->brightness, 200 * i);
    }
}

Test(m202md12ba, the_latest_blink_range_wins)
{
    play("0a 12 86 0a 13 02 0a 27 81");
    expect_blinks("..................*.|.***...............*");
}

Test(m202md12ba, marks)
{
    play("18 14 18 15 1e 16 1e 27 19 15 1e 17 18 17");
    expect_marks("^.*^...............*");
    play("1a");
    expect_marks("....................");
}

Test(m202md12ba, clear_keeps_the_dimming_the_cursor_and_the_marks)
{
    play("04 40 17 88 18 14 0a 00 a8 10 27 'z' 0d 'a'");
    expect_rows("a", "");
    expect_blinks("....................|....................");
    expect_marks("^...................");
    expect_cursor(VFD_CURSOR_BLINKING, 1, 0);
    cr_expect_eq(look()->brightness, 400);
    play("17 00");
    expect_cursor(VFD_CURSOR_NONE, 0, 0);
}

Test(m202md12ba, only_reset_ends_all_on)
{
    play("17 ff 04 20 18 14 0f 0d 1a");
    play_wrong("'a'", "61H: only RST (1FH) ends ALD");
    cr_expect_eq(count_lit_dots(), 40 * 35);
    cr_expect_eq(look()->brightness, 1000);
    expect_marks("^^^^^^^^^^^^^^^^^^^^");
    play("1f 'b'");
    expect_rows("b", "");
    expect_marks("....................");
    expect_cursor(VFD_CURSOR_NONE, 0, 0);
    cr_expect_eq(look()->brightness, 1000);
}

Test(m202md12ba, the_calendar_takes_a_row_and_leaves_the_position_on_the_other)
{
    play("'x'*20 0c 00 19 96 02 02 10 00 30 'a'");
    expect_rows("1996  2/ 2 10:00:30", "a");
    play("0c 14 20 26 12 31 23 59 09 'b'");
    expect_rows("b996  2/ 2 10:00:30", "2026 12/31 23:59: 9");
}

Test(m202md12ba, a_scroll_resets_the_cursor_the_blinking_and_the_dimming)
{
    play("'old text, all of it' 17 ff 04 20 0a 14 81 1e 14");
    play("0b 00 05 03 'ab' 01 02 'c' 03 'later' 02 'x'");
    expect_rows("abc", "x");
    expect_cursor(VFD_CURSOR_NONE, 0, 0);
    expect_blinks("....................|....................");
    expect_marks("^...................");
    cr_expect_eq(look()->brightness, 1000);
}

Test(m202md12ba, a_message_ends_by_itself_at_60_bytes)
{
    play("0b ff 7f 'm'*60 'a' 0d 0b 01 00 'n'*59 01 'b'");
    expect_rows("b", "nnnnnnnnnnnnnnnnnnnn");
}

Test(m202md12ba, writing_stays_on_the_row_that_does_not_scroll)
{
    play("0b 00 01 'news' 02 'a' 10 27 09 09 'b' 10 14 08 'z' 10 16 'c' 18 14");
    expect_rows("news", "abc                z");
    play_wrong("10 00 'd'", "10H 00H: DP is ignored on the row that scrolls");
    expect_rows("news", "abcd               z");
    play_wrong("10 27 'z' 'e'", "65H: DP (10H) must follow the last cell");
    expect_rows("news", "e");
    play("0d 'f' 04 20");
    expect_rows("f", "");
}

Test(m202md12ba, six_commands_are_ignored_during_a_scroll)
{
    play("0b 00 01 'news' 02");
    play_wrong("04 20", "04H: DIM is ignored while a message scrolls");
    play_wrong("17 ff", "17H: DC is ignored");
    play_wrong("0a 14 81", "0AH: BLK is ignored");
    play_wrong("1e 14", "1EH: TBK is ignored");
    play_wrong("0b 00 01 'more' 02", "0BH: SCR is ignored");
    play_wrong("0c 14 20 26 12 31 23 59 59", "0CH: CAL is ignored");
    expect_rows("news", "");
    cr_expect_eq(look()->brightness, 1000);
}

Test(m202md12ba, the_id_reply)
{
    uint8_t byte;
    cr_expect_not(emulator_read(module, TRANSFER_DATA, &byte));
    play("1b 5b 63");
    expect_read(TRANSFER_DATA, "02 'M202MD12BA' 03");
    cr_expect_not(emulator_read(module, TRANSFER_DATA, &byte));
    play("'a' 1b 5b 63 W13000 'b'");
    play_wrong("1b 5b 63 'c'", "63H: lost while the module sends its ID");
    expect_rows("ab", "");
}

Test(m202md12ba, the_position_is_open_after_the_40th_cell)
{
    play_wrong("'x'*40 'a'", "61H: DP (10H) must follow the last cell");
    expect_rows("a", "");
    play_wrong("10 27 'z' 08", "08H: DP (10H) must follow");
    play_wrong("10 27 'z' 09", "09H: DP (10H) must follow");
    play_wrong("10 27 'z' 0c 00 20 26 01 01 00 00 00", "0CH: DP (10H) must follow");
    play("10 27 'z' 04 20 18 14");
    play_wrong("17 ff", "17H: shows the cursor after the last cell");
}

Test(m202md12ba, improper_data_is_dropped_and_cancels_its_command)
{
    static const char *const cases[][2] = {
        {"02", "02H: undefined control code"},
        {"04 a0", "04H A0H: DIM takes"},
        {"04 21", "04H 21H: DIM takes"},
        {"10 28", "10H 28H: DP takes"},
        {"17 01", "17H 01H: DC takes"},
        {"18 13", "18H 13H: TON takes"},
        {"19 28", "19H 28H: TOF takes"},
        {"1e 00", "1EH 00H: TBK takes"},
        {"0a 28", "0AH 28H: BLK takes"},
        {"0a 27 82", "0AH ... 82H: BLK takes"},
        {"0a 00 80", "0AH ... 80H: BLK takes"},
        {"1b 5c", "1BH 5CH: ID takes"},
        {"1b 5b 64", "1BH ... 64H: ID takes"},
        {"0c 01", "0CH 01H: CAL takes"},
        {"0c 00 1a", "0CH ... 1AH: CAL takes"},
        {"0c 00 20 26 00", "0CH ... 00H: CAL takes"},
        {"0c 00 20 26 12 31 24", "0CH ... 24H: CAL takes"},
        {"0b 00 80", "0BH ... 80H: SCR takes"},
        {"0b 00 01 'm' 01 80", "0BH ... 80H: SCR takes"},
        {"0b 00 01 'm' 1f", "0BH ... 1FH: SCR takes"},
        {"0b 00 01 00", "0BH ... 00H: SCR takes"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        play("0d 'a'");
        play_wrong(cases[i][0], cases[i][1]);
        play("'b'");
        expect_rows("ab", "");
    }
}

Test(m202md12ba, unknown_glyphs)
{
    play_wrong("95", "95H: the ROM's glyph for this code is not known");
    play_wrong("0b 01 01 97 02", "97H: the ROM's glyph");
    expect_rows("@", "@");
}
