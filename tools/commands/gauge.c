#include "tools/commands/commands.h"
#include "tools/player.h"

static bool take_line(struct player *player, char *line, vfd_error *error)
{
    return vfd_screen_set(player->screen, ".", line, error);
}

static bool show_operand(struct app *app, struct player *player)
{
    char *operand = decode_argument(app, app->arguments.operands[0]);
    bool is_set = operand && take_line(player, operand, &app->error);
    free(operand);
    if (is_set)
        vfd_screen_draw(player->screen, app_now(app), 0);
    vfd_screen_free(player->screen);
    return is_set && pacer_send_frame(app);
}

static bool run(struct app *app)
{
    if (!app_open_display(app, NULL))
        return false;
    /* A bare bar on two rows of cells would take twice the bytes, and say no more. */
    bool is_one_row =
        option_text(&app->arguments, "bare") && vfd_canvas_get_info(app->canvas)->has_cells;
    const char *text = is_one_row ? "[gauge]" : "[gauge]\nsize=stretch";
    const char *const *options =
        NAMES("min", "max", "origin", "label", "unit", "decimals", "style", "peak", "bare",
              "valign", "dim", "blink", "font", "font-size");
    struct player player = {
        .screen = single_widget(app, text, options), take_line, .is_driven_by_input = true};
    if (!player.screen)
        return false;
    return app->arguments.operand_count > 0 ? show_operand(app, &player) : play(app, &player);
}

const struct command command_gauge = {
    "gauge",
    FOR_GAUGE,
    .operands = "[NUMBER]",
    .most_operands = 1,
    .summary = "show numbers from standard input as a bar or a dial",
    .description = "Shows the number, or with none each line of standard input in turn.\n"
                   "A number may have a decimal comma, grouping and a unit.",
    .examples = "  vfd gauge --style dial --label Load --unit % 72\n"
                "  seq 0 100 | vfd -m m202sd16la gauge --bare\n",
    .run = run,
};
