/*
 * Finding what a screen loses on its canvas. This rehearses all that the screen can show, on drafts
 * that are then dropped and on a canvas of its own, and the text layer tells what it could not
 * draw.
 */
#include <utf8proc.h>

#include "render/screen/screen.h"

#define LONG_AGO (-3600 * VFD_SECOND) /* all is drawn at the time 0 */

enum {
    LONGEST_QUOTE = 60, /* bytes */
    MESSAGE_SIZE = 2 * LONGEST_QUOTE + 80,
    MAX_LANGUAGES = 256,
};

struct finding {
    struct finding *next;
    vfd_problem_kind kind;
    int language; /* an index */
    char message[MESSAGE_SIZE];
};

/* What is known of one widget. */
struct record {
    struct finding *findings;
    bool has_shown, was_left_out, has_scrolled; /* in the present language */
};

struct lint {
    struct loss_listener listener;
    vfd_screen *screen;
    vfd_canvas *canvas;
    bool is_short_of_memory;
    int language, language_count;
    struct language languages[MAX_LANGUAGES]; /* the screen's own is the first */
    struct record records[];                  /* by the index of the widget */
};

/* ---- Findings ---- */

/* One that the first language has too is most likely about the same text, and counts once. */
static void add_finding(struct lint *lint, const struct widget *widget, vfd_problem_kind kind,
                        const char *message)
{
    struct finding **link = &lint->records[widget->index].findings;
    for (; *link; link = &(*link)->next) {
        bool is_comparable = (*link)->language == 0 || (*link)->language == lint->language;
        if (is_comparable && strcmp((*link)->message, message) == 0)
            return;
    }
    *link = malloc(sizeof **link);
    lint->is_short_of_memory |= !*link;
    if (!*link)
        return;
    **link = (struct finding){NULL, kind, lint->language};
    snprintf((*link)->message, MESSAGE_SIZE, "%s", message);
}

/* The start of a text, on one line and without control characters. */
static void quote(const char *text, const char *end, char quoted[2 * LONGEST_QUOTE])
{
    char *to = quoted;
    const char *at = text;
    while (at < end && to - quoted < LONGEST_QUOTE) {
        const char *start = at;
        uint32_t character = text_next(&at, end);
        if (character == '\n')
            to = stpcpy(to, "\\n");
        else if (character == '\t')
            *to++ = ' ';
        else if (character >= ' ')
            to += utf8proc_encode_char((int32_t)character, (uint8_t *)to);
        if (at == start)
            break;
    }
    stpcpy(to, at < end ? "..." : "");
}

static void hear_loss(struct loss_listener *listener, vfd_problem_kind kind, const char *text,
                      const char *end)
{
    static const char *const outcomes[] = {
        [VFD_PROBLEM_LEFT_OUT] = "is left out",
        [VFD_PROBLEM_SHORTENED] = "is shortened",
        [VFD_PROBLEM_CUT] = "is cut",
        [VFD_PROBLEM_OVERFLOW] = "has an amount that becomes ###",
    };
    char quoted[2 * LONGEST_QUOTE];
    char message[MESSAGE_SIZE];
    quote(text, end, quoted);
    if (kind == VFD_PROBLEM_CHARACTER)
        snprintf(message, sizeof message, "the character \"%s\" (U+%04X) cannot be drawn", quoted,
                 (unsigned)text_next(&text, end));
    else
        snprintf(message, sizeof message, "\"%s\" %s", quoted, outcomes[kind]);
    add_finding((struct lint *)listener, listener->owner, kind, message);
}

/* A list that scrolls shows each of its long rows whole when that is selected. */
static void forgive_shortening(const struct lint *lint, struct record *record)
{
    for (struct finding **link = &record->findings, *finding; (finding = *link) != NULL;) {
        if (finding->kind == VFD_PROBLEM_SHORTENED && finding->language == lint->language) {
            *link = finding->next;
            free(finding);
        } else {
            link = &finding->next;
        }
    }
}

/* ---- One picture ---- */

static bool is_wanted(const struct widget *widget)
{
    while (widget && is_present(widget))
        widget = widget->parent;
    return !widget;
}

static bool has_lower_priority(const struct widget *widget)
{
    for (const struct widget *other = widget->parent->first_child; other; other = other->next) {
        if (is_present(other) && other->place.priority > widget->place.priority)
            return true;
    }
    return widget->place.priority < 0;
}

