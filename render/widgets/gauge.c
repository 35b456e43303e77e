#include "render/widgets/parts/parts.h"

enum gauge_style {
    STYLE_BAR,
    STYLE_VERTICAL,
    STYLE_DIAL,
};

enum {
    MAX_UNIT = 96,
    MAX_READING = MAX_UNIT + 40,
    SMALLEST_DIAL = 26,
    SHORTEST_BAR = 3, /* cells */
};

#define LARGEST_READING 1e18

enum reading_form {
    NUMBER_ALONE,
    WITH_UNIT,
    WITH_MARK, /* too, if it is off the scale */
};

struct gauge {
    struct widget base;
    double value, min, max;
    char *label, *unit;
    int decimals, style;
    bool is_bare;
    vfd_time peak_hold;

    int length; /* of its number, if that is off the scale; it decides on the layout */

    /* In dots. These change only with the layout. */
    int label_width, text_height;
    int scale_widths[WITH_MARK]; /* of the widest reading on the scale, in each form */

    double highest; /* share, since it was last drawn */
    double peak;
    vfd_time peak_until;
};

/* A range may run downward, or be empty. */
static double share_of(const struct gauge *gauge, double value)
{
    if (!isfinite(value))
        return NAN;
    if (gauge->max == gauge->min)
        return value >= gauge->max;
    return CLAMP((value - gauge->min) / (gauge->max - gauge->min), 0, 1);
}

/* 1 above the scale, -1 below it, and otherwise 0. What rounds to an end of it is on it. */
static int excess_of(const struct gauge *gauge)
{
    if (!isfinite(gauge->value) || (gauge->value >= gauge->min && gauge->value <= gauge->max))
        return 0;
    double slack = pow(10, -gauge->decimals) / 2;
    return (gauge->value >= fmax(gauge->min, gauge->max) + slack) -
           (gauge->value < fmin(gauge->min, gauge->max) - slack);
}

/* Returns its length. */
static int format_figures(const struct gauge *gauge, double value, char *text, size_t size)
{
    if (!isfinite(value))
        return snprintf(text, size, "--");
    if (fabs(value) >= LARGEST_READING)
        return snprintf(text, size, "%.3g", value);
    bool rounds_to_zero = value <= 0 && value * pow(10, gauge->decimals) >= -0.5;
    return snprintf(text, size, "%.*f", gauge->decimals, rounds_to_zero ? 0 : value);
}

static void take_value(struct widget *draft)
{
    struct gauge *gauge = (struct gauge *)draft;
    int length = excess_of(gauge) ? format_figures(gauge, gauge->value, NULL, 0) : 0;
    draft->is_resized |= length != gauge->length;
    gauge->length = length;
    gauge->highest = fmax(gauge->highest, share_of(gauge, gauge->value));
}

static const char *unit_of(const struct widget *widget)
{
    return or_empty(((const struct gauge *)widget)->unit);
}

static void forget_peak(struct widget *draft)
{
    struct gauge *gauge = (struct gauge *)draft;
    gauge->highest = gauge->peak = NAN;
}

#define FIELD(member) offsetof(struct gauge, member)
#define READING .is_reading = true, .unit = unit_of

