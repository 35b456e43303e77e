#include "fonts/builtin/builtin.h"
#include "render/widgets/parts/parts.h"

#define DIAL_START (-120.0)
#define DIAL_SWEEP 240.0

enum {
    SMALLEST_RADIUS = 6
};

/* The part of the bar between two distances from its start. */
static vfd_rect slice(vfd_rect box, enum axis axis, int from, int to)
{
    return axis == ACROSS ? (vfd_rect){box.x + from, box.y, to - from, box.height}
                          : (vfd_rect){box.x, box.y + box.height - to, box.width, to - from};
}

static int length_of(vfd_rect box, enum axis axis)
{
    return axis == ACROSS ? box.width : box.height;
}

static void put_cells(vfd_canvas *canvas, vfd_rect area, uint32_t character, unsigned looks)
{
    vfd_rect cells = canvas_cells_inside(canvas, area);
    for (int row = cells.y; row < cells.y + cells.height; row++) {
        for (int column = cells.x; column < cells.x + cells.width; column++)
            canvas_put_character(canvas, column, row, character, looks, 0);
    }
}

/* The steps that a share takes of `count`. It takes them all only when it is whole. */
static int steps_of(double share, int count)
{
    return isnan(share) ? 0 : MIN((int)lround(share * count), MAX(count - (share < 1), 0));
}

/* In steps from the start of the bar. */
struct span {
    int from, to;
};

/* The step that marks the origin, which is a multiple of `grid`, or -1 if the bar has none. */
static int origin_step(struct level level, int count, int grid)
{
    if (!(level.origin > 0))
        return -1;
    int step = (int)lround(level.origin * (count - 1) / grid) * grid;
    return level.origin < 1 ? MIN(step, (count - 1) / grid * grid) : count - 1;
}

/* From the origin's mark to a share, on whichever side that lies. */
static struct span span_to(double share, struct level level, int origin, int count)
{
    if (origin < 0)
        return (struct span){0, steps_of(share, count)};
    if (share < level.origin)
        return (struct span){origin - steps_of(1 - share / level.origin, origin), origin};
    double part = (share - level.origin) / (1 - level.origin);
    return (struct span){origin + 1, origin + 1 + steps_of(part, count - origin - 1)};
}

/* The outermost step of that span, or -1 if it is empty. */
static int tip_of(struct span span, int origin)
{
    return span.from == span.to ? -1 : span.to <= origin ? span.from : span.to - 1;
}

/*
 * Upright bars are only two cells high, so they show halves too, with what every ROM has. A block's
 * usual stand-in will not do, since ### is the mark of an amount that does not fit.
 */
static void draw_whole_cells(vfd_canvas *canvas, vfd_rect box, enum axis axis, struct level level,
                             unsigned looks)
{
    bool has_block = canvas_rom_has(canvas, U'█');
    uint32_t line = axis == ACROSS ? '|' : '-';
    int cell = cell_size(canvas, axis);
    int cells = length_of(box, axis) / cell;
    int origin = cells > 0 ? origin_step(level, cells, 1) : -1;
    int parts = axis == ACROSS || origin >= 0 ? 1 : 2;
    int peak = tip_of(span_to(level.peak, level, origin, cells), origin);
    if (peak >= 0)
        put_cells(canvas, slice(box, axis, peak * cell, (peak + 1) * cell), line, looks);
    if (origin >= 0)
        put_cells(canvas, slice(box, axis, origin * cell, (origin + 1) * cell), line, looks);
    struct span span = span_to(level.value, level, origin, cells * parts);
    int whole = span.to / parts;
    put_cells(canvas, slice(box, axis, span.from * cell, whole * cell), has_block ? U'█' : '=',
              looks);
    if (span.to % parts)
        put_cells(canvas, slice(box, axis, whole * cell, (whole + 1) * cell), has_block ? '=' : '_',
                  looks);
}

static vfd_rect draw_track(vfd_canvas *canvas, vfd_rect box)
{
    if (faint_gray(canvas) != VFD_DARK) {
        vfd_canvas_fill_rect(canvas, box, faint_gray(canvas));
        return box;
    }
    if (MIN(box.width, box.height) < 5)
        return box;
    vfd_canvas_draw_rect(canvas, box, VFD_LIT);
    return (vfd_rect){box.x + 2, box.y + 2, box.width - 4, box.height - 4};
}

static void draw_level(vfd_canvas *canvas, vfd_rect box, enum axis axis, struct level level,
                       bool has_track, unsigned looks)
{
    if (canvas->info.has_cells && canvas->info.user_glyphs == 0) {
        draw_whole_cells(canvas, box, axis, level, looks);
        return;
    }
    if (canvas->info.has_cells)
        put_cells(canvas, box, 0, looks);
    else if (has_track)
        box = draw_track(canvas, box);

    bool is_dimmed = (looks & VFD_TEXT_DIM) && faint_gray(canvas) != VFD_DARK;
    uint8_t ink = (is_dimmed ? DOT_FULL - 1 : DOT_FULL) | (looks & VFD_TEXT_BLINK ? DOT_BLINKS : 0);
    int length = length_of(box, axis);
    /* An origin at the edge of a cell takes the fewest user glyphs. */
    int origin = origin_step(
        level, length, canvas->info.has_cells && axis == ACROSS ? cell_size(canvas, axis) : 1);
    struct span span = span_to(level.value, level, origin, length);
    int peak = tip_of(span_to(level.peak, level, origin, length), origin);
    vfd_rect parts[] = {slice(box, axis, span.from, span.to),
                        slice(box, axis, MAX(peak, 0), peak + 1),
                        slice(box, axis, MAX(origin, 0), origin + 1)};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (!rect_is_empty(parts[i]))
            canvas_paint(canvas, parts[i], ink);
    }
}

