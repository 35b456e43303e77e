/* What anti-aliased lines, circles and text share. */
#pragma once

#include "core/canvas.h"

/* ---- blend.c ---- */

enum {
    DOT_VALUES = 2 * DOT_BLINKS /* every level, steady and blinking */
};

/* What a dot becomes: by the ink, by how many thirds of the dot it covers, and by the old dot. */
extern const uint8_t blends[DOT_VALUES][DOT_FULL + 1][DOT_VALUES];

/* ---- What lines and circles share: turning real coordinates and coverage into dots ---- */

/* A dot whose centre is further than this outside an edge is under a sixth covered: level 0. */
#define BRUSH_FRINGE (1.0 / 3)

/* Far below a dot, and far above rounding errors. It settles edges that run through dot centres. */
#define BRUSH_NUDGE 1e-6

struct brush {
    uint8_t ink;
    bool is_smooth;
    double steps; /* of coverage that the canvas can tell apart */
    const uint8_t *blend;
    int blend_stride; /* from one step's row of `blend` to the next */
};

/* Columns or rows, both ends included. */
struct range {
    int first, last;
};

#define NO_RANGE ((struct range){-1, -2})

static inline struct brush brush_for(const vfd_canvas *canvas, int gray)
{
    uint8_t ink = canvas_dot_for(canvas, gray);
    const uint8_t *blend = (const uint8_t *)&blends[ink];
    if (canvas->info.levels > 2)
        return (struct brush){ink, true, DOT_FULL, blend, DOT_VALUES};
    return (struct brush){ink, false, 1, blend, DOT_FULL * DOT_VALUES};
}

/* Without grays, a stroke this thin is traced dot by dot, since a filled one would be ragged. */
static inline bool brush_traces(struct brush brush, double thickness)
{
    return !brush.is_smooth && thickness < 1.5;
}

/* Paints a dot of which `cover` is covered: 0 or less for none, 1 or more for all. */
static inline void brush_paint(struct brush brush, uint8_t *dot, double cover)
{
    if (cover >= 1)
        *dot = brush.ink;
    else if (cover > 0)
        *dot = brush.blend[(int)(cover * brush.steps + 0.5) * brush.blend_stride + *dot];
}

/* The part of `range`, which is on the canvas, from `low` to `high`. They may be anything. */
static inline struct range range_within(struct range range, double low, double high)
{
    if (!(low <= range.last && high >= range.first))
        return NO_RANGE;
    if (low > range.first)
        range.first = (int)low + ((int)low < low);
    if (high < range.last)
        range.last = (int)high;
    return range;
}

static inline struct range clip_columns(const vfd_canvas *canvas)
{
    return (struct range){canvas->clip.x, canvas->clip.x + canvas->clip.width - 1};
}

static inline struct range clip_rows(const vfd_canvas *canvas)
{
    return (struct range){canvas->clip.y, canvas->clip.y + canvas->clip.height - 1};
}

/* The dot of `range` that is nearest to `at`, or -1 if that would be outside it. */
static inline int nearest_dot(struct range range, double at)
{
    return at + 0.5 >= range.first && at + 0.5 < range.last + 1 ? (int)(at + 0.5) : -1;
}
