/* Showing dots with half blocks, braille or ASCII. */
#pragma once

#include "sinks/sim/view/preview/console.h"
#include "sinks/sim/view/preview/sheet.h"

/* Fills the sheet with the finest picture that fits the console. */
void mosaic_draw(struct sheet *sheet, const struct glass *glass, const struct console *console);

/* Whether there is a column for each dot. */
bool mosaic_fits_whole(const struct glass_layout *layout, const struct console *console);

/* Bit 2y + x of `dots` is the dot at x, y. */
uint32_t braille_character(unsigned dots);

/* An ASCII character with about this much ink. Only the dark gets a space. */
uint32_t ascii_shade(uint8_t light);