/* An arrow that points off the scale, in the middle of `box`. */
static void draw_arrow(vfd_canvas *canvas, vfd_rect box, uint32_t arrow, unsigned looks)
{
    if (canvas->info.has_cells) {
        put_cells(canvas, box, arrow, looks);
        return;
    }
    struct pen pen = pen_for(canvas, NULL, looks);
    canvas_fill(canvas, box, DOT_DARK);
    pen_draw(canvas, &pen, box.x + (box.width - SHAPE_WIDTH + 1) / 2,
             box.y + (box.height - BUILTIN_HEIGHT) / 2, arrow);
}

void bar_draw(vfd_canvas *canvas, vfd_rect box, enum axis axis, struct level level, bool has_track,
              unsigned looks)
{
    looks &= VFD_TEXT_DIM | VFD_TEXT_BLINK;
    draw_level(canvas, box, axis, level, has_track, looks);
    int length = length_of(box, axis);
    int cell = MIN(cell_size(canvas, axis), length);
    if (level.excess > 0)
        draw_arrow(canvas, slice(box, axis, length - cell, length), axis == ACROSS ? U'→' : U'↑',
                   looks);
    if (level.excess < 0)
        draw_arrow(canvas, slice(box, axis, 0, cell), axis == ACROSS ? U'←' : U'↓', looks);
}

int bar_user_glyphs(const vfd_canvas *canvas)
{
    /* A full cell and a partial one. The ROM that has the first has the others too. */
    return canvas_rom_has(canvas, U'█') ? 0 : 2;
}

static double band_of(int radius)
{
    return CLAMP(radius / 6.0, 2, 4);
}

/* From the hub down to text of this width. The arc and the needle end 30 degrees below the hub. */
static int text_offset(int radius, int text_width)
{
    double half = text_width / 2.0 + 2;
    if (half > (radius - band_of(radius)) * cos(M_PI / 6))
        return radius / 2 + 4;
    return MAX((int)(half * tan(M_PI / 6)) + 3, 4);
}

static int dial_height(int radius, int text_width, int text_height)
{
    int text_end = text_height > 0 ? text_offset(radius, text_width) + text_height : 0;
    return radius + MAX(radius / 2 + 1, text_end);
}

int dial_draw(vfd_canvas *canvas, vfd_rect box, struct level level, int text_width, int text_height)
{
    int radius = (box.width - 1) / 2;
    while (radius > SMALLEST_RADIUS && dial_height(radius, text_width, text_height) > box.height)
        radius--;
    int x = box.x + box.width / 2;
    int y = box.y + MAX(box.height - dial_height(radius, text_width, text_height), 0) / 2 + radius;
    double band = band_of(radius);
    double middle = radius - (band - 1) / 2;
    bool has_gray = faint_gray(canvas) != VFD_DARK;
    vfd_canvas_draw_arc(canvas, x, y, has_gray ? middle : radius, DIAL_START,
                        DIAL_START + DIAL_SWEEP, has_gray ? band : 1,
                        has_gray ? faint_gray(canvas) : VFD_LIT);
    if (!isnan(level.peak) && level.peak > level.value) {
        double angle = DIAL_START + level.peak * DIAL_SWEEP;
        vfd_canvas_draw_arc(canvas, x, y, middle, angle - 1, angle + 1, band, VFD_LIT);
    }
    if (!isnan(level.value)) {
        /* The arc keeps two dots dark until the value is at the end. */
        double most = level.value < 1 ? DIAL_SWEEP - 2 * 180 / M_PI / radius : DIAL_SWEEP;
        double angle = DIAL_START + fmin(level.value * DIAL_SWEEP, most);
        double origin = DIAL_START + level.origin * DIAL_SWEEP;
        double reach = radius - band - 2;
        vfd_canvas_draw_arc(canvas, x, y, middle, fmin(origin, angle), fmax(origin, angle), band,
                            VFD_LIT);
        vfd_canvas_draw_line(canvas, x, y, x + reach * sin(angle * M_PI / 180),
                             y - reach * cos(angle * M_PI / 180), radius > 20 ? 1.6 : 1, VFD_LIT);
    }
    vfd_canvas_fill_circle(canvas, x, y, radius > 20 ? 2 : 1, VFD_LIT);
    if (level.excess != 0) /* above the hub, where the needle is not */
        draw_arrow(canvas,
                   (vfd_rect){x - SHAPE_WIDTH / 2, y - radius / 2 - 4, SHAPE_WIDTH, BUILTIN_HEIGHT},
                   level.excess > 0 ? U'→' : U'←', 0);
    return y + text_offset(radius, text_width);
}
