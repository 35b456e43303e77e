/* The dots of one character cell, as a value that compares with ==. */
#pragma once

#include "util/base.h"

/* Byte y holds row y, and bit 4 of a row is its leftmost dot. */
typedef uint64_t cell_shape;

enum {
    SHAPE_WIDTH = 5,
    SHAPE_MAX_HEIGHT = 8,
    LOST_CHARACTER = 50, /* in wrong dots, and more than a cell has */
};

static inline cell_shape shape_dot(int x, int y)
{
    return (cell_shape)1 << (8 * y + SHAPE_WIDTH - 1 - x);
}

static inline bool shape_is_lit(cell_shape shape, int x, int y)
{
    return (shape & shape_dot(x, y)) != 0;
}

static inline uint8_t shape_row(cell_shape shape, int y)
{
    return (uint8_t)(shape >> (8 * y));
}

static inline int shape_distance(cell_shape a, cell_shape b)
{
    return __builtin_popcountll(a ^ b);
}

/*
 * What a user glyph of `shape` saves, in wrong dots, over what the ROM would show in its place.
 * Text shares out the user glyphs by this, and the sinks then load them by it.
 */
static inline int user_glyph_worth(cell_shape shape, cell_shape from_rom, bool is_placeholder)
{
    return shape_distance(shape, from_rom) + (is_placeholder ? LOST_CHARACTER : 0);
}

/* With the top dot in bit 0. */
static inline uint8_t shape_column(cell_shape shape, int x)
{
    uint8_t column = 0;
    for (int y = 0; y < SHAPE_MAX_HEIGHT; y++)
        column |= (uint8_t)(shape_is_lit(shape, x, y) << y);
    return column;
}

/* Every dot of a cell that is `height` rows high, from 1 to 8. */
static inline cell_shape shape_full(int height)
{
    return UINT64_C(0x1f1f1f1f1f1f1f1f) >> (8 * (SHAPE_MAX_HEIGHT - height));
}

static inline cell_shape shape_underline(int height)
{
    return (cell_shape)0x1f << (8 * (height - 1));
}
