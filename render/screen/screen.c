/* A screen's tree of widgets: building it, and finding them by name. */
#include "render/screen/screen.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "util/number.h"
#include "util/words.h"

const struct widget_type *const widget_types[] = {
    &widget_page,   &widget_row,   &widget_column,   &widget_label,
    &widget_ticker, &widget_clock, &widget_gauge,    &widget_sparkline,
    &widget_icon,   &widget_image, &widget_terminal, &widget_rule,
    &widget_custom, &widget_list,  &widget_qr,       &widget_timer,
    &widget_alert,  NULL,
};

static struct widget *register_widget(vfd_screen *screen, const struct widget_type *type,
                                      const char *name, vfd_error *error)
{
    struct widget *widget = widget_new(type, name, screen->canvas, error);
    if (widget) {
        widget->fonts = screen->fonts;
        screen->widgets[screen->count++] = widget;
    }
    return widget;
}

vfd_screen *vfd_screen_new(vfd_canvas *canvas, vfd_error *error)
{
    vfd_screen *screen = calloc(1, sizeof *screen);
    if (screen)
        screen->fonts = font_library_new();
    if (!screen || !screen->fonts) {
        free(screen);
        fail_memory(error);
        return NULL;
    }
    screen->canvas = canvas;
    screen->is_page_new = screen->has_news = screen->needs_redraw = true;
    screen->root = register_widget(screen, &widget_column, "screen", error);
    if (!screen->root || !screen_add(screen, "alert", "alert", NULL, error)) {
        vfd_screen_free(screen);
        return NULL;
    }
    screen->asked_count = 0;
    return screen;
}

void vfd_screen_free(vfd_screen *screen)
{
    if (!screen)
        return;
    for (size_t i = 0; i < screen->count; i++)
        widget_free(screen->widgets[i]);
    font_library_release(screen->fonts);
    free(screen);
}

void vfd_screen_set_log(vfd_screen *screen, vfd_log_function *log, void *context)
{
    screen->log = log;
    screen->log_context = context;
}

static struct widget *look_up(const vfd_screen *screen, const char *name)
{
    for (size_t i = 0; *name && i < screen->count; i++) {
        if (strcasecmp(screen->widgets[i]->name, name) == 0)
            return screen->widgets[i];
    }
    return NULL;
}

struct widget *screen_find(const vfd_screen *screen, const char *name,
                           const struct widget_type *type, vfd_error *error)
{
    struct widget *widget = look_up(screen, name);
    if (widget && (!type || widget->type == type))
        return widget;
    if (widget) {
        fail(error, VFD_ERROR_ARGUMENT, "'%s' is of the kind %s, and not %s", name,
             widget->type->name, type->name);
        return NULL;
    }
    const char *names[COUNT_OF(screen->widgets) + 2] = {NULL};
    size_t count = 0;
    for (size_t i = 0; i < screen->count; i++) {
        if (*screen->widgets[i]->name && (!type || screen->widgets[i]->type == type))
            names[count++] = screen->widgets[i]->name;
    }
    if (!type && screen->root->first_child && screen->root->first_child->next)
        names[count] = "page";
    fail_unknown(error, type ? type->name : "widget", name, names);
    return NULL;
}

struct widget *screen_find_page(const vfd_screen *screen, const char *name, vfd_error *error)
{
    long number;
    if (!look_up(screen, name) && parse_integer(name, 1, MAX_WIDGETS, &number)) {
        for (struct widget *page = screen->root->first_child; page; page = page->next) {
            if (--number == 0)
                return page;
        }
    }
    return screen_find(screen, name, &widget_page, error);
}

const char *page_name(const struct widget *page, char buffer[FORMATTED_SIZE])
{
    int number = 1;
    for (const struct widget *other = page->parent->first_child; other != page; other = other->next)
        number++;
    snprintf(buffer, FORMATTED_SIZE, "%d", number);
    return *page->name ? page->name : buffer;
}

void screen_turn_to(vfd_screen *screen, struct widget *page)
{
    if (page && page != screen->page)
        widget_raise(page, VFD_EVENT_PAGE);
    screen->page = page;
    screen->is_page_new = screen->needs_redraw = true;
}

void screen_note_change(vfd_screen *screen, struct widget *widget, bool keeps_layout)
{
    screen->has_news = true;
    screen->needs_layout |= !keeps_layout;
    for (struct widget *inner = widget; inner; inner = next_in_tree(widget, inner)) {
        inner->is_dirty = true;
        inner->is_restyled |= !keeps_layout;
    }
    screen->needs_redraw |= widget == screen->root || widget == screen->top_alert;
}

static struct widget **link_to(struct widget *parent, const struct widget *child)
{
    struct widget **link = &parent->first_child;
    while (*link != child)
        link = &(*link)->next;
    return link;
}

static void append(vfd_screen *screen, struct widget *parent, struct widget *widget)
{
    *link_to(parent, NULL) = widget;
    widget->parent = parent;
    widget->next = NULL;
    screen_note_change(screen, widget, false);
    screen->needs_redraw = true;
}

static int depth_of(const struct widget *widget)
{
    int depth = 0;
    for (; widget->parent; widget = widget->parent)
        depth++;
    return depth;
}

