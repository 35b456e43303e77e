/*
 * Widgets that name a source. The library reads none: it checks the names, gives the widgets their
 * usual formats, and keeps the key from all but the screen file.
 */
#include "render/screen/screen.h"
#include "util/source_name.h"

bool source_prepare(struct widget *draft, vfd_error *error)
{
    if (!*or_empty(draft->source))
        return fail(error, VFD_ERROR_ARGUMENT, "name one, as in source = cpu");
    int count = 0;
    for (size_t i = 0; i < draft->screen->count; i++)
        count += latest(draft->screen->widgets[i])->source != NULL;
    if (count > MOST_SOURCES)
        return fail(error, VFD_ERROR_LIMIT, "a screen has at most %d sources", MOST_SOURCES);
    return parse_source_name(draft->source, &(struct source_name){0}, error);
}

bool source_check_period(struct widget *draft, vfd_error *error)
{
    return draft->every >= VFD_SECOND / 10 ||
           fail(error, VFD_ERROR_ARGUMENT, "a period is at least 0.1 seconds");
}

bool fail_outside_file(vfd_error *error)
{
    return fail(error, VFD_ERROR_ARGUMENT,
                "only the widget's own section of a screen file can set it");
}

/* Unless the widget has no such key, or has a value for it. */
static bool give_default(struct batch *batch, struct widget *widget, const char *name,
                         const char *value, vfd_error *error)
{
    struct key key = widget_find_key(widget, name, NULL, NULL);
    const struct history *history = &latest(widget)->history;
    return !value || !key.property || key.property->accumulates ||
           (history->keys_of_file | history->keys_of_class) >> key.index & 1 ||
           batch_set(batch, widget, key, true, value, 0, error);
}

bool sources_give_defaults(struct batch *batch, vfd_error *error)
{
    for (size_t i = 0; i < batch->screen->count; i++) {
        struct widget *widget = batch->screen->widgets[i];
        struct source_name name;
        if (!latest(widget)->source || !parse_source_name(latest(widget)->source, &name, NULL))
            continue;
        const struct source_traits *traits = &source_traits[name.kind];
        batch->line = widget->line;
        if (!give_default(batch, widget, "every", traits->every, error) ||
            !give_default(batch, widget, "unit", traits->unit, error) ||
            !give_default(batch, widget, "decimals", traits->decimals, error) ||
            !give_default(batch, widget, "scale", traits->scale, error) ||
            !give_default(batch, widget, NULL, NO_VALUE, error))
            return false;
    }
    return true;
}

bool source_is_missing(const struct widget *widget, struct key key, const char *text)
{
    /* A position has no other way to say that it is not known. */
    bool may_be_missing = widget->source || widget->type == &widget_progress;
    /* A sparkline leaves a gap, and goes on showing its history. */
    return may_be_missing && key.index == 0 && !*key.language.name && !key.property->accumulates &&
           text && strcmp(text, NO_VALUE) == 0;
}

bool source_blank(struct batch *batch, struct widget *widget, struct key key, vfd_error *error)
{
    struct widget *draft = batch_draft(batch, widget);
    const struct property *property = key.property;
    const char *blank =
        property->kind == PROPERTY_TEXT ? or_empty(property->blank) : property->blank;
    if (draft->age.is_missing)
        return true;
    if (blank && !batch_set(batch, widget, key, false, blank, 0, error))
        return false;
    draft->age.is_missing = draft->age.is_stale = true;
    draft->change.is_news = draft->is_resized = true;
    return true;
}
