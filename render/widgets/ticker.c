#include "render/widgets/parts/parts.h"

struct ticker {
    struct widget base;
    char *text;
    struct marquee marquee;
};

static bool prepare_text(struct widget *draft, vfd_error *error)
{
    struct ticker *ticker = (struct ticker *)draft;
    return marquee_expect(draft, &ticker->marquee, strlen(or_empty(ticker->text)), error);
}

static void restart(struct widget *draft)
{
    ((struct ticker *)draft)->marquee.has_started = false;
}

#define FIELD(member) offsetof(struct ticker, member)

static const struct property properties[] = {
    {"text", PROPERTY_TEXT, FIELD(text), .prepare = prepare_text, .is_translatable = true},
    {"mode", PROPERTY_CHOICE, FIELD(marquee.mode), .choices = NAMES("loop", "bounce"),
     .act = restart},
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

/* It has one for as long as any text is on the glass. */
static bool has_ground(const struct widget *widget)
{
    const struct ticker *ticker = (const struct ticker *)widget;
    return *or_empty(ticker->text) || ticker->marquee.has_started;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    (void)other;
    struct pen pen = widget_pen(widget);
    int width = pen_advance(&pen, '0');
    if (axis == ACROSS)
        return (struct extent){4 * width, 12 * width, true, .rim_at = widget_rim_at(widget)};
    int line = widget_line_height(widget, or_empty(((struct ticker *)widget)->text));
    return (struct extent){pen.line_height, line, .rim_at = widget_rim_at(widget)};
}

/* Its text passes through the box, so only the height counts. */
static bool fits(struct widget *widget)
{
    return measure(widget, DOWN, 0).natural <= widget->content.height;
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    const char *text = or_empty(((struct ticker *)widget)->text);
    /* Twice, as a loop has its end in view together with its start. */
    census_add_passing(census, widget_pen(widget), NAMES(text, text), widget_columns(widget));
}

static void resume(struct widget *widget, vfd_time absence)
{
    marquee_resume(&((struct ticker *)widget)->marquee, absence);
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct ticker *ticker = (struct ticker *)widget;
    return marquee_draw(&ticker->marquee, widget, widget->content, or_empty(ticker->text),
                        moment.now);
}

const struct widget_type widget_ticker = {
    .name = "ticker",
    .size = sizeof(struct ticker),
    .state = FIELD(marquee.tape),
    .properties = properties,
    .has_text = true,
    .init = init,
    .release = release,
    .has_ground = has_ground,
    .resume = resume,
    .fits = fits,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
