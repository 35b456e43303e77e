#include <errno.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tools/commands/commands.h"
#include "tools/keyboard.h"
#include "tools/tty_link.h"
#include "util/error.h"

#define LONGEST_GAP VFD_SECOND

enum {
    READ_SIZE = 64 << 10,
    LAST_READS = 256, /* more than a pty holds; a background job might write for ever */
    REST_FACTOR = 3,
    SIGNAL_STATUS = 128,
};

struct session {
    struct app *app;
    vfd_terminal *terminal;
    vfd_font *font;
    int source; /* the pty or standard input; -1 once that has ended */
    bool has_many_writers;
    vfd_time last_output;
    bool is_undrawn;
    vfd_time rest_until;
    vfd_time next_step; /* of long lines that scroll */

    long columns, rows;
    int view;
    bool is_larger; /* than the glass */
};

static bool read_size(struct session *session)
{
    struct app *app = session->app;
    const char *text = option_text(&app->arguments, "size");
    vfd_rect room = vfd_canvas_get_terminal_size(app->canvas, vfd_canvas_get_bounds(app->canvas),
                                                 session->font);
    session->columns = MAX(room.width, 1);
    session->rows = MAX(room.height, 1);
    if (!text)
        return true;
    char *end;
    session->columns = strtol(text, &end, 10);
    session->rows = *end == 'x' || *end == 'X' ? strtol(end + 1, &end, 10) : 0;
    session->is_larger = session->columns > room.width || session->rows > room.height;
    return (*end == '\0' && session->columns > 0 && session->rows > 0) ||
           fail(&app->error, VFD_ERROR_ARGUMENT, "--size takes COLSxROWS, such as 80x24, not '%s'",
                text);
}

/* Returns whether it got anything. */
static bool read_output(struct session *session)
{
    static char bytes[READ_SIZE];
    ssize_t count = read(session->source, bytes, sizeof bytes);
    if (count > 0) {
        /* CAN, in case the last writer went away in the middle of a sequence. */
        if (session->has_many_writers && vfd_now() - session->last_output > LONGEST_GAP)
            vfd_terminal_write(session->terminal, "\x18", 1);
        session->last_output = vfd_now();
        vfd_terminal_write(session->terminal, bytes, count);
        session->app->skipped += session->is_undrawn;
        session->is_undrawn = true;
    } else if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
        session->source = -1;
    }
    return count > 0;
}

/* SPI and GPIO block while they send, so the writer gets most of the time between updates. */
static bool draw(struct session *session)
{
    struct app *app = session->app;
    vfd_time start = app_now(app);
    session->next_step = vfd_canvas_draw_terminal_at(
        app->canvas, vfd_canvas_get_bounds(app->canvas), session->terminal, session->font, start);
    session->is_undrawn = false;
    bool is_sent = app_update(app);
    if (app->info->kind != VFD_DEVICE_FILE)
        session->rest_until = app_now(app) + REST_FACTOR * (app_now(app) - start);
    return is_sent;
}

static bool wait_and_read(struct session *session, struct pollfd *watched, int count)
{
    struct app *app = session->app;
    bool is_waiting_to_draw = session->is_undrawn && !vfd_display_is_busy(app->display);
    vfd_time until = is_waiting_to_draw    ? session->rest_until
                     : session->is_undrawn ? VFD_NEVER
                                           : session->next_step;
    if (!app_wait(app, until, watched, count))
        return false;
    session->is_undrawn |= app_now(app) >= session->next_step;
    if (watched[0].revents & ~POLLOUT)
        read_output(session);
    bool can_draw = !vfd_display_is_busy(app->display) && app_now(app) >= session->rest_until;
    return !session->is_undrawn || !can_draw || app_is_done(app) || draw(session);
}

