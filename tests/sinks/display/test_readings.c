/* Bytes that are right under each reading of a datasheet. The rig also fails on any bet. */
#include "tests/sinks/display/rig.h"

TestSuite(readings, .fini = close_display);

static void expect_start(const char *start)
{
    cr_expect(strncmp(sent_text(), start, strlen(start)) == 0, "%.120s", sent_text());
}

static void show_mixed_row(void)
{
    vfd_canvas_draw_text(rig.canvas, vfd_canvas_get_cells(rig.canvas, 1, 0, 1, 1), "b", NULL,
                         VFD_TEXT_DIM);
    update();
}

Test(readings, only_a_mixed_row_has_a_clear_gray_enable)
{
    open_display("m162sd12aa", "");
    show_text("a", 0);
    cr_expect(strstr(sent_text(), "D a0 f0; D a1 f0; D c0 03; D c1 03"), "%s", sent_text());
    show_text("a", VFD_TEXT_DIM);
    cr_expect_str_eq(sent_text(), "D a0 4f");
    show_text("a", 0);
    show_mixed_row();
    cr_expect_str_eq(sent_text(), "D c0 02; D a0 4f; D 01 62");

    open_display("m162sd12aa", ",mixed-dim=off");
    show_text("a", 0);
    show_mixed_row();
    cr_expect_str_eq(sent_text(), "D 01 62");
}

Test(readings, the_40th_cell_is_blanked_without_writing_it)
{
    open_display("m202md12ba", "");
    show_text("keep\n                   x", 0);
    show_text("keep\n                  y", 0);
    cr_expect_str_eq(sent_text(), "D 10 26 79 09 08");
}

Test(readings, a_message_may_pause_and_clear)
{
    open_display("m202md12ba", "");
    cr_assert(vfd_display_scroll_message(rig.display, 0, 5, "a\1\2b\3c", &rig.error));
    cr_expect_str_eq(sent_text(), "D 0b 00 05 61 01 02 62 03 63 02");
    expect_failure(vfd_display_scroll_message(rig.display, 0, 5, "a\1", &rig.error),
                   VFD_ERROR_ARGUMENT, "needs a time");
}

Test(readings, the_luminance_always_suits_the_mode)
{
    open_display("gp9002a03a", "");
    vfd_display_set_brightness(rig.display, 30, NULL);
    update();
    expect_start("C 14; D d4; C 13; D 32; C 07; D 00");
    vfd_display_set_levels(rig.display, 2, NULL);
    update();
    expect_start("C 13; D 2a; C 14; D d0; C 13; D 2a");
}

Test(readings, every_luminance_is_offered)
{
    for (int levels = 2; levels <= 4; levels += 2) {
        open_display("gp9002a03a", levels == 2 ? ",levels=2" : "");
        update();
        int steps = 1;
        for (int percent = 99; percent >= 30; percent--) {
            vfd_display_set_brightness(rig.display, percent, NULL);
            steps += update() > 0;
            cr_expect_leq(abs(rig.glass.brightness - 10 * percent), 9);
        }
        cr_expect_eq(steps, levels == 2 ? 43 : rig.model->brightness_steps);
    }
}

Test(readings, waking_starts_with_the_power_and_sleep_awaits_nothing)
{
    open_display("gp9002a03a", "");
    show_text("a", 0);
    vfd_display_set_power(rig.display, false);
    show_text("b", 0);
    cr_expect_null(strstr(sent_text(), "await"));
    vfd_display_set_power(rig.display, true);
    cr_expect_gt(show_text("c", 0), 2048);
    expect_start("C 07; D 00; C 14; D d4");
    expect_glass_is_canvas();
}

Test(readings, glyphs_are_loaded_at_rest_and_left_by_an_address)
{
    open_display("m202sd16la", "");
    show_text("ł", 0);
    cr_expect(strstr(sent_text(), "C 80 02; D 00 20"), "%s", sent_text());
    const char *text = "Fresh bread at four, and ę";
    for (int start = 0; start < 7; start++)
        show_text(text + start, 0);
    expect_start("C 06 48; D");
}

Test(readings, the_80th_cell_is_blanked_without_writing_it)
{
    open_display("m402sd64ab", "");
    update();
    cr_expect(strstr(sent_text(), "20 09 08"), "%s", sent_text());
}
