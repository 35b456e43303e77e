/*
 * Renders, diffs and encodes a GP9002 dashboard: dashboard tick|cursor|all FRAMES
 * With "all" the whole screen is drawn each time and every other frame is a negative, so that every
 * dot changes. Prints the seconds that a frame took. Callgrind counts inside measured_frame.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sinks/display/display.h"

static const char layout[] = "[row head]\n"
                             "[label]\n in=head\n text=Boiler 2\n"
                             "[clock]\n in=head\n style=plain\n"
                             "[rule]\n"
                             "[gauge]\n label=Heat\n unit=%\n value=64\n"
                             "[gauge]\n label=Flow\n unit=%\n value=31\n"
                             "[gauge]\n label=Fuel\n unit=%\n value=88\n"
                             "[label]\n text=Service due in 12 d\n";

static bool discard(struct bus *bus, const struct transfers *update, vfd_time now, vfd_error *error)
{
    (void)bus, (void)update, (void)now, (void)error;
    return true;
}

__attribute__((noinline)) static void measured_frame(vfd_display *display, vfd_screen *screen,
                                                     long frame, bool changes_all)
{
    vfd_canvas *canvas = vfd_display_get_canvas(display);
    vfd_time now = frame * VFD_SECOND;
    if (changes_all)
        vfd_screen_invalidate(screen, NULL, NULL);
    vfd_screen_draw(screen, now, now);
    if (changes_all && frame % 2)
        canvas_invert(canvas, vfd_canvas_get_bounds(canvas));
    vfd_display_update(display, now, NULL);
}

int main(int argc, char **argv)
{
    long frames = argc == 3 ? strtol(argv[2], NULL, 10) : 0;
    vfd_display *display = vfd_display_open("gp9002a03a", "trace:/dev/null", NULL);
    vfd_screen *screen =
        display ? vfd_screen_parse(vfd_display_get_canvas(display), layout, NULL) : NULL;
    if (frames < 1 || !screen)
        return 2;
    struct bus_ops ops = *display->connection.bus->ops;
    ops.send = discard;
    display->connection.bus->ops = &ops;
    vfd_screen_draw(screen, 0, 0);
    if (strcmp(argv[1], "cursor") == 0)
        vfd_canvas_set_cursor(vfd_display_get_canvas(display), 114, 55, VFD_CURSOR_STEADY);
    vfd_display_update(display, 0, NULL);

    vfd_time start = vfd_now();
    for (long frame = 1; frame <= frames; frame++)
        measured_frame(display, screen, frame, strcmp(argv[1], "all") == 0);
    printf("%.9f\n", (double)(vfd_now() - start) / VFD_SECOND / (double)frames);
    vfd_screen_free(screen);
    vfd_display_close(display);
    return 0;
}
