#include "render/widgets/property.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "util/error.h"
#include "util/number.h"
#include "util/words.h"

#define LONGEST_SECONDS 1e9

enum {
    LARGEST_SIZE = 10000
};

static const char *const size_words[] = {"auto", "fit", "stretch", NULL};

static size_t size_of(enum property_kind kind)
{
    static const size_t sizes[] = {
        [PROPERTY_TEXT] = sizeof(char *),           [PROPERTY_NUMBER] = sizeof(double),
        [PROPERTY_INTEGER] = sizeof(int),           [PROPERTY_SECONDS] = sizeof(vfd_time),
        [PROPERTY_SWITCH] = sizeof(bool),           [PROPERTY_CHOICE] = sizeof(int),
        [PROPERTY_SIZE] = sizeof(struct size_rule),
    };
    return sizes[kind];
}

union value property_value(const struct widget *widget, const struct property *property)
{
    union value value = {0};
    memcpy(&value, (const char *)widget + property->offset, size_of(property->kind));
    return value;
}

bool property_swap(struct widget *widget, const struct property *property, union value *value,
                   bool *has_changed, vfd_error *error)
{
    void *field = (char *)widget + property->offset;
    size_t size = size_of(property->kind);
    union value old = property_value(widget, property);
    bool has_texts = property->kind == PROPERTY_TEXT && old.text && value->text;
    *has_changed = property->is_event ||
                   (has_texts ? strcmp(old.text, value->text) : memcmp(field, value, size)) != 0;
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

void property_discard(const struct property *property, union value value)
{
    if (property->kind == PROPERTY_TEXT)
        free(value.text);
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
           property->kind == PROPERTY_SECONDS;
}

static bool make_numeric(const struct property *property, double number, union value *value,
                         vfd_error *error)
{
    double most = property->kind == PROPERTY_SECONDS ? LONGEST_SECONDS : property->most;
    bool has_range = property->least != 0 || most != 0;
    if (has_range && !(number >= property->least && number <= most))
        return fail(error, VFD_ERROR_ARGUMENT, "%g is not from %g to %g", number, property->least,
                    most);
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

static bool read_numeric(const struct widget *widget, const struct property *property,
                         const char *text, double *number, vfd_error *error)
{
    if (property->is_reading)
        return parse_reading(text, property->unit ? property->unit(widget) : "", number, error);
    return parse_number(text, number) ||
           (property->kind == PROPERTY_SECONDS && parse_duration(text, number)) ||
           fail(error, VFD_ERROR_ARGUMENT, "'%s' is not a number", text);
}

bool property_parse(const struct widget *widget, const struct property *property, const char *text,
                    union value *value, vfd_error *error)
{
    double number;
    switch (property->kind) {
    case PROPERTY_TEXT:
        return parse_text(widget, property, text, value, error);
    case PROPERTY_SIZE:
        return parse_size(text, &value->size, error);
    case PROPERTY_SWITCH:
        return parse_switch(text, &value->is_on) ||
               fail(error, VFD_ERROR_ARGUMENT, "'%s' is not on or off", text);
    case PROPERTY_CHOICE:
        return choose_name("value", strcasecmp(text, "centre") == 0 ? "center" : text,
                           property->choices, &value->integer, error);
    default:
        return read_numeric(widget, property, text, &number, error) &&
               make_numeric(property, number, value, error);
    }
}

bool property_from_number(const struct widget *widget, const struct property *property,
                          double number, union value *value, vfd_error *error)
{
    if (property_is_numeric(property))
        return make_numeric(property, number, value, error);
    char text[FORMATTED_SIZE];
    snprintf(text, sizeof text, "%.15g", number);
    return property_parse(widget, property, text, value, error);
}

void format_number(double number, char buffer[FORMATTED_SIZE])
{
    snprintf(buffer, FORMATTED_SIZE, "%.15g", isnan(number) ? NAN : number);
    char *comma = strchr(buffer, ','); /* in the locale of a program that has set one */
    if (comma)
        *comma = '.';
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
        return or_empty(value.text);
    case PROPERTY_SIZE:
        return format_size(value.size, buffer);
    case PROPERTY_SWITCH:
        return value.is_on ? "on" : "off";
    case PROPERTY_CHOICE:
        return property->choices[value.integer];
    case PROPERTY_SECONDS:
        if (value.time < 0) /* which stands for a default that varies */
            return "";
        format_number((double)value.time / VFD_SECOND, buffer);
        return buffer;
    default:
        format_number(property->kind == PROPERTY_INTEGER ? value.integer : value.number, buffer);
        return buffer;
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
