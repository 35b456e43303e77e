/* Setting what a screen shows, by the names of its widgets. */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "render/screen/screen.h"
#include "render/widgets/pane.h"
#include "util/error.h"
#include "util/number.h"

static bool set_alert_time(vfd_screen *screen, const char *text, vfd_error *error)
{
    double seconds;
    if (!parse_number(text, &seconds) || !(seconds >= 0 && seconds <= 1e9))
        return fail(error, VFD_ERROR_ARGUMENT, "'%s' is not a number of seconds", text);
    screen->alert_seconds = (vfd_time)(seconds * VFD_SECOND);
    return true;
}

/* Once for each widget, as a feed would give one for each value. */
static void warn_of_doubt(const vfd_screen *screen, struct widget *widget, const char *key,
                          const char *text)
{
    vfd_error warning;
    if (!screen->log || widget->has_warned || !is_ambiguous_number(text, &warning))
        return;
    widget->has_warned = true;
    if (key)
        error_set_place(&warning, "%s", key);
    if (*widget->name)
        error_set_place(&warning, "%s", widget->name);
    screen->log(screen->log_context, VFD_LOG_WARNING, warning.message);
}

/* A number, if `text` is NULL. */
static bool set_property(vfd_screen *screen, struct widget *widget, const char *key,
                         const char *text, double number, vfd_error *error)
{
    bool is_alert = widget == screen->alert;
    const struct property *property =
        widget_find_property(widget, key, is_alert ? CHOICES("seconds") : CHOICES("in"), error);
    if (!property)
        return false;
    bool is_main = property == widget->type->properties;
    if (is_main && widget->type == &widget_terminal)
        screen_lay_out(screen);
    bool has_changed;
    if (!(text ? property_set(widget, property, text, &has_changed, error)
               : property_set_number(widget, property, number, &has_changed, error)))
        return key ? fail_at(error, "%s", property->key) : false;
    if (is_alert && is_main) {
        screen->is_alert_new = true;
        screen->alert_until = text && !*text ? 0 : VFD_NEVER;
    }
    if (has_changed || (is_alert && is_main))
        screen_note_change(screen, widget, property->keeps_layout && !widget->has_outgrown);
    widget->has_outgrown = false;
    if (text && property_is_numeric(property))
        warn_of_doubt(screen, widget, key ? property->key : NULL, text);
    return true;
}

bool screen_set_key(vfd_screen *screen, struct widget *widget, const char *key, const char *value,
                    vfd_error *error)
{
    if (key && is_same_key(key, "in"))
        return screen_move(screen, widget, value, error) || fail_at(error, "in");
    if (key && widget == screen->alert && is_same_key(key, "seconds")) {
        warn_of_doubt(screen, widget, "seconds", value);
        return set_alert_time(screen, value, error) || fail_at(error, "seconds");
    }
    return set_property(screen, widget, key, value, 0, error);
}

static bool show_page(vfd_screen *screen, const char *name, vfd_error *error)
{
    struct widget *page = screen_find(screen, name, &widget_page, error);
    if (!page)
        return false;
    screen->page = page;
    screen->is_page_new = screen->needs_redraw = screen->has_news = true;
    return true;
}

/* Splits NAME or NAME.KEY. */
static struct widget *resolve(const vfd_screen *screen, const char *path, const char **key,
                              vfd_error *error)
{
    char name[2 * MAX_NAME_LENGTH];
    const char *point = strchr(path, '.');
    *key = point ? point + 1 : NULL;
    snprintf(name, sizeof name, "%.*s", (int)MIN(strcspn(path, "."), sizeof name), path);
    return screen_find(screen, name, NULL, error);
}

bool vfd_screen_set(vfd_screen *screen, const char *name, const char *value, vfd_error *error)
{
    if (strcasecmp(name, "page") == 0)
        return show_page(screen, value, error);
    const char *key;
    struct widget *widget = resolve(screen, name, &key, error);
    return widget && (screen_set_key(screen, widget, key, value, error) ||
                      fail_at(error, "%s", widget->name));
}

bool vfd_screen_set_number(vfd_screen *screen, const char *name, double value, vfd_error *error)
{
    const char *key;
    struct widget *widget = resolve(screen, name, &key, error);
    if (widget == screen->alert) {
        char text[32];
        snprintf(text, sizeof text, "%.15g", value);
        return vfd_screen_set(screen, name, text, error);
    }
    return widget && (set_property(screen, widget, key, NULL, value, error) ||
                      fail_at(error, "%s", widget->name));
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
    return pane_get_terminal(widget, error);
}

bool vfd_screen_invalidate(vfd_screen *screen, const char *name, vfd_error *error)
{
    struct widget *widget = name ? screen_find(screen, name, NULL, error) : screen->root;
    if (widget)
        screen_note_change(screen, widget, true);
    return widget != NULL;
}
