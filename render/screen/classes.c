/* Classes: named sets of keys from a screen file, which a widget takes unless it has its own. */
#include "render/screen/screen.h"
#include "util/words.h"

enum {
    MAX_CLASSES = 100,
    MAX_CLASS_KEYS = 256,
    MAX_CLASSES_OF_WIDGET = 8,
    MAX_KNOWN_KEYS = 4 * MAX_KEYS, /* of all kinds of widget together */
};

struct class_key {
    struct class_key *next;
    const char *name;
    struct language language;
    int line;
    char value[];
};

struct widget_class {
    struct widget_class *next;
    char name[MAX_NAME_LENGTH + 1];
    struct class_key *keys;
};

void classes_free(struct widget_class *classes)
{
    for (struct widget_class *next; classes; classes = next) {
        for (struct class_key *key; (key = classes->keys) != NULL; free(key))
            classes->keys = key->next;
        next = classes->next;
        free(classes);
    }
}

/* ---- Defining ---- */

struct widget_class *class_add(vfd_screen *screen, const char *name, vfd_error *error)
{
    if (!*name) {
        fail(error, VFD_ERROR_ARGUMENT, "a class needs a name, as in [class title]");
        return NULL;
    }
    if (!check_name_form(name, error))
        return NULL;
    int count = 0;
    struct widget_class **link = &screen->classes;
    for (; *link && strcasecmp((*link)->name, name) != 0; link = &(*link)->next)
        count++;
    if (*link)
        fail(error, VFD_ERROR_ARGUMENT, "there is a class '%s' already", name);
    else if (count == MAX_CLASSES)
        fail(error, VFD_ERROR_LIMIT, "a screen has at most %d classes", MAX_CLASSES);
    else if (!(*link = calloc(1, sizeof **link)))
        fail_memory(error);
    else {
        snprintf((*link)->name, sizeof(*link)->name, "%s", name);
        return *link;
    }
    return NULL;
}

/* Adds the names that the list lacks. */
static void list_names(const struct widget *widget, const char *names[MAX_KNOWN_KEYS + 1])
{
    const struct property *keys[MAX_KEYS];
    int count = widget_list_keys(widget, keys);
    for (int i = 0; i < count; i++) {
        int at = 0;
        while (names[at] && strcmp(names[at], keys[i]->key) != 0)
            at++;
        if (at < MAX_KNOWN_KEYS)
            names[at] = keys[i]->key;
    }
}

struct key class_find_key(const char *name, vfd_error *error)
{
    const char *names[MAX_KNOWN_KEYS + 1] = {NULL};
    struct key found = {NULL};
    for (const struct widget_type *const *type = widget_types; *type; type++) {
        const struct widget sample = {*type};
        struct key key = widget_find_key(&sample, name, NULL, NULL);
        if (key.property && (!found.property || key.property->kind == PROPERTY_TEXT))
            found = key;
        list_names(&sample, names);
    }
    if (found.property && is_same_key(name, "class")) {
        fail(error, VFD_ERROR_ARGUMENT,
             "a class cannot take a class; a widget takes several, as in class = title wide");
        return (struct key){NULL};
    }
    char plain[KEY_NAME_SIZE];
    if (found.property || !split_key_name(name, plain, &found.language, error))
        return found;
    const char *nearest = nearest_name(plain, names);
    if (nearest && is_same_key(nearest, plain))
        fail_untranslatable(nearest, error);
    else if (nearest)
        fail_unknown(error, "key", plain, names);
    else
        fail(error, VFD_ERROR_ARGUMENT, "no kind of widget has the key '%s'", plain);
    return found;
}

bool class_set(struct widget_class *class, struct key key, const char *value, int line,
               vfd_error *error)
{
    int count = 0;
    struct class_key **link = &class->keys;
    for (; *link; link = &(*link)->next)
        count++;
    if (count == MAX_CLASS_KEYS)
        return fail(error, VFD_ERROR_LIMIT, "a class has at most %d keys", MAX_CLASS_KEYS);
    size_t size = strlen(value) + 1;
    *link = malloc(sizeof **link + size);
    if (!*link)
        return fail_memory(error);
    **link = (struct class_key){NULL, key.property->key, key.language, line};
    memcpy((*link)->value, value, size);
    return true;
}

/* ---- Taking ---- */

/* `rows` and `add` share a field, so a widget that has either takes neither. */
static bool is_own(const struct widget *draft, struct key key)
{
    const struct property *keys[MAX_KEYS];
    uint64_t own = draft->history.keys_set | draft->history.keys_of_file;
    for (int i = widget_list_keys(draft, keys) - 1; i >= 0; i--) {
        if (own >> i & 1 && keys[i]->offset == key.property->offset)
            return true;
    }
    return *key.language.name && has_own_translation(draft, key);
}

