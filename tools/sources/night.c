/* --night: a limit on the brightness, between two times of the local clock. */
#include <time.h>

#include "tools/app.h"

#define MINUTE (60 * VFD_SECOND)

enum {
    USUAL_BRIGHTNESS = 25
};

struct night {
    struct source source;
    int start, end; /* in minutes from midnight */
    double brightness;
};

/* Returns what follows HH:MM, or NULL. */
static const char *read_minute(const char *text, int *minute)
{
    struct tm time = {0};
    text += strspn(text, " ");
    const char *rest =
        strncmp(text, "24:00", 5) == 0 ? text + strlen("24:00") : strptime(text, "%H:%M", &time);
    *minute = time.tm_hour * 60 + time.tm_min;
    return rest ? rest + strspn(rest, " ") : NULL;
}

static bool read_hours(struct night *night, const char *text, vfd_error *error)
{
    const char *rest = read_minute(text, &night->start);
    rest = rest && *rest == '-' ? read_minute(rest + 1, &night->end) : NULL;
    return (rest && !*rest && night->start != night->end) ||
           fail(error, VFD_ERROR_ARGUMENT,
                "--night takes two different times, such as 23:00-07:00, not '%s'", text);
}

static bool is_night(const struct night *night, vfd_time wall)
{
    struct tm local = {0};
    localtime_r(&(time_t){(time_t)(wall / VFD_SECOND)}, &local);
    int minute = local.tm_hour * 60 + local.tm_min;
    if (night->start < night->end)
        return minute >= night->start && minute < night->end;
    return minute >= night->start || minute < night->end;
}

/* It looks every minute, and so follows summer time and a clock that is set. */
static bool look(struct source *source)
{
    const struct night *night = (struct night *)source;
    struct app *app = source->app;
    vfd_time now = app_now(app);
    vfd_time wall = app_wall(app, now);
    double limit = is_night(night, wall) ? night->brightness : 100;
    app->pacer.has_news |= limit != app->brightness_limit;
    app->brightness_limit = limit;
    source->deadline = now + MINUTE - wall % MINUTE;
    return true;
}

bool night_open(struct app *app)
{
    static struct night night = {{.fd = -1, .hear = look}, .brightness = USUAL_BRIGHTNESS};
    const struct arguments *arguments = &app->arguments;
    const char *hours = option_text(arguments, "night");
    app->brightness_limit = 100;
    if (!hours)
        return !option_text(arguments, "night-brightness") ||
               fail(&app->error, VFD_ERROR_ARGUMENT, "--night-brightness needs --night");
    if (!read_hours(&night, hours, &app->error) ||
        !option_number(arguments, "night-brightness", 0, 100, &night.brightness, &app->error))
        return false;
    tzset();
    loop_add(app, &night.source);
    return look(&night.source);
}
