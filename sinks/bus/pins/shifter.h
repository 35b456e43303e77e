/* Transport: chip-select frames in SPI mode 3, top bit first, with the pauses that a port needs. */
#pragma once

#include "sinks/bus/pins/harness.h"

/* Bytes are written, then bytes are read. Either part may be empty, but not both. */
struct bus_frame {
    const uint8_t *out;
    size_t out_size;
    uint8_t *in;
    size_t in_size;
};

struct shifter;

struct shifter_ops {
    /* May queue the frame. It is done with `out` on return, and with `in` after a flush. */
    bool (*shift)(struct shifter *shifter, const struct bus_frame *frame, vfd_error *error);

    /* Optional. Sends what is queued. */
    bool (*flush)(struct shifter *shifter, vfd_error *error);

    void (*close)(struct shifter *shifter);
};

/* The first member of every shifter. */
struct shifter {
    const struct shifter_ops *ops;
    uint32_t byte_ns, frame_ns, flush_ns; /* what each costs, without the others */
};

/* These open `harness`, as the links do. */
struct shifter *spidev_open(const struct wiring *wiring, struct harness *harness, vfd_error *error);
struct shifter *bitbang_open(const struct wiring *wiring, struct harness *harness,
                             vfd_error *error);
