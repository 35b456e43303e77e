#include <sys/wait.h>

#include "tools/commands/commands.h"
#include "tools/sources/sources.h"

#define LONGEST_GAP VFD_SECOND

enum {
    READ_SIZE = 64 << 10,
    LAST_READS = 256, /* more than a pty holds; a background job might write for ever */
    SIGNAL_STATUS = 128,
    USUAL_SCROLLBACK = -1,
    MAX_SCROLLBACK = 100000,
};

struct session {
    struct source output; /* the pty, standard input or the console; -1 once it has ended */
    struct app *app;
    vfd_font *font;
    struct keyboard keyboard; /* which has the terminal */
    struct tty_link *link;    /* or NULL */
    struct console *console;  /* or NULL */
    pid_t child;              /* or 0 */
    vfd_time last_output;
    bool has_warned, has_key_devices;
    int own_tty; /* where keys come from while standard input has the text, or -1 */

    long columns, rows, scrollback;
    unsigned flags;
    vfd_time pace;
};

static vfd_rect find_room(const struct session *session)
{
    const vfd_canvas *canvas = session->app->canvas;
    return vfd_canvas_get_terminal_size(canvas, vfd_canvas_get_bounds(canvas), session->font);
}

static bool read_size(struct session *session)
{
    struct app *app = session->app;
    const char *text = option_text(&app->arguments, "size");
    vfd_rect room = find_room(session);
    session->columns = MAX(room.width, 1);
    session->rows = MAX(room.height, 1);
    if (!text)
        return true;
    char *end;
    session->columns = strtol(text, &end, 10);
    session->rows = *end == 'x' || *end == 'X' ? strtol(end + 1, &end, 10) : 0;
    return (*end == '\0' && session->columns > 0 && session->rows > 0) ||
           fail(&app->error, VFD_ERROR_ARGUMENT, "--size takes COLSxROWS, such as 80x24, not '%s'",
                text);
}

static bool read_pace(struct session *session)
{
    struct app *app = session->app;
    const char *text = option_text(&app->arguments, "pace");
    if (text && strcmp(text, "key") == 0)
        session->pace = VFD_PACE_KEY;
    else if (!option_seconds(&app->arguments, "pace", &session->pace, NULL))
        return fail(&app->error, VFD_ERROR_ARGUMENT,
                    "--pace takes seconds, such as 1.5, or key, not '%s'", text);
    return true;
}

static bool read_options(struct session *session)
{
    static const unsigned for_long_lines[] = {0, VFD_TERMINAL_CUT, VFD_TERMINAL_SCROLL};
    struct app *app = session->app;
    const struct arguments *arguments = &app->arguments;
    int long_lines = 0;
    int view = 0;
    if (!option_choice(arguments, "view", NAMES("auto", "top", "cursor"), &view, &app->error) ||
        !option_choice(arguments, "long-lines", NAMES("wrap", "cut", "scroll"), &long_lines,
                       &app->error) ||
        !option_integer(arguments, "scrollback", 0, MAX_SCROLLBACK, &session->scrollback,
                        &app->error) ||
        !read_pace(session))
        return false;
    session->keyboard.view = view;
    session->flags = (session->keyboard.has_reader ? 0 : VFD_TERMINAL_PIPE) |
                     for_long_lines[long_lines] |
                     (option_text(arguments, "log") ? VFD_TERMINAL_LOG : 0);
    return true;
}

/* Makes one of the session's size, in place of any that it has. */
static bool open_terminal(struct session *session)
{
    vfd_error *error = &session->app->error;
    struct keyboard *keyboard = &session->keyboard;
    vfd_terminal *terminal =
        vfd_terminal_new((int)MIN(session->columns, INT32_MAX), (int)MIN(session->rows, INT32_MAX),
                         session->flags, error);
    if (!terminal)
        return false;
    vfd_terminal_free(keyboard->terminal);
    keyboard->terminal = terminal;
    vfd_rect room = find_room(session);
    keyboard->page_rows = (int)CLAMP(room.height, 1, session->rows);
    keyboard->can_pan = session->columns > room.width ||
                        (session->flags & (VFD_TERMINAL_CUT | VFD_TERMINAL_SCROLL));
    vfd_terminal_set_view(terminal, keyboard->view);
    vfd_terminal_set_pace(terminal, session->pace);
    return session->scrollback == USUAL_SCROLLBACK ||
           vfd_terminal_set_scrollback(terminal, (int)session->scrollback, error);
}

