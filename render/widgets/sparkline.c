#include "render/widgets/parts/parts.h"
#include "render/widgets/parts/times.h"

enum {
    HISTORY = TIMELINE_SLOTS,
    DOTS_PER_SAMPLE = 2,
};

struct sparkline {
    struct widget base;
    struct reading value;
    struct reading min, max; /* NaN follows the samples that show */
    vfd_time span;           /* 0 gives each sample a step */

    double samples[HISTORY];
    unsigned newest;
    char unit[UNIT_SIZE]; /* of the samples */
    struct timeline timeline;
};

static void add_sample(struct widget *draft)
{
    struct sparkline *line = (struct sparkline *)draft;
    reading_note_unit(&line->value, line->unit);
    double value = reading_in(&line->value, line->unit);
    value = isfinite(value) ? value : NAN;
    line->samples[++line->newest % HISTORY] = value;
    timeline_add(&line->timeline, value);
}

#define FIELD(member) offsetof(struct sparkline, member)

static const struct property properties[] = {
    {"value", PROPERTY_READING, FIELD(value), .act = add_sample, .keeps_layout = true,
     .is_event = true, .accumulates = true},
    {"min", PROPERTY_READING, .offset = FIELD(min)},
    {"max", PROPERTY_READING, .offset = FIELD(max)},
    {"span", PROPERTY_SECONDS, FIELD(span), .keeps_layout = true},
    {NULL},
};

static void init(struct widget *widget)
{
    struct sparkline *line = (struct sparkline *)widget;
    line->value.value = line->min.value = line->max.value = NAN;
    for (int i = 0; i < HISTORY; i++)
        line->samples[i] = NAN;
}

static struct reading reading(const struct widget *widget)
{
    return ((const struct sparkline *)widget)->value;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    (void)other;
    int cell = cell_size(widget->canvas, axis);
    return axis == ACROSS ? (struct extent){4 * cell, 10 * cell, true, .thinnest = 2 * cell}
                          : (struct extent){cell, 2 * cell, true};
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    census->pictures += bar_user_glyphs(widget->canvas);
}

static vfd_time keep_time(struct widget *widget, vfd_time now, bool is_in_view)
{
    (void)is_in_view;
    struct sparkline *line = (struct sparkline *)widget;
    timeline_advance(&line->timeline, line->span, now);
    return VFD_NEVER;
}

/* Fills in a value for each step, the newest first. Returns when they next move. */
static vfd_time plot(struct sparkline *line, int count, double *values, vfd_time now)
{
    if (line->span > 0) {
        timeline_advance(&line->timeline, line->span, now);
        return timeline_plot(&line->timeline, count, values);
    }
    for (int age = 0; age < count; age++)
        values[age] = line->samples[(line->newest - age) % HISTORY];
    return VFD_NEVER;
}

/* Turns each value into its share of the range. */
static void scale(const struct sparkline *line, int count, double *values)
{
    double low = INFINITY;
    double high = -INFINITY;
    for (int age = 0; age < count; age++) {
        if (isfinite(values[age])) {
            low = fmin(low, values[age]);
            high = fmax(high, values[age]);
        }
    }
    double min = reading_in(&line->min, line->unit);
    double max = reading_in(&line->max, line->unit);
    low = isfinite(min) ? min : isfinite(max) ? fmin(low, max) : low;
    high = isfinite(max) ? max : fmax(high, low);
    /* Where a line lies if the range is empty. */
    double flat = isfinite(min) || low == 0 ? 0 : isfinite(max) ? 1 : 0.5;
    for (int age = 0; age < count; age++) {
        double share = (values[age] / 2 - low / 2) / (high / 2 - low / 2);
        values[age] = isnan(values[age]) ? NAN : isnan(share) ? flat : CLAMP(share, 0, 1);
    }
}

/* A line of what every ROM has, at three heights in each row. */
static void draw_in_characters(vfd_canvas *canvas, vfd_rect column, double share)
{
    vfd_rect cells = canvas_cells_inside(canvas, column);
    int height = (int)lround(share * (3 * cells.height - 1));
    canvas_put_character(canvas, cells.x, cells.y + cells.height - 1 - height / 3,
                         (uint32_t) "_-^"[height % 3], 0, 0);
}

static int top_of(vfd_rect box, double share)
{
    return box.y + (int)lround((1 - share) * (box.height - 1));
}

/* One column of the line, with the area under it. */
static void draw_stroke(vfd_canvas *canvas, vfd_rect box, int x, int from, int to)
{
    int top = MIN(from, to);
    vfd_canvas_fill_rect(canvas, (vfd_rect){x, top, 1, box.y + box.height - top},
                         faint_gray(canvas));
    canvas_fill(canvas, (vfd_rect){x, top, 1, MAX(from, to) - top + 1}, DOT_FULL);
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    vfd_canvas *canvas = widget->canvas;
    vfd_rect box = widget->content;
    int step = canvas->info.has_cells ? SHAPE_WIDTH : DOTS_PER_SAMPLE;
    int count = MIN((box.width + step - 1) / step, HISTORY);
    double shares[HISTORY];
    vfd_time next = plot((struct sparkline *)widget, count, shares, moment.now);
    scale((struct sparkline *)widget, count, shares);

    for (int age = 0; age < count; age++) {
        if (isnan(shares[age]))
            continue;
        int x = box.x + box.width - (age + 1) * step;
        int top = top_of(box, shares[age]);
        vfd_rect column = {x, top, step, box.y + box.height - top};
        if (!canvas->info.has_cells) {
            int before =
                age + 1 < count && !isnan(shares[age + 1]) ? top_of(box, shares[age + 1]) : top;
            int middle = (top + before) / 2;
            draw_stroke(canvas, box, x, before, middle);
            draw_stroke(canvas, box, x + 1, middle, top);
        } else if (canvas->info.user_glyphs > 0) {
            canvas_fill(canvas, column, DOT_FULL);
        } else {
            draw_in_characters(canvas, (vfd_rect){x, box.y, step, box.height}, shares[age]);
        }
    }
    return next;
}

const struct widget_type widget_sparkline = {
    .name = "sparkline",
    .size = sizeof(struct sparkline),
    .state = FIELD(samples),
    .properties = properties,
    .init = init,
    .reading = reading,
    .keep_time = keep_time,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
