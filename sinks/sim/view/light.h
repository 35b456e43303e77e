/* The light that leaves the glass, which the picture and the preview agree on. */
#pragma once

#include "sinks/sim/glass.h"

/* In sRGB. */
struct colour {
    uint8_t red, green, blue;
};

/* The dark glass with the phosphor's light, from 0 to 1, added to it. */
struct colour phosphor_colour(double light);

/* Linear light from 0 to 1 as sRGB from 0 to 255. */
uint8_t srgb_encode(double light);

bool cursor_is_at(const struct glass *glass, int column, int row);

/*
 * A dot of the glass with the cursor drawn in. Where a blinking cursor takes turns with its
 * character, both show, as in a long exposure.
 */
uint8_t dot_with_cursor(const struct glass *glass, int x, int y);
