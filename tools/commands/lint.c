#include "tools/commands/commands.h"
#include "tools/player.h"

struct check {
    struct app *app;
    const char *model; /* to name in each line, or NULL */
};

static void print_problem(void *context, const vfd_problem *problem)
{
    const struct check *check = context;
    const vfd_widget_info *widget = problem->widget;
    /* The alert that every screen has needs no heading, and so may have no line. */
    printf("%s:%d: %s: %s", check->app->arguments.operands[0], MAX(widget->line, 1),
           *widget->name ? widget->name : widget->kind, problem->message);
    if (*problem->language)
        printf(" [%s]", problem->language);
    if (check->model)
        printf(" (%s)", check->model);
    putchar('\n');
    check->app->status = EXIT_FAILURE;
}

static bool lint_on(struct app *app, const char *model, bool names_model)
{
    vfd_canvas *canvas = vfd_canvas_new(model, &app->error);
    struct player player = {.source.app = app};
    struct check check = {app, names_model ? model : NULL};
    bool is_well = canvas && player_load_with_values(&player, canvas) &&
                   vfd_screen_lint(player.screen, print_problem, &check, &app->error);
    vfd_screen_free(player.screen);
    vfd_canvas_free(canvas);
    return is_well;
}

static bool run(struct app *app)
{
    const char *given = option_text(&app->arguments, "model");
    if (!given || strcasecmp(given, "all") != 0)
        return lint_on(app, given, false);
    struct stat node;
    const char *path = app->arguments.operands[0];
    if (stat(path, &node) == 0 && !S_ISREG(node.st_mode))
        return fail(&app->error, VFD_ERROR_ARGUMENT,
                    "-m all reads the file for each model, and %s is not a regular file", path);
    const vfd_model *model;
    for (size_t i = 0; (model = vfd_model_at(i)) != NULL; i++) {
        if (lint_on(app, model->name, true))
            continue;
        /* What is too large for one model, such as a QR code, may suit the next. */
        if (app->error.code != VFD_ERROR_LIMIT)
            return false;
        printf("%s (%s)\n", app->error.message, model->name);
        app->status = EXIT_FAILURE;
    }
    return true;
}

const struct command command_lint = {
    "lint",
    FOR_LINT,
    .operands = "SCREEN.ini [NAME=VALUE...]",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "say what a screen file loses on a model",
    .description =
        "Lays out every page of a screen file in each of its languages, with no device.\n"
        "It prints a line for each widget that is left out, text that is shortened or\n"
        "cut, amount that becomes ###, and character that cannot be drawn, and then\n"
        "exits with 1. '-m all' checks every model.",
    .examples = "  vfd -m m202sd16la lint till.ini item=Cappuccino total=1299.00\n"
                "  vfd -m all lint kiosk.ini\n",
    .run = run,
};
