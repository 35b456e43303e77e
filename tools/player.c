#include "tools/player.h"
#include "tools/serve/serve.h"
#include "tools/sources/feeds/feeds.h"
#include "util/words.h"

enum {
    INPUT_GRACE_MS = 200
};

vfd_time player_draw(void *player, vfd_time now)
{
    struct player *own = player;
    own->draws++;
    return vfd_screen_draw(own->screen, now, app_wall(own->source.app, now));
}

/* A module gets only the last of the lines that came together. An emulator gets them all. */
static bool hear_input(struct source *source)
{
    struct player *player = (struct player *)source;
    struct app *app = source->app;
    if (!input_read(&player->input, &app->error))
        return false;
    for (char *line; !app_is_done(app) && (line = input_next(&player->input)) != NULL;) {
        vfd_error problem;
        line = trim(line);
        /* One empty line is spacing, as a serial port makes of CR LF. A second is an empty value.
         */
        bool is_spacing = !*line && !(player->is_driven_by_input && player->follows_empty_line);
        player->follows_empty_line = !*line;
        if (is_spacing || *line == '#')
            continue;
        if (!player->take_line(player, line, &problem)) {
            input_complain(&player->input, &problem);
            group_spoil(&player->group, &problem);
            continue;
        }
        if (player->group.is_open)
            continue;
        if (app->info->kind == VFD_DEVICE_REAL)
            pacer_note_news(app);
        else if (!pacer_send_frame(app))
            return false;
    }
    if (player->input.has_ended && player->group.is_open) {
        report("standard input has ended without a commit, so its last group is dropped");
        group_drop(&player->group);
    }
    return true;
}

static void renew_input(struct source *source)
{
    struct player *player = (struct player *)source;
    struct input *input = &player->input;
    if (input->has_ended)
        input_await_next_writer(input);
    source->fd = input->has_ended && !input->is_reopened ? -1 : STDIN_FILENO;
    /* A simulated clock would outrun a pipe that is about to speak, so it waits for a quiet moment.
     */
    if (source->app->is_simulated && source->fd >= 0 && !player->is_input_quiet)
        player->is_input_quiet = poll(&(struct pollfd){source->fd, POLLIN}, 1, INPUT_GRACE_MS) == 0;
}

/* A module goes on needing repair, but an emulator is finished when nothing more can change. */
static bool is_over(const struct app *app, const struct player *player)
{
    if (app_is_done(app) || !player->input.has_ended || player->has_clients || feeds_are_periodic())
        return app_is_done(app);
    return player->is_driven_by_input ||
           (app->info->kind != VFD_DEVICE_REAL && pacer_deadline(app) == VFD_NEVER &&
            vfd_display_get_deadline(app->display) == VFD_NEVER);
}

bool play(struct app *app, struct player *player)
{
    player->source = (struct source){-1, POLLIN, VFD_NEVER, hear_input, renew_input};
    loop_add(app, &player->source);
    pacer_set(app, player_draw, player);
    bool is_well = player->screen && input_open(&player->input, app, '\n');
    /* Reading the terminal would stop a job in the background. */
    player->input.has_ended =
        !player->take_line || (!player->is_driven_by_input && isatty(STDIN_FILENO) &&
                               tcgetpgrp(STDIN_FILENO) != getpgrp());
    is_well = is_well && (player->is_driven_by_input || pacer_send_frame(app));
    while (is_well && !is_over(app, player)) {
        player->wants_reload |= signals_take_hangup();
        bool has_reloaded = player->wants_reload && player->reload(player);
        player->wants_reload = false;
        player->reloads += has_reloaded;
        is_well = has_reloaded ? pacer_send_frame(app) : loop_turn(app, VFD_NEVER);
    }
    if (player->screen && player->finish)
        is_well = player->finish(player, is_well);
    loop_remove(&player->source);
    input_close(&player->input);
    group_drop(&player->group);
    vfd_screen_free(player->screen);
    return is_well;
}

/* As `vfd set` does, this takes the value as it is typed. */
static bool read_operand(struct app *app, const char *operand, char **text, vfd_setting *setting)
{
    *text = decode_argument(app, operand);
    if (!*text)
        return false;
    char *equals = strchr(*text, '=');
    if (!equals || equals == *text || **text == '.')
        return fail(&app->error, VFD_ERROR_ARGUMENT, "expected NAME=VALUE, not '%.80s'", *text);
    *equals = '\0';
    *setting = (vfd_setting){trim(*text), equals + 1};
    return true;
}

static bool set_from_operands(struct player *player, char *const *operands, size_t count)
{
    struct app *app = player->source.app;
    char **texts = calloc(count + 1, sizeof *texts);
    vfd_setting *settings = calloc(count + 1, sizeof *settings);
    bool is_set = texts && settings;
    if (!is_set)
        fail_memory(&app->error);
    for (size_t i = 0; is_set && i < count; i++)
        is_set = read_operand(app, operands[i], &texts[i], &settings[i]);
    is_set = is_set && values_set(player, settings, count, &app->error);
    for (size_t i = 0; texts && i < count; i++)
        free(texts[i]);
    free(texts);
    free(settings);
    return is_set;
}

bool player_load_with_values(struct player *player, vfd_canvas *canvas)
{
    struct app *app = player->source.app;
    const struct arguments *arguments = &app->arguments;
    player->screen =
        vfd_screen_load(canvas, arguments->operands[0], option_text(arguments, "encoding"),
                        report_log, NULL, &app->error);
    if (!player->screen)
        return false;
    vfd_screen_set_log(player->screen, report_log, NULL);
    if (app->display) {
        feeds_open(player);
        feeds_close();
    } else { /* a lint, whose findings must not depend on the machine */
        feeds_set_widest(player->screen);
    }
    if (set_from_operands(player, arguments->operands + 1, arguments->operand_count - 1))
        return true;
    vfd_screen_free(player->screen);
    player->screen = NULL;
    return false;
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
    if (screen)
        vfd_screen_set_log(screen, report_log, NULL);
    for (; screen && *options; options++) {
        if (!set_from_option(app, screen, *options)) {
            vfd_screen_free(screen);
            return NULL;
        }
    }
    return screen;
}
