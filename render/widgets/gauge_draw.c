/* Where a gauge's label, bar and reading go in its box. */
#include "render/widgets/gauge.h"

enum {
    SMALLEST_DIAL = 26,
    SHORTEST_BAR = 3,   /* cells */
    SHORTEST_LABEL = 6, /* cells; a label is not cut to less for the sake of a bar */
    MINUS_CLEARANCE = 2,
};

static int width_of(const struct gauge *gauge, double value, enum reading_form form)
{
    char text[MAX_READING];
    gauge_format(gauge, value, form, text);
    return widget_text_width(&gauge->base, text);
}

static void measure_texts(struct gauge *gauge)
{
    const struct widget *widget = &gauge->base;
    gauge->label_width = widget_text_width(widget, or_empty(gauge->label));
    int label = widget_line_height(widget, or_empty(gauge->label));
    int unit = widget_line_height(widget, gauge_shown_unit(gauge));
    gauge->text_height = MAX(label, unit);
    const double extremes[] = {gauge->min, gauge->max, NAN,
                               widest_in_scale(gauge->max, gauge_writing(gauge))};
    for (enum reading_form form = NUMBER_ALONE; form < WITH_MARK; form++) {
        gauge->scale_widths[form] = 0;
        for (size_t i = 0; i < COUNT_OF(extremes); i++) {
            int width = width_of(gauge, extremes[i], form);
            /* A minus would look like a part of the bar if it stood a dot from it. */
            if (extremes[i] < 0 && form == WITH_UNIT && !widget->canvas->info.has_cells)
                width += MINUS_CLEARANCE;
            gauge->scale_widths[form] = MAX(gauge->scale_widths[form], width);
        }
    }
}

/* Room for any reading on the scale too, so that the bar keeps its length. */
static int reading_width(const struct gauge *gauge, enum reading_form form)
{
    /* In a face, some digits may be wider than those of the scale's ends. */
    const vfd_font *font = gauge->base.style.font;
    int own =
        gauge->length > 0 || (font && font->faces) ? width_of(gauge, gauge->shown.value, form) : 0;
    return MAX(own, gauge->scale_widths[MIN(form, WITH_UNIT)]);
}

static enum gauge_style style_of(const struct gauge *gauge)
{
    return gauge->style == STYLE_DIAL && gauge->base.canvas->info.has_cells ? STYLE_BAR
                                                                            : gauge->style;
}

/* The lit rows above reversed text, without which its top strokes would vanish. */
static int rim_of(const struct gauge *gauge)
{
    return widget_is_reversed(&gauge->base) ? widget_pen(&gauge->base).gap : 0;
}

static struct extent measure_height(const struct gauge *gauge)
{
    int line = widget_pen(&gauge->base).line_height;
    if (style_of(gauge) != STYLE_BAR)
        return (struct extent){line, 5 * line, true};
    if (gauge->is_bare)
        return (struct extent){line, gauge->text_height, .thinnest = 2};
    return (struct extent){line, gauge->text_height, .rim_at = widget_rim_at(&gauge->base),
                           .flanks = {gauge->label_width, gauge->scale_widths[WITH_UNIT]}};
}

struct extent gauge_measure(struct widget *widget, enum axis axis, int other)
{
    struct gauge *gauge = (struct gauge *)widget;
    measure_texts(gauge);
    if (axis == DOWN)
        return measure_height(gauge);
    int line = widget_pen(widget).line_height;
    int cell = cell_size(widget->canvas, ACROSS);
    bool is_vertical = style_of(gauge) == STYLE_VERTICAL;
    if (gauge->is_bare && is_vertical)
        return (struct extent){cell, cell, .thinnest = 1};
    if (gauge->is_bare)
        return (struct extent){SHORTEST_BAR * cell, 8 * cell, true, .thinnest = 2 * cell};
    int number = reading_width(gauge, NUMBER_ALONE);
    int reading = reading_width(gauge, WITH_MARK);
    if (is_vertical)
        return (struct extent){cell, MAX(reading, gauge->label_width) + cell, true,
                               number + (other < 4 * line ? cell : 0)};
    return (struct extent){SHORTEST_BAR * cell, gauge->label_width + reading + 8 * cell, true,
                           number, .rim_at = widget_rim_at(widget)};
}

