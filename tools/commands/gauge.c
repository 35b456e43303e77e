#include "tools/commands/commands.h"
#include "tools/player.h"
#include "util/error.h"
#include "util/number.h"

static bool set_value(vfd_screen *screen, const char *text, vfd_error *error)
{
    double value;
    if (!parse_number(text, &value))
        return fail(error, VFD_ERROR_ARGUMENT, "'%.80s' is not a number", text);
    return vfd_screen_set_number(screen, "it", value, error);
}

static bool take_line(struct player *player, char *line, vfd_error *error)
{
    return set_value(player->screen, line, error);
}

static bool show_operand(struct app *app, vfd_screen *screen)
{
    bool is_set = set_value(screen, app->arguments.operands[0], &app->error);
    if (is_set)
        vfd_screen_draw(screen, app_now(app), 0);
    vfd_screen_free(screen);
    return is_set && app_update(app);
}

static bool run(struct app *app)
{
    if (!app_open_display(app, NULL))
        return false;
    /* A bare bar on two rows of cells would take twice the bytes, and say no more. */
    const char *text = !option_text(&app->arguments, "bare")         ? "[gauge it]\nsize=stretch"
                       : vfd_canvas_get_info(app->canvas)->has_cells ? "[gauge it]"
                                                                     : "[gauge it]\nsize=stretch";
    const char *const *options = NAMES("min", "max", "label", "unit", "decimals", "style", "peak",
                                       "bare", "valign", "dim", "blink", "font", "font-size");
    vfd_screen *screen = single_widget(app, text, options);
    if (screen && app->arguments.operand_count > 0)
        return show_operand(app, screen);
    return play(&(struct player){app, screen, take_line, .is_driven_by_input = true});
}

const struct command command_gauge = {
    "gauge",
    FOR_GAUGE,
    "[NUMBER]",
    0,
    1,
    .summary = "show numbers from standard input as a bar or a dial",
    .description = "Shows the number, or with none each line of standard input in turn.\n"
                   "A number may have a decimal comma and a percent sign.",
    .examples = "  vfd gauge --style dial --label Load --unit % 72\n"
                "  seq 0 100 | vfd -m m202sd16la gauge --bare\n",
    .run = run,
};
