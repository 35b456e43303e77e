#include "tools/serve/serve.h"
#include "util/number.h"
#include "util/words.h"

enum display_key {
    KEY_BRIGHTNESS,
    KEY_POWER,
};

/* NULL if there is no such widget. */
static const char *kind_of(const struct player *player, const char *name)
{
    char key[80];
    snprintf(key, sizeof key, "%.*s.kind", (int)MIN(strcspn(name, "."), 64), name);
    return vfd_screen_get(player->screen, key, NULL);
}

bool values_parse(struct player *player, char *line, bool has_tabs, vfd_setting *setting,
                  vfd_error *error)
{
    plain_spaces_around_key(line);
    char *equals = strchr(line, '=');
    if (!equals)
        return fail(error, VFD_ERROR_FORMAT, "expected NAME=VALUE, not '%.80s'", line);
    *equals = '\0';
    setting->name = trim(line);
    /* To the library, this is a key of whichever widget happens to be the last. */
    if (*setting->name == '.')
        return fail(error, VFD_ERROR_ARGUMENT, "'%.80s' lacks the name of a widget", setting->name);
    const char *kind =
        !has_tabs && strstr(equals + 1, "\\t") ? kind_of(player, setting->name) : NULL;
    has_tabs |= kind && strcmp(kind, "list") == 0;
    setting->value = read_value(trim(equals + 1), HAS_CODES | (has_tabs ? HAS_TABS : 0));
    return true;
}

/* A widget that a user has named so keeps its meaning. */
static bool is_for_display(const struct player *player, const char *name)
{
    size_t length = strcspn(name, ".");
    return length == strlen("display") && strncasecmp(name, "display", length) == 0 &&
           !kind_of(player, name);
}

static bool find_display_key(const char *name, int *key, vfd_error *error)
{
    const char *point = strchr(name, '.');
    return choose_name("key", point ? point + 1 : "", NAMES("brightness", "power"), key, error) ||
           fail_at(error, "display");
}

static bool is_misspelt_display(const struct player *player, const char *name)
{
    return find_display_key(name, &(int){0}, NULL) && !kind_of(player, name) &&
           !is_for_display(player, name);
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

bool values_set(struct player *player, vfd_setting *settings, size_t count, vfd_error *error)
{
    vfd_display *display = player->source.app->display;
    double brightness = vfd_display_get_brightness(display);
    bool is_on = vfd_display_get_power(display);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (is_misspelt_display(player, settings[i].name))
            return fail(error, VFD_ERROR_ARGUMENT, "unknown name '%s'; did you mean 'display%s'?",
                        settings[i].name, strchr(settings[i].name, '.'));
        if (!is_for_display(player, settings[i].name))
            settings[kept++] = settings[i];
        else if (!read_display_setting(settings[i], &brightness, &is_on, error))
            return false;
    }
    if (!vfd_screen_set_all(player->screen, settings, kept, error))
        return false;
    vfd_display_set_power(display, is_on);
    return vfd_display_set_brightness(display, brightness, error);
}

const char *values_get(struct player *player, const char *name, vfd_error *error)
{
    if (!is_for_display(player, name))
        return vfd_screen_get(player->screen, name, error);
    int key;
    if (!find_display_key(name, &key, error))
        return NULL;
    const vfd_display *display = player->source.app->display;
    snprintf(player->formatted, sizeof player->formatted, "%g",
             vfd_display_get_brightness(display));
    return key == KEY_BRIGHTNESS            ? player->formatted
           : vfd_display_get_power(display) ? "on"
                                            : "off";
}
