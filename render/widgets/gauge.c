/* A gauge's keys, and what it makes of its value. */
#include "render/widgets/gauge.h"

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

static const char *own_unit(const struct widget *widget)
{
    return or_empty(((const struct gauge *)widget)->unit);
}

const char *gauge_shown_unit(const struct gauge *gauge)
{
    return *own_unit(&gauge->base) ? gauge->unit : gauge->shown.unit;
}

/* What a number without a unit is in. */
static const char *scale_unit(const struct gauge *gauge)
{
    if (*own_unit(&gauge->base))
        return gauge->unit;
    const char *unit = *gauge->given.max.unit   ? gauge->given.max.unit
                       : *gauge->given.min.unit ? gauge->given.min.unit
                                                : gauge->first_unit;
    return gauge->scale == SCALE_BYTES && (!*unit || unit_factor(unit, "B") != 0) ? "B" : unit;
}

static bool is_percentage(const struct gauge *gauge)
{
    const char *unit = gauge_shown_unit(gauge);
    return gauge->scale == SCALE_NONE && fmax(gauge->min, gauge->max) == 100 &&
           (!*unit || strchr(unit, '%'));
}

struct writing gauge_writing(const struct gauge *gauge)
{
    return (struct writing){gauge_shown_unit(gauge), gauge->shown.unit_leads,
                            gauge->scale == SCALE_NONE ? gauge->decimals : gauge->given.decimals,
                            gauge->scale, widget_decimal_mark(&gauge->base)};
}

/* A scaled number means nothing without its unit, so it always has that. */
static void write_reading(const struct gauge *gauge, double value, bool has_unit,
                          char text[WRITTEN_SIZE])
{
    struct writing writing = gauge_writing(gauge);
    if (!has_unit && gauge->scale == SCALE_NONE)
        writing.unit = "";
    if (value < 100 && is_percentage(gauge)) /* 100 says that it is done */
        value = fmin(value, 100 - pow(10, -gauge->decimals));
    write_value(value, writing, text);
}

/*
 * The author of a gauge cannot know the decimals that suit a unit which comes with the value, so
 * the value decides. They never fall while the unit stays, which keeps the bar's length.
 */
static int choose_decimals(const struct gauge *gauge, const struct reading *shown)
{
    if (gauge->given.decimals != AUTO || !*shown->unit)
        return MAX(gauge->given.decimals, 0);
    bool has_same_unit = strcmp(shown->unit, gauge->shown.unit) == 0;
    return MAX(usual_decimals(shown->value, shown->unit), has_same_unit ? gauge->decimals : 0);
}

/* Brings all that was given into the unit of the scale. */
static void convert(struct widget *draft)
{
    struct gauge *gauge = (struct gauge *)draft;
    const char *unit = scale_unit(gauge);
    gauge->value = reading_in(&gauge->given.value, unit);
    gauge->min = reading_in(&gauge->given.min, unit);
    gauge->max = reading_in(&gauge->given.max, unit);
    gauge->origin = reading_in(&gauge->given.origin, unit);

    struct reading shown = *own_unit(draft) ? (struct reading){gauge->value} : gauge->given.value;
    if (gauge->scale != SCALE_NONE && !*shown.unit)
        shown = reading_of(gauge->value, unit);
    int decimals = choose_decimals(gauge, &shown);
    draft->is_resized |= strcmp(shown.unit, gauge->shown.unit) != 0 || decimals != gauge->decimals;
    gauge->decimals = decimals;
    gauge->shown = shown;
    char text[WRITTEN_SIZE] = "";
    if (excess_of(gauge) || gauge->scale != SCALE_NONE ||
        (isfinite(shown.value) && shown.value != gauge->value))
        write_reading(gauge, shown.value, false, text);
    int length = (int)strlen(text);
    draft->is_resized |= length != gauge->length;
    gauge->length = length;
}

static void take_value(struct widget *draft)
{
    struct gauge *gauge = (struct gauge *)draft;
    reading_note_unit(&gauge->given.value, gauge->first_unit);
    convert(draft);
    gauge->peak.highest = fmax(gauge->peak.highest, share_of(gauge, gauge->value));
}

