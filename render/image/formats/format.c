/* What a format's reader is given, and how it is found. It hands its pixels to a collector. */
#include "render/image/formats/format.h"

static const struct {
    const char *start;
    bool (*read)(struct file_source *source, const uint8_t *signature, struct collector *collector,
                 vfd_error *error);
} formats[] = {
    {"\x89PNG", read_png},
    {"\xff\xd8\xff", read_jpeg},
};

size_t source_read(struct file_source *source, void *bytes, size_t size)
{
    if (source->file) {
        size_t got = fread(bytes, 1, size, source->file);
        if (got < size && !feof(source->file))
            source->os_error = errno;
        return got;
    }
    size = MIN(size, source->size);
    if (size > 0) {
        memcpy(bytes, source->bytes, size);
        source->bytes += size;
        source->size -= size;
    }
    return size;
}

bool source_fail(const struct file_source *source, const char *format_name, vfd_error *error)
{
    if (source->os_error)
        return fail_system(error, source->os_error, "cannot read");
    return fail(error, VFD_ERROR_FORMAT, "the %s file is cut off", format_name);
}

bool read_any_format(struct file_source *source, struct collector *collector, vfd_error *error)
{
    uint8_t start[FILE_KIND_SAMPLE_SIZE];
    size_t size = source_read(source, start, SIGNATURE_SIZE);
    for (size_t i = 0; size > 0 && i < COUNT_OF(formats); i++) {
        if (memcmp(start, formats[i].start, MIN(size, strlen(formats[i].start))) != 0)
            continue;
        return size == SIGNATURE_SIZE ? formats[i].read(source, start, collector, error)
                                      : source_fail(source, "picture", error);
    }
    /* In a stream, a long sample would swallow the start of the next file. */
    size_t wanted = source->is_stream ? 2 * SIGNATURE_SIZE : sizeof start;
    if (size == SIGNATURE_SIZE)
        size += source_read(source, start + size, wanted - size);
    if (source->os_error)
        return source_fail(source, "picture", error);
    const char *kind = file_kind(start, size);
    if (kind)
        return fail(error, VFD_ERROR_FORMAT, "this is %s, not a PNG or JPEG file", kind);
    return fail(error, VFD_ERROR_FORMAT, "this is not a PNG or JPEG file");
}
