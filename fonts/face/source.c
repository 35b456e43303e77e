/*
 * Reads font files for FreeType, whose own mapping of a file would crash if that were overwritten.
 * A small file is read whole. A large one is read as needed, and gives no glyphs once it changes.
 */
#include "fonts/face/face.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "fonts/embedded/embedded.h"

enum {
    LARGEST_HELD = 4 << 20
};

/* One for each file, however many sizes are open. The stream of an embedded font has none. */
struct font_source {
    struct font_source *next;
    struct font_library *library;
    int users;
    struct stat file;
    int fd; /* -1 if the bytes are held */
    uint8_t bytes[];
};

static bool is_same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino && a->st_size == b->st_size &&
           a->st_mtim.tv_sec == b->st_mtim.tv_sec && a->st_mtim.tv_nsec == b->st_mtim.tv_nsec;
}

bool font_source_is_spoiled(FT_Stream stream)
{
    const struct font_source *source = stream->descriptor.pointer;
    struct stat now;
    return source && source->fd >= 0 &&
           (fstat(source->fd, &now) != 0 || !is_same_file(&now, &source->file));
}

bool font_source_is_at(FT_Stream stream, const char *path)
{
    const struct font_source *source = stream->descriptor.pointer;
    struct stat now;
    return !source || (stat(path, &now) == 0 && is_same_file(&now, &source->file));
}

/* FreeType's read callback. A count of 0 asks for a seek, which returns 0 on success. */
static unsigned long read_part(FT_Stream stream, unsigned long offset, unsigned char *bytes,
                               unsigned long count)
{
    const struct font_source *source = stream->descriptor.pointer;
    if (count == 0)
        return offset > stream->size;
    ssize_t got = pread(source->fd, bytes, count, (off_t)offset);
    return got > 0 && !font_source_is_spoiled(stream) ? (unsigned long)got : 0;
}

void font_source_close(FT_Stream stream)
{
    struct font_source *source = stream->descriptor.pointer;
    free(stream);
    if (!source || --source->users > 0)
        return;
    struct font_source **link = &source->library->sources;
    while (*link != source)
        link = &(*link)->next;
    *link = source->next;
    if (source->fd >= 0)
        close(source->fd);
    free(source);
}

static struct font_source *find_or_read(struct font_library *library, int fd, const char *path,
                                        vfd_error *error)
{
    struct stat file;
    if (fstat(fd, &file) != 0 || !S_ISREG(file.st_mode)) {
        fail(error, VFD_ERROR_FORMAT, "%s: not a regular file", path);
        return NULL;
    }
    struct font_source *source = library->sources;
    while (source && !is_same_file(&source->file, &file))
        source = source->next;
    if (source)
        return source;
    bool is_held = file.st_size <= LARGEST_HELD;
    source = calloc(1, sizeof *source + (is_held ? (size_t)file.st_size : 0));
    if (!source) {
        fail_memory(error);
        return NULL;
    }
    *source = (struct font_source){library->sources, library, 0, file,
                                   is_held ? -1 : fcntl(fd, F_DUPFD_CLOEXEC, 0)};
    /* A file that has just been cut short ends in zeros, and is found to be damaged. */
    if (is_held ? read(fd, source->bytes, (size_t)file.st_size) < 0 : source->fd < 0) {
        fail_system(error, errno, "%s", path);
        free(source);
        return NULL;
    }
    library->sources = source;
    return source;
}

static FT_Stream open_embedded(const uint8_t *bytes, size_t size, vfd_error *error)
{
    FT_Stream stream = malloc(sizeof *stream);
    if (stream)
        *stream = (FT_StreamRec){.base = (uint8_t *)bytes, .size = size};
    else
        fail_memory(error);
    return stream;
}

static FT_Stream open_file(struct font_library *library, const char *path, vfd_error *error)
{
    /* Without O_NONBLOCK, a pipe would keep it waiting for ever. */
    int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
    if (fd < 0) {
        fail_system(error, errno, "%s", path);
        return NULL;
    }
    FT_Stream stream = calloc(1, sizeof *stream);
    struct font_source *source = stream ? find_or_read(library, fd, path, error) : NULL;
    close(fd);
    if (!stream)
        fail_memory(error);
    if (!source) {
        free(stream);
        return NULL;
    }
    source->users++;
    *stream = (FT_StreamRec){.base = source->fd < 0 ? source->bytes : NULL,
                             .size = (unsigned long)source->file.st_size,
                             .descriptor.pointer = source,
                             .read = source->fd < 0 ? NULL : read_part};
    return stream;
}

FT_Stream font_source_open(struct font_library *library, struct font_file file, vfd_error *error)
{
    if (file.kind == FACE_KIND_SANS)
        return open_embedded(embedded_sans, embedded_sans_size, error);
    if (file.kind == FACE_KIND_ICONS)
        return open_embedded(embedded_icons, embedded_icons_size, error);
    return open_file(library, file.path, error);
}
