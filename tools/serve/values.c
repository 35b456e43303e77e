#include "tools/serve/serve.h"
#include "util/number.h"
#include "util/words.h"

enum display_key {
    KEY_BRIGHTNESS,
    KEY_POWER,
};

struct display_values {
    double brightness;
    bool is_on;
    unsigned keys_set;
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

static struct display_values values_of_display(const struct player *player)
{
    const vfd_display *display = player->source.app->display;
    if (!display) /* in `vfd lint`, which only checks the values */
        return (struct display_values){0};
    return (struct display_values){vfd_display_get_brightness(display),
                                   vfd_display_get_power(display), player->display_keys_set};
}

static void give_to_display(struct player *player, struct display_values values)
{
    if (!player->source.app->display)
        return;
    vfd_display_set_power(player->source.app->display, values.is_on);
    vfd_display_set_brightness(player->source.app->display, values.brightness, NULL);
    player->display_keys_set = values.keys_set;
}

static bool read_display_setting(vfd_setting setting, struct display_values *values,
                                 vfd_error *error)
{
    int key;
    if (!find_display_key(setting.name, &key, error))
        return false;
    values->keys_set |= 1U << key;
    if (key == KEY_POWER)
        return parse_switch(setting.value, &values->is_on) ||
               fail(error, VFD_ERROR_ARGUMENT, "display: power: '%s' is not on or off",
                    setting.value);
    return (parse_number(setting.value, &values->brightness) && values->brightness >= 0 &&
            values->brightness <= 100) ||
           fail(error, VFD_ERROR_ARGUMENT, "display: brightness: '%s' is not from 0 to 100",
                setting.value);
}

bool values_set(struct player *player, vfd_setting *settings, size_t count, vfd_error *error)
{
    struct display_values values = values_of_display(player);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (is_misspelt_display(player, settings[i].name))
            return fail(error, VFD_ERROR_ARGUMENT, "unknown name '%s'; did you mean 'display%s'?",
                        settings[i].name, strchr(settings[i].name, '.'));
        if (!is_for_display(player, settings[i].name))
            settings[kept++] = settings[i];
        else if (!read_display_setting(settings[i], &values, error))
            return false;
    }
    if (!vfd_screen_set_all(player->screen, settings, kept, error))
        return false;
    give_to_display(player, values);
    return true;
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

void values_save(const struct player *player, vfd_setting_function *take, void *context)
{
    struct display_values values = values_of_display(player);
    char brightness[32];
    snprintf(brightness, sizeof brightness, "%g", values.brightness);
    vfd_screen_save(player->screen, take, context);
    if (values.keys_set & 1U << KEY_BRIGHTNESS)
        take(context, "display.brightness", brightness);
    if (values.keys_set & 1U << KEY_POWER)
        take(context, "display.power", values.is_on ? "on" : "off");
}

void values_restore(struct player *player, vfd_setting *settings, size_t count)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        struct display_values values = values_of_display(player);
        if (strncasecmp(settings[i].name, "display.", strlen("display.")) == 0 &&
            read_display_setting(settings[i], &values, NULL))
            give_to_display(player, values);
        else
            settings[kept++] = settings[i];
    }
    vfd_screen_restore(player->screen, settings, kept);
}
