#include <limits.h>

#include "render/widgets/big_digits.h"
#include "render/widgets/marquee.h"
#include "util/macros.h"

enum overflow {
    OVERFLOW_ELLIPSIS,
    OVERFLOW_CUT,
    OVERFLOW_SCROLL,
};

struct label {
    struct widget base;
    char *text;
    int overflow;
    bool wraps, is_big;
    struct marquee marquee;

    bool is_measured;
    int width;
};

static bool apply_text(struct widget *widget, vfd_error *error)
{
    struct label *label = (struct label *)widget;
    label->is_measured = false;
    return label->overflow != OVERFLOW_SCROLL ||
           marquee_set_text(&label->marquee, or_empty(label->text), error);
}

#define FIELD(member) offsetof(struct label, member)

static const struct property properties[] = {
    {"text", PROPERTY_TEXT, FIELD(text), .apply = apply_text},
    {"overflow", PROPERTY_CHOICE, FIELD(overflow), .choices = CHOICES("ellipsis", "cut", "scroll"),
     .apply = apply_text},
    {"wrap", PROPERTY_SWITCH, .offset = FIELD(wraps)},
    {"big", PROPERTY_SWITCH, .offset = FIELD(is_big)},
    MARQUEE_PROPERTIES(struct label),
    {NULL},
};

static void init(struct widget *widget)
{
    marquee_init(&((struct label *)widget)->marquee, MARQUEE_BOUNCE);
}

static void release(struct widget *widget)
{
    marquee_release(&((struct label *)widget)->marquee);
}

/* Kept, so that a step of a long scrolling text does not read all of it. */
static int natural_width(struct label *label)
{
    if (!label->is_measured || label->base.is_restyled)
        label->width = widget_text_width(&label->base, or_empty(label->text));
    label->is_measured = true;
    return label->width;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    struct label *label = (struct label *)widget;
    const char *text = or_empty(label->text);
    struct pen pen = widget_pen(widget);
    if (axis == ACROSS) {
        int width = natural_width(label);
        int big_width = label->is_big ? big_digits_width(widget, text, other) : 0;
        return (struct extent){MIN(width, 3 * pen_advance(&pen, '0')), MAX(width, big_width), true};
    }
    if (label->is_big)
        return big_digits_height(widget);
    unsigned style = widget_looks(widget) | (label->wraps ? VFD_TEXT_WRAP : 0);
    vfd_rect taken = vfd_canvas_measure_text(widget->canvas, (vfd_rect){0, 0, other, INT_MAX / 2},
                                             text, widget_font(widget), style);
    int rim = widget->is_reversed ? 2 * pen.gap : 0;
    return (struct extent){pen.line_height, MAX(taken.height, pen.line_height) + rim, false};
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct label *label = (struct label *)widget;
    const char *text = or_empty(label->text);
    struct pen pen = widget_pen(widget);
    if (label->is_big && big_digits_draw(widget, text))
        return VFD_NEVER;
    if (label->overflow == OVERFLOW_SCROLL && !label->wraps &&
        natural_width(label) - pen.gap > widget->box.width)
        return marquee_draw(&label->marquee, widget, moment.now);

    label->marquee.has_started = false;
    if (widget->is_reversed && !widget->canvas->info.has_cells)
        canvas_fill(widget->canvas, widget->box, pen.ground);
    unsigned style = widget_style(widget) | (label->wraps ? VFD_TEXT_WRAP : 0) |
                     (label->overflow != OVERFLOW_CUT ? VFD_TEXT_ELLIPSIS : 0);
    vfd_canvas_draw_text(widget->canvas, widget->box, text, widget_font(widget), style);
    return VFD_NEVER;
}

const struct widget_type widget_label = {
    .name = "label",
    .size = sizeof(struct label),
    .properties = properties,
    .has_text = true,
    .init = init,
    .release = release,
    .measure = measure,
    .draw = draw,
};
