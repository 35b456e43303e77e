/* Taking a reading apart into its number and its unit. */
#include "util/reading.h"

#include <uchar.h>

#include "util/decode/decode.h"

/* The pointers lead into the plain text. */
struct parts {
    char text[PLAIN_SIZE], own_unit[PLAIN_SIZE];
    struct number number;
    const char *currency; /* before the number */
    size_t currency_size; /* with any space after it */
    const char *unit;     /* after the number, with any space before it */
};

static bool means_no_value(const char *text)
{
    static const char *const words[] = {"",     "-",    "--",          "n/a",
                                        "none", "null", "unavailable", "unknown"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (strcasecmp(text, words[i]) == 0)
            return true;
    }
    return false;
}

/* A sign may stand on either side of a currency, but not on both. */
static bool split(const char *text, struct notation notation, struct parts *parts)
{
    if (!make_plain(notation.unit, parts->own_unit))
        *parts->own_unit = '\0';
    if (!make_plain(text, parts->text))
        return false;
    const char *at = means_no_value(parts->text) ? "nan" : parts->text;
    parts->currency = at + (*at == '-' || *at == '+');
    size_t size = currency_length(parts->currency);
    parts->currency_size = size + (size > 0 && parts->currency[size] == ' ');
    const char *figures = size > 0 ? parts->currency + parts->currency_size : at;
    bool has_outer_sign = size > 0 && parts->currency > at;
    if ((has_outer_sign && (*figures == '-' || *figures == '+')) ||
        !scan_number(figures, &parts->number))
        return false;
    parts->number.value *= has_outer_sign && *at == '-' ? -1 : 1;
    parts->unit = parts->number.end;
    return true;
}

/* Without a mark from the author, money that has no cents can only be in thousands. */
static enum decimal_mark find_mark(const struct parts *parts, enum decimal_mark mark)
{
    const char *unit = parts->currency_size > 0 ? parts->currency
                       : *parts->unit           ? parts->unit
                                                : parts->own_unit;
    if (mark != MARK_AUTO || !currency_lacks_cents(unit))
        return mark;
    return parts->number.open_mark == ',' ? MARK_POINT : MARK_COMMA;
}

/* A word or a sign that leaves the number as it is, which ⅓, ⁶, ‰, 万 and k do not. */
static bool is_unit(const char *unit, bool follows_money)
{
    if (multiplier_length(unit, unit + strlen(unit), follows_money) > 0)
        return false;
    bool is_apart = skip_text(&unit, " ");
    const char *digit = strpbrk(unit, "0123456789");
    if (digit && !(is_apart && digit[-1] > '9' && digit[1] == '\0')) /* as in m3 */
        return false;
    uint32_t first;
    utf8_scan((const uint8_t *)unit, strlen(unit), &first);
    for (const char32_t *sign = U"°ºµ℃℉\u2126đ"; *sign; sign++) {
        if (first == *sign)
            return true;
    }
    return is_currency_sign(first) || ((first | 0x20) >= 'a' && (first | 0x20) <= 'z') ||
           (first >= 0x370 && first < 0x2000) || first >= 0x3040;
}

/* A unit that is too long ends in an ellipsis. */
static void copy_unit(char unit[UNIT_SIZE], const char *text, size_t size)
{
    bool is_cut = size >= UNIT_SIZE;
    if (is_cut) {
        size = UNIT_SIZE - sizeof "…";
        while ((text[size] & 0xc0) == 0x80) /* inside a character */
            size--;
    }
    snprintf(unit, UNIT_SIZE, "%.*s%s", (int)size, text, is_cut ? "…" : "");
}

static bool has_sound_unit(const struct parts *parts)
{
    if (is_bare_ending(parts->unit) ||
        (unit_is_named(parts->own_unit) && unit_factor(parts->unit, parts->own_unit) != 0))
        return true;
    return isfinite(parts->number.value) && is_unit(parts->unit, parts->currency_size > 0);
}

/* A percent sign or a currency sign suits any unit. */
static bool suits(const char *unit, const char *own_unit)
{
    return !unit_is_named(own_unit) || !unit_is_named(unit) || is_bare_ending(unit) ||
           unit_is_currency_sign(unit + strspn(unit, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")) ||
           unit_factor(unit, own_unit) != 0;
}

bool parse_reading(const char *text, struct notation notation, struct reading *reading,
                   vfd_error *error)
{
    struct parts parts;
    if (!split(text, notation, &parts) || !has_sound_unit(&parts))
        return fail(error, VFD_ERROR_ARGUMENT, "'%.80s' is not a number", text);
    struct reading found = {settle_number(&parts.number, find_mark(&parts, notation.mark))};
    /* Of two, as in $5 USD or $5 a day, the one after the number says more. */
    found.unit_leads = parts.currency_size > 0 && !*parts.unit;
    if (found.unit_leads)
        copy_unit(found.unit, parts.currency, parts.currency_size);
    else
        copy_unit(found.unit, parts.unit, strlen(parts.unit));
    if (!suits(found.unit, parts.own_unit))
        return fail(error, VFD_ERROR_ARGUMENT, "'%.80s' is not in the unit '%.40s'", text,
                    parts.own_unit);
    *reading = found;
    return true;
}

bool reading_is_in_doubt(const char *text, struct notation notation, vfd_error *warning)
{
    struct parts parts;
    if (!split(text, notation, &parts) || parts.number.open_mark != ',' ||
        find_mark(&parts, notation.mark) != MARK_AUTO)
        return false;
    char small[32];
    snprintf(small, sizeof small, "%g", parts.number.value);
    char *comma = strchr(small, ','); /* in the locale of a program that has set one */
    if (comma)
        *comma = '.';
    error_set(warning, VFD_ERROR_ARGUMENT,
              "'%.80s' could be %s or %.0f, and is read as %s; write one of those", text, small,
              1000 * parts.number.value, small);
    return true;
}

bool is_ambiguous_number(const char *text, vfd_error *warning)
{
    return reading_is_in_doubt(text, (struct notation){MARK_AUTO, ""}, warning);
}

double reading_in(const struct reading *reading, const char *unit)
{
    char plain[PLAIN_SIZE];
    double factor =
        *reading->unit && make_plain(unit, plain) ? unit_factor(reading->unit, plain) : 0;
    return factor == 0 ? reading->value : multiply_in_decimal(reading->value, factor);
}

double multiply_in_decimal(double value, double factor)
{
    if (factor == 1)
        return value;
    char figures[32];
    snprintf(figures, sizeof figures, "%.15g", value * factor);
    return strtod(figures, NULL);
}

struct reading reading_of(double value, const char *unit)
{
    struct reading reading = {value};
    copy_unit(reading.unit, unit, strlen(unit));
    return reading;
}

void reading_note_unit(const struct reading *reading, char unit[UNIT_SIZE])
{
    if (*reading->unit && unit_factor(reading->unit, unit) == 0)
        memcpy(unit, reading->unit, UNIT_SIZE);
}
