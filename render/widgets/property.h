/* A widget's keys, as a table. Programs, screen files and standard input all set them as text. */
#pragma once

#include <vfd.h>

struct widget;

enum {
    MAX_TEXT_SIZE = 1 << 20
};

enum property_kind {
    PROPERTY_TEXT,    /* char *, NULL until it is set */
    PROPERTY_NUMBER,  /* double */
    PROPERTY_INTEGER, /* int */
    PROPERTY_SECONDS, /* vfd_time */
    PROPERTY_SWITCH,  /* bool */
    PROPERTY_CHOICE,  /* int */
    PROPERTY_PARSED,  /* left to `parse` */
};

struct property {
    const char *key;
    enum property_kind kind;
    size_t offset;
    double least, most; /* a number has no range, and may be NaN, if both are 0 */
    const char *const *choices;
    bool (*parse)(struct widget *widget, const char *text, vfd_error *error);

    /* Optional. Called once a new value is stored; if it fails, the old one is put back. */
    bool (*apply)(struct widget *widget, vfd_error *error);

    bool is_reading;                                  /* a number that may carry a unit */
    const char *(*unit)(const struct widget *widget); /* optional: the one that it has to be */

    bool keeps_layout; /* the widget's size does not depend on it */
    bool is_event;     /* the same value again is news too */
    bool may_be_path;  /* in a screen file, from the file's folder */
};

#define CHOICES(...) ((const char *const[]){__VA_ARGS__, NULL})

bool property_set(struct widget *widget, const struct property *property, const char *text,
                  bool *has_changed, vfd_error *error);

bool property_set_number(struct widget *widget, const struct property *property, double number,
                         bool *has_changed, vfd_error *error);

bool property_is_numeric(const struct property *property);

/* Frees the texts of a table. */
void properties_release(struct widget *widget, const struct property *properties);

/* Letter case does not count, nor do spaces, hyphens and underscores. */
bool is_same_key(const char *a, const char *b);

static inline const char *or_empty(const char *text)
{
    return text ? text : "";
}