static void take_range(struct widget *draft)
{
    struct gauge *gauge = (struct gauge *)draft;
    convert(draft);
    peak_forget(&gauge->peak);
}

static const char *read_decimals(const struct widget *widget, vfd_time now,
                                 char buffer[FORMATTED_SIZE])
{
    (void)now;
    int decimals = gauge_writing((const struct gauge *)widget).decimals;
    snprintf(buffer, FORMATTED_SIZE, "%d", decimals);
    return decimals == AUTO ? "" : buffer;
}

#define FIELD(member) offsetof(struct gauge, member)
#define READING(member) PROPERTY_READING, FIELD(given.member), .unit = own_unit

static const struct property properties[] = {
    {"value", READING(value), .act = take_value, .blank = "nan", .keeps_layout = true},
    {"min", READING(min), .least = -1e15, .most = 1e15, .act = take_range},
    {"max", READING(max), .least = -1e15, .most = 1e15, .act = take_range},
    {"origin", READING(origin), .act = convert},
    {"label", PROPERTY_TEXT, .offset = FIELD(label), .is_translatable = true},
    {"unit", PROPERTY_TEXT, FIELD(unit), .act = convert, .is_translatable = true},
    {"decimals", PROPERTY_INTEGER, FIELD(given.decimals), .most = MOST_DECIMALS, .act = convert,
     .read = read_decimals, .may_be_auto = true},
    {"scale", PROPERTY_CHOICE, FIELD(scale), .choices = SCALE_NAMES, .act = take_range},
    {"style", PROPERTY_CHOICE, FIELD(style), .choices = NAMES("bar", "vertical", "dial")},
    {"bare", PROPERTY_SWITCH, .offset = FIELD(is_bare)},
    {"peak", PROPERTY_SECONDS, .offset = FIELD(peak_hold)},
    {NULL},
};

static void init(struct widget *widget)
{
    struct gauge *gauge = (struct gauge *)widget;
    gauge->given.value.value = gauge->given.origin.value = NAN;
    gauge->given.max.value = 100;
    gauge->given.decimals = AUTO;
    take_range(widget);
}

void gauge_format(const struct gauge *gauge, double value, enum reading_form form,
                  char text[MAX_READING])
{
    if (gauge->base.age.is_stale && gauge->base.placeholder && isnan(value)) {
        snprintf(text, MAX_READING, "%s", gauge->base.placeholder);
        return;
    }
    int excess = form == WITH_MARK ? excess_of(gauge) : 0;
    int length = snprintf(text, MAX_READING, "%s", excess > 0 ? "▲ " : excess < 0 ? "▼ " : "");
    write_reading(gauge, value, form != NUMBER_ALONE, text + length);
}

static struct reading reading(const struct widget *widget)
{
    const struct gauge *gauge = (const struct gauge *)widget;
    return reading_of(gauge->value, scale_unit(gauge));
}

/* Reversing would leave its bar as it is, and a bare gauge has no text at all. */
static bool can_reverse(const struct widget *widget)
{
    (void)widget;
    return false;
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct gauge *gauge = (struct gauge *)widget;
    struct level level = {share_of(gauge, gauge->value), NAN, excess_of(gauge),
                          fmax(share_of(gauge, gauge->origin), 0)};
    if (gauge->max < gauge->min)
        level.excess = -level.excess;
    vfd_time next = VFD_NEVER;
    if (gauge->peak_hold > 0) {
        next = peak_follow(&gauge->peak, level.value, gauge->peak_hold, moment.now);
        level.peak = gauge->peak.share;
    }
    gauge_draw_level(gauge, level);
    return next;
}

const struct widget_type widget_gauge = {
    .name = "gauge",
    .size = sizeof(struct gauge),
    .state = FIELD(first_unit),
    .properties = properties,
    .has_text = true,
    .draws_placeholder = true,
    .init = init,
    .reading = reading,
    .can_reverse = can_reverse,
    .measure = gauge_measure,
    .count_glyphs = gauge_count_glyphs,
    .draw = draw,
};
