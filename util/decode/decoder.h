/*
 * Turns text as people save it into clean UTF-8, a piece at a time and without waiting for more
 * than it must. Where the pieces are split never changes the result.
 *
 * It drops byte-order marks, makes CRLF and CR into LF, and makes NUL into U+FFFD. It detects
 * UTF-16 and UTF-32 by their mark, and UTF-16 also by two Latin-1 characters at the start. All else
 * is UTF-8, whose invalid bytes are read as Windows-1252. In other encodings they become U+FFFD.
 */
#pragma once

#include <vfd.h>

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
