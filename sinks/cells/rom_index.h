/* Finding a ROM's code for a character or a shape. A look-up that fails returns NO_CODE. */
#pragma once

#include "sinks/models/rom.h"

enum {
    NO_CODE = -1
};

struct rom_key {
    uint64_t key;
    uint8_t code;
};

struct rom_index {
    const struct rom *rom;
    int cell_height;
    int character_count, shape_count;
    struct rom_key characters[256], shapes[256]; /* sorted */
};

void rom_index_build(struct rom_index *index, const struct rom *rom, int cell_height);

int rom_index_find_shape(const struct rom_index *index, cell_shape shape);

/* Also finds a character that looks the same, such as Latin A for Cyrillic. */
int rom_index_find_character(const struct rom_index *index, uint32_t character);

/* The character, or its best stand-in. */
int rom_index_find_readable(const struct rom_index *index, uint32_t character);

/* The code that differs in the fewest dots. There always is one. */
uint8_t rom_index_find_nearest(const struct rom_index *index, cell_shape shape);

/* The built-in font's shape in a cell of this ROM's height. False if the font lacks it. */
bool rom_index_font_shape(const struct rom_index *index, uint32_t character, cell_shape *shape);

static inline int shape_distance(cell_shape a, cell_shape b)
{
    return __builtin_popcountll(a ^ b);
}
