/* A spinner turns while a customer waits: as a ring on dots, and as a stroke in a cell. */
#include "render/widgets/icon.h"

/* Four steps a second keep a slow link almost free. A ring has twice as many. */
#define TURN_TIME VFD_SECOND

enum {
    CHARACTER_STEPS = 4,
    RING_STEPS = 8,
};

struct spinner {
    struct widget base;
    bool spins;
};

static const struct property properties[] = {
    {"spinning", PROPERTY_SWITCH, offsetof(struct spinner, spins), .keeps_layout = true},
    {NULL},
};

static void init(struct widget *widget)
{
    widget->style.align = ALIGN_CENTER;
    ((struct spinner *)widget)->spins = true;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    return icon_measure(widget, axis, other, CLEAR_ICON);
}

/* Many ROMs have ¥ in place of the backslash, and a spinner is not worth a user glyph. */
static const char *characters_for(const vfd_canvas *canvas)
{
    bool has_strokes =
        !canvas->info.has_cells || (canvas_rom_has(canvas, '\\') && canvas_rom_has(canvas, '|'));
    return has_strokes ? "|/-\\" : ".oOo";
}

static void draw_ring(const struct widget *widget, vfd_rect square, int step)
{
    const struct style *style = &widget->style;
    int light = style->is_dim && faint_gray(widget->canvas) ? faint_gray(widget->canvas) : VFD_LIT;
    double thickness = MAX(2, square.width / 8);
    double middle = (square.width - 1) / 2.0;
    double from = 360.0 * step / RING_STEPS;
    vfd_canvas_draw_arc(widget->canvas, square.x + middle, square.y + middle,
                        (square.width - thickness) / 2, from, from + 270, thickness,
                        style->is_reversed ? VFD_DARK : light);
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    if (!((struct spinner *)widget)->spins)
        return VFD_NEVER;
    vfd_rect square = icon_square(widget);
    bool is_ring = !widget->canvas->info.has_cells && square.width >= SMALLEST_OUTLINE_ICON;
    vfd_time step_time = TURN_TIME / (is_ring ? RING_STEPS : CHARACTER_STEPS);
    vfd_time into_turn = (moment.now % TURN_TIME + TURN_TIME) % TURN_TIME;
    int step = (int)(into_turn / step_time);
    if (is_ring)
        draw_ring(widget, square, step);
    else
        icon_draw_character(widget, (uint8_t)characters_for(widget->canvas)[step]);
    return time_after(moment.now, step_time - into_turn % step_time);
}

const struct widget_type widget_spinner = {
    .name = "spinner",
    .size = sizeof(struct spinner),
    .properties = properties,
    .has_text = true,
    .has_any_size = true,
    .init = init,
    .has_ground = widget_is_solid,
    .measure = measure,
    .draw = draw,
};