static bool interpret_input(struct session *session)
{
    session->source = STDIN_FILENO;
    bool is_well = true;
    while (is_well && session->source >= 0 && !app_is_done(session->app))
        is_well = wait_and_read(session, &(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1);
    return is_well;
}

static void open_keyboard(const struct session *session, struct keyboard *keyboard,
                          bool keeps_signals)
{
    keyboard_open(keyboard, keeps_signals);
    keyboard->can_pan = session->is_larger;
    keyboard->view = session->view;
}

static bool exchange(struct session *session, struct keyboard *keyboard)
{
    struct pollfd watched[] = {
        {.fd = session->source, .events = POLLIN | (keyboard->size > 0 ? POLLOUT : 0)},
        keyboard_watch(keyboard),
    };
    if (!wait_and_read(session, watched, COUNT_OF(watched)))
        return false;
    if (watched[1].revents)
        session->is_undrawn |= keyboard_read(keyboard, session->terminal);
    return true;
}

static bool follow_child(struct session *session, pid_t child, struct keyboard *keyboard)
{
    struct app *app = session->app;
    int status = 0;
    while (!app_is_done(app) && waitpid(child, &status, WNOHANG) == 0) {
        if (!exchange(session, keyboard))
            return false;
        keyboard_send(keyboard, session->terminal, session->source);
    }
    app->status = WIFSIGNALED(status) ? SIGNAL_STATUS + WTERMSIG(status) : WEXITSTATUS(status);
    for (int i = 0; i < LAST_READS && session->source >= 0 && read_output(session); i++)
        continue;
    return true;
}

static bool run_command(struct session *session)
{
    struct app *app = session->app;
    int pty;
    pid_t child;
    if (!vfd_terminal_spawn(session->terminal, app->arguments.operands, &pty, &child, &app->error))
        return false;
    session->source = pty;
    struct keyboard keyboard;
    open_keyboard(session, &keyboard, false);
    bool is_well = follow_child(session, child, &keyboard);
    keyboard_close(&keyboard);
    close(pty); /* which hangs up on whatever still runs there */
    return is_well;
}

static bool serve_link(struct session *session, struct tty_link *link)
{
    struct keyboard keyboard;
    open_keyboard(session, &keyboard, true);
    session->source = link->master;
    bool is_well = true;
    while (is_well && !app_is_done(session->app)) {
        is_well = exchange(session, &keyboard);
        char unheard[256];
        while (!tty_link_expects_replies(link) &&
               vfd_terminal_take_reply(session->terminal, unheard, sizeof unheard) > 0)
            continue;
        keyboard_send(&keyboard, session->terminal, link->master);
        if (is_well && session->source < 0)
            is_well = tty_link_hold_again(link) ||
                      fail_system(&session->app->error, errno, "%s", link->target);
        session->source = link->master;
    }
    keyboard_close(&keyboard);
    for (int i = 0; i < LAST_READS && read_output(session); i++)
        continue;
    return is_well;
}

static bool run_link(struct session *session)
{
    struct app *app = session->app;
    struct tty_link link;
    struct winsize size = {(unsigned short)session->rows, (unsigned short)session->columns};
    bool is_well =
        tty_link_open(&link, &app->arguments, size, &app->error) && serve_link(session, &link);
    tty_link_close(&link);
    return is_well;
}

static bool open_terminal(struct session *session, bool has_tty)
{
    static const unsigned for_long_lines[] = {0, VFD_TERMINAL_CUT, VFD_TERMINAL_SCROLL};
    struct app *app = session->app;
    const struct arguments *arguments = &app->arguments;
    int long_lines = 0;
    if (!option_choice(arguments, "view", NAMES("auto", "top", "cursor"), &session->view,
                       &app->error) ||
        !option_choice(arguments, "long-lines", NAMES("wrap", "cut", "scroll"), &long_lines,
                       &app->error) ||
        !app_open_font(app, &session->font) || !app_open_display(app, "m402sd64ab") ||
        !read_size(session))
        return false;
    unsigned flags = (has_tty ? 0 : VFD_TERMINAL_PIPE) | for_long_lines[long_lines] |
                     (option_text(arguments, "log") ? VFD_TERMINAL_LOG : 0);
    session->terminal = vfd_terminal_new((int)MIN(session->columns, INT32_MAX),
                                         (int)MIN(session->rows, INT32_MAX), flags, &app->error);
    if (session->terminal)
        vfd_terminal_set_view(session->terminal, session->view);
    return session->terminal != NULL;
}

static bool run(struct app *app)
{
    struct session session = {.app = app, .is_undrawn = true, .next_step = VFD_NEVER};
    bool has_command = app->arguments.operand_count > 0;
    bool has_link = option_text(&app->arguments, "link") != NULL;
    if (has_command && has_link)
        return fail(&app->error, VFD_ERROR_ARGUMENT, "--link takes the place of a command");
    if (!has_link &&
        (option_text(&app->arguments, "link-group") || option_text(&app->arguments, "link-mode")))
        return fail(&app->error, VFD_ERROR_ARGUMENT, "--link-group and --link-mode need --link");
    session.has_many_writers = has_link;
    bool is_well = open_terminal(&session, has_command || has_link) &&
                   (has_command ? run_command(&session)
                    : has_link  ? run_link(&session)
                                : interpret_input(&session));
    if (is_well && session.is_undrawn && (!app_is_done(app) || app->events.stop_signal))
        is_well = draw(&session);
    vfd_terminal_free(session.terminal);
    vfd_font_close(session.font);
    return is_well;
}

const struct command command_term = {
    "term",
    FOR_TERM,
    "[-- COMMAND...]",
    0,
    ANY_NUMBER,
    .summary = "be a VT100 for a command, or for standard input",
    .description = "Runs the command on a pty of the display's size, and exits with its status.\n"
                   "With none, interprets standard input. The model is m402sd64ab on an emulator.",
    .examples = "  vfd term -- bash\n"
                "  tail -f /var/log/syslog | vfd term --log --long-lines scroll\n"
                "  vfd term --link /tmp/vfd & sleep 1; echo ready > /tmp/vfd\n"
                "  vfd -m gp9002a03a term --size 80x24 -- vi notes.txt\n",
    .run = run,
};