void gauge_count_glyphs(struct widget *widget, struct census *census)
{
    struct gauge *gauge = (struct gauge *)widget;
    /* No ROM has the tip of a bar that grows to the left. */
    census->pictures +=
        bar_user_glyphs(widget->canvas) + (gauge->origin > fmin(gauge->min, gauge->max));
    if (!gauge->is_bare) {
        census_add(census, widget_pen(widget), or_empty(gauge->label));
        census_add(census, widget_pen(widget), gauge_shown_unit(gauge));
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
    bool marks = level->excess != 0 && width_of(gauge, gauge->shown.value, WITH_MARK) <= box.width;
    char text[MAX_READING];
    gauge_format(gauge, gauge->shown.value, marks ? WITH_MARK : WITH_UNIT, text);
    if (gauge->scale != SCALE_NONE && isfinite(gauge->value))
        widget_draw_whole(&gauge->base, box, text, style);
    else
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
    if (box.width < cell_size(canvas, ACROSS))
        level.excess = 0;
    if (box.width > 0)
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

/* Whether a bar leaves the label whole, or else enough of one that would be cut anyway. */
static bool has_room_for_bar(const struct gauge *gauge, struct widths widths, int space)
{
    int cell = cell_size(gauge->base.canvas, ACROSS);
    int label = gauge->label_width + (gauge->label_width > 0 ? space : 0);
    int whole = label + reading_width(gauge, WITH_UNIT);
    if (whole + SHORTEST_BAR * cell <= gauge->base.content.width)
        return true;
    return whole > gauge->base.content.width && widths.label >= SHORTEST_LABEL * cell + space;
}

/* Widens the texts to those of the gauges above and below, as far as that leaves a bar. */
static struct widths line_up(const struct gauge *gauge, struct widths widths, int room, int space)
{
    struct flanks flanks = gauge->base.flanks;
    int label = flanks.left + (flanks.left > 0 ? space : 0);
    widths.reading = MAX(widths.reading, MIN(flanks.right, room - widths.label));
    widths.label = MAX(widths.label, MIN(label, room - widths.reading));
    return widths;
}

static void draw_without_bar(const struct gauge *gauge, vfd_rect line, int space,
                             struct level level)
{
    int reading = width_of(gauge, gauge->shown.value, WITH_MARK);
    int label = gauge->label_width + (gauge->label_width > 0 ? space : 0);
    if (label + reading > line.width)
        label = share_line(gauge, line.width, space).label;
    draw_label(gauge, (vfd_rect){line.x, line.y, label - space, line.height},
               VFD_TEXT_LEFT | VFD_TEXT_MIDDLE);
    draw_reading(gauge, (vfd_rect){line.x + label, line.y, line.width - label, line.height},
                 (label > 0 ? VFD_TEXT_LEFT : VFD_TEXT_RIGHT) | VFD_TEXT_MIDDLE, &level);
}

static void draw_in_one_line(const struct gauge *gauge, struct level level)
{
    vfd_rect box = gauge->base.content;
    int cell = cell_size(gauge->base.canvas, ACROSS);
    int space = gauge->base.canvas->info.has_cells ? cell : 2;
    int height = MIN(box.height, gauge->text_height + rim_of(gauge));
    int y = box.y + widget_place(&gauge->base, DOWN, box.height, height);
    int room = box.width - SHORTEST_BAR * cell;
    struct widths widths = share_line(gauge, room, space);
    if (!has_room_for_bar(gauge, widths, space)) {
        draw_without_bar(gauge, (vfd_rect){box.x, y, box.width, height}, cell, level);
        return;
    }
    widths = line_up(gauge, widths, room, space);
    int reading = MIN(widths.reading, box.width);
    int length = box.width - widths.label - reading;
    if (length > 8 * cell)
        length -= space;
    draw_label(gauge, (vfd_rect){box.x, y, widths.label - space, height},
               VFD_TEXT_LEFT | VFD_TEXT_MIDDLE);
    draw_reading(gauge, (vfd_rect){box.x + box.width - reading, y, reading, height},
                 VFD_TEXT_RIGHT | VFD_TEXT_MIDDLE, &level);
    int line = MIN(height, widget_pen(&gauge->base).line_height);
    int rim = MAX(height - gauge->text_height, 0);
    y += rim + (height - rim - line) / 2;
    draw_bar(gauge, (vfd_rect){box.x + widths.label, y, length, line}, ACROSS, level);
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
    int space = has_cells ? 0 : CLAMP(box.height - 2 * line, rim_of(gauge), 2);
    line += rim_of(gauge);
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
    int line = gauge->text_height + rim_of(gauge);
    int cell = cell_size(gauge->base.canvas, ACROSS);
    if (box.height < 4 * gauge->text_height) {
        int indent = cell + !gauge->base.canvas->info.has_cells;
        vfd_rect beside = {box.x + indent, box.y, box.width - indent, MIN(line, box.height)};
        draw_label(gauge, box.height >= 2 * gauge->text_height ? beside : (vfd_rect){0},
                   VFD_TEXT_LEFT);
        beside.y += box.height - beside.height;
        draw_reading(gauge, beside, VFD_TEXT_LEFT | VFD_TEXT_BOTTOM, &level);
        draw_bar(gauge, (vfd_rect){box.x, box.y, cell, box.height}, DOWN, level);
        return;
    }
    int width = MIN(box.width, 2 * cell);
    int foot = *or_empty(gauge->label) ? line : 0;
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
    int line = MIN(widget_line_height(&gauge->base, gauge_shown_unit(gauge)) + rim_of(gauge),
                   box.height - SMALLEST_DIAL / 2);
    int label_line = *or_empty(gauge->label)
                         ? widget_line_height(&gauge->base, gauge->label) + rim_of(gauge) + 1
                         : 0;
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

void gauge_draw_level(const struct gauge *gauge, struct level level)
{
    const struct widget *widget = &gauge->base;
    enum gauge_style style = style_of(gauge);
    if (style == STYLE_DIAL && MIN(widget->content.width, widget->content.height) >= SMALLEST_DIAL)
        draw_dial(gauge, level);
    else if (gauge->is_bare)
        draw_bar(gauge, widget->content, style == STYLE_VERTICAL ? DOWN : ACROSS, level);
    else if (style == STYLE_VERTICAL)
        draw_vertical(gauge, level);
    else
        draw_horizontal(gauge, level);
}
