/* Large digits, colons, points and minus signs: as segments on dots, and as blocks on cells. */
#pragma once

#include "core/canvas.h"
#include "render/draw/pen.h"

/* In dots. */
struct figure_style {
    int width, height, stroke;
    bool is_in_cells; /* three by two, in four user glyphs */
};

struct figure_style figure_style_for_dots(int height);

struct figure_style figure_style_for_cells(const vfd_canvas_info *info);

/* With the space before `next`, which is 0 at the end. */
int figure_advance(const struct figure_style *style, char figure, char next);

void figure_draw(vfd_canvas *canvas, const struct figure_style *style, const struct pen *pen, int x,
                 int y, char figure);

/* A character of the built-in font, with each dot a square of `scale`. */
void draw_enlarged(vfd_canvas *canvas, int x, int y, uint32_t character, int scale, uint8_t ink);
