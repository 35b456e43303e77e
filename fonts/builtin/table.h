/* The table that compile_font.py builds from the sheets. */
#pragma once

#include <stddef.h>

#include "core/shape.h"

extern const size_t builtin_count;

/* In ascending order, beginning with all of printable ASCII. */
extern const uint32_t builtin_characters[];

extern const cell_shape builtin_shapes[];

/* The same characters in eight rows. */
extern const cell_shape builtin_tall_shapes[];
