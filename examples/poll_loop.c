/* The display in an application's own poll loop: lines from standard input show under a clock. */
#include <poll.h>
#include <stdio.h>
#include <unistd.h>
#include <vfd.h>

static void log_line(void *context, vfd_log_level level, const char *message)
{
    fprintf(context, "%s: %s\n", level == VFD_LOG_WARNING ? "warning" : "note", message);
}

static bool run(vfd_display *display, vfd_screen *screen, vfd_error *error)
{
    vfd_terminal *terminal = vfd_screen_get_terminal(screen, "log", error);
    vfd_time next_draw = 0;
    for (ssize_t count = 1; terminal;) {
        vfd_time now = vfd_now();
        bool draws = now >= next_draw;
        if (draws)
            next_draw = vfd_screen_draw(screen, now, vfd_wall_now());
        if (!(draws ? vfd_display_update : vfd_display_tick)(display, now, error))
            return false;
        if (count <= 0)
            return vfd_display_flush(display, error);

        /* The display's descriptor and deadline change, so ask each time round. */
        struct pollfd fds[] = {{.fd = STDIN_FILENO, .events = POLLIN},
                               {.fd = vfd_display_get_fd(display), .events = POLLIN}};
        vfd_time deadline = vfd_display_get_deadline(display);
        poll(fds, 2, vfd_poll_timeout(vfd_now(), deadline < next_draw ? deadline : next_draw));

        char bytes[4096];
        if (fds[0].revents && (count = read(STDIN_FILENO, bytes, sizeof bytes)) > 0) {
            vfd_terminal_write(terminal, bytes, (size_t)count);
            next_draw = 0;
        }
    }
    return false;
}

int main(void)
{
    vfd_error error;
    vfd_display *display = vfd_display_open(NULL, NULL, &error);
    vfd_screen *screen = NULL;
    if (display) {
        vfd_display_set_log(display, log_line, stderr);
        screen = vfd_screen_parse(vfd_display_get_canvas(display),
                                  "[clock]\n style = plain\n font = builtin-sans\n"
                                  "[rule]\n[terminal log]",
                                  &error);
    }
    bool is_well = screen && run(display, screen, &error);
    if (!is_well)
        fprintf(stderr, "%s\n", error.message);
    vfd_screen_free(screen);
    vfd_display_close(display);
    return !is_well;
}
