/* Each module's functions on each of its buses. The far end checks every edge and wait. */
#include "tests/sinks/bus/pins/wired.h"
#include "tests/support/scratch.h"

TestSuite(functions, .fini = close_wired);

static unsigned features(void)
{
    return vfd_display_get_info(display)->model->features;
}

static void expect_done(bool result)
{
    cr_assert(result, "%s: %s", plugged_in(), error.message);
    expect_clean_module();
    far_look(&glass);
}

static void show_scene(int variant)
{
    draw_scene(drawing, variant);
    show();
    expect_scene(variant);
}

Test(functions, text_glyphs_cursor_brightness_power_and_reset)
{
    FOR_EACH_HOOKUP (hookup) {
        open_wired(hookup, "");
        show_scene(0);
        show_scene(1);
        vfd_display_set_brightness(display, 50, NULL);
        show();
        cr_assert(glass.brightness >= 500 && glass.brightness <= 600, "%s", plugged_in());
        vfd_display_set_power(display, false);
        show();
        cr_assert(glass.brightness == 0 || glass.cells[0][0].code == ' ', "%s", plugged_in());
        vfd_display_set_power(display, true);
        vfd_display_set_brightness(display, 100, NULL);
        vfd_display_reset(display);
        show_scene(0);
    }
}

Test(functions, explicit_calls)
{
    FOR_EACH_HOOKUP (hookup) {
        open_wired(hookup, "");
        show_scene(0);
        struct glass before = glass;
        if (features() & VFD_HAS_SCROLL_UP) {
            expect_done(vfd_display_scroll_up(display, 1, &error));
            cr_assert_eq(glass.cells[0][1].code, 'r');
        }
        if (features() & VFD_HAS_ALL_ON) {
            expect_done(vfd_display_light_all(display, &error));
            cr_assert_eq(glass.dots[13][79], VFD_LIT);
        }
        if (features() & VFD_HAS_SHIFT) {
            expect_done(vfd_display_shift(display, 1, &error));
            cr_assert_arr_eq(glass.dots[3], before.dots[3] + (is_gp9002(hookup) ? 1 : 5), 50);
        }
        if (features() & VFD_HAS_ROM_TEXT) {
            expect_done(vfd_display_write_rom_text(display, 60, 40, "H", 1, 1, VFD_LIT, &error));
            cr_assert_eq(glass.dots[40][60], VFD_LIT);
        }
        show_scene(1);
    }
}

Test(functions, the_gp9002_in_mono_with_flips_and_an_overlay)
{
    FOR_EACH_HOOKUP (hookup) {
        if (!is_gp9002(hookup))
            continue;
        open_wired(hookup, ",levels=2,flip=xy");
        int right = vfd_canvas_get_info(drawing)->width - 1;
        show();
        vfd_canvas_fill_rect(drawing, vfd_canvas_get_bounds(drawing), VFD_LIT);
        show();
        cr_assert_eq(far.heard[(far.heard_count - 1) % COUNT_OF(far.heard)].byte, 0x02, "no flip");
        vfd_canvas_draw_dot(vfd_display_use_overlay(display, VFD_BLEND_XOR, NULL), 0, 0, VFD_LIT);
        show();
        cr_assert(glass.dots[63][right] == VFD_DARK && glass.dots[0][0] == VFD_LIT, "%s",
                  plugged_in());
        vfd_display_use_overlay(display, VFD_BLEND_AND, NULL);
        show();
        cr_assert(glass.dots[63][right] == VFD_LIT && glass.dots[0][0] == VFD_DARK);
        vfd_display_use_overlay(display, VFD_BLEND_OR, NULL);
        show();
        cr_assert(glass.dots[63][right] == VFD_LIT && glass.dots[0][0] == VFD_LIT);
    }
}

Test(functions, reading_is_opt_in)
{
    FOR_EACH_HOOKUP (hookup) {
        if (!hookup->reading)
            continue;
        open_wired(hookup, "");
        expect_error(vfd_display_verify(display, &error), VFD_ERROR_UNSUPPORTED, "read=on");
        open_wired(hookup, hookup->reading);
        show_scene(0);
        expect_done(vfd_display_verify(display, &error));
        expect_scene(0);

        far_deliver(TRANSFER_COMMAND, (const uint8_t[]){is_gp9002(hookup) ? 0x06 : 0x01}, 1);
        board_advance(1000000);
        expect_error(vfd_display_verify(display, &error), VFD_ERROR_PROTOCOL, "read back wrong");
        show_scene(1);
    }
}

