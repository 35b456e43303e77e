/* A widget that a program draws. */
#include "render/widgets/widget.h"

struct custom {
    struct widget base;
    vfd_draw_function *draw;
    void *context;
};

void custom_set_draw(struct widget *widget, vfd_draw_function *draw, void *context)
{
    struct custom *custom = (struct custom *)widget;
    custom->draw = draw;
    custom->context = context;
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct custom *custom = (struct custom *)widget;
    return custom->draw ? custom->draw(custom->context, widget->canvas, widget->content, moment.now)
                        : VFD_NEVER;
}

const struct widget_type widget_custom = {
    .name = "custom",
    .size = sizeof(struct custom),
    .state = offsetof(struct custom, draw),
    .measure = widget_measure_pane,
    .draw = draw,
};
