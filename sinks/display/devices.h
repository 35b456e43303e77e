/* From the names that a user gives to a model and a bus. */
#pragma once

#include "sinks/bus/bus.h"

const char *device_or_default(const char *device);

bool choose_bus(const struct device *device, const struct bus_type **type, vfd_device_kind *kind,
                vfd_error *error);

const struct model *choose_model(const char *name, const struct device *device,
                                 vfd_device_kind kind, vfd_error *error);

/* Each of the device's options must be in one of the lists. */
bool check_options(const struct device *device, const char *const *bus_options,
                   const char *const *other_options, vfd_error *error);
