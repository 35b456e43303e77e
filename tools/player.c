#include "tools/player.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "util/error.h"
#include "util/words.h"

enum {
    INPUT_GRACE_MS = 200
};

struct show {
    struct player *player;
    struct input input;
    vfd_time next;
    bool has_begun;
    bool is_input_quiet;
};

static bool draw(struct show *show)
{
    struct app *app = show->player->app;
    vfd_time now = app_now(app);
    show->next = vfd_screen_draw(show->player->screen, now, app_wall(app, now));
    show->has_begun = true;
    return app_update(app);
}

/* A module gets only the last of the lines that came together. An emulator gets them all. */
static bool take_lines(struct show *show)
{
    struct app *app = show->player->app;
    uint64_t undrawn = 0;
    for (char *line; !app_is_done(app) && (line = input_next(&show->input)) != NULL;) {
        vfd_error problem;
        line = trim(line);
        if (*line == '\0' || *line == '#')
            continue;
        if (!show->player->take_line(show->player, line, &problem))
            input_complain(&show->input, &problem);
        else if (app->info->kind == VFD_DEVICE_REAL)
            undrawn++;
        else if (!draw(show))
            return false;
    }
    app->skipped += undrawn > 0 ? undrawn - 1 : 0;
    return undrawn == 0 || draw(show);
}

/* A simulated clock would outrun a pipe that is about to speak, so it waits for a quiet moment. */
static void give_input_time(struct show *show)
{
    struct pollfd watch = input_watch(&show->input);
    if (show->player->app->is_simulated && watch.fd >= 0 && !show->is_input_quiet)
        show->is_input_quiet = poll(&watch, 1, INPUT_GRACE_MS) == 0;
}

/* A module goes on needing repair, but an emulator is finished when nothing more can change. */
static bool is_over(const struct show *show)
{
    const struct app *app = show->player->app;
    if (app_is_done(app) || !show->input.has_ended || show->player->service.serve)
        return app_is_done(app);
    return show->player->is_driven_by_input ||
           (app->info->kind != VFD_DEVICE_REAL && show->next == VFD_NEVER &&
            vfd_display_get_deadline(app->display) == VFD_NEVER);
}

static bool step(struct show *show)
{
    struct player *player = show->player;
    struct app *app = player->app;
    give_input_time(show);
    const struct service *service = &player->service;
    struct pollfd watched[] = {input_watch(&show->input),
                               {.fd = service->serve ? service->fd : -1, .events = POLLIN}};
    vfd_time offset = app_wall(app, app_now(app)) - app_now(app);
    if (!app_wait(app, service->serve ? MIN(service->deadline, show->next) : show->next, watched,
                  2))
        return false;
    if (watched[0].revents && !(input_read(&show->input, &app->error) && take_lines(show)))
        return false;
    if (app->events.has_hangup) {
        app->events.has_hangup = false;
        player->reload(player);
        show->next = 0;
    }
    if (show->input.has_ended && !player->is_driven_by_input)
        input_await_next_writer(&show->input);
    if (service->serve && service->serve(player, watched[1].revents))
        show->next = 0;
    bool was_time_set =
        llabs(app_wall(app, app_now(app)) - app_now(app) - offset) > VFD_SECOND / 10;
    bool is_due = show->has_begun && (was_time_set || app_now(app) >= show->next);
    if (is_due && !app_is_done(app) && !draw(show))
        return false;
    if (service->serve)
        service->finish_turn(player);
    return true;
}

bool play(struct player *player)
{
    struct app *app = player->app;
    struct show show = {.player = player, .next = VFD_NEVER};
    bool is_well = player->screen && input_open(&show.input, app, '\n');
    /* Reading the terminal would stop a job in the background. */
    show.input.has_ended =
        !player->take_line || (!player->is_driven_by_input && isatty(STDIN_FILENO) &&
                               tcgetpgrp(STDIN_FILENO) != getpgrp());
    is_well = is_well && (player->is_driven_by_input || draw(&show));
    while (is_well && !is_over(&show))
        is_well = step(&show);
    input_close(&show.input);
    vfd_screen_free(player->screen);
    return is_well;
}

static bool set_from_option(struct app *app, vfd_screen *screen, const char *option)
{
    const char *given = option_text(&app->arguments, option);
    if (!given)
        return true;
    char name[40];
    snprintf(name, sizeof name, ".%s", option);
    char *text = strcmp(option, "font") == 0 ? strdup(given) : decode_argument(app, given);
    vfd_error problem;
    bool is_set = text && (vfd_screen_set(screen, name, text, &problem) ||
                           fail(&app->error, problem.code, "--%s", problem.message));
    free(text);
    return is_set;
}

vfd_screen *single_widget(struct app *app, const char *text, const char *const *options)
{
    vfd_screen *screen = vfd_screen_parse(app->canvas, text, &app->error);
    for (; screen && *options; options++) {
        if (!set_from_option(app, screen, *options)) {
            vfd_screen_free(screen);
            return NULL;
        }
    }
    return screen;
}
