/* A screen's tree of widgets: building it, and finding them by name. */
#include "render/screen/screen.h"
#include "util/words.h"

const struct widget_type *const widget_types[] = {
    &widget_page,     &widget_row,    &widget_column,    &widget_label, &widget_ticker,
    &widget_clock,    &widget_gauge,  &widget_sparkline, &widget_icon,  &widget_image,
    &widget_terminal, &widget_rule,   &widget_custom,    &widget_list,  &widget_qr,
    &widget_timer,    &widget_alert,  &widget_spinner,   &widget_menu,  &widget_action,
    &widget_toggle,   &widget_choice, &widget_number,    &widget_entry, &widget_bars,
    &widget_progress, NULL,
};

void widget_init(struct widget *widget, const struct widget_type *type, vfd_screen *screen)
{
    *widget = (struct widget){.type = type,
                              .screen = screen,
                              .canvas = screen->canvas,
                              .style = {.align = ALIGN_AUTO,
                                        .valign = ALIGN_CENTER,
                                        .padding = AUTO,
                                        .spelling = spelling_without_limits()},
                              .limits = {{NAN}, {NAN}},
                              .age.set_at = VFD_NEVER};
    if (screen->root)
        widget->style.language = screen->root->style.language;
    if (type->init)
        type->init(widget);
}

/* Adds it to the end of `parent`. Its draft lies behind it, so that a change needs no memory. */
static struct widget *new_widget(vfd_screen *screen, const struct widget_type *type,
                                 const char *name, struct widget *parent, vfd_error *error)
{
    struct widget *widget = calloc(2, type->size);
    if (!widget) {
        fail_memory(error);
        return NULL;
    }
    widget_init(widget, type, screen);
    widget->draft = (struct widget *)((char *)widget + type->size);
    widget->parent = parent;
    widget->place.container = parent;
    widget->place.order = ++screen->serial;
    snprintf(widget->name, sizeof widget->name, "%s", name);
    widget->index = (int)screen->count;
    screen->widgets[screen->count++] = widget;
    struct widget **link = parent ? &parent->first_child : &screen->root;
    while (*link)
        link = &(*link)->next;
    *link = widget;
    screen_note_change(screen, widget, false);
    return widget;
}

void widget_free(struct widget *widget)
{
    if (widget->type->release)
        widget->type->release(widget);
    const struct property *keys[MAX_KEYS];
    for (int i = widget_list_keys(widget, keys) - 1; i >= 0; i--)
        property_release(widget, keys[i]);
    vfd_font_close(widget->style.own_font);
    translations_free(widget->translations);
    free(widget);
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
    screen->is_page_new = true;
    if (new_widget(screen, &widget_screen, "screen", NULL, error))
        screen->cover = new_widget(screen, &widget_custom, "", screen->root, error);
    if (screen->cover && new_widget(screen, &widget_alert, "alert", screen->root, error))
        return screen;
    vfd_screen_free(screen);
    return NULL;
}

void vfd_screen_free(vfd_screen *screen)
{
    if (!screen)
        return;
    for (size_t i = 0; i < screen->count; i++)
        widget_free(screen->widgets[i]);
    for (struct aside *aside = screen->asides, *next; aside; aside = next) {
        next = aside->next;
        aside_free(aside);
    }
    events_release(&screen->queue);
    classes_free(screen->classes);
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
    if (!error)
        return NULL;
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
    if (!type && next_page(screen, NULL) && next_page(screen, next_page(screen, NULL)))
        names[count] = "page";
    fail_unknown(error, type ? type->name : "widget", name, names);
    return NULL;
}

/* How many levels the widget lies below `outer`, as their drafts have it. -1 if it is not in it. */
static int depth_in(const struct widget *outer, struct widget *widget)
{
    int depth = 0;
    for (; widget->draft != outer->draft; depth++) {
        widget = latest(widget)->place.container;
        if (!widget)
            return -1;
    }
    return depth;
}

static bool can_hold_others(const struct widget *widget)
{
    return (is_container(widget) && widget != widget->screen->root) || widget->type == &widget_menu;
}

static void fail_unknown_container(const vfd_screen *screen, const char *name, vfd_error *error)
{
    const char *names[COUNT_OF(screen->widgets) + 1] = {NULL};
    for (size_t i = 0, count = 0; i < screen->count; i++) {
        const struct widget *widget = screen->widgets[i];
        if (*widget->name && can_hold_others(widget))
            names[count++] = widget->name;
    }
    if (nearest_name(name, names))
        fail_unknown(error, "widget", name, names);
    else
        fail(error, VFD_ERROR_ARGUMENT,
             "no page, row, column or menu named '%s' has been added yet", name);
}

