#pragma once

#include "sinks/sim/glass.h"

/* A PNG file of the glass, for the caller to free. The same glass gives the same bytes. */
uint8_t *photograph_glass(const struct glass *glass, size_t *size, vfd_error *error);
