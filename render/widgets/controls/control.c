/* What controls share: a row with a label at its start and a value at its end. */
#include "render/widgets/controls/controls.h"

/* A selected label or value that is too long for its row first shows whole, a line at a time. */
#define READING_TIME (1200 * VFD_MILLISECOND)

enum {
    SHORTEST_LABEL = 3, /* characters, with the mark for the rest */
    MOST_READ_LINES = 8,
};

const struct property control_properties[] = {
    {"label", PROPERTY_TEXT, offsetof(struct control, label), .is_translatable = true},
    {"highlight", PROPERTY_CHOICE, offsetof(struct control, row_looks.highlight),
     .choices = highlight_names},
    {NULL},
};

const char *control_label(const struct control *control)
{
    const struct widget *widget = &control->base;
    bool is_main_key = widget->type->properties == control_properties;
    if (is_main_key && widget->age.is_stale)
        return widget_placeholder(widget);
    if (control->label)
        return control->label;
    return is_in_menu(widget) || !control->show_value ? widget->name : "";
}

int dial_step(const struct press *press)
{
    bool is_arrow = press->button == BUTTON_UP || press->button == BUTTON_DOWN;
    return is_arrow ? -press_step(press) : press_step(press);
}

/* ---- Rows ---- */

struct control_row control_row_of(struct widget *widget)
{
    const struct control *control = (const struct control *)widget;
    return (struct control_row){widget, control_label(control), control->show_value != NULL,
                                widget->focus.is_held};
}

static const char *value_of(struct control_row row, struct pen pen, int room,
                            char buffer[SHOWN_SIZE])
{
    const struct control *control = (const struct control *)row.widget;
    return row.has_value ? control->show_value(control, pen, room, buffer) : "";
}

int control_text_width(struct pen pen, const char *text)
{
    vfd_rect endless = {0, 0, INT_MAX / 2, INT_MAX / 2};
    return *text ? text_measure(endless, text, pen, VFD_TEXT_LEFT).width : 0;
}

int control_row_height(const struct widget *owner, struct control_row row)
{
    char buffer[SHOWN_SIZE];
    const char *value = value_of(row, widget_pen(owner), owner->canvas->info.width, buffer);
    int label_height = widget_line_height(owner, row.label);
    int value_height = widget_line_height(owner, value);
    return MAX(label_height, value_height);
}

void control_row_count_glyphs(const struct widget *owner, struct control_row row,
                              struct census *census)
{
    char buffer[SHOWN_SIZE];
    struct pen pen = widget_pen(owner);
    census_add(census, pen, row.label);
    census_add(census, pen, value_of(row, pen, owner->content.width, buffer));
}

/*
 * Shows a long text a line at a time from `*start`, and returns when the present line ends. After
 * the last line it draws nothing, moves `*start` to the end of that line, and returns 0.
 */
static vfd_time draw_in_turns(vfd_canvas *canvas, vfd_rect line, const char *text, struct pen pen,
                              vfd_time *start, vfd_time now)
{
    unsigned style = VFD_TEXT_WRAP | VFD_TEXT_ELLIPSIS;
    pen_fit_one_line(&pen, text, line.height);
    vfd_rect lines = {line.x, line.y, line.width, MOST_READ_LINES * pen.line_height};
    int count = text_measure(lines, text, pen, style).height / pen.line_height;
    count = MIN(count, MOST_READ_LINES);
    vfd_time turn = (now - *start) / READING_TIME;
    if (turn < 0 || turn >= count) {
        *start = time_after(*start, count * READING_TIME);
        return 0;
    }
    vfd_rect clip = canvas_narrow_clip(canvas, line);
    lines.y -= (int)turn * pen.line_height;
    text_draw(canvas, lines, text, pen, style);
    vfd_canvas_set_clip(canvas, clip);
    return time_after(*start, (turn + 1) * READING_TIME);
}

static void draw_at_side(const struct row_view *view, vfd_rect line, int width, bool is_at_start,
                         const char *text, unsigned looks)
{
    bool is_left = is_at_start != view->is_rtl;
    vfd_rect box = {is_left ? line.x : line.x + line.width - width, line.y, width, line.height};
    widget_draw_text(view->widget, box, text,
                     looks | VFD_TEXT_MIDDLE | (is_left ? VFD_TEXT_LEFT : VFD_TEXT_RIGHT));
}

