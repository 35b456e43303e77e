#include <errno.h>
#include <linux/spi/spidev.h>
#include <stdio.h>

#include "tests/sinks/bus/pins/wired.h"
#include "tests/support/scratch.h"

TestSuite(faults, .fini = close_wired);

Test(faults, a_wrong_device_string_names_the_cause)
{
    static const struct {
        const char *model, *device, *part;
    } cases[] = {
        {"gp9002a03a", "spi:/dev/spidev0.0", "needs dc="},
        {"gp9002a03a", "spi:/dev/spidev0.0,dc=25,sped=1", "did you mean 'speed'"},
        {"gp9002a03a", "spi:/dev/spidev0.0,dc=25,speed=9000000", "2000000"},
        {"gp9002a03a", "spi:/dev/spidev0.0,dc=NOWHERE", "no GPIO chip has a line named 'NOWHERE'"},
        {"gp9002a03a", "gpio:gpiochip0,clk=11,mosi=11,cs=8,dc=25", "both on line 11"},
        {"gp9002a03a", "gpio:gpiochip0,clk=99,mosi=10,cs=8,dc=25", "no line 99"},
        {"gp9002a03a", "gpio:gpiochip0,data=1:2:3:4,wr=23,dc=25", "takes 8 lines"},
        {"gp9002a03a", "spi:/dev/spidev0.0,dc=25,enable=4", "has no enable="},
        {"m162sd12aa", "spi:/dev/spidev0.0,read=on", "cannot be read"},
        {"m202md12ba", "spi:/dev/spidev0.0", "use a serial port"},
        {"m402sd64ab", "gpio:gpiochip0," DATA_8 ",wr=23", "needs busy="},
    };
    plug_in(hookups);
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_error(try_open(cases[i].model, cases[i].device), VFD_ERROR_ARGUMENT, cases[i].part);
    cr_assert_eq(far.heard_count, 0);
}

Test(faults, a_device_in_use_or_forbidden_is_refused_clearly)
{
    open_wired(hookups, "");
    expect_error(vfd_display_open("gp9002a03a", hookups->device, &error), VFD_ERROR_SYSTEM,
                 "in use");
    close_wired();

    plug_in(hookups);
    kernel.holders[WIRE_DC] = "leds";
    expect_error(try_open("gp9002a03a", hookups->device), VFD_ERROR_SYSTEM,
                 "line 25 of gpiochip0 is in use by 'leds'");
    kernel.open_errors[0] = EACCES;
    expect_error(try_open("gp9002a03a", "gpio:gpiochip0,clk=11,mosi=10,cs=8,dc=25"),
                 VFD_ERROR_SYSTEM, "ermission denied");
}

Test(faults, a_device_that_comes_late_and_is_forbidden_at_first_gets_its_picture)
{
    FOR_EACH_HOOKUP (hookup) {
        close_wired();
        plug_in(hookup);
        int *obstacle = hookup->device[0] == 's' ? &kernel.spidev_open_error : kernel.open_errors;
        *obstacle = ENOENT;
        display = vfd_display_open_or_retry(hookup->target->info.name, hookup->device, &error);
        cr_assert(display, "%s: %s", plugged_in(), error.message);
        draw_scene(vfd_display_get_canvas(display), 1);
        cr_assert(vfd_display_update(display, vfd_now(), NULL));
        *obstacle = EACCES;
        cr_assert(vfd_display_tick(display, vfd_display_get_deadline(display), NULL));
        cr_assert(vfd_display_get_info(display)->is_awaited && far.heard_count == 0);
        *obstacle = 0;
        cr_assert(vfd_display_tick(display, vfd_display_get_deadline(display), NULL));
        expect_clean_module();
        expect_scene(1);
    }
}

Test(faults, a_stuck_busy_times_out_and_hangs_nothing)
{
    open_wired(hookup_for(M402SD64AB_PARALLEL, "gpio:"), "");
    module_drive(WIRE_BUSY, 1);
    int64_t start = board.now;
    expect_error(vfd_display_show(display, &error), VFD_ERROR_TIMEOUT, "BUSY stayed high");
    vfd_display_close(display);
    display = NULL;
    cr_assert_lt(board.now - start, 1000000000);
}

