/* Load and memory, once a second: dials and a history on a GP9002, and two bars elsewhere. */
#include <math.h>
#include <stdio.h>
#include <sys/sysinfo.h>
#include <vfd.h>

static const char layout[] = "[screen]\n font = builtin-sans\n font-size = 10\n"
                             "[row dials]\n only = graphic\n size = stretch 5\n"
                             "[gauge load]\n label = CPU\n unit = %\n style = dial\n peak = 5\n"
                             "[gauge memory]\n label = RAM\n unit = %\n style = dial\n"
                             "[sparkline history]\n min = 0\n max = 100\n only = graphic\n";

static bool measure(vfd_screen *screen, vfd_error *error)
{
    struct sysinfo system;
    double load = NAN; /* shows as no value */
    double memory = NAN;
    if (sysinfo(&system) == 0) {
        load = 100.0 * (double)system.loads[0] / (1 << SI_LOAD_SHIFT) / get_nprocs();
        memory = 100 - 100.0 * (double)system.freeram / (double)system.totalram;
    }
    return vfd_screen_set_number(screen, "load", load, error) &&
           vfd_screen_set_number(screen, "history", load, error) &&
           vfd_screen_set_number(screen, "memory", memory, error);
}

int main(void)
{
    vfd_error error;
    vfd_display *display = vfd_display_open(NULL, NULL, &error);
    vfd_canvas *canvas = display ? vfd_display_get_canvas(display) : NULL;
    vfd_screen *screen = canvas ? vfd_screen_parse(canvas, layout, &error) : NULL;
    bool is_well = screen != NULL;
    if (is_well && !vfd_canvas_get_info(canvas)->has_cells)
        is_well = vfd_screen_set(screen, "load.in", "dials", &error) &&
                  vfd_screen_set(screen, "memory.in", "dials", &error);

    while (is_well && measure(screen, &error)) {
        vfd_time now = vfd_now();
        vfd_screen_draw(screen, now, vfd_wall_now());
        is_well = vfd_display_update(display, now, &error) &&
                  vfd_display_wait(display, now + VFD_SECOND, &error);
    }
    fprintf(stderr, "%s\n", error.message);
    vfd_screen_free(screen);
    vfd_display_close(display);
    return 1;
}
