#include "util/files.h"

#include <fcntl.h>
#include <unistd.h>

#include "util/decode/decode.h"

/* Reads one byte past the limit, to see whether there is one. Untouched pages cost no memory. */
static bool read_bytes(const char *path, char *bytes, size_t limit, size_t *size, vfd_error *error)
{
    int fd = (int)TEMP_FAILURE_RETRY(open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY));
    if (fd < 0)
        return fail_system(error, errno, "%s", path);
    ssize_t count = 1;
    for (*size = 0; count > 0 && *size <= limit; *size += MAX(count, 0))
        count = TEMP_FAILURE_RETRY(read(fd, bytes + *size, limit + 1 - *size));
    int os_error = errno;
    close(fd);
    if (count < 0)
        return fail_system(error, os_error, "%s", path);
    return *size <= limit ||
           fail(error, VFD_ERROR_LIMIT, "%s is past the limit of %zu bytes", path, limit);
}

static char *decode(struct decoder *decoder, const char *path, size_t limit, vfd_error *error)
{
    char *bytes = malloc(limit + 1);
    if (!bytes) {
        fail_memory(error);
        return NULL;
    }
    size_t size;
    const char *text = read_bytes(path, bytes, limit, &size, error)
                           ? decoder_feed(decoder, bytes, size, true, error)
                           : NULL;
    free(bytes);
    char *copy = text ? strdup(text) : NULL;
    if (text && !copy)
        fail_memory(error);
    return copy;
}

char *read_text_file(const char *path, const char *encoding, size_t limit, vfd_log_function *log,
                     void *context, vfd_error *error)
{
    struct decoder *decoder = decoder_new(encoding, error);
    if (!decoder)
        return NULL;
    char *text = decode(decoder, path, limit, error);
    const char *warning = decoder_take_warning(decoder);
    if (text && warning && log) {
        vfd_error line;
        error_set(&line, VFD_ERROR_FORMAT, "%s: %s", path, warning);
        log(context, VFD_LOG_WARNING, line.message);
    }
    decoder_free(decoder);
    return text;
}
