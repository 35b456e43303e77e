#include <math.h>
#include <stdio.h>

#include "core/clock.h"
#include "render/widgets/bar.h"
#include "util/macros.h"

enum style {
    STYLE_BAR,
    STYLE_VERTICAL,
    STYLE_DIAL,
};

enum {
    MAX_READING = 96,
    SMALLEST_DIAL = 26,
    SHORTEST_BAR = 3, /* cells */
};

struct gauge {
    struct widget base;
    double value, min, max;
    char *label, *unit;
    int decimals, style;
    bool is_bare;
    vfd_time peak_hold;

    double highest; /* share, since it was last drawn */
    double peak;
    vfd_time peak_until;
};

/* A range may run downward, or be empty. */
static double share_of(const struct gauge *gauge)
{
    if (isnan(gauge->value))
        return NAN;
    if (gauge->max == gauge->min)
        return gauge->value >= gauge->max;
    return CLAMP((gauge->value - gauge->min) / (gauge->max - gauge->min), 0, 1);
}

static bool note_value(struct widget *widget, vfd_error *error)
{
    (void)error;
    struct gauge *gauge = (struct gauge *)widget;
    gauge->highest = fmax(gauge->highest, share_of(gauge));
    return true;
}

static bool forget_peak(struct widget *widget, vfd_error *error)
{
    (void)error;
    struct gauge *gauge = (struct gauge *)widget;
    gauge->highest = gauge->peak = NAN;
    return true;
}

#define FIELD(member) offsetof(struct gauge, member)

static const struct property properties[] = {
    {"value", PROPERTY_NUMBER, FIELD(value), .apply = note_value, .keeps_layout = true},
    {"min", PROPERTY_NUMBER, FIELD(min), .least = -1e15, .most = 1e15, .apply = forget_peak},
    {"max", PROPERTY_NUMBER, FIELD(max), .least = -1e15, .most = 1e15, .apply = forget_peak},
    {"label", PROPERTY_TEXT, .offset = FIELD(label)},
    {"unit", PROPERTY_TEXT, .offset = FIELD(unit)},
    {"decimals", PROPERTY_INTEGER, FIELD(decimals), .most = 6},
    {"style", PROPERTY_CHOICE, FIELD(style), .choices = CHOICES("bar", "vertical", "dial")},
    {"bare", PROPERTY_SWITCH, .offset = FIELD(is_bare)},
    {"peak", PROPERTY_SECONDS, .offset = FIELD(peak_hold)},
    {NULL},
};

static void init(struct widget *widget)
{
    struct gauge *gauge = (struct gauge *)widget;
    gauge->value = gauge->highest = gauge->peak = NAN;
    gauge->max = 100;
}

static void format_reading(const struct gauge *gauge, double value, char text[MAX_READING])
{
    const char *unit = or_empty(gauge->unit);
    if (isnan(value)) {
        snprintf(text, MAX_READING, "--%.48s", unit);
        return;
    }
    value = CLAMP(value, fmin(gauge->min, gauge->max), fmax(gauge->min, gauge->max));
    bool rounds_to_zero = value <= 0 && value * pow(10, gauge->decimals) >= -0.5;
    snprintf(text, MAX_READING, "%.*f%.48s", gauge->decimals, rounds_to_zero ? 0 : value, unit);
}

/* Room for any reading, so that the bar keeps its length. */
static int reading_width(const struct gauge *gauge)
{
    const double extremes[] = {gauge->min, gauge->max, NAN};
    int width = 0;
    for (size_t i = 0; i < COUNT_OF(extremes); i++) {
        char text[MAX_READING];
        format_reading(gauge, extremes[i], text);
        int its_width = widget_text_width(&gauge->base, text);
        width = MAX(width, its_width);
    }
    return width;
}

static int label_width(const struct gauge *gauge)
{
    return widget_text_width(&gauge->base, or_empty(gauge->label));
}

