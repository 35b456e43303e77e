/* A widget's keys, as a table. Programs, screen files and standard input all set them as text. */
#pragma once

#include <vfd.h>

struct widget;

enum {
    MAX_TEXT_SIZE = 1 << 20,
    FORMATTED_SIZE = 32,
};

enum property_kind {
    PROPERTY_TEXT,    /* char *, NULL until it is set */
    PROPERTY_NUMBER,  /* double */
    PROPERTY_INTEGER, /* int */
    PROPERTY_SECONDS, /* vfd_time */
    PROPERTY_SWITCH,  /* bool */
    PROPERTY_CHOICE,  /* int */
    PROPERTY_SIZE,    /* struct size_rule */
};

struct size_rule {
    enum {
        SIZE_AUTO,
        SIZE_FIT,
        SIZE_STRETCH, /* the amount is a weight */
        SIZE_CELLS,
        SIZE_DOTS,
        SIZE_PERCENT,
    } kind;
    int amount;
};

union value {
    char *text;
    double number;
    int integer;
    vfd_time time;
    bool is_on;
    struct size_rule size;
};

struct property {
    const char *key;
    enum property_kind kind;
    size_t offset;
    double least, most; /* a number has no range, and may be NaN, if both are 0 */
    const char *const *choices;

    /*
     * Optional, and called in this order. Keys that are set together are all applied, then all
     * checked in their new layout, and only then acted on. Until then, a failure puts the old
     * values back and applies those.
     */
    bool (*apply)(struct widget *widget, vfd_error *error);
    bool (*check)(struct widget *widget, vfd_error *error);
    void (*act)(struct widget *widget, union value value);

    bool is_reading;                                  /* a number that may carry a unit */
    const char *(*unit)(const struct widget *widget); /* optional: the one that it has to be */

    bool keeps_layout; /* the widget's size does not depend on it */
    bool is_event;     /* the same value again is news too */
    bool may_be_path;  /* in a screen file, from the file's folder */
    bool adds_line;    /* to the text of the main key, whose field it shares */
};

#define CHOICES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* These two make a value, which property_discard frees. */
bool property_parse(const struct widget *widget, const struct property *property, const char *text,
                    union value *value, vfd_error *error);
bool property_from_number(const struct widget *widget, const struct property *property,
                          double number, union value *value, vfd_error *error);

void property_discard(const struct property *property, union value value);

/* What the widget holds, and still owns. */
union value property_value(const struct widget *widget, const struct property *property);

/* Stores and applies a value. *value ends up as whichever of the old and the new is not in use. */
bool property_swap(struct widget *widget, const struct property *property, union value *value,
                   bool *has_changed, vfd_error *error);

/* As property_parse would read it. The result may be `buffer`. */
const char *property_format(const struct widget *widget, const struct property *property,
                            char buffer[FORMATTED_SIZE]);

void format_number(double number, char buffer[FORMATTED_SIZE]);

bool property_is_numeric(const struct property *property);

/* Letter case does not count, nor do spaces, hyphens and underscores. */
bool is_same_key(const char *a, const char *b);

static inline const char *or_empty(const char *text)
{
    return text ? text : "";
}
