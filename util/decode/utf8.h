/* UTF-8 and its fallback. They avoid iconv, whose tables a small system may not have installed. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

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

/* Whether UTF-8 can carry it. */
bool is_unicode_scalar(uint32_t character);

/* The replacement character for the five bytes that Windows-1252 leaves undefined. */
uint32_t from_windows_1252(uint8_t byte);
