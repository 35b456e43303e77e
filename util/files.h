/* Reading and writing whole files. */
#pragma once

#include "util/base.h"

/*
 * Reads a file of up to `limit` bytes through a decoder, whose warning goes to `log` if there is
 * one. The caller frees the text.
 */
char *read_text_file(const char *path, const char *encoding, size_t limit, vfd_log_function *log,
                     void *context, vfd_error *error);

/* Writes every byte, and waits for room even if `fd` is non-blocking. Sets errno on failure. */
bool write_all(int fd, const void *bytes, size_t size);
