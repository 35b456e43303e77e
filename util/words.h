/* Words that a user has typed: cutting them up, and looking them up. */
#pragma once

#include "util/base.h"

/* ---- words.c: Cutting up a line of KEY = VALUE. Each of these changes the text in place ---- */

/* Drops the spaces and tabs at both ends. */
char *trim(char *text);

/* Makes plain spaces of the no-break ones that indent a line, or touch its first = sign. */
void plain_spaces_around_key(char *line);

enum {
    HAS_COMMENTS = 1 << 0, /* a semicolon after a space ends the value */
    HAS_TABS = 1 << 1,     /* inside quotes, \t is a tab */
    HAS_CODES = 1 << 2,    /* inside quotes, \u000d is a character that quote_value writes so */
};

/*
 * A trimmed value. Double quotes around it are dropped, and inside them \n is a new line and a
 * backslash escapes a quote or itself.
 */
char *read_value(char *text, unsigned flags);

/*
 * The value as one line of valid UTF-8 without controls, from which read_value gets it back with
 * HAS_TABS and HAS_CODES. It has quotes only if it needs them. Free the result, which may be NULL.
 */
char *quote_value(const char *value);

/* Whether quotes that were meant to hold all of a trimmed value do not: "Oil, or "Oil" # note */
bool has_loose_quotes(const char *text);

/* ---- suggest.c ---- */

/* The name nearest to `word`, or NULL if none is near enough to be a slip of the hand. */
const char *nearest_name(const char *word, const char *const *names);

/* Fails with "unknown WHAT 'word'", followed by the nearest name or else by all of them. */
bool fail_unknown(vfd_error *error, const char *what, const char *word, const char *const *names);

/* Finds `word` in any letter case, or fails as fail_unknown does. */
bool choose_name(const char *what, const char *word, const char *const *names, int *index,
                 vfd_error *error);
