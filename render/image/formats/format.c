/* What a format's reader is given, and how it is found. It hands its pixels to a collector. */
#include "render/image/formats/format.h"

static const struct {
    const char *start;
    format_reader *read;
} formats[] = {
    {"\x89PNG", read_png}, {"\xff\xd8\xff", read_jpeg},
    {"GIF8", read_gif},    {"P1", read_pnm},
    {"P2", read_pnm},      {"P3", read_pnm},
    {"P4", read_pnm},      {"P5", read_pnm},
    {"P6", read_pnm},
};

size_t source_read(struct file_source *source, void *bytes, size_t size)
{
    size_t got = MIN(size, source->size);
    if (got > 0) {
        memcpy(bytes, source->bytes, got);
        source->bytes += got;
        source->size -= got;
    }
    if (got < size && source->file) {
        got += fread((uint8_t *)bytes + got, 1, size - got, source->file);
        if (got < size && !feof(source->file))
            source->os_error = errno;
    }
    return got;
}

int source_get(struct file_source *source)
{
    if (source->size > 0) {
        source->size--;
        return *source->bytes++;
    }
    int byte = source->file ? getc(source->file) : EOF;
    if (byte == EOF && source->file && !feof(source->file))
        source->os_error = errno;
    return byte;
}

bool source_fail(const struct file_source *source, const char *format_name, vfd_error *error)
{
    if (source->os_error)
        return fail_system(error, source->os_error, "cannot read");
    return fail(error, VFD_ERROR_FORMAT, "the %s file is cut off", format_name);
}

/* Has up to `size` bytes ready at `source->bytes`, and returns how many. */
static size_t look_ahead(struct file_source *source, size_t size)
{
    if (source->file) {
        struct file_source rest = {source->file};
        source->size += source_read(&rest, source->start + source->size, size - source->size);
        source->bytes = source->start;
        source->os_error = rest.os_error;
    }
    return MIN(size, source->size);
}

bool read_any_format(struct file_source *source, struct collector *collector, vfd_error *error)
{
    size_t size = look_ahead(source, SIGNATURE_SIZE);
    for (size_t i = 0; size > 0 && i < COUNT_OF(formats); i++) {
        if (memcmp(source->bytes, formats[i].start, MIN(size, strlen(formats[i].start))) != 0)
            continue;
        return size == SIGNATURE_SIZE ? formats[i].read(source, collector, error)
                                      : source_fail(source, "picture", error);
    }
    /* In a stream, a long sample would swallow the start of the next file. */
    if (size == SIGNATURE_SIZE)
        size = look_ahead(source, source->is_stream ? 2 * SIGNATURE_SIZE : sizeof source->start);
    if (source->os_error)
        return source_fail(source, "picture", error);
    return may_be_xbm(source->bytes, size) ? read_xbm(source, collector, error)
                                           : refuse_file(source->bytes, size, error);
}