static enum style style_of(const struct gauge *gauge)
{
    return gauge->style == STYLE_DIAL && gauge->base.canvas->info.has_cells ? STYLE_BAR
                                                                            : gauge->style;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    (void)other;
    struct gauge *gauge = (struct gauge *)widget;
    enum style style = style_of(gauge);
    int line = widget_pen(widget).line_height;
    int cell = cell_size(widget->canvas, ACROSS);
    if (axis == DOWN)
        return (struct extent){line, style == STYLE_BAR ? line : 5 * line, style != STYLE_BAR};
    int reading = gauge->is_bare ? 0 : reading_width(gauge);
    int label = gauge->is_bare ? 0 : label_width(gauge);
    if (style == STYLE_VERTICAL)
        return (struct extent){cell, MAX(reading, label) + cell, !gauge->is_bare};
    return (struct extent){SHORTEST_BAR * cell, label + reading + 8 * cell, true};
}

static void draw_text(const struct gauge *gauge, vfd_rect box, const char *text, unsigned style)
{
    const struct widget *widget = &gauge->base;
    vfd_canvas_draw_text(widget->canvas, box, or_empty(text), widget_font(widget),
                         widget_looks(widget) | style);
}

/* On dots a bar leaves the last row of its line dark, as text does. */
static void draw_bar(const struct gauge *gauge, vfd_rect box, enum axis axis, struct level level)
{
    vfd_canvas *canvas = gauge->base.canvas;
    box.height -= !canvas->info.has_cells && box.height > 1;
    bar_draw(canvas, box, axis, level, !gauge->is_bare, widget_looks(&gauge->base));
}

static void draw_in_one_line(const struct gauge *gauge, const char *reading, struct level level)
{
    vfd_rect box = gauge->base.box;
    int cell = cell_size(gauge->base.canvas, ACROSS);
    int space = gauge->base.canvas->info.has_cells ? cell : 2;
    int label = label_width(gauge);
    int number = reading_width(gauge);
    label += label > 0 ? space : 0;
    /* The bar is the last to give way, after the reading and then the label. */
    if (label + SHORTEST_BAR * cell + number > box.width)
        number = 0;
    if (label + SHORTEST_BAR * cell > box.width)
        label = 0;
    int length = box.width - label - number;
    if (number > 0 && length > 8 * cell)
        length -= space;
    int height = MIN(box.height, widget_pen(&gauge->base).line_height);
    int y = box.y + widget_place(&gauge->base, DOWN, box.height, height);
    draw_text(gauge, (vfd_rect){box.x, y, label, height}, gauge->label, 0);
    draw_bar(gauge, (vfd_rect){box.x + label, y, length, height}, ACROSS, level);
    draw_text(gauge, (vfd_rect){box.x + box.width - number, y, number, height}, reading,
              VFD_TEXT_RIGHT);
}

static void draw_horizontal(const struct gauge *gauge, const char *reading, struct level level)
{
    vfd_rect box = gauge->base.box;
    int line = widget_pen(&gauge->base).line_height;
    if (box.height < 2 * line) {
        draw_in_one_line(gauge, reading, level);
        return;
    }
    int space = gauge->base.canvas->info.has_cells ? 0 : MIN(box.height - 2 * line, 2);
    int height = MIN(box.height, 3 * line + space);
    int y = box.y + widget_place(&gauge->base, DOWN, box.height, height);
    draw_text(gauge, (vfd_rect){box.x, y, box.width - reading_width(gauge), line}, gauge->label,
              VFD_TEXT_ELLIPSIS);
    draw_text(gauge, (vfd_rect){box.x, y, box.width, line}, reading, VFD_TEXT_RIGHT);
    draw_bar(gauge, (vfd_rect){box.x, y + line + space, box.width, height - line - space}, ACROSS,
             level);
}

