/* The bus that a device string names, kept open through faults. */
#pragma once

#include "sinks/bus/bus.h"

struct connection {
    vfd_display_info info;
    const struct model *model;
    struct device device;
    const struct bus_type *type;
    struct bus *bus; /* NULL after a fault, until it is reopened */

    vfd_log_function *log;
    void *log_context;

    vfd_time now;    /* the caller's clock, as last heard */
    vfd_time offset; /* from the system's clock to that */

    vfd_error fault; /* the latest, while info.is_connected is false */
    vfd_time retry_at, retry_pause;
    bool is_sending;
    bool has_warned; /* of what the bus complains of, which a reopened one would repeat */
};

/* Reads the names, or their defaults, and touches nothing. */
bool connection_prepare(struct connection *connection, const char *model, const char *device,
                        vfd_error *error);

/* `options` are the keys that the caller reads itself, up to a NULL. */
bool connection_open(struct connection *connection, const char *const *options, vfd_error *error);

void connection_close(struct connection *connection);

/* Time never goes back, even if the caller's clock is simulated and a wait has overtaken it. */
void connection_set_time(struct connection *connection, vfd_time now);

/* The caller's clock, carried on in real time. */
vfd_time connection_clock(const struct connection *connection);

/* After one of these fails, the bus is closed and `fault` says why. */

/* The bus must be open and free. `update` must last until it is free again. */
bool connection_send(struct connection *connection, const struct transfers *update);

bool connection_service(struct connection *connection);

bool connection_read(struct connection *connection, uint8_t *bytes, size_t size);

/* Waits until the bus is free, through any signal. */
bool connection_drain(struct connection *connection);

bool connection_sync(struct connection *connection);

/* Only a real device is reopened: a file would lose what it has. */
bool connection_reopen(struct connection *connection);

/* Sleeps until then, or until the bus has news. False if a signal cut it short. */
bool connection_sleep(struct connection *connection, vfd_time until);

/* When to service or to reopen. */
vfd_time connection_deadline(const struct connection *connection);

/* Copies the fault, and is false. */
bool connection_fail(const struct connection *connection, vfd_error *error);
