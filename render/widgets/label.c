#include "render/widgets/label.h"

bool label_prepare_text(struct widget *draft, vfd_error *error)
{
    struct label *label = (struct label *)draft;
    label->is_measured = false;
    if (!label_apply_format(draft, error))
        return false;
    return label->overflow != OVERFLOW_SCROLL ||
           marquee_expect(draft, &label->marquee, strlen(label_shown_text(label)), error);
}

#define FIELD(member) offsetof(struct label, member)

const struct property label_properties[] = {
    {"text", PROPERTY_TEXT, FIELD(text), .prepare = label_prepare_text, .is_translatable = true},
    {"overflow", PROPERTY_CHOICE, FIELD(overflow), .choices = NAMES("ellipsis", "cut", "scroll"),
     .prepare = label_prepare_text},
    {"wrap", PROPERTY_SWITCH, .offset = FIELD(wraps)},
    {"big", PROPERTY_SWITCH, .offset = FIELD(is_big)},
    {"unit", PROPERTY_TEXT, FIELD(format.unit), .prepare = label_prepare_text,
     .is_translatable = true},
    {"decimals", PROPERTY_INTEGER, FIELD(format.decimals), .most = MOST_DECIMALS,
     .prepare = label_prepare_text, .may_be_auto = true},
    {"factor", PROPERTY_NUMBER, FIELD(format.factor), .least = -1e15, .most = 1e15,
     .prepare = label_prepare_text},
    {"scale", PROPERTY_CHOICE, FIELD(format.scale), .choices = SCALE_NAMES,
     .prepare = label_prepare_text},
    {"map", PROPERTY_TEXT, FIELD(format.map), .prepare = label_prepare_text,
     .is_translatable = true},
    MARQUEE_PROPERTIES(struct label),
    {NULL},
};

void label_init(struct widget *widget)
{
    struct marquee *marquee = &((struct label *)widget)->marquee;
    marquee_init(marquee, MARQUEE_BOUNCE);
    marquee->tape.keeps_amounts_whole = true;
    ((struct label *)widget)->format = (struct label_format){.decimals = AUTO, .factor = 1};
}

void label_release(struct widget *widget)
{
    marquee_release(&((struct label *)widget)->marquee);
    free(((struct label *)widget)->words);
}

/* Large figures are always lit, so they have none. */
bool label_has_ground(const struct widget *widget)
{
    const struct label *label = (const struct label *)widget;
    return !label->is_big || !big_digits_fit(widget, label_shown_text(label));
}

static bool can_reverse(const struct widget *widget)
{
    return !((const struct label *)widget)->is_big;
}

/* A formatted number is known to be an amount, so it is never cut and never scrolls. */
static enum overflow overflow_of(const struct label *label)
{
    return *label->figures ? OVERFLOW_ELLIPSIS : label->overflow;
}

static bool is_scaled(const struct label *label)
{
    return *label->figures && label->format.scale != SCALE_NONE;
}

/* Kept, so that a step of a long scrolling text does not read all of it. */
static void measure_text(struct label *label)
{
    if (label->is_measured && !label->base.is_restyled &&
        label->measured_size == widget_pen(&label->base).face_size)
        return;
    label->width = widget_text_width(&label->base, label_shown_text(label));
    label->amounts = text_find_amounts(label_shown_text(label), widget_pen(&label->base));
    if (is_scaled(label)) {
        label->amounts.width = label->width;
        label->amounts.are_alone = true;
    }
    label->is_measured = true;
    label->measured_size = widget_pen(&label->base).face_size;
}

static struct extent measure_across(struct label *label, int height)
{
    struct pen pen = widget_pen(&label->base);
    measure_text(label);
    int big_width =
        label->is_big ? big_digits_width(&label->base, label_shown_text(label), height) : 0;
    struct extent extent = {MIN(label->width, 3 * pen_advance(&pen, '0')),
                            MAX(label->width, big_width), true,
                            .rim_at = widget_rim_at(&label->base)};
    if (overflow_of(label) != OVERFLOW_CUT) {
        extent.amount = label->amounts.width;
        extent.is_only_amount = label->amounts.are_alone;
    }
    widget_clear_figures(&label->base, &extent, label->amounts, big_width > 0 ? height : 0);
    return extent;
}