static void draw_vertical(const struct gauge *gauge, const char *reading, struct level level)
{
    vfd_rect box = gauge->base.box;
    int line = widget_pen(&gauge->base).line_height;
    int cell = cell_size(gauge->base.canvas, ACROSS);
    if (box.height < 4 * line) {
        vfd_rect beside = {box.x + cell + !gauge->base.canvas->info.has_cells, box.y,
                           box.width - cell, box.height};
        draw_bar(gauge, (vfd_rect){box.x, box.y, cell, box.height}, DOWN, level);
        draw_text(gauge, beside, box.height >= 2 * line ? gauge->label : NULL, 0);
        draw_text(gauge, beside, reading, VFD_TEXT_BOTTOM);
        return;
    }
    int width = MIN(box.width, 2 * cell);
    int foot = gauge->label ? line : 0;
    draw_text(gauge, box, reading, VFD_TEXT_CENTER);
    draw_bar(
        gauge,
        (vfd_rect){box.x + (box.width - width) / 2, box.y + line, width, box.height - line - foot},
        DOWN, level);
    draw_text(gauge, box, gauge->label, VFD_TEXT_CENTER | VFD_TEXT_BOTTOM);
}

static void draw_dial(const struct gauge *gauge, const char *reading, struct level level)
{
    vfd_rect box = gauge->base.box;
    int line = widget_pen(&gauge->base).line_height;
    bool has_label = gauge->label && box.height >= SMALLEST_DIAL + line;
    int foot = gauge->is_bare ? 0 : has_label ? line + line / 2 + 1 : line / 2;
    int height = MIN(box.height - foot, box.width * 3 / 4 + 1);
    int y = box.y + (box.height - foot - height) / 2;
    vfd_rect under = dial_draw(gauge->base.canvas, (vfd_rect){box.x, y, box.width, height}, level);
    if (gauge->is_bare)
        return;
    under.height = line;
    draw_text(gauge, under, reading, VFD_TEXT_CENTER);
    under.y += line + 1;
    draw_text(gauge, under, has_label ? gauge->label : NULL, VFD_TEXT_CENTER | VFD_TEXT_ELLIPSIS);
}

/* Returns when the peak falls. */
static vfd_time hold_peak(struct gauge *gauge, double share, vfd_time now)
{
    double highest = fmax(gauge->highest, share);
    /* The hold counts from when the value left the peak. */
    bool was_at_peak = gauge->peak_until == VFD_NEVER;
    if (was_at_peak)
        highest = fmax(highest, gauge->peak);
    gauge->highest = NAN;
    if (was_at_peak || now >= gauge->peak_until || !(highest <= gauge->peak)) {
        gauge->peak = highest;
        gauge->peak_until = highest > share || (isnan(share) && !isnan(highest))
                                ? time_after(now, gauge->peak_hold)
                                : VFD_NEVER;
    }
    return gauge->peak_until;
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct gauge *gauge = (struct gauge *)widget;
    struct level level = {share_of(gauge), NAN};
    vfd_time next = VFD_NEVER;
    if (gauge->peak_hold > 0) {
        next = hold_peak(gauge, level.value, moment.now);
        level.peak = gauge->peak;
    }
    char reading[MAX_READING];
    format_reading(gauge, gauge->value, reading);

    enum style style = style_of(gauge);
    if (style == STYLE_DIAL && MIN(widget->box.width, widget->box.height) >= SMALLEST_DIAL)
        draw_dial(gauge, reading, level);
    else if (gauge->is_bare)
        draw_bar(gauge, widget->box, style == STYLE_VERTICAL ? DOWN : ACROSS, level);
    else if (style == STYLE_VERTICAL)
        draw_vertical(gauge, reading, level);
    else
        draw_horizontal(gauge, reading, level);
    return next;
}

const struct widget_type widget_gauge = {
    .name = "gauge",
    .size = sizeof(struct gauge),
    .properties = properties,
    .has_text = true,
    .init = init,
    .measure = measure,
    .draw = draw,
};
