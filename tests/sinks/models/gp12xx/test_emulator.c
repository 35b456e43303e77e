#include <stdlib.h>

#include "tests/sinks/models/script.h"
#include "tests/support/scratch.h"

#define GP1294_PANEL "cc 01 1f 00 ff 2f 00 20"
#define GP1287_AREA "e0 ff 31 00 20 00 00 80"

/* Everything but the waking and the mode, with one frame in each entry. */
static const char *const gp1294_repair[] = {
    GP1294_PANEL, "78 08", "a0 2b 01", "f0 00 00 2f 01*1536", "c0 00 00", NULL,
};
static const char *const gp1287_repair[] = {
    "78 08", "cc 02 00", GP1287_AREA,           "b1 20 3f 00 01",
    "08 00", "a0 01 2b", "f0 00 00 37 01*1792", "c0 00 00",
    NULL,
};

static void start_gp1294(void)
{
    power_up(&model_gp1294ai);
    play("aa W10000 " GP1294_PANEL
         " | a0 2b 01 | f0 00 00 2f 00*1536 W20000 c0 00 00 | 80 00 | 78 08");
}

static void start_gp1287(void)
{
    power_up(&model_gp1287ai);
    play("aa W10000 78 08 | cc 02 00 | " GP1287_AREA " | b1 20 3f 00 01 | a0 01 2b | 55 W20000 "
         "c0 00 00 | 08 00 | 6d W1000 80 00");
}

static void play_all_but(const char *const *frames, const char *left_out)
{
    for (; *frames; frames++) {
        if (*frames != left_out)
            play(*frames);
    }
}

TestSuite(gp12xx, .init = start_gp1294, .fini = power_down);

Test(gp12xx, each_init_leaves_a_blank_glass_at_full_brightness)
{
    cr_expect(look()->brightness == 1000 && count_lit_dots() == 0);
    start_gp1287();
    cr_expect(look()->brightness == 1000 && count_lit_dots() == 0);
    emulator_power_cycle(module);
    cr_expect_eq(look()->brightness, 0);
}

Test(gp12xx, data_fills_columns_downward_with_bit_0_on_top)
{
    play("f0 05 08 0f c0 01 40 02");
    expect_glass(4, 14,
                 ROWS(".##.", //
                      ".#..", //
                      ".#..", //
                      "..#."));
    cr_expect_eq(count_lit_dots(), 5);
}

Test(gp12xx, the_gp1287_shows_two_rows_of_its_seventh_byte)
{
    start_gp1287();
    play("f0 ff 00 37 ff*7");
    cr_expect_eq(count_lit_dots(), 50);
}

Test(gp12xx, the_window_wraps_both_ways)
{
    play("f0 00 00 7f 00*2048 | f0 80 00 7f 00*2048 | f0 00 00 07 01 | f0 ff 78 07 80 | c0 ff 78");
    expect_glass(0, 7,
                 ROWS("#.", //
                      ".#"));
    cr_expect_eq(count_lit_dots(), 2);
}

Test(gp12xx, dimming_is_full_at_299_and_its_byte_order_differs)
{
    play("a0 00 00");
    cr_expect_eq(look()->brightness, 0);
    play("a0 01 00");
    cr_expect_eq(look()->brightness, 3);
    play("a0 ff 03");
    cr_expect_eq(look()->brightness, 1000);
    play_wrong("a0 00 04", "A0H 00H 04H: the dimming is 0 to 1023, low byte first");
    start_gp1287();
    play("a0 00 96");
    cr_expect_eq(look()->brightness, 502);
    play_wrong("a0 28 00", "A0H 28H 00H: the dimming is 0 to 1023, high byte first");
}

Test(gp12xx, modes_leave_ram_alone)
{
    play("f0 00 00 07 01 | 80 01");
    cr_expect_eq(count_lit_dots(), 256 * 48 - 1);
    play("80 08");
    cr_expect_eq(count_lit_dots(), 256 * 48);
    play("80 04");
    cr_expect_eq(look()->brightness, 0);
    play("80 10");
    cr_expect_eq(look()->brightness, 0);
    play("80 00");
    play_wrong("80 02", "80H 02H: the modes are");
    cr_expect(look()->brightness == 1000 && count_lit_dots() == 1);
}

Test(gp12xx, standby_ends_with_a_wake_and_a_mode)
{
    play("61 | 80 00");
    cr_expect_eq(look()->brightness, 0);
    play_wrong("6d W1000", "6DH: the mode (80H) must follow a wake");
    play("80 00");
    cr_expect_eq(look()->brightness, 1000);
}

Test(gp12xx, reset_clear_and_wake_take_time)
{
    play_wrong("6d W999 61", "61H: lost within 1 ms of the wake");
    play_wrong("aa W9999 61", "61H: lost within 10 ms of the reset");
    start_gp1287();
    play_wrong("55 W19999 61", "61H: lost within 20 ms of the clear");
}

Test(gp12xx, undefined_commands)
{
    play_wrong("90 00", "90H: undefined command");
    play_wrong("d0 00 00", "D0H: undefined command");
}

