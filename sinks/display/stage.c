#include "sinks/display/stage.h"

#include <string.h>

#include "core/rect.h"
#include "util/macros.h"

enum {
    SAVER_DIVISOR = 4
};

bool stage_init(struct stage *stage, const struct model *model, const struct rom *rom,
                vfd_error *error)
{
    const vfd_canvas_info *info = model->info.canvas;
    stage->model = model;
    if (rom)
        mapper_init(&stage->mapper, rom, info->cell_height);
    for (int layer = 0; layer < (model_has(model, VFD_HAS_OVERLAY) ? LAYERS : 1); layer++) {
        stage->layers[layer] = canvas_new(info, error);
        if (!stage->layers[layer])
            return false;
        stage->composed[layer] = model->rom ? NULL : canvas_new(info, error);
        if (!model->rom && !stage->composed[layer])
            return false;
    }
    return true;
}

void stage_release(struct stage *stage)
{
    for (int layer = 0; layer < LAYERS; layer++) {
        canvas_free(stage->layers[layer]);
        canvas_free(stage->composed[layer]);
    }
}

static int layer_count(const struct settings *settings)
{
    return settings->has_overlay ? LAYERS : 1;
}

void stage_take(struct stage *stage, vfd_canvas *const layers[LAYERS],
                const struct settings *settings)
{
    stage->settings = *settings;
    stage->has_blinking_content = false;
    for (int layer = 0; layer < layer_count(settings); layer++) {
        canvas_copy(stage->layers[layer], layers[layer]);
        stage->has_blinking_content |= canvas_blinks(layers[layer]);
    }
}

bool stage_differs(const struct stage *stage, vfd_canvas *const layers[LAYERS],
                   const struct settings *settings)
{
    const struct settings *held = &stage->settings;
    if (held->is_on != settings->is_on || held->blend != settings->blend ||
        held->has_overlay != settings->has_overlay ||
        memcmp(held->marks, settings->marks, sizeof held->marks) != 0)
        return true;
    if (settings->has_overlay &&
        !canvas_equals(stage->layers[LAYER_OVERLAY], layers[LAYER_OVERLAY]))
        return true;
    const vfd_canvas *canvas = layers[LAYER_CANVAS];
    return canvas->change == CHANGE_CONTENT ||
           (canvas->change == CHANGE_UNKNOWN &&
            !canvas_equals(stage->layers[LAYER_CANVAS], canvas));
}

bool stage_blinks(const struct stage *stage)
{
    bool has_blinking_cursor = false;
    for (int layer = 0; layer < layer_count(&stage->settings); layer++)
        has_blinking_cursor |= stage->layers[layer]->cursor.style == VFD_CURSOR_BLINKING;
    return is_lit(&stage->settings) &&
           ((stage->has_blinking_content && !model_has(stage->model, VFD_HAS_BLINK)) ||
            (has_blinking_cursor && !model_has(stage->model, VFD_HAS_BLINKING_CURSOR)));
}

static void compose_cells(struct stage *stage, bool is_blink_dark)
{
    const struct model *model = stage->model;
    struct cell_codes *cells = &stage->cells;
    bool draws_cursor = !model_has(model, VFD_HAS_CURSOR);
    *cells = *mapper_map(&stage->mapper, stage->layers[LAYER_CANVAS], draws_cursor);
    if (is_blink_dark && !model_has(model, VFD_HAS_BLINK)) {
        for (int cell = 0; cell < model->layout->columns * model->layout->rows; cell++)
            cells->codes[cell] = cells->blinks[cell] ? ' ' : cells->codes[cell];
    }
    if (is_blink_dark && cells->cursor == VFD_CURSOR_BLINKING &&
        !model_has(model, VFD_HAS_BLINKING_CURSOR))
        cells->cursor = VFD_CURSOR_NONE;
    if (draws_cursor && cells->cursor != VFD_CURSOR_NONE)
        cells->codes[cells->cursor_cell] = cells->cursor_code;
}

/* The last row of the character, inverted so that it shows on any ground. */
static bool is_in_cursor(const struct cursor *cursor, bool is_blink_dark, int x, int y)
{
    if (cursor->style == VFD_CURSOR_NONE || (cursor->style == VFD_CURSOR_BLINKING && is_blink_dark))
        return false;
    return y - cursor->cell.y == cursor->cell.height - 1 && rect_contains(cursor->cell, x, y);
}

static const vfd_canvas *compose_dots(struct stage *stage, int layer, struct effects effects)
{
    const vfd_canvas *from = stage->layers[layer];
    if (!effects.is_blink_dark && effects.drift_x == 0 && effects.drift_y == 0 && !stage->flips_x &&
        !stage->flips_y && from->cursor.style == VFD_CURSOR_NONE)
        return from;

    vfd_canvas *to = stage->composed[layer];
    to->info = from->info;
    vfd_rect bounds = vfd_canvas_get_bounds(from);
    for (int y = 0; y < bounds.height; y++) {
        uint8_t *row = canvas_row(to, stage->flips_y ? bounds.height - 1 - y : y);
        for (int x = 0; x < bounds.width; x++) {
            int from_x = x - effects.drift_x;
            int from_y = y - effects.drift_y;
            uint8_t dot =
                rect_contains(bounds, from_x, from_y) ? canvas_row(from, from_y)[from_x] : DOT_DARK;
            if (effects.is_blink_dark && (dot & DOT_BLINKS))
                dot = DOT_DARK;
            if (is_in_cursor(&from->cursor, effects.is_blink_dark, from_x, from_y))
                dot = (dot & DOT_LEVEL_MASK) > 1 ? DOT_DARK : DOT_FULL;
            row[stage->flips_x ? bounds.width - 1 - x : x] = dot;
        }
    }
    return to;
}

const struct wanted *stage_compose(struct stage *stage, struct effects effects)
{
    struct wanted *wanted = &stage->wanted;
    *wanted = (struct wanted){.settings = stage->settings};
    if (effects.rest == REST_OFF)
        wanted->settings.is_on = false;
    if (effects.rest != REST_AWAKE)
        wanted->settings.brightness /= SAVER_DIVISOR;

    if (stage->model->rom) {
        compose_cells(stage, effects.is_blink_dark);
        wanted->cells = &stage->cells;
    } else {
        wanted->dots = compose_dots(stage, LAYER_CANVAS, effects);
        if (stage->settings.has_overlay)
            wanted->overlay = compose_dots(stage, LAYER_OVERLAY, effects);
    }
    return wanted;
}
