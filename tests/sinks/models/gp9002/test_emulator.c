#include "tests/sinks/models/script.h"

#define MONO "[14] d0 [06] W300 [01] "
#define TO_GRAY "[14] d4 [13] 00 "
#define AT(upper, lower) "[0e] " #lower " [0f] " #upper " "

static void start(void)
{
    power_up(&model_gp9002a03a);
}

TestSuite(gp9002, .init = start, .fini = power_down);

Test(gp9002, the_notes_example_lights_the_tenth_dot_of_the_fourth_row)
{
    play("[14] 50 [06] W1000 [01] [0e] 48 [0f] 00 [08] 10");
    expect_glass(8, 2,
                 ROWS("...", //
                      ".#.", //
                      "..."));
    cr_expect_eq(count_lit_dots(), 1);
    cr_expect_eq(look()->brightness, 1000);
}

Test(gp9002, gray_has_four_dots_to_a_byte_and_sixteen_bytes_to_a_column)
{
    play(MONO TO_GRAY AT(0, 0f) "[08] e4 1b");
    expect_glass(0, 60, ROWS("#", "+", "-", "."));
    expect_glass(1, 0, ROWS(".", "-", "+", "#"));
}

Test(gp9002, only_the_01a_shows_column_127)
{
    play(MONO AT(3, f0) "[08] 80*16");
    expect_glass(125, 0, ROWS(".#."));
    power_up(&model_gp9002a01a);
    play("[14] 10 [06] W300 [01]" AT(3, f0) "[08] 80*16");
    expect_glass(125, 0, ROWS(".##"));
}

Test(gp9002, the_address_wraps_or_is_held)
{
    play(MONO AT(7, ff) "[08] 00 c0");
    expect_glass(0, 0, ROWS("#", "#", "."));
    play("[05]" AT(0, 00) "[08] ff 40");
    expect_glass(0, 0, ROWS(".", "#", "."));
    cr_expect_eq(count_lit_dots(), 1);
    play("[04]" AT(0, 00) "[08] ff 40");
    cr_expect_eq(count_lit_dots(), 9);
}

Test(gp9002, the_start_address_scrolls_round_the_ram)
{
    play(MONO AT(0, 00) "[08] 80" AT(7, f0) "[08] 40 [0a] f0 [0b] 07");
    expect_glass(0, 0,
                 ROWS("..#", //
                      "#.."));
    play(TO_GRAY);
    expect_glass(0, 0, ROWS("-+."));
}

Test(gp9002, two_screens_combine)
{
    play(MONO AT(0, 00) "[08] c0" AT(4, 00) "[08] a0 [0c] 00 [0d] 04");
    expect_glass(0, 0, ROWS("#", "#", ".", "."));
    play("[02]");
    expect_glass(0, 0, ROWS("#", ".", "#", "."));
    play("[10]");
    expect_glass(0, 0, ROWS("#", "#", "#", "."));
    play("[11]");
    expect_glass(0, 0, ROWS(".", "#", "#", "."));
    play("[12]");
    expect_glass(0, 0, ROWS("#", ".", ".", "."));
    play("[00]");
    cr_expect_eq(count_lit_dots(), 0);
    cr_expect_eq(look()->brightness, 0);
}

Test(gp9002, luminance_follows_the_table_of_each_mode)
{
    static const struct {
        const char *script;
        int brightness;
    } steps[] = {
        {"[13] 06", 900}, {"[13] 09", 850},         {"[13] 1e", 500}, {"[13] 2a", 300},
        {"[13] ff", 0},   {"[14] d4 [13] 07", 900}, {"[13] 24", 500}, {"[13] 32", 300},
    };
    play(MONO);
    for (size_t i = 0; i < sizeof steps / sizeof steps[0]; i++) {
        play(steps[i].script);
        cr_expect_eq(look()->brightness, steps[i].brightness, "%s", steps[i].script);
    }
}

Test(gp9002, power_off_keeps_the_picture_for_later)
{
    play(MONO AT(0, 00) "[08] 80 [07] 01");
    cr_expect_eq(look()->brightness, 0);
    play("[07] 00");
    cr_expect_eq(look()->brightness, 1000);
    expect_glass(0, 0, ROWS("#."));
}

Test(gp9002, the_first_byte_read_is_a_dummy)
{
    play(MONO AT(1, 00) "[08] 55 aa 01" AT(1, 00) "[09]");
    expect_read(TRANSFER_DATA, "aa 55 aa 01 00");
    play("[05]" AT(1, 02) "[09]");
    expect_read(TRANSFER_DATA, "fe 01 01");
    expect_violation(NULL);
}

Test(gp9002, a_command_ends_one_that_waits_for_data)
{
    play(MONO "[13] [21] 05 [0e] [07] [14]" AT(0, 00) "[08] 80");
    expect_glass(0, 0, ROWS("#."));
    cr_expect_eq(look()->brightness, 1000);
}

Test(gp9002, repeating_the_mode_changes_nothing)
{
    play(MONO AT(0, 00) "[08] 80 [13] 0c [14] d0 [14] 50 [01]");
    expect_glass(0, 0, ROWS("#."));
    cr_expect_eq(look()->brightness, 800);
}

Test(gp9002, each_model_takes_only_its_own_modes)
{
    play("[14] 54 [14] d4 [15] 10 [15] 11 [15] 13");
    play_wrong("[14] 14", "14H 14H: no such display mode");
    play_wrong("[15] 01", "15H 01H: no such INT mode");
    play_wrong("[15] 12", "15H 12H: no such INT mode");
    power_up(&model_gp9002a01a);
    play("[14] 14 [15] 00 [15] 01 [15] 03");
    play_wrong("[14] d4", "14H D4H: no such display mode");
    play_wrong("[15] 11", "15H 11H: no such INT mode");
}

