/* Explicit calls do their job, and the next update is right all the same. */
#include "tests/sinks/display/rig.h"

TestSuite(native, .fini = close_display);

static void start(const char *model, const char *options)
{
    open_display(model, options);
    vfd_display_set_repair(rig.display, VFD_SECOND);
    vfd_display_set_brightness(rig.display, 60, NULL);
    show_text("Top\nBottom", 0);
}

static void expect_success(bool result)
{
    cr_assert(result, "%s", rig.error.message);
}

static void expect_canvas_returns(void)
{
    cr_assert_eq(vfd_display_get_deadline(rig.display), VFD_NEVER, "repair would undo the call");
    update();
    expect_glass_is_canvas();
    cr_assert(rig.glass.brightness <= 600);
    show_text("Then\nmore", 0);
    expect_glass_is_canvas();
}

Test(native, all_on)
{
    for (int i = 0; i < 2; i++) {
        start(i ? "m162sd12aa" : "m202md12ba", "");
        expect_success(vfd_display_light_all(rig.display, &rig.error));
        cr_assert_eq(glass_shape(&rig.glass, 15, 1), shape_full(7));
        expect_canvas_returns();
    }
}

Test(native, scroll_up)
{
    start("m402sd64ab", "");
    expect_success(vfd_display_scroll_up(rig.display, 1, &rig.error));
    expect_glass_text("Bottom", "");
    expect_canvas_returns();
    expect_failure(vfd_display_scroll_up(rig.display, 3, &rig.error), VFD_ERROR_ARGUMENT,
                   "from 0 to 2, not 3");
}

Test(native, display_shift)
{
    start("m202sd16la", "");
    expect_success(vfd_display_shift(rig.display, 2, &rig.error));
    expect_glass_text("p", "ttom");
    expect_success(vfd_display_shift(rig.display, -3, &rig.error));
    expect_glass_text(" Top", " Bottom");
    expect_canvas_returns();
}

Test(native, start_address)
{
    for (int i = 0; i < 2; i++) {
        start("gp9002a01a", i ? ",levels=2" : ",pan=off");
        struct glass before = rig.glass;
        expect_success(vfd_display_shift(rig.display, -7, &rig.error));
        for (int y = 0; y < 64; y++)
            cr_assert_arr_eq(rig.glass.dots[y] + 7, before.dots[y], 100);
        expect_canvas_returns();
    }
}

Test(native, rom_text)
{
    start("gp9002a03a", "");
    expect_success(vfd_display_shift(rig.display, 5, &rig.error));
    expect_success(vfd_display_write_rom_text(rig.display, 60, 32, "H", 2, 1, 170, &rig.error));
    expect_success(vfd_display_write_rom_text(rig.display, 90, 48, "H", 1, 1, 255, &rig.error));
    cr_assert(rig.glass.dots[32][61] == 170 && rig.glass.dots[48][90] == VFD_LIT);
    expect_canvas_returns();
    expect_failure(vfd_display_write_rom_text(rig.display, 0, 0, "é", 1, 1, 255, &rig.error),
                   VFD_ERROR_ARGUMENT, "printable ASCII");
    expect_failure(vfd_display_write_rom_text(rig.display, 0, 0, "a", 1, 2, 255, &rig.error),
                   VFD_ERROR_ARGUMENT, "height scale");
    expect_failure(vfd_display_write_rom_text(rig.display, 120, 0, "ab", 1, 1, 255, &rig.error),
                   VFD_ERROR_LIMIT, "at most 1 ");
}

Test(native, calendar_and_message_scroll)
{
    setenv("TZ", "UTC", 1);
    start("m202md12ba", "");
    expect_success(vfd_display_show_calendar(rig.display, 1, 1797897510 * VFD_SECOND, &rig.error));
    cr_assert_str_eq(sent_text(), "D 0c 14 20 26 12 21 23 58 30");
    expect_success(vfd_display_scroll_message(rig.display, 0, 9, "ő\x1f\n!", &rig.error));
    cr_assert_str_eq(sent_text(), "D 0b 00 09 6f 3f 20 21 02");
    expect_success(vfd_display_light_all(rig.display, &rig.error));
    expect_success(vfd_display_show_calendar(rig.display, 0, 0, &rig.error));
    expect_canvas_returns();

    char text[61] = {0};
    memset(text, 'x', 60);
    expect_failure(vfd_display_scroll_message(rig.display, 0, 0, text, &rig.error), VFD_ERROR_LIMIT,
                   "at most 59");
    expect_success(vfd_display_scroll_message(rig.display, 1, 0, text + 1, &rig.error));
    expect_canvas_returns();
}

Test(native, id)
{
    open_display("m202md12ba", "");
    char id[16];
    expect_success(vfd_display_read_id(rig.display, id, sizeof id, &rig.error));
    cr_assert_str_eq(id, "M202MD12BA");
    expect_success(vfd_display_read_id(rig.display, id, 5, &rig.error));
    cr_assert_str_eq(id, "M202");
    show_text("fine", 0);
    expect_glass_text("fine", "");
}

Test(native, read_back_notices_lost_ram_and_mends_it)
{
    for (int i = 0; i < 2; i++) {
        start(i ? "gp9002a03a" : "m202sd16la", "");
        vfd_canvas_set_cursor(rig.canvas, 10, 8, i ? VFD_CURSOR_NONE : VFD_CURSOR_STEADY);
        update();
        expect_success(vfd_display_verify(rig.display, &rig.error));
        cr_assert_eq(rig.glass.cursor_column, i ? 0 : 2);

        emulator_write(rig.emulator, TRANSFER_COMMAND, (const uint8_t[]){i ? 0x06 : 0x01}, 1);
        emulator_wait(rig.emulator, 1000);
        expect_failure(vfd_display_verify(rig.display, &rig.error), VFD_ERROR_PROTOCOL,
                       "bytes read back wrong");
        tick_at(0);
        expect_glass_is_canvas();
    }
}

Test(native, reset_uses_the_modules_own_command)
{
    start("m402sd64ab", "");
    vfd_display_reset(rig.display);
    tick_at(0);
    cr_assert_eq(strncmp(sent_text(), "D 11 1f; W 10000;", 17), 0, "%s", sent_text());
    cr_assert_eq(rig.glass.brightness, 600);
    expect_glass_text("Top", "Bottom");
}
