/* Displays on a pty, whose far end feeds an emulator, with a simulated clock. */
#include <criterion/criterion.h>
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "sinks/models/model.h"
#include "sinks/sim/emulator.h"
#include "tests/sinks/bus/serial/faults.h"
#include "tests/support/scratch.h"
#include "util/base.h"

static int far_end = -1;
static struct emulator *emulator;
static struct glass glass;
static vfd_display *display;
static const vfd_display_info *info;
static vfd_error error;
static vfd_time now;
static size_t received;
static int warnings, recoveries;

static void note(void *context, vfd_log_level level, const char *message)
{
    (void)context;
    cr_expect(strstr(message, "ttyVFD"), "%s", message);
    ++*(level == VFD_LOG_WARNING ? &warnings : &recoveries);
}

/* As with a USB adapter, the path stays the same while the port behind it changes. */
static void plug_in(void)
{
    far_end = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    cr_assert(far_end >= 0 && unlockpt(far_end) == 0);
    cr_assert_eq(symlink(ptsname(far_end), scratch_path("ttyVFD")), 0);
    emulator_power_cycle(emulator);
}

static void unplug(void)
{
    close(far_end);
    far_end = -1;
    unlink(scratch_path("ttyVFD"));
}

static void stop(void)
{
    vfd_display_close(display);
    display = NULL;
    emulator_free(emulator);
    emulator = NULL;
    unplug();
}

static void start(const char *model, const char *options)
{
    stop();
    emulator = emulator_new(model_find(model, NULL), NULL);
    plug_in();
    display = vfd_display_open(model, formatted("%s%s", scratch_path("ttyVFD"), options), &error);
    cr_assert(display, "%s", error.message);
    info = vfd_display_get_info(display);
    vfd_display_set_log(display, note, NULL);
    now = 0;
    received = 0;
}

TestSuite(link, .fini = stop);

static void hear(void)
{
    uint8_t bytes[4096];
    /* A read makes the kernel pass on what the other side has written. */
    for (ssize_t count; far_end >= 0 && (count = read(far_end, bytes, sizeof bytes)) > 0;
         received += count)
        emulator_write(emulator, TRANSFER_DATA, bytes, count);
    emulator_look(emulator, &glass);
}

static void run_until(vfd_time end)
{
    do {
        vfd_time next = MIN(vfd_display_get_deadline(display), end);
        emulator_wait(emulator, (uint32_t)MAX(next - now, 0));
        now = MAX(now, next);
        if (!vfd_display_tick(display, now, &error))
            cr_assert_fail("%s", error.message);
        hear();
    } while (now < end);
}

static void update_to(const char *text)
{
    vfd_canvas *canvas = vfd_display_get_canvas(display);
    vfd_canvas_clear(canvas);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), text, NULL, 0);
    if (!vfd_display_update(display, now, &error))
        cr_assert_fail("%s", error.message);
    hear();
}

static void expect_top_row(const char *text)
{
    for (size_t i = 0; text[i]; i++)
        cr_assert_eq(glass.cells[0][i].character, (uint32_t)text[i], "'%s' at %zu", text, i);
}

Test(link, the_latest_frame_wins_and_the_wire_is_never_overrun)
{
    start("m402sd64ab", "");
    for (int frame = 1; frame <= 1000; frame++) {
        char text[82];
        memset(text, 'A' + frame % 26, 81);
        text[40] = '\n';
        text[81] = '\0';
        update_to(text);
        run_until(frame * 2 * VFD_MILLISECOND);
    }
    cr_assert(received > 1500 && received <= 2 * 960, "%zu", received);
    run_until(now + 250 * VFD_MILLISECOND);
    expect_top_row("MMMMMMMM");
    cr_assert(info->frames + info->dropped == 1000 && info->frames < 30 && info->bytes == received);
    cr_assert_null(emulator_take_violation(emulator));
}

Test(link, a_static_screen_wakes_only_for_repair)
{
    start("m402sd64ab", "");
    update_to("Still");
    run_until(VFD_SECOND);
    cr_assert_eq(vfd_display_get_deadline(display), 30 * VFD_SECOND);
    emulator_power_cycle(emulator);
    run_until(31 * VFD_SECOND);
    expect_top_row("Still");
    vfd_display_set_repair(display, 0);
    cr_assert_eq(vfd_display_get_deadline(display), VFD_NEVER);
}

