/*
 * The one way to change widgets. Preparing sets keys on drafts, and loads what those need. It can
 * fail, and touches nothing that shows. Installing copies the drafts over their widgets.
 */
#include "render/screen/screen.h"
#include "util/number.h"

struct widget *batch_draft(struct batch *batch, struct widget *widget)
{
    struct widget *draft = widget->draft;
    if (draft->change.is_open)
        return draft;
    memcpy(draft, widget, widget->type->size);
    draft->change.is_open = true;
    *(batch->last ? &batch->last->draft->change.next : &batch->first) = widget;
    batch->last = widget;
    return draft;
}

/* ---- Preparing ---- */

bool batch_react(struct batch *batch, struct widget *draft, const struct property *property,
                 vfd_error *error)
{
    draft->change.is_news = true;
    draft->is_resized |= !property->keeps_layout;
    draft->history.is_fed |= property->accumulates && !is_from_file(batch->origin);
    if (property->act)
        property->act(draft);
    return !property->prepare || property->prepare(draft, error);
}

/* Once for each widget, as a feed would give one for each value. A file's lines each get one. */
static void warn_of_doubt(const struct batch *batch, struct widget *draft,
                          const struct property *property, bool names_key, const char *text)
{
    const vfd_screen *screen = batch->screen;
    vfd_error warning;
    if (!screen->log || batch->origin == FROM_SCREEN || draft->history.has_warned ||
        !reading_is_in_doubt(text, property_notation(draft, property), &warning))
        return;
    draft->history.has_warned = !is_from_file(batch->origin);
    if (names_key)
        error_set_place(&warning, "%s", property->key);
    if (*draft->name)
        error_set_place(&warning, "%s", draft->name);
    screen->log(screen->log_context, VFD_LOG_WARNING, warning.message);
}

static void note_main_value(const struct batch *batch, struct widget *draft)
{
    if (batch->origin == FROM_SCREEN)
        return;
    draft->history.is_fed |= batch->origin == FROM_PROGRAM;
    /* The same value again is no news, unless it replaces a placeholder. */
    draft->change.is_news |= draft->age.is_stale;
    draft->is_resized |= draft->age.is_stale;
    draft->age = (struct age){VFD_NEVER, ++batch->screen->serial};
}

/* A value that expires may be blanked, so this is all that a reload can compare a new file with. */
static void add_to_digest(struct widget *draft, const char *text)
{
    do
        draft->history.file_digest = draft->history.file_digest * 257 + (uint8_t)*text + 1;
    while (*text++);
}

static bool sets_main_value(const struct widget *widget, struct key key)
{
    return key.property->adds_line || (key.index == 0 && widget_main_key(widget));
}

static void note_plain_key(const struct batch *batch, struct widget *draft, struct key key)
{
    struct history *history = &draft->history;
    const struct property *property = key.property;
    uint64_t bit = UINT64_C(1) << key.index;
    if (batch->origin == FROM_CLASS) {
        history->keys_of_class |= bit;
        draft->change.keys_of_class |= bit;
    } else if (batch->origin == FROM_FILE) {
        history->keys_of_file |= bit;
    } else {
        history->keys_set |= bit;
    }
    if (sets_main_value(draft, key) && is_from_file(batch->origin) &&
        property->kind == PROPERTY_TEXT)
        history->file_size = strlen(property_text(draft, property));
}

static bool store_plain(struct batch *batch, struct widget *draft, struct key key, const char *text,
                        double number, vfd_error *error)
{
    const struct property *property = key.property;
    bool has_changed;
    if (!translations_before_plain(draft, property, error) ||
        !property_store(draft, property, text, number, &has_changed, error) ||
        ((has_changed || property->is_event) && !batch_react(batch, draft, property, error)))
        return false;
    note_plain_key(batch, draft, key);
    return translations_after_plain(draft, property, batch->origin, text, error);
}

static bool fail_at_key(struct key key, vfd_error *error)
{
    return *key.language.name ? fail_at(error, "%s[%s]", key.property->key, key.language.name)
                              : fail_at(error, "%s", key.property->key);
}

static void ask_for_check(struct widget *draft, struct check asked)
{
    for (struct check *check = draft->change.checks; asked.key->check; check++) {
        if (!check->key || check->key->check == asked.key->check) {
            *check = asked;
            return;
        }
    }
}

