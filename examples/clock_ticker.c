/* A clock over a ticker, on any module, until it is stopped. */
#include <stdio.h>
#include <vfd.h>

static const char layout[] = "[screen]\n font = builtin-sans\n[clock]\n[ticker news]";

int main(int argc, char **argv)
{
    vfd_error error;
    vfd_display *display = vfd_display_open(NULL, NULL, &error);
    vfd_screen *screen = NULL;
    if (display)
        screen = vfd_screen_parse(vfd_display_get_canvas(display), layout, &error);

    bool is_well = screen && vfd_screen_set(screen, "news", argc > 1 ? argv[1] : "Welcome", &error);
    while (is_well) {
        vfd_time now = vfd_now();
        vfd_time next = vfd_screen_draw(screen, now, vfd_wall_now());
        is_well =
            vfd_display_update(display, now, &error) && vfd_display_wait(display, next, &error);
    }
    fprintf(stderr, "%s\n", error.message);
    vfd_screen_free(screen);
    vfd_display_close(display);
    return 1;
}