/* In UTF-8, the characters from U+4000 to U+D7FF begin with these bytes. */
static void warn_of_small_script(struct session *session, const char *bytes, size_t size)
{
    if (session->font || session->has_warned ||
        vfd_canvas_get_info(session->app->canvas)->has_cells)
        return;
    for (size_t i = 0; i + 1 < size && !session->has_warned; i++) {
        uint8_t byte = (uint8_t)bytes[i];
        session->has_warned = byte >= 0xe4 && byte <= 0xed && (bytes[i + 1] & 0xc0) == 0x80;
    }
    if (session->has_warned)
        report("Korean and kanji are hard to read in rows of 8 dots; name a font that has them "
               "with --font");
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
        warn_of_small_script(session, bytes, count);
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
    /* Not before the first output, since the writer may be asking for a password there. */
    if (session->own_tty >= 0 && session->keyboard.tty != session->own_tty)
        keyboard_listen(&session->keyboard, session->own_tty, true);
    if (!session->link || source->fd >= 0)
        return true;
    source->fd = session->link->master;
    return tty_link_hold_again(session->link) ||
           fail_system(&session->app->error, errno, "%s", session->link->target);
}

/* A console changes its size when a graphics driver or another font takes over. */
static bool show_console(struct session *session)
{
    const struct console_picture *picture = &session->console->picture;
    bool is_new = !session->keyboard.terminal || picture->columns != session->columns ||
                  picture->rows != session->rows;
    session->columns = picture->columns;
    session->rows = picture->rows;
    if (is_new && !open_terminal(session))
        return false;
    console_paint(session->console, session->keyboard.terminal, is_new);
    pacer_note_news(session->app);
    return true;
}

static bool hear_console(struct source *source)
{
    struct session *session = (struct session *)source;
    return console_read(session->console, &session->app->error) &&
           (!session->console->has_news || show_console(session));
}

/* Passes on the keys and the terminal's replies, if there is a tty to take them. */
static void renew_output(struct source *source)
{
    struct session *session = (struct session *)source;
    char unheard[256];
    while (session->link && !tty_link_expects_replies(session->link) &&
           vfd_terminal_take_reply(session->keyboard.terminal, unheard, sizeof unheard) > 0)
        continue;
    if (session->keyboard.has_reader)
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

/* Standard input ends by itself, a command when it exits, and a link or a console never. */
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
    keyboard_listen(&session->keyboard, STDIN_FILENO, session->link != NULL);
    bool is_well = follow(session, pty);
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
    session->link = NULL;
    return is_well;
}

static bool run_mirror(struct session *session, const char *path)
{
    struct console console;
    session->console = &console;
    session->output.hear = hear_console;
    session->output.renew = NULL;
    bool is_well = console_open(&console, path, &session->app->error) && show_console(session);
    if (is_well) {
        session->output.events = console.events;
        keyboard_listen(&session->keyboard, STDIN_FILENO, true);
        is_well = follow(session, console.fd);
    }
    console_close(&console);
    session->console = NULL;
    return is_well;
}

