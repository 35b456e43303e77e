/* Dots as the GP9002 keeps them: column by column, with the top dot in the highest bits. */
#pragma once

#include "core/canvas.h"

enum {
    PACKED_HEIGHT = 64,
    PACKED_WIDTH = 128, /* the canvas's stride */
    PACKED_MAX_SIZE = PACKED_WIDTH * PACKED_HEIGHT / 4,
};

/* 8 bytes for two levels, and 16 for four. */
static inline int packed_column_size(int levels)
{
    return PACKED_HEIGHT * (levels / 2) / 8;
}

/* Brings at least these columns of `packed` up to date. The canvas has the packed size. */
void pack_columns(const vfd_canvas *canvas, int first, int count, uint8_t *packed);
