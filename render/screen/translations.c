/*
 * A widget's texts in other languages. The field of a key always holds the text that shows, so no
 * widget knows of translations. A key that has any keeps its plain text here too.
 */
#include "render/screen/screen.h"

/* The text of one key in one language. */
struct wording {
    struct wording *next;
    const struct property *property;
    struct language language; /* without a name for the plain text */
    char *text;               /* NULL for a plain text that has not been set */
    enum origin origin;
    bool is_new; /* in the change that is being prepared */

    /* For a text that lines are added to. */
    struct lines {
        bool starts_in_file;
        size_t file_size;  /* of that start */
        int untranslated;  /* the lines that `add` gave last, and that still wait for `add[..]` */
        int translated;    /* the lines after those, which `add[..]` gave */
        bool are_borrowed; /* from a wider language, as de_CH does from de */
    } lines;
};

struct translations {
    struct wording *first;
};

void translations_free(void *translations)
{
    struct wording *wording = translations ? ((struct translations *)translations)->first : NULL;
    for (struct wording *next; wording; wording = next) {
        next = wording->next;
        free(wording->text);
        free(wording);
    }
    free(translations);
}

/* ---- Finding ---- */

static struct wording *first_of(const struct widget *widget)
{
    return widget->translations ? widget->translations->first : NULL;
}

static bool is_plain(const struct wording *wording)
{
    return !*wording->language.name;
}

/* `add` has the wordings of the key that it adds to. */
static const struct property *owner_of(const struct widget *widget, const struct property *property)
{
    return property->adds_line ? widget_main_key(widget) : property;
}

static struct wording *find(const struct widget *widget, const struct property *property,
                            const char *language)
{
    struct wording *wording = first_of(widget);
    while (wording && (wording->property != owner_of(widget, property) ||
                       strcmp(wording->language.name, language) != 0))
        wording = wording->next;
    return wording;
}

/* An empty translation counts as none. The key has a plain wording, which is the last resort. */
static const struct wording *best_for(const struct widget *widget, const struct property *property,
                                      const struct language *language)
{
    const struct wording *best = find(widget, property, "");
    for (const struct wording *other = first_of(widget); other; other = other->next) {
        if (other->property == best->property && *or_empty(other->text) &&
            language_match(&other->language, language) > language_match(&best->language, language))
            best = other;
    }
    return best;
}

const char *translation_get(const struct widget *widget, struct key key)
{
    const struct wording *wording = find(widget, key.property, key.language.name);
    return wording ? or_empty(wording->text) : NULL;
}

const char *widget_untranslated(const struct widget *widget, const struct property *property)
{
    const struct wording *wording = find(widget, property, "");
    return or_empty(wording ? wording->text : property_text(widget, property));
}

const struct language *translation_language(const struct widget *widget, int index)
{
    const struct wording *wording = first_of(widget);
    while (wording && (is_plain(wording) || index-- > 0))
        wording = wording->next;
    return wording ? &wording->language : NULL;
}

bool has_own_translation(const struct widget *widget, struct key key)
{
    const struct wording *wording = find(widget, key.property, key.language.name);
    return wording && wording->origin != FROM_CLASS;
}

/* ---- Changing a draft ---- */

/* Puts a copy, with a text of its own, at `link`. */
static struct wording *insert(struct wording **link, struct wording model, vfd_error *error)
{
    struct wording *wording = malloc(sizeof *wording);
    char *text = wording && model.text ? strdup(model.text) : NULL;
    if (!wording || (model.text && !text)) {
        free(wording);
        fail_memory(error);
        return NULL;
    }
    *wording = model;
    wording->next = *link;
    wording->text = text;
    return *link = wording;
}

/* Gives the draft wordings of its own, which a refused change can throw away. */
static bool open_wordings(struct widget *draft, vfd_error *error)
{
    if (draft->change.has_new_wordings)
        return true;
    const struct wording *old = first_of(draft);
    struct translations *copy = calloc(1, sizeof *copy);
    if (!copy)
        return fail_memory(error);
    if (!widget_replace(draft, &draft->translations, copy, translations_free, error))
        return false;
    draft->change.has_new_wordings = true;
    for (struct wording **link = &copy->first; old; old = old->next, link = &(*link)->next) {
        if (!insert(link, *old, error))
            return false;
        (*link)->is_new = false;
    }
    return true;
}

