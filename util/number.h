/* Reading values as people write them, whatever the locale. Spaces around them are skipped. */
#pragma once

#include <vfd.h>

/* Decimal, or hexadecimal after 0x. False if there is anything else, or it is out of range. */
bool parse_integer(const char *text, long min, long max, long *value);

/*
 * Takes the digits of any script, a decimal point or comma, grouping, an exponent, a percent sign
 * at the end, and "nan" and "inf".
 */
bool parse_number(const char *text, double *value);

/*
 * The same for a measurement, which may carry a unit or a currency sign. Unless `unit` is empty,
 * another unit is refused, as the number would be shown with the wrong one.
 */
bool parse_reading(const char *text, const char *unit, double *value, vfd_error *error);

/* Whether it is a number such as 2,500, which is read as 2.5. If so, `warning` says that. */
bool is_ambiguous_number(const char *text, vfd_error *warning);

/* on, yes, true, 1 or off, no, false, 0, in any letter case. */
bool parse_switch(const char *text, bool *value);
