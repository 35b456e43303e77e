/* Giving a screen a new layout, and keeping what has happened to it since its file was read. */
#include <string.h>
#include <strings.h>

#include "render/screen/screen.h"

/* By name. Widgets without one go by their order among those of their kind. */
static struct widget *find_heir(const vfd_screen *old, const struct widget *widget,
                                const vfd_screen *fresh)
{
    if (*widget->name)
        return screen_find(fresh, widget->name, NULL, NULL);
    int rank = 0;
    for (struct widget *const *other = old->widgets; *other != widget; other++)
        rank += !*(*other)->name && (*other)->type == widget->type;
    for (size_t i = 0; i < fresh->count; i++) {
        struct widget *other = fresh->widgets[i];
        if (!*other->name && other->type == widget->type && rank-- == 0)
            return other;
    }
    return NULL;
}

static bool copy_value(struct widget *heir, const struct property *property, const char *text,
                       vfd_error *error)
{
    union value value;
    bool has_changed;
    if (!property_parse(heir, property, text, &value, error))
        return false;
    bool is_stored = property_swap(heir, property, &value, &has_changed, error);
    property_discard(property, value);
    return is_stored;
}

/* A key that the heir lacks is no fault. The main one is the main one, even of another kind. */
static void copy_keys(const vfd_screen *screen, const struct widget *old, struct widget *heir)
{
    const struct property *property;
    for (int i = 0; (property = widget_property_at(old, i)) != NULL; i++) {
        if (!(old->keys_set >> i & 1) || (property->adds_line && has_own_value(old)))
            continue;
        bool is_main = property == widget_main_property(old);
        const struct property *own = is_main ? widget_main_property(heir) : NULL;
        int index = 0;
        while (!is_main && (own = widget_property_at(heir, index)) != NULL &&
               strcmp(own->key, property->key) != 0)
            index++;
        char buffer[FORMATTED_SIZE];
        vfd_error problem;
        const char *text = property_format(old, property, buffer);
        if (property->adds_line)
            text += old->file_size + (old->file_size > 0 && text[old->file_size - 1] != '\n');
        if (own && copy_value(heir, own, text, &problem)) {
            heir->keys_set |= UINT64_C(1) << index;
        } else if (own && screen->log) {
            error_set_place(&problem, "%s.%s is not kept", old->name, property->key);
            screen->log(screen->log_context, VFD_LOG_WARNING, problem.message);
        }
    }
}

static bool has_same_value(const struct widget *old, const struct widget *heir)
{
    const struct property *property = widget_main_property(old);
    char buffers[2][FORMATTED_SIZE];
    return property && strcmp(property_format(old, property, buffers[0]),
                              property_format(heir, property, buffers[1])) == 0;
}

static void hand_over(const vfd_screen *screen, struct widget *old, vfd_screen *fresh,
                      struct widget *heir)
{
    copy_keys(screen, old, heir);
    if (old->was_moved)
        heir->was_moved = screen_move(fresh, heir, old->parent->name, NULL);
    heir->has_warned = old->has_warned;
    if (heir->type != old->type)
        return;
    if (old->expires > 0 && has_same_value(old, heir)) {
        heir->set_at = old->set_at;
        heir->is_stale = old->is_stale;
        heir->draws_placeholder = old->draws_placeholder;
    }
    heir->events = old->events;
    if (heir->type->inherit)
        heir->type->inherit(heir, old);
}

void vfd_screen_reload(vfd_screen *screen, vfd_screen *fresh)
{
    struct widget *page = screen->page ? find_heir(screen, screen->page, fresh) : NULL;
    for (size_t i = 0; i < screen->count; i++) {
        struct widget *heir = find_heir(screen, screen->widgets[i], fresh);
        if (heir)
            hand_over(screen, screen->widgets[i], fresh, heir);
    }
    for (size_t i = 0; i < screen->count; i++)
        widget_free(screen->widgets[i]);
    memcpy(screen->widgets, fresh->widgets, sizeof screen->widgets);
    screen->count = fresh->count;
    screen->asked_count = fresh->asked_count;
    font_library_release(screen->fonts);
    screen->fonts = fresh->fonts;
    fresh->fonts = NULL;
    screen->root = fresh->root;
    screen->page = page && page->type == &widget_page ? page : NULL;
    screen->top_alert = NULL;
    screen->alerts_raised += fresh->alerts_raised;
    screen->levels = 0; /* so that every widget is laid out and drawn anew */
    screen->has_news = true;
    fresh->count = 0;
    vfd_screen_free(fresh);
}
