#include "render/widgets/marquee.h"

struct ticker {
    struct widget base;
    char *text;
    struct marquee marquee;
};

static bool apply_text(struct widget *widget, vfd_error *error)
{
    struct ticker *ticker = (struct ticker *)widget;
    return marquee_expect(&ticker->marquee, or_empty(ticker->text), error);
}

static bool apply_mode(struct widget *widget, vfd_error *error)
{
    (void)error;
    ((struct ticker *)widget)->marquee.has_started = false;
    return true;
}

#define FIELD(member) offsetof(struct ticker, member)

static const struct property properties[] = {
    {"text", PROPERTY_TEXT, FIELD(text), .apply = apply_text},
    {"mode", PROPERTY_CHOICE, FIELD(marquee.mode), .choices = CHOICES("loop", "bounce"),
     .apply = apply_mode},
    {"gap", PROPERTY_INTEGER, FIELD(marquee.gap), .most = 1000},
    MARQUEE_PROPERTIES(struct ticker),
    {NULL},
};

static void init(struct widget *widget)
{
    marquee_init(&((struct ticker *)widget)->marquee, MARQUEE_LOOP);
}

static void release(struct widget *widget)
{
    marquee_release(&((struct ticker *)widget)->marquee);
}

static void inherit(struct widget *widget, struct widget *old)
{
    marquee_inherit(&((struct ticker *)widget)->marquee, &((struct ticker *)old)->marquee);
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    (void)other;
    struct pen pen = widget_pen(widget);
    int width = pen_advance(&pen, '0');
    if (axis == ACROSS)
        return (struct extent){4 * width, 12 * width, true};
    int line = widget_line_height(widget, or_empty(((struct ticker *)widget)->text));
    return (struct extent){pen.line_height, line, false};
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    const char *text = or_empty(((struct ticker *)widget)->text);
    /* Twice, as a loop has its end in view together with its start. */
    census_add_passing(census, widget_pen(widget), CHOICES(text, text), widget_columns(widget));
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct ticker *ticker = (struct ticker *)widget;
    return marquee_draw(&ticker->marquee, widget, or_empty(ticker->text), moment.now);
}

const struct widget_type widget_ticker = {
    .name = "ticker",
    .size = sizeof(struct ticker),
    .properties = properties,
    .has_text = true,
    .init = init,
    .release = release,
    .inherit = inherit,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
