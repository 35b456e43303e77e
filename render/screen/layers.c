/* The stack of layers, and what shows in each: a page in its turn, a popup, a cover and an alert.
 */
#include "render/screen/screen.h"
#include "util/number.h"

void screen_set_layer(vfd_screen *screen, enum layer layer, struct widget *widget)
{
    screen->layers[layer] = widget;
    screen->needs_layout = screen->needs_redraw = true;
}

enum layer lowest_layer(const vfd_screen *screen)
{
    return screen->layers[LAYER_COVER] ? LAYER_COVER : LAYER_PAGE;
}

struct widget *layer_of(struct widget *widget)
{
    while (widget->parent && widget->parent->parent)
        widget = widget->parent;
    return widget;
}

bool screen_shows(const vfd_screen *screen, const struct widget *root)
{
    for (enum layer layer = lowest_layer(screen); layer < LAYER_COUNT; layer++) {
        if (screen->layers[layer] == root)
            return true;
    }
    return false;
}

void screen_note_change(vfd_screen *screen, struct widget *widget, bool keeps_layout)
{
    keeps_layout &= !widget->is_resized;
    widget->is_resized = false;
    while (widget->parent && widget->parent->type == &widget_menu) /* which draws it */
        widget = widget->parent;
    for (struct widget *inner = widget; inner; inner = next_in_tree(widget, inner)) {
        inner->is_dirty = true;
        inner->is_restyled |= !keeps_layout;
    }
    const struct widget *own_layer = layer_of(widget);
    bool shows = widget == screen->root || screen_shows(screen, own_layer);
    screen->has_news = true;
    screen->needs_layout |= shows && !keeps_layout;
    screen->needs_redraw |= shows && widget == own_layer;
}

/* ---- Pages ---- */

struct widget *next_page(const vfd_screen *screen, const struct widget *page)
{
    struct widget *next = page ? page->next : screen->root->first_child;
    while (next && next->type != &widget_page)
        next = next->next;
    return next;
}

struct widget *screen_find_page(const vfd_screen *screen, const char *name, vfd_error *error)
{
    long number;
    if (!screen_find(screen, name, NULL, NULL) && parse_integer(name, 1, MAX_WIDGETS, &number)) {
        for (struct widget *page = NULL; (page = next_page(screen, page)) != NULL;) {
            if (--number == 0)
                return page;
        }
    }
    return screen_find(screen, name, &widget_page, error);
}

const char *page_name(const struct widget *page, char buffer[FORMATTED_SIZE])
{
    int number = 1;
    for (const struct widget *other = NULL; (other = next_page(page->screen, other)) != page;)
        number++;
    snprintf(buffer, FORMATTED_SIZE, "%d", number);
    return *page->name ? page->name : buffer;
}

void screen_show_page(vfd_screen *screen, struct widget *page)
{
    struct widget *popup = screen->layers[LAYER_POPUP];
    if (screen_find_page(screen, screen->chosen_page, NULL))
        *screen->chosen_page = '\0';
    if (page && (page != screen->layers[LAYER_PAGE] || popup))
        widget_raise(page, VFD_EVENT_PAGE);
    if (popup)
        focus_reset(popup);
    screen_set_layer(screen, LAYER_POPUP, NULL);
    screen_set_layer(screen, LAYER_PAGE, page);
    screen->is_page_new = true;
}

void screen_turn_to(vfd_screen *screen, struct widget *page)
{
    if (page && is_popup(page)) {
        screen_show_popup(screen, page);
        return;
    }
    if (page != screen->layers[LAYER_PAGE])
        screen_cut_trail(screen, 0);
    screen_show_page(screen, page);
}

void screen_choose_page(vfd_screen *screen, const char *name)
{
    struct widget *page = screen_find_page(screen, name, NULL);
    if (page)
        screen_turn_to(screen, page);
    if (!page || !is_popup(page))
        snprintf(screen->chosen_page, sizeof screen->chosen_page, "%s", name);
    screen->has_news |= page != NULL;
}

/* The next page that takes turns, going round. It may be the present one, or NULL. */
static struct widget *next_in_turn(const vfd_screen *screen)
{
    struct widget *starts[] = {next_page(screen, screen->layers[LAYER_PAGE]),
                               next_page(screen, NULL)};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        for (struct widget *page = starts[i]; page; page = next_page(screen, page)) {
            if (is_present(page) && ((const struct container *)page)->rotates && !is_popup(page))
                return page;
        }
    }
    return NULL;
}

struct widget *screen_page_to_show(const vfd_screen *screen)
{
    struct widget *page = screen->layers[LAYER_PAGE];
    return page && is_present(page) && !is_popup(page) ? page : next_in_turn(screen);
}