/* `height` is how many levels will hang below it. */
static struct widget *find_container(const vfd_screen *screen, const char *name,
                                     const struct widget_type *type, int height, vfd_error *error)
{
    struct widget *parent = look_up(screen, name);
    if (!parent)
        fail_unknown_container(screen, name, error);
    else if (!can_hold_others(parent))
        fail(error, VFD_ERROR_ARGUMENT, "'%s' is not a page, a row or a column, nor a menu", name);
    else if (parent->type == &widget_menu && !type->is_control)
        fail(error, VFD_ERROR_ARGUMENT,
             "a menu holds only actions, toggles, choices, numbers, entries and menus");
    else if (depth_in(screen->root, parent) + height > MAX_DEPTH)
        fail(error, VFD_ERROR_LIMIT, "rows and columns nest at most %d deep", MAX_DEPTH);
    else
        return parent;
    return NULL;
}

bool check_name_form(const char *name, vfd_error *error)
{
    if (strlen(name) > MAX_NAME_LENGTH)
        return fail(error, VFD_ERROR_LIMIT, "the name '%s' is longer than %d bytes", name,
                    MAX_NAME_LENGTH);
    for (const char *at = name; *at; at++) {
        if ((uint8_t)*at <= ' ' || strchr(".=#", *at))
            return fail(error, VFD_ERROR_ARGUMENT, "the name '%s' has a space, or one of . = #",
                        name);
    }
    return true;
}

static bool check_name(const vfd_screen *screen, const char *name, vfd_error *error)
{
    if (!check_name_form(name, error))
        return false;
    if (look_up(screen, name) || strcasecmp(name, "page") == 0)
        return fail(error, VFD_ERROR_ARGUMENT, "the name '%s' is taken", name);
    return true;
}

static struct widget *last_page(vfd_screen *screen, vfd_error *error)
{
    struct widget *last = NULL;
    for (struct widget *page = NULL; (page = next_page(screen, page)) != NULL;)
        last = page;
    return last ? last : new_widget(screen, &widget_page, "", screen->root, error);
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
                            : parent_name
                                ? find_container(screen, parent_name, widget_types[index], 1, error)
                                : last_page(screen, error);
    struct widget *widget =
        parent ? new_widget(screen, widget_types[index], or_empty(name), parent, error) : NULL;
    screen->asked_count += widget != NULL;
    return widget;
}

bool vfd_screen_add(vfd_screen *screen, const char *kind, const char *name, const char *parent,
                    vfd_error *error)
{
    return screen_add(screen, kind, name, parent, error) != NULL;
}

bool find_new_container(const struct widget *draft, const char *name, struct widget **container,
                        vfd_error *error)
{
    const vfd_screen *screen = draft->screen;
    *container = draft->place.container;
    bool is_on_page = *container && *container != screen->root;
    const char *present = *container ? (*container)->name : "";
    if (strcasecmp(name, present) == 0 && !(is_on_page && *name))
        return true;
    if (!is_on_page)
        return fail(error, VFD_ERROR_ARGUMENT, "only the widgets on a page can move");
    int deepest = 0;
    for (size_t i = 0; can_hold_others(draft) && i < screen->count; i++) {
        int depth = depth_in(draft, screen->widgets[i]);
        deepest = MAX(deepest, depth);
    }
    *container = find_container(screen, name, draft->type, deepest + 1, error);
    return *container &&
           (depth_in(draft, *container) < 0 ||
            fail(error, VFD_ERROR_ARGUMENT, "'%s' cannot be inside itself", draft->name));
}

static int compare_last_first(const void *first, const void *second)
{
    uint64_t a = (*(struct widget *const *)first)->place.order;
    uint64_t b = (*(struct widget *const *)second)->place.order;
    return (a < b) - (a > b);
}

void screen_link(vfd_screen *screen, bool links_drafts)
{
    for (size_t i = 0; i < screen->count; i++) {
        screen->sorted[i] = links_drafts ? screen->widgets[i]->draft : screen->widgets[i];
        screen->sorted[i]->first_child = NULL;
    }
    qsort(screen->sorted, screen->count, sizeof(struct widget *), compare_last_first);
    for (size_t i = 0; i < screen->count; i++) {
        struct widget *widget = screen->sorted[i];
        widget->parent = latest(widget->place.container);
        if (widget->parent) {
            widget->next = widget->parent->first_child;
            widget->parent->first_child = widget;
        }
    }
}

struct widget *next_in_tree(const struct widget *root, const struct widget *widget)
{
    if (widget->first_child)
        return widget->first_child;
    while (widget != root && !widget->next)
        widget = widget->parent;
    return widget == root ? NULL : widget->next;
}
