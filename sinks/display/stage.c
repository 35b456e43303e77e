/* Holds the latest frame, and makes of it what an encoder takes, with the effects of the moment. */
#include "sinks/display/display.h"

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
        stage->layers[layer].taken = canvas_new_plain(info, error);
        if (!stage->layers[layer].taken)
            return false;
        stage->layers[layer].composed = model->rom ? NULL : canvas_new_plain(info, error);
        if (!model->rom && !stage->layers[layer].composed)
            return false;
    }
    return true;
}

void stage_release(struct stage *stage)
{
    for (int layer = 0; layer < LAYERS; layer++) {
        canvas_free(stage->layers[layer].taken);
        canvas_free(stage->layers[layer].composed);
    }
}

static int layer_count(const struct settings *settings)
{
    return settings->has_overlay ? LAYERS : 1;
}

static bool has_blinking_dot(const vfd_canvas *canvas, vfd_rect area)
{
    return canvas_merge_dots(canvas, area) & DOT_BLINKS;
}

/* Returns whether anything in it blinks. */
static bool take_layer(struct layer *layer, vfd_canvas *canvas)
{
    vfd_rect changed = canvas_catch_up(layer->taken, canvas);
    layer->stale = rect_union(layer->stale, changed);
    if (has_blinking_dot(canvas, changed))
        layer->blinking = rect_union(layer->blinking, changed);
    else if (!rect_is_empty(rect_intersect(changed, layer->blinking)) &&
             !has_blinking_dot(canvas, layer->blinking))
        layer->blinking = (vfd_rect){0};
    unsigned looks = 0;
    for (int i = 0; canvas->cells && i < canvas->info.columns * canvas->info.rows; i++)
        looks |= canvas->cells[i].looks;
    return !rect_is_empty(layer->blinking) || (looks & VFD_TEXT_BLINK);
}

void stage_take(struct stage *stage, vfd_canvas *const layers[LAYERS],
                const struct settings *settings)
{
    stage->settings = *settings;
    stage->has_blinking_content = false;
    for (int layer = 0; layer < layer_count(settings); layer++)
        stage->has_blinking_content |= take_layer(&stage->layers[layer], layers[layer]);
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
        !canvas_equals(stage->layers[LAYER_OVERLAY].taken, layers[LAYER_OVERLAY]))
        return true;
    const vfd_canvas *canvas = layers[LAYER_CANVAS];
    return canvas->change == CHANGE_CONTENT ||
           (canvas->change == CHANGE_UNKNOWN &&
            !canvas_equals(stage->layers[LAYER_CANVAS].taken, canvas));
}

bool stage_blinks(const struct stage *stage)
{
    bool has_blinking_cursor = false;
    for (int layer = 0; layer < layer_count(&stage->settings); layer++)
        has_blinking_cursor |= stage->layers[layer].taken->cursor.style == VFD_CURSOR_BLINKING;
    return is_lit(&stage->settings) &&
           ((stage->has_blinking_content && !model_has(stage->model, VFD_HAS_BLINK)) ||
            (has_blinking_cursor && !model_has(stage->model, VFD_HAS_BLINKING_CURSOR)));
}

static void compose_cells(struct stage *stage, bool is_blink_dark)
{
    const struct model *model = stage->model;
    struct cell_codes *cells = &stage->cells;
    bool draws_cursor = !model_has(model, VFD_HAS_CURSOR);
    *cells = *mapper_map(&stage->mapper, stage->layers[LAYER_CANVAS].taken, draws_cursor);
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

const struct wanted *stage_compose(struct stage *stage, struct effects effects)
{
    struct wanted *wanted = &stage->wanted;
    wanted->settings = stage->settings;
    wanted->overlay = NULL;
    if (effects.rest == REST_OFF)
        wanted->settings.is_on = false;
    if (effects.rest != REST_AWAKE)
        wanted->settings.brightness /= SAVER_DIVISOR;

    if (stage->model->rom) {
        compose_cells(stage, effects.is_blink_dark);
        wanted->cells = &stage->cells;
    } else {
        wanted->dots = stage->layers[LAYER_CANVAS].composed;
        wanted->changed = compose_dots(stage, &stage->layers[LAYER_CANVAS], effects);
    }
    if (stage->settings.has_overlay) {
        wanted->overlay = stage->layers[LAYER_OVERLAY].composed;
        compose_dots(stage, &stage->layers[LAYER_OVERLAY], effects);
    }
    return wanted;
}
