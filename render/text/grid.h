/* Text on a fixed grid, as a terminal needs it: the same calls on cells and on dots. */
#pragma once

#include <vfd.h>

struct grid {
    vfd_rect area; /* the dots that the grid takes */
    int columns, rows;
    int cell_width, cell_height;
};

/* The largest grid of the font's characters that fits the part of `box` on the canvas. */
struct grid grid_in(const vfd_canvas *canvas, vfd_rect box, vfd_font *font);

/* The dots of one cell. */
vfd_rect grid_cell(const struct grid *grid, int column, int row);

/* Replaces `span` cells, 1 or 2, with a character in its TEXT_LOOKS. */
void grid_put(vfd_canvas *canvas, const struct grid *grid, int column, int row, int span,
              uint32_t character, vfd_font *font, unsigned looks);
