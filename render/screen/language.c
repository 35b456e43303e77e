/* The names of languages, as in desktop files: de, de_CH or sr_RS@latin. */
#include "render/screen/screen.h"

#define SMALL "abcdefghijklmnopqrstuvwxyz"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

static bool has_part(const char *name, const char *const *parts, bool is_first)
{
    for (const char *at = name; *at; at += *at != '\0') {
        size_t length = strcspn(at, "_@");
        for (const char *const *part = parts; is_first == (at == name) && *part; part++) {
            if (strlen(*part) == length && strncmp(at, *part, length) == 0)
                return true;
        }
        at += length;
    }
    return false;
}

/* A script that is named, as in pa_Arab or ks@devanagari, counts for more than the usual one. */
static bool runs_right_to_left(const char *name)
{
    if (has_part(name, NAMES("Arab", "Hebr"), false))
        return true;
    return !has_part(name, NAMES("Latn", "Cyrl", "Deva", "latin", "devanagari"), false) &&
           has_part(name,
                    NAMES("ar", "ckb", "dv", "fa", "he", "iw", "ks", "ps", "sd", "syr", "ug", "ur",
                          "yi"),
                    true);
}

/* Not with toupper, which makes no I of an i in a Turkish locale. */
static char in_case(char letter, bool is_capital)
{
    const char *from = is_capital ? SMALL : CAPITALS;
    const char *found = strchr(from, letter);
    return (char)(found ? (is_capital ? CAPITALS : SMALL)[found - from] : letter);
}

/* Appends the language, or a part after its separator. False if there is none, or no room. */
static bool take_part(const char **text, char separator, char name[LANGUAGE_SIZE])
{
    size_t length = strspn(*text, separator ? SMALL CAPITALS "0123456789" : SMALL CAPITALS);
    size_t used = strlen(name);
    if (length < 2 || (!separator && length > 3) || used + 1 + length >= LANGUAGE_SIZE)
        return false;
    if (separator)
        name[used++] = separator;
    for (size_t i = 0; i < length; i++) {
        bool is_capital = separator == '_' && (length == 2 || i == 0); /* CH, and Hant */
        name[used + i] = in_case((*text)[i], is_capital);
    }
    *text += length;
    return true;
}

bool language_parse(const char *text, struct language *language, vfd_error *error)
{
    memset(language, 0, sizeof *language);
    if (!*text || (*text == 'C' && strchr(".", text[1])) || strcmp(text, "POSIX") == 0)
        return true;
    const char *at = text;
    bool is_name = take_part(&at, '\0', language->name);
    while (is_name && (*at == '_' || *at == '-')) {
        at++;
        is_name = take_part(&at, '_', language->name);
    }
    if (*at == '.') /* an encoding */
        at += strcspn(at, "@");
    if (is_name && *at == '@') {
        at++;
        is_name = take_part(&at, '@', language->name);
    }
    language->is_rtl = runs_right_to_left(language->name);
    return (is_name && !*at) ||
           fail(error, VFD_ERROR_ARGUMENT,
                "'%.40s' is not the code of a language, such as de, de_CH or sr@latin", text);
}

int language_match(const struct language *offered, const struct language *wanted)
{
    size_t length = strcspn(offered->name, "@");
    const char *modifier = offered->name + length;
    if (length == 0)
        return 1;
    if (strncmp(offered->name, wanted->name, length) != 0 || !strchr("_@", wanted->name[length]) ||
        (*modifier && strcmp(modifier, strchrnul(wanted->name, '@')) != 0))
        return 0;
    return 2 * (int)length + (*modifier != '\0');
}
