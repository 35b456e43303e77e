/* Reading values as people write them, whatever the locale. Spaces around them are skipped. */
#pragma once

#include <stdbool.h>

/* Decimal, or hexadecimal after 0x. False if there is anything else, or it is out of range. */
bool parse_integer(const char *text, long min, long max, long *value);

/* Takes a decimal point or comma, a percent sign at the end, and "nan" and "inf". */
bool parse_number(const char *text, double *value);

/* on, yes, true, 1 or off, no, false, 0, in any letter case. */
bool parse_switch(const char *text, bool *value);
