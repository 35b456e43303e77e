/* The keys that many kinds of widget share, and finding a key by its name. */
#include "render/screen/screen.h"
#include "util/words.h"

/* A page without a name cannot be moved to, so its widget is only being told to stay. */
static bool move_to_end(struct widget *draft, vfd_error *error)
{
    const struct widget *container = draft->place.container;
    if (container && container != draft->screen->root && *container->name)
        draft->place.order = ++draft->screen->serial;
    return widget_open_font(draft, error);
}

static void restart_expiry(struct widget *draft)
{
    draft->age.set_at = VFD_NEVER;
}

static void note_new_class(struct widget *draft)
{
    draft->change.has_new_class = true;
}

#define FIELD(member) .offset = offsetof(struct widget, member)

static const struct property common_keys[] = {
    {"size", PROPERTY_SIZE, FIELD(place.size)},
    {"hidden", PROPERTY_SWITCH, FIELD(place.is_hidden)},
    {"priority", PROPERTY_INTEGER, FIELD(place.priority), .least = -1000, .most = 1000},
    {"only", PROPERTY_CHOICE, FIELD(place.only), .choices = NAMES("any", "graphic", "character")},
    {"in", PROPERTY_CONTAINER, FIELD(place.container), .prepare = move_to_end, .is_event = true},
    {"font", PROPERTY_TEXT, FIELD(style.font_name), .prepare = widget_open_font,
     .may_be_path = true, .is_event = true},
    {"font-size", PROPERTY_INTEGER, FIELD(style.font_size), .most = 1000, .word = "fit",
     .prepare = widget_open_font},
    {"padding", PROPERTY_INTEGER, FIELD(style.padding), .most = 100, .may_be_auto = true},
    {"border", PROPERTY_CHOICE, FIELD(style.border), .choices = NAMES("none", "line", "round")},
    {"class", PROPERTY_TEXT, FIELD(class_names), .act = note_new_class},
    {NULL},
};

static const struct property value_keys[] = {
    {"expires", PROPERTY_SECONDS, FIELD(expires), .act = restart_expiry, .keeps_layout = true,
     .is_event = true},
    {"placeholder", PROPERTY_TEXT, FIELD(placeholder), .usual = USUAL_PLACEHOLDER,
     .is_translatable = true},
    {"source", PROPERTY_TEXT, FIELD(source), .prepare = source_prepare, .is_event = true,
     .is_for_file = true},
    {"every", PROPERTY_SECONDS, FIELD(every), .prepare = source_check_period, .is_event = true,
     .is_for_file = true},
    {NULL},
};

static const struct property limit_keys[] = {
    {"warn-above", PROPERTY_READING, FIELD(limits.above), .keeps_layout = true},
    {"warn-below", PROPERTY_READING, FIELD(limits.below), .keeps_layout = true},
    {NULL},
};

static const struct property goto_keys[] = {
    {"goto", PROPERTY_TEXT, FIELD(destination), .check = check_goto, .keeps_layout = true},
    {NULL},
};

static const struct property text_keys[] = {
    {"align", PROPERTY_CHOICE, FIELD(style.align),
     .choices = NAMES("left", "center", "right", "auto")},
    {"valign", PROPERTY_CHOICE, FIELD(style.valign), .choices = NAMES("top", "middle", "bottom")},
    {"bold", PROPERTY_SWITCH, FIELD(style.is_bold)},
    {"dim", PROPERTY_SWITCH, FIELD(style.is_dim)},
    {"underline", PROPERTY_SWITCH, FIELD(style.is_underlined)},
    {"reverse", PROPERTY_SWITCH, FIELD(style.is_reversed)},
    {"blink", PROPERTY_SWITCH, FIELD(style.blinks)},
    {"line-gap", PROPERTY_INTEGER, FIELD(style.line_gap), .most = 100},
    {NULL},
};

int widget_list_keys(const struct widget *widget, const struct property *keys[MAX_KEYS])
{
    const struct widget_type *type = widget->type;
    const struct property *tables[] = {type->properties,
                                       type->more_properties,
                                       common_keys,
                                       widget_main_key(widget) ? value_keys : NULL,
                                       type->has_text ? text_keys : NULL,
                                       type->can_reverse ? limit_keys : NULL,
                                       type->has_goto ? goto_keys : NULL};
    int count = 0;
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const struct property *property = tables[i]; property && property->key; property++)
            keys[count++] = property;
    }
    return count;
}

bool split_key_name(const char *name, char plain[KEY_NAME_SIZE], struct language *language,
                    vfd_error *error)
{
    *language = (struct language){0};
    snprintf(plain, KEY_NAME_SIZE, "%s", name);
    char *tag = strchr(plain, '[');
    if (!tag)
        return true;
    char *end = strchr(tag, ']');
    if (end && !end[1]) {
        *tag = *end = '\0';
        trim(plain);
        if (!language_parse(trim(tag + 1), language, error))
            return false;
    }
    return *language->name ||
           fail(error, VFD_ERROR_ARGUMENT, "'%.80s' is not KEY[LANGUAGE], as text[de] is", name);
}

bool fail_untranslatable(const char *key, vfd_error *error)
{
    return fail(error, VFD_ERROR_ARGUMENT, "%s is the same in every language", key);
}

struct key widget_find_key(const struct widget *widget, const char *name, const char *other,
                           vfd_error *error)
{
    if (!name && !widget_main_key(widget))
        fail(error, VFD_ERROR_ARGUMENT, "a %s has no value; name a key, as in %s.size",
             widget->type->name, widget->name);
    if (!name)
        return (struct key){widget_main_key(widget), 0};
    char plain[KEY_NAME_SIZE];
    struct language language;
    if (!split_key_name(name, plain, &language, error))
        return (struct key){NULL};
    const struct property *keys[MAX_KEYS];
    const char *names[MAX_KEYS + 2] = {NULL};
    int count = widget_list_keys(widget, keys);
    for (int i = 0; i < count; i++) {
        names[i] = keys[i]->key;
        if (!is_same_key(plain, keys[i]->key))
            continue;
        if (!*language.name || keys[i]->is_translatable)
            return (struct key){keys[i], i, language};
        fail_untranslatable(keys[i]->key, error);
        return (struct key){NULL};
    }
    names[count] = other;
    fail_unknown(error, "key", plain, names);
    return (struct key){NULL};
}

bool is_same_key(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, " \t-_");
        b += strspn(b, " \t-_");
        if (strncasecmp(a, b, 1) != 0)
            return false;
        if (*a == '\0')
            return true;
    }
}
