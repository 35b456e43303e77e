/* The logic of a pay station. It reads keys by name, one to a line: pay_station pay_station.ini */
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vfd.h>

static double number(vfd_screen *screen, const char *name)
{
    return strtod(vfd_screen_get(screen, name, NULL), NULL);
}

static void take_event(vfd_display *display, vfd_screen *screen, const vfd_event *event)
{
    char text[100];
    double rate = number(screen, "rate");
    /* Only the actions that choose a language have names of two letters. */
    if (event->kind == VFD_EVENT_CHOSEN && strlen(event->name) == strlen("en")) {
        vfd_screen_set(screen, "screen.language", event->name, NULL);
        vfd_screen_set(screen, "plate", "", NULL);
        snprintf(text, sizeof text, "1h\t%.2f\n2h\t%.2f\n3h\t%.2f", rate, 2 * rate, 3 * rate);
        vfd_screen_set_all(screen, (vfd_setting[]){{"tariff", text}, {"tariff.selected", "1"}}, 2,
                           NULL);
    } else if (event->kind == VFD_EVENT_CHOSEN && strcmp(event->name, "tariff") == 0) {
        snprintf(text, sizeof text, "€%.2f", rate * strtod(event->value, NULL));
        vfd_screen_set(screen, "total", text, NULL);
    } else if (event->kind == VFD_EVENT_CHOSEN && strcmp(event->name, "pay") == 0) {
        fprintf(stderr, "%s has paid ", vfd_screen_get(screen, "plate", NULL));
        fprintf(stderr, "%s\n", vfd_screen_get(screen, "total", NULL));
    } else if (event->kind == VFD_EVENT_ENTERED && strcmp(event->name, "pin") == 0) {
        bool is_right = strcmp(vfd_screen_get(screen, "pin", NULL), "1234") == 0;
        vfd_screen_set(screen, "page", is_right ? "service" : "start", NULL);
    } else if (event->kind == VFD_EVENT_CHANGED && strcmp(event->name, "light") == 0) {
        vfd_display_set_brightness(display, number(screen, "light"), NULL);
    } else if (event->kind == VFD_EVENT_PAGE && strcmp(event->name, "lock") == 0) {
        vfd_screen_set(screen, "pin", "", NULL);
    }
}

static bool serve(vfd_display *display, vfd_screen *screen, vfd_error *error)
{
    setvbuf(stdin, NULL, _IONBF, 0); /* so that poll sees every line */
    for (char key[32];;) {
        vfd_time now = vfd_now();
        vfd_time due = vfd_screen_draw(screen, now, vfd_wall_now());
        if (!vfd_display_update(display, now, error))
            return false;
        due = due < vfd_display_get_deadline(display) ? due : vfd_display_get_deadline(display);
        struct pollfd waits[] = {{0, POLLIN, 0}, {vfd_display_get_fd(display), POLLIN, 0}};
        poll(waits, 2, vfd_poll_timeout(now, due));
        if (waits[0].revents && !fgets(key, sizeof key, stdin))
            return vfd_display_flush(display, error);
        if (waits[0].revents && !vfd_display_wake(display) &&
            !vfd_screen_key(screen, strtok(key, "\r\n"), error))
            fprintf(stderr, "%s\n", error->message);
        for (const vfd_event *event; (event = vfd_screen_take_event(screen)) != NULL;)
            take_event(display, screen, event);
    }
}

int main(int argc, char **argv)
{
    vfd_error error;
    vfd_display *display = vfd_display_open(NULL, NULL, &error);
    const char *path = argc > 1 ? argv[1] : "pay_station.ini";
    vfd_screen *screen =
        display ? vfd_screen_load(vfd_display_get_canvas(display), path, NULL, NULL, NULL, &error)
                : NULL;
    bool is_well = screen && serve(display, screen, &error);
    if (!is_well)
        fprintf(stderr, "%s\n", error.message);
    vfd_screen_free(screen);
    vfd_display_close(display);
    return !is_well;
}