static vfd_time draw_texts(const struct row_view *view, vfd_rect line, struct control_row row,
                           vfd_time now)
{
    unsigned looks = widget_looks(row.widget) & ~VFD_TEXT_REVERSE;
    struct pen pen = widget_pen_with(view->widget, looks);
    char buffer[SHOWN_SIZE];
    const char *value = value_of(row, pen, line.width, buffer);
    int label_width = control_text_width(pen, row.label);
    int value_width = control_text_width(pen, value);
    int gap = *row.label && *value ? pen_advance(&pen, ' ') : 0;

    if (row.is_selected) {
        struct focus *focus = &row.widget->focus;
        if (focus->shown_since == VFD_NEVER)
            focus->shown_since = now;
        vfd_time start = focus->shown_since;
        vfd_time next = 0;
        bool is_crowded = *row.label && label_width + gap + value_width > line.width + pen.gap;
        if (is_crowded && focus->pick != PICK_USED)
            next = draw_in_turns(view->widget->canvas, line, row.label, pen, &start, now);
        if (next == 0 && value_width > line.width + pen.gap)
            next = draw_in_turns(view->widget->canvas, line, value, pen, &start, now);
        if (next > 0)
            return next;
    }
    if (gap == 0) {
        unsigned across =
            widget_style(view->widget) & (VFD_TEXT_LEFT | VFD_TEXT_CENTER | VFD_TEXT_RIGHT);
        across = across ? across : view->is_rtl ? VFD_TEXT_RIGHT : VFD_TEXT_LEFT;
        widget_draw_text(view->widget, line, *value ? value : row.label,
                         looks | across | VFD_TEXT_MIDDLE);
        return VFD_NEVER;
    }
    /* The selected row's label has been read by now. Other labels give way only to an amount. */
    int half = line.width / 2 / pen.step_x * pen.step_x;
    int kept = row.is_selected ? 0 : MIN(label_width, half) + gap;
    int amount_width = text_find_amounts(value, pen).width;
    value_width = MIN(value_width, CLAMP(amount_width, line.width - kept, line.width));
    int room = line.width - value_width - gap;
    bool is_legible = room >= MIN(label_width, SHORTEST_LABEL * pen_advance(&pen, '0'));
    draw_at_side(view, line, is_legible ? room : 0, true, row.label, looks);
    draw_at_side(view, line, value_width, false, value, looks);
    return VFD_NEVER;
}

vfd_time control_row_draw(const struct row_view *view, int place, struct control_row row,
                          vfd_time now)
{
    struct loss_listener *listener = view->widget->canvas->listener;
    if (listener)
        listener->owner = row.widget;
    vfd_time next = draw_texts(view, row_view_line(view, place), row, now);
    if (row.is_selected)
        row_view_highlight(view, place);
    return next;
}

/* ---- On its own ---- */

static struct row_view view_of(struct widget *widget, vfd_rect box)
{
    struct control_row row = control_row_of(widget);
    struct row_view view = {widget,
                            box,
                            ((const struct control *)widget)->row_looks,
                            .count = 1,
                            .line_height = control_row_height(widget, row),
                            .has_highlight = true,
                            .is_rtl = widget_runs_rtl(widget, row.label)};
    int height = MIN(row_view_height(widget, view.looks, view.line_height, 1), box.height);
    view.box.y += widget_place(widget, DOWN, box.height, height);
    view.box.height = height;
    row_view_arrange(&view);
    return view;
}

struct extent control_measure(struct widget *widget, enum axis axis, int other)
{
    (void)other;
    struct row_view view = view_of(widget, vfd_canvas_get_bounds(widget->canvas));
    if (axis == DOWN)
        return (struct extent){view.box.height, view.box.height};
    struct control_row row = control_row_of(widget);
    struct pen pen = widget_pen(widget);
    char buffer[SHOWN_SIZE];
    const char *value = value_of(row, pen, view.text.width, buffer);
    int margins = view.box.width - view.text.width;
    int width = control_text_width(pen, row.label) +
                (*row.label && *value ? pen_advance(&pen, ' ') : 0) +
                control_text_width(pen, value);
    int least = MIN(width, (row.has_value ? 7 : 5) * pen_advance(&pen, '0'));
    return (struct extent){margins + least, margins + width, true};
}

void control_count_glyphs(struct widget *widget, struct census *census)
{
    control_row_count_glyphs(widget, control_row_of(widget), census);
}

vfd_time control_draw(struct widget *widget, struct moment moment)
{
    struct row_view view = view_of(widget, widget->content);
    return control_row_draw(&view, 0, control_row_of(widget), moment.now);
}
