/* Spelling a sheet out as text and escape sequences. */
#pragma once

#include <stddef.h>

#include "sinks/sim/view/preview/console.h"
#include "sinks/sim/view/preview/sheet.h"

enum {
    /* Every attribute, two true colours, a character and a move. It covers a row's end too. */
    MAX_TILE_BYTES = 64,
    MAX_PRINTOUT_BYTES = SHEET_MAX_ROWS * SHEET_MAX_COLUMNS * MAX_TILE_BYTES,
};

struct printout {
    size_t size;
    size_t picture_start; /* the bytes before it only return to the top */
    int line_feeds;
    char bytes[MAX_PRINTOUT_BYTES];
};

/*
 * Replaces a picture that ended `rows_up` below its start, if the console can. The cursor ends
 * under the new one, and no mode or colour stays set.
 */
void print_sheet(struct printout *out, const struct sheet *sheet, const struct console *console,
                 int rows_up);

bool printouts_look_alike(const struct printout *a, const struct printout *b);
