/* Circles, discs and arcs: each is a ring, or the part of one inside a wedge. */
#include "render/draw/draw.h"

struct wedge {
    double middle_x, middle_y; /* the unit vector that halves it */
    double sin_half, cos_half; /* of half its angle */
};

struct ring {
    vfd_canvas *canvas;
    struct brush brush;
    double x, y;
    struct range columns, rows; /* nothing outside these is drawn */
    bool is_arc;
    struct wedge wedge;
};

static struct ring ring_at(vfd_canvas *canvas, double x, double y, int gray)
{
    return (struct ring){
        canvas,         brush_for(canvas, gray), x, y, clip_columns(canvas), clip_rows(canvas),
        .is_arc = false};
}

/* Like a line, an arc reaches half a dot past its ends. */
static inline double wedge_cover(const struct wedge *wedge, double dx, double dy)
{
    double ahead = dx * wedge->middle_x + dy * wedge->middle_y;
    double aside = fabs(dx * wedge->middle_y - dy * wedge->middle_x);
    if (ahead < 0 && wedge->cos_half > 0.5)
        return 0;
    return 1 + ahead * wedge->sin_half - aside * wedge->cos_half;
}

/* Half the chord that is `offset` from the centre, which must be inside the circle. */
static double half_chord(double radius, double offset)
{
    return sqrt(fabs((radius - offset) * (radius + offset)));
}

/* Paints the dots of `run` that are not in `gap`, which is inside it or is NO_RANGE. */
static inline void paint_row(const struct ring *ring, int y, struct range run, struct range gap,
                             double inner, double outer)
{
    uint8_t *dots = canvas_edit_row(ring->canvas, y);
    double dy = y - ring->y;
    for (int x = run.first; x <= run.last; x++) {
        if (x == gap.first) {
            x = gap.last;
            continue;
        }
        double dx = x - ring->x;
        double distance = sqrt(dx * dx + dy * dy);
        double cover = MIN(outer - distance, distance - inner) + 0.5;
        if (ring->is_arc) {
            double inside = wedge_cover(&ring->wedge, dx, dy);
            if (inside < 1)
                cover = CLAMP(cover, 0, 1) * inside;
        }
        brush_paint(ring->brush, &dots[x], cover);
    }
}

/* Only dots near the edges are visited: the hole is skipped, or without one, set at once. */
static void fill(const struct ring *shared, double inner, double outer)
{
    const struct ring ring = *shared; /* no dot can alias a copy, so it stays in registers */
    inner -= BRUSH_NUDGE;
    outer -= BRUSH_NUDGE;
    bool is_solid = inner <= -0.5 && !ring.is_arc;
    double reach = outer + BRUSH_FRINGE;
    double core = (is_solid ? outer : inner) - BRUSH_FRINGE;
    struct range rows = range_within(ring.rows, ring.y - reach, ring.y + reach);
    for (int y = rows.first; y <= rows.last; y++) {
        double dy = fabs(y - ring.y);
        double half = half_chord(reach, dy);
        struct range run = range_within(ring.columns, ring.x - half, ring.x + half);
        struct range gap = NO_RANGE;
        if (dy < core) {
            half = half_chord(core, dy);
            gap = range_within(run, ring.x - half, ring.x + half);
        }
        if (gap.first > gap.last)
            gap = NO_RANGE;
        else if (is_solid)
            memset(canvas_edit_row(ring.canvas, y) + gap.first, ring.brush.ink,
                   gap.last - gap.first + 1);
        paint_row(&ring, y, run, gap, inner, outer);
    }
}

static inline void plot(const struct ring *ring, int x, int y)
{
    if (x >= 0 && y >= 0 &&
        (!ring->is_arc || wedge_cover(&ring->wedge, x - ring->x, y - ring->y) >= 0.5))
        canvas_edit_row(ring->canvas, y)[x] = ring->brush.ink;
}

/* The flat and the steep part of a quarter can end a dot short of meeting. */
static void close_diagonal(const struct ring *ring, double radius, int sign_x, int sign_y)
{
    /* Mirrored so that the quarter is the one where both coordinates grow. */
    double x = sign_x * ring->x;
    double y = sign_y * ring->y;
    double last_column = floor(x + radius * M_SQRT1_2);
    double last_row = floor(y + radius * M_SQRT1_2);
    if (y + half_chord(radius, last_column - x) >= last_row + 1.5 ||
        x + half_chord(radius, last_row - y) >= last_column + 1.5)
        plot(ring, nearest_dot(ring->columns, sign_x * (last_column + 1)),
             nearest_dot(ring->rows, sign_y * (last_row + 1)));
}

