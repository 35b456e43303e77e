/* The small calls that only the command would otherwise try. */
#include <criterion/criterion.h>
#include <fcntl.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>
#include <vfd.h>

#include "config.h"
#include "tests/support/scratch.h"

Test(calls, the_version_the_wall_clock_and_a_model_s_facts)
{
    cr_expect_str_eq(vfd_version(), PROJECT_VERSION);
    time_t before = time(NULL);
    vfd_time wall = vfd_wall_now();
    cr_expect(wall / VFD_SECOND >= before && wall / VFD_SECOND <= time(NULL) + 1);
    const vfd_model *model = vfd_model_find("escpos", NULL);
    cr_expect_eq(vfd_model_get_rom_character(model, 0x82), U'é');
    cr_expect(strstr(vfd_model_get_remedy(model, VFD_SYMPTOM_DARK), "baud="));
    cr_expect_null(vfd_model_get_remedy(model, VFD_SYMPTOM_PANNING));
    cr_expect(vfd_device_get_kind("PNG:a.png") == VFD_DEVICE_FILE &&
              vfd_device_get_kind("preview") == VFD_DEVICE_PREVIEW &&
              vfd_device_get_kind("/dev/ttyS0") == VFD_DEVICE_REAL);
}

Test(calls, a_serial_display_is_busy_until_it_has_been_waited_for)
{
    int far_end = posix_openpt(O_RDWR | O_NOCTTY);
    cr_assert(far_end >= 0 && unlockpt(far_end) == 0);
    vfd_display *display = vfd_display_open("escpos", ptsname(far_end), NULL);
    cr_assert(display);
    cr_expect(isatty(vfd_display_get_fd(display)));
    cr_expect(vfd_display_update(display, vfd_now(), NULL) && vfd_display_is_busy(display));
    for (int turn = 0; turn < 600 && vfd_display_is_busy(display); turn++)
        cr_assert(vfd_display_wait(display, vfd_now() + VFD_SECOND / 10, NULL));
    cr_expect_not(vfd_display_is_busy(display));
    vfd_display_close(display);
    close(far_end);
}

Test(calls, a_terminal_s_size_goes_by_the_box)
{
    vfd_display *display = vfd_display_open("gp1294ai", "trace:/dev/null", NULL);
    vfd_rect size = vfd_canvas_get_terminal_size(vfd_display_get_canvas(display),
                                                 (vfd_rect){0, 0, 60, 24}, NULL);
    cr_expect_eq(size.width, 10);
    cr_expect_eq(size.height, 3);
    vfd_display_close(display);
}

Test(calls, a_replay_that_stays_open_can_bring_its_picture_up_to_date)
{
    const char *text = "# vfd-trace 1 m402sd64ab\nD 41\nF\nD 42\nF\n";
    const char *picture = scratch_path("p");
    vfd_replay *replay = vfd_replay_open(scratch_write("t", text, strlen(text)), NULL,
                                         formatted("png:%s", picture), NULL);
    cr_assert(replay);
    for (bool is_at_end = false; !is_at_end;)
        cr_assert(vfd_replay_step(replay, &is_at_end, NULL));
    cr_assert(vfd_replay_flush(replay, NULL));
    size_t size, final_size;
    const char *flushed = read_whole_file(picture, &size);
    vfd_replay_close(replay);
    const char *final = read_whole_file(picture, &final_size);
    cr_assert(size == final_size && memcmp(flushed, final, size) == 0);
}
