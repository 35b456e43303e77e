#include <search.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "tools/commands/commands.h"
#include "tools/player.h"
#include "tools/report.h"
#include "util/error.h"
#include "util/words.h"

struct runner {
    struct player player;
    void *
        values; /* the latest for each name, as NAME, NUL, VALUE; a reloaded screen gets them too */
};

/* As the library matches keys, so that respelling one cannot make the tree grow. */
static int compare_names(const void *first, const void *second)
{
    for (const char *a = first, *b = second;; a++, b++) {
        const char *filler = strchr(first, '.') && a > strchr(first, '.') ? " \t-_" : "";
        a += strspn(a, filler);
        b += strspn(b, filler);
        int order = strncasecmp(a, b, 1);
        if (order != 0 || *a == '\0')
            return order;
    }
}

static void remember(struct runner *runner, const char *name, const char *value)
{
    if (strcasecmp(name, "alert") == 0 || strcasecmp(name, "page") == 0)
        return;
    char *entry = malloc(strlen(name) + strlen(value) + 2);
    if (!entry)
        return;
    stpcpy(stpcpy(entry, name) + 1, value);
    char **node = tsearch(entry, &runner->values, compare_names);
    if (!node || *node != entry)
        free(node ? *node : entry);
    if (node)
        *node = entry;
}

static bool take_line(struct player *player, char *line, vfd_error *error)
{
    plain_spaces_around_key(line);
    char *equals = strchr(line, '=');
    if (!equals)
        return fail(error, VFD_ERROR_FORMAT, "expected NAME=VALUE, not '%.80s'", line);
    *equals = '\0';
    const char *name = trim(line);
    const char *value = read_value(trim(equals + 1), false);
    if (!vfd_screen_set(player->screen, name, value, error))
        return false;
    remember((struct runner *)player, name, value);
    return true;
}

static vfd_screen *load(struct app *app, vfd_error *error)
{
    return vfd_screen_load(app->canvas, app->arguments.operands[0],
                           option_text(&app->arguments, "encoding"), report_log, NULL, error);
}

/* A widget that the new file lacks is no fault. */
static void restore_value(const void *node, VISIT visit, void *screen)
{
    const char *name = *(char *const *)node;
    if (visit == postorder || visit == leaf)
        vfd_screen_set(screen, name, name + strlen(name) + 1, NULL);
}

static void reload(struct player *player)
{
    vfd_error problem;
    vfd_screen *screen = load(player->app, &problem);
    if (!screen) {
        error_set_place(&problem, "keeping the old screen");
        report(problem.message);
        return;
    }
    twalk_r(((struct runner *)player)->values, restore_value, screen);
    vfd_screen_set_log(screen, report_log, NULL);
    vfd_screen_free(player->screen);
    player->screen = screen;
}

static bool run(struct app *app)
{
    if (!app_open_display(app, NULL))
        return false;
    struct runner runner = {.player = {app, load(app, &app->error), take_line, .reload = reload}};
    if (runner.player.screen)
        vfd_screen_set_log(runner.player.screen, report_log, NULL);
    bool is_well = play(&runner.player);
    tdestroy(runner.values, free);
    return is_well;
}

const struct command command_run = {
    "run",
    FOR_RUN,
    "SCREEN.ini",
    1,
    1,
    .summary = "run a screen file, with NAME=VALUE lines from standard input",
    .description =
        "Runs a screen file; see vfd-screen(5). Lines of NAME=VALUE or NAME.KEY=VALUE on\n"
        "standard input set its widgets. SIGHUP reloads the file.",
    .examples = "  vfd run kiosk.ini\n"
                "  printf 'total=12.50\\nalert=Thank you\\n' | vfd -m m202sd16la run till.ini\n",
    .run = run,
};
