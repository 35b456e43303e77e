#include <stdlib.h>

#include "tools/commands/commands.h"
#include "tools/player.h"
#include "util/number.h"

struct feed {
    struct player player;
    char *unit;
    bool has_warned;
};

static bool take_line(struct player *player, char *line, vfd_error *error)
{
    struct feed *feed = (struct feed *)player;
    double value;
    if (!parse_reading(line, feed->unit, &value, error))
        return false;
    feed->has_warned = feed->has_warned || report_if_ambiguous(NULL, line);
    return vfd_screen_set_number(player->screen, "it", value, error);
}

static bool show_operand(struct app *app, struct feed *feed)
{
    vfd_screen *screen = feed->player.screen;
    char *operand = decode_argument(app, app->arguments.operands[0]);
    bool is_set = operand && take_line(&feed->player, operand, &app->error);
    free(operand);
    if (is_set)
        vfd_screen_draw(screen, app_now(app), 0);
    vfd_screen_free(screen);
    return is_set && pacer_send_frame(app);
}

static bool run(struct app *app)
{
    if (!app_open_display(app, NULL))
        return false;
    /* A bare bar on two rows of cells would take twice the bytes, and say no more. */
    bool is_one_row =
        option_text(&app->arguments, "bare") && vfd_canvas_get_info(app->canvas)->has_cells;
    const char *text = is_one_row ? "[gauge it]" : "[gauge it]\nsize=stretch";
    const char *const *options = NAMES("min", "max", "label", "unit", "decimals", "style", "peak",
                                       "bare", "valign", "dim", "blink", "font", "font-size");
    const char *unit = option_text(&app->arguments, "unit");
    struct feed feed = {{.take_line = take_line, .is_driven_by_input = true},
                        decode_argument(app, unit ? unit : "")};
    feed.player.screen = feed.unit ? single_widget(app, text, options) : NULL;
    bool is_well =
        feed.player.screen &&
        (app->arguments.operand_count > 0 ? show_operand(app, &feed) : play(app, &feed.player));
    free(feed.unit);
    return is_well;
}

const struct command command_gauge = {
    "gauge",
    FOR_GAUGE,
    "[NUMBER]",
    0,
    1,
    .summary = "show numbers from standard input as a bar or a dial",
    .description = "Shows the number, or with none each line of standard input in turn.\n"
                   "A number may have a decimal comma, grouping and a unit.",
    .examples = "  vfd gauge --style dial --label Load --unit % 72\n"
                "  seq 0 100 | vfd -m m202sd16la gauge --bare\n",
    .run = run,
};
