/*
 * Takes frames of 32 bars from their text to a GP1294AI's bytes: bars FRAMES
 * Every bar jumps at random in every frame. Callgrind counts inside measured_frame.
 */
#include "sinks/display/display.h"

enum {
    BAR_COUNT = 32
};

static bool discard(struct bus *bus, const struct transfers *update, vfd_time now, vfd_error *error)
{
    (void)bus, (void)update, (void)now, (void)error;
    return true;
}

__attribute__((noinline)) static bool measured_frame(vfd_display *display, vfd_screen *screen,
                                                     const char *row, vfd_time now)
{
    bool is_set = vfd_screen_set(screen, "spectrum", row, NULL);
    vfd_screen_draw(screen, now, now);
    return vfd_display_update(display, now, NULL) && is_set;
}

int main(int argc, char **argv)
{
    long frames = argc == 2 ? strtol(argv[1], NULL, 10) : 0;
    vfd_display *display = vfd_display_open("gp1294ai", "trace:/dev/null", NULL);
    vfd_screen *screen = display ? vfd_screen_parse(vfd_display_get_canvas(display),
                                                    "[bars spectrum]\nmax=1000\npeak=0.5", NULL)
                                 : NULL;
    if (frames < 1 || !screen)
        return 2;
    struct bus_ops ops = *display->connection.bus->ops;
    ops.send = discard;
    display->connection.bus->ops = &ops;
    vfd_screen_draw(screen, 0, 0);
    bool is_well = vfd_display_update(display, 0, NULL);

    uint32_t seed = 1;
    for (long frame = 0; is_well && frame < frames; frame++) {
        char row[BAR_COUNT * sizeof "1000;"];
        for (int bar = 0, used = 0; bar < BAR_COUNT; bar++) {
            seed = seed * 1664525 + 1013904223;
            used += snprintf(row + used, sizeof row - used, "%u;", (seed >> 16) % 1001);
        }
        /* Slowly enough that the link is free for each, or some would be dropped uncounted. */
        is_well = measured_frame(display, screen, row, VFD_SECOND + frame * VFD_SECOND / 10);
    }
    vfd_screen_free(screen);
    vfd_display_close(display);
    return !is_well;
}