static int rank_of(enum origin origin)
{
    return origin == FROM_CLASS ? 0 : origin == FROM_FILE ? 1 : 2;
}

/* Drops the translations of a key that a plain text from `origin` replaces, or any class's. */
static void drop(struct widget *draft, const struct property *property, enum origin origin)
{
    for (struct wording **link = &draft->translations->first, *wording; (wording = *link);) {
        int lead = rank_of(origin) - rank_of(wording->origin);
        bool is_replaced = property ? wording->property == property &&
                                          (lead > 0 || (lead == 0 && !wording->is_new))
                                    : wording->origin == FROM_CLASS;
        if (is_plain(wording) || !is_replaced) {
            link = &wording->next;
            continue;
        }
        *link = wording->next;
        free(wording->text);
        free(wording);
    }
}

static bool set_text(struct wording *wording, const char *text, vfd_error *error)
{
    char *copy = text ? strdup(text) : NULL;
    if (text && !copy)
        return fail_memory(error);
    free(wording->text);
    wording->text = copy;
    return true;
}

/*
 * Sets a wording as its key would be set, on a copy of the draft. So a text that the widget cannot
 * take is refused now, and not when a customer asks for the language.
 */
static bool reword(const struct widget *draft, struct wording *wording,
                   const struct property *property, const char *text, vfd_error *error)
{
    struct widget *trial = malloc(draft->type->size);
    if (!trial)
        return fail_memory(error);
    memcpy(trial, draft, draft->type->size);
    trial->change = (struct change){0};
    trial->history.file_size = wording->lines.file_size;
    bool has_changed;
    bool is_taken = property_store_text(trial, property, wording->text, &has_changed, error) &&
                    property_store(trial, property, text, 0, &has_changed, error) &&
                    (!property->prepare || property->prepare(trial, error)) &&
                    set_text(wording, property_text(trial, property), error);
    wording->lines.file_size = trial->history.file_size;
    widget_end_change(trial, false);
    free(trial);
    return is_taken;
}

static void note_origin(struct wording *wording, enum origin origin, bool is_whole)
{
    if (is_whole)
        wording->lines = (struct lines){.starts_in_file = is_from_file(origin)};
    if (is_from_file(origin))
        wording->lines.file_size = strlen(or_empty(wording->text));
}

/* A new one starts as the text that its language has had so far. */
static struct wording *find_or_add(struct widget *draft, struct key key, vfd_error *error)
{
    struct wording **first = &draft->translations->first;
    const struct property *property = owner_of(draft, key.property);
    struct wording *wording = find(draft, property, key.language.name);
    if (wording)
        return wording;
    int count = 0;
    for (wording = *first; wording; wording = wording->next)
        count += !is_plain(wording);
    if (count == MAX_TRANSLATIONS) {
        fail(error, VFD_ERROR_LIMIT, "a widget has at most %d translations", MAX_TRANSLATIONS);
        return NULL;
    }
    struct wording model = {.property = property, .text = property_text(draft, property)};
    if (!find(draft, property, "") && !insert(first, model, error))
        return NULL;
    model = *best_for(draft, property, &key.language);
    if (is_plain(&model) && !has_own_value(draft))
        model.lines = (struct lines){true, draft->history.file_size};
    model.lines.untranslated = MAX_TEXT_SIZE;
    model.lines.translated = 0;
    model.language = key.language;
    return insert(first, model, error);
}

/* ---- Lines that are added ---- */

static int count_lines(const char *text)
{
    int count = 1;
    while ((text = strchr(text, '\n')) && *++text)
        count++;
    return count;
}

/* Takes out the line that has `after` lines behind it, unless it starts before `kept`. */
static void remove_line(char *text, int after, size_t kept)
{
    char *end = text + strlen(text);
    char *start = end;
    for (int i = 0; i <= after; i++) {
        end = start;
        if (end == text)
            return;
        char *newline = memrchr(text, '\n', end - 1 - text);
        start = newline ? newline + 1 : text;
    }
    if (start >= text + kept)
        memmove(start, end, strlen(end) + 1);
}

