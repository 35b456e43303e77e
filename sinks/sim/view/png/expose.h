/* The light that a camera would gather from the glass. */
#pragma once

#include "sinks/sim/view/png/geometry.h"

/* Linear light for each pixel of the geometry, row by row, where 1 is white. The caller frees it.
 */
float *expose_glass(const struct glass *glass, const struct geometry *geometry, vfd_error *error);
