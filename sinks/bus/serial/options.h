/* What a device string asks of a serial port, checked against what the module can do. */
#pragma once

#include <termios.h>

#include "sinks/bus/bus.h"

struct serial_options {
    uint32_t baud;
    speed_t speed; /* the same, for termios */
    bool obeys_cts;
    uint32_t delay_us; /* between bytes */
};

bool serial_options_read(struct serial_options *options, const struct device *device,
                         const struct model *model, vfd_error *error);
