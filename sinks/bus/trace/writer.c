#include <inttypes.h>

#include "sinks/bus/trace/trace.h"
#include "util/files.h"

#define LONGEST_UPDATE                                                                             \
    (MAX_UPDATE_BYTES * sizeof "ff" + MAX_UPDATE_TRANSFERS * sizeof "W 4294967295" + sizeof "F\n")

struct trace_writer {
    struct bus bus;
    int fd;
    bool owns_fd;
    char name[MAX_DEVICE_LENGTH + 1];
    char text[LONGEST_UPDATE];
};

/* Not stdio, which loses its buffer when a signal interrupts it or a pipe is non-blocking. */
static bool write_text(const struct trace_writer *writer, const char *end, vfd_error *error)
{
    return write_all(writer->fd, writer->text, end - writer->text) ||
           fail_system(error, errno, "%s", writer->name);
}

static char *format_bytes(char *at, char letter, const uint8_t *bytes, size_t size)
{
    static const char digits[] = "0123456789abcdef";
    *at++ = letter;
    for (size_t i = 0; i < size; i++) {
        *at++ = ' ';
        *at++ = digits[bytes[i] >> 4];
        *at++ = digits[bytes[i] & 0xf];
    }
    *at++ = '\n';
    return at;
}

static bool trace_send(struct bus *bus, const struct transfers *update, vfd_time now,
                       vfd_error *error)
{
    (void)now;
    struct trace_writer *writer = (struct trace_writer *)bus;
    char *at = writer->text;
    for (size_t i = 0; i < update->count; i++) {
        const struct transfer *transfer = &update->list[i];
        if (transfer->kind == TRANSFER_COMMAND)
            at = format_bytes(at, 'C', transfer_bytes(update, transfer), transfer->size);
        else if (transfer->kind == TRANSFER_DATA)
            at = format_bytes(at, 'D', transfer_bytes(update, transfer), transfer->size);
        else if (transfer->kind == TRANSFER_WAIT)
            at += sprintf(at, "W %" PRIu32 "\n", transfer->size);
    }
    return write_text(writer, stpcpy(at, "F\n"), error);
}

static void trace_close(struct bus *bus)
{
    struct trace_writer *writer = (struct trace_writer *)bus;
    if (writer->owns_fd)
        close(writer->fd);
    free(writer);
}

static bool start_file(struct trace_writer *writer, const char *path, const char *model,
                       vfd_error *error)
{
    bool is_standard = strcmp(path, "-") == 0;
    snprintf(writer->name, sizeof writer->name, "%s", is_standard ? "standard output" : path);
    writer->fd = is_standard
                     ? STDOUT_FILENO
                     : open(path, O_WRONLY | O_CREAT | O_TRUNC | O_NOCTTY | O_CLOEXEC, 0666);
    if (writer->fd < 0)
        return fail_system(error, errno, "%s", path);
    writer->owns_fd = !is_standard;

    int length = snprintf(writer->text, sizeof writer->text, "# %s %d %s\n", TRACE_MAGIC,
                          TRACE_VERSION, model);
    return write_text(writer, writer->text + length, error);
}

static struct bus *trace_open(const struct device *device, const struct model *model,
                              vfd_error *error)
{
    static const struct bus_ops ops = {.send = trace_send, .close = trace_close};
    if (!*device->path) {
        fail(error, VFD_ERROR_ARGUMENT, "%s needs a file name, or - for standard output",
             device->name);
        return NULL;
    }
    struct trace_writer *writer = calloc(1, sizeof *writer);
    if (!writer) {
        fail_memory(error);
        return NULL;
    }
    writer->bus = (struct bus){.ops = &ops, .deadline = VFD_NEVER, .fd = -1};
    if (!start_file(writer, device->path, model->info.name, error)) {
        trace_close(&writer->bus);
        return NULL;
    }
    return &writer->bus;
}

const struct bus_type bus_trace = {
    .options = (const char *const[]){NULL},
    .open = trace_open,
};
