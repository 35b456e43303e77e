#include <sys/wait.h>

#include "tools/commands/commands.h"
#include "tools/sources/sources.h"

#define LONGEST_GAP VFD_SECOND

enum {
    READ_SIZE = 64 << 10,
    LAST_READS = 256, /* more than a pty holds; a background job might write for ever */
    SIGNAL_STATUS = 128,
};

struct session {
    struct source output; /* the pty or standard input, whose descriptor is -1 once it has ended */
    struct app *app;
    vfd_font *font;
    struct keyboard keyboard; /* which has the terminal */
    struct tty_link *link;    /* or NULL */
    pid_t child;              /* or 0 */
    vfd_time last_output;
    long columns, rows;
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
    session->keyboard.can_pan = session->columns > room.width || session->rows > room.height;
    return (*end == '\0' && session->columns > 0 && session->rows > 0) ||
           fail(&app->error, VFD_ERROR_ARGUMENT, "--size takes COLSxROWS, such as 80x24, not '%s'",
                text);
}

/* Returns whether it got anything. */
static bool read_output(struct session *session)
{
    static char bytes[READ_SIZE];
    ssize_t count = read(session->output.fd, bytes, sizeof bytes);
    if (count > 0) {
        /* CAN, in case the last writer went away in the middle of a sequence. */
        if (session->link && vfd_now() - session->last_output > LONGEST_GAP)
            vfd_terminal_write(session->keyboard.terminal, "\x18", 1);
        session->last_output = vfd_now();
        vfd_terminal_write(session->keyboard.terminal, bytes, count);
        pacer_note_news(session->app);
    } else if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
        session->output.fd = -1;
    }
    return count > 0;
}

static bool hear_output(struct source *source)
{
    struct session *session = (struct session *)source;
    if (source->ready & ~POLLOUT)
        read_output(session);
    if (!session->link || source->fd >= 0)
        return true;
    source->fd = session->link->master;
    return tty_link_hold_again(session->link) ||
           fail_system(&session->app->error, errno, "%s", session->link->target);
}

/* Passes on the keys and the terminal's replies, if there is a tty to take them. */
static void renew_output(struct source *source)
{
    struct session *session = (struct session *)source;
    char unheard[256];
    while (session->link && !tty_link_expects_replies(session->link) &&
           vfd_terminal_take_reply(session->keyboard.terminal, unheard, sizeof unheard) > 0)
        continue;
    if (session->link || session->child)
        keyboard_send(&session->keyboard, source->fd);
    source->events = POLLIN | (session->keyboard.size > 0 ? POLLOUT : 0);
}

static vfd_time draw(void *context, vfd_time now)
{
    const struct session *session = context;
    vfd_canvas *canvas = session->app->canvas;
    return vfd_canvas_draw_terminal_at(canvas, vfd_canvas_get_bounds(canvas),
                                       session->keyboard.terminal, session->font, now);
}

/* Standard input ends by itself, a command when it exits, and a link never. */
static bool has_ended(const struct session *session)
{
    int status = 0;
    if (!session->child)
        return session->output.fd < 0;
    if (waitpid(session->child, &status, WNOHANG) == 0)
        return false;
    session->app->status =
        WIFSIGNALED(status) ? SIGNAL_STATUS + WTERMSIG(status) : WEXITSTATUS(status);
    return true;
}

static bool follow(struct session *session, int fd)
{
    session->output.fd = fd;
    bool is_well = true;
    while (is_well && !app_is_done(session->app) && !has_ended(session))
        is_well = loop_turn(session->app, VFD_NEVER);
    return is_well;
}

static bool follow_pty(struct session *session, int pty)
{
    keyboard_open(&session->keyboard, session->app, session->link != NULL);
    bool is_well = follow(session, pty);
    keyboard_close(&session->keyboard);
    for (int i = 0; i < LAST_READS && session->output.fd >= 0 && read_output(session); i++)
        continue;
    return is_well;
}

