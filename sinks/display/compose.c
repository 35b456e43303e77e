/* A graphic frame with its cursor, blinking, drift and flips. Only what is stale is made again. */
#include "sinks/display/display.h"

#define EACH_BYTE UINT64_C(0x0101010101010101)

enum {
    WORD = sizeof(uint64_t)
};

/* One dot or a word of them. `is_dark` is EACH_BYTE in the dark half of a blink, and else 0. */
static uint64_t blink(uint64_t dots, uint64_t is_dark)
{
    return dots & ~((dots / DOT_BLINKS & is_dark) * 0xff);
}

static void copy_dots(uint8_t *to, const uint8_t *from, int count, bool mirrors, uint64_t is_dark)
{
    int x = 0;
    for (uint64_t word; x + WORD <= count; x += WORD) {
        memcpy(&word, from + x, WORD);
        word = blink(word, is_dark);
        if (mirrors)
            word = __builtin_bswap64(word);
        memcpy(to + (mirrors ? count - WORD - x : x), &word, WORD);
    }
    for (; x < count; x++)
        to[mirrors ? count - 1 - x : x] = (uint8_t)blink(from[x], is_dark);
}

/* Cuts `area` down to what drift leaves on the glass, and returns where that is. */
static vfd_rect place_on_glass(const struct stage *stage, const struct layer *layer, vfd_rect *area)
{
    vfd_rect all = vfd_canvas_get_bounds(layer->taken);
    int x = layer->effects.drift_x;
    int y = layer->effects.drift_y;
    *area = rect_intersect(*area, (vfd_rect){-x, -y, all.width, all.height});
    x += area->x;
    y += area->y;
    return (vfd_rect){stage->flips_x ? all.width - x - area->width : x,
                      stage->flips_y ? all.height - y - area->height : y, area->width,
                      area->height};
}

static vfd_rect compose_area(const struct stage *stage, struct layer *layer, vfd_rect area)
{
    if (rect_is_empty(area))
        return area;
    vfd_rect place = place_on_glass(stage, layer, &area);
    uint64_t is_dark = layer->effects.is_blink_dark ? EACH_BYTE : 0;
    for (int y = 0; y < area.height; y++) {
        uint8_t *to =
            canvas_edit_row(layer->composed, place.y + (stage->flips_y ? area.height - 1 - y : y)) +
            place.x;
        const uint8_t *from = canvas_row(layer->taken, area.y + y) + area.x;
        if (stage->flips_x || is_dark)
            copy_dots(to, from, area.width, stage->flips_x, is_dark);
        else
            memcpy(to, from, area.width);
    }
    return place;
}

/* The last row of the character, while the cursor is to be seen. */
static vfd_rect find_cursor_line(const vfd_canvas *canvas, bool is_blink_dark)
{
    const struct cursor *cursor = &canvas->cursor;
    if (cursor->style == VFD_CURSOR_NONE || (cursor->style == VFD_CURSOR_BLINKING && is_blink_dark))
        return (vfd_rect){0};
    vfd_rect line = {cursor->cell.x, cursor->cell.y + cursor->cell.height - 1, cursor->cell.width,
                     1};
    return rect_intersect(line, vfd_canvas_get_bounds(canvas));
}

/* Inverted, so that it shows on any ground. */
static vfd_rect draw_cursor(const struct stage *stage, struct layer *layer)
{
    vfd_rect place = compose_area(stage, layer, layer->cursor_line);
    for (int x = place.x; x < place.x + place.width; x++) {
        uint8_t *dot = canvas_edit_row(layer->composed, place.y) + x;
        *dot = (*dot & DOT_LEVEL_MASK) > 1 ? DOT_DARK : DOT_FULL;
    }
    return place;
}

vfd_rect compose_dots(const struct stage *stage, struct layer *layer, struct effects effects)
{
    vfd_rect changed = {0};
    struct effects before = layer->effects;
    layer->effects = effects;
    layer->composed->info = layer->taken->info;
    if (effects.drift_x != before.drift_x || effects.drift_y != before.drift_y) {
        changed = layer->stale = vfd_canvas_get_bounds(layer->taken);
        vfd_canvas_clear(layer->composed); /* for the edge that is left bare */
    } else if (effects.is_blink_dark != before.is_blink_dark) {
        changed = compose_area(stage, layer, layer->blinking);
    }
    changed = rect_union(changed, compose_area(stage, layer, layer->stale));
    layer->stale = (vfd_rect){0};

    vfd_rect line = find_cursor_line(layer->taken, effects.is_blink_dark);
    bool has_moved = memcmp(&line, &layer->cursor_line, sizeof line) != 0;
    if (has_moved)
        changed = rect_union(changed, compose_area(stage, layer, layer->cursor_line));
    layer->cursor_line = line;
    vfd_rect drawn = draw_cursor(stage, layer);
    return has_moved ? rect_union(changed, drawn) : changed;
}
