/* A till's customer display: each item as it is scanned, and then the total in large figures. */
#include <stdio.h>
#include <vfd.h>

static const char layout[] = "[screen]\n font = builtin-sans\n"
                             "[page sale]\n seconds = 0\n"
                             "[row line]\n"
                             "[label item]\n in = line\n"
                             "[label price]\n in = line\n size = fit\n"
                             "[rule]\n"
                             "[label total]\n priority = 1\n big = on\n align = right\n"
                             "[page pay]\n seconds = 0\n"
                             "[label due]\n big = on\n align = center\n"
                             "[label]\n text = Card or cash\n align = center\n only = graphic\n";

static const struct {
    const char *name;
    int cents;
} basket[] = {{"Café crème", 320}, {"Smørrebrød", 650}, {"Żurek", 280}};

static bool set_money(vfd_screen *screen, const char *name, int cents, vfd_error *error)
{
    char text[32];
    snprintf(text, sizeof text, "€%d.%02d", cents / 100, cents % 100);
    return vfd_screen_set(screen, name, text, error);
}

static bool show_for_a_second(vfd_display *display, vfd_screen *screen, vfd_error *error)
{
    vfd_time now = vfd_now();
    vfd_screen_draw(screen, now, vfd_wall_now());
    return vfd_display_update(display, now, error) &&
           vfd_display_wait(display, now + VFD_SECOND, error);
}

static bool sell(vfd_display *display, vfd_screen *screen, vfd_error *error)
{
    int total = 0;
    for (size_t i = 0; i < sizeof basket / sizeof *basket; i++) {
        total += basket[i].cents;
        if (!vfd_screen_set(screen, "item", basket[i].name, error) ||
            !set_money(screen, "price", basket[i].cents, error) ||
            !set_money(screen, "total", total, error) || !show_for_a_second(display, screen, error))
            return false;
    }
    return set_money(screen, "due", total, error) && vfd_screen_set(screen, "page", "pay", error) &&
           show_for_a_second(display, screen, error) && vfd_display_flush(display, error);
}

int main(void)
{
    vfd_error error;
    vfd_display *display = vfd_display_open(NULL, NULL, &error);
    vfd_screen *screen =
        display ? vfd_screen_parse(vfd_display_get_canvas(display), layout, &error) : NULL;
    bool is_sold = screen && sell(display, screen, &error);
    if (!is_sold)
        fprintf(stderr, "%s\n", error.message);
    vfd_screen_free(screen);
    vfd_display_close(display);
    return !is_sold;
}
