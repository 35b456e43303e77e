#include "tools/commands/commands.h"
#include "tools/player.h"

static bool run(struct app *app)
{
    if (!app_open_display(app, NULL))
        return false;
    const char *const *options = NAMES("speed", "mode", "pause", "valign", "bold", "dim", "reverse",
                                       "blink", "font", "font-size");
    vfd_screen *screen = single_widget(app, "[ticker]\nsize=stretch\nfont-size=16", options);
    char *text = screen ? join_operands(app, ' ') : NULL;
    bool is_set = text && vfd_screen_set(screen, ".", text, &app->error);
    free(text);
    if (!is_set)
        vfd_screen_free(screen);
    return is_set && play(app, &(struct player){.screen = screen});
}

const struct command command_ticker = {
    "ticker",
    FOR_TICKER,
    .operands = "TEXT...",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "scroll a line of text",
    .description = "Scrolls the text, until it is stopped.",
    .examples = "  vfd ticker 'Platform 4: the 18:42 to Edinburgh is on time'\n"
                "  vfd -m m162sd12aa ticker --mode bounce --speed 3 'Back in five minutes'\n",
    .run = run,
};
