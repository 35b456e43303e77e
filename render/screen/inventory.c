/* Telling a program which widgets a screen has. */
#include "render/screen/screen.h"

const vfd_widget_info *widget_describe(struct widget *widget)
{
    vfd_screen *screen = widget->screen;
    const struct property *keys[MAX_KEYS];
    int count = widget_list_keys(widget, keys);
    for (int i = 0; i < count; i++)
        screen->key_names[i] = keys[i]->key;
    screen->key_names[count] = NULL;
    bool shows = widget == screen->root || screen_shows(screen, layer_of(widget));
    screen->widget_info = (vfd_widget_info){widget->name, widget->type->name, screen->key_names,
                                            widget->line, shows ? widget->outer : (vfd_rect){0}};
    return &screen->widget_info;
}

struct widget *screen_widget_at(const vfd_screen *screen, size_t index)
{
    /* The cover follows the root, and is no widget to a program. */
    size_t own = index + (index >= (size_t)screen->cover->index);
    return index < screen->count - 1 ? screen->widgets[own] : NULL;
}

const vfd_widget_info *vfd_screen_widget_at(vfd_screen *screen, size_t index)
{
    struct widget *widget = screen_widget_at(screen, index);
    return widget ? widget_describe(widget) : NULL;
}

const vfd_widget_info *vfd_screen_find_widget(vfd_screen *screen, const char *name,
                                              vfd_error *error)
{
    struct widget *widget = screen_find(screen, name, NULL, error);
    return widget ? widget_describe(widget) : NULL;
}
