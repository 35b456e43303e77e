#include "tools/app.h"

enum {
    KEPT_CAPACITY = 8192 /* an empty one gives more than this back */
};

bool buffer_add(struct buffer *buffer, const char *bytes, size_t size)
{
    size_t needed = buffer->size + size;
    if (needed >= buffer->capacity) {
        size_t capacity = needed + needed / 2 + 64;
        char *larger = realloc(buffer->bytes, capacity);
        if (!larger)
            return false;
        buffer->bytes = larger;
        buffer->capacity = capacity;
    }
    memcpy(buffer->bytes + buffer->size, bytes, size);
    buffer->size = needed;
    buffer->bytes[needed] = '\0';
    return true;
}

void buffer_drop(struct buffer *buffer, size_t size)
{
    buffer->size -= size;
    if (size > 0)
        memmove(buffer->bytes, buffer->bytes + size, buffer->size);
    if (buffer->size == 0 && buffer->capacity > KEPT_CAPACITY)
        buffer_release(buffer);
}

void buffer_release(struct buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (struct buffer){0};
}
