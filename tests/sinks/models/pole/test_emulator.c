#include "tests/sinks/models/script.h"
#include "tests/support/scratch.h"
#include "util/base.h"

#define ESCPOS_SETTINGS "1f 01 1f 43 00 1f 58 04 1b 52 00 1b 74 00 "
#define CD5220_SETTINGS "1b 11 1b 5f 00 1b 2a 04 1b 66 41 "

static const struct dialect {
    const struct model *model;
    const char *settings, *position, *cursor, *brightness;
} dialects[] = {
    {&model_escpos, ESCPOS_SETTINGS, "1f 24", "1f 43", "1f 58"},
    {&model_cd5220, CD5220_SETTINGS, "1b 6c", "1b 5f", "1b 2a"},
};

static const struct dialect *const escpos = &dialects[0];
static const struct dialect *const cd5220 = &dialects[1];

static void start(const struct dialect *dialect)
{
    power_up(dialect->model);
    play(formatted("0c*3 1b 40 W200000 %s 0c", dialect->settings));
}

static void in_each_dialect(void (*check)(const struct dialect *))
{
    for (size_t i = 0; i < COUNT_OF(dialects); i++) {
        start(&dialects[i]);
        check(&dialects[i]);
    }
}

TestSuite(pole, .fini = power_down);

static void check_positions(const struct dialect *it)
{
    play(formatted("'one' %s 03 02 'two' 0b 'O' %s 01", it->position, it->cursor));
    expect_rows("One", "  two");
    expect_cursor(VFD_CURSOR_STEADY, 1, 0);
    play("0c");
    expect_rows("", "");
    expect_cursor(VFD_CURSOR_STEADY, 0, 0);
    play(formatted("%s 00", it->cursor));
    expect_cursor(VFD_CURSOR_NONE, 0, 0);
}

Test(pole, positions_count_from_one_and_home_and_clear_go_to_the_first)
{
    in_each_dialect(check_positions);
}

static void check_moves(const struct dialect *it)
{
    play("'abc' 08 08 'B' 09 'd' 0a 'e' 0d 'f'");
    expect_rows("aBcd", "f   e");
    play_wrong("0a", "0AH: moves across an edge");
    play_wrong("0b 08", "08H: moves across an edge");
    play_wrong(formatted("%s 14 01 09", it->position), "09H: moves across an edge");
}

Test(pole, moves_erase_nothing_and_cross_no_edge)
{
    in_each_dialect(check_moves);
}

static void check_last_column(const struct dialect *it)
{
    static const char *const codes[] = {"08", "09", "0A", "0D", "62"};
    for (size_t i = 0; i < COUNT_OF(codes); i++)
        play_wrong(formatted("0c 'a'*20 %s", codes[i]),
                   formatted("%sH: a position, home or clear must follow", codes[i]));
    expect_rows("aaaaaaaaaaaaaaaaaaaa", "b");
    play(formatted("0c 'a'*20 0c 'b'*20 %s 01 02 'c'*20 0b 'd'", it->position));
    expect_rows("dbbbbbbbbbbbbbbbbbbb", "cccccccccccccccccccc");
}

Test(pole, the_cursor_is_lost_after_the_last_column)
{
    in_each_dialect(check_last_column);
}

Test(pole, a_lost_cursor_is_not_left_showing)
{
    start(escpos);
    play("1f 43 01 'a'*20 0b");
    play_wrong("'a'*20", "1FH 43H 01H: shows the cursor after the last column");
    start(cd5220);
    play("'a'*20");
    play_wrong("1b 5f 01", "1BH 5FH 01H: shows the cursor after the last column");
}

static void check_brightness(const struct dialect *it)
{
    static const int steps[] = {200, 400, 600, 1000};
    for (int i = 0; i < 4; i++) {
        play(formatted("%s %02x", it->brightness, i + 1));
        cr_expect_eq(look()->brightness, steps[i]);
    }
}

Test(pole, brightness_has_four_steps)
{
    in_each_dialect(check_brightness);
}

Test(pole, an_argument_out_of_range_ends_its_command)
{
    start(escpos);
    play_wrong("1f 58 00", "1FH 58H 00H: the brightness is 01H to 04H");
    play_wrong("1f 43 02", "1FH 43H 02H: the cursor is 00H to 01H");
    play_wrong("1b 52 01", "1BH 52H 01H: the character set must be 00H");
    play_wrong("1b 74 02", "1BH 74H 02H: the code page is 00H or 13H");
    play_wrong("1f 24 00 'a'", "1FH 24H 00H: the column is 01H to 14H");
    play_wrong("1f 24 01 03 'b'", "1FH 24H ... 03H: the row is 01H to 02H");
    expect_rows("ab", "");
    start(cd5220);
    play_wrong("1b 2a 05", "1BH 2AH 05H: the brightness is");
    play_wrong("1b 5f 31", "1BH 5FH 31H: the cursor is");
    play_wrong("1b 66 00", "1BH 66H 00H: the character set must be 41H");
    play_wrong("1b 6c 15", "1BH 6CH 15H: the column is");
    play_wrong("1b 6c 01 00", "1BH 6CH ... 00H: the row is");
}

