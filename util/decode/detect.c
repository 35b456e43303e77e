/* Telling UTF-16 and UTF-32 from UTF-8 by the first four bytes of a text, or fewer. */
#include "util/decode/decode.h"

enum {
    NOT_NUL = -1
};

/* The first that matches wins. */
static const struct signature {
    const char *encoding;
    size_t size;
    size_t size_if_whole; /* a text that ends after this much of it matches too */
    short bytes[4];
} signatures[] = {
    {"UTF-32LE", 4, 4, {0xff, 0xfe, 0, 0}},
    {"UTF-32BE", 4, 4, {0, 0, 0xfe, 0xff}},
    {"UTF-16LE", 2, 2, {0xff, 0xfe}},
    {"UTF-16BE", 2, 2, {0xfe, 0xff}},

    /* Without a mark, an empty line cannot wait for a second character. */
    {"UTF-16BE", 2, 2, {0, '\n'}},
    {"UTF-16BE", 2, 2, {0, '\r'}},

    /* Otherwise it takes two Latin-1 characters, since one could be a stray NUL in UTF-8. */
    {"UTF-16LE", 4, 2, {NOT_NUL, 0, NOT_NUL, 0}},
    {"UTF-16BE", 4, 2, {0, NOT_NUL, 0, NOT_NUL}},
};

static bool agrees_so_far(const struct signature *signature, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < MIN(size, signature->size); i++) {
        short wanted = signature->bytes[i];
        if (wanted == NOT_NUL ? bytes[i] == 0 : bytes[i] != wanted)
            return false;
    }
    return true;
}

bool detect_encoding(const uint8_t *bytes, size_t size, bool is_whole, const char **encoding)
{
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        const struct signature *signature = &signatures[i];
        if (!agrees_so_far(signature, bytes, size))
            continue;
        if (size >= signature->size || (is_whole && size == signature->size_if_whole)) {
            *encoding = signature->encoding;
            return true;
        }
        if (!is_whole)
            return false;
    }
    *encoding = NULL;
    return true;
}
