#include "tools/commands/commands.h"
#include "tools/serve/serve.h"

static bool run(struct app *app)
{
    if (!app_open_display(app, NULL))
        return false;
    struct player player = {.source.app = app};
    if (!player_load_with_values(&player, app->canvas))
        return false;
    warn_of_unknown_zone();
    pacer_set(app, player_draw, &player);
    bool is_sent = pacer_send_frame(app);
    pacer_set(app, NULL, NULL);
    vfd_screen_free(player.screen);
    return is_sent;
}

const struct command command_render = {
    "render",
    FOR_RENDER,
    .operands = "SCREEN.ini [NAME=VALUE...]",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "draw one frame of a screen file, with values",
    .description = "Sets the values, draws one frame of a screen file, and exits. A name may be\n"
                   "NAME.KEY, and page=NAME chooses the page.",
    .examples = "  vfd -d png:till.png render till.ini item=Tea total=2.80\n"
                "  vfd -m m202sd16la -d text:- render kiosk.ini --at 2026-12-21T12:00:00\n",
    .run = run,
};
