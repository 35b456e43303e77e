#include "sinks/display/display.h"

#include <poll.h>

#define FIRST_RETRY_PAUSE (100 * VFD_MILLISECOND)
#define LONGEST_RETRY_PAUSE VFD_SECOND

bool connection_prepare(struct connection *connection, const char *model, const char *device,
                        vfd_error *error)
{
    *connection = (struct connection){.now = INT64_MIN, .retry_pause = FIRST_RETRY_PAUSE};
    vfd_device_kind kind;
    if (!device_parse(&connection->device, device_or_default(device), error) ||
        !choose_bus(&connection->device, &connection->type, &kind, error))
        return false;
    connection->model = choose_model(model, &connection->device, kind, error);
    if (!connection->model)
        return false;
    connection->info = (vfd_display_info){
        .model = &connection->model->info, .device = connection->device.name, .kind = kind};
    connection->info.writes_to_stdout =
        kind == VFD_DEVICE_PREVIEW ||
        (kind == VFD_DEVICE_FILE && strcmp(connection->device.path, "-") == 0);
    return true;
}

static bool open_bus(struct connection *connection, vfd_error *error)
{
    connection->bus = connection->type->open(&connection->device, connection->model, error);
    return connection->bus != NULL;
}

/* udev makes a device's node before it sets the group, so a refusal is worth waiting out too. */
static bool is_absence(const vfd_error *fault)
{
    int cause = fault->os_error;
    return cause == ENOENT || cause == ENODEV || cause == ENXIO || cause == EACCES;
}

bool connection_open(struct connection *connection, const char *const *options, vfd_error *error)
{
    if (!check_options(&connection->device, connection->type->options, options, error))
        return false;
    vfd_display_info *info = &connection->info;
    vfd_error fault;
    info->is_connected = open_bus(connection, &fault);
    if (info->is_connected)
        return true;
    info->is_awaited = connection->may_await && info->kind == VFD_DEVICE_REAL && is_absence(&fault);
    /* There is no log yet, so the first tick tries again, and says what it finds. */
    connection->retry_at = connection->now;
    if (!info->is_awaited && error)
        *error = fault;
    return info->is_awaited;
}

void connection_close(struct connection *connection)
{
    if (connection->bus)
        connection->bus->ops->close(connection->bus);
    connection->bus = NULL;
    connection->is_sending = false;
}

void connection_set_time(struct connection *connection, vfd_time now)
{
    connection->now = MAX(connection->now, now);
    connection->offset = connection->now - vfd_now();
}

vfd_time connection_clock(const struct connection *connection)
{
    return MAX(connection->now, vfd_now() + connection->offset);
}

static bool break_off(struct connection *connection)
{
    connection_close(connection);
    if (connection->info.is_connected && connection->info.kind == VFD_DEVICE_REAL &&
        connection->log)
        connection->log(connection->log_context, VFD_LOG_WARNING, connection->fault.message);
    connection->info.is_connected = false;
    connection->retry_at = connection->now + connection->retry_pause;
    connection->retry_pause = MIN(2 * connection->retry_pause, LONGEST_RETRY_PAUSE);
    return false;
}

/* A port that opens may still be stuck, so only a whole update proves that the fault is over. */
static bool note_progress(struct connection *connection)
{
    if (!connection->is_sending || connection->bus->is_busy)
        return true;
    connection->is_sending = false;
    if (!connection->info.is_connected && connection->log) {
        vfd_error line;
        error_set(&line, VFD_ERROR_SYSTEM, "%s works again", connection->device.name);
        connection->log(connection->log_context, VFD_LOG_INFO, line.message);
    }
    connection->info.is_connected = true;
    connection->retry_pause = FIRST_RETRY_PAUSE;
    return true;
}

static void pass_on_warnings(struct connection *connection)
{
    const vfd_error *warnings = connection->bus->warnings;
    connection->info.has_lost_frame_signal = *warnings[WARNING_FRAME_SIGNAL].message;
    for (int kind = 0; kind < BUS_WARNINGS && connection->log; kind++) {
        if (!*warnings[kind].message || connection->has_warned[kind])
            continue;
        connection->has_warned[kind] = true;
        connection->log(connection->log_context, VFD_LOG_WARNING, warnings[kind].message);
    }
}

bool connection_send(struct connection *connection, const struct transfers *update)
{
    struct bus *bus = connection->bus;
    connection->is_sending = true;
    if (!bus->ops->send(bus, update, connection->now, &connection->fault))
        return break_off(connection);
    connection->info.bytes += update->byte_count;
    pass_on_warnings(connection);
    return note_progress(connection);
}

bool connection_service(struct connection *connection)
{
    struct bus *bus = connection->bus;
    if (bus->ops->service && !bus->ops->service(bus, connection->now, &connection->fault))
        return break_off(connection);
    return note_progress(connection);
}

bool connection_read(struct connection *connection, uint8_t *bytes, size_t size)
{
    struct bus *bus = connection->bus;
    return bus->ops->read(bus, TRANSFER_DATA, bytes, size, &connection->fault) ||
           break_off(connection);
}

bool connection_sleep(struct connection *connection, vfd_time until)
{
    vfd_time now = connection_clock(connection);
    vfd_time pause = until > now ? until - now : 0;
    struct timespec timeout = {MIN(pause / VFD_SECOND, INT32_MAX), pause % VFD_SECOND * 1000};
    struct pollfd input = {.fd = connection->bus ? connection->bus->fd : -1, .events = POLLIN};
    bool is_cut_short = ppoll(&input, 1, until == VFD_NEVER ? NULL : &timeout, NULL) < 0;
    connection->now = connection_clock(connection);
    return !is_cut_short || errno != EINTR;
}

bool connection_drain(struct connection *connection)
{
    while (connection->bus->is_busy) {
        connection_sleep(connection, connection->bus->deadline);
        if (!connection_service(connection))
            return false;
    }
    return true;
}

bool connection_sync(struct connection *connection)
{
    struct bus *bus = connection->bus;
    return !bus->ops->sync || bus->ops->sync(bus, &connection->fault) || break_off(connection);
}

/* Each new obstacle is logged, since a device may turn up and then be forbidden, or in use. */
static bool open_awaited(struct connection *connection)
{
    vfd_error fault;
    if (open_bus(connection, &fault)) {
        connection->info.is_awaited = false;
        connection->info.is_connected = true;
        connection->retry_pause = FIRST_RETRY_PAUSE;
        return true;
    }
    bool is_news = strcmp(fault.message, connection->fault.message) != 0;
    connection->fault = fault;
    connection->info.is_awaited = is_absence(&fault);
    if (connection->info.is_awaited)
        error_set_place(&fault, "waiting for the device");
    if (is_news && connection->log)
        connection->log(connection->log_context, VFD_LOG_WARNING, fault.message);
    return break_off(connection);
}

bool connection_reopen(struct connection *connection)
{
    if (connection->info.kind != VFD_DEVICE_REAL)
        return false;
    if (connection->info.is_awaited)
        return open_awaited(connection);
    return open_bus(connection, &connection->fault) || break_off(connection);
}

vfd_time connection_deadline(const struct connection *connection)
{
    if (connection->bus)
        return connection->bus->deadline;
    return connection->info.kind == VFD_DEVICE_REAL ? connection->retry_at : VFD_NEVER;
}

bool connection_fail(const struct connection *connection, vfd_error *error)
{
    if (error)
        *error = connection->fault;
    return false;
}
