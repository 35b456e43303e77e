#include "tools/commands/commands.h"
#include "tools/serve/serve.h"

static bool take_line(struct player *player, char *line, vfd_error *error)
{
    vfd_setting setting;
    return values_parse(player, line, false, &setting, error) &&
           values_set(player, &setting, 1, error);
}

static vfd_screen *load(struct app *app, vfd_error *error)
{
    if (app->arguments.operand_count == 0)
        return vfd_screen_new(app->canvas, error);
    return vfd_screen_load(app->canvas, app->arguments.operands[0],
                           option_text(&app->arguments, "encoding"), report_log, NULL, error);
}

static bool reload(struct player *player)
{
    vfd_error problem;
    vfd_screen *fresh = load(player->source.app, &problem);
    if (fresh) {
        vfd_screen_reload(player->screen, fresh);
    } else {
        error_set_place(&problem, "keeping the old screen");
        report(problem.message);
    }
    return fresh != NULL;
}

static bool run(struct app *app)
{
    if (app->arguments.operand_count == 0 && !option_text(&app->arguments, "lcdproc"))
        return fail(&app->error, VFD_ERROR_ARGUMENT,
                    "'vfd run' needs SCREEN.ini, or --lcdproc PORT");
    struct player player = {.take_line = take_line, .reload = reload};
    /* The sockets come first, so that a second service disturbs nothing. */
    if (!serve_control(app, &player) || !serve_lcdproc(app, &player))
        return false;
    if (!app_open_display(app, NULL))
        return false;
    player.screen = load(app, &app->error);
    if (player.screen)
        vfd_screen_set_log(player.screen, report_log, NULL);
    return play(app, &player);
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
        "LCDproc's clients take its place.",
    .examples = "  vfd run kiosk.ini --socket /tmp/kiosk\n"
                "  vfd run --lcdproc 13666\n"
                "  printf 'total=12.50\\nalert=Thank you\\n' | vfd -m m202sd16la run till.ini\n",
    .run = run,
};
