/*
 * An asynchronous serial port: PATH[,baud=RATE][,flow=cts|none][,delay=MICROSECONDS].
 *
 * The bus stays busy until an update has left the wire, so no stale frame ever queues. Close it
 * once it is idle: before that, the part of the update that it has not written is dropped.
 */
#pragma once

#include "sinks/bus/bus.h"

extern const struct bus_type bus_serial;
