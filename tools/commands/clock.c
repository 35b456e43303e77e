#include "tools/commands/commands.h"
#include "tools/player.h"

static bool run(struct app *app)
{
    if (!app_open_display(app, NULL))
        return false;
    const char *const *options =
        NAMES("format", "style", "align", "valign", "dim", "blink", "font", "font-size");
    return play(app,
                &(struct player){.screen = single_widget(app, "[clock]\nsize=stretch", options)});
}

const struct command command_clock = {
    "clock",
    FOR_CLOCK,
    .operands = "",
    .summary = "show the time",
    .description = "Shows the local time, until it is stopped.",
    .examples = "  vfd clock --style analog\n"
                "  vfd -m m202sd16la clock --style big --format %H:%M\n"
                "  vfd -d png:clock.png clock --at 2026-12-21T23:58:30 --frames 1\n",
    .run = run,
};