static void fail_unknown_container(const vfd_screen *screen, const char *name, vfd_error *error)
{
    const char *names[COUNT_OF(screen->widgets) + 1] = {NULL};
    for (size_t i = 0, count = 0; i < screen->count; i++) {
        const struct widget *widget = screen->widgets[i];
        if (*widget->name && is_container(widget) && widget != screen->root)
            names[count++] = widget->name;
    }
    if (nearest_name(name, names))
        fail_unknown(error, "widget", name, names);
    else
        fail(error, VFD_ERROR_ARGUMENT, "no page, row or column named '%s' has been added yet",
             name);
}

/* `height` is how many levels will hang below it. */
static struct widget *find_container(const vfd_screen *screen, const char *name, int height,
                                     vfd_error *error)
{
    struct widget *parent = look_up(screen, name);
    if (!parent)
        fail_unknown_container(screen, name, error);
    else if (!is_container(parent) || parent == screen->root)
        fail(error, VFD_ERROR_ARGUMENT, "'%s' is not a page, a row or a column", name);
    else if (depth_of(parent) + height > MAX_DEPTH)
        fail(error, VFD_ERROR_LIMIT, "rows and columns nest at most %d deep", MAX_DEPTH);
    else
        return parent;
    return NULL;
}

static bool check_name(const vfd_screen *screen, const char *name, vfd_error *error)
{
    if (strlen(name) > MAX_NAME_LENGTH)
        return fail(error, VFD_ERROR_LIMIT, "the name '%s' is longer than %d bytes", name,
                    MAX_NAME_LENGTH);
    for (const char *at = name; *at; at++) {
        if ((uint8_t)*at <= ' ' || strchr(".=#", *at))
            return fail(error, VFD_ERROR_ARGUMENT, "the name '%s' has a space, or one of . = #",
                        name);
    }
    if (look_up(screen, name) || strcasecmp(name, "page") == 0)
        return fail(error, VFD_ERROR_ARGUMENT, "the name '%s' is taken", name);
    return true;
}

static struct widget *last_page(vfd_screen *screen, vfd_error *error)
{
    struct widget *page = screen->root->first_child;
    while (page && page->next)
        page = page->next;
    if (!page && (page = register_widget(screen, &widget_page, "", error)) != NULL)
        append(screen, screen->root, page);
    return page;
}

struct widget *screen_add(vfd_screen *screen, const char *type, const char *name,
                          const char *parent_name, vfd_error *error)
{
    const char *type_names[COUNT_OF(widget_types)] = {NULL};
    for (size_t i = 0; widget_types[i]; i++)
        type_names[i] = widget_types[i]->name;
    if (screen->asked_count == MAX_WIDGETS) {
        fail(error, VFD_ERROR_LIMIT, "a screen has at most %d widgets", MAX_WIDGETS);
        return NULL;
    }
    int index;
    if (!choose_name("kind of widget", type, type_names, &index, error) ||
        !check_name(screen, or_empty(name), error))
        return NULL;
    bool is_page = widget_types[index] == &widget_page;
    bool is_alert = widget_types[index] == &widget_alert;
    if ((is_page || is_alert) && parent_name) {
        fail(error, VFD_ERROR_ARGUMENT, "%s cannot be inside '%s'", is_page ? "a page" : "an alert",
             parent_name);
        return NULL;
    }
    struct widget *parent = is_page || is_alert ? screen->root
                            : parent_name       ? find_container(screen, parent_name, 1, error)
                                                : last_page(screen, error);
    struct widget *widget =
        parent ? register_widget(screen, widget_types[index], or_empty(name), error) : NULL;
    screen->asked_count += widget != NULL;
    if (widget && is_alert)
        widget->parent = parent;
    else if (widget)
        append(screen, parent, widget);
    return widget;
}

bool vfd_screen_add(vfd_screen *screen, const char *kind, const char *name, const char *parent,
                    vfd_error *error)
{
    return screen_add(screen, kind, name, parent, error) != NULL;
}

bool screen_move(vfd_screen *screen, struct widget *widget, const char *name, vfd_error *error)
{
    if (widget->parent == screen->root || widget == screen->root)
        return fail(error, VFD_ERROR_ARGUMENT, "only the widgets on a page can move");
    int deepest = 0;
    for (struct widget *inner = widget; inner; inner = next_in_tree(widget, inner))
        deepest = MAX(deepest, depth_of(inner));
    struct widget *parent = find_container(screen, name, deepest - depth_of(widget) + 1, error);
    if (!parent)
        return false;
    for (const struct widget *outer = parent; outer; outer = outer->parent) {
        if (outer == widget)
            return fail(error, VFD_ERROR_ARGUMENT, "'%s' cannot be inside itself", widget->name);
    }
    *link_to(widget->parent, widget) = widget->next;
    append(screen, parent, widget);
    return true;
}

void screen_move_back(vfd_screen *screen, struct widget *widget, struct widget *parent,
                      struct widget *previous)
{
    *link_to(widget->parent, widget) = widget->next;
    struct widget **link = previous ? &previous->next : &parent->first_child;
    widget->parent = parent;
    widget->next = *link;
    *link = widget;
    screen_note_change(screen, screen->root, false);
}
