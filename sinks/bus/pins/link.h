/* Framing: how commands and data cross one kind of interface. */
#pragma once

#include "sinks/bus/bus.h"
#include "sinks/bus/pins/harness.h"

struct link;

/* Sizes are never 0. */
struct link_ops {
    bool (*write)(struct link *link, enum transfer_kind kind, const uint8_t *bytes, size_t size,
                  vfd_error *error);
    bool (*read)(struct link *link, enum transfer_kind kind, uint8_t *bytes, size_t size,
                 vfd_error *error);

    /* Optional. Returns when all that was written has left the wire. */
    bool (*flush)(struct link *link, vfd_error *error);

    /* Called only on a 4-bit link. */
    bool (*align_nibbles)(struct link *link, vfd_error *error);

    void (*close)(struct link *link);
};

/* The first member of every link. */
struct link {
    const struct link_ops *ops;
    struct bus_traits traits;
};

/* These open `harness`, which starts zeroed. The caller closes it, after the link or a failure. */
struct link *sync_link_open(const struct wiring *wiring, struct harness *harness, vfd_error *error);
struct link *parallel_link_open(const struct wiring *wiring, struct harness *harness,
                                vfd_error *error);