Test(pole, text_needs_the_settings_again_after_a_reset)
{
    start(escpos);
    play_wrong("'gone' 1b 40 W200000 'a'", "61H: overwrite mode must be set before text");
    play_wrong("1f 01 'b'", "62H: the character set must be set before text");
    play_wrong("1b 52 00 'c'", "63H: the code page must be set before text");
    expect_rows("abc", "");
    power_up(&model_cd5220);
    play_wrong("'a'", "61H: overwrite mode must be set");
    play_wrong("1b 11 'b'", "62H: the character set must be set");
    play("1b 66 41 'c'");
}

static void check_reset_time(const struct dialect *it)
{
    (void)it;
    play_wrong("1b 40 W199999 0c", "0CH: lost within 200 ms of the reset");
}

Test(pole, a_reset_takes_200_ms)
{
    in_each_dialect(check_reset_time);
}

Test(pole, a_cell_keeps_the_code_page_that_it_was_written_in)
{
    start(escpos);
    play("d5 9c 1b 74 13 d5 9c");
    expect_rows("╒£€£", "");
    play_wrong("f0", "F0H: the ROM's glyph for this code is not known");
    play_wrong("7f", "7FH: the ROM's glyph");
    play_wrong("1b 74 00 ff", "FFH: the ROM's glyph");
}

Test(pole, cd5220_has_only_ascii)
{
    start(cd5220);
    play("'#$[~'");
    expect_rows("#$[~", "");
    play_wrong("9c", "9CH: the upper half differs");
    play_wrong("1b 63 'A'", "1BH 63H: not a command that all clones have");
    play_wrong("1b 51 'Aline' 0d", "1BH 51H: a line write locks out");
}

static void check_refusals(const struct dialect *it)
{
    (void)it;
    play_wrong("1b 26 01 'AA' 05 00*5", "1BH 26H: user glyphs");
    play_wrong("1b 25 01", "1BH 25H: user glyphs");
    play_wrong("1b 23 31", "1BH 23H: switches the dialect");
    play_wrong("02 05", "02H: begins a switch of the dialect");
    play_wrong("18", "18H: undefined control code");
    play("0c 1b 3d 02 1b 3d 32");
    expect_rows("", "");
}

Test(pole, glyphs_and_dialect_switches_are_refused_but_selecting_is_not)
{
    in_each_dialect(check_refusals);
}

Test(pole, a_printer_must_be_selected_again_before_the_port_is_closed)
{
    start(escpos);
    play("1b 3d 02 'a'");
    emulator_end_use(module);
    expect_violation("1BH 3DH: a printer on the same port is left deselected");
    play("1b 3d 01");
    emulator_end_use(module);
    expect_violation(NULL);
    cr_expect_null(emulator_take_bet(module));
    play("'b'");
    cr_expect_not_null(emulator_take_bet(module));
}

Test(pole, neither_dialect_takes_the_commands_of_the_other)
{
    start(escpos);
    play_wrong("1b 11", "1BH 11H: not a command that all clones have");
    play_wrong("1f 45 00", "1FH 45H: not a command");
    start(cd5220);
    play_wrong("1f 01", "1FH: undefined control code");
    play_wrong("1b 74 00", "1BH 74H: not a command");
}

Test(pole, an_update_holds_whole_commands)
{
    start(escpos);
    play_wrong("1f", "1FH: the update ends inside a command");
    play_wrong("24 01", "1FH: the update ends inside a command");
}

static void check_repair(const struct dialect *it)
{
    const char *repair = formatted("0b*3 %s 'a'*20 %s 01 02 'b'*20", it->settings, it->position);
    const char *const damage[] = {"1b",       "1b 3d", "1b 26 01",   "1b 51 'A'", "1b 23",
                                  "1b 74 13", "1f 03", it->position, it->cursor,  it->brightness};
    for (size_t i = 0; i < COUNT_OF(damage); i++) {
        play_unchecked(formatted("0c 'x' %s", damage[i]));
        play_unchecked(repair);
        expect_rows("aaaaaaaaaaaaaaaaaaaa", "bbbbbbbbbbbbbbbbbbbb");
    }
    emulator_power_cycle(module);
    play(repair);
    expect_rows("aaaaaaaaaaaaaaaaaaaa", "bbbbbbbbbbbbbbbbbbbb");
}

Test(pole, a_repair_needs_no_reset_or_clear)
{
    in_each_dialect(check_repair);
}

static void check_size(const struct dialect *it)
{
    struct model larger = *it->model;
    larger.layout = LAYOUT_OF_CELLS(40, 4, 7, .dot_size = {1, 1});
    power_up(&larger);
    play(formatted("%s 'a'*39 0a 0a 0a 'z'", it->settings));
    cr_expect_eq(look()->cells[3][39].character, 'z');
    play(formatted("%s 28 04 %s 01", it->position, it->cursor));
    expect_cursor(VFD_CURSOR_STEADY, 39, 3);
    play_wrong("0a", "0AH: moves across an edge");
}

Test(pole, the_size_comes_from_the_model)
{
    in_each_dialect(check_size);
}
