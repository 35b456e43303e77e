/*
 * The spi: and gpio: devices. Both finish an update inside send().
 *
 *   pin_bus     an update's waits, RESET and INT
 *   link        framing: sync_link for C/D and start bytes, parallel_link for strobes and nibbles
 *   shifter     what clocks a synchronous frame out: spidev or bitbang
 *   harness     the module's pins by name, from the wiring that the device string gives
 *   gpio        libgpiod 1.6 or 2
 */
#pragma once

#include "sinks/bus/bus.h"

extern const struct bus_type bus_spi, bus_gpio;