Test(gp12xx, neither_controller_takes_the_init_of_the_other)
{
    play_wrong("55", "55H: only the GP1287 has this command");
    play_wrong("08 00", "08H: only the GP1287");
    play_wrong("b1 20 3f 00 01", "B1H: only the GP1287");
    play_wrong(GP1287_AREA, "E0H: only the GP1287");
    play_wrong("cc 02 00", "CCH: the frame's length is 3, and must be 8");
    start_gp1287();
    play_wrong(GP1294_PANEL, "CCH: the frame's length is 8, and must be 3");
}

Test(gp12xx, a_setup_has_one_right_value)
{
    play_wrong("78 00", "78H ... 00H: argument 1 must be 08H");
    cr_expect_eq(look()->brightness, 0);
    play("78 08");
    cr_expect_eq(look()->brightness, 1000);
}

Test(gp12xx, the_size_in_the_setup_is_the_size_of_the_glass)
{
    struct model other = model_gp1294ai;
    other.layout = LAYOUT_OF_DOTS(200, 128, 330, 450);
    power_up(&other);
    play_wrong(GP1294_PANEL, "CCH ... FFH: argument 4 must be C7H");
    play_wrong("cc 01 1f 00 c7 2f 00 20", "CCH ... 2FH: argument 5 must be 7FH");
    play("cc 01 1f 00 c7 7f 00 20 | 78 08 | a0 28 00 | f0 00 00 7f ff*3200 | c0 00 00 | 80 00");
    cr_expect_eq(count_lit_dots(), 200 * 128);

    other.emulator = model_gp1287ai.emulator;
    power_up(&other);
    play_wrong(GP1287_AREA, "E0H ... FFH: argument 1 must be C7H");
    play_wrong("e0 c7 31 00 20 00 00 80", "E0H ... 31H: argument 2 must be 7FH");
    play("e0 c7 7f 00 20 00 00 80");
}

Test(gp12xx, a_frame_holds_one_whole_command)
{
    play_wrong("a0 00", "A0H: the frame's length is 2, and must be 3");
    play_wrong("80 00 61", "80H: the frame's length is 3, and must be 2");
    play_wrong("f0 00 00", "F0H: the frame's length is 3, and must be over 4");
    play_wrong("f0 00 00 2f", "F0H: the frame ends before the dots");
    play_wrong("f0 00 00 2f 00*7", "F0H: the frame ends inside a column");
    cr_expect_eq(look()->brightness, 1000);
}

Test(gp12xx, y_and_rows_come_in_eights)
{
    play_wrong("f0 00 04 07 00", "F0H ... 04H: Y must be a multiple of 8");
    play_wrong("f0 00 00 31 00*7", "F0H ... 31H: the rows must be a multiple of 8");
    play_wrong("c0 00 04", "C0H ... 04H: Y must be a multiple of 8");
    play_wrong("c0 00 80", "C0H ... 80H: Y must be a multiple of 8, below 128");
}

Test(gp12xx, a_write_stays_inside_ram)
{
    play("f0 ff 78 07 01");
    play_wrong("f0 ff 00 07 01 02", "F0H ... 02H: the write goes on past column 255");
    play_wrong("f0 00 78 0f 00 00", "F0H ... 0FH: the rows go on past row 127");
}

Test(gp12xx, ram_is_written_before_it_shows_even_for_a_moment)
{
    play_wrong("c0 00 08 | c0 00 00", "C0H: shows RAM at 0, 48, which was never written");
    play("80 08 | c0 00 08 | 80 04");
    play_wrong("80 00 | 80 04", "80H: shows RAM at 0, 48");
    play_wrong("aa W10000 c0 00 00 | 80 00", "80H: shows RAM at 0, 0");
}

Test(gp12xx, the_clear_counts_as_writing_all_of_ram)
{
    start_gp1287();
    play("f0 00 40 07 ff | 55 W20000 c0 00 40");
    cr_expect_eq(count_lit_dots(), 0);
}

static void expect_each_frame_needed(const struct model *model, const char *const *frames)
{
    for (const char *const *frame = frames; *frame; frame++) {
        unsigned long code = strtoul(*frame, NULL, 16);
        power_up(model);
        play_all_but(frames, *frame);
        play_wrong("6d W1000 80 00", code == 0xf0
                                         ? "80H: shows RAM"
                                         : formatted("80H: shows the glass without %02lXH", code));
    }
}

Test(gp12xx, showing_needs_every_setting)
{
    expect_each_frame_needed(&model_gp1294ai, gp1294_repair);
    expect_each_frame_needed(&model_gp1287ai, gp1287_repair);
    emulator_power_cycle(module);
    play_all_but(gp1287_repair, NULL);
    play_wrong("80 00", "80H: shows the glass without 6DH");
}

static void expect_repairs(const char *const *frames, int lit_dots)
{
    for (int round = 0; round < 2; round++) {
        play_all_but(frames, NULL);
        play("6d W1000 80 00");
        cr_expect(look()->brightness == 1000 && count_lit_dots() == lit_dots);
        emulator_power_cycle(module);
    }
}

Test(gp12xx, a_repair_needs_no_reset_even_after_a_power_cut)
{
    expect_repairs(gp1294_repair, 256 * 6);
    start_gp1287();
    expect_repairs(gp1287_repair, 256 * 7);
}