Test(gp9002, the_mode_must_come_first)
{
    play_wrong("[04]", "04H: Display Mode (14H) must come first");
}

Test(gp9002, undefined_commands_and_stray_data_are_ignored)
{
    play_wrong("[14] 50 06", "06H: data that no command is waiting for");
    play(MONO);
    play_wrong("[03]", "03H: undefined command");
    play_wrong("[23] 01", "23H: undefined command");
    play_wrong("[ff] ff", "FFH: undefined command");
    play_wrong(AT(0, 00) "[09] ff", "FFH: data that no command");
    cr_expect_eq(count_lit_dots(), 0);
}

Test(gp9002, commands_are_lost_while_the_screen_clears)
{
    play_wrong("[14] d0 [06] W299 [01]", "01H: lost within 300 us of Clear Screen");
    cr_expect_eq(look()->brightness, 0);
    play_wrong("[06] 00*30 [01]", "00H: lost");
    cr_expect_eq(look()->brightness, 1000, "the lost bytes took long enough");
}

Test(gp9002, prohibited_values)
{
    play(MONO);
    play_wrong("[13] 2b", "13H 2BH: luminance above 2AH");
    play_wrong(TO_GRAY "[13] 33", "13H 33H: luminance above 32H");
    play_wrong("[13] fe", "13H FEH: luminance above 32H");
    cr_expect_eq(look()->brightness, 300);
    play_wrong("[07] 02", "07H 02H: power is 00H or 01H");
    play_wrong(AT(8, 00), "0FH 08H: an upper address is 0 to 7");
    play_wrong("[0c] 00 [0d] 08", "0DH 08H: an upper address is 0 to 7");
}

Test(gp9002, random_ram_must_not_be_shown)
{
    play_wrong("[14] d0 [01] [00]", "01H: shows RAM at 000H, which is random");
    play(AT(0, 00) "[08] 00*1016 [01]");
    play_wrong("[0a] 08 [0b] 00 [0a] 00 [0b] 00", "01H: shows RAM at 3F8H");
    play_wrong("[0c] 00 [0d] 04 [12] [01]", "12H: shows RAM at 400H");
    play_wrong("[14] d4 [00]", "01H: shows RAM at 3F8H");
    play("[13] ff [01]");
    play_wrong("[13] 00 [07] 01", "01H: shows RAM at 3F8H");
    play_wrong("[07] 00 [00]", "01H: shows RAM at 3F8H");
}

Test(gp9002, random_ram_is_never_blank)
{
    play_wrong("[14] d0 [01]", "01H: shows RAM");
    cr_expect_gt(count_lit_dots(), 127 * 64 / 3);
    play("[00]" AT(0, 00) "[09]");
    for (int i = 0; i <= 2048; i++) {
        uint8_t byte = 0;
        cr_assert(emulator_read(module, TRANSFER_DATA, &byte));
        cr_assert(i == 0 || byte != 0);
    }
}

Test(gp9002, each_run_needs_a_fresh_address)
{
    play_wrong(MONO "[08] 80", "08H: each run needs a fresh address");
    play_wrong("[08] 80", "08H: each run");
    expect_glass(0, 7, ROWS(".", "#"));
    play_wrong(AT(0, 00) "[08] 00 [09]", "09H: each run");
    play_wrong(AT(0, 00) "[06] W300 [08] 00", "08H: each run");
}

Test(gp9002, the_upper_address_alone_needs_the_latch_and_the_counter_to_agree)
{
    play(MONO AT(0, 00) "[08] 00*256 [0f] 02 [08] 80");
    expect_glass(64, 0, ROWS("#"));
    play_wrong("[0f] 03 [08] 80", "08H: each run needs a fresh address");
}

Test(gp9002, a_lower_address_does_nothing_without_its_upper)
{
    play(MONO AT(0, 08) "[08] 80");
    play_wrong("[0b] 00", "0BH 00H: the lower start address must be set first");
    play_wrong("[0a] 08", "0AH: a lower address must be followed by the upper one, 0BH");
    expect_glass(0, 0, ROWS(".#"));
    play_wrong("[0e] 00 [08] 00", "0EH: a lower address must be followed by the upper one, 0FH");
}

Test(gp9002, start_addresses_stay_on_column_boundaries)
{
    play_wrong(MONO "[0a] 3e [0b] 02", "0BH: start address 23EH is not on a column boundary");
    play("[0a] 08 [0b] 00");
    play_wrong(TO_GRAY, "01H: shows start address 008H, which is inside a column");
}

Test(gp9002, luminance_is_sent_again_after_a_mode_change)
{
    play_wrong(MONO "[14] d4", "14H: the luminance (13H) must be sent again");
    play("[00]");
    play_wrong("[01] [13] 00", "14H: the luminance (13H) must be sent again");
    play("[14] d0 [06] W300 [13] 00");
}

Test(gp9002, gray_mode_has_one_screen)
{
    play(MONO "[02]" TO_GRAY "[01]");
    play_wrong("[02] [01]", "02H: gray mode has no second screen");
    play_wrong("[14] d0 [13] 00 [11]" TO_GRAY, "11H: gray mode has no second screen");
}

Test(gp9002, only_data_is_read_and_only_after_09h)
{
    uint8_t byte;
    play(MONO);
    cr_expect_not(emulator_read(module, TRANSFER_DATA, &byte));
    expect_violation("read after 01H");
    play(AT(0, 00) "[09]");
    cr_expect_not(emulator_read(module, TRANSFER_COMMAND, &byte));
    expect_violation("read after 09H");
}