/* The keys of the user's terminal are left to others, unless the user has shown a wish for them. */
static bool run_pipe(struct session *session)
{
    struct app *app = session->app;
    bool wants_keys = session->pace || session->scrollback > 0 ||
                      (app->info->kind == VFD_DEVICE_PREVIEW && isatty(STDOUT_FILENO));
    if (wants_keys && !isatty(STDIN_FILENO))
        session->own_tty = open("/dev/tty", O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (session->pace == VFD_PACE_KEY && session->own_tty < 0 && !session->has_key_devices)
        return fail(&app->error, VFD_ERROR_ARGUMENT,
                    "--pace key needs keys, from a terminal or from --keys");
    return follow(session, STDIN_FILENO);
}

/* Shows what pacing still holds back, and leaves the last lines on the glass. */
static bool play_out(struct session *session)
{
    struct app *app = session->app;
    struct keyboard *keyboard = &session->keyboard;
    session->output.fd = -1;
    keyboard->has_reader = false;
    keyboard_allow_signals(keyboard);
    while (!app_is_done(app) && session->pace &&
           (app->pacer.has_news || vfd_terminal_has_backlog(keyboard->terminal))) {
        if (session->pace == VFD_PACE_KEY && !keyboard->is_listening && !session->has_key_devices &&
            !app->pacer.has_news) {
            report("the keys have ended, so --pace key goes to the last lines");
            break;
        }
        if (!loop_turn(app, VFD_NEVER))
            return false;
    }
    if (app_is_done(app) && !stop_signal())
        return true;
    vfd_terminal_set_pace(keyboard->terminal, 0);
    vfd_terminal_set_view(keyboard->terminal, keyboard->view);
    return !(app->pacer.has_news || session->pace || keyboard->has_moved_view) ||
           pacer_send_frame(app);
}

static bool check_sources(struct app *app)
{
    const struct arguments *arguments = &app->arguments;
    bool has_command = arguments->operand_count > 0;
    bool has_link = option_text(arguments, "link") != NULL;
    if (has_command && has_link)
        return fail(&app->error, VFD_ERROR_ARGUMENT, "--link takes the place of a command");
    if (!has_link && (option_text(arguments, "link-group") || option_text(arguments, "link-mode")))
        return fail(&app->error, VFD_ERROR_ARGUMENT, "--link-group and --link-mode need --link");
    if (option_text(arguments, "mirror") &&
        (has_command || has_link || option_text(arguments, "size")))
        return fail(&app->error, VFD_ERROR_ARGUMENT,
                    "--mirror takes the place of a command, --link and --size");
    return true;
}

static bool run_source(struct session *session)
{
    const struct arguments *arguments = &session->app->arguments;
    if (option_text(arguments, "mirror"))
        return run_mirror(session, option_text(arguments, "mirror"));
    if (!read_size(session) || !open_terminal(session))
        return false;
    if (arguments->operand_count > 0)
        return run_command(session);
    return session->link ? run_link(session) : run_pipe(session);
}

static bool run(struct app *app)
{
    struct session session = {{-1, POLLIN, VFD_NEVER, hear_output, renew_output},
                              app,
                              .own_tty = -1,
                              .scrollback = USUAL_SCROLLBACK};
    struct tty_link link;
    session.link = option_text(&app->arguments, "link") ? &link : NULL;
    session.keyboard.has_reader = session.link || app->arguments.operand_count > 0;
    session.has_key_devices = option_text(&app->arguments, "keys") != NULL;
    if (!check_sources(app) || !read_options(&session))
        return false;
    loop_add(app, &session.output);
    keyboard_open(&session.keyboard, app);
    pacer_set(app, draw, &session);
    app->pacer.spares_writer = app->pacer.has_news = true;
    bool is_well =
        key_devices_open(app, (struct key_listener){keyboard_press_named, &session.keyboard}) &&
        app_open_font(app, &session.font) && app_open_display(app, "m402sd64ab") &&
        run_source(&session) && play_out(&session);
    keyboard_close(&session.keyboard);
    if (session.own_tty >= 0)
        close(session.own_tty);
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
                "  dmesg | vfd term --log --pace 1.5\n"
                "  sudo vfd term --mirror /dev/vcsa1\n"
                "  vfd term --link /tmp/vfd & sleep 1; echo ready > /tmp/vfd\n"
                "  vfd -m gp9002a03a term --size 80x24 -- vi notes.txt\n",
    .run = run,
};