/* One dot for each column where the circle is flat, and for each row where it is steep. */
static void trace(const struct ring *ring, double radius)
{
    radius -= BRUSH_NUDGE;
    double diagonal = radius * M_SQRT1_2;
    struct range columns = range_within(ring->columns, ring->x - diagonal, ring->x + diagonal);
    for (int x = columns.first; x <= columns.last; x++) {
        double half = half_chord(radius, x - ring->x);
        plot(ring, x, nearest_dot(ring->rows, ring->y - half));
        plot(ring, x, nearest_dot(ring->rows, ring->y + half));
    }
    struct range rows = range_within(ring->rows, ring->y - diagonal, ring->y + diagonal);
    for (int y = rows.first; y <= rows.last; y++) {
        double half = half_chord(radius, y - ring->y);
        plot(ring, nearest_dot(ring->columns, ring->x - half), y);
        plot(ring, nearest_dot(ring->columns, ring->x + half), y);
    }
    for (int quarter = 0; quarter < 4; quarter++)
        close_diagonal(ring, radius, quarter & 1 ? 1 : -1, quarter & 2 ? 1 : -1);
}

static bool is_circle(double x, double y, double radius)
{
    return isfinite(x) && isfinite(y) && isfinite(radius) && radius >= 0;
}

static void stroke(const struct ring *ring, double radius, double thickness)
{
    if (!is_circle(ring->x, ring->y, radius) || !isfinite(thickness) || thickness <= 0)
        return;
    double half = MAX(thickness, 1) / 2;
    if (brush_traces(ring->brush, thickness) && radius >= 1)
        trace(ring, radius);
    else
        fill(ring, radius - half, radius + half);
}

void vfd_canvas_draw_circle(vfd_canvas *canvas, double x, double y, double radius, double thickness,
                            int gray)
{
    struct ring ring = ring_at(canvas, x, y, gray);
    stroke(&ring, radius, thickness);
}

/* It takes in the dots of a one-dot circle of the same radius. */
void vfd_canvas_fill_circle(vfd_canvas *canvas, double x, double y, double radius, int gray)
{
    struct ring ring = ring_at(canvas, x, y, gray);
    if (is_circle(x, y, radius))
        fill(&ring, -1, radius + 0.5);
}

/*
 * How far a unit arc reaches along an axis. `middle` and `aside` are the parts of the wedge's
 * middle along that axis and across it.
 */
static double furthest(const struct wedge *wedge, double middle, double aside)
{
    return middle >= wedge->cos_half ? 1 : middle * wedge->cos_half + fabs(aside) * wedge->sin_half;
}

static struct range narrow_to_arc(struct range range, const struct wedge *wedge, double centre,
                                  double middle, double aside, double radius, double thickness)
{
    double reach = thickness / 2 + 2;
    return range_within(range, centre - radius * furthest(wedge, -middle, aside) - reach,
                        centre + radius * furthest(wedge, middle, aside) + reach);
}

void vfd_canvas_draw_arc(vfd_canvas *canvas, double x, double y, double radius, double from,
                         double to, double thickness, int gray)
{
    if (!isfinite(from) || !isfinite(to) || from == to)
        return;
    double sweep = to - from;
    if (fabs(sweep) >= 360) {
        vfd_canvas_draw_circle(canvas, x, y, radius, thickness, gray);
        return;
    }
    double half = (sweep < 0 ? sweep + 360 : sweep) / 2 * (M_PI / 180);
    double middle = fmod(from, 360) * (M_PI / 180) + half;
    struct wedge wedge = {sin(middle), -cos(middle), sin(half), cos(half)};

    struct ring ring = ring_at(canvas, x, y, gray);
    ring.is_arc = true;
    ring.wedge = wedge;
    ring.columns =
        narrow_to_arc(ring.columns, &wedge, x, wedge.middle_x, wedge.middle_y, radius, thickness);
    ring.rows =
        narrow_to_arc(ring.rows, &wedge, y, wedge.middle_y, wedge.middle_x, radius, thickness);
    stroke(&ring, radius, thickness);
}
