/* A key goes to the widget with the focus, or moves the focus, or else becomes an event. */
#include "render/screen/screen.h"
#include "util/words.h"

/* In the order of enum button. */
static const char *const button_names[] = {
    "up", "down", "left", "right", "enter", "back", "backspace", "next", "previous", "space", NULL};

static bool read_press(const char *name, struct press *press, vfd_error *error)
{
    const char *rest = name;
    uint32_t character = text_next(&rest, name + strlen(name));
    if (!*rest && character >= ' ' && character != REPLACEMENT_CHARACTER &&
        rest - name <= MAX_NAME_LENGTH) {
        *press = (struct press){BUTTON_CHARACTER, character, .value = "", .error = error};
        return true;
    }
    int button;
    if (!choose_name("key", name, button_names, &button, NULL))
        return fail(error, VFD_ERROR_ARGUMENT,
                    "a key is up, down, left, right, enter, back, backspace, next, previous, space "
                    "or one character, and not '%.40s'",
                    name);
    *press =
        (struct press){button, button == BUTTON_CHARACTER ? ' ' : 0, .value = "", .error = error};
    return true;
}

bool vfd_key_check(const char *key, vfd_error *error)
{
    struct press press;
    return read_press(or_empty(key), &press, error);
}

/* ---- The widget with the focus ---- */

static enum reply offer(struct widget *widget, struct press *press)
{
    static const vfd_event_kind kinds[] = {[REPLY_CHOSEN] = VFD_EVENT_CHOSEN,
                                           [REPLY_ENTERED] = VFD_EVENT_ENTERED,
                                           [REPLY_CHANGED] = VFD_EVENT_CHANGED};
    vfd_screen *screen = widget->screen;
    struct batch batch = {screen};
    enum reply reply = widget->type->take_key(batch_draft(&batch, widget), press);
    bool is_used = reply != REPLY_DECLINED && reply != REPLY_FAILED;
    bool has_event = is_used && reply != REPLY_USED && *widget->name;
    char *value = has_event ? strdup(press->value) : NULL;
    bool is_ready = is_used && (!has_event || value || fail_memory(press->error));
    if (is_ready)
        batch_note_edits(&batch, widget);
    if (!batch_end(&batch, is_ready, press->error)) {
        free(value);
        return reply == REPLY_DECLINED ? reply : REPLY_FAILED;
    }
    widget->focus.shown_since = VFD_NEVER; /* a long value is read from its start */
    focus_pick(layer_of(widget), widget, PICK_USED, false);
    if (has_event)
        events_add(screen, kinds[reply], widget->name, value);
    if ((reply == REPLY_CHOSEN || reply == REPLY_ENTERED) && *or_empty(widget->destination))
        screen_follow_goto(screen, widget->destination);
    return reply;
}

void focus_cancel_edit(struct widget *page)
{
    struct widget *focus = page ? focus_find_stops(page).focus : NULL;
    if (!focus || !focus->type->cancel_edit)
        return;
    struct batch batch = {page->screen};
    bool has_changed = focus->type->cancel_edit(batch_draft(&batch, focus));
    if (has_changed)
        batch_note_edits(&batch, focus);
    batch_end(&batch, has_changed, NULL);
}

/* A menu that has the focus itself is either a row that opens it, or its own Back row. */
static bool use_menu_row(struct widget *page, const struct stops *stops, const struct press *press)
{
    struct widget *menu = stops->focus;
    bool is_inner = menu->parent->type == &widget_menu;
    bool is_closed = is_inner && menu != stops->scope;
    if (press->button != BUTTON_ENTER && !(is_closed && press_side(press) > 0))
        return false;
    if (!is_inner)
        screen_go_back(page->screen);
    else if (is_closed && menu->first_child)
        focus_pick(page, menu->first_child, PICK_REACHED, false);
    else /* an empty menu opens on its Back row, and an open one closes */
        focus_pick(page, menu, PICK_REACHED, is_closed);
    return true;
}

/* ---- Moving the focus ---- */

static bool are_side_by_side(const struct widget *a, const struct widget *b)
{
    for (const struct widget *outer = a->parent; outer; outer = outer->parent) {
        for (const struct widget *other = b->parent; other; other = other->parent) {
            if (other == outer)
                return outer->type == &widget_row;
        }
    }
    return false;
}

