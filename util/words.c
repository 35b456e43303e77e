#include "util/words.h"

#include "util/decode/decode.h"

enum {
    CODE_LENGTH = sizeof "\\u000d" - 1,
    STRAY_BYTE = 0xdc00, /* plus a byte that is not UTF-8, as Python writes one */
};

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

static bool is_stray_byte(uint32_t character)
{
    return character >= STRAY_BYTE + 0x80 && character <= STRAY_BYTE + 0xff;
}

/* Some readers end a line at the two separators, and a decoder drops a byte-order mark. */
static bool needs_code(uint32_t character)
{
    return is_control_code(character) || is_stray_byte(character) || character == 0x2028 ||
           character == 0x2029 || character == 0xfeff;
}

/* Returns 0 for any other text, whose backslash has always been itself, as in "C:\users". */
static uint32_t read_code(const char *at)
{
    char digits[5] = "";
    if (strncmp(at, "\\u", 2) != 0)
        return 0;
    memcpy(digits, at + 2, strnlen(at + 2, 4));
    uint32_t character =
        strspn(digits, "0123456789abcdefABCDEF") == 4 ? (uint32_t)strtoul(digits, NULL, 16) : 0;
    return needs_code(character) ? character : 0;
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
        uint32_t coded = flags & HAS_CODES ? read_code(at) : 0;
        if (coded) {
            if (is_stray_byte(coded))
                *out++ = (char)(coded - STRAY_BYTE);
            else
                out += utf8_store(coded, out);
            at += CODE_LENGTH - 1;
            continue;
        }
        bool is_escaped = is_escape(at) || ((flags & HAS_TABS) && at[0] == '\\' && at[1] == 't');
        at += is_escaped;
        *out++ = is_escaped && *at == 'n' ? '\n' : is_escaped && *at == 't' ? '\t' : *at;
    }
    *out = '\0';
    return text;
}

char *quote_value(const char *value)
{
    const char *end = value + strlen(value);
    char *quoted = malloc(CODE_LENGTH * (size_t)(end - value) + sizeof "\"\"");
    if (!quoted)
        return NULL;
    bool needs_quotes =
        *value && (*value == '"' || *value == ' ' || no_break_length(value) || end[-1] == ' ');
    char *out = stpcpy(quoted, "\"");
    for (const char *at = value; at < end;) {
        uint32_t character;
        int length = utf8_scan((const uint8_t *)at, end - at, &character);
        if (length <= 0)
            character = STRAY_BYTE + (uint8_t)*at;
        needs_quotes |= needs_code(character);
        if (strchr("\n\t\"\\", *at))
            out += sprintf(out, "\\%c", *at == '\n' ? 'n' : *at == '\t' ? 't' : *at);
        else if (needs_code(character))
            out += sprintf(out, "\\u%04x", (unsigned)character);
        else
            out = mempcpy(out, at, length);
        at += MAX(length, 1);
    }
    stpcpy(needs_quotes ? out : quoted, needs_quotes ? "\"" : value);
    return quoted;
}
