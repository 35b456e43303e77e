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

/* A key that the heir lacks is no fault. The main one is the main one, even of another kind. */
static bool set_again(struct batch *batch, const struct widget *old, struct widget *heir,
                      const struct property *property, vfd_error *error)
{
    const char *name = property->key;
    struct key key =
        widget_find_key(heir, property == widget_main_key(old) ? NULL : name, NULL, NULL);
    char buffer[FORMATTED_SIZE];
    const char *text = property_format(old, property, buffer);
    if (!key.property || (property->adds_line && has_own_value(old)))
        return true;
    size_t skipped = property->adds_line ? old->history.file_size : 0;
    text += skipped + (skipped > 0 && text[skipped - 1] != '\n');
    return batch_set(batch, heir, key, false, text, 0, error);
}

/* Sets them in one batch, which starts again without any key that the heir refuses. */
static void keep_keys(const struct widget *old, struct widget *heir)
{
    const struct property *keys[MAX_KEYS];
    int count = widget_list_keys(old, keys);
    uint64_t kept = old->history.keys_set;
    struct batch batch = {heir->screen, FROM_SCREEN};
    for (int i = 0; i < count; i++) {
        vfd_error problem;
        if (!(kept >> i & 1) || set_again(&batch, old, heir, keys[i], &problem))
            continue;
        error_set_place(&problem, "%s.%s is not kept", old->name, keys[i]->key);
        warn(old->screen, &problem);
        batch_end(&batch, false, NULL);
        batch = (struct batch){heir->screen, FROM_SCREEN};
        kept &= ~(UINT64_C(1) << i);
        i = -1;
    }
    batch_end(&batch, true, NULL);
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
            if (key->accumulates || property_is_same(old, heir, key) ||
                widget_touch(heir, key, &problem))
                continue;
            error_set_place(&problem, "%s.%s has no effect", heir->name, key->key);
            warn(old->screen, &problem);
        }
    }
}

static void hand_over(struct widget *old, struct widget *heir)
{
    const struct property *main_key = widget_main_key(old);
    bool is_alike = heir->type == old->type;
    struct age age_of_file = heir->age;
    heir->age = old->age;
    keep_keys(old, heir);
    bool keeps_value =
        has_own_value(old) || (is_alike && main_key && property_is_same(old, heir, main_key));
    heir->age = main_key && keeps_value ? old->age : age_of_file;
    heir->history.has_warned = old->history.has_warned;
    if (!is_alike)
        return;
    keep_state(old, heir);
    heir->absence = old->absence;
    heir->history.events = old->history.events;
    heir->history.is_fed = old->history.is_fed;
}

void vfd_screen_reload(vfd_screen *screen, vfd_screen *fresh)
{
    fresh->serial += screen->serial;
    /* In the order of the tree, so that widgets that were moved end up in the same order again. */
    for (struct widget *old = screen->root; old; old = next_in_tree(screen->root, old)) {
        struct widget *heir = find_heir(old, fresh);
        if (heir)
            hand_over(old, heir);
    }
    for (enum layer layer = 0; layer < LAYER_COUNT; layer++) {
        const struct widget *old = screen->layers[layer];
        struct widget *heir = old ? find_heir(old, fresh) : NULL;
        screen->layers[layer] = heir && heir->type == old->type ? heir : NULL;
    }
    exchange(screen, fresh, offsetof(vfd_screen, layers));
    for (size_t i = 0; i < screen->count; i++)
        screen->widgets[i]->screen = screen;
    screen_note_change(screen, screen->root, false);
    vfd_screen_free(fresh);
}