/* Whether a widget without a box has lost it against the wish of the file. */
static bool is_crowded_out(const struct widget *widget, const struct widget *layer)
{
    while (widget != layer && rect_is_empty(widget->parent->content))
        widget = widget->parent;
    if (widget == layer)
        return true;
    bool needs_room = !widget->share.is_shown || widget->share.extent.natural > 0;
    return needs_room && !has_lower_priority(widget);
}

/* Only what has text is drawn, so no function of the program runs, and no terminal is touched. */
static void look_at(struct lint *lint, struct widget *widget, const struct widget *layer)
{
    if (is_container(widget) || widget->parent->type == &widget_menu || !is_wanted(widget))
        return;
    struct record *record = &lint->records[widget->index];
    if (rect_is_empty(widget->content)) {
        record->was_left_out |= is_crowded_out(widget, layer);
        return;
    }
    record->has_shown = true;
    if (!widget->type->has_text && !shows_placeholder(widget))
        return;
    lint->listener.owner = widget;
    lint->listener.has_scrolled = false;
    draw_widget(widget, (struct moment){0, 0});
    record->has_scrolled |= lint->listener.has_scrolled;
}

static void look_at_layer(struct lint *lint, struct widget *layer)
{
    for (struct widget *widget = layer; widget; widget = next_in_tree(layer, widget))
        widget->is_restyled = widget->is_dirty = true;
    lay_out_layer(layer);
    for (struct widget *widget = layer; widget; widget = next_in_tree(layer, widget))
        look_at(lint, widget, layer);
}

/* ---- All the pictures of a layer ---- */

/* It only sets the marks, since a widget that hears of the focus may touch more than its draft. */
static void pose_focus(struct widget *layer, struct widget *focus, bool is_inside)
{
    for (struct widget *widget = layer; widget; widget = next_in_tree(layer, widget))
        widget->focus = (struct focus){.can_return = widget->focus.can_return};
    if (focus) {
        focus->focus.pick = PICK_REACHED;
        focus->focus.shown_since = LONG_AGO; /* so a long row has had its turns, and is at rest */
        focus->focus.is_inside = is_inside;
    }
    for (; focus; focus = focus->parent)
        focus->focus.is_held = true;
}

static bool has_way_back(const vfd_screen *screen, const struct widget *page)
{
    for (size_t i = 0; i < screen->count; i++) {
        const char *name = screen->widgets[i]->destination;
        const struct widget *goal = name ? screen_find_page(screen, name, NULL) : NULL;
        if (goal && goal->draft == page)
            return true;
    }
    return is_popup(page);
}

static void try_variants(struct lint *lint, struct widget *widget, struct widget *layer)
{
    widget->is_resized = false;
    for (int i = 0; widget->type->show_variant && widget->type->show_variant(widget, i); i++) {
        if (widget->is_resized)
            look_at_layer(lint, layer);
        else
            look_at(lint, widget, layer);
    }
}

static void try_each_focus(struct lint *lint, struct widget *layer)
{
    pose_focus(layer, NULL, false);
    struct widget *first = focus_find_stops(layer).focus;
    pose_focus(layer, first, false);
    look_at_layer(lint, layer);
    for (struct widget *widget = layer; widget; widget = next_in_tree(layer, widget)) {
        if (!is_wanted(widget))
            continue;
        bool is_menu = widget->type == &widget_menu;
        if (widget_takes_keys(widget) && !widget->type->hides_focus &&
            (!is_menu || widget->parent->type == &widget_menu)) {
            pose_focus(layer, widget, false);
            look_at_layer(lint, layer);
        }
        try_variants(lint, widget, layer);
        if (is_menu && menu_has_back_row(widget)) {
            pose_focus(layer, widget, true);
            look_at_layer(lint, layer);
        }
    }
}

static void try_placeholders(struct lint *lint, struct widget *layer)
{
    bool has_any = false;
    for (struct widget *widget = layer; widget; widget = next_in_tree(layer, widget)) {
        widget->age.is_stale |= widget->expires > 0;
        has_any |= widget->expires > 0;
    }
    if (has_any)
        look_at_layer(lint, layer);
}