static void count_dead_int(void *count, vfd_log_level level, const char *message)
{
    cr_expect(level == VFD_LOG_WARNING && strstr(message, "no pulse on INT"), "%s", message);
    ++*(int *)count;
}

Test(faults, a_dead_int_wire_is_reported_once_and_done_without)
{
    open_wired(hookup_for(GP9002_SERIAL, "spi:"), ",int=17");
    static int warnings;
    vfd_display_set_log(display, count_dead_int, &warnings);
    far.is_int_wire_cut = true;
    show();
    int64_t start = board.now;
    for (int x = 0; x < 20; x++) {
        vfd_canvas_draw_dot(drawing, x, 1, VFD_LIT);
        show();
    }
    cr_expect(warnings == 1 && vfd_display_get_info(display)->has_lost_frame_signal);
    cr_expect_lt(board.now - start, 150000000, "it is waited for only once");
}

static char logged[1024];

static void keep_log(void *context, vfd_log_level level, const char *message)
{
    (void)context, (void)level;
    snprintf(logged + strlen(logged), sizeof logged - strlen(logged), "%s\n", message);
}

/* How long a new picture takes on a small board, in nanoseconds. */
static int64_t time_page_turn(enum connector connector, const char *options)
{
    open_wired(hookup_for(connector, "spi:"), options);
    *logged = '\0';
    vfd_display_set_log(display, keep_log, NULL);
    kernel.spi_call_ns = 20000;
    kernel.spi_transfer_ns = 4000;
    show();
    vfd_canvas_fill_rect(drawing, vfd_canvas_get_bounds(drawing), VFD_LIT);
    int64_t start = board.now;
    show();
    return board.now - start;
}

Test(faults, a_higher_speed_gets_a_warning_exactly_where_it_is_slower)
{
    static const struct {
        enum connector connector;
        int hz;
    } cases[] = {{GP9002_SERIAL, 830000},  {GP9002_SERIAL, 1000000}, {GP9002_SERIAL, 1500000},
                 {GP9002_SERIAL, 2000000}, {GP12XX_SERIAL, 1300000}, {GP12XX_SERIAL, 2000000},
                 {GP12XX_SERIAL, 4000000}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        int64_t usual = time_page_turn(cases[i].connector, "");
        cr_expect_str_empty(logged);
        int64_t taken = time_page_turn(cases[i].connector, formatted(",speed=%d", cases[i].hz));
        bool has_warned = strstr(logged, "slower than the default");
        cr_expect_eq(has_warned, taken > usual, "%s at %d Hz", plugged_in(), cases[i].hz);
    }
    time_page_turn(GP9002_SERIAL, ",speed=200000");
    cr_expect_str_empty(logged, "a low speed is meant to be slow");
}

Test(faults, a_warning_of_the_speed_does_not_hide_a_dead_int_wire)
{
    open_wired(hookup_for(GP9002_SERIAL, "spi:"), ",speed=1000000,int=17");
    vfd_display_set_log(display, keep_log, NULL);
    far.is_int_wire_cut = true;
    for (int variant = 0; variant < 4; variant++) {
        draw_scene(drawing, variant % 2);
        show();
    }
    cr_expect_str_eq(
        logged, "spi:/dev/spidev0.0: speed=1000000 is slower than the default of 800000, since "
                "each byte then needs a pause of its own; leave speed= out\n"
                "spi:/dev/spidev0.0: no pulse on INT within 88 ms, so updates go on without "
                "it; check the int= wire\n");
}

Test(faults, a_select_of_our_own_keeps_the_controllers_still_where_the_driver_can)
{
    for (int can = 0; can < 2; can++) {
        close_wired();
        const struct hookup *hookup = hookup_for(GP9002_SERIAL, "spi:");
        plug_in(hookup);
        kernel.spi_mode_bits = SPI_MODE_3 | (can ? SPI_NO_CS : 0);
        cr_assert(try_open(hookup->target->info.name, formatted("%s,cs=7", hookup->device)));
        int edges = board.wires[WIRE_CE0].edges;
        cr_assert(vfd_display_show(display, &error));
        cr_expect_eq(board.wires[WIRE_CE0].edges == edges, can);
    }
}

