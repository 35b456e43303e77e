#include "render/screen/screen.h"
#include "util/number.h"
#include "util/words.h"

#define LONGEST_SECONDS 1e9

enum {
    LARGEST_SIZE = 10000
};

union value {
    char *text;
    double number;
    struct reading reading;
    int integer;
    vfd_time time;
    bool is_on;
    struct size_rule size;
    struct widget *container;
    struct language language;
};

static const char *const size_words[] = {"auto", "fit", "stretch", NULL};

static size_t size_of(enum property_kind kind)
{
    static const size_t sizes[] = {
        [PROPERTY_TEXT] = sizeof(char *),
        [PROPERTY_NUMBER] = sizeof(double),
        [PROPERTY_INTEGER] = sizeof(int),
        [PROPERTY_SECONDS] = sizeof(vfd_time),
        [PROPERTY_SWITCH] = sizeof(bool),
        [PROPERTY_CHOICE] = sizeof(int),
        [PROPERTY_SIZE] = sizeof(struct size_rule),
        [PROPERTY_CONTAINER] = sizeof(struct widget *),
        [PROPERTY_LANGUAGE] = sizeof(struct language),
        [PROPERTY_READING] = sizeof(struct reading),
    };
    return sizes[kind];
}

static union value property_value(const struct widget *widget, const struct property *property)
{
    union value value = {.reading = {0}};
    memcpy(&value, (const char *)widget + property->offset, size_of(property->kind));
    return value;
}

static bool are_same(const struct property *property, union value a, union value b)
{
    if (property->kind == PROPERTY_TEXT && a.text && b.text)
        return strcmp(a.text, b.text) == 0;
    return memcmp(&a, &b, size_of(property->kind)) == 0;
}

bool property_is_same(const struct widget *a, const struct widget *b,
                      const struct property *property)
{
    return are_same(property, property_value(a, property), property_value(b, property));
}

char *property_text(const struct widget *widget, const struct property *property)
{
    return property_value(widget, property).text;
}

void property_release(struct widget *widget, const struct property *property)
{
    if (property->kind == PROPERTY_TEXT && !property->adds_line)
        free(property_value(widget, property).text);
}

static bool parse_text(const struct widget *widget, const struct property *property,
                       const char *text, union value *value, vfd_error *error)
{
    const char *before = property->adds_line ? or_empty(property_value(widget, property).text) : "";
    size_t kept = strlen(before);
    size_t size = kept + strnlen(text, MAX_TEXT_SIZE + 1);
    if (size > MAX_TEXT_SIZE)
        return fail(error, VFD_ERROR_LIMIT, "the text is past the limit of %d bytes",
                    MAX_TEXT_SIZE);
    value->text = malloc(size + sizeof "\n\n");
    if (!value->text)
        return fail_memory(error);
    char *end = stpcpy(value->text, before);
    end = stpcpy(end, kept > 0 && before[kept - 1] != '\n' ? "\n" : "");
    stpcpy(end, property->adds_line && !*text ? "\n" : text);
    return true;
}

static bool parse_size(const char *text, struct size_rule *size, vfd_error *error)
{
    static const struct {
        const char *before, *after;
        int kind;
    } forms[] = {
        {"stretch", "", SIZE_STRETCH}, {"", "", SIZE_CELLS},    {"", "cells", SIZE_CELLS},
        {"", "lines", SIZE_CELLS},     {"", "dots", SIZE_DOTS}, {"", "%", SIZE_PERCENT},
    };
    int word;
    if (choose_name("size", text, size_words, &word, NULL)) {
        *size = (struct size_rule){SIZE_AUTO + word, 1};
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        size_t skipped = strlen(forms[i].before);
        if (strncasecmp(text, forms[i].before, skipped) != 0)
            continue;
        char *end;
        long amount = strtol(text + skipped, &end, 10);
        if (amount > 0 && amount <= LARGEST_SIZE &&
            strcasecmp(end + strspn(end, " \t"), forms[i].after) == 0) {
            *size = (struct size_rule){forms[i].kind, (int)amount};
            return true;
        }
    }
    return fail(error, VFD_ERROR_ARGUMENT,
                "'%s' is not auto, fit, stretch, stretch N, N (cells), N dots or N%%", text);
}

