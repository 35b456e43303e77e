/* A frame of the preview as the terminal's character cells, which are called tiles here. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "sinks/sim/glass.h"

enum {
    SHEET_MAX_COLUMNS = GLASS_MAX_WIDTH + 2,   /* with a border */
    SHEET_MAX_ROWS = GLASS_MAX_HEIGHT / 2 + 3, /* and a caption */
};

enum {
    TILE_GLASS = 1 << 0, /* it has the colours of the phosphor, and not the terminal's */
    TILE_FAINT = 1 << 1,
    TILE_UNDERLINE = 1 << 2,
    TILE_BLINK = 1 << 3,
    TILE_REVERSE = 1 << 4,
    TILE_CURSOR = 1 << 5,
};

struct tile {
    uint32_t character; /* 0 for the right half of a wide one */
    uint8_t ink, paper; /* linear light before the brightness */
    uint8_t looks;
};

struct sheet {
    int columns, rows;
    int brightness;
    bool is_reduced; /* dots were merged to make it fit */
    struct tile tiles[SHEET_MAX_ROWS][SHEET_MAX_COLUMNS];
};

static inline struct tile glass_tile(uint32_t character, uint8_t ink)
{
    return (struct tile){.character = character, .ink = ink, .looks = TILE_GLASS};
}