Test(faults, a_four_bit_bus_recovers_from_either_nibble_phase)
{
    FOR_EACH_HOOKUP (hookup) {
        for (int nibble = 0; nibble < 16 && strstr(hookup->device, DATA_4); nibble++) {
            open_wired(hookup, "");
            draw_scene(drawing, 0);
            show();
            far_lose_nibble(nibble);
            cr_assert(vfd_display_tick(display, vfd_now() + 30 * VFD_SECOND, NULL));
            forgive();
            expect_scene(0);
        }
    }
}

Test(faults, a_repair_on_four_bits_keeps_both_lines_and_the_brightness)
{
    open_wired(hookup_for(M202SD16LA_MOTOROLA, "gpio:gpiochip0," DATA_4), "");
    vfd_display_set_brightness(display, 75, NULL);
    show();
    emulator_take_bet(far.emulator);
    size_t first = far.heard_count;
    cr_assert(vfd_display_tick(display, vfd_now() + 30 * VFD_SECOND, NULL));
    expect_clean_module();
    cr_expect_null(emulator_take_bet(far.emulator));
    cr_assert_gt(far.heard_count, first + 80);
    for (const struct heard_byte *at = far.heard + first; at < far.heard + far.heard_count; at++) {
        if (at->kind == TRANSFER_COMMAND && at->byte >> 5 == 1)
            cr_expect_eq(at->byte, 0x29, "Function Set %02XH", at->byte);
    }
}

Test(faults, a_repair_on_four_bits_outlives_a_power_cut_whatever_the_open_pins_read_as)
{
    static const int data_wires[] = DATA_WIRES;
    for (int levels = 0; levels < 16; levels++) {
        open_wired(hookup_for(M202SD16LA_MOTOROLA, "gpio:gpiochip0," DATA_4), "");
        draw_scene(drawing, 0);
        show();
        emulator_power_cycle(far.emulator);
        for (int bit = 0; bit < 4; bit++)
            board_pull(data_wires[bit], levels >> bit & 1);
        cr_assert(vfd_display_tick(display, vfd_now() + 30 * VFD_SECOND, NULL));
        forgive();
        expect_scene(0);
    }
}

/* Each call of a short update is tried, and a spread of those of a long one. */
static void fail_each_call(const struct hookup *hookup, int os_error)
{
    for (int skipped = 0;; skipped += 1 + skipped / 6) {
        open_wired(hookup, "");
        draw_scene(drawing, 0);
        show();
        draw_scene(drawing, 1);
        /* The kernel does not let a signal cut a message short. */
        kernel.spi_fails_midway = os_error != EINTR && skipped % 2;
        kernel_fail(skipped, 1, os_error);
        bool is_shown = vfd_display_show(display, &error);
        kernel_heal();
        if (kernel.failures == 0)
            return;
        cr_assert_eq(is_shown, os_error == EINTR, "%s, call %d: %s", plugged_in(), skipped,
                     error.message);
        if (!is_shown)
            cr_assert(vfd_display_tick(display, vfd_now() + VFD_SECOND, NULL));
        forgive();
        expect_scene(1);
    }
}

Test(faults, after_any_failed_call_the_glass_comes_right_by_itself)
{
    FOR_EACH_HOOKUP (hookup)
        fail_each_call(hookup, EIO);
}

Test(faults, an_interrupted_call_is_repeated)
{
    FOR_EACH_HOOKUP (hookup)
        fail_each_call(hookup, EINTR);
}

Test(faults, signals_shorten_no_wait)
{
    FOR_EACH_HOOKUP (hookup) {
        open_wired(hookup, "");
        kernel.signal_gap_ns = 90000;
        vfd_display_reset(display);
        draw_scene(drawing, 1);
        show();
        expect_scene(1);
    }
}