Test(link, an_adapter_that_disappears_is_reported_once_and_found_again)
{
    for (int round = 0; round < 2; round++) {
        start(round ? "m202md12ba" : "m402sd64ab", "");
        update_to("Before");
        run_until(VFD_SECOND);
        unplug();
        for (int second = 2; second < 600; second++) {
            update_to(formatted("At %d", second));
            run_until(second * VFD_SECOND + 37 * second);
        }
        cr_assert(warnings == round + 1 && recoveries == round && !info->is_connected);
        cr_assert_not(vfd_display_flush(display, &error));
        cr_assert(strstr(error.message, "No such file"), "%s", error.message);

        plug_in();
        run_until(now + 2 * VFD_SECOND);
        expect_top_row("At 599");
        cr_assert(warnings == round + 1 && recoveries == round + 1 && info->is_connected);
    }
}

static void start_unplugged(void)
{
    emulator = emulator_new(model_find("m402sd64ab", NULL), NULL);
    display = vfd_display_open_or_retry("m402sd64ab", scratch_path("ttyVFD"), &error);
    cr_assert(display, "%s", error.message);
    info = vfd_display_get_info(display);
    vfd_display_set_log(display, note, NULL);
}

Test(link, an_adapter_that_comes_late_gets_the_latest_frame)
{
    start_unplugged();
    run_until(0);
    cr_assert(warnings == 1 && info->is_awaited && !info->is_connected);
    for (int second = 1; second < 100; second++) {
        update_to(formatted("At %d", second));
        run_until(second * VFD_SECOND);
    }
    cr_assert_not(vfd_display_flush(display, &error));
    cr_assert_eq(error.os_error, ENOENT);

    plug_in();
    run_until(now + 2 * VFD_SECOND);
    expect_top_row("At 99");
    cr_assert(warnings == 1 && !info->is_awaited && info->is_connected && info->frames == 1);
    cr_assert_null(emulator_take_violation(emulator));
}

Test(link, an_awaited_adapter_that_turns_up_in_use_is_reported_and_outwaited)
{
    start_unplugged();
    update_to("Mine");
    plug_in();
    vfd_display *rival = vfd_display_open("m402sd64ab", scratch_path("ttyVFD"), NULL);
    cr_assert(rival);
    run_until(10 * VFD_SECOND);
    cr_assert(warnings == 2 && !info->is_awaited && !info->is_connected);
    cr_assert_null(vfd_display_open_or_retry("m402sd64ab", scratch_path("ttyVFD"), &error));
    cr_assert(strstr(error.message, "in use"), "%s", error.message);

    vfd_display_close(rival);
    run_until(now + 2 * VFD_SECOND);
    expect_top_row("Mine");
    cr_assert(warnings == 2 && recoveries == 1);
}

Test(link, only_a_real_device_with_a_right_string_is_awaited)
{
    static const char *const devices[][2] = {
        {"", ",baud=7"}, {"", ",bogus=1"}, {"png:", "/a.png"}, {"trace:", "/a"}};
    for (size_t i = 0; i < COUNT_OF(devices); i++) {
        const char *device =
            formatted("%s%s%s", devices[i][0], scratch_path("absent"), devices[i][1]);
        cr_expect_null(vfd_display_open_or_retry("m402sd64ab", device, NULL), "%s", device);
    }
}

Test(link, short_and_failed_writes_never_leave_the_glass_wrong)
{
    static const int results[] = {3, -EINTR, -EAGAIN, 1, -EIO, 2, -EAGAIN, -EIO, NO_MORE_RESULTS};
    start("m202md12ba", "");
    update_to("First");
    run_until(VFD_SECOND);
    faults.write_results = results;
    update_to("Second thoughts");
    run_until(3 * VFD_SECOND);
    expect_top_row("Second thoughts");
    cr_assert(warnings == 1 && recoveries == 1);
}

