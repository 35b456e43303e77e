/*
 * The buses that end in an emulator and show its glass. An update that breaks the datasheet fails
 * with VFD_ERROR_PROTOCOL, and is not shown.
 */
#pragma once

#include "sinks/bus/bus.h"

/*
 * Live on standard output. A frame is written whole before send returns, and SIGPIPE is the
 * application's business. Whatever else is printed to the same terminal displaces the picture.
 */
extern const struct bus_type bus_preview;

/*
 * A picture in the file at device->path; "-" is standard output. Sync before closing, since close
 * cannot report that its write failed.
 */
extern const struct bus_type bus_png;
