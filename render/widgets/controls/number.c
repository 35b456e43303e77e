/* A number in a range. An edit changes a copy, so the value is never one that was not confirmed. */
#include "util/number.h"
#include "render/widgets/controls/controls.h"

#define LARGEST 1e12

enum {
    MOST_DECIMALS = 6,
    MOST_TYPED = 15,
};

struct number_control {
    struct control control;
    double value, min, max, step;
    char *unit;
    int decimals; /* the least */
    bool is_live; /* each step of an edit is a change */

    bool is_editing;
    double edited;
    char typed[MOST_TYPED + 1]; /* stands for `edited` unless it is empty */
};

static bool check_range(struct widget *draft, vfd_error *error)
{
    const struct number_control *number = (const struct number_control *)draft;
    return number->min <= number->max ||
           fail(error, VFD_ERROR_ARGUMENT, "min, %g, is above max, %g", number->min, number->max);
}

static bool check_value(struct widget *draft, vfd_error *error)
{
    const struct number_control *number = (const struct number_control *)draft;
    return (number->value >= number->min && number->value <= number->max) ||
           fail(error, VFD_ERROR_ARGUMENT, "%.15g is not from %.15g to %.15g", number->value,
                number->min, number->max);
}

static double in_range(const struct number_control *number, double value)
{
    return CLAMP(value, number->min, number->max) + 0.0; /* which makes 0 of -0 */
}

/* A live number has no unconfirmed value, so its edit goes on from what a program has set. */
static void follow_value(struct widget *draft)
{
    struct number_control *number = (struct number_control *)draft;
    if (number->is_live)
        number->edited = number->value;
}

/* A new range takes the value with it. */
static void install(struct widget *draft)
{
    struct number_control *number = (struct number_control *)draft;
    number->value = in_range(number, number->value);
    number->edited = in_range(number, number->edited);
}

#define FIELD(member) offsetof(struct number_control, member)
#define RANGE .least = -LARGEST, .most = LARGEST

static const struct property properties[] = {
    {"value", PROPERTY_NUMBER, FIELD(value), RANGE, .act = follow_value, .check = check_value},
    {"min", PROPERTY_NUMBER, FIELD(min), RANGE, .check = check_range},
    {"max", PROPERTY_NUMBER, FIELD(max), RANGE, .check = check_range},
    {"step", PROPERTY_NUMBER, FIELD(step), .least = 1e-6, .most = LARGEST},
    {"decimals", PROPERTY_INTEGER, FIELD(decimals), .most = MOST_DECIMALS},
    {"unit", PROPERTY_TEXT, FIELD(unit), .is_translatable = true},
    {"live", PROPERTY_SWITCH, FIELD(is_live), .keeps_layout = true},
    {NULL},
};

/* ---- The glass ---- */

static int decimals_of(double value)
{
    int decimals = 0;
    double scaled = fabs(value);
    while (decimals < MOST_DECIMALS && fabs(scaled - round(scaled)) > 1e-9 + scaled * 1e-14) {
        decimals++;
        scaled *= 10;
    }
    return decimals;
}

/* Enough for every value that steps can reach from this one. */
static int decimals_for(const struct number_control *number, double value)
{
    int own = decimals_of(value);
    int of_step = decimals_of(number->step);
    return MAX(number->decimals, MAX(own, of_step));
}

static const char *show_value(const struct control *control, struct pen pen, int room,
                              char buffer[SHOWN_SIZE])
{
    const struct number_control *number = (const struct number_control *)control;
    if (control->base.age.is_stale && !number->is_editing)
        return widget_placeholder(&control->base);
    double value = number->is_editing ? number->edited : number->value;
    char figures[FORMATTED_SIZE];
    if (*number->typed)
        snprintf(figures, sizeof figures, "%s", number->typed);
    else
        snprintf(figures, sizeof figures, "%.*f", decimals_for(number, value), value);
    char *mark = strpbrk(figures, ".,");
    if (mark)
        *mark = widget_decimal_mark(&control->base);
    const char *unit = or_empty(number->unit);
    bool is_attached =
        !*unit || *unit == '%' || *unit == ' ' || strncmp(unit, "°", strlen("°")) == 0;
    const char *opening = number->is_editing ? "[" : "";
    const char *closing = number->is_editing ? "]" : "";
    snprintf(buffer, SHOWN_SIZE, "%s%s%s%s%.200s", opening, figures, closing,
             is_attached ? "" : " ", unit);
    /* Nobody can set a number that shows as ###, so the unit and then the brackets give way. */
    if (control_text_width(pen, buffer) > room)
        snprintf(buffer, SHOWN_SIZE, "%s%s%s", opening, figures, closing);
    if (control_text_width(pen, buffer) > room)
        snprintf(buffer, SHOWN_SIZE, "%s%s", opening, figures);
    if (control_text_width(pen, buffer) > room)
        snprintf(buffer, SHOWN_SIZE, "%s", figures);
    return buffer;
}

