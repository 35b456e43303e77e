/* Measured values as feeds and people write them: a number, its unit, or no value at all. */
#pragma once

#include "util/number.h"

enum {
    UNIT_SIZE = 39
};

struct reading {
    double value;         /* NaN for no value */
    char unit[UNIT_SIZE]; /* as it came, with any space between it and the number */
    bool unit_leads;      /* as a currency may */
};

/* What an author has said about the values. */
struct notation {
    enum decimal_mark mark;
    const char *unit; /* empty for any */
};

/* ---- reading.c ---- */

/*
 * Takes what parse_number does, a unit after the number, a currency before it, and the words for no
 * value. A unit that does not convert to the notation's is refused.
 */
bool parse_reading(const char *text, struct notation notation, struct reading *reading,
                   vfd_error *error);

/* Whether the notation leaves open if it is 2.5 or 2500. If so, `warning` says that. */
bool reading_is_in_doubt(const char *text, struct notation notation, vfd_error *warning);

/* The value in another unit, or as it is if its own does not convert to that. */
double reading_in(const struct reading *reading, const char *unit);

/* Rounded to decimal figures, so that 4.35 kW is 4350 W and not a little less. */
double multiply_in_decimal(double value, double factor);

struct reading reading_of(double value, const char *unit);

/* Keeps the first unit of a series of readings, until one comes that does not convert to it. */
void reading_note_unit(const struct reading *reading, char unit[UNIT_SIZE]);

/* ---- unit.c: Spaces around a unit do not count ---- */

/* What turns a number of one unit into the other: 1000 from MB to kB. 0 if they are unrelated. */
double unit_factor(const char *from, const char *to);

/* False for nothing, and for a degree sign alone, which suits any scale. */
bool unit_is_named(const char *unit);

/* Whether it starts with a currency sign, such as €. */
bool unit_is_currency_sign(const char *unit);

/* The bytes of a currency at the start of the text, such as €, R$, CHF or Rs., or 0. */
size_t currency_length(const char *text);

/* Whether it is a currency whose amounts are whole. */
bool currency_lacks_cents(const char *unit);
