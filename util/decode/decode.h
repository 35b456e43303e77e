/* Text in any encoding, as UTF-8. */
#pragma once

#include "util/base.h"

enum {
    REPLACEMENT_CHARACTER = 0xfffd,
    LONGEST_UTF8 = 4,
};

enum {
    UTF8_INVALID = -1,
    UTF8_INCOMPLETE = 0, /* only if more bytes could make it valid */
};

/* The length of the character at `bytes`, of which there is at least one, or one of the above. */
int utf8_scan(const uint8_t *bytes, size_t size, uint32_t *character);

/* Returns the length. */
size_t utf8_store(uint32_t character, char bytes[LONGEST_UTF8]);

bool is_utf8(const char *text);

/* C0, DEL or C1. */
static inline bool is_control_code(uint32_t character)
{
    return character < ' ' || (character >= 0x7f && character < 0xa0);
}

/* Whether UTF-8 can carry it. */
bool is_unicode_scalar(uint32_t character);

/* The replacement character for the five bytes that Windows-1252 leaves undefined. */
uint32_t from_windows_1252(uint8_t byte);

/*
 * False while the answer depends on bytes to come, which it never does if `is_whole`. Otherwise
 * *encoding is an iconv name, or NULL for UTF-8. A first byte in ASCII is itself in every answer.
 */
bool detect_encoding(const uint8_t *bytes, size_t size, bool is_whole, const char **encoding);

struct decoder;

/* `encoding` is an iconv name, or NULL to detect it. */
struct decoder *decoder_new(const char *encoding, vfd_error *error);

void decoder_free(struct decoder *decoder);

/*
 * Returns the text that these bytes complete, terminated by NUL and valid until the next call, or
 * NULL on failure, which is final. Pass `is_last` with the last bytes, of which there may be none.
 */
const char *decoder_feed(struct decoder *decoder, const void *bytes, size_t size, bool is_last,
                         vfd_error *error);

/* A line for the user, given once, after the decoder has had to guess or to replace. Else NULL. */
const char *decoder_take_warning(struct decoder *decoder);
