/* Telling a user what a file really is. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum {
    FILE_KIND_SAMPLE_SIZE = 1024
};

/* A phrase such as "a JPEG picture" for a file that begins with these bytes, or NULL. */
const char *file_kind(const uint8_t *start, size_t size);
