#pragma once

#include "sinks/sim/view/preview/console.h"
#include "sinks/sim/view/preview/sheet.h"

/*
 * Adds a border and a caption to the picture where there is room, and crops it to the console.
 * The border points at what a terminal may not show: blinking, and without escapes the cursor.
 */
void frame_sheet(struct sheet *sheet, const struct glass *glass, const char *model,
                 const struct console *console);
