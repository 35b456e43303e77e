/* Watching values: the limits of a gauge or a label, and the condition of an alert. */
#include "render/screen/screen.h"
#include "render/widgets/parts/map.h"
#include "util/words.h"

/*
 * A warning ends when the value is back by a margin, or has stayed inside its limit for a while. So
 * one that wavers at the limit raises no more events, and one that rests there is not marked for
 * ever.
 */
#define MARGIN_SHARE 0.02
#define MARGIN_AT_ZERO 0.5
#define SETTLING_TIME (30 * VFD_SECOND)

/* ---- Limits ---- */

static double margin_of(double limit)
{
    return limit == 0 ? MARGIN_AT_ZERO : MARGIN_SHARE * fabs(limit);
}

static void set_side(struct widget *widget, int side)
{
    struct warning *warning = &widget->warning;
    if (side != warning->side)
        events_add(widget->screen, side ? VFD_EVENT_WARNING : VFD_EVENT_NORMAL, widget->name, NULL);
    warning->side = side;
    warning->settled_at = VFD_NEVER;
}

/* Returns whether the value is inside its limit, but too near it to end the warning. */
static bool compare_with_limits(struct widget *widget)
{
    struct reading reading = widget->type->reading(widget);
    double value = widget->age.is_stale ? NAN : reading.value;
    double above = reading_in(&widget->limits.above, reading.unit);
    double below = reading_in(&widget->limits.below, reading.unit);
    int side = widget->warning.side;
    double limit = side > 0 ? above : below;
    if (value > above || value < below)
        set_side(widget, value > above ? 1 : -1);
    else if (side != 0 && (isnan(limit) || fabs(value - limit) > margin_of(limit)))
        set_side(widget, 0);
    else
        return side != 0 && !isnan(value);
    return false;
}

/* Blinking works on every module, but reversed text stays readable. */
static unsigned looks_of_warning(const struct widget *widget)
{
    bool reverses = !widget->canvas->info.has_cells && !widget->style.is_reversed &&
                    widget->type->can_reverse(widget);
    return widget->warning.side == 0 ? 0 : reverses ? VFD_TEXT_REVERSE : VFD_TEXT_BLINK;
}

vfd_time watch_limits(struct widget *widget, vfd_time now)
{
    struct warning *warning = &widget->warning;
    if (warning->side == 0 && isnan(widget->limits.above.value) &&
        isnan(widget->limits.below.value))
        return VFD_NEVER;
    if (!compare_with_limits(widget))
        warning->settled_at = VFD_NEVER;
    else if (warning->settled_at == VFD_NEVER)
        warning->settled_at = time_after(now, SETTLING_TIME);
    else if (now != VFD_NEVER && now >= warning->settled_at)
        set_side(widget, 0);
    unsigned looks = looks_of_warning(widget);
    if (looks != warning->looks) {
        warning->looks = looks;
        screen_note_change(widget->screen, widget, false);
    }
    return warning->settled_at;
}

/* ---- Conditions ---- */

enum outcome {
    LESS = 1 << 0,
    SAME = 1 << 1,
    MORE = 1 << 2,
    OTHER = 1 << 3, /* of words */
};

struct condition {
    char text[PLAIN_SIZE];
    const struct widget *widget;
    unsigned outcomes; /* for which it holds */
    const char *value;
    struct reading number; /* NaN if the value is a word */
};

static bool parse_condition(const vfd_screen *screen, const char *text, struct condition *condition,
                            vfd_error *error)
{
    static const struct {
        const char *sign;
        unsigned outcomes;
    } signs[] = {{"<=", LESS | SAME}, {">=", MORE | SAME}, {"!=", LESS | MORE | OTHER},
                 {"==", SAME},        {"<", LESS},         {">", MORE},
                 {"=", SAME}};
    char *sign = strlen(text) < PLAIN_SIZE
                     ? strpbrk(memcpy(condition->text, text, strlen(text) + 1), "<>=!")
                     : NULL;
    const char *rest = sign;
    condition->outcomes = 0;
    for (size_t i = 0; sign && !condition->outcomes && i < COUNT_OF(signs); i++)
        condition->outcomes = skip_text(&rest, signs[i].sign) ? signs[i].outcomes : 0;
    if (!condition->outcomes || strpbrk(rest, "<>=!"))
        return fail(error, VFD_ERROR_ARGUMENT, "'%.80s' is not one comparison, such as disk > 90",
                    text);
    *sign = '\0';
    condition->value = rest + strspn(rest, " \t");
    condition->widget = screen_find(screen, trim(condition->text), NULL, error);
    if (!condition->widget)
        return false;
    const struct property *key = widget_main_key(condition->widget);
    /* Nothing would tell the alert when a time moves on, and a secret must stay one. */
    if (!key || key->is_secret ||
        (condition->widget->type->keep_time && !condition->widget->type->reading))
        return fail(error, VFD_ERROR_ARGUMENT, "'%s' has no value that can be compared",
                    condition->widget->name);
    if (!parse_reading(condition->value, (struct notation){decimal_mark_of(screen), ""},
                       &condition->number, NULL))
        condition->number = (struct reading){NAN};
    bool orders = condition->outcomes != SAME && !(condition->outcomes & OTHER);
    return !orders || !isnan(condition->number.value) ||
           fail(error, VFD_ERROR_ARGUMENT, "'%.80s' is not a number", condition->value);
}

bool condition_check(const vfd_screen *screen, const char *text, vfd_error *error)
{
    struct condition condition;
    return parse_condition(screen, text, &condition, error);
}

/* A toggle reads as on or off, however it was set. */
static bool is_same_word(const char *a, const char *b)
{
    bool first;
    bool second;
    return is_same_value(a, b) ||
           (parse_switch(a, &first) && parse_switch(b, &second) && first == second);
}

bool condition_holds(const vfd_screen *screen, const char *text)
{
    struct condition condition;
    if (!parse_condition(screen, text, &condition, NULL) || condition.widget->age.is_stale)
        return false;
    const struct widget *widget = condition.widget;
    char buffer[FORMATTED_SIZE];
    const char *word = property_format(widget, widget_main_key(widget), buffer);
    struct reading reading = {NAN};
    bool is_reading =
        parse_reading(word, (struct notation){decimal_mark_of(screen), ""}, &reading, NULL);
    if (widget->type->reading)
        reading = widget->type->reading(widget);
    double other = reading_in(&condition.number, reading.unit);
    if (!isnan(reading.value) && !isnan(other))
        return condition.outcomes & (reading.value < other   ? LESS
                                     : reading.value > other ? MORE
                                                             : SAME);
    if (is_same_word(word, condition.value))
        return condition.outcomes & SAME;
    bool has_no_value = is_reading && isnan(reading.value);
    return !has_no_value && condition.outcomes & OTHER;
}
