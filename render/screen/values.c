/* Setting and reading what a screen shows, by the names of its widgets. */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "render/screen/batch.h"
#include "render/widgets/pane.h"

/* Splits NAME or NAME.KEY. */
static struct widget *resolve(const vfd_screen *screen, const char *path, const char **key,
                              vfd_error *error)
{
    char name[2 * MAX_NAME_LENGTH];
    const char *point = strchr(path, '.');
    *key = point ? point + 1 : NULL;
    if (point == path)
        return screen->widgets[screen->count - 1];
    snprintf(name, sizeof name, "%.*s", (int)MIN(strcspn(path, "."), sizeof name), path);
    return screen_find(screen, name, NULL, error);
}

/* A NULL text means `number`. */
static bool set(struct batch *batch, const char *name, const char *text, double number,
                vfd_error *error)
{
    if (strcasecmp(name, "page") == 0) {
        char buffer[FORMATTED_SIZE];
        format_number(number, buffer);
        batch->page = screen_find_page(batch->screen, text ? text : buffer, error);
        return batch->page != NULL;
    }
    const char *key;
    struct widget *widget = resolve(batch->screen, name, &key, error);
    return widget && (batch_set(batch, widget, key, text, number, error) ||
                      (*name != '.' && fail_at(error, "%s", widget->name)));
}

bool vfd_screen_set_all(vfd_screen *screen, const vfd_setting *settings, size_t count,
                        vfd_error *error)
{
    struct batch batch = {screen};
    for (size_t i = 0; i < count; i++) {
        if (!set(&batch, settings[i].name, settings[i].value, 0, error)) {
            batch_cancel(&batch);
            return false;
        }
    }
    return batch_commit(&batch, error);
}

bool vfd_screen_set(vfd_screen *screen, const char *name, const char *value, vfd_error *error)
{
    return vfd_screen_set_all(screen, &(vfd_setting){name, value}, 1, error);
}

bool vfd_screen_set_number(vfd_screen *screen, const char *name, double value, vfd_error *error)
{
    struct batch batch = {screen};
    return set(&batch, name, NULL, value, error) && batch_commit(&batch, error);
}

const char *vfd_screen_get(vfd_screen *screen, const char *name, vfd_error *error)
{
    if (strcasecmp(name, "page") == 0) {
        const struct widget *page = screen_page_to_show(screen);
        return page ? page_name(page, screen->formatted) : "";
    }
    const char *key;
    struct widget *widget = resolve(screen, name, &key, error);
    if (!widget)
        return NULL;
    if (key && is_same_key(key, "kind"))
        return widget->type->name;
    if (key && is_same_key(key, "in"))
        return widget->parent ? widget->parent->name : "";
    const struct property *property =
        widget_find_property(widget, key, CHOICES("in", "kind"), error);
    if (!property) {
        error_set_place(error, "%s", widget->name);
        return NULL;
    }
    if (property == widget_main_property(widget) && widget->type->read)
        return widget->type->read(widget, screen->now, screen->formatted);
    return property_format(widget, property, screen->formatted);
}

const vfd_event *vfd_screen_take_event(vfd_screen *screen)
{
    for (size_t i = 0; i < screen->count; i++) {
        struct widget *widget = screen->widgets[i];
        if (!widget->events)
            continue;
        bool is_page = widget->type == &widget_page;
        screen->event = (vfd_event){__builtin_ctz(widget->events),
                                    is_page ? page_name(widget, screen->formatted) : widget->name};
        widget->events &= widget->events - 1;
        /* One that has come and gone unheard would be taken for the present one. */
        if (!is_page || widget == screen->page)
            return &screen->event;
    }
    return NULL;
}

bool vfd_screen_set_draw(vfd_screen *screen, const char *name, vfd_draw_function *draw,
                         void *context, vfd_error *error)
{
    struct widget *widget = screen_find(screen, name, &widget_custom, error);
    if (!widget)
        return false;
    pane_set_draw(widget, draw, context);
    screen_note_change(screen, widget, true);
    return true;
}

vfd_terminal *vfd_screen_get_terminal(vfd_screen *screen, const char *name, vfd_error *error)
{
    struct widget *widget = screen_find(screen, name, &widget_terminal, error);
    if (!widget)
        return NULL;
    screen_lay_out(screen);
    widget->keys_set |= 1; /* so that a reload keeps the terminal that the caller holds */
    return pane_get_terminal(widget, error);
}

bool vfd_screen_invalidate(vfd_screen *screen, const char *name, vfd_error *error)
{
    struct widget *widget = name ? screen_find(screen, name, NULL, error) : screen->root;
    if (widget)
        screen_note_change(screen, widget, true);
    return widget != NULL;
}