static void init(struct widget *widget)
{
    struct number_control *number = (struct number_control *)widget;
    number->control.show_value = show_value;
    number->max = 100;
    number->step = 1;
}

/* ---- The keys ---- */

static void end_edit(struct widget *widget)
{
    struct number_control *number = (struct number_control *)widget;
    number->is_editing = false;
    *number->typed = '\0';
}

static enum reply change_to_edited(struct number_control *number, struct press *press)
{
    number->value = number->edited;
    format_number(number->value, press->buffer);
    press->value = press->buffer;
    return REPLY_CHANGED;
}

static bool can_type(const struct number_control *number, uint32_t character)
{
    const char *mark = strchr(number->typed, '.');
    int decimals = decimals_for(number, 0);
    if (character == '-')
        return !*number->typed && number->min < 0;
    if (character == '.' || character == ',')
        return !mark && decimals > 0;
    return is_ascii_digit(character) && (!mark || (int)strlen(mark) <= decimals);
}

static void type(struct number_control *number, uint32_t character)
{
    size_t length = strlen(number->typed);
    if (length < MOST_TYPED)
        snprintf(number->typed + length, 2, "%c", character == ',' ? '.' : (int)character);
}

/* Returns whether the number is as it was typed. If not, the nearest one shows in its place. */
static bool take_typed(struct number_control *number)
{
    if (!*number->typed)
        return true;
    size_t last = strlen(number->typed) - 1;
    if (number->typed[last] == '.')
        number->typed[last] = '\0';
    double value = number->edited;
    bool is_number = parse_number(number->typed, &value);
    number->edited = in_range(number, value);
    *number->typed = '\0';
    return is_number && number->edited == value;
}

static enum reply take_step(struct number_control *number, int step, struct press *press)
{
    take_typed(number);
    /* Rounding keeps the errors of binary fractions from adding up. */
    double scale = pow(10, decimals_for(number, number->edited));
    number->edited =
        in_range(number, round((number->edited + step * number->step) * scale) / scale);
    bool is_change = number->is_live && number->edited != number->value;
    return is_change ? change_to_edited(number, press) : REPLY_USED;
}

static enum reply confirm(struct number_control *number, struct press *press)
{
    if (!take_typed(number))
        return REPLY_USED;
    end_edit(&number->control.base);
    bool is_known = number->is_live && number->edited == number->value;
    return is_known ? REPLY_USED : change_to_edited(number, press);
}

static enum reply take_key(struct widget *draft, struct press *press)
{
    struct number_control *number = (struct number_control *)draft;
    uint32_t figure = plain_figure(press->character);
    bool types = press->button == BUTTON_CHARACTER && can_type(number, figure);
    if (!number->is_editing) {
        number->edited = number->value;
        /* A volume on a page of its own follows the knob, which has nothing else to turn to. */
        if (number->is_live && press->is_alone && press_step(press) != 0)
            return take_step(number, dial_step(press), press);
        if (!types && press->button != BUTTON_ENTER)
            return REPLY_DECLINED;
        number->is_editing = true;
        if (!types)
            return REPLY_USED;
    }
    switch (press->button) {
    case BUTTON_CHARACTER:
        if (!types)
            return REPLY_DECLINED;
        type(number, figure);
        return REPLY_USED;
    case BUTTON_BACKSPACE:
        if (*number->typed)
            number->typed[strlen(number->typed) - 1] = '\0';
        return REPLY_USED;
    case BUTTON_BACK:
        end_edit(draft);
        return REPLY_USED;
    case BUTTON_ENTER:
        return confirm(number, press);
    default:
        return take_step(number, dial_step(press) + press_side(press), press);
    }
}

static bool show_variant(struct widget *draft, int index)
{
    struct number_control *number = (struct number_control *)draft;
    number->value = index == 0 ? number->min : number->max;
    draft->is_resized = true;
    return index < 2;
}

const struct widget_type widget_number = {
    .name = "number",
    .size = sizeof(struct number_control),
    .state = FIELD(is_editing),
    .properties = properties,
    .more_properties = control_properties,
    ROW_CONTROL_TYPE,
    .init = init,
    .install = install,
    .show_variant = show_variant,
    .take_key = take_key,
    .drop_focus = end_edit,
};