Test(link, a_stuck_cts_is_named_and_outlived)
{
    start("m202md12ba", "");
    for (int second = 1; second <= 20; second++) {
        faults.backlog = 9;
        faults.is_cts_off = true;
        update_to("Held up");
        run_until(second * VFD_SECOND);
    }
    cr_assert(warnings == 1 && !info->is_connected);
    faults = (struct faults){0};
    run_until(now + 2 * VFD_SECOND);
    expect_top_row("Held up");
    cr_assert(info->is_connected);
}

Test(link, a_stuck_cts_does_not_hang_close)
{
    start("m202md12ba", "");
    faults.backlog = 9;
    faults.is_cts_off = true;
    update_to("Never sent");
    vfd_display_close(display);
    display = NULL;
    cr_assert(warnings == 1 && faults.discards == 1);
}

static void expect_done(bool result)
{
    cr_assert(result, "%s", error.message);
    hear();
    cr_assert_null(emulator_take_violation(emulator));
}

Test(link, the_m202md12ba_has_all_its_functions_on_the_wire)
{
    start("m202md12ba", "");
    vfd_canvas *canvas = vfd_display_get_canvas(display);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), "Pay", NULL, VFD_TEXT_BLINK);
    vfd_canvas_set_cursor(canvas, 20, 7, VFD_CURSOR_BLINKING);
    vfd_display_set_mark(display, 3, VFD_MARK_ON, NULL);
    vfd_display_set_mark(display, 19, VFD_MARK_BLINKING, NULL);
    vfd_display_set_brightness(display, 80, NULL);
    expect_done(vfd_display_show(display, &error));
    cr_assert(glass.cells[0][2].blinks && glass.cursor == VFD_CURSOR_BLINKING &&
              glass.brightness == 800);
    cr_assert(glass.marks[3] == GLASS_MARK_ON && glass.marks[19] == GLASS_MARK_BLINKING);

    expect_done(vfd_display_show_calendar(display, 0, 1797850000 * VFD_SECOND, &error));
    expect_top_row("2026");
    expect_done(vfd_display_scroll_message(display, 0, 1, "Moving", &error));
    expect_top_row("Moving");
    expect_done(vfd_display_light_all(display, &error));
    cr_assert_eq(glass.cells[1][19].character, U'█');
    expect_done(vfd_display_show(display, &error));
    expect_top_row("Pay ");
}

Test(link, the_id_comes_back_over_the_wire_or_times_out)
{
    start("m202md12ba", "");
    expect_done(vfd_display_show(display, &error));
    pid_t module = fork();
    if (module == 0) {
        uint8_t byte = 0;
        fcntl(far_end, F_SETFL, 0);
        while (read(far_end, &byte, 1) == 1 && byte != 0x63)
            continue;
        _exit(write(far_end, "\x02M202MD12BA\x03", 12) != 12);
    }
    char id[16];
    cr_assert(vfd_display_read_id(display, id, sizeof id, &error), "%s", error.message);
    cr_assert_str_eq(id, "M202MD12BA");
    cr_assert_not(vfd_display_read_id(display, id, sizeof id, &error));
    cr_assert(error.code == VFD_ERROR_TIMEOUT && strstr(error.message, "reply"), "%s",
              error.message);
}

Test(link, the_m402sd64ab_has_all_its_functions_at_each_baud_rate)
{
    for (int baud = 1200; baud <= 9600; baud *= 2) {
        start("m402sd64ab", formatted(",baud=%d,flow=%s", baud, baud == 2400 ? "cts" : "none"));
        vfd_display_set_brightness(display, 40, NULL);
        vfd_display_reset(display);
        update_to("Top\nBottom");
        run_until(VFD_SECOND);
        vfd_canvas_set_cursor(vfd_display_get_canvas(display), 10, 7, VFD_CURSOR_STEADY);
        expect_done(vfd_display_update(display, now, &error));
        run_until(2 * VFD_SECOND);
        cr_assert(glass.brightness == 400 && glass.cursor_column == 2 && glass.cursor_row == 1);
        expect_done(vfd_display_scroll_up(display, 1, &error));
        expect_top_row("Bottom");
    }
}
