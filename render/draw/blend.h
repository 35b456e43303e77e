/* Laying ink over part of a dot. Levels are linear light, so they mix by plain proportion. */
#pragma once

#include "core/canvas.h"

enum {
    DOT_VALUES = 2 * DOT_BLINKS /* every level, steady and blinking */
};

/* What a dot becomes: by the ink, by how many thirds of the dot it covers, and by the old dot. */
extern const uint8_t blends[DOT_VALUES][DOT_FULL + 1][DOT_VALUES];
