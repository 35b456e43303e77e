/*
 * The characters on a terminal's two pages. This takes the place of libvterm's screen layer, which
 * has no dim, trusts every position that it is given, and scrolls by copying every cell.
 */
#pragma once

#include <vfd.h>

#include "render/terminal/rendition.h"

struct screen_cell {
    uint32_t character; /* 0 if erased, and in the right half of a wide character */
    struct rendition rendition;
    bool is_left_half : 1, is_right_half : 1;
};

struct screen {
    int columns, rows;
    struct screen_cell **lines; /* the page that shows */
    struct screen_cell **pages; /* the lines of the main page, then of the alternate one */
    struct screen_cell *cells;
    struct screen_cell *last_put; /* NULL at first */
    struct rendition rendition;   /* of the characters to come. Erasing leaves its background. */
};

/* Positions and areas are in cells. Whatever lies off the screen is left out. */

bool screen_init(struct screen *screen, int columns, int rows, vfd_error *error);

void screen_release(struct screen *screen);

void screen_show_page(struct screen *screen, bool is_alternate);

bool screen_is_alternate(const struct screen *screen);

/* `span` is 1 or 2. */
void screen_put(struct screen *screen, int column, int row, int span, uint32_t character);

/* Composes a mark with the character that was put last. */
void screen_add_mark(struct screen *screen, uint32_t mark);

void screen_erase(struct screen *screen, vfd_rect area);

/* Moves what is in `area` up and to the left, or back if negative, and erases behind it. */
void screen_scroll(struct screen *screen, vfd_rect area, int up, int left);

/* How many cells the character in a cell takes: 0 for what is left of a broken wide one. */
int screen_span(const struct screen *screen, int column, int row);
