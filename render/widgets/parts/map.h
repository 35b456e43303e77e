/* A map, such as "true: Closed, false: Open", turns values into words. */
#pragma once

#include "util/base.h"

/* A part of a longer text, without the spaces around it. */
struct piece {
    const char *start;
    int size;
};

struct map_entry {
    struct piece value, words;
};

/* Reads the entry at *at, and moves past it. False at the end, or if there is no colon. */
bool map_next(const char **at, struct map_entry *entry);

/* NULL and an empty text are maps without entries. */
bool map_check(const char *map, vfd_error *error);

/* The words for that value, or else those for `*`. Their start is NULL if there are none. */
struct piece map_find(const char *map, const char *value);

/* Whether two values are the same word in any letter case, or the same number. */
bool is_same_value(const char *a, const char *b);
