/* A dividing line, which only a graphic module has room for. */
#include "render/widgets/widget.h"

static void init(struct widget *widget)
{
    widget->place.only = ONLY_GRAPHIC;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    (void)widget, (void)axis, (void)other;
    return (struct extent){1, 1, false};
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    (void)moment;
    int gray = faint_gray(widget->canvas);
    vfd_canvas_fill_rect(widget->canvas, widget->content, gray == VFD_DARK ? VFD_LIT : gray);
    return VFD_NEVER;
}

const struct widget_type widget_rule = {
    .name = "rule",
    .size = sizeof(struct widget),
    .init = init,
    .measure = measure,
    .draw = draw,
};
