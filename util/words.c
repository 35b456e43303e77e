#include "util/words.h"

static const char spaces[] = " \t\r\f\v";

char *trim(char *text)
{
    text += strspn(text, spaces);
    size_t length = strlen(text);
    while (length > 0 && strchr(spaces, text[length - 1]))
        length--;
    text[length] = '\0';
    return text;
}

/* The length of a no-break space at `at`, or 0. */
static size_t no_break_length(const char *at)
{
    if (strncmp(at, "\u00a0", 2) == 0)
        return 2;
    return strncmp(at, "\u202f", 3) == 0 ? 3 : 0;
}

static char *skip_any_spaces(char *at)
{
    while (no_break_length(at) || (*at && strchr(spaces, *at)))
        at += no_break_length(at) ? no_break_length(at) : 1;
    return at;
}

void plain_spaces_around_key(char *line)
{
    memset(line, ' ', skip_any_spaces(line) - line);
    char *equals = strchr(line, '=');
    if (!equals)
        return;
    for (char *at = line; at < equals; at++) {
        char *after = skip_any_spaces(at);
        if (after == equals)
            memset(at, ' ', after - at);
        at = after;
    }
    /* One that follows a plain space is the start of a text. */
    if (no_break_length(equals + 1))
        memset(equals + 1, ' ', skip_any_spaces(equals + 1) - (equals + 1));
}

static bool is_escape(const char *at)
{
    return at[0] == '\\' && (at[1] == 'n' || at[1] == '"' || at[1] == '\\');
}

/* NULL if the text does not begin with a quote, or has no other. */
static char *find_second_quote(const char *text)
{
    if (*text++ != '"')
        return NULL;
    while (*text && *text != '"')
        text += 1 + is_escape(text);
    return *text ? (char *)text : NULL;
}

bool has_loose_quotes(const char *text)
{
    const char *end = find_second_quote(text);
    return end ? end[1 + strspn(end + 1, spaces)] == '#' : *text == '"';
}

/* NULL if the quotes do not hold all of the value, as in: "Ulysses" is out */
static char *find_closing_quote(char *text, bool has_comments)
{
    text = find_second_quote(text);
    if (!text)
        return NULL;
    char after = text[1 + strspn(text + 1, spaces)];
    return after == '\0' || (has_comments && after == ';') ? text : NULL;
}

char *read_value(char *text, unsigned flags)
{
    bool has_comments = flags & HAS_COMMENTS;
    char *end = find_closing_quote(text, has_comments);
    if (!end) {
        for (char *at = text; has_comments && (at = strchr(at, ';')) != NULL; at++) {
            if (at > text && strchr(spaces, at[-1])) {
                *at = '\0';
                break;
            }
        }
        return trim(text);
    }
    char *out = text;
    for (const char *at = text + 1; at < end; at++) {
        bool is_escaped = is_escape(at) || ((flags & HAS_TABS) && at[0] == '\\' && at[1] == 't');
        at += is_escaped;
        *out++ = is_escaped && *at == 'n' ? '\n' : is_escaped && *at == 't' ? '\t' : *at;
    }
    *out = '\0';
    return text;
}
