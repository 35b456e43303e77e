/* Putting a character module's cells on the glass. Cells are numbered row by row. */
#pragma once

#include "sinks/sim/module.h"

enum {
    CODE_SPACE = 0x20, /* in every ROM */
};

void show_user_glyph(struct glass *glass, int cell, uint8_t code, cell_shape shape, uint8_t light);

/* A code that the ROM table lacks shows as the placeholder. */
void show_rom_glyph(struct glass *glass, int cell, const struct rom *rom, uint8_t code,
                    uint8_t light);

void show_cursor(struct glass *glass, int cell, vfd_cursor cursor);

/* A code that the ROM table lacks is a violation. */
void check_rom_code(struct emulator *emulator, const struct rom *rom, uint8_t code);

/* The built-in font's dots for a character, or its placeholder. */
cell_shape shape_or_placeholder(uint32_t character);
