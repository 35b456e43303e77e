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

/* Upright bars are only two cells high, so they show halves too, with what every ROM has. */
static void draw_whole_cells(vfd_canvas *canvas, vfd_rect box, enum axis axis, struct level level,
                             unsigned looks)
{
    int cell = cell_size(canvas, axis);
    int cells = length_of(box, axis) / cell;
    int parts = axis == ACROSS ? 1 : 2;
    int filled = isnan(level.value) ? 0 : (int)lround(level.value * cells * parts);
    int whole = filled / parts;
    put_cells(canvas, slice(box, axis, 0, whole * cell), U'█', looks);
    if (filled % parts)
        put_cells(canvas, slice(box, axis, whole * cell, (whole + 1) * cell), '=', looks);
    int peak = isnan(level.peak) ? 0 : (int)lround(level.peak * cells);
    if (peak * parts > filled + parts - 1)
        put_cells(canvas, slice(box, axis, (peak - 1) * cell, peak * cell),
                  axis == ACROSS ? '|' : '-', looks);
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
    int filled = isnan(level.value) ? 0 : (int)lround(level.value * length);
    int peak = isnan(level.peak) ? 0 : (int)lround(level.peak * length);
    vfd_rect parts[] = {slice(box, axis, 0, filled), slice(box, axis, MAX(peak - 1, 0), peak)};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        canvas_paint(canvas, parts[i], ink);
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
        double angle = DIAL_START + level.value * DIAL_SWEEP;
        double reach = radius - band - 2;
        vfd_canvas_draw_arc(canvas, x, y, middle, DIAL_START, angle, band, VFD_LIT);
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
