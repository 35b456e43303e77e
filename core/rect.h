/* Rectangles. Any values are safe: an edge past INT_MAX does not overflow. */
#pragma once

#include <vfd.h>

static inline bool rect_is_empty(vfd_rect rect)
{
    return rect.width <= 0 || rect.height <= 0;
}

static inline bool rect_contains(vfd_rect rect, int x, int y)
{
    return x >= rect.x && y >= rect.y && (int64_t)x - rect.x < rect.width &&
           (int64_t)y - rect.y < rect.height;
}

/* All zero if they do not meet. */
vfd_rect rect_intersect(vfd_rect a, vfd_rect b);

/* The least that holds both. They lie on a canvas, or are empty. */
vfd_rect rect_union(vfd_rect a, vfd_rect b);