/* Several translated lines in a row take the places of as many plain ones, in their order. */
static bool translate_line(struct widget *draft, struct wording *wording, struct key key,
                           enum origin origin, const char *line, vfd_error *error)
{
    struct lines *lines = &wording->lines;
    bool is_borrowed = strcmp(wording->language.name, key.language.name) != 0;
    if (is_borrowed && lines->translated > 0 && !lines->are_borrowed)
        return true;
    if (!is_borrowed && lines->are_borrowed) {
        lines->untranslated += lines->translated;
        lines->translated = 0;
    }
    int count = count_lines(line);
    for (int i = 0; wording->text && i < count && lines->untranslated > 0; i++) {
        remove_line(wording->text, lines->translated, is_from_file(origin) ? 0 : lines->file_size);
        lines->untranslated--;
    }
    lines->translated += count;
    lines->are_borrowed = is_borrowed;
    return reword(draft, wording, key.property, line, error);
}

/* A plain line is added in every language, so that none lacks a row. */
static bool add_plain_line(struct widget *draft, const struct property *property,
                           enum origin origin, const char *line, vfd_error *error)
{
    for (struct wording *wording = first_of(draft); wording; wording = wording->next) {
        if (wording->property != owner_of(draft, property) || is_plain(wording) || !*wording->text)
            continue;
        struct lines *lines = &wording->lines;
        lines->untranslated = count_lines(line) +
                              (lines->translated > 0 ? 0 : MIN(lines->untranslated, MAX_TEXT_SIZE));
        lines->translated = 0;
        if (!reword(draft, wording, property, line, error))
            return false;
        note_origin(wording, origin, false);
    }
    return true;
}

/* ---- What a change calls ---- */

bool translation_set(struct widget *draft, struct key key, enum origin origin, const char *text,
                     vfd_error *error)
{
    const struct wording *own = open_wordings(draft, error) ? find_or_add(draft, key, error) : NULL;
    if (!own)
        return false;
    bool adds_line = key.property->adds_line;
    draft->history.has_set_translation |= !is_from_file(origin);
    for (struct wording *wording = first_of(draft); wording; wording = wording->next) {
        bool is_narrower = wording->property == own->property &&
                           language_match(&key.language, &wording->language) > 0;
        if (wording != own && !(adds_line && is_narrower))
            continue;
        if (!(adds_line ? translate_line(draft, wording, key, origin, text, error)
                        : reword(draft, wording, key.property, text, error)))
            return false;
        note_origin(wording, origin, !adds_line);
        wording->origin = origin;
        wording->is_new = true;
    }
    return true;
}

bool translations_before_plain(struct widget *draft, const struct property *property,
                               vfd_error *error)
{
    const struct wording *plain = property->adds_line ? find(draft, property, "") : NULL;
    return !plain || property_store_text(draft, property, plain->text, &(bool){0}, error);
}

bool translations_after_plain(struct widget *draft, const struct property *property,
                              enum origin origin, const char *text, vfd_error *error)
{
    if (!find(draft, property, ""))
        return true;
    if (!open_wordings(draft, error) ||
        !set_text(find(draft, property, ""), property_text(draft, property), error))
        return false;
    if (property->adds_line)
        return add_plain_line(draft, property, origin, text, error);
    drop(draft, property, origin);
    return true;
}

bool translations_leave_classes(struct widget *draft, vfd_error *error)
{
    if (!draft->translations)
        return true;
    if (!open_wordings(draft, error))
        return false;
    drop(draft, NULL, FROM_CLASS);
    return true;
}

bool translations_choose(struct batch *batch, struct widget *draft, vfd_error *error)
{
    draft->change.is_translating = true;
    for (const struct wording *plain = first_of(draft); plain; plain = plain->next) {
        if (!is_plain(plain))
            continue;
        const char *text = best_for(draft, plain->property, &draft->style.language)->text;
        bool has_changed;
        if (!property_store_text(draft, plain->property, text, &has_changed, error) ||
            (has_changed && !batch_react(batch, draft, plain->property, error)))
            return fail_at(error, "%s", plain->property->key);
    }
    return true;
}

/* Of a text that starts in the file, only the lines that a program has added count. */
int translations_list_settings(const struct widget *widget, const struct property *property,
                               struct setting *settings)
{
    int count = 0;
    for (const struct wording *wording = first_of(widget); wording; wording = wording->next) {
        if (wording->property != owner_of(widget, property) || is_plain(wording) ||
            is_from_file(wording->origin) || wording->lines.starts_in_file != property->adds_line)
            continue;
        struct setting *setting = &settings[count++];
        snprintf(setting->formatted, sizeof setting->formatted, "%s[%s]", property->key,
                 wording->language.name);
        setting->key = setting->formatted;
        setting->value = lines_after(wording->text, wording->lines.file_size);
    }
    return count;
}
