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

/* What an author writes before decimals. It decides only where the number itself does not. */
enum decimal_mark {
    MARK_AUTO,
    MARK_POINT,
    MARK_COMMA,
};

/*
 * Takes the digits of any script, a decimal point or comma, grouping, an exponent, a percent sign
 * at the end, and "nan" and "inf".
 */
bool parse_number_with(const char *text, enum decimal_mark mark, double *value);

static inline bool parse_number(const char *text, double *value)
{
    return parse_number_with(text, MARK_AUTO, value);
}

/* Whether it is a number such as 2,500, which is read as 2.5. If so, `warning` says that. */
bool is_ambiguous_number(const char *text, vfd_error *warning);

/* on, yes, true, 1 or off, no, false, 0, in any letter case. */
bool parse_switch(const char *text, bool *value);

/* ---- The steps of parse_number, for a text that holds more than a number ---- */

enum {
    PLAIN_SIZE = 160
};

/*
 * Copies the text with its digits, signs and spaces in ASCII, and no outer spaces. False if it is
 * too long, or is not UTF-8.
 */
bool make_plain(const char *text, char word[PLAIN_SIZE]);

/* Moves past the prefix, in any letter case, if it is there. */
bool skip_text(const char **at, const char *prefix);

struct number {
    double value;
    const char *end;
    char open_mark; /* the point or comma of 2.500 or 2,500, which `value` takes as decimal; or 0 */
};

/* Reads the number that a plain text starts with. */
bool scan_number(const char *at, struct number *number);

double settle_number(const struct number *number, enum decimal_mark mark);

/* Whether the text after a number is nothing, or a percent sign. */
bool is_bare_ending(const char *text);