bool batch_set(struct batch *batch, struct widget *widget, struct key key, bool names_key,
               const char *text, double number, vfd_error *error)
{
    const struct property *property = key.property;
    if (property->is_for_file &&
        batch->origin != FROM_FILE) /* but what was read can be set again */
        return (text &&
                strcmp(text, property_format(widget, property, (char[FORMATTED_SIZE]){0})) == 0) ||
               fail_outside_file(error) || fail_at_key(key, error);
    if (source_is_missing(latest(widget), key, text))
        return source_blank(batch, widget, key, error);
    struct widget *draft = batch_draft(batch, widget);
    /* The screen writes its own numbers with a point. */
    draft->change.mark = batch->origin == FROM_SCREEN ? MARK_POINT : decimal_mark_of(batch->screen);
    char figures[FORMATTED_SIZE];
    if (!text && !property_is_numeric(property)) {
        format_number(number, figures);
        /* A label that read 1.125 on such a screen would take it for thousands. */
        struct number scanned;
        if (draft->change.mark == MARK_COMMA && scan_number(figures, &scanned) && scanned.open_mark)
            figures[strcspn(figures, ".")] = ',';
        text = figures;
    }
    if (!(*key.language.name ? translation_set(draft, key, batch->origin, text, error)
                             : store_plain(batch, draft, key, text, number, error)))
        return names_key ? fail_at_key(key, error) : false;
    if (draft->change.has_new_class && !classes_apply(batch, widget, error))
        return fail_at_key(key, error);

    bool is_main = sets_main_value(draft, key);
    if (is_main)
        note_main_value(batch, draft);
    if (is_from_file(batch->origin) &&
        (is_main || property->offset == offsetof(struct widget, expires)))
        add_to_digest(draft, or_empty(text));
    if (text && property_is_numeric(property))
        warn_of_doubt(batch, draft, property, names_key, text);
    if (property->prepare == widget_open_font)
        draft->change.font_line = batch->line;
    ask_for_check(draft, (struct check){property, batch->line, names_key});
    return true;
}

void batch_note_edits(struct batch *batch, struct widget *widget)
{
    struct widget *draft = widget->draft;
    const struct property *keys[MAX_KEYS];
    int count = widget_list_keys(draft, keys);
    draft->change.is_news = true;
    draft->is_resized |= draft->type->is_control;
    for (int i = 0; i < count; i++) {
        if (property_is_same(draft, widget, keys[i]))
            continue;
        note_plain_key(batch, draft, (struct key){keys[i], i});
        if (keys[i] == widget_main_key(draft))
            note_main_value(batch, draft);
    }
}

static bool take_language(struct widget *draft, const struct language *language, vfd_error *error)
{
    draft->style.language = *language;
    draft->change.has_new_language = draft->change.is_news = draft->is_resized = true;
    return !draft->type->take_language || draft->type->take_language(draft, error);
}

/* A new language of the screen goes to every widget. New translations matter only to their own. */
static bool translate(struct batch *batch, vfd_error *error)
{
    vfd_screen *screen = batch->screen;
    const struct widget *root = screen->root;
    const struct language *language =
        &(root->draft->change.is_open ? root->draft : root)->style.language;
    bool is_new = strcmp(language->name, root->style.language.name) != 0;
    for (size_t i = 0; is_new && i < screen->count; i++)
        batch_draft(batch, screen->widgets[i]);
    for (struct widget *widget = batch->first; widget; widget = widget->draft->change.next) {
        struct widget *draft = widget->draft;
        if ((is_new && !take_language(draft, language, error)) ||
            ((is_new || draft->change.has_new_wordings) &&
             !translations_choose(batch, draft, error)))
            return fail_at(error, "%s", *widget->name ? widget->name : widget->type->name);
    }
    return true;
}

/* A widget with only a font's name, or only its size, takes the other from its containers. */
static bool hand_down_fonts(struct batch *batch, vfd_error *error)
{
    const vfd_screen *screen = batch->screen;
    for (size_t i = 0; i < screen->count; i++) {
        const struct widget *widget = latest(screen->widgets[i]);
        if (!widget->style.own_font)
            continue;
        const struct widget *outer = latest(widget->place.container);
        while (outer && !outer->change.has_new_font)
            outer = latest(outer->place.container);
        if (outer && !widget_open_font(batch_draft(batch, screen->widgets[i]), error))
            return fail_at(error, "%s", *widget->name ? widget->name : widget->type->name);
    }
    return true;
}

static void draft_whole_tree(struct batch *batch)
{
    for (size_t i = 0; i < batch->screen->count; i++)
        batch_draft(batch, batch->screen->widgets[i]);
    screen_link(batch->screen, true);
}

bool batch_rehearse(struct batch *batch, const struct language *language, vfd_error *error)
{
    draft_whole_tree(batch);
    batch->screen->root->draft->style.language = *language;
    return translate(batch, error);
}

