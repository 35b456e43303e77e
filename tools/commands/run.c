#include "tools/commands/commands.h"
#include "tools/serve/serve.h"
#include "tools/sources/feeds/feeds.h"

static bool take_line(struct player *player, char *line, vfd_error *error)
{
    struct group *group = &player->group;
    if (strcasecmp(line, "begin") == 0)
        return group_begin(group, error);
    if (strcasecmp(line, "commit") == 0)
        return group_commit(group, player, error) || fail_at(error, "nothing is set");
    const char *key = keys_read_line(player, line);
    if (key)
        return group_press(group, player, key, error);
    vfd_setting setting;
    return values_parse(player, line, false, &setting, error) &&
           group_set(group, player, setting, error);
}

static vfd_screen *load(struct app *app, vfd_error *error)
{
    if (app->arguments.operand_count == 0)
        return vfd_screen_new(app->canvas, error);
    return vfd_screen_load(app->canvas, app->arguments.operands[0],
                           option_text(&app->arguments, "encoding"), report_log, NULL, error);
}

/* Opening a pipe again would hold up the service until someone writes to it. */
static bool can_read_again(const char *path, vfd_error *error)
{
    struct stat node;
    return !path || stat(path, &node) != 0 || S_ISREG(node.st_mode) ||
           fail(error, VFD_ERROR_ARGUMENT, "%s is not a regular file", path);
}

static bool reload(struct player *player)
{
    struct app *app = player->source.app;
    vfd_error problem;
    vfd_screen *fresh =
        can_read_again(app->arguments.operands[0], &problem) ? load(app, &problem) : NULL;
    if (fresh) {
        vfd_screen_reload(player->screen, fresh);
        feeds_follow_reload();
    } else {
        error_set_place(&problem, "keeping the old screen");
        report(problem.message);
    }
    return fresh != NULL;
}

static bool watch_file(struct app *app, struct player *player)
{
    static struct file_watch watch;
    if (!option_text(&app->arguments, "watch"))
        return true;
    watch.path = app->arguments.operands[0];
    watch.is_saved = &player->wants_reload;
    player->has_clients = true;
    return watch.path ? file_watch_open(&watch, app)
                      : fail(&app->error, VFD_ERROR_ARGUMENT, "--watch needs SCREEN.ini");
}

static bool check_exit_page(struct app *app, vfd_screen *screen)
{
    if (!app->exit_page)
        return true;
    /* To the library, a name that begins with a point is a key of the last widget. */
    if (!*app->exit_page || strchr(app->exit_page, '.'))
        return fail(&app->error, VFD_ERROR_ARGUMENT, "--on-exit: '%s' is not the name of a page",
                    app->exit_page);
    char key[80];
    snprintf(key, sizeof key, "%.64s.kind", app->exit_page);
    const char *kind = vfd_screen_get(screen, key, &app->error);
    if (!kind)
        return fail_at(&app->error, "--on-exit");
    return strcmp(kind, "page") == 0 ||
           fail(&app->error, VFD_ERROR_ARGUMENT,
                "--on-exit: '%s' is of the kind %s, and not a page", app->exit_page, kind);
}

/* Nothing will keep the picture true from now on, so what depends on the time has to go. */
static bool leave_picture(struct player *player)
{
    struct app *app = player->source.app;
    vfd_error problem;
    if (!vfd_screen_stop(player->screen, app->exit_page, &problem)) {
        error_set_place(&problem, "--on-exit: blanking the glass");
        report(problem.message);
        app->blanks_at_exit = true;
        return true;
    }
    if (app->exit_page)
        app->dimming = 1;
    return pacer_send_frame(app);
}

static bool finish(struct player *player, bool has_succeeded)
{
    struct app *app = player->source.app;
    feeds_close();
    if (!state_close())
        app->status = EXIT_FAILURE;
    if (app->blanks_at_exit || (has_succeeded && !stop_signal() && !app->exit_page))
        return has_succeeded;
    vfd_error cause = app->error;
    bool is_left = leave_picture(player);
    if (!has_succeeded)
        app->error = cause;
    return has_succeeded && is_left;
}

static void warn_of_unfed_json(vfd_screen *screen)
{
    struct target target;
    for (size_t index = 0; target_find(screen, &index, &target);) {
        if (target.source.kind == SOURCE_JSON) {
            report("the screen has a 'source = json', which gets no values without --json");
            return;
        }
    }
}

static bool run(struct app *app)
{
    if (app->arguments.operand_count == 0 && !option_text(&app->arguments, "lcdproc"))
        return fail(&app->error, VFD_ERROR_ARGUMENT,
                    "'vfd run' needs SCREEN.ini, or --lcdproc PORT");
    bool takes_json = option_text(&app->arguments, "json") != NULL;
    if (takes_json && !json_check_support(&app->error))
        return false;
    static struct player player; /* its sources stay in the loop until the command ends */
    player = (struct player){.source.app = app,
                             .take_line = takes_json ? json_take_line : take_line,
                             .reload = reload,
                             .finish = finish};
    /* The sockets come first, so that a second service disturbs nothing. */
    if (!serve_control(app, &player) || !serve_lcdproc(app, &player))
        return false;
    if (!watch_file(app, &player) || !app_open_display(app, NULL) || !lcdproc_use_display(app))
        return false;
    player.screen = load(app, &app->error);
    if (!player.screen)
        return false;
    warn_of_unknown_zone();
    if (!takes_json)
        warn_of_unfed_json(player.screen);
    vfd_screen_set_log(player.screen, report_log, NULL);
    if (check_exit_page(app, player.screen) && serve_keys(app, &player) &&
        state_open(app, &player)) {
        feeds_open(&player);
        return play(app, &player);
    }
    vfd_screen_free(player.screen);
    return false;
}

const struct command command_run = {
    "run",
    FOR_RUN,
    .operands = "[SCREEN.ini]",
    .most_operands = 1,
    .summary = "run a screen file, with values from standard input or a socket",
    .description =
        "Runs a screen file; see vfd-screen(5). Lines of NAME=VALUE or NAME.KEY=VALUE on\n"
        "standard input set its widgets, and so does 'vfd set' through --socket. SIGHUP\n"
        "reloads the file, and keeps the values. With --lcdproc, the screens of\n"
        "LCDproc's clients take its place. Keys come from --keys, from lines of\n"
        "'key NAME', and in the preview from the keyboard.",
    .examples = "  vfd run kiosk.ini --socket /tmp/kiosk\n"
                "  vfd run till.ini --state till.state --on-exit page:closed\n"
                "  vfd run menu.ini --keys /dev/input/event0 --key-map KEY_F1=back\n"
                "  vfd run kiosk.ini --watch\n"
                "  mosquitto_sub -t 'home/#' | vfd run --json home.ini\n"
                "  vfd run --lcdproc 13666\n"
                "  printf 'total=12.50\\nalert=Thank you\\n' | vfd -m m202sd16la run till.ini\n",
    .run = run,
};
