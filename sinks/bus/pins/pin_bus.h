#pragma once

#include "sinks/bus/bus.h"
#include "sinks/bus/pins/wiring.h"

struct bus *pin_bus_open(const struct wiring *wiring, vfd_error *error);