/* Up, down and the knob go round all stops. Left and right move only within a row. */
static struct widget *find_next_stop(const struct stops *stops, const struct press *press)
{
    if (press_step(press) != 0)
        return stops->widgets[(stops->at + press_step(press) + stops->count) % stops->count];
    for (int at = stops->at + press_side(press); press_side(press) && at >= 0 && at < stops->count;
         at += press_side(press)) {
        if (are_side_by_side(stops->focus, stops->widgets[at]))
            return stops->widgets[at];
    }
    return NULL;
}

static bool move_focus(struct widget *page, const struct stops *stops, const struct press *press)
{
    struct widget *next = find_next_stop(stops, press);
    if (!next || next == stops->focus)
        return false;
    if (next->type->take_focus) {
        struct batch batch = {page->screen};
        next->type->take_focus(batch_draft(&batch, next), press_step(press));
        batch_note_edits(&batch, next);
        batch_end(&batch, true, NULL);
    }
    focus_pick(page, next, PICK_REACHED, next == stops->scope);
    return true;
}

static enum reply press_on_page(struct widget *page, struct press *press)
{
    struct stops stops = focus_settle(page);
    struct widget *focus = stops.focus;
    press->is_alone = stops.count == 1;
    if (focus && focus->type == &widget_menu) {
        if (use_menu_row(page, &stops, press))
            return REPLY_USED;
    } else if (focus) {
        enum reply reply = offer(focus, press);
        if (reply != REPLY_DECLINED)
            return reply;
    }
    if (focus && move_focus(page, &stops, press))
        return REPLY_USED;
    if (stops.scope != page && (press->button == BUTTON_BACK || press_side(press) < 0)) {
        focus_pick(page, stops.scope, PICK_REACHED, false);
        return REPLY_USED;
    }
    return press->button == BUTTON_BACK && screen_go_back(page->screen) ? REPLY_USED
                                                                        : REPLY_DECLINED;
}

/* ---- The layers ---- */

static bool has_secret_focus(struct widget *page)
{
    const struct widget *focus = page ? focus_find_stops(page).focus : NULL;
    const struct property *key = focus ? widget_main_key(focus) : NULL;
    return key && key->is_secret && key->is_secret(focus);
}

/*
 * No key reaches a page that an alert or the cover hides. A key ends an alert that would end by
 * itself. A character then goes on to the page, so that nobody has to type it twice.
 */
static enum reply press_on_top_layer(vfd_screen *screen, struct press *press)
{
    struct widget *alert = screen_find_top_alert(screen);
    if (alert && alert_dismiss(alert)) {
        screen_note_change(screen, alert, true);
        screen_choose_alert(screen);
        return press->button == BUTTON_CHARACTER ? press_on_top_layer(screen, press) : REPLY_USED;
    }
    struct widget *page = screen_front_page(screen);
    enum reply reply = REPLY_DECLINED;
    if (page && !alert && !screen->layers[LAYER_COVER]) {
        screen_bring_page_up(screen);
        reply = press_on_page(page, press);
        if (!is_popup(page))
            return reply;
    }
    /* Characters typed while a masked entry is hidden must not become events, or a PIN leaks. */
    bool is_secret = press->button == BUTTON_CHARACTER &&
                     (has_secret_focus(page) || has_secret_focus(screen_page_to_show(screen)));
    return reply == REPLY_DECLINED && is_secret ? REPLY_USED : reply;
}

bool vfd_screen_key(vfd_screen *screen, const char *key, vfd_error *error)
{
    struct press press;
    if (!read_press(or_empty(key), &press, error))
        return false;
    press.is_mirrored = screen->root->style.language.is_rtl;
    screen->is_page_new = true;
    enum reply reply = press_on_top_layer(screen, &press);
    if (reply == REPLY_DECLINED) {
        bool is_named = press.button != BUTTON_CHARACTER || press.character == ' ';
        events_add(screen, VFD_EVENT_KEY, is_named ? button_names[press.button] : key, NULL);
    }
    return reply != REPLY_FAILED;
}
