/* A level as a bar or a dial, at the finest resolution that the canvas has. */
#pragma once

#include "render/widgets/widget.h"

/* Shares of the range, from 0 to 1. NaN is not drawn. */
struct level {
    double value, peak;
    int excess; /* 1 or -1 marks a value that is past the end, or before the start */
};

/* A bar grows rightward or upward. `has_track` shows its empty part, where there are dots. */
void bar_draw(vfd_canvas *canvas, vfd_rect box, enum axis axis, struct level level, bool has_track,
              unsigned looks);

/* How many a bar is sure to need on a character module. */
int bar_user_glyphs(const vfd_canvas *canvas);

/*
 * Leaves room under the hub for text, whose first line is this wide, clear of the arc and the
 * needle. Returns the top of that text.
 */
int dial_draw(vfd_canvas *canvas, vfd_rect box, struct level level, int text_width,
              int text_height);
