/* Canvases of each kind, and comparing them with pictures drawn in a test's source. */
#pragma once

#include "core/canvas.h"

/* Free these with canvas_free. */
vfd_canvas *graphic_canvas(int width, int height, int levels);
vfd_canvas *character_canvas(int columns, int rows, int cell_height, int user_glyphs);

/* The rows of a picture. */
#define ROWS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Compares the dots from x, y with rows of '.', '-', '+' and '#', from dark to full. */
void expect_dots(const vfd_canvas *canvas, int x, int y, const char *const *rows);

/*
 * Compares the cells with rows of UTF-8, whose trailing spaces are optional. A cell without a
 * character reads as a space if it is dark, as U+2588 if it is full, and otherwise as U+2592.
 */
void expect_cells(const vfd_canvas *canvas, const char *const *rows);

/* All of it. Both have the same size. */
void canvas_copy(vfd_canvas *to, vfd_canvas *from);