bool property_is_numeric(const struct property *property)
{
    return property->kind == PROPERTY_NUMBER || property->kind == PROPERTY_INTEGER ||
           property->kind == PROPERTY_SECONDS || property->kind == PROPERTY_READING;
}

static bool make_numeric(const struct property *property, double number, union value *value,
                         vfd_error *error)
{
    double most = property->kind == PROPERTY_SECONDS ? LONGEST_SECONDS : property->most;
    bool has_range = property->least != 0 || most != 0;
    if (has_range && !(number >= property->least && number <= most))
        return fail(error, VFD_ERROR_ARGUMENT, "%g is not from %g to %g", number, property->least,
                    most);
    if (property->kind == PROPERTY_READING)
        value->reading.value = number;
    if (property->kind == PROPERTY_NUMBER)
        value->number = number;
    if (property->kind == PROPERTY_SECONDS)
        value->time = llround(number * VFD_SECOND);
    if (property->kind == PROPERTY_INTEGER) {
        value->integer = (int)number;
        if (value->integer != number)
            return fail(error, VFD_ERROR_ARGUMENT, "%g is not a whole number", number);
    }
    return true;
}

/* As a timer shows it: 1:30 or 1:01:30. */
static bool parse_duration(const char *text, double *seconds)
{
    int parts = 0;
    for (*seconds = 0; parts < 3 && *text >= '0' && *text <= '9'; parts++) {
        char *end;
        long part = strtol(text, &end, 10);
        if (parts > 0 && (end - text != 2 || part > 59))
            return false;
        *seconds = 60 * *seconds + (double)part;
        text = end + (*end == ':' && end[1]);
    }
    return parts > 1 && *text == '\0';
}

struct notation property_notation(const struct widget *draft, const struct property *property)
{
    return (struct notation){draft->change.mark, property->unit ? property->unit(draft) : ""};
}

static bool read_numeric(const struct widget *widget, const struct property *property,
                         const char *text, double *number, vfd_error *error)
{
    return parse_number_with(text, widget->change.mark, number) ||
           (property->kind == PROPERTY_SECONDS && parse_duration(text, number)) ||
           fail(error, VFD_ERROR_ARGUMENT, "'%s' is not a number%s%s", text,
                property->word ? " or " : "", or_empty(property->word));
}

static bool parse(const struct widget *widget, const struct property *property, const char *text,
                  union value *value, vfd_error *error)
{
    double number;
    switch (property->kind) {
    case PROPERTY_TEXT:
        return parse_text(widget, property, text, value, error);
    case PROPERTY_READING:
        return parse_reading(text, property_notation(widget, property), &value->reading, error) &&
               make_numeric(property, value->reading.value, value, error);
    case PROPERTY_SIZE:
        return parse_size(text, &value->size, error);
    case PROPERTY_SWITCH:
        return parse_switch(text, &value->is_on) ||
               fail(error, VFD_ERROR_ARGUMENT, "'%s' is not on or off", text);
    case PROPERTY_CHOICE:
        return choose_name("value", text, property->choices, &value->integer, error);
    case PROPERTY_CONTAINER:
        return find_new_container(widget, text, &value->container, error);
    case PROPERTY_LANGUAGE:
        return language_parse(text, &value->language, error);
    default:
        if ((property->may_be_auto && (!*text || strcasecmp(text, "auto") == 0)) ||
            (property->word && strcasecmp(text, property->word) == 0)) {
            *value = property->kind == PROPERTY_SECONDS ? (union value){.time = AUTO}
                                                        : (union value){.integer = AUTO};
            return true;
        }
        return read_numeric(widget, property, text, &number, error) &&
               make_numeric(property, number, value, error);
    }
}

