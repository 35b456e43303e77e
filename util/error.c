#include "util/base.h"

#include <stdarg.h>

#include "util/decode/decode.h"

/* Room for the longest path, so that it is the middle of a long message that gets cut. */
enum {
    DRAFT_SIZE = 8192
};

/* Line and paragraph separators, and the marks that would reorder the rest of a message. */
static bool moves_text(uint32_t character)
{
    return character == 0x61c || character == 0x200e || character == 0x200f ||
           (character >= 0x2028 && character <= 0x202e) ||
           (character >= 0x2066 && character <= 0x2069);
}

void make_printable(char *text)
{
    for (const char *end = text + strlen(text); text < end;) {
        uint32_t character;
        int length = utf8_scan((const uint8_t *)text, end - text, &character);
        if (length > 0 && !is_control_code(character) && !moves_text(character))
            text += length;
        else
            *text++ = '?';
    }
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
    make_printable(error->message);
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