Test(functions, the_gp9002_can_wait_for_int)
{
    FOR_EACH_HOOKUP (hookup) {
        if (!is_gp9002(hookup))
            continue;
        open_wired(hookup, ",int=17");
        show_scene(0);
        size_t first = far.heard_count;
        vfd_canvas_draw_dot(drawing, 100, 50, VFD_LIT);
        show();
        int64_t lag = far.heard[first % COUNT_OF(far.heard)].at - far.int_rose_at;
        cr_assert(lag > 0 && lag < 100000, "%s: %lld ns", plugged_in(), (long long)lag);
    }
}

Test(functions, a_reset_line_is_pulsed_once)
{
    FOR_EACH_HOOKUP (hookup) {
        if (!has_command_frames(hookup->connector))
            continue;
        open_wired(hookup, ",reset=22");
        show_scene(0);
        cr_assert_eq(far.resets, 1);
        cr_assert(vfd_display_tick(display, vfd_now() + 30 * VFD_SECOND, NULL));
        cr_assert_eq(far.resets, 1, "a repair must not flash");
        cr_assert_eq(vfd_display_get_info(display)->frames, 2);
    }
}

static void expect_filament(int level)
{
    cr_assert_eq(level_of(WIRE_ENABLE), level, "%s", plugged_in());
}

Test(functions, the_filament_is_off_whenever_the_glass_is)
{
    FOR_EACH_HOOKUP (hookup) {
        if (!strstr(hookup->device, "enable="))
            continue;
        open_wired(hookup, "");
        vfd_display_set_saver(display, 0, 60 * VFD_SECOND);
        show_scene(0);
        int edges = board.wires[WIRE_ENABLE].edges;
        cr_assert(vfd_display_tick(display, vfd_now() + 30 * VFD_SECOND, NULL));
        cr_assert_eq(board.wires[WIRE_ENABLE].edges, edges, "a repair must not flash");
        cr_assert(vfd_display_tick(display, vfd_now() + 61 * VFD_SECOND, NULL));
        expect_filament(0);
        show_scene(1);

        vfd_display_set_brightness(display, 0, NULL);
        show();
        expect_filament(0);
        expect_done(vfd_display_light_all(display, &error));
        expect_filament(1);
        show();
        expect_filament(0);
    }
}

Test(functions, the_filament_stays_as_it_is_after_closing)
{
    for (int is_on = 0; is_on < 2; is_on++) {
        open_wired(hookup_for(GP12XX_SERIAL, "spi:"), ",enable=4");
        vfd_display_set_power(display, !is_on);
        show();
        vfd_display_set_power(display, is_on);
        show();
        int edges = board.wires[WIRE_ENABLE].edges;
        close_wired();
        expect_filament(is_on);
        cr_assert_eq(board.wires[WIRE_ENABLE].edges, edges);
    }
}

Test(functions, a_full_gray_frame_over_spi_takes_few_system_calls)
{
    open_wired(hookup_for(GP9002_SERIAL, "spi:"), "");
    show();
    vfd_canvas_fill_rect(drawing, vfd_canvas_get_bounds(drawing), 170);
    int before = kernel.calls;
    show();
    int calls = kernel.calls - before;
    cr_log_info("%d system calls", calls); /* for the benchmark's table */
    cr_assert(calls > 0 && calls < 20, "%d", calls);
    cr_assert_eq(glass.dots[63][126], 170);
}

Test(functions, chips_go_by_path_or_label_and_lines_by_number_or_name)
{
    static const char *const devices[] = {
        "gpio:/dev/gpiochip0,clk=11,mosi=10,cs=8,dc=25",
        "gpio:pinctrl-bcm2711,clk=GPIO11,mosi=GPIO10,cs=8,dc=GPIO25",
        "spi:/dev/spidev0.0,dc=GPIO25",
        "spi:/dev/spidev0.0,chip=pinctrl-bcm2711,dc=25",
    };
    for (size_t i = 0; i < COUNT_OF(devices); i++) {
        struct hookup hookup = *hookup_for(GP9002_SERIAL, "spi:");
        hookup.device = devices[i];
        open_wired(&hookup, "");
        show_scene(1);
    }
}
