/* A gauge's keys, and what it makes of its value. */
#include "render/widgets/gauge.h"

#define LARGEST_READING 1e18

enum {
    CENT_DECIMALS = 2,
    MOST_DECIMALS = 6,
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
    const char *units[] = {own_unit(&gauge->base), gauge->given.max.unit, gauge->given.min.unit};
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (*units[i])
            return units[i];
    }
    return gauge->first_unit;
}

static bool is_percentage(const struct gauge *gauge)
{
    const char *unit = gauge_shown_unit(gauge);
    return fmax(gauge->min, gauge->max) == 100 && (!*unit || strchr(unit, '%'));
}

/* Returns its length. */
static int format_figures(const struct gauge *gauge, double value, char *text, size_t size)
{
    if (!isfinite(value))
        return snprintf(text, size, "--");
    if (fabs(value) >= LARGEST_READING)
        return snprintf(text, size, "%.3g", value);
    if (value < 100 && is_percentage(gauge)) /* 100 says that it is done */
        value = fmin(value, 100 - pow(10, -gauge->decimals));
    bool rounds_to_zero = value <= 0 && value * pow(10, gauge->decimals) >= -0.5;
    return snprintf(text, size, "%.*f", gauge->decimals, rounds_to_zero ? 0 : value);
}

/* As many as it has, up to two, or up to two figures of a small value. Money has none or cents. */
static int decimals_of(const struct reading *reading)
{
    double rest = fabs(reading->value);
    int count = 0;
    while (count < MOST_DECIMALS && fabs(rest - round(rest)) > 1e-6 &&
           (count < CENT_DECIMALS || rest < 10)) {
        rest *= 10;
        count++;
    }
    bool is_money = currency_length(reading->unit + (*reading->unit == ' ')) > 0;
    return is_money && count == 1 ? CENT_DECIMALS : count;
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
    return MAX(decimals_of(shown), has_same_unit ? gauge->decimals : 0);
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
    int decimals = choose_decimals(gauge, &shown);
    draft->is_resized |= strcmp(shown.unit, gauge->shown.unit) != 0 || decimals != gauge->decimals;
    gauge->decimals = decimals;
    gauge->shown = shown;
    bool needs_room = excess_of(gauge) || (isfinite(shown.value) && shown.value != gauge->value);
    int length = needs_room ? format_figures(gauge, shown.value, NULL, 0) : 0;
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
    snprintf(buffer, FORMATTED_SIZE, "%d", ((const struct gauge *)widget)->decimals);
    return buffer;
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
    const char *unit = form == NUMBER_ALONE ? "" : gauge_shown_unit(gauge);
    char figures[MAX_READING - MAX_UNIT];
    format_figures(gauge, value, figures, sizeof figures);
    const char *currency = gauge->shown.unit_leads ? unit : "";
    unit = gauge->shown.unit_leads ? "" : unit;
    /* A minus goes before a currency that touches the figures: -$5, but CHF -5. */
    int sign = value < 0 && *figures == '-' && !strchr(currency, ' ');
    length += snprintf(text + length, MAX_READING - length, "%.*s%s%s", sign, "-", currency,
                       figures + sign);
    size_t size = strnlen(unit, MAX_UNIT);
    while (size > 0 && (unit[size] & 0xc0) == 0x80) /* inside a character */
        size--;
    bool looks_like_digit = *unit && strchr("0123456789lIO", *unit);
    snprintf(text + length, MAX_READING - length, "%s%.*s", looks_like_digit ? " " : "", (int)size,
             unit);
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
    .measure = gauge_measure,
    .count_glyphs = gauge_count_glyphs,
    .draw = draw,
};