void screen_bring_page_up(vfd_screen *screen)
{
    if (screen_page_to_show(screen) != screen->layers[LAYER_PAGE])
        screen_turn_to(screen, screen_page_to_show(screen));
}

/* The one whose time runs. */
static struct widget *timed_page(const vfd_screen *screen)
{
    return screen->layers[screen->layers[LAYER_POPUP] ? LAYER_POPUP : LAYER_PAGE];
}

static vfd_time seconds_of(const struct widget *page)
{
    return page ? ((const struct container *)page)->seconds : 0;
}

/* With `seconds = auto`, a page that has nothing to go through stays for the usual time. */
static vfd_time turn_length(const vfd_screen *screen)
{
    vfd_time seconds = seconds_of(timed_page(screen));
    return seconds == AUTO ? USUAL_PAGE_TIME : seconds;
}

static vfd_time end_of_turn(const vfd_screen *screen)
{
    const struct widget *page = timed_page(screen);
    const struct widget *next = next_in_turn(screen);
    if (seconds_of(page) == 0 || (!is_popup(page) && (!next || next == page)))
        return VFD_NEVER;
    if (seconds_of(page) == AUTO && screen->round.is_on)
        return screen->round.end;
    return time_after(screen->page_since, turn_length(screen));
}

/* A page with `seconds = auto` shows its lists and tickers from their start in each turn. */
static void begin_turn(vfd_screen *screen, vfd_time since)
{
    struct widget *page = timed_page(screen);
    screen->page_since = since;
    screen->is_page_new = screen->round.is_on = false;
    if (seconds_of(page) != AUTO)
        return;
    for (struct widget *widget = page; widget; widget = next_in_tree(page, widget)) {
        if (widget->absence.is_away && widget->type->resume)
            widget->type->resume(widget, VFD_NEVER);
    }
}

void screen_turn_pages(vfd_screen *screen, vfd_time now)
{
    if (lowest_layer(screen) != LAYER_PAGE)
        return;
    screen_bring_page_up(screen);
    if (screen_front_page(screen) != timed_page(screen))
        screen_show_popup(screen, NULL);
    if (screen->is_page_new)
        begin_turn(screen, now);
    vfd_time end = end_of_turn(screen);
    if (now < end)
        return;
    focus_cancel_edit(timed_page(screen));
    if (screen->layers[LAYER_POPUP])
        screen_show_popup(screen, NULL);
    else
        screen_turn_to(screen, next_in_turn(screen));
    /* A late draw does not delay the pages that follow, but after a long sleep none is skipped. */
    begin_turn(screen, now - end < turn_length(screen) ? end : now);
}

/* Lasts until the last of its widgets is through. One that an alert hides holds the page. */
static struct round round_of_page(const struct widget *page)
{
    struct round round = {false, INT64_MIN};
    for (const struct widget *widget = page; widget; widget = next_in_tree(page, widget)) {
        if (!widget->round.is_on || rect_is_empty(widget->outer))
            continue;
        round.is_on = true;
        round.end = MAX(round.end, widget->absence.is_away ? VFD_NEVER : widget->round.end);
    }
    return round;
}

vfd_time screen_plan_turn(vfd_screen *screen, vfd_time now)
{
    if (lowest_layer(screen) != LAYER_PAGE)
        return VFD_NEVER;
    if (seconds_of(timed_page(screen)) == AUTO)
        screen->round = round_of_page(timed_page(screen));
    vfd_time end = end_of_turn(screen);
    return MAX(end, time_after(now, 1));
}

/* ---- The cover ---- */

void vfd_screen_set_cover(vfd_screen *screen, vfd_draw_function *draw, void *context)
{
    screen->is_page_new |= screen->layers[LAYER_COVER] && !draw;
    screen->is_cover_new = true;
    custom_set_draw(screen->cover, draw, context);
    screen_set_layer(screen, LAYER_COVER, draw ? screen->cover : NULL);
}

/* ---- Alerts ---- */

struct widget *screen_find_top_alert(const vfd_screen *screen)
{
    struct widget *top = NULL;
    for (struct widget *alert = screen->root->first_child; alert; alert = alert->next) {
        if (alert->type != &widget_alert || !alert_stands(alert) || !is_present(alert))
            continue;
        if (!top || alert->place.priority > top->place.priority ||
            (alert->place.priority == top->place.priority && alert->age.serial > top->age.serial))
            top = alert;
    }
    return top;
}

bool vfd_screen_has_alert(const vfd_screen *screen)
{
    return screen_find_top_alert(screen) != NULL;
}

void screen_choose_alert(vfd_screen *screen)
{
    struct widget *top = screen_find_top_alert(screen);
    if (top != screen->layers[LAYER_ALERT])
        screen_set_layer(screen, LAYER_ALERT, top);
}
