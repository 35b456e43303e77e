#include "tests/sinks/display/rig.h"
#include "tests/support/models.h"

TestSuite(gp12xx_encoder, .fini = close_display);

static void expect_sent(const char *start, const char *end)
{
    const char *sent = sent_text();
    cr_expect(strncmp(sent, start, strlen(start)) == 0, "%.120s", sent);
    cr_expect_str_eq(sent + strlen(sent) - strlen(end), end);
}

Test(gp12xx_encoder, the_start_is_that_of_the_proven_driver)
{
    open_display("gp1294ai", "");
    update();
    expect_sent("reset; D aa; W 10000; D cc 01 1f 00 ff 2f 00 20; D a0 2b 01; D f0 00 00 7f 00",
                "00; W 20000; D c0 00 00; heat; D 80 00; D 78 08");
    open_display("gp1287bi", "");
    update();
    expect_sent("reset; D aa; W 10000; D 78 08; D cc 02 00; D e0 ff 31 00 20 00 00 80; D b1 20 3f "
                "00 01; D a0 01 2b; D 55; W 20000;",
                "D 55; W 20000; D c0 00 00; D 08 00; D 6d; W 1000; heat; D 80 00");
}

Test(gp12xx_encoder, brightness_is_capped_unless_an_option_lifts_it)
{
    open_display("gp1294ai", ",max-dimming=1000");
    update();
    vfd_display_set_brightness(rig.display, 50, NULL);
    update();
    cr_expect_str_eq(sent_text(), "D a0 f4 01");
}

static size_t show_noise(int offset)
{
    for (int x = 0; x < 256; x++) {
        struct random random = {(uint64_t)(x + offset)};
        for (int y = 0; y < rig.canvas->info.height; y++)
            vfd_canvas_draw_dot(rig.canvas, x, y, random_below(&random, 256));
    }
    size_t bytes = update();
    expect_glass_is_canvas();
    return bytes;
}

Test(gp12xx_encoder, a_dot_is_one_write_and_a_pan_is_one_column_all_the_way_round)
{
    open_display("gp1287ai", "");
    update();
    vfd_canvas_draw_dot(rig.canvas, 200, 49, VFD_LIT);
    update();
    cr_expect_str_eq(sent_text(), "D f0 c8 30 07 02");
    show_noise(0);
    for (int step = 1; step <= 600; step++)
        cr_assert_leq(show_noise(300 - abs(step - 300)), 14, "step %d", step);
    open_display("gp1287ai", ",pan=off");
    show_noise(0);
    cr_expect_gt(show_noise(1), 1500);
}

Test(gp12xx_encoder, it_flips)
{
    open_display("gp1287ai", ",flip=xy");
    vfd_canvas_draw_dot(rig.canvas, 0, 0, VFD_LIT);
    update();
    cr_expect(rig.glass.dots[49][255] && !rig.glass.dots[0][0]);
}

/* A GP1294AI whose glass begins four rows down in its RAM. */
static void open_as_u8g2_has_it(const char *options)
{
    extern const struct emulator_type emulator_gp1294_as_u8g2;
    static struct model model;
    model = model_gp1294ai;
    model.emulator = &emulator_gp1294_as_u8g2;
    open_display("gp1294ai", options);
    emulator_free(rig.emulator);
    rig.emulator = emulator_new(&model, NULL);
}

Test(gp12xx_encoder, a_row_offset_brings_back_the_rows_that_a_lower_glass_loses)
{
    open_as_u8g2_has_it("");
    vfd_canvas_draw_dot(rig.canvas, 9, 3, VFD_LIT);
    vfd_canvas_draw_dot(rig.canvas, 7, 4, VFD_LIT);
    update();
    cr_expect(rig.glass.dots[0][7] && !rig.glass.dots[3][9] && !rig.glass.dots[4][7]);

    open_as_u8g2_has_it(",row-offset=4");
    show_noise(0);
    for (int step = 1; step < 20; step++)
        cr_assert_leq(show_noise(step), 14, "a pan is still one column");
    for (int y = 0; y < rig.canvas->info.height; y++) {
        vfd_canvas_draw_dot(rig.canvas, 5, y, rig.glass.dots[y][5] ? VFD_DARK : VFD_LIT);
        cr_assert_eq(update(), 5, "row %d", y);
        expect_glass_is_canvas();
    }
    emulator_power_cycle(rig.emulator);
    vfd_display_set_repair(rig.display, VFD_SECOND);
    tick_at(VFD_SECOND);
    expect_glass_is_canvas();
}

Test(gp12xx_encoder, a_row_offset_reaches_to_the_end_of_ram_and_no_further)
{
    open_display("gp1287ai", ",row-offset=78");
    update();
    vfd_canvas_draw_dot(rig.canvas, 0, 49, VFD_LIT);
    update();
    cr_expect_str_eq(sent_text(), "D f0 00 78 07 80");
    expect_failure(vfd_display_open("gp1287ai", "trace:/dev/null,row-offset=79", &rig.error),
                   VFD_ERROR_ARGUMENT, "row-offset= takes a whole number from 0 to 78");
}
