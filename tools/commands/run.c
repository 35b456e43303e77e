#include "tools/commands/commands.h"
#include "tools/player.h"
#include "tools/report.h"
#include "tools/serve/control.h"
#include "tools/serve/lcdproc/service.h"
#include "tools/serve/tcp_socket.h"
#include "tools/serve/unix_socket.h"
#include "util/error.h"

struct runner {
    struct player player;
    struct values values;
    struct loop loop;
    struct control control;
    struct lcdproc lcdproc; /* it has no app unless it is asked for */
    bool has_backlog;
};

static bool take_line(struct player *player, char *line, vfd_error *error)
{
    struct values *values = &((struct runner *)player)->values;
    vfd_setting setting;
    return values_parse(values, line, false, &setting, error) &&
           values_set(values, &setting, 1, error);
}

static vfd_screen *load(struct app *app, vfd_error *error)
{
    if (app->arguments.operand_count == 0)
        return vfd_screen_new(app->canvas, error);
    return vfd_screen_load(app->canvas, app->arguments.operands[0],
                           option_text(&app->arguments, "encoding"), report_log, NULL, error);
}

static void reload(struct player *player)
{
    vfd_error problem;
    vfd_screen *fresh = load(player->app, &problem);
    if (!fresh) {
        error_set_place(&problem, "keeping the old screen");
        report(problem.message);
        return;
    }
    vfd_screen_reload(player->screen, fresh);
    control_announce(&((struct runner *)player)->control, "reload", "");
}

static void catch_up(void *context)
{
    struct player *player = context;
    vfd_time now = app_now(player->app);
    vfd_screen_draw(player->screen, now, app_wall(player->app, now));
}

static bool serve(struct player *player, bool is_ready)
{
    struct runner *runner = (struct runner *)player;
    if (is_ready)
        loop_dispatch(&runner->loop);
    runner->has_backlog = server_take_lines(&runner->control.server);
    bool has_news = runner->lcdproc.app &&
                    lcdproc_serve(&runner->lcdproc, player->screen, &runner->has_backlog);
    return has_news || runner->values.has_changed;
}

/* A reply leaves after the update, so a client that has its answer can count on the glass. */
static void finish_turn(struct player *player)
{
    static const char *const names[] = {
        [VFD_EVENT_TIMER] = "timer",
        [VFD_EVENT_EXPIRED] = "expired",
        [VFD_EVENT_PAGE] = "page",
        [VFD_EVENT_ALERT_ENDED] = "alert-ended",
    };
    struct runner *runner = (struct runner *)player;
    runner->values.has_changed = false;
    for (const vfd_event *event; (event = vfd_screen_take_event(player->screen)) != NULL;) {
        if (event->kind < COUNT_OF(names))
            control_announce(&runner->control, names[event->kind], event->name);
    }
    server_flush(&runner->control.server);
    server_flush(&runner->lcdproc.server);
    player->service.deadline = runner->has_backlog
                                   ? app_now(player->app)
                                   : lcdproc_deadline(&runner->lcdproc, player->screen);
}

static bool start(struct runner *runner, int socket_fd)
{
    struct player *player = &runner->player;
    struct app *app = player->app;
    const char *address = option_text(&app->arguments, "lcdproc");
    runner->control = (struct control){.values = &runner->values, catch_up, player};
    if (socket_fd >= 0 || address)
        player->service = (struct service){runner->loop.fd, serve, finish_turn, VFD_NEVER};
    if (socket_fd >= 0 && !control_open(&runner->control, &runner->loop, socket_fd, &app->error))
        return false;
    int tcp_fd = address ? tcp_listen(address, &app->error) : -1;
    if (address && tcp_fd < 0)
        return false;
    if (!app_open_display(app, NULL))
        return app->events.stop_signal != 0;
    if (address && !lcdproc_open(&runner->lcdproc, app, &runner->loop, tcp_fd))
        return false;
    player->screen = load(app, &app->error);
    if (!player->screen)
        return false;
    vfd_screen_set_log(player->screen, report_log, NULL);
    runner->values = (struct values){app, player->screen};
    return play(player);
}

static bool run(struct app *app)
{
    struct runner runner = {.player = {app, NULL, take_line, .reload = reload}};
    struct unix_socket listener;
    if (app->arguments.operand_count == 0 && !option_text(&app->arguments, "lcdproc"))
        return fail(&app->error, VFD_ERROR_ARGUMENT,
                    "'vfd run' needs SCREEN.ini, or --lcdproc PORT");
    /* The socket comes first, so that a second service disturbs nothing. */
    bool is_well = unix_socket_listen(&listener, &app->arguments, &app->error) &&
                   loop_open(&runner.loop, &app->error);
    if (is_well) {
        is_well = start(&runner, listener.fd);
        server_close(&runner.control.server);
        server_close(&runner.lcdproc.server);
        loop_close(&runner.loop);
    }
    unix_socket_remove(&listener);
    return is_well;
}

const struct command command_run = {
    "run",
    FOR_RUN,
    "[SCREEN.ini]",
    0,
    1,
    .summary = "run a screen file, with values from standard input or a socket",
    .description =
        "Runs a screen file; see vfd-screen(5). Lines of NAME=VALUE or NAME.KEY=VALUE on\n"
        "standard input set its widgets, and so does 'vfd set' through --socket. SIGHUP\n"
        "reloads the file, and keeps the values. With --lcdproc, the screens of\n"
        "LCDproc's clients take its place.",
    .examples = "  vfd run kiosk.ini --socket /tmp/kiosk\n"
                "  vfd run --lcdproc 13666\n"
                "  printf 'total=12.50\\nalert=Thank you\\n' | vfd -m m202sd16la run till.ini\n",
    .run = run,
};
