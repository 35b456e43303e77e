/* Straight lines. Each is a rectangle that reaches half a dot past both of its ends. */
#include "render/draw/draw.h"

struct point {
    double x, y;
};

struct segment {
    struct point from, to; /* `from` is nearer the canvas, where precision matters */
    struct point along;    /* of unit length */
    double length;
};

static struct segment segment_between(struct point a, struct point b)
{
    if (fabs(b.x) + fabs(b.y) < fabs(a.x) + fabs(a.y)) {
        struct point nearer = b;
        b = a;
        a = nearer;
    }
    /* In quarters, so that the largest doubles do not overflow. */
    double dx = b.x / 4 - a.x / 4;
    double dy = b.y / 4 - a.y / 4;
    double quarter = hypot(dx, dy);
    struct point along =
        quarter > 0 ? (struct point){dx / quarter, dy / quarter} : (struct point){1, 0};
    return (struct segment){a, b, along, 4 * quarter};
}

static struct range range_around(struct range range, double a, double b, double reach)
{
    return range_within(range, MIN(a, b) - reach, MAX(a, b) + reach);
}

static bool are_on_one_dot(double a, double b)
{
    return fabs(a - b) < BRUSH_NUDGE && fabs(a - round(a)) < BRUSH_NUDGE;
}

/* A line along a row or a column takes whole dots. An even thickness has its odd dot below, or to
 * the right. */
static void draw_square(vfd_canvas *canvas, const struct segment *line, bool is_level,
                        double thickness, uint8_t ink)
{
    double half = round(thickness) / 2;
    double reach_x = is_level ? 0.5 : half;
    double reach_y = is_level ? half : 0.5;
    double shift = 4 * BRUSH_NUDGE;
    struct range columns =
        range_around(clip_columns(canvas), line->from.x + shift, line->to.x + shift, reach_x);
    struct range rows =
        range_around(clip_rows(canvas), line->from.y + shift, line->to.y + shift, reach_y);
    for (int y = rows.first; y <= rows.last; y++) {
        uint8_t *dots = canvas_edit_row(canvas, y);
        for (int x = columns.first; x <= columns.last; x++)
            dots[x] = ink;
    }
}

/* One dot for each step along the longer axis. */
static void trace(vfd_canvas *canvas, const struct segment *line, uint8_t ink)
{
    struct point from = line->from;
    struct point to = line->to;
    struct point along = line->along;
    struct range steps = clip_columns(canvas);
    struct range sides = clip_rows(canvas);
    bool is_steep = fabs(along.y) > fabs(along.x);
    if (is_steep) {
        from = (struct point){from.y, from.x};
        to = (struct point){to.y, to.x};
        along = (struct point){along.y, along.x};
        steps = clip_rows(canvas);
        sides = clip_columns(canvas);
    }
    double slope = along.y / along.x;
    steps = range_around(steps, from.x + BRUSH_NUDGE, to.x + BRUSH_NUDGE, 0.5);
    for (int step = steps.first; step <= steps.last; step++) {
        int side = nearest_dot(sides, from.y + BRUSH_NUDGE + (step - from.x) * slope);
        if (side >= 0)
            canvas_edit_row(canvas, is_steep ? step : side)[is_steep ? side : step] = ink;
    }
}

static void fill(vfd_canvas *canvas, const struct segment *line, double thickness,
                 struct brush brush)
{
    struct point from = line->from;
    struct point along = line->along;
    double length = line->length;
    double side_reach = thickness / 2 + BRUSH_FRINGE;
    double end_reach = 0.5 + BRUSH_FRINGE;
    struct range columns = range_around(clip_columns(canvas), from.x, line->to.x,
                                        side_reach * fabs(along.y) + end_reach * fabs(along.x));
    struct range rows = range_around(clip_rows(canvas), from.y, line->to.y,
                                     side_reach * fabs(along.x) + end_reach * fabs(along.y));

    /* How each row cuts the line. A level one is cut by all of its columns. */
    double rise = fabs(along.y) < BRUSH_NUDGE ? 0 : along.y;
    double run = rise ? along.x / rise : 0;
    double half_cut = rise ? side_reach / fabs(rise) : INFINITY;
    double edge = thickness / 2 + 0.5;
    for (int y = rows.first; y <= rows.last; y++) {
        double dy = y - from.y;
        double middle = from.x + dy * run;
        struct range cut = range_within(columns, middle - half_cut, middle + half_cut);
        double aside_at_start = dy * along.x + BRUSH_NUDGE;
        double ahead_at_start = dy * along.y;
        uint8_t *dots = canvas_edit_row(canvas, y);
        for (int x = cut.first; x <= cut.last; x++) {
            double dx = x - from.x;
            double cover = edge - fabs(aside_at_start - dx * along.y);
            double ahead = ahead_at_start + dx * along.x;
            double inside = MIN(ahead, length - ahead);
            if (inside < 0)
                cover = CLAMP(cover, 0, 1) * (1 + inside);
            brush_paint(brush, &dots[x], cover);
        }
    }
}

void vfd_canvas_draw_line(vfd_canvas *canvas, double x0, double y0, double x1, double y1,
                          double thickness, int gray)
{
    if (!isfinite(x0) || !isfinite(y0) || !isfinite(x1) || !isfinite(y1) || !isfinite(thickness) ||
        thickness <= 0)
        return;
    thickness = MAX(thickness, 1);
    struct brush brush = brush_for(canvas, gray);
    struct segment line = segment_between((struct point){x0, y0}, (struct point){x1, y1});
    bool is_level = are_on_one_dot(y0, y1);
    if (is_level || are_on_one_dot(x0, x1))
        draw_square(canvas, &line, is_level, thickness, brush.ink);
    else if (brush_traces(brush, thickness))
        trace(canvas, &line, brush.ink);
    else
        fill(canvas, &line, thickness, brush);
}
