/* The part of a bus that feeds an emulator. */
#pragma once

#include "sinks/bus/bus.h"
#include "sinks/sim/emulator.h"

struct emulated_bus {
    struct bus bus;
    struct emulator *emulator;
    struct glass glass; /* after the last update that kept to the datasheet */
    char name[MAX_DEVICE_LENGTH + 1];
    char model[32];
};

/* Allocates a bus of `size` zeroed bytes, whose first member is an emulated_bus. */
void *emulated_bus_new(size_t size, const struct bus_ops *ops, const struct device *device,
                       const struct model *model, vfd_error *error);

void emulated_bus_free(struct emulated_bus *self);

/* Runs the update, and looks at the glass. */
bool emulated_bus_run(struct emulated_bus *self, const struct transfers *update, vfd_error *error);

/* For bus_ops. */
bool emulated_bus_read(struct bus *bus, enum transfer_kind kind, uint8_t *bytes, size_t size,
                       vfd_error *error);
