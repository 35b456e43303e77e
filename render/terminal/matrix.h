/*
 * The characters on a terminal's two pages. This takes the place of libvterm's screen layer, which
 * has no dim, trusts every position that it is given, and scrolls by copying every cell.
 */
#pragma once

#include <vfd.h>

#include "render/terminal/rendition.h"

struct matrix_cell {
    uint32_t character; /* 0 if erased, and in the right half of a wide character */
    struct rendition rendition;
    bool is_left_half : 1, is_right_half : 1;
};

struct matrix {
    int columns, rows;
    struct matrix_cell **lines; /* the page that shows */
    struct matrix_cell **pages; /* the lines of the main page, then of the alternate one */
    struct matrix_cell *cells;
    struct matrix_cell *last_put; /* NULL at first */
    struct rendition rendition;   /* of the characters to come. Erasing leaves its background. */
};

/* Positions and areas are in cells. Whatever lies off the screen is left out. */

bool matrix_init(struct matrix *matrix, int columns, int rows, vfd_error *error);

void matrix_release(struct matrix *matrix);

void matrix_show_page(struct matrix *matrix, bool is_alternate);

bool matrix_is_alternate(const struct matrix *matrix);

/* `span` is 1 or 2. */
void matrix_put(struct matrix *matrix, int column, int row, int span, uint32_t character);

/* Composes a mark with the character that was put last. */
void matrix_add_mark(struct matrix *matrix, uint32_t mark);

void matrix_erase(struct matrix *matrix, vfd_rect area);

/* Moves what is in `area` up and to the left, or back if negative, and erases behind it. */
void matrix_scroll(struct matrix *matrix, vfd_rect area, int up, int left);

/* How many cells the character in a cell takes: 0 for what is left of a broken wide one. */
int matrix_span(const struct matrix *matrix, int column, int row);
