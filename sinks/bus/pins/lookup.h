/* Finding GPIO chips and lines as people name them. */
#pragma once

#include <vfd.h>

#include "sinks/bus/pins/gpio.h"

/*
 * Opens `chip`, which is a path, a name or a label. If it is NULL, opens the first chip that has a
 * line of that name, or for a number the chip behind the board's header.
 */
struct gpio *lookup_chip(const char *chip, const char *line, vfd_error *error);

/* `line` is a number or a name. */
bool lookup_line(struct gpio *gpio, const char *line, unsigned *offset, vfd_error *error);
