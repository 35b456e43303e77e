#include "tools/values.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "util/error.h"
#include "util/number.h"
#include "util/words.h"

enum display_key {
    KEY_BRIGHTNESS,
    KEY_POWER,
};

/* NULL if there is no such widget. */
static const char *kind_of(const struct values *values, const char *name)
{
    char key[80];
    snprintf(key, sizeof key, "%.*s.kind", (int)MIN(strcspn(name, "."), 64), name);
    return vfd_screen_get(values->screen, key, NULL);
}

bool values_parse(struct values *values, char *line, bool has_tabs, vfd_setting *setting,
                  vfd_error *error)
{
    plain_spaces_around_key(line);
    char *equals = strchr(line, '=');
    if (!equals)
        return fail(error, VFD_ERROR_FORMAT, "expected NAME=VALUE, not '%.80s'", line);
    *equals = '\0';
    setting->name = trim(line);
    const char *kind =
        !has_tabs && strstr(equals + 1, "\\t") ? kind_of(values, setting->name) : NULL;
    has_tabs |= kind && strcmp(kind, "list") == 0;
    setting->value = read_value(trim(equals + 1), has_tabs ? HAS_TABS : 0);
    return true;
}

/* A widget that a user has named so keeps its meaning. */
static bool is_for_display(const struct values *values, const char *name)
{
    size_t length = strcspn(name, ".");
    return length == strlen("display") && strncasecmp(name, "display", length) == 0 &&
           !kind_of(values, name);
}

static bool find_display_key(const char *name, int *key, vfd_error *error)
{
    const char *point = strchr(name, '.');
    return choose_name("key", point ? point + 1 : "",
                       (const char *const[]){"brightness", "power", NULL}, key, error) ||
           fail_at(error, "display");
}

static bool is_misspelt_display(const struct values *values, const char *name)
{
    return find_display_key(name, &(int){0}, NULL) && !kind_of(values, name) &&
           !is_for_display(values, name);
}

static bool read_display_setting(vfd_setting setting, double *brightness, bool *is_on,
                                 vfd_error *error)
{
    int key;
    if (!find_display_key(setting.name, &key, error))
        return false;
    if (key == KEY_POWER)
        return parse_switch(setting.value, is_on) ||
               fail(error, VFD_ERROR_ARGUMENT, "display: power: '%s' is not on or off",
                    setting.value);
    return (parse_number(setting.value, brightness) && *brightness >= 0 && *brightness <= 100) ||
           fail(error, VFD_ERROR_ARGUMENT, "display: brightness: '%s' is not from 0 to 100",
                setting.value);
}

bool values_set(struct values *values, vfd_setting *settings, size_t count, vfd_error *error)
{
    struct app *app = values->app;
    double brightness = app->brightness;
    bool is_on = !values->is_off;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (is_misspelt_display(values, settings[i].name))
            return fail(error, VFD_ERROR_ARGUMENT, "unknown name '%s'; did you mean 'display%s'?",
                        settings[i].name, strchr(settings[i].name, '.'));
        if (!is_for_display(values, settings[i].name))
            settings[kept++] = settings[i];
        else if (!read_display_setting(settings[i], &brightness, &is_on, error))
            return false;
    }
    if (!vfd_screen_set_all(values->screen, settings, kept, error))
        return false;
    app->brightness = brightness;
    values->is_off = !is_on;
    values->has_changed = true;
    vfd_display_set_power(app->display, is_on);
    return vfd_display_set_brightness(app->display, brightness, error);
}

const char *values_get(struct values *values, const char *name, vfd_error *error)
{
    if (!is_for_display(values, name))
        return vfd_screen_get(values->screen, name, error);
    int key;
    if (!find_display_key(name, &key, error))
        return NULL;
    snprintf(values->formatted, sizeof values->formatted, "%g", values->app->brightness);
    return key == KEY_BRIGHTNESS ? values->formatted : values->is_off ? "off" : "on";
}
