/*
 * An asynchronous serial port: PATH[,baud=RATE][,flow=cts|none][,delay=MICROSECONDS]
 * [,hasty-close=off].
 *
 * The bus stays busy until an update has left the wire, so no stale frame ever queues. Close it
 * once it is idle: before that, the part of the update that it has not written is dropped.
 */
#include "sinks/bus/serial/serial.h"

#include <poll.h>

enum {
    BITS_PER_BYTE = 10,
    BURSTS_PER_SECOND = 10,
    STALL_SECONDS = 2,
    REPLY_SECONDS = 1,
    LONGEST_REPLY = 64,
};

#define RETRY_INTERVAL (5 * VFD_MILLISECOND)

struct serial {
    struct bus bus;
    struct tty tty;
    struct serial_options options;
    const struct serial_port *port;
    vfd_time last_now;

    const struct transfers *update;
    size_t next_transfer; /* the first wait not yet begun, or the count */
    size_t next_byte;

    size_t burst_size; /* of the last write, until it is known to have left the wire */
    size_t queued;     /* how much of it was last seen in the kernel */
    bool was_late;     /* it took longer than its bytes should */
    vfd_time stalled_since;

    /* The start of what has come in since the last update was sent. */
    uint8_t reply[LONGEST_REPLY];
    size_t reply_size;
};

/*
 * Byte times and an eighth. A second's bursts before its last one thus fill at most 8/9 of it, and
 * the last adds at most 1/10, so no second carries more than the wire does.
 */
static vfd_time time_to_send(const struct serial *serial, size_t size)
{
    vfd_time divisor = 8 * serial->options.baud;
    return (9 * VFD_SECOND * BITS_PER_BYTE * (vfd_time)size + divisor - 1) / divisor;
}

static size_t longest_burst(const struct serial *serial)
{
    return serial->options.delay_us ? 1 : serial->options.baud / BITS_PER_BYTE / BURSTS_PER_SECOND;
}

static bool fail_stalled(const struct serial *serial, vfd_error *error)
{
    if (serial->options.obeys_cts)
        return fail(error, VFD_ERROR_TIMEOUT,
                    "%s: CTS has held the port up for %d s; check the module's power and the wire "
                    "from its %s to CTS, or use flow=none",
                    serial->tty.path, STALL_SECONDS, serial->port->ready_signal);
    return fail(error, VFD_ERROR_TIMEOUT,
                "%s: the port has sent nothing for %d s, though it is set to ignore CTS "
                "(the module's %s)",
                serial->tty.path, STALL_SECONDS, serial->port->ready_signal);
}

/* The limit counts from the first look that found no progress, since the caller may be late. */
static bool retry_later(struct serial *serial, vfd_time now, vfd_time pause, vfd_error *error)
{
    serial->stalled_since = MIN(serial->stalled_since, now);
    vfd_time limit = serial->stalled_since + STALL_SECONDS * VFD_SECOND;
    serial->bus.deadline = MIN(now + pause, limit);
    return now < limit || fail_stalled(serial, error);
}

static bool write_burst(struct serial *serial, size_t size, vfd_time now, vfd_error *error)
{
    ssize_t written = tty_write(&serial->tty, serial->update->bytes + serial->next_byte,
                                MIN(size, longest_burst(serial)), error);
    if (written <= 0)
        return written == 0 && retry_later(serial, now, RETRY_INTERVAL, error);
    serial->next_byte += written;
    serial->burst_size = serial->queued = written;
    serial->was_late = false;
    serial->stalled_since = VFD_NEVER;
    serial->bus.deadline = now + time_to_send(serial, written);
    return true;
}

/* Bytes run on across transfers, so only waits divide an update. NULL if none is left. */
static const struct transfer *find_wait(struct serial *serial)
{
    for (; serial->next_transfer < serial->update->count; serial->next_transfer++) {
        const struct transfer *transfer = &serial->update->list[serial->next_transfer];
        if (transfer->kind == TRANSFER_WAIT)
            return transfer;
    }
    return NULL;
}

/* The time that the module is owed once a burst has left the kernel. */
static vfd_time pause_after_burst(struct serial *serial)
{
    const struct transfer *wait = find_wait(serial);
    bool is_timed = serial->options.delay_us || (wait && wait->start == serial->next_byte);
    /* After a hold-up, any part of the burst may still be hidden in the UART or the adapter. */
    bool may_be_on_wire = is_timed && serial->was_late;
    return serial->options.delay_us +
           (may_be_on_wire ? time_to_send(serial, serial->burst_size) : 0);
}

static bool confirm_burst(struct serial *serial, vfd_time now, vfd_error *error)
{
    struct backlog backlog;
    if (!tty_get_backlog(&serial->tty, &backlog, error))
        return false;
    if (is_backlog_clear(backlog)) {
        serial->bus.deadline = now + pause_after_burst(serial);
        serial->burst_size = 0;
        serial->stalled_since = VFD_NEVER;
        return true;
    }

    if ((size_t)backlog.bytes < serial->queued)
        serial->stalled_since = VFD_NEVER;
    serial->queued = backlog.bytes;
    serial->was_late = true;
    vfd_time pause = time_to_send(serial, MIN(serial->queued, serial->burst_size));
    return retry_later(serial, now, MAX(pause, RETRY_INTERVAL), error);
}

/* Does the next thing, and sets the deadline for the one after it. */
static bool step(struct serial *serial, vfd_time now, vfd_error *error)
{
    if (serial->burst_size > 0)
        return confirm_burst(serial, now, error);

    const struct transfer *wait = find_wait(serial);
    size_t end = wait ? wait->start : serial->update->byte_count;
    if (serial->next_byte < end)
        return write_burst(serial, end - serial->next_byte, now, error);

    if (wait)
        serial->next_transfer++;
    serial->bus.is_busy = wait != NULL;
    serial->bus.deadline = wait ? now + wait->size : VFD_NEVER;
    return true;
}

