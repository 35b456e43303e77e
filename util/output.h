#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Writes every byte, and waits for room even if `fd` is non-blocking. Sets errno on failure. */
bool write_all(int fd, const void *bytes, size_t size);
