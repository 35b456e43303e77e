/* A level as a bar or a dial, at the finest resolution that the canvas has. */
#pragma once

#include "render/widgets/widget.h"

/* Shares of the range, from 0 to 1. NaN is not drawn. */
struct level {
    double value, peak;
};

/* A bar grows rightward or upward. `has_track` shows its empty part, where there are dots. */
void bar_draw(vfd_canvas *canvas, vfd_rect box, enum axis axis, struct level level, bool has_track,
              unsigned looks);

/* Returns the room that is left for text, under the hub. */
vfd_rect dial_draw(vfd_canvas *canvas, vfd_rect box, struct level level);