static bool advance(struct serial *serial, vfd_time now, vfd_error *error)
{
    serial->last_now = now;
    while (serial->bus.is_busy && serial->bus.deadline <= now) {
        if (!step(serial, now, error))
            return false;
    }
    return true;
}

/* This is also where a hang-up shows. One read empties the kernel's 4 KiB, and cannot spin. */
static bool take_input(struct serial *serial, vfd_error *error)
{
    uint8_t bytes[4096];
    ssize_t count = tty_read(&serial->tty, bytes, sizeof bytes, error);
    if (count < 0)
        return false;
    size_t kept = MIN((size_t)count, LONGEST_REPLY - serial->reply_size);
    memcpy(serial->reply + serial->reply_size, bytes, kept);
    serial->reply_size += kept;
    return true;
}

static bool serial_send(struct bus *bus, const struct transfers *update, vfd_time now,
                        vfd_error *error)
{
    struct serial *serial = (struct serial *)bus;
    /* What came in before is no answer to this. */
    if (bus->can_read && !take_input(serial, error))
        return false;
    serial->reply_size = 0;

    serial->update = update;
    serial->next_transfer = 0;
    serial->next_byte = 0;
    bus->is_busy = true;
    bus->deadline = now;
    return advance(serial, now, error);
}

static bool serial_service(struct bus *bus, vfd_time now, vfd_error *error)
{
    struct serial *serial = (struct serial *)bus;
    return take_input(serial, error) && advance(serial, now, error);
}

static bool fail_no_reply(const struct serial *serial, size_t size, vfd_error *error)
{
    return fail(error, VFD_ERROR_TIMEOUT,
                "%s: %zu of the reply's %zu bytes came in %d s; the module answers only while its "
                "CTS input is asserted, so wire that to the port's RTS",
                serial->tty.path, serial->reply_size, size, REPLY_SECONDS);
}

/* The request may not be all out, so this goes on sending, by the caller's clock carried on. */
static bool await_reply(struct serial *serial, size_t size, vfd_error *error)
{
    struct bus *bus = &serial->bus;
    vfd_time offset = serial->last_now - vfd_now();
    vfd_time limit = VFD_NEVER;
    for (;;) {
        vfd_time now = vfd_now() + offset;
        if (!serial_service(bus, now, error))
            return false;
        if (serial->reply_size >= size)
            return true;
        if (!bus->is_busy)
            limit = MIN(limit, now + REPLY_SECONDS * VFD_SECOND);
        if (now >= limit)
            return fail_no_reply(serial, size, error);

        struct pollfd input = {.fd = bus->fd, .events = POLLIN};
        if (poll(&input, 1, vfd_poll_timeout(now, MIN(limit, bus->deadline))) < 0 && errno != EINTR)
            return fail_system(error, errno, "%s: cannot wait for a reply", serial->tty.path);
    }
}

static bool serial_read(struct bus *bus, enum transfer_kind kind, uint8_t *bytes, size_t size,
                        vfd_error *error)
{
    (void)kind;
    struct serial *serial = (struct serial *)bus;
    if (!bus->can_read)
        return fail(error, VFD_ERROR_UNSUPPORTED, "%s: the module cannot reply", serial->tty.path);
    if (size > LONGEST_REPLY)
        return fail(error, VFD_ERROR_LIMIT, "%s: a reply has at most %d bytes", serial->tty.path,
                    LONGEST_REPLY);
    if (!await_reply(serial, size, error))
        return false;
    memcpy(bytes, serial->reply, size);
    serial->reply_size -= size;
    memmove(serial->reply, serial->reply + size, serial->reply_size);
    return true;
}

static void serial_close(struct bus *bus)
{
    struct serial *serial = (struct serial *)bus;
    if (serial->stalled_since != VFD_NEVER)
        tty_discard(&serial->tty);
    tty_close(&serial->tty);
    free(serial);
}

static struct bus *serial_open(const struct device *device, const struct model *model,
                               vfd_error *error)
{
    static const struct bus_ops ops = {
        .send = serial_send,
        .service = serial_service,
        .read = serial_read,
        .close = serial_close,
    };
    struct serial_options options;
    if (!serial_options_read(&options, device, model, error))
        return NULL;
    struct serial *serial = calloc(1, sizeof *serial);
    if (!serial) {
        fail_memory(error);
        return NULL;
    }
    if (!tty_open(&serial->tty, device->path, &options, error)) {
        free(serial);
        return NULL;
    }

    serial->options = options;
    serial->port = model->ports->serial;
    serial->stalled_since = VFD_NEVER;
    serial->bus = (struct bus){
        .ops = &ops,
        .traits.byte_ns =
            (BITS_PER_BYTE * VFD_SECOND * 1000) / options.baud + options.delay_us * 1000,
        .can_read = serial->port->can_reply,
        .deadline = VFD_NEVER,
        .fd = serial->tty.fd,
    };
    const char *driver = options.obeys_cts ? tty_find_deaf_driver(&serial->tty) : NULL;
    if (driver)
        error_set(&serial->bus.warnings[WARNING_OPTIONS], VFD_ERROR_UNSUPPORTED,
                  "%s: the %s driver ignores CTS, so bytes may be lost; use an FT232, CP210x or "
                  "PL2303 adapter, or flow=none with delay=",
                  serial->tty.path, driver);
    return &serial->bus;
}

const struct bus_type bus_serial = {
    .options = (const char *const[]){"baud", "flow", "delay", "hasty-close", NULL},
    .open = serial_open,
};