static bool reset_key(struct batch *batch, struct widget *draft, const struct property *property,
                      const struct widget *unused, vfd_error *error)
{
    /* A move or a sample cannot be taken back. */
    if (property->kind == PROPERTY_CONTAINER || property->accumulates)
        return true;
    property = property->adds_line ? widget_main_key(draft) : property;
    bool has_changed;
    return property_copy(draft, property, unused, &has_changed, error) &&
           (!has_changed || batch_react(batch, draft, property, error)) &&
           translations_after_plain(draft, property, FROM_CLASS, NULL, error);
}

/* Gives the keys that came from its classes their defaults, which a new widget shows. */
static bool leave_classes(struct batch *batch, struct widget *draft, vfd_error *error)
{
    uint64_t taken = draft->history.keys_of_class;
    draft->history.keys_of_class = 0;
    draft->change.keys_of_class |= taken;
    if (!translations_leave_classes(draft, error))
        return false;
    if (!taken)
        return true;
    struct widget *unused = calloc(1, draft->type->size);
    if (!unused)
        return fail_memory(error);
    widget_init(unused, draft->type, batch->screen);
    const struct property *keys[MAX_KEYS];
    int count = widget_list_keys(draft, keys);
    bool is_reset = true;
    for (int i = 0; is_reset && i < count; i++) {
        if (taken >> i & 1 && !is_own(draft, (struct key){keys[i], i}))
            is_reset = reset_key(batch, draft, keys[i], unused, error);
    }
    if (unused->type->release)
        unused->type->release(unused);
    free(unused);
    return is_reset;
}

static bool take_class(struct batch *batch, struct widget *widget, const struct widget_class *class,
                       vfd_error *error)
{
    for (const struct class_key *given = class->keys; given; given = given->next) {
        struct key key = widget_find_key(widget, given->name, NULL, NULL);
        key.language = given->language;
        if (!key.property || is_own(widget->draft, key) ||
            (*key.language.name && !key.property->is_translatable))
            continue;
        /* A key that is a text to some kinds of widget was read with any # comment. */
        const char *value = given->value;
        char bare[2 * FORMATTED_SIZE];
        if ((key.property->kind != PROPERTY_TEXT || key.property->is_word) && strchr(value, '#')) {
            snprintf(bare, sizeof bare, "%.*s", (int)strcspn(value, "#"), value);
            value = trim(bare);
        }
        if (!batch_set(batch, widget, key, true, value, 0, error))
            return fail_at(error, "%s, line %d", class->name, given->line);
    }
    return true;
}

static const struct widget_class *find_class(const vfd_screen *screen, const char *name,
                                             vfd_error *error)
{
    const char *names[MAX_CLASSES + 1] = {NULL};
    int count = 0;
    for (const struct widget_class *class = screen->classes; class; class = class->next) {
        if (strcasecmp(class->name, name) == 0)
            return class;
        names[count++] = class->name;
    }
    if (count > 0)
        fail_unknown(error, "class", name, names);
    else
        fail(error, VFD_ERROR_ARGUMENT, "the screen has no [class %s]", name);
    return NULL;
}

static bool take_classes(struct batch *batch, struct widget *widget, vfd_error *error)
{
    const char *const separators = " \t,";
    const char *at = or_empty(widget->draft->class_names);
    for (int count = 0; *(at += strspn(at, separators)); count++) {
        if (count == MAX_CLASSES_OF_WIDGET)
            return fail(error, VFD_ERROR_LIMIT, "a widget takes at most %d classes",
                        MAX_CLASSES_OF_WIDGET);
        char name[2 * MAX_NAME_LENGTH];
        size_t length = strcspn(at, separators);
        snprintf(name, sizeof name, "%.*s", (int)MIN(length, sizeof name), at);
        at += length;
        const struct widget_class *class = find_class(batch->screen, name, error);
        if (!class || !take_class(batch, widget, class, error))
            return false;
    }
    return true;
}

bool classes_apply(struct batch *batch, struct widget *widget, vfd_error *error)
{
    enum origin origin = batch->origin;
    batch->origin = FROM_CLASS;
    widget->draft->change.has_new_class = false;
    bool is_applied =
        leave_classes(batch, widget->draft, error) && take_classes(batch, widget, error);
    batch->origin = origin;
    return is_applied;
}
