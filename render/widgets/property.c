#include "render/widgets/property.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "util/error.h"
#include "util/number.h"
#include "util/suggest.h"

#define LONGEST_SECONDS 1e9

union value {
    char *text;
    double number;
    int integer;
    vfd_time time;
    bool is_on;
};

static size_t size_of(enum property_kind kind)
{
    static const size_t sizes[] = {
        [PROPERTY_TEXT] = sizeof(char *), [PROPERTY_NUMBER] = sizeof(double),
        [PROPERTY_INTEGER] = sizeof(int), [PROPERTY_SECONDS] = sizeof(vfd_time),
        [PROPERTY_SWITCH] = sizeof(bool), [PROPERTY_CHOICE] = sizeof(int),
    };
    return sizes[kind];
}

static void *field_of(struct widget *widget, const struct property *property)
{
    return (char *)widget + property->offset;
}

/* Swaps *value with the field, so that it ends up as whichever of the two is not in use. */
static bool store(struct widget *widget, const struct property *property, union value *value,
                  bool *has_changed, vfd_error *error)
{
    void *field = field_of(widget, property);
    size_t size = size_of(property->kind);
    union value old = {0};
    memcpy(&old, field, size);
    *has_changed = property->is_event || (property->kind == PROPERTY_TEXT
                                              ? !old.text || strcmp(old.text, value->text) != 0
                                              : memcmp(field, value, size) != 0);
    if (!*has_changed)
        return true;
    memcpy(field, value, size);
    if (property->apply && !property->apply(widget, error)) {
        memcpy(field, &old, size);
        return false;
    }
    *value = old;
    return true;
}

static bool set_text(struct widget *widget, const struct property *property, const char *text,
                     bool *has_changed, vfd_error *error)
{
    if (strnlen(text, MAX_TEXT_SIZE + 1) > MAX_TEXT_SIZE)
        return fail(error, VFD_ERROR_LIMIT, "the text is past the limit of %d bytes",
                    MAX_TEXT_SIZE);
    union value value = {.text = strdup(text)};
    if (!value.text)
        return fail_memory(error);
    /* NOLINTNEXTLINE(clang-analyzer-unix.Malloc): the text that is not freed is the widget's */
    bool is_stored = store(widget, property, &value, has_changed, error);
    free(value.text);
    return is_stored;
}

bool property_is_numeric(const struct property *property)
{
    return property->kind == PROPERTY_NUMBER || property->kind == PROPERTY_INTEGER ||
           property->kind == PROPERTY_SECONDS;
}

static bool set_numeric(struct widget *widget, const struct property *property, double number,
                        bool *has_changed, vfd_error *error)
{
    double most = property->kind == PROPERTY_SECONDS ? LONGEST_SECONDS : property->most;
    bool has_range = property->least != 0 || most != 0;
    if (has_range && !(number >= property->least && number <= most))
        return fail(error, VFD_ERROR_ARGUMENT, "%g is not from %g to %g", number, property->least,
                    most);
    union value value = {.number = number};
    if (property->kind == PROPERTY_SECONDS)
        value.time = llround(number * VFD_SECOND);
    if (property->kind == PROPERTY_INTEGER) {
        value.integer = (int)number;
        if (value.integer != number)
            return fail(error, VFD_ERROR_ARGUMENT, "%g is not a whole number", number);
    }
    return store(widget, property, &value, has_changed, error);
}

static bool read_numeric(const struct widget *widget, const struct property *property,
                         const char *text, double *number, vfd_error *error)
{
    if (property->is_reading)
        return parse_reading(text, property->unit ? property->unit(widget) : "", number, error);
    return parse_number(text, number) ||
           fail(error, VFD_ERROR_ARGUMENT, "'%s' is not a number", text);
}

bool property_set(struct widget *widget, const struct property *property, const char *text,
                  bool *has_changed, vfd_error *error)
{
    union value value = {0};
    switch (property->kind) {
    case PROPERTY_TEXT:
        return set_text(widget, property, text, has_changed, error);
    case PROPERTY_PARSED:
        *has_changed = true;
        return property->parse(widget, text, error);
    case PROPERTY_SWITCH:
        if (!parse_switch(text, &value.is_on))
            return fail(error, VFD_ERROR_ARGUMENT, "'%s' is not on or off", text);
        break;
    case PROPERTY_CHOICE:
        if (!choose_name("value", strcasecmp(text, "centre") == 0 ? "center" : text,
                         property->choices, &value.integer, error))
            return false;
        break;
    default:
        if (!read_numeric(widget, property, text, &value.number, error))
            return false;
        return set_numeric(widget, property, value.number, has_changed, error);
    }
    return store(widget, property, &value, has_changed, error);
}

bool property_set_number(struct widget *widget, const struct property *property, double number,
                         bool *has_changed, vfd_error *error)
{
    if (property_is_numeric(property))
        return set_numeric(widget, property, number, has_changed, error);
    char text[32];
    snprintf(text, sizeof text, "%.15g", number);
    return property_set(widget, property, text, has_changed, error);
}

void properties_release(struct widget *widget, const struct property *properties)
{
    for (; properties->key; properties++) {
        if (properties->kind == PROPERTY_TEXT)
            free(*(char **)field_of(widget, properties));
    }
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
