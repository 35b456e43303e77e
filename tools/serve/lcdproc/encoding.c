/* Clients that speak another encoding than UTF-8. Their words are converted, and so are replies. */
#include "tools/serve/lcdproc/board.h"

/* What cannot be converted becomes '?'. Returns the length. */
static size_t convert(iconv_t converter, const char *text, bool is_from_utf8, char *buffer,
                      size_t size)
{
    char *from = (char *)text;
    char *to = buffer;
    size_t left = strlen(text);
    size_t room = size - 1;
    iconv(converter, NULL, NULL, NULL, NULL);
    while (iconv(converter, &from, &left, &to, &room) == (size_t)-1 && errno != E2BIG && room > 0) {
        size_t skipped = is_from_utf8 ? (size_t)(lcd_skip_characters(from, 1) - from) : 1;
        from += skipped;
        left -= skipped;
        *to++ = '?';
        room--;
    }
    iconv(converter, NULL, NULL, &to, &room); /* it may be holding a letter back for its accent */
    *to = '\0';
    return to - buffer;
}

static bool is_open(iconv_t converter)
{
    return (intptr_t)converter != -1;
}

bool lcd_open_encoding(struct lcd_encoding *encoding, const char *name, vfd_error *error)
{
    *encoding = (struct lcd_encoding){true, iconv_open("UTF-8", name), iconv_open(name, "UTF-8")};
    if (!is_open(encoding->decoder) || !is_open(encoding->encoder)) {
        lcd_close_encoding(encoding);
        return fail(error, VFD_ERROR_ARGUMENT, "unknown encoding '%s'; 'iconv -l' lists them",
                    name);
    }
    /* No client speaks an encoding such as UTF-16, so that is meant for the screen file alone. */
    char greeting[16];
    convert(encoding->decoder, "hello", false, greeting, sizeof greeting);
    if (strcmp(greeting, "hello") != 0)
        lcd_close_encoding(encoding);
    return true;
}

void lcd_close_encoding(struct lcd_encoding *encoding)
{
    if (encoding->is_open && is_open(encoding->decoder))
        iconv_close(encoding->decoder);
    if (encoding->is_open && is_open(encoding->encoder))
        iconv_close(encoding->encoder);
    encoding->is_open = false;
}

void lcd_decode_words(const struct request *request, char buffer[LCD_DECODED_SIZE])
{
    const struct lcd_encoding *encoding = &request->board->encoding;
    size_t used = 0;
    for (int i = 0; encoding->is_open && i < request->count; i++) {
        size_t size = LCD_DECODED_SIZE - used - (request->count - 1 - i); /* a NUL for each */
        size_t length = convert(encoding->decoder, request->words[i], false, buffer + used, size);
        request->words[i] = buffer + used;
        used += length + 1;
    }
}

const char *lcd_encode(const struct board *board, const char *text, char *buffer, size_t size)
{
    if (!board->encoding.is_open)
        return text;
    convert(board->encoding.encoder, text, true, buffer, size);
    return buffer;
}