/* The draft takes over a text. */
static bool put(struct widget *draft, const struct property *property, union value value,
                bool *has_changed, vfd_error *error)
{
    *has_changed = !are_same(property, value, property_value(draft, property));
    void *field = (char *)draft + property->offset;
    if (property->kind == PROPERTY_TEXT)
        return widget_replace(draft, field, value.text, free, error);
    memcpy(field, &value, size_of(property->kind));
    return true;
}

bool property_store(struct widget *draft, const struct property *property, const char *text,
                    double number, bool *has_changed, vfd_error *error)
{
    union value value = {.reading = {0}};
    return (text ? parse(draft, property, text, &value, error)
                 : make_numeric(property, number, &value, error)) &&
           put(draft, property, value, has_changed, error);
}

bool property_store_text(struct widget *draft, const struct property *property, const char *text,
                         bool *has_changed, vfd_error *error)
{
    char *copy = text ? strdup(text) : NULL;
    if (text && !copy)
        return fail_memory(error);
    *has_changed =
        !are_same(property, (union value){.text = copy}, property_value(draft, property));
    return widget_replace(draft, (char *)draft + property->offset, copy, free, error);
}

bool property_copy(struct widget *draft, const struct property *property, const struct widget *from,
                   bool *has_changed, vfd_error *error)
{
    union value value = property_value(from, property);
    if (property->kind == PROPERTY_TEXT)
        return property_store_text(draft, property, value.text, has_changed, error);
    return put(draft, property, value, has_changed, error);
}

static const char *format_size(struct size_rule size, char buffer[FORMATTED_SIZE])
{
    if (size.kind < SIZE_STRETCH || (size.kind == SIZE_STRETCH && size.amount == 1))
        return size_words[size.kind];
    snprintf(buffer, FORMATTED_SIZE, "%s%d%s", size.kind == SIZE_STRETCH ? "stretch " : "",
             size.amount,
             size.kind == SIZE_DOTS      ? " dots"
             : size.kind == SIZE_PERCENT ? "%"
                                         : "");
    return buffer;
}

const char *property_format(const struct widget *widget, const struct property *property,
                            char buffer[FORMATTED_SIZE])
{
    union value value = property_value(widget, property);
    switch (property->kind) {
    case PROPERTY_TEXT:
        return value.text ? value.text : or_empty(property->usual);
    case PROPERTY_SIZE:
        return format_size(value.size, buffer);
    case PROPERTY_SWITCH:
        return value.is_on ? "on" : "off";
    case PROPERTY_CHOICE:
        return property->choices[value.integer];
    case PROPERTY_CONTAINER:
        return value.container ? value.container->name : "";
    case PROPERTY_LANGUAGE:
        snprintf(buffer, FORMATTED_SIZE, "%s", value.language.name);
        return buffer;
    default:
        break;
    }
    double number = property->kind == PROPERTY_INTEGER   ? value.integer
                    : property->kind == PROPERTY_SECONDS ? (double)value.time / VFD_SECOND
                                                         : value.number;
    if (property->kind == PROPERTY_READING)
        number = reading_in(&value.reading, property_notation(widget, property).unit);
    format_number(number, buffer);
    /* Where a point parts thousands, 1.125 would not be read as it is meant, and 1.1250 is. */
    struct number scanned;
    if (decimal_mark_of(widget->screen) == MARK_COMMA && scan_number(buffer, &scanned) &&
        scanned.open_mark)
        stpcpy(strchr(buffer, '\0'), "0");
    return (property->may_be_auto || property->word) && number < 0 ? or_empty(property->word)
                                                                   : buffer;
}

const char *property_format_whole(const struct widget *widget, const struct property *property,
                                  char buffer[FORMATTED_SIZE])
{
    struct reading reading = property_value(widget, property).reading;
    if (property->kind != PROPERTY_READING || !*reading.unit ||
        *property_notation(widget, property).unit)
        return property_format(widget, property, buffer);
    char figures[FORMATTED_SIZE];
    format_number(reading.value, figures);
    stpcpy(stpcpy(buffer, reading.unit_leads ? reading.unit : figures),
           reading.unit_leads ? figures : reading.unit);
    return buffer;
}
