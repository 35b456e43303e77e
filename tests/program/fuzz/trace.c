/* Any file is read as well-formed updates, or is refused in one line that names it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "sinks/bus/trace/trace.h"
#include "tests/program/fuzz/target.h"

static void require_well_formed(const struct transfers *update)
{
    size_t bytes = 0;
    for (size_t i = 0; i < update->count; i++) {
        const struct transfer *transfer = &update->list[i];
        require(transfer->kind <= TRANSFER_WAIT && transfer->start == bytes);
        bytes += transfer->kind == TRANSFER_WAIT ? 0 : transfer->size;
    }
    require(bytes == update->byte_count);
}

static void read_trace(const char *header, const uint8_t *data, size_t size)
{
    int fd = memfd_create("trace", MFD_CLOEXEC);
    require(dprintf(fd, "%s", header) >= 0 && write(fd, data, size) == (ssize_t)size);
    char path[32];
    snprintf(path, sizeof path, "/proc/self/fd/%d", fd);

    static struct transfers update;
    vfd_error error;
    struct trace_reader *reader = trace_reader_open(path, &error);
    int status = -1;
    long line = 1;
    while (reader && (status = trace_reader_next(reader, &update, &error)) == 1) {
        require_well_formed(&update);
        require(update.count > 0 || trace_reader_ended_with_f(reader));
        require(trace_reader_line(reader) >= line);
        line = trace_reader_line(reader);
    }
    if (status < 0)
        require(error.code == VFD_ERROR_FORMAT && strstr(error.message, path) == error.message &&
                !strpbrk(error.message, "\n\r\x1b"));
    trace_reader_close(reader);
    close(fd);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    read_trace("", data, size);
    /* So that a run without a corpus gets past the header. */
    read_trace("# vfd-trace 1 m402sd64ab\n", data, size);
    return 0;
}
