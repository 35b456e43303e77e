/* Reading values as people write them, whatever the locale. Spaces around them are skipped. */
#include "util/number.h"

#include <uchar.h>

#include "util/decode/decode.h"

#define DIGITS "0123456789"

enum {
    WORD_SIZE = 160,
    LARGEST_EXPONENT = 9999,
    ARABIC_THOUSANDS = 0x066c,
};

struct number {
    double value;
    bool is_ambiguous;
    bool has_currency;
    const char *unit; /* what follows it, with any space before that */
};

static bool is_direction_mark(uint32_t character)
{
    return character == 0x061c || character == 0x200e || character == 0x200f;
}

/*
 * Copies the text with its digits, signs and spaces in ASCII, each currency sign as a dollar, and
 * no outer spaces. False if it is too long, or is not UTF-8.
 */
static bool make_plain(const char *text, char word[WORD_SIZE])
{
    size_t length = 0;
    while (*text) {
        uint32_t character;
        int size = utf8_scan((const uint8_t *)text, strnlen(text, LONGEST_UTF8), &character);
        if (size <= 0 || length + LONGEST_UTF8 >= WORD_SIZE)
            return false;
        text += size;
        if (character == ARABIC_THOUSANDS) /* unlike a comma, it only ever groups */
            character = '\'';
        character = is_currency_sign(character) ? '$' : plain_figure(character);
        if (character == '\t' || character == '\r' || character == '\n')
            character = ' ';
        bool is_spare_space = character == ' ' && (length == 0 || word[length - 1] == ' ');
        if (!is_spare_space && !is_direction_mark(character))
            length += utf8_store(character, word + length);
    }
    word[length - (length > 0 && word[length - 1] == ' ')] = '\0';
    return true;
}

bool parse_integer(const char *text, long min, long max, long *value)
{
    char word[WORD_SIZE];
    if (!make_plain(text, word))
        return false;
    bool is_hex = strncasecmp(word, "0x", 2) == 0;
    char *end;
    errno = 0;
    long parsed = strtol(word, &end, is_hex ? 16 : 10);
    if (end == word || errno || *end || parsed < min || parsed > max)
        return false;
    *value = parsed;
    return true;
}

/* Past the digits and what stands between them. A point or comma may also stand at either end. */
static const char *end_of_figures(const char *at)
{
    while (*at && (strchr(DIGITS ".,", *at) || (strchr(" '", *at) && is_ascii_digit(at[1]))))
        at++;
    return at;
}

/* The last separator, if it is a point or a comma that is not repeated. Otherwise `end`. */
static const char *find_decimal_mark(const char *start, const char *end)
{
    const char *mark = end;
    while (mark > start && is_ascii_digit(mark[-1]))
        mark--;
    if (mark-- == start || !strchr(".,", *mark) || memchr(start, *mark, mark - start))
        return end;
    return mark;
}

/* Groups of three, or of two before the last as in India, all parted in the same way. */
static bool is_well_grouped(const char *at, const char *end)
{
    size_t size = strspn(at, DIGITS);
    if (at + size >= end)
        return true;
    if (size < 1 || size > 3 || *at == '0')
        return false;
    char separator = at[size];
    for (at += size; at < end; at += size) {
        size = strspn(at + 1, DIGITS);
        if (*at++ != separator || size < 2 || size > 3)
            return false;
    }
    return size == 3;
}

static long read_exponent(const char **at)
{
    const char *text = *at;
    if ((*text != 'e' && *text != 'E') ||
        !is_ascii_digit(text[text[1] == '-' || text[1] == '+' ? 2 : 1]))
        return 0;
    char *end;
    long exponent = strtol(text + 1, &end, 10);
    *at = end;
    return CLAMP(exponent, -LARGEST_EXPONENT, LARGEST_EXPONENT);
}

static bool read_figures(const char *start, struct number *number)
{
    const char *end = end_of_figures(start);
    const char *mark = find_decimal_mark(start, end);
    if (!is_well_grouped(start, mark))
        return false;

    /* strtod knows only the locale's own decimal mark, so it gets an exponent in place of one. */
    char digits[WORD_SIZE + 16];
    size_t count = 0;
    for (const char *at = start; at < end; at++) {
        if (is_ascii_digit(*at))
            digits[count++] = *at;
    }
    long decimals = mark < end ? end - mark - 1 : 0;
    number->unit = end;
    snprintf(digits + count, sizeof digits - count, "e%ld",
             read_exponent(&number->unit) - decimals);
    number->value = strtod(digits, NULL);
    number->is_ambiguous = decimals == 3 && *mark == ',' && mark > start && mark - start <= 3 &&
                           *start != '0' && number->unit == end;
    return count > 0;
}

static bool skip(const char **at, const char *prefix)
{
    bool is_there = strncasecmp(*at, prefix, strlen(prefix)) == 0;
    if (is_there)
        *at += strlen(prefix);
    return is_there;
}

