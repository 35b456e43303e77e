/* Reading values as people write them, whatever the locale. Spaces around them are skipped. */
#include "util/number.h"

#include "util/decode/decode.h"

#define DIGITS "0123456789"

enum {
    LARGEST_EXPONENT = 9999,
    ARABIC_THOUSANDS = 0x066c,
};

static bool is_direction_mark(uint32_t character)
{
    return character == 0x061c || character == 0x200e || character == 0x200f;
}

bool make_plain(const char *text, char word[PLAIN_SIZE])
{
    size_t length = 0;
    while (*text) {
        uint32_t character;
        int size = utf8_scan((const uint8_t *)text, strnlen(text, LONGEST_UTF8), &character);
        if (size <= 0 || length + LONGEST_UTF8 >= PLAIN_SIZE)
            return false;
        text += size;
        if (character == ARABIC_THOUSANDS) /* unlike a comma, it only ever groups */
            character = '\'';
        character = plain_figure(character);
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
    char word[PLAIN_SIZE];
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
    /* In a price such as 120.- a dash stands for no cents. */
    size_t dashes = end > start && !is_ascii_digit(end[-1]) ? strspn(end, "-") : 0;
    if (dashes > 0)
        mark = end - 1;
    if (!is_well_grouped(start, mark))
        return false;

    /* strtod knows only the locale's own decimal mark, so it gets an exponent in place of one. */
    char digits[PLAIN_SIZE + 16];
    size_t count = 0;
    for (const char *at = start; at < end; at++) {
        if (is_ascii_digit(*at))
            digits[count++] = *at;
    }
    long decimals = mark < end ? end - mark - 1 : 0;
    number->end = end + dashes;
    snprintf(digits + count, sizeof digits - count, "e%ld", read_exponent(&number->end) - decimals);
    number->value = strtod(digits, NULL);
    if (decimals == 3 && mark > start && mark - start <= 3 && *start != '0' && number->end == end)
        number->open_mark = *mark;
    return count > 0;
}

bool skip_text(const char **at, const char *prefix)
{
    bool is_there = strncasecmp(*at, prefix, strlen(prefix)) == 0;
    if (is_there)
        *at += strlen(prefix);
    return is_there;
}

bool scan_number(const char *at, struct number *number)
{
    *number = (struct number){0};
    bool is_negative = skip_text(&at, "-");
    if (!is_negative)
        skip_text(&at, "+");
    if (skip_text(&at, "nan"))
        *number = (struct number){NAN, at};
    else if (skip_text(&at, "infinity") || skip_text(&at, "inf"))
        *number = (struct number){INFINITY, at};
    else if (!read_figures(at, number))
        return false;
    number->value *= is_negative ? -1 : 1;
    return true;
}

double settle_number(const struct number *number, enum decimal_mark mark)
{
    bool parts_thousands = (mark == MARK_POINT && number->open_mark == ',') ||
                           (mark == MARK_COMMA && number->open_mark == '.');
    return parts_thousands ? round(1000 * number->value) : number->value;
}

bool is_bare_ending(const char *text)
{
    skip_text(&text, " ");
    return *text == '\0' || strcmp(text, "%") == 0;
}

bool parse_number_with(const char *text, enum decimal_mark mark, double *value)
{
    char word[PLAIN_SIZE];
    struct number number;
    if (!make_plain(text, word) || !scan_number(word, &number) || !is_bare_ending(number.end))
        return false;
    *value = settle_number(&number, mark);
    return true;
}

bool parse_switch(const char *text, bool *value)
{
    static const char *const off_then_on[] = {"off", "on", "no", "yes", "false", "true", "0", "1"};
    char word[PLAIN_SIZE];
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
