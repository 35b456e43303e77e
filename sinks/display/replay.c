#include <sys/stat.h>

#include "sinks/bus/trace/trace.h"
#include "sinks/display/display.h"

struct vfd_replay {
    struct trace_reader *reader;
    char path[MAX_DEVICE_LENGTH + 1];
    struct connection connection;
    struct transfers update;
};

static bool is_same_file(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static bool open_device(vfd_replay *replay, const char *model, const char *device, vfd_error *error)
{
    struct connection *connection = &replay->connection;
    const struct model *traced = model_find(trace_reader_model(replay->reader), error);
    if (!traced)
        return fail_at(error, "%s", replay->path);
    const struct model *named = model ? model_find(model, error) : traced;
    if (!named)
        return false;
    /* One module may go by two names. */
    if (named->encoder != traced->encoder ||
        named->info.canvas->width != traced->info.canvas->width ||
        named->info.canvas->height != traced->info.canvas->height)
        return fail(error, VFD_ERROR_ARGUMENT, "%s is a trace of the %s, not of the %s",
                    replay->path, traced->info.name, named->info.name);
    if (!connection_prepare(connection, traced->info.name, device, error))
        return false;
    if (!model && connection->info.kind == VFD_DEVICE_REAL)
        return fail(error, VFD_ERROR_ARGUMENT,
                    "%s: name the model, since the wrong protocol can harm a module",
                    connection->device.name);
    if (is_same_file(replay->path, connection->device.path))
        return fail(error, VFD_ERROR_ARGUMENT, "%s would overwrite the trace that is being read",
                    connection->device.name);
    if (!connection_open(connection, (const char *const[]){NULL}, error))
        return false;
    return !connection->bus->traits.is_four_bit ||
           fail(error, VFD_ERROR_UNSUPPORTED, "%s: a trace sets up an 8-bit bus, and this has 4",
                connection->device.name);
}

vfd_replay *vfd_replay_open(const char *path, const char *model, const char *device,
                            vfd_error *error)
{
    vfd_replay *replay = calloc(1, sizeof *replay);
    if (!replay) {
        fail_memory(error);
        return NULL;
    }
    snprintf(replay->path, sizeof replay->path, "%s",
             strcmp(path, "-") == 0 ? "standard input" : path);
    replay->reader = trace_reader_open(path, error);
    if (!replay->reader || !open_device(replay, model, device, error)) {
        vfd_replay_close(replay);
        return NULL;
    }
    return replay;
}

void vfd_replay_close(vfd_replay *replay)
{
    if (!replay)
        return;
    connection_close(&replay->connection);
    trace_reader_close(replay->reader);
    free(replay);
}

const vfd_display_info *vfd_replay_get_info(const vfd_replay *replay)
{
    return &replay->connection.info;
}

bool vfd_replay_step(vfd_replay *replay, bool *is_at_end, vfd_error *error)
{
    struct connection *connection = &replay->connection;
    if (!connection->bus)
        return connection_fail(connection, error);
    int result = trace_reader_next(replay->reader, &replay->update, error);
    *is_at_end = result == 0;
    if (result <= 0)
        return result == 0;

    connection_set_time(connection, vfd_now());
    if (!connection_send(connection, &replay->update) || !connection_drain(connection)) {
        connection_fail(connection, error);
        return fail_at(error, "%s:%ld", replay->path, trace_reader_line(replay->reader));
    }
    connection->info.frames++;
    return true;
}

bool vfd_replay_flush(vfd_replay *replay, vfd_error *error)
{
    struct connection *connection = &replay->connection;
    return (connection->bus && connection_sync(connection)) || connection_fail(connection, error);
}