struct extent label_measure(struct widget *widget, enum axis axis, int other)
{
    struct label *label = (struct label *)widget;
    label_write_figures(label);
    const char *text = label_shown_text(label);
    if (axis == ACROSS)
        return measure_across(label, other);
    if (label->is_big) {
        struct extent extent = big_digits_height(widget, text);
        extent.rim_at = widget_rim_at(widget);
        return extent;
    }
    struct pen pen = widget_pen(widget);
    pen.looks &= ~VFD_TEXT_REVERSE; /* whose margin must not move the rows below */
    vfd_rect taken = text_measure((vfd_rect){0, 0, other, INT_MAX / 2}, text, pen,
                                  label->wraps ? VFD_TEXT_WRAP : 0);
    return (struct extent){pen.line_height, MAX(taken.height, pen.line_height),
                           .rim_at = widget_rim_at(widget)};
}

bool label_fits(struct widget *widget)
{
    const struct label *label = (const struct label *)widget;
    return text_fits(widget->content, label_shown_text(label), widget_pen(widget),
                     label->wraps ? VFD_TEXT_WRAP : 0);
}

bool label_scrolls(struct label *label)
{
    if (overflow_of(label) != OVERFLOW_SCROLL)
        return false;
    measure_text(label);
    vfd_rect box = label->base.content;
    struct pen pen = widget_pen(&label->base);
    /* An amount would never be seen whole if it scrolled on its own, or in too low a box. */
    if (label->amounts.are_alone || (label->amounts.width > 0 && pen.baseline > box.height))
        return false;
    if (!label->wraps)
        return label->width - pen.gap > box.width;
    return text_measure(box, label_shown_text(label), pen, VFD_TEXT_WRAP).height > box.height;
}

void label_count_glyphs(struct widget *widget, struct census *census)
{
    struct label *label = (struct label *)widget;
    const char *text = label_shown_text(label);
    if (label->is_big)
        census->figures = MAX(census->figures, big_digits_user_glyphs(widget, text));
    if (label_scrolls(label))
        census_add_passing(census, widget_pen(widget), NAMES(text), widget_columns(widget));
    else
        census_add(census, widget_pen(widget), text);
}

void label_resume(struct widget *widget, vfd_time absence)
{
    marquee_resume(&((struct label *)widget)->marquee, absence);
}

vfd_time label_draw(struct widget *widget, struct moment moment)
{
    struct label *label = (struct label *)widget;
    const char *text = label_shown_text(label);
    if (label->is_big && big_digits_draw(widget, text))
        return VFD_NEVER;
    if (label_scrolls(label))
        return marquee_draw(&label->marquee, widget, widget->content, text, moment.now);

    label->marquee.has_started = false;
    unsigned style = widget_style(widget) | (label->wraps ? VFD_TEXT_WRAP : 0);
    if (is_scaled(label))
        widget_draw_whole(widget, widget->content, text, widget_style(widget));
    else if (overflow_of(label) == OVERFLOW_CUT)
        text_draw(widget->canvas, widget->content, text, widget_pen(widget), style);
    else
        widget_draw_text(widget, widget->content, text, style);
    return VFD_NEVER;
}

const struct widget_type widget_label = {
    .name = "label",
    .size = sizeof(struct label),
    .state = FIELD(marquee.tape),
    .properties = label_properties,
    .has_text = true,
    .init = label_init,
    .release = label_release,
    .has_ground = label_has_ground,
    .reading = label_reading,
    .can_reverse = can_reverse,
    .resume = label_resume,
    .fits = label_fits,
    .measure = label_measure,
    .count_glyphs = label_count_glyphs,
    .draw = label_draw,
};