static bool read_number(const char *at, struct number *number)
{
    *number = (struct number){0};
    number->has_currency = skip(&at, "$ ") || skip(&at, "$");
    bool is_negative = skip(&at, "-");
    if (!is_negative)
        skip(&at, "+");
    number->has_currency |= skip(&at, "$");

    if (skip(&at, "nan"))
        *number = (struct number){.value = NAN, .unit = at};
    else if (skip(&at, "infinity") || skip(&at, "inf"))
        *number = (struct number){.value = INFINITY, .unit = at};
    else if (!read_figures(at, number))
        return false;
    number->value *= is_negative ? -1 : 1;
    return true;
}

static bool is_bare(const struct number *number)
{
    const char *unit = number->unit + (*number->unit == ' ');
    return *unit == '\0' || strcmp(unit, "%") == 0;
}

bool parse_number(const char *text, double *value)
{
    char word[WORD_SIZE];
    struct number number;
    if (!make_plain(text, word) || !read_number(word, &number) || number.has_currency ||
        !is_bare(&number))
        return false;
    *value = number.value;
    return true;
}

/* A word or a sign that leaves the number as it is, which ⅓, ⁶, ‰, 万 and k do not. */
static bool is_unit(const struct number *number)
{
    const char *unit = number->unit;
    if (multiplier_length(unit, unit + strlen(unit), number->has_currency) > 0)
        return false;
    bool is_apart = skip(&unit, " ");
    const char *digit = strpbrk(unit, DIGITS);
    if (digit && !(is_apart && digit[-1] > '9' && digit[1] == '\0')) /* as in m3 */
        return false;
    uint32_t first;
    utf8_scan((const uint8_t *)unit, strlen(unit), &first);
    for (const char32_t *sign = U"$°ºµ℃℉\u2126"; *sign; sign++) {
        if (first == *sign)
            return true;
    }
    return ((first | 0x20) >= 'a' && (first | 0x20) <= 'z') || (first >= 0x370 && first < 0x2000) ||
           first >= 0x3040;
}

/* Without what people write or leave out at will, so that C, °C and ℃ are one unit. */
static const char *core_of_unit(const char *unit)
{
    skip(&unit, " ");
    if (skip(&unit, "℃"))
        return "C";
    if (skip(&unit, "℉"))
        return "F";
    if (skip(&unit, "°") || skip(&unit, "º"))
        skip(&unit, " ");
    return unit;
}

/* By their first words, so that "litres" will do for "litres today". */
static bool is_same_unit(const char *a, const char *b)
{
    a = core_of_unit(a);
    b = core_of_unit(b);
    size_t length = strcspn(a, " ");
    return length == strcspn(b, " ") && strncasecmp(a, b, length) == 0;
}

bool parse_reading(const char *text, const char *unit, double *value, vfd_error *error)
{
    char word[WORD_SIZE];
    char own_unit[WORD_SIZE];
    struct number number;
    bool has_own_unit = make_plain(unit, own_unit) && *core_of_unit(own_unit);
    bool is_read = make_plain(text, word) && read_number(word, &number);
    if (is_read && !is_bare(&number) && !(has_own_unit && is_same_unit(number.unit, own_unit))) {
        is_read = isfinite(number.value) && is_unit(&number);
        const char *given = core_of_unit(number.unit);
        if (is_read && has_own_unit && *given && *given != '$')
            return fail(error, VFD_ERROR_ARGUMENT, "'%.80s' is not in the unit '%.40s'", text,
                        unit + strspn(unit, " "));
    }
    if (!is_read)
        return fail(error, VFD_ERROR_ARGUMENT, "'%.80s' is not a number", text);
    *value = number.value;
    return true;
}

bool is_ambiguous_number(const char *text, vfd_error *warning)
{
    char word[WORD_SIZE];
    struct number number;
    if (!make_plain(text, word) || !read_number(word, &number) || !number.is_ambiguous)
        return false;
    char small[32];
    snprintf(small, sizeof small, "%g", number.value);
    char *comma = strchr(small, ','); /* in the locale of a program that has set one */
    if (comma)
        *comma = '.';
    error_set(warning, VFD_ERROR_ARGUMENT,
              "'%.80s' could be %s or %.0f, and is read as %s; write one of those", text, small,
              1000 * number.value, small);
    return true;
}

bool parse_switch(const char *text, bool *value)
{
    static const char *const off_then_on[] = {"off", "on", "no", "yes", "false", "true", "0", "1"};
    char word[WORD_SIZE];
    if (!make_plain(text, word))
        return false;
    for (size_t i = 0; i < COUNT_OF(off_then_on); i++) {
        if (strcasecmp(word, off_then_on[i]) == 0) {
            *value = i % 2;
            return true;
        }
    }
    return false;
}
