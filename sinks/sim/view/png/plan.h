/* Where the parts of a glass fall in its picture. Whole pixels make every dot look the same. */
#pragma once

#include "sinks/sim/glass.h"

struct pixels {
    int x, y;
};

struct plan {
    const struct glass_layout *layout;
    struct pixels size, margin;
    struct pixels dot_size, dot_pitch, cell_pitch;
};

struct plan plan_picture(const struct glass_layout *layout);

vfd_rect plan_dot(const struct plan *plan, int x, int y);

/* For CURSOR_FORM_BAR. */
vfd_rect plan_cursor_bar(const struct plan *plan, int column, int row);

/* The box around a triangle, which points down. */
vfd_rect plan_mark(const struct plan *plan, int column);
