/* What lies behind and around a widget's content: its ground, its padding and its border. */
#include "render/screen/screen.h"

enum {
    ROUNDEST = 4,
    HEIGHT_FOR_ROUNDEST = 20,
};

/* How far each row of a corner is indented. Each corner fits one dot inside the next. */
static const int corners[ROUNDEST + 1][ROUNDEST] = {{0}, {1}, {2, 1}, {3, 1, 1}, {4, 2, 1, 1}};

/* The padding gives way before the content has less room than a character. */
static int inset_along(const struct widget *widget, enum axis axis, int size)
{
    int inset = widget_inset(widget);
    int least = MIN(inset, widget->type->margin + (widget_border(widget) != BORDER_NONE));
    return CLAMP((size - cell_size(widget->canvas, axis)) / 2, least, inset);
}

vfd_rect box_content(const struct widget *widget)
{
    vfd_rect outer = widget->outer;
    int x = inset_along(widget, ACROSS, outer.width);
    int y = inset_along(widget, DOWN, outer.height);
    vfd_rect content = {outer.x + x, outer.y + y, outer.width - 2 * x, outer.height - 2 * y};
    return rect_is_empty(content) ? (vfd_rect){0} : content;
}

/* A corner stays out of the content, so without padding it only lacks its outermost dot. */
static int corner_of(const struct widget *widget, vfd_rect box)
{
    if (widget_border(widget) != BORDER_ROUND)
        return 0;
    if (widget->content.x - box.x < 2 || widget->content.y - box.y < 2)
        return 1;
    return MIN(box.width, box.height) >= HEIGHT_FOR_ROUNDEST ? ROUNDEST : ROUNDEST - 1;
}

static void fill_rounded(vfd_canvas *canvas, vfd_rect box, int corner, uint8_t dot)
{
    for (int row = 0; row < corner; row++) {
        int indent = corners[corner][row];
        vfd_rect line = {box.x + indent, box.y + row, box.width - 2 * indent, 1};
        canvas_fill(canvas, line, dot);
        line.y = box.y + box.height - 1 - row;
        canvas_fill(canvas, line, dot);
    }
    canvas_fill(canvas, (vfd_rect){box.x, box.y + corner, box.width, box.height - 2 * corner}, dot);
}

void draw_box(const struct widget *widget)
{
    vfd_canvas *canvas = widget->canvas;
    vfd_canvas_set_clip(canvas, widget->outer);
    vfd_canvas_clear(canvas);
    if (canvas->info.has_cells) /* which have no border, and carry their own looks */
        return;
    vfd_rect box = rect_inset(widget->outer, widget->type->margin);
    int corner = corner_of(widget, box);
    if (widget_border(widget) != BORDER_NONE) {
        fill_rounded(canvas, box, corner, DOT_FULL);
        fill_rounded(canvas, rect_inset(box, 1), MAX(corner - 1, 0), DOT_DARK);
    }
    if (widget_is_reversed(widget) && !shows_placeholder(widget) && widget->type->has_ground &&
        widget->type->has_ground(widget)) {
        /* A box that floats over others, as an alert does, keeps its border apart from its ground.
         */
        bool floats = widget->type->margin > 0;
        fill_rounded(canvas, floats ? widget->content : box, floats ? 0 : corner,
                     widget_pen(widget).ground);
    }
    vfd_canvas_set_clip(canvas, widget->content);
}
