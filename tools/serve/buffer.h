/* Bytes that wait to be taken from the front. Start with zeros. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

struct buffer {
    char *bytes;
    size_t size, capacity;
};

/* False if memory is short. */
bool buffer_add(struct buffer *buffer, const char *bytes, size_t size);

void buffer_drop(struct buffer *buffer, size_t size);

void buffer_release(struct buffer *buffer);
