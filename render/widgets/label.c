#include <limits.h>

#include "render/text/text.h"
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
    struct amounts amounts;
};

static bool apply_text(struct widget *widget, vfd_error *error)
{
    struct label *label = (struct label *)widget;
    label->is_measured = false;
    return label->overflow != OVERFLOW_SCROLL ||
           marquee_expect(&label->marquee, or_empty(label->text), error);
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
    struct marquee *marquee = &((struct label *)widget)->marquee;
    marquee_init(marquee, MARQUEE_BOUNCE);
    marquee->tape.keeps_amounts_whole = true;
}

static void release(struct widget *widget)
{
    marquee_release(&((struct label *)widget)->marquee);
}

/* Kept, so that a step of a long scrolling text does not read all of it. */
static void measure_text(struct label *label)
{
    if (label->is_measured && !label->base.is_restyled)
        return;
    label->width = widget_text_width(&label->base, or_empty(label->text));
    label->amounts = text_find_amounts(or_empty(label->text), widget_pen(&label->base));
    label->is_measured = true;
}

static struct extent measure_across(struct label *label, int height)
{
    struct pen pen = widget_pen(&label->base);
    measure_text(label);
    int big_width =
        label->is_big ? big_digits_width(&label->base, or_empty(label->text), height) : 0;
    struct extent extent = {MIN(label->width, 3 * pen_advance(&pen, '0')),
                            MAX(label->width, big_width), true};
    if (label->overflow != OVERFLOW_CUT) {
        extent.amount = label->amounts.width;
        extent.is_only_amount = label->amounts.are_alone;
    }
    widget_clear_figures(&label->base, &extent, label->amounts, big_width > 0 ? height : 0);
    return extent;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    struct label *label = (struct label *)widget;
    const char *text = or_empty(label->text);
    if (axis == ACROSS)
        return measure_across(label, other);
    if (label->is_big)
        return big_digits_height(widget, text);
    struct pen pen = widget_pen(widget);
    vfd_rect taken = text_measure((vfd_rect){0, 0, other, INT_MAX / 2}, text, pen,
                                  label->wraps ? VFD_TEXT_WRAP : 0);
    int rim = widget->is_reversed ? 2 * pen.gap : 0;
    return (struct extent){pen.line_height, MAX(taken.height, pen.line_height) + rim, false};
}

/* An amount that scrolled on its own would never be seen whole, nor would one in too low a box. */
static bool scrolls(struct label *label)
{
    if (label->overflow != OVERFLOW_SCROLL || label->wraps)
        return false;
    measure_text(label);
    struct pen pen = widget_pen(&label->base);
    bool is_cut = label->amounts.width > 0 && pen.baseline > label->base.box.height;
    return !label->amounts.are_alone && !is_cut && label->width - pen.gap > label->base.box.width;
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    struct label *label = (struct label *)widget;
    const char *text = or_empty(label->text);
    if (label->is_big)
        census->figures = MAX(census->figures, big_digits_user_glyphs(widget, text));
    if (scrolls(label))
        census_add_passing(census, widget_pen(widget), CHOICES(text), widget_columns(widget));
    else
        census_add(census, widget_pen(widget), text);
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct label *label = (struct label *)widget;
    const char *text = or_empty(label->text);
    if (label->is_big && big_digits_draw(widget, text))
        return VFD_NEVER;
    if (scrolls(label))
        return marquee_draw(&label->marquee, widget, text, moment.now);

    label->marquee.has_started = false;
    if (widget->is_reversed && !widget->canvas->info.has_cells)
        canvas_fill(widget->canvas, widget->box, widget_pen(widget).ground);
    unsigned style = widget_style(widget) | (label->wraps ? VFD_TEXT_WRAP : 0);
    if (label->overflow == OVERFLOW_CUT)
        text_draw(widget->canvas, widget->box, text, widget_pen(widget), style);
    else
        widget_draw_text(widget, widget->box, text, style);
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
    .count_glyphs = count_glyphs,
    .draw = draw,
};