static bool run_command(struct session *session)
{
    struct app *app = session->app;
    int pty;
    if (!vfd_terminal_spawn(session->keyboard.terminal, app->arguments.operands, &pty,
                            &session->child, &app->error))
        return false;
    bool is_well = follow_pty(session, pty);
    close(pty); /* which hangs up on whatever still runs there */
    return is_well;
}

static bool run_link(struct session *session)
{
    struct app *app = session->app;
    struct winsize size = {(unsigned short)session->rows, (unsigned short)session->columns};
    bool is_well = tty_link_open(session->link, &app->arguments, size, &app->error) &&
                   follow_pty(session, session->link->master);
    tty_link_close(session->link);
    return is_well;
}

static bool open_terminal(struct session *session, bool has_tty)
{
    static const unsigned for_long_lines[] = {0, VFD_TERMINAL_CUT, VFD_TERMINAL_SCROLL};
    struct app *app = session->app;
    const struct arguments *arguments = &app->arguments;
    int long_lines = 0;
    int view = 0;
    if (!option_choice(arguments, "view", NAMES("auto", "top", "cursor"), &view, &app->error) ||
        !option_choice(arguments, "long-lines", NAMES("wrap", "cut", "scroll"), &long_lines,
                       &app->error) ||
        !app_open_font(app, &session->font) || !app_open_display(app, "m402sd64ab") ||
        !read_size(session))
        return false;
    unsigned flags = (has_tty ? 0 : VFD_TERMINAL_PIPE) | for_long_lines[long_lines] |
                     (option_text(arguments, "log") ? VFD_TERMINAL_LOG : 0);
    session->keyboard.terminal =
        vfd_terminal_new((int)MIN(session->columns, INT32_MAX), (int)MIN(session->rows, INT32_MAX),
                         flags, &app->error);
    session->keyboard.view = view;
    if (session->keyboard.terminal)
        vfd_terminal_set_view(session->keyboard.terminal, view);
    return session->keyboard.terminal != NULL;
}

static bool run(struct app *app)
{
    struct session session = {{-1, POLLIN, VFD_NEVER, hear_output, renew_output}, app};
    bool has_command = app->arguments.operand_count > 0;
    bool has_link = option_text(&app->arguments, "link") != NULL;
    if (has_command && has_link)
        return fail(&app->error, VFD_ERROR_ARGUMENT, "--link takes the place of a command");
    if (!has_link &&
        (option_text(&app->arguments, "link-group") || option_text(&app->arguments, "link-mode")))
        return fail(&app->error, VFD_ERROR_ARGUMENT, "--link-group and --link-mode need --link");
    struct tty_link link;
    session.link = has_link ? &link : NULL;
    loop_add(app, &session.output);
    pacer_set(app, draw, &session);
    app->pacer.spares_writer = app->pacer.has_news = true;
    bool is_well = open_terminal(&session, has_command || has_link) &&
                   (has_command ? run_command(&session)
                    : has_link  ? run_link(&session)
                                : follow(&session, STDIN_FILENO));
    if (is_well && app->pacer.has_news && (!app_is_done(app) || stop_signal()))
        is_well = pacer_send_frame(app);
    loop_remove(&session.output);
    vfd_terminal_free(session.keyboard.terminal);
    vfd_font_close(session.font);
    return is_well;
}

const struct command command_term = {
    "term",
    FOR_TERM,
    .operands = "[-- COMMAND...]",
    .most_operands = ANY_NUMBER,
    .summary = "be a VT100 for a command, or for standard input",
    .description = "Runs the command on a pty of the display's size, and exits with its status.\n"
                   "With none, interprets standard input. The model is m402sd64ab on an emulator.",
    .examples = "  vfd term -- bash\n"
                "  tail -f /var/log/syslog | vfd term --log --long-lines scroll\n"
                "  vfd term --link /tmp/vfd & sleep 1; echo ready > /tmp/vfd\n"
                "  vfd -m gp9002a03a term --size 80x24 -- vi notes.txt\n",
    .run = run,
};
