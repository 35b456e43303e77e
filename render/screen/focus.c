/*
 * The focus of a page. A stop is a widget that can have the focus. The focus moves among the stops
 * of the page, or among the rows of an inner menu while that is open. The rows of an outermost menu
 * are stops of its page. A menu's Back row is no widget, so the menu itself is the stop for that
 * row.
 */
#include "render/screen/screen.h"

static bool is_menu(const struct widget *widget)
{
    return widget->type == &widget_menu;
}

static bool is_submenu(const struct widget *widget)
{
    return is_menu(widget) && is_menu(widget->parent);
}

static bool is_within(const struct widget *widget, const struct widget *outer)
{
    while (widget && widget != outer)
        widget = widget->parent;
    return widget != NULL;
}

bool widget_takes_keys(const struct widget *widget)
{
    const struct widget_type *type = widget->type;
    return type->takes_keys ? type->takes_keys(widget) : type->is_control;
}

/* ---- Finding it ---- */

static struct widget *find_picked(struct widget *page)
{
    struct widget *widget = page;
    while (widget && widget->focus.pick == PICK_NONE)
        widget = next_in_tree(page, widget);
    return widget;
}

/* The innermost open menu that is not hidden, or else the page. */
static struct widget *scope_of(struct widget *page, struct widget *picked)
{
    struct widget *scope = NULL;
    for (struct widget *outer = picked; outer && outer != page; outer = outer->parent) {
        if (!is_present(outer))
            scope = NULL;
        else if (!scope && is_submenu(outer) && (outer != picked || outer->focus.is_inside))
            scope = outer;
    }
    return scope ? scope : page;
}

/* Lists the stops in `holder`. `at` becomes the place of `picked`, or of the next stop after it. */
static void collect(struct stops *stops, struct widget *holder, const struct widget *picked)
{
    for (struct widget *child = holder->first_child; child; child = child->next) {
        stops->at = is_within(picked, child) ? stops->count : stops->at;
        if (!is_present(child))
            continue;
        if (is_container(child) || (is_menu(child) && !is_menu(holder)))
            collect(stops, child, picked);
        else if (widget_takes_keys(child))
            stops->widgets[stops->count++] = child;
    }
    stops->at = holder == picked ? stops->count : stops->at;
    if (is_menu(holder) && menu_has_back_row(holder))
        stops->widgets[stops->count++] = holder;
}

/* A widget that cannot show that it has the focus stays a stop only if there is no other. */
static void drop_hiders(struct stops *stops)
{
    int kept = 0;
    int at = stops->at;
    for (int i = 0; i < stops->count; i++) {
        if (!stops->widgets[i]->type->hides_focus)
            stops->widgets[kept++] = stops->widgets[i];
        else if (i < at)
            stops->at--;
    }
    stops->count = MAX(kept, MIN(stops->count, 1));
}

struct stops focus_find_stops(struct widget *page)
{
    struct widget *picked = find_picked(page);
    struct stops stops = {scope_of(page, picked), page->screen->sorted};
    collect(&stops, stops.scope, picked);
    drop_hiders(&stops);
    stops.at = MIN(stops.at, stops.count - 1);
    stops.focus = stops.count > 0 ? stops.widgets[stops.at] : NULL;
    return stops;
}

/* ---- Moving it ---- */

void focus_pick(struct widget *page, struct widget *widget, enum pick pick, bool is_inside)
{
    for (struct widget *other = page->first_child; other; other = next_in_tree(page, other)) {
        struct focus *focus = &other->focus;
        bool opens = focus->is_inside != (other == widget && is_inside);
        if (opens || (other == widget && focus->pick != pick)) {
            focus->shown_since = VFD_NEVER;
            screen_note_change(page->screen, other, !opens);
        }
        focus->pick = other == widget ? pick : PICK_NONE;
        focus->is_inside = other == widget && is_inside;
    }
    focus_settle(page);
}

static void hand_out(struct widget *page, const struct widget *focus)
{
    for (struct widget *widget = page; widget; widget = next_in_tree(page, widget)) {
        bool is_held = is_within(focus, widget);
        if (widget->focus.is_held == is_held)
            continue;
        widget->focus.is_held = is_held;
        widget->focus.shown_since = VFD_NEVER;
        if (!is_held && widget->type->drop_focus)
            widget->type->drop_focus(widget);
        /* Layout makes room for whatever has the focus. */
        if (!is_container(widget))
            screen_note_change(page->screen, widget, false);
    }
}

struct stops focus_settle(struct widget *page)
{
    bool can_return = screen_can_return(page->screen, page);
    for (struct widget *widget = page; widget; widget = next_in_tree(page, widget)) {
        if (is_menu(widget) && widget->focus.can_return != can_return) {
            widget->focus.can_return = can_return;
            screen_note_change(page->screen, widget, false);
        }
    }
    struct stops stops = focus_find_stops(page);
    struct widget *picked = find_picked(page);
    if (picked && picked != stops.focus) {
        picked->focus.pick = PICK_NONE;
        picked->focus.is_inside = false;
        if (stops.focus) {
            stops.focus->focus.pick = PICK_REACHED;
            stops.focus->focus.is_inside = stops.focus == stops.scope;
        }
    }
    hand_out(page, stops.focus);
    return stops;
}

void focus_reset(struct widget *page)
{
    for (struct widget *widget = page; widget; widget = next_in_tree(page, widget)) {
        widget->focus.pick = PICK_NONE;
        widget->focus.is_inside = false;
    }
    hand_out(page, NULL);
}

/* ---- For programs ---- */

struct widget *focus_find_target(const vfd_screen *screen, const char *name, vfd_error *error)
{
    struct widget *widget = screen_find(screen, name, NULL, error);
    if (widget && !widget_takes_keys(latest(widget))) {
        fail(error, VFD_ERROR_ARGUMENT, "'%s' takes no keys", name);
        return NULL;
    }
    return widget;
}

/* An outermost menu starts on its first row. One within a menu is selected, and stays closed. */
void focus_put_on(struct widget *widget)
{
    bool opens = is_menu(widget) && !is_submenu(widget) && widget->first_child;
    focus_pick(layer_of(widget), opens ? widget->first_child : widget, PICK_REACHED, false);
}

bool vfd_screen_takes_keys(const vfd_screen *screen)
{
    for (size_t i = 0; i < screen->count; i++) {
        if (screen->widgets[i]->type->is_control || list_is_selectable(screen->widgets[i]) ||
            terminal_wants_keys(screen->widgets[i]))
            return true;
    }
    return false;
}
