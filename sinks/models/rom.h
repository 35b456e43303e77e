/* What each code of a character module shows. The tables are built from each family's .tsv files.
 */
#pragma once

#include "core/shape.h"

struct rom_entry {
    bool is_known;      /* false for controls, user glyphs and pictures that nobody could read */
    uint32_t character; /* 0 for a bar */
    cell_shape bar;
};

struct rom {
    struct rom_entry codes[256];
};

/* The dots of a code, with the built-in font standing in for Futaba's. False if it is not known. */
bool rom_shape(const struct rom *rom, uint8_t code, cell_shape *shape);
