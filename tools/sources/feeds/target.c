#include "tools/sources/feeds/feeds.h"

bool target_find(vfd_screen *screen, size_t *index, struct target *target)
{
    for (const vfd_widget_info *widget; (widget = vfd_screen_widget_at(screen, *index)) != NULL;) {
        if (*widget->name)
            snprintf(target->name, sizeof target->name, "%s", widget->name);
        else
            snprintf(target->name, sizeof target->name, "#%zu", *index);
        ++*index;
        snprintf(target->text, sizeof target->text, "%s", target_get(screen, target, "source"));
        if (*target->text && parse_source_name(target->text, &target->source, NULL))
            return true;
    }
    return false;
}

const char *target_get(vfd_screen *screen, const struct target *target, const char *key)
{
    char path[2 * TARGET_NAME_SIZE];
    snprintf(path, sizeof path, "%s.%s", target->name, key);
    const char *value = vfd_screen_get(screen, path, NULL);
    return value ? value : "";
}

bool target_set(vfd_screen *screen, const struct target *target, const char *value,
                vfd_error *error)
{
    if (value && vfd_screen_set(screen, target->name, value, error))
        return true;
    vfd_screen_set(screen, target->name, NO_VALUE, NULL);
    return !value;
}
