#include <sys/stat.h>

#include "tools/commands/commands.h"
#include "tools/player.h"

/* A rule such as CET-1CEST or <+03>-3, or a name of UTC. Neither needs a file. */
static bool is_zone_rule(const char *zone)
{
    size_t name = *zone == '<'
                      ? strcspn(zone, ">") + (strchr(zone, '>') != NULL)
                      : strspn(zone, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");
    const char *offset = zone + name + (zone[name] == '+' || zone[name] == '-');
    return (name >= 3 && *offset >= '0' && *offset <= '9') || strcmp(zone, "UTC") == 0 ||
           strcmp(zone, "Etc/UTC") == 0 || strcmp(zone, "GMT") == 0;
}

static bool is_zone_file(const char *zone)
{
    const char *folder = getenv("TZDIR");
    char path[PATH_MAX];
    if (*zone == '/')
        snprintf(path, sizeof path, "%s", zone);
    else
        snprintf(path, sizeof path, "%s/%s", folder && *folder ? folder : "/usr/share/zoneinfo",
                 zone);
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

void warn_of_unknown_zone(void)
{
    const char *zone = getenv("TZ");
    if (!zone)
        return;
    zone += *zone == ':';
    if (!*zone || is_zone_rule(zone) || is_zone_file(zone))
        return;
    vfd_error warning;
    error_set(&warning, VFD_ERROR_ARGUMENT,
              "TZ: the time zone '%.80s' is unknown or not installed, so clocks show UTC", zone);
    report(warning.message);
}

static bool run(struct app *app)
{
    if (!app_open_display(app, NULL))
        return false;
    warn_of_unknown_zone();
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
