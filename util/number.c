#include "util/number.h"

#include <errno.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>

#include "util/macros.h"

enum {
    WORD_SIZE = 80
};

/* No-break spaces count, since that is what French and German put before a percent sign. */
static const char *const spaces[] = {" ", "\t", "\r", "\n", "\u00a0", "\u202f"};

static const char *skip_spaces(const char *text)
{
    for (size_t i = 0; i < COUNT_OF(spaces);) {
        size_t length = strlen(spaces[i]);
        if (strncmp(text, spaces[i], length) == 0) {
            text += length;
            i = 0;
        } else {
            i++;
        }
    }
    return text;
}

bool parse_integer(const char *text, long min, long max, long *value)
{
    text = skip_spaces(text);
    bool is_hex = text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
    char *end;
    errno = 0;
    long parsed = strtol(text, &end, is_hex ? 16 : 10);
    if (end == text || errno || *skip_spaces(end) || parsed < min || parsed > max)
        return false;
    *value = parsed;
    return true;
}

bool parse_number(const char *text, double *value)
{
    /* strtod knows only the locale's own separator, so the number is respelled with that. */
    const char *separator = nl_langinfo(RADIXCHAR);
    char word[WORD_SIZE];
    size_t length = 0;
    for (text = skip_spaces(text); *text && *text != '%' && skip_spaces(text) == text; text++) {
        bool is_separator = *text == '.' || *text == ',';
        size_t size = is_separator ? strlen(separator) : 1;
        if (length + size >= sizeof word || *text == 'x' || *text == 'X')
            return false;
        memcpy(word + length, is_separator ? separator : text, size);
        length += size;
    }
    word[length] = '\0';

    text = skip_spaces(text);
    char *end;
    double parsed = strtod(word, &end);
    if (length == 0 || *end || *skip_spaces(text + (*text == '%')))
        return false;
    *value = parsed;
    return true;
}

bool parse_switch(const char *text, bool *value)
{
    static const char *const off_then_on[] = {"off", "on", "no", "yes", "false", "true", "0", "1"};
    text = skip_spaces(text);
    for (size_t i = 0; i < COUNT_OF(off_then_on); i++) {
        size_t length = strlen(off_then_on[i]);
        if (strncasecmp(text, off_then_on[i], length) == 0 && !*skip_spaces(text + length)) {
            *value = i % 2;
            return true;
        }
    }
    return false;
}