static const struct property properties[] = {
    {"value", PROPERTY_NUMBER, FIELD(value), .act = take_value, .blank = "nan",
     .keeps_layout = true, READING},
    {"min", PROPERTY_NUMBER, FIELD(min), .least = -1e15, .most = 1e15, .act = forget_peak, READING},
    {"max", PROPERTY_NUMBER, FIELD(max), .least = -1e15, .most = 1e15, .act = forget_peak, READING},
    {"label", PROPERTY_TEXT, .offset = FIELD(label)},
    {"unit", PROPERTY_TEXT, .offset = FIELD(unit)},
    {"decimals", PROPERTY_INTEGER, FIELD(decimals), .most = 6},
    {"style", PROPERTY_CHOICE, FIELD(style), .choices = NAMES("bar", "vertical", "dial")},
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

static void format_reading(const struct gauge *gauge, double value, enum reading_form form,
                           char text[MAX_READING])
{
    if (gauge->base.age.is_stale && gauge->base.placeholder && isnan(value)) {
        snprintf(text, MAX_READING, "%s", gauge->base.placeholder);
        return;
    }
    int excess = form == WITH_MARK && value == gauge->value ? excess_of(gauge) : 0;
    int length = snprintf(text, MAX_READING, "%s", excess > 0 ? "▲ " : excess < 0 ? "▼ " : "");
    length += format_figures(gauge, value, text + length, MAX_READING - length);
    const char *unit = form == NUMBER_ALONE ? "" : or_empty(gauge->unit);
    size_t size = strnlen(unit, MAX_UNIT);
    while (size > 0 && (unit[size] & 0xc0) == 0x80) /* inside a character */
        size--;
    bool looks_like_digit = *unit && strchr("0123456789lIO", *unit);
    snprintf(text + length, MAX_READING - length, "%s%.*s", looks_like_digit ? " " : "", (int)size,
             unit);
}

static int width_of(const struct gauge *gauge, double value, enum reading_form form)
{
    char text[MAX_READING];
    format_reading(gauge, value, form, text);
    return widget_text_width(&gauge->base, text);
}

static void measure_texts(struct gauge *gauge)
{
    const struct widget *widget = &gauge->base;
    gauge->label_width = widget_text_width(widget, or_empty(gauge->label));
    int label = widget_line_height(widget, or_empty(gauge->label));
    int unit = widget_line_height(widget, or_empty(gauge->unit));
    gauge->text_height = MAX(label, unit);
    const double extremes[] = {gauge->min, gauge->max, NAN};
    for (enum reading_form form = NUMBER_ALONE; form < WITH_MARK; form++) {
        gauge->scale_widths[form] = 0;
        for (size_t i = 0; i < COUNT_OF(extremes); i++) {
            int width = width_of(gauge, extremes[i], form);
            gauge->scale_widths[form] = MAX(gauge->scale_widths[form], width);
        }
    }
}

/* Room for any reading on the scale too, so that the bar keeps its length. */
static int reading_width(const struct gauge *gauge, enum reading_form form)
{
    /* In a face, some digits may be wider than those of the scale's ends. */
    const vfd_font *font = gauge->base.style.font;
    int own = excess_of(gauge) || (font && font->faces) ? width_of(gauge, gauge->value, form) : 0;
    return MAX(own, gauge->scale_widths[MIN(form, WITH_UNIT)]);
}

static enum gauge_style style_of(const struct gauge *gauge)
{
    return gauge->style == STYLE_DIAL && gauge->base.canvas->info.has_cells ? STYLE_BAR
                                                                            : gauge->style;
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    struct gauge *gauge = (struct gauge *)widget;
    enum gauge_style style = style_of(gauge);
    int line = widget_pen(widget).line_height;
    int cell = cell_size(widget->canvas, ACROSS);
    measure_texts(gauge);
    if (axis == DOWN)
        return (struct extent){line, style == STYLE_BAR ? gauge->text_height : 5 * line,
                               style != STYLE_BAR};
    int number = gauge->is_bare ? 0 : reading_width(gauge, NUMBER_ALONE);
    int reading = gauge->is_bare ? 0 : reading_width(gauge, WITH_MARK);
    int label = gauge->is_bare ? 0 : gauge->label_width;
    if (style == STYLE_VERTICAL)
        return (struct extent){cell, MAX(reading, label) + cell, !gauge->is_bare,
                               number + (other < 4 * line ? cell : 0)};
    return (struct extent){SHORTEST_BAR * cell, label + reading + 8 * cell, true, number};
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    struct gauge *gauge = (struct gauge *)widget;
    census->pictures += bar_user_glyphs(widget->canvas);
    if (!gauge->is_bare) {
        census_add(census, widget_pen(widget), or_empty(gauge->label));
        census_add(census, widget_pen(widget), or_empty(gauge->unit));
    }
}

static void draw_label(const struct gauge *gauge, vfd_rect box, unsigned style)
{
    widget_draw_text(&gauge->base, box, or_empty(gauge->label), style);
}

/* If it marks that it is off the scale, the bar need not. */
static void draw_reading(const struct gauge *gauge, vfd_rect box, unsigned style,
                         struct level *level)
{
    bool marks = level->excess != 0 && width_of(gauge, gauge->value, WITH_MARK) <= box.width;
    char text[MAX_READING];
    format_reading(gauge, gauge->value, marks ? WITH_MARK : WITH_UNIT, text);
    widget_draw_text(&gauge->base, box, text, style);
    if (marks)
        level->excess = 0;
}

/* On dots a bar leaves the last row of its line dark, as text does. */
static void draw_bar(const struct gauge *gauge, vfd_rect box, enum axis axis, struct level level)
{
    vfd_canvas *canvas = gauge->base.canvas;
    box.height -= !canvas->info.has_cells && box.height > 1;
    /* The mark for a value off the scale needs a cell. */
    if (box.width >= (level.excess ? cell_size(canvas, ACROSS) : 1))
        bar_draw(canvas, box, axis, level, !gauge->is_bare, widget_looks(&gauge->base));
}

struct widths {
    int label, reading;
};

/* The number is the last to give way. The label and the unit share what it leaves. */
static struct widths share_line(const struct gauge *gauge, int room, int space)
{
    int label = gauge->label_width;
    struct widths widths = {label + (label > 0 ? space : 0), reading_width(gauge, WITH_MARK)};
    if (widths.label + widths.reading <= room)
        return widths;
    int number = reading_width(gauge, NUMBER_ALONE);
    int unit = reading_width(gauge, WITH_UNIT) - number;
    int cell = cell_size(gauge->base.canvas, ACROSS);
    int spare = MAX(room - number, 0);
    unit = MIN(unit, MAX(spare - widths.label, spare / cell / 2 * cell));
    widths.label = MIN(widths.label, spare - unit);
    if (widths.label < MIN(label, 2 * cell) + space)
        widths.label = 0;
    widths.reading = number + (widths.label > 0 ? unit : MIN(spare, widths.reading - number));
    return widths;
}

static void draw_in_one_line(const struct gauge *gauge, struct level level)
{
    vfd_rect box = gauge->base.content;
    int cell = cell_size(gauge->base.canvas, ACROSS);
    int space = gauge->base.canvas->info.has_cells ? cell : 2;
    struct widths widths = share_line(gauge, box.width - SHORTEST_BAR * cell, space);
    int reading = MIN(widths.reading, box.width);
    int length = box.width - widths.label - reading;
    if (length > 8 * cell)
        length -= space;
    int height = MIN(box.height, gauge->text_height);
    int y = box.y + widget_place(&gauge->base, DOWN, box.height, height);
    draw_label(gauge, (vfd_rect){box.x, y, widths.label - space, height},
               VFD_TEXT_LEFT | VFD_TEXT_MIDDLE);
    draw_reading(gauge, (vfd_rect){box.x + box.width - reading, y, reading, height},
                 VFD_TEXT_RIGHT | VFD_TEXT_MIDDLE, &level);
    int line = MIN(height, widget_pen(&gauge->base).line_height);
    draw_bar(gauge, (vfd_rect){box.x + widths.label, y + (height - line) / 2, length, line}, ACROSS,
             level);
}

static void draw_horizontal(const struct gauge *gauge, struct level level)
{
    vfd_rect box = gauge->base.content;
    int line = gauge->text_height;
    if (box.height < 2 * line) {
        draw_in_one_line(gauge, level);
        return;
    }
    bool has_cells = gauge->base.canvas->info.has_cells;
    int space = has_cells ? 0 : MIN(box.height - 2 * line, 2);
    int height = MIN(box.height, 3 * line + space);
    int y = box.y + widget_place(&gauge->base, DOWN, box.height, height);
    int gap = has_cells ? cell_size(gauge->base.canvas, ACROSS) : 2;
    int label = share_line(gauge, box.width, gap).label;
    draw_label(gauge, (vfd_rect){box.x, y, label - gap, line}, VFD_TEXT_LEFT);
    draw_reading(gauge, (vfd_rect){box.x + label, y, box.width - label, line}, VFD_TEXT_RIGHT,
                 &level);
    draw_bar(gauge, (vfd_rect){box.x, y + line + space, box.width, height - line - space}, ACROSS,
             level);
}

static void draw_vertical(const struct gauge *gauge, struct level level)
{
    vfd_rect box = gauge->base.content;
    int line = gauge->text_height;
    int cell = cell_size(gauge->base.canvas, ACROSS);
    if (box.height < 4 * line) {
        int indent = cell + !gauge->base.canvas->info.has_cells;
        vfd_rect beside = {box.x + indent, box.y, box.width - indent, MIN(line, box.height)};
        if (box.height >= 2 * line)
            draw_label(gauge, beside, VFD_TEXT_LEFT);
        beside.y += box.height - beside.height;
        draw_reading(gauge, beside, VFD_TEXT_LEFT | VFD_TEXT_BOTTOM, &level);
        draw_bar(gauge, (vfd_rect){box.x, box.y, cell, box.height}, DOWN, level);
        return;
    }
    int width = MIN(box.width, 2 * cell);
    int foot = gauge->label ? line : 0;
    draw_reading(gauge, (vfd_rect){box.x, box.y, box.width, line}, VFD_TEXT_CENTER, &level);
    draw_bar(
        gauge,
        (vfd_rect){box.x + (box.width - width) / 2, box.y + line, width, box.height - line - foot},
        DOWN, level);
    draw_label(gauge, (vfd_rect){box.x, box.y + box.height - line, box.width, line},
               VFD_TEXT_CENTER);
}

static void draw_dial(const struct gauge *gauge, struct level level)
{
    vfd_rect box = gauge->base.content;
    if (gauge->is_bare) {
        dial_draw(gauge->base.canvas, box, level, 0, 0);
        return;
    }
    int line = MIN(widget_line_height(&gauge->base, or_empty(gauge->unit)),
                   box.height - SMALLEST_DIAL / 2);
    int label_line = gauge->label ? widget_line_height(&gauge->base, gauge->label) + 1 : 0;
    if (box.height < SMALLEST_DIAL + label_line)
        label_line = 0;
    int width = MIN(reading_width(gauge, WITH_UNIT), box.width);
    int top = dial_draw(gauge->base.canvas, box, level, width, line + label_line);
    level.excess = 0; /* the dial has marked that */
    draw_reading(gauge, (vfd_rect){box.x + (box.width - width + 1) / 2, top, width, line},
                 VFD_TEXT_CENTER, &level);
    draw_label(gauge, (vfd_rect){box.x, top + line + 1, box.width, label_line - 1},
               VFD_TEXT_CENTER);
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
    if (was_at_peak || now >= gauge->peak_until || highest > gauge->peak || isnan(gauge->peak)) {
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
    struct level level = {share_of(gauge, gauge->value), NAN, excess_of(gauge)};
    if (gauge->max < gauge->min)
        level.excess = -level.excess;
    vfd_time next = VFD_NEVER;
    if (gauge->peak_hold > 0) {
        next = hold_peak(gauge, level.value, moment.now);
        level.peak = gauge->peak;
    }

    enum gauge_style style = style_of(gauge);
    if (style == STYLE_DIAL && MIN(widget->content.width, widget->content.height) >= SMALLEST_DIAL)
        draw_dial(gauge, level);
    else if (gauge->is_bare)
        draw_bar(gauge, widget->content, style == STYLE_VERTICAL ? DOWN : ACROSS, level);
    else if (style == STYLE_VERTICAL)
        draw_vertical(gauge, level);
    else
        draw_horizontal(gauge, level);
    return next;
}

const struct widget_type widget_gauge = {
    .name = "gauge",
    .size = sizeof(struct gauge),
    .state = FIELD(highest),
    .properties = properties,
    .has_text = true,
    .draws_placeholder = true,
    .init = init,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
