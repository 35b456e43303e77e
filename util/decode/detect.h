/* Telling UTF-16 and UTF-32 from UTF-8 by the first four bytes of a text, or fewer. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/*
 * False while the answer depends on bytes to come, which it never does if `is_whole`. Otherwise
 * *encoding is an iconv name, or NULL for UTF-8. A first byte in ASCII is itself in every answer.
 */
bool detect_encoding(const uint8_t *bytes, size_t size, bool is_whole, const char **encoding);
