/* Which way up a camera stored its picture. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What to do to the stored picture to show it, in this order. All false leaves it alone. */
struct orientation {
    bool transpose;
    bool flip_x;
    bool flip_y;
};

/* From EXIF data, which starts as a TIFF file does. Anything missing or damaged means upright. */
struct orientation exif_orientation(const uint8_t *exif, size_t size);
