#include "util/base.h"

#include <stdarg.h>

/* Room for the longest path, so that it is the middle of a long message that gets cut. */
enum {
    DRAFT_SIZE = 8192
};

/* Line and paragraph separators, and the marks that would reorder the rest of a message. */
static bool moves_text(const unsigned char *text)
{
    if (text[0] != 0xe2)
        return text[0] == 0xd8 && text[1] == 0x9c;
    unsigned character = 0x2000 | (text[1] & 0x3fU) << 6 | (text[2] & 0x3fU);
    return character == 0x200e || character == 0x200f ||
           (character >= 0x2028 && character <= 0x202e) ||
           (character >= 0x2066 && character <= 0x2069);
}

/* The length of the printable UTF-8 character at `text`, or 0. */
static size_t printable_length(const unsigned char *text)
{
    if (text[0] < 0x80)
        return text[0] >= 0x20 && text[0] != 0x7f;
    bool is_c1_control = text[0] == 0xc2 && text[1] < 0xa0;
    if (text[0] < 0xc2 || text[0] > 0xf4 || is_c1_control)
        return 0;
    size_t length = text[0] < 0xe0 ? 2 : text[0] < 0xf0 ? 3 : 4;
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xc0) != 0x80)
            return 0;
    }
    return moves_text(text) ? 0 : length;
}

static void store_message(vfd_error *error, const char *draft)
{
    size_t length = strlen(draft);
    size_t half = (sizeof error->message - sizeof "...") / 2;
    if (length < sizeof error->message)
        memcpy(error->message, draft, length + 1);
    else /* the cause comes last, and matters most */
        snprintf(error->message, sizeof error->message, "%.*s...%.*s", (int)half, draft, (int)half,
                 draft + length - half);

    for (unsigned char *at = (unsigned char *)error->message; *at;) {
        size_t printable = printable_length(at);
        if (printable)
            at += printable;
        else
            *at++ = '?';
    }
}

__attribute__((format(printf, 3, 0))) static void compose(vfd_error *error, const char *cause,
                                                          const char *format, va_list arguments)
{
    char draft[DRAFT_SIZE];
    vsnprintf(draft, sizeof draft - sizeof error->message - 2, format, arguments);
    if (cause) {
        size_t length = strlen(draft);
        snprintf(draft + length, sizeof draft - length, ": %s", cause);
    }
    store_message(error, draft);
}

void error_set(vfd_error *error, vfd_error_code code, const char *format, ...)
{
    if (!error)
        return;
    va_list arguments;
    va_start(arguments, format);
    compose(error, NULL, format, arguments);
    va_end(arguments);
    error->code = code;
    error->os_error = 0;
}

void error_set_system(vfd_error *error, int os_error, const char *format, ...)
{
    if (!error)
        return;
    va_list arguments;
    va_start(arguments, format);
    compose(error, strerror(os_error), format, arguments);
    va_end(arguments);
    error->code = os_error == ENOMEM ? VFD_ERROR_MEMORY : VFD_ERROR_SYSTEM;
    error->os_error = os_error;
}

void error_set_place(vfd_error *error, const char *format, ...)
{
    if (!error)
        return;
    va_list arguments;
    va_start(arguments, format);
    compose(error, error->message, format, arguments);
    va_end(arguments);
}
