/* Showing a character module as text. */
#pragma once

#include "sinks/sim/view/preview/console.h"
#include "sinks/sim/view/preview/sheet.h"

/* Fills the sheet with a tile for each cell, and a row for the marks. It may not fit. */
void cells_draw(struct sheet *sheet, const struct glass *glass, const struct console *console);

/* Whether some lit cell is no character of the ROM. */
bool cells_have_glyphs(const struct glass *glass);