/* Gives every widget a draft, and lays out the drafts of each layer in which one needs its box. */
static void try_layout(struct batch *batch)
{
    vfd_screen *screen = batch->screen;
    batch->rearranges = true;
    draft_whole_tree(batch);
    screen->canvas->forbids_fallback = !((struct container *)screen->root->draft)->has_fallback;
    for (struct widget *layer = screen->root->draft->first_child; layer; layer = layer->next) {
        const struct widget *inner = layer;
        while (inner && !inner->change.needs_box)
            inner = next_in_tree(layer, inner);
        if (inner)
            lay_out_layer(layer);
    }
    screen->canvas->forbids_fallback = false;
}

static bool check(struct batch *batch, struct widget *draft, vfd_error *error)
{
    for (int i = 0; i < MAX_CHECKS; i++) {
        struct check asked = draft->change.checks[i];
        if (!asked.key || asked.key->check(draft, error) || batch->origin == FROM_SCREEN)
            continue;
        batch->line = asked.line;
        if (asked.names_key)
            error_set_place(error, "%s", asked.key->key);
        return batch->origin == FROM_FILE ? false : fail_at(error, "%s", draft->name);
    }
    return !draft->type->settle || draft->type->settle(draft, error);
}

static bool finish_preparing(struct batch *batch, vfd_error *error)
{
    if (!translate(batch, error))
        return false;
    bool has_new_font = false;
    bool needs_box = false;
    for (struct widget *widget = batch->first; widget; widget = widget->draft->change.next) {
        const struct widget *draft = widget->draft;
        has_new_font |= draft->change.has_new_font && is_container(draft);
        needs_box |= draft->change.needs_box;
        batch->rearranges |= draft->place.order != widget->place.order;
    }
    if (has_new_font && !hand_down_fonts(batch, error))
        return false;
    if (needs_box)
        try_layout(batch);
    for (struct widget *widget = batch->first; widget; widget = widget->draft->change.next) {
        if (!check(batch, widget->draft, error))
            return false;
    }
    for (struct widget *widget = batch->first; widget; widget = widget->draft->change.next) {
        batch->line = widget->draft->change.font_line;
        if (widget->draft->change.has_new_font && batch->origin != FROM_SCREEN)
            warn_of_font_size(widget->draft);
    }
    return true;
}

/* ---- Installing ---- */

/* A key that the widget's own hook has corrected counts as set, so that a reload keeps it. */
static void finish_draft(const struct batch *batch, struct widget *widget)
{
    struct widget *draft = widget->draft;
    draft->type->install(draft);
    const struct property *keys[MAX_KEYS];
    int count = batch->origin == FROM_FILE ? 0 : widget_list_keys(draft, keys);
    for (int i = 0; i < count; i++) {
        if (property_is_numeric(keys[i]) && !property_is_same(draft, widget, keys[i]))
            draft->history.keys_set |= UINT64_C(1) << i & ~draft->change.keys_of_class;
    }
}

static void install(const struct batch *batch, struct widget *widget)
{
    struct widget *draft = widget->draft;
    bool is_news = draft->change.is_news;
    if (draft->type->install)
        finish_draft(batch, widget);
    widget_end_change(draft, true);
    size_t start = offsetof(struct widget, place);
    memcpy((char *)widget + start, (char *)draft + start, widget->type->size - start);
    if (is_news)
        screen_note_change(batch->screen, widget, true);
    /* Here and not only in a draw, or a crossing between two frames would go untold. */
    if (is_news)
        watch_limits(widget, VFD_NEVER);
    if (widget->expires > 0 || widget->age.is_stale || widget->type->keep_time)
        batch->screen->next_alarm = INT64_MIN;
}

bool batch_end(struct batch *batch, bool is_prepared, vfd_error *error)
{
    vfd_screen *screen = batch->screen;
    is_prepared = is_prepared && finish_preparing(batch, error);
    for (struct widget *widget = batch->first, *next; widget; widget = next) {
        next = widget->draft->change.next;
        if (is_prepared)
            install(batch, widget);
        else
            widget_end_change(widget->draft, false);
    }
    if (!is_prepared)
        return false;
    if (batch->rearranges) {
        screen_link(screen, false);
        screen_note_change(screen, screen->root, false);
    }
    if (batch->page)
        screen_choose_page(screen, page_name(batch->page, (char[FORMATTED_SIZE]){0}));
    if (batch->focus)
        focus_put_on(batch->focus);
    return true;
}

bool widget_touch(struct widget *widget, const struct property *property, vfd_error *error)
{
    struct batch batch = {widget->screen};
    struct widget *draft = batch_draft(&batch, widget);
    ask_for_check(draft, (struct check){property});
    return batch_end(&batch, batch_react(&batch, draft, property, error), error);
}
