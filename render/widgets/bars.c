/* A row of upright bars that are all set at once, such as a spectrum. */
#include "render/widgets/parts/parts.h"

#define SEPARATORS " \t\r\n;"

enum {
    MAX_VALUES = 512,
    MAX_SHOWN = 128,
    QUICK_DIGITS = 9,
};

struct bars {
    struct widget base;
    char *text;
    double max;
    vfd_time peak_hold;
    int count;
    float values[MAX_VALUES]; /* NaN for no value */

    int shown; /* the number of bars that the peaks belong to */
    struct peak peaks[MAX_SHOWN];
};

/* Reads one word and moves past it. Plain digits take a short cut, as a feed sends thousands. */
static bool read_value_at(const char **at, enum decimal_mark mark, float *value, vfd_error *error)
{
    const char *word = *at;
    int whole = 0;
    for (; is_ascii_digit((uint8_t) * *at) && *at - word < QUICK_DIGITS; ++*at)
        whole = 10 * whole + (**at - '0');
    *value = (float)whole;
    if (**at == ' ' || **at == ';' || **at == '\0')
        return true;
    *at += strcspn(*at, SEPARATORS);
    char copy[PLAIN_SIZE + 1]; /* so that a word which is cut is still too long to be read */
    snprintf(copy, sizeof copy, "%.*s", (int)(*at - word), word);
    /* 10,50,100 would pass for one number with Indian grouping. */
    if (strchr(copy, ',') != strrchr(copy, ','))
        return fail(error, VFD_ERROR_FORMAT,
                    "expected spaces or semicolons between the numbers of '%s'", copy);
    struct reading reading;
    if (!parse_reading(copy, (struct notation){mark, ""}, &reading, error))
        return false;
    *value = isfinite(reading.value) ? (float)CLAMP(reading.value, -1e30, 1e30) : NAN;
    return true;
}

static bool take_values(struct widget *draft, vfd_error *error)
{
    struct bars *bars = (struct bars *)draft;
    bars->count = 0;
    for (const char *at = or_empty(bars->text); *at;) {
        if (*at == ';' || *at == ' ' || (*at >= '\t' && *at <= '\r'))
            at++;
        else if (bars->count == MAX_VALUES)
            return fail(error, VFD_ERROR_LIMIT, "the row is past the limit of %d numbers",
                        MAX_VALUES);
        else if (!read_value_at(&at, draft->change.mark, &bars->values[bars->count++], error))
            return false;
    }
    return true;
}

static void forget_peaks(struct widget *draft)
{
    ((struct bars *)draft)->shown = 0;
}

#define FIELD(member) .offset = offsetof(struct bars, member)

static const struct property properties[] = {
    {"values", PROPERTY_TEXT, FIELD(text), .prepare = take_values, .keeps_layout = true},
    {"max", PROPERTY_NUMBER, FIELD(max), .least = 1e-15, .most = 1e15, .act = forget_peaks},
    {"peak", PROPERTY_SECONDS, FIELD(peak_hold), .act = forget_peaks},
    {NULL},
};

static void init(struct widget *widget)
{
    ((struct bars *)widget)->max = 100;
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

/* A bar that stands for several values shows the highest, so that no spike is lost. */
static double share_of(const struct bars *bars, int bar)
{
    float highest = NAN;
    for (int i = bar * bars->count / bars->shown; i < (bar + 1) * bars->count / bars->shown; i++)
        highest = bars->values[i] > highest || isnan(highest) ? bars->values[i] : highest;
    return isnan(highest) ? NAN : CLAMP(highest / bars->max, 0, 1);
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct bars *bars = (struct bars *)widget;
    vfd_canvas *canvas = widget->canvas;
    vfd_rect box = widget->content;
    /* Cells stand apart of themselves, and dots need a dark column between two bars. */
    int step = canvas->info.has_cells ? cell_size(canvas, ACROSS) : 1;
    int gap = !canvas->info.has_cells;
    int room = box.width / step + gap;
    int shown = MIN(bars->count, MIN(room / (1 + gap), MAX_SHOWN));
    for (int i = 0; shown != bars->shown && i < shown; i++)
        peak_forget(&bars->peaks[i]);
    bars->shown = shown;
    if (shown == 0)
        return VFD_NEVER;

    int pitch = room / shown * step;
    vfd_rect column = {box.x + room % shown / 2 * step, box.y, pitch - gap, box.height};
    /* The bars' own tips take all the user glyphs of a character module. */
    bool has_peaks = bars->peak_hold > 0 && !canvas->info.has_cells;
    vfd_time next = VFD_NEVER;
    for (int i = 0; i < shown; i++, column.x += pitch) {
        struct level level = {share_of(bars, i), NAN};
        if (has_peaks) {
            vfd_time fall = peak_follow(&bars->peaks[i], level.value, bars->peak_hold, moment.now);
            next = MIN(next, fall);
            level.peak = bars->peaks[i].share;
        }
        bar_draw(canvas, column, DOWN, level, false, 0);
    }
    return next;
}

const struct widget_type widget_bars = {
    .name = "bars",
    .size = sizeof(struct bars),
    .state = offsetof(struct bars, shown),
    .properties = properties,
    .init = init,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
