/*
 * Giving a screen the widgets of another, and keeping what has happened to it since its file was
 * read. All is prepared on the fresh screen, which nobody sees until the two are exchanged.
 */
#include "render/screen/screen.h"

/* By name. Widgets without one go by their order among those of their kind. */
static struct widget *find_heir(const struct widget *widget, const vfd_screen *fresh)
{
    if (*widget->name)
        return screen_find(fresh, widget->name, NULL, NULL);
    int rank = 0;
    for (struct widget *const *other = widget->screen->widgets; *other != widget; other++)
        rank += !*(*other)->name && (*other)->type == widget->type;
    for (size_t i = 0; i < fresh->count; i++) {
        struct widget *other = fresh->widgets[i];
        if (!*other->name && other->type == widget->type && rank-- == 0)
            return other;
    }
    return NULL;
}

static void warn(const vfd_screen *screen, const vfd_error *problem)
{
    if (screen->log)
        screen->log(screen->log_context, VFD_LOG_WARNING, problem->message);
}

static void exchange(void *first, void *second, size_t size)
{
    for (unsigned char *a = first, *b = second; size > 0; size--, a++, b++) {
        unsigned char held = *a;
        *a = *b;
        *b = held;
    }
}

/* The heir goes on where the old one is, and then hears of each of its own keys that differs. */
static void keep_state(struct widget *old, struct widget *heir)
{
    const struct widget_type *type = heir->type;
    const struct property *main_key = widget_main_key(heir);
    if (!type->state || (main_key && main_key->accumulates && !old->history.is_fed))
        return;
    exchange((char *)old + type->state, (char *)heir + type->state, type->size - type->state);
    const struct property *tables[] = {type->properties, type->more_properties};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const struct property *key = tables[i]; key && key->key; key++) {
            vfd_error problem;
            if (key->accumulates || key->is_noted || property_is_same(old, heir, key) ||
                widget_touch(heir, key, &problem))
                continue;
            error_set_place(&problem, "%s.%s has no effect", heir->name, key->key);
            warn(old->screen, &problem);
        }
    }
}

static void hand_over(const vfd_screen *screen, struct widget *old, const struct setting *settings,
                      int count, struct widget *heir)
{
    const struct property *main_key = widget_main_key(old);
    /* What one source has given says nothing about another. */
    bool has_same_source = strcmp(or_empty(old->source), or_empty(heir->source)) == 0;
    bool is_alike = heir->type == old->type && has_same_source;
    /* If only its expiry has replaced the file's value, a file that now says otherwise counts. */
    bool has_value = has_own_value(old);
    bool is_outdated = old->age.is_stale && !old->history.is_fed &&
                       (!is_alike || old->history.file_digest != heir->history.file_digest);
    if (has_value && (is_outdated || !has_same_source)) {
        has_value = false;
        settings++; /* past the main one */
        count--;
    }
    struct age age_of_file = heir->age;
    heir->age = old->age;
    widget_take_settings(heir, settings, count, screen);
    bool keeps_value = has_value || (is_alike && main_key && property_is_same(old, heir, main_key));
    heir->age = main_key && keeps_value ? old->age : age_of_file;
    heir->history.has_warned = old->history.has_warned;
    heir->history.is_fed |= old->history.is_fed;
    if (!is_alike)
        return;
    keep_state(old, heir);
    heir->absence = old->absence;
    heir->focus = old->focus;
    heir->warning = old->warning;
    heir->history.events = old->history.events;
}

/* One whose name a program has given to a new widget in the meantime is out of date. */
static void bring_back_asides(vfd_screen *screen, const vfd_screen *fresh)
{
    for (struct aside **link = &screen->asides, *aside; (aside = *link) != NULL;) {
        struct widget *heir = screen_find(fresh, aside->name, NULL, NULL);
        bool is_outdated = screen_find(screen, aside->name, NULL, NULL) != NULL;
        if (!heir && !is_outdated) {
            link = &aside->next;
            continue;
        }
        if (aside->widget) /* the focus has moved on since */
            aside->widget->focus = (struct focus){0};
        if (!is_outdated && aside->widget)
            hand_over(screen, aside->widget, aside->settings, aside->count, heir);
        else if (!is_outdated)
            widget_restore(heir, aside->settings, aside->count, screen);
        *link = aside->next;
        aside_free(aside);
    }
}

/* The file may have been read while it was half written, so a missing widget may well return. */
static void keep_orphans(vfd_screen *screen, vfd_screen *old)
{
    size_t left = 0;
    for (size_t i = 0; i < old->count; i++) {
        struct widget *widget = old->widgets[i];
        struct setting settings[MAX_SETTINGS];
        struct aside *aside = NULL;
        if (*widget->name && (has_settings(widget) || widget->history.is_fed) &&
            !screen_find(screen, widget->name, NULL, NULL))
            aside = screen_put_aside(screen, widget->name, settings,
                                     widget_list_settings(widget, settings));
        if (aside)
            aside->widget = widget;
        else
            old->widgets[left++] = widget;
    }
    old->count = left;
}

/* A page without a name may have another number now, and one that was missing may be back. */
static void keep_chosen_page(vfd_screen *screen, bool was_shown)
{
    char name[sizeof screen->chosen_page];
    const struct widget *page = screen->layers[LAYER_PAGE];
    memcpy(name, screen->chosen_page, sizeof name);
    if (was_shown && page)
        snprintf(screen->chosen_page, sizeof name, "%.*s", MAX_NAME_LENGTH,
                 page_name(page, (char[FORMATTED_SIZE]){0}));
    else
        screen_choose_page(screen, name);
}

void vfd_screen_reload(vfd_screen *screen, vfd_screen *fresh)
{
    fresh->serial += screen->serial;
    bool shows_chosen_page = screen_find_page(screen, screen->chosen_page, NULL) != NULL;
    /* In the order of the tree, so that widgets that were moved end up in the same order again. */
    for (struct widget *old = screen->root; old; old = next_in_tree(screen->root, old)) {
        struct widget *heir = find_heir(old, fresh);
        struct setting settings[MAX_SETTINGS];
        if (heir)
            hand_over(screen, old, settings, widget_list_settings(old, settings), heir);
    }
    bring_back_asides(screen, fresh);
    for (enum layer layer = 0; layer < LAYER_COUNT; layer++) {
        const struct widget *old = screen->layers[layer];
        struct widget *heir = old ? find_heir(old, fresh) : NULL;
        screen->layers[layer] = heir && heir->type == old->type ? heir : NULL;
    }
    exchange(screen, fresh, offsetof(vfd_screen, layers));
    for (size_t i = 0; i < screen->count; i++)
        screen->widgets[i]->screen = screen;
    screen_note_change(screen, screen->root, false);
    keep_orphans(screen, fresh);
    keep_chosen_page(screen, shows_chosen_page);
    vfd_screen_free(fresh);
}
