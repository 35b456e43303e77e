/* Where the parts of a glass fall in its picture. Whole pixels make every dot look the same. */
#pragma once

#include "sinks/sim/glass.h"

struct pixels {
    int x, y;
};

struct geometry {
    const struct glass_layout *layout;
    struct pixels size, margin;
    struct pixels dot_size, dot_pitch, cell_pitch;
};

struct geometry geometry_for(const struct glass_layout *layout);

vfd_rect dot_in_picture(const struct geometry *geometry, int x, int y);

/* For CURSOR_FORM_BAR. */
vfd_rect cursor_bar_in_picture(const struct geometry *geometry, int column, int row);

/* The box around a triangle, which points down. */
vfd_rect mark_in_picture(const struct geometry *geometry, int column);