static void try_layer(struct lint *lint, struct widget *layer)
{
    bool can_return = has_way_back(lint->screen, layer);
    for (struct widget *widget = layer; widget; widget = next_in_tree(layer, widget)) {
        struct record *record = &lint->records[widget->index];
        *record = (struct record){record->findings};
        widget->focus.can_return = can_return;
        if (widget->type == &widget_timer) /* which finds the room that it needs there */
            widget->type->keep_time(widget, lint->screen->now, false);
    }
    try_each_focus(lint, layer);
    for (struct widget *widget = layer; widget; widget = next_in_tree(layer, widget)) {
        struct record *record = &lint->records[widget->index];
        if (record->has_scrolled)
            forgive_shortening(lint, record);
        if (record->was_left_out && !record->has_shown)
            add_finding(lint, widget, VFD_PROBLEM_LEFT_OUT, "left out, for lack of room");
    }
    try_placeholders(lint, layer);
}

/* ---- All layers, in all languages ---- */

static bool can_show(const struct widget *layer)
{
    if (layer->type == &widget_alert)
        return is_present(layer) && *or_empty(property_text(layer, widget_main_key(layer)));
    return is_present(layer) && layer->type == &widget_page;
}

static bool try_language(struct lint *lint, vfd_error *error)
{
    vfd_screen *screen = lint->screen;
    struct batch batch = {screen, FROM_SCREEN};
    bool is_ready = batch_rehearse(&batch, &lint->languages[lint->language], error);
    for (size_t i = 0; is_ready && i < screen->count; i++)
        screen->widgets[i]->draft->canvas = lint->canvas;
    struct widget *layer = is_ready ? screen->root->draft->first_child : NULL;
    for (; layer; layer = layer->next) {
        if (can_show(layer))
            try_layer(lint, layer);
    }
    batch_end(&batch, false, NULL);
    return is_ready && (!lint->is_short_of_memory || fail_memory(error));
}

static bool add_language(struct lint *lint, const struct language *language, vfd_error *error)
{
    for (int i = 0; i < lint->language_count; i++) {
        if (strcmp(lint->languages[i].name, language->name) == 0)
            return true;
    }
    if (lint->language_count == MAX_LANGUAGES)
        return fail(error, VFD_ERROR_LIMIT, "at most %d languages can be checked", MAX_LANGUAGES);
    lint->languages[lint->language_count++] = *language;
    return true;
}

/* The plain texts need a turn of their own only if the screen's language replaces some of them. */
static bool list_languages(struct lint *lint, vfd_error *error)
{
    const vfd_screen *screen = lint->screen;
    const struct language *own = &screen->root->style.language;
    bool is_listed = add_language(lint, own, error);
    for (size_t i = 0; is_listed && i < screen->count; i++) {
        const struct language *language;
        for (int n = 0; is_listed && (language = translation_language(screen->widgets[i], n)); n++)
            is_listed = add_language(lint, language, error) &&
                        (language_match(language, own) == 0 ||
                         add_language(lint, &(struct language){0}, error));
    }
    return is_listed;
}

static void hand_out_findings(struct lint *lint, vfd_problem_function *take, void *context)
{
    for (size_t i = 0; i < lint->screen->count; i++) {
        for (struct finding *finding = lint->records[i].findings, *next; finding; finding = next) {
            next = finding->next;
            if (take)
                take(context,
                     &(vfd_problem){finding->kind, widget_describe(lint->screen->widgets[i]),
                                    lint->languages[finding->language].name, finding->message});
            free(finding);
        }
    }
}

bool vfd_screen_lint(vfd_screen *screen, vfd_problem_function *take, void *context,
                     vfd_error *error)
{
    struct lint *lint = calloc(1, sizeof *lint + screen->count * sizeof *lint->records);
    if (!lint)
        return fail_memory(error);
    lint->listener.hear = hear_loss;
    lint->screen = screen;
    vfd_canvas *canvas = lint->canvas = canvas_new(&screen->canvas->info, error);
    bool is_well = canvas && list_languages(lint, error);
    if (is_well) {
        canvas->rom = screen->canvas->rom;
        canvas->rom_has = screen->canvas->rom_has;
        canvas->forbids_fallback = !((const struct container *)screen->root)->has_fallback;
        canvas->listener = &lint->listener;
    }
    for (; is_well && lint->language < lint->language_count; lint->language++)
        is_well = try_language(lint, error);
    hand_out_findings(lint, is_well ? take : NULL, context);
    if (canvas)
        canvas_free(canvas);
    free(lint);
    return is_well;
}
