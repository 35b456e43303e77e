/* Numbers as people write them. */
#pragma once

#include "util/base.h"

/*
 * The ASCII form of a digit of any script, a sign, a separator or a space. Any other character is
 * itself.
 */
uint32_t plain_figure(uint32_t character);

static inline bool is_ascii_digit(uint32_t character)
{
    return character >= '0' && character <= '9';
}

bool is_currency_sign(uint32_t character);

/*
 * How many bytes of `text` make one, with any space before it, or 0. A lone m is a million only
 * after money.
 */
size_t multiplier_length(const char *text, const char *end, bool follows_money);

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
