/* The built-in 5x7 font. */
#pragma once

#include "core/shape.h"

enum {
    BUILTIN_HEIGHT = 7
};

/* False if the font lacks the character. It has U+FFFD, the placeholder. */
bool builtin_shape(uint32_t character, cell_shape *shape);

/* As builtin_shape, with descenders that reach into an eighth row. */
bool builtin_tall_shape(uint32_t character, cell_shape *shape);

static inline bool builtin_has(uint32_t character)
{
    cell_shape unused;
    return builtin_shape(character, &unused);
}

/* ---- The table that compile_font.py builds from the sheets ---- */

extern const size_t builtin_count;

/* In ascending order, beginning with all of printable ASCII. */
extern const uint32_t builtin_characters[];

extern const cell_shape builtin_shapes[];

/* The same characters in eight rows. */
extern const cell_shape builtin_tall_shapes[];

/* Byte y holds row y, and bit 5 of a row is its leftmost dot. */
typedef uint64_t tile;

enum {
    TILE_WIDTH = 6,
    TILE_HEIGHT = 8,
    TILE_ROW_MASK = 0x3f,
};

#define TILE_FULL UINT64_C(0x3f3f3f3f3f3f3f3f)

static inline bool tile_is_lit(tile dots, int x, int y)
{
    return dots >> (8 * y + TILE_WIDTH - 1 - x) & 1;
}

/* The cuts of the font. Combine these with |. */
enum {
    TILE_BOLD = 1 << 0,
    TILE_NARROW = 1 << 1, /* proportional, with digits of one width */
    TILE_SHORT = 1 << 2,  /* nothing in the eighth row */
};

/* A character that the font lacks gets the placeholder. */
tile tile_for(uint32_t character, unsigned cut);

/* The width of a character in the narrow cut, with its column of spacing. */
int tile_narrow_width(uint32_t character, unsigned cut);

/* Whether the character is box drawing or a block, which must meet its neighbours. */
bool tile_joins(uint32_t character);

/* Stretches a joining character to `length` dots: gives the tile's column or row for dot `at`. */
int tile_stretch(uint32_t character, int at, int length, int tile_length);
