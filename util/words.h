/* Cutting up a line of KEY = VALUE. Each of these changes the text in place. */
#pragma once

#include <stdbool.h>

/* Drops the spaces and tabs at both ends. */
char *trim(char *text);

/* Makes plain spaces of the no-break ones that indent a line, or touch its first = sign. */
void plain_spaces_around_key(char *line);

enum {
    HAS_COMMENTS = 1 << 0, /* a semicolon after a space ends the value */
    HAS_TABS = 1 << 1,     /* inside quotes, \t is a tab */
};

/*
 * A trimmed value. Double quotes around it are dropped, and inside them \n is a new line and a
 * backslash escapes a quote or itself.
 */
char *read_value(char *text, unsigned flags);

/* Whether quotes that were meant to hold all of a trimmed value do not: "Oil, or "Oil" # note */
bool has_loose_quotes(const char *text);
