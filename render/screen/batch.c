#include "render/screen/batch.h"

#include <stdlib.h>
#include <string.h>

#include "util/number.h"

static struct edit *edit_at(struct batch *batch, size_t index)
{
    return index == 0 ? &batch->first : &batch->more[index - 1];
}

static bool make_room(struct batch *batch, vfd_error *error)
{
    if (batch->count <= batch->capacity)
        return true;
    struct edit *larger = reallocarray(batch->more, 2 * batch->count, sizeof *larger);
    if (!larger)
        return fail_memory(error);
    batch->more = larger;
    batch->capacity = 2 * batch->count;
    return true;
}

/* Once for each widget, as a feed would give one for each value. A file's lines each get one. */
static void warn_of_doubt(const struct batch *batch, const struct edit *edit, const char *text)
{
    const vfd_screen *screen = batch->screen;
    struct widget *widget = edit->widget;
    vfd_error warning;
    if (!screen->log || widget->has_warned || !is_ambiguous_number(text, &warning))
        return;
    widget->has_warned = !batch->is_from_file;
    if (edit->names_key)
        error_set_place(&warning, "%s", edit->property->key);
    if (*widget->name)
        error_set_place(&warning, "%s", widget->name);
    screen->log(screen->log_context, VFD_LOG_WARNING, warning.message);
}

static bool swap(vfd_screen *screen, struct edit *edit, vfd_error *error)
{
    struct widget *widget = edit->widget;
    if (!property_swap(widget, edit->property, &edit->spare, &edit->has_changed, error))
        return false;
    if (edit->has_changed)
        screen_note_change(screen, widget, edit->property->keeps_layout && !widget->has_outgrown);
    widget->has_outgrown = false;
    return true;
}

static bool store(struct batch *batch, struct edit *edit, const char *text, double number,
                  vfd_error *error)
{
    const struct property *property = edit->property;
    if (!(text ? property_parse(edit->widget, property, text, &edit->value, error)
               : property_from_number(edit->widget, property, number, &edit->value, error)))
        return false;
    edit->spare = edit->value;
    if (!swap(batch->screen, edit, error)) {
        property_discard(property, edit->spare);
        return false;
    }
    if (text && property_is_numeric(property))
        warn_of_doubt(batch, edit, text);
    return true;
}

static bool move(vfd_screen *screen, struct edit *edit, const char *name, vfd_error *error)
{
    edit->parent = edit->widget->parent;
    for (struct widget *other = edit->parent ? edit->parent->first_child : NULL;
         other && other != edit->widget; other = other->next)
        edit->previous = other;
    return screen_move(screen, edit->widget, name, error);
}

bool batch_set(struct batch *batch, struct widget *widget, const char *key, const char *text,
               double number, vfd_error *error)
{
    if (!make_room(batch, error))
        return false;
    struct edit *edit = edit_at(batch, batch->count);
    *edit = (struct edit){widget, .names_key = key != NULL, .line = batch->line};
    if (key && text && is_same_key(key, "in")) {
        if (!move(batch->screen, edit, text, error))
            return fail_at(error, "in");
    } else {
        edit->property = widget_find_property(widget, key, CHOICES("in"), error);
        if (!edit->property)
            return false;
        if (!store(batch, edit, text, number, error))
            return key ? fail_at(error, "%s", edit->property->key) : false;
    }
    batch->count++;
    return true;
}

static void finish(struct batch *batch)
{
    for (size_t i = 0; i < batch->count; i++) {
        const struct edit *edit = edit_at(batch, i);
        if (edit->property)
            property_discard(edit->property, edit->spare);
    }
    free(batch->more);
}

void batch_cancel(struct batch *batch)
{
    for (size_t i = batch->count; i-- > 0 && !batch->is_from_file;) {
        struct edit *edit = edit_at(batch, i);
        if (!edit->property)
            screen_move_back(batch->screen, edit->widget, edit->parent, edit->previous);
        else if (edit->has_changed)
            swap(batch->screen, edit, NULL);
    }
    finish(batch);
}

static bool check(struct batch *batch, const struct edit *edit, vfd_error *error)
{
    if (!edit->property || !edit->property->check)
        return true;
    screen_lay_out(batch->screen);
    if (edit->property->check(edit->widget, error))
        return true;
    batch->line = edit->line;
    if (edit->names_key)
        error_set_place(error, "%s", edit->property->key);
    return batch->is_from_file ? false : fail_at(error, "%s", edit->widget->name);
}

static void act(const struct batch *batch, const struct edit *edit)
{
    vfd_screen *screen = batch->screen;
    struct widget *widget = edit->widget;
    const struct property *property = edit->property;
    if (!property) {
        widget->was_moved |= !batch->is_from_file;
        return;
    }
    bool is_main = property == widget_main_property(widget) || property->adds_line;
    int index = 0;
    while (widget_property_at(widget, index) != property)
        index++;
    widget->keys_set |= (uint64_t)!batch->is_from_file << index;
    if (is_main && batch->is_from_file && property->kind == PROPERTY_TEXT)
        widget->file_size = strlen(property_value(widget, property).text);
    if (property->act)
        property->act(widget, edit->value);
    if (is_main)
        widget->set_at = VFD_NEVER;
    if (is_main && widget->type == &widget_alert) {
        alert_raise(widget, ++screen->alerts_raised);
        screen->has_news = true;
    }
    /* The same value again is no news, but it starts a time again. */
    if (widget->expires > 0 || widget->is_stale || widget->type->keep_time)
        screen->next_alarm = INT64_MIN;
}

bool batch_commit(struct batch *batch, vfd_error *error)
{
    for (size_t i = 0; i < batch->count; i++) {
        if (!check(batch, edit_at(batch, i), error)) {
            batch_cancel(batch);
            return false;
        }
    }
    for (size_t i = 0; i < batch->count; i++)
        act(batch, edit_at(batch, i));
    if (batch->page) {
        screen_turn_to(batch->screen, batch->page);
        batch->screen->has_news = true;
    }
    finish(batch);
    return true;
}
