/* Setting and reading what a screen shows, by the names of its widgets. */
#include "render/screen/screen.h"
#include "util/number.h"

/* Splits NAME or NAME.KEY. */
static struct widget *resolve(const vfd_screen *screen, const char *path, const char **key,
                              vfd_error *error)
{
    char name[2 * MAX_NAME_LENGTH];
    const char *point = strchr(path, '.');
    *key = point && strcmp(path, ".") != 0 ? point + 1 : NULL;
    if (point == path)
        return screen->widgets[screen->count - 1];
    snprintf(name, sizeof name, "%.*s", (int)MIN(strcspn(path, "."), sizeof name), path);
    long index;
    struct widget *numbered = *name == '#' && parse_integer(name + 1, 0, MAX_WIDGETS + 2, &index)
                                  ? screen_widget_at(screen, index)
                                  : NULL;
    return numbered ? numbered : screen_find(screen, name, NULL, error);
}

static bool is_focus_key(const struct widget *widget, const char *key)
{
    return widget == widget->screen->root && key && is_same_key(key, "focus");
}

/* A NULL text means `number`. */
static bool set(struct batch *batch, const char *path, const char *text, double number,
                vfd_error *error)
{
    vfd_screen *screen = batch->screen;
    if (strcasecmp(path, "page") == 0) {
        char buffer[FORMATTED_SIZE];
        format_number(number, buffer);
        if (text && !*text && !screen_front_page(screen)) /* as it reads */
            return true;
        batch->page = screen_find_page(screen, text ? text : buffer, error);
        return batch->page != NULL;
    }
    const char *name;
    struct widget *widget = resolve(screen, path, &name, error);
    if (!widget)
        return false;
    if (name && is_same_key(name, "kind") && text && strcasecmp(text, widget->type->name) == 0)
        return true;
    if (is_focus_key(widget, name) && text) /* which reads as nothing on a page without one */
        return !*text || (batch->focus = focus_find_target(screen, text, error)) != NULL;
    struct key key = widget_find_key(widget, name, NULL, error);
    return (key.property && batch_set(batch, widget, key, name != NULL, text, number, error)) ||
           (*path != '.' &&
            fail_at(error, "%s", *widget->name ? widget->name : widget->type->name));
}

bool vfd_screen_set_all(vfd_screen *screen, const vfd_setting *settings, size_t count,
                        vfd_error *error)
{
    struct batch batch = {screen};
    bool is_set = true;
    for (const vfd_setting *setting = settings; is_set && count-- > 0; setting++)
        is_set = setting->value
                     ? set(&batch, setting->name, setting->value, 0, error)
                     : fail(error, VFD_ERROR_ARGUMENT, "%s: the value is NULL", setting->name);
    return batch_end(&batch, is_set, error);
}

bool vfd_screen_set(vfd_screen *screen, const char *name, const char *value, vfd_error *error)
{
    return vfd_screen_set_all(screen, &(vfd_setting){name, value}, 1, error);
}

bool vfd_screen_set_number(vfd_screen *screen, const char *name, double value, vfd_error *error)
{
    struct batch batch = {screen};
    return batch_end(&batch, set(&batch, name, NULL, value, error), error);
}

bool vfd_screen_set_pixels(vfd_screen *screen, const char *name, const vfd_pixels *pixels,
                           vfd_error *error)
{
    struct widget *widget = screen_find(screen, name, &widget_image, error);
    struct batch batch = {screen};
    bool is_set = widget && set(&batch, name, "", 0, error) &&
                  (image_take_pixels(widget->draft, pixels, error) || fail_at(error, "%s", name));
    return batch_end(&batch, is_set, error);
}

const char *vfd_screen_get(vfd_screen *screen, const char *name, vfd_error *error)
{
    if (strcasecmp(name, "page") == 0) {
        const struct widget *page = screen_front_page(screen);
        return page ? page_name(page, screen->formatted) : "";
    }
    const char *key;
    struct widget *widget = resolve(screen, name, &key, error);
    if (!widget)
        return NULL;
    if (key && is_same_key(key, "kind"))
        return widget->type->name;
    if (is_focus_key(widget, key)) {
        struct widget *page = screen_front_page(screen);
        const struct widget *focus = page ? focus_find_stops(page).focus : NULL;
        return focus ? focus->name : "";
    }
    struct key found = widget_find_key(widget, key, "kind", error);
    const struct property *property = found.property;
    if (!property) {
        error_set_place(error, "%s", widget->name);
        return NULL;
    }
    if (*found.language.name)
        return or_empty(translation_get(widget, found));
    if (property->read)
        return property->read(widget, screen->now, screen->formatted);
    return property_format(widget, property, screen->formatted);
}

bool vfd_screen_set_draw(vfd_screen *screen, const char *name, vfd_draw_function *draw,
                         void *context, vfd_error *error)
{
    struct widget *widget = screen_find(screen, name, &widget_custom, error);
    if (!widget)
        return false;
    custom_set_draw(widget, draw, context);
    screen_note_change(screen, widget, true);
    return true;
}

vfd_terminal *vfd_screen_get_terminal(vfd_screen *screen, const char *name, vfd_error *error)
{
    struct widget *widget = screen_find(screen, name, &widget_terminal, error);
    if (!widget)
        return NULL;
    /* Asking again is no news, or a program that asks for each frame would hold the saver off. */
    bool is_taken = terminal_of(widget) && widget->history.is_fed;
    return is_taken || widget_touch(widget, &terminal_opening, error) ? terminal_of(widget) : NULL;
}

bool vfd_screen_invalidate(vfd_screen *screen, const char *name, vfd_error *error)
{
    struct widget *widget = name ? screen_find(screen, name, NULL, error) : screen->root;
    if (widget)
        screen_note_change(screen, widget, true);
    return widget != NULL;
}
