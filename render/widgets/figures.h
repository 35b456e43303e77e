/* Large digits, with their signs and separators: as segments on dots, and as blocks on cells. */
#pragma once

#include "render/text/text.h"

/* In dots. */
struct figure_style {
    int width, height, stroke;
    bool is_in_cells; /* three by two, in four user glyphs */
};

struct figure_style figure_style_for_dots(int height);

struct figure_style figure_style_for_cells(const vfd_canvas_info *info);

/* Whether an ASCII character has a large form. */
bool is_figure(uint32_t character);

int figures_width(const struct figure_style *style, const char *figures);

/* How far a comma's tail hangs below the digits, or 0. */
int figures_descent(const struct figure_style *style, const char *figures);

void figures_draw(vfd_canvas *canvas, const struct figure_style *style, const struct pen *pen,
                  int x, int y, const char *figures);

/* A character of the built-in font, with each dot a square of `scale`. */
void draw_enlarged(vfd_canvas *canvas, int x, int y, uint32_t character, int scale, uint8_t ink);
