#include "util/writing.h"

#define LARGEST_IN_FULL 1e18

enum {
    CENT_DECIMALS = 2,
    FIGURES_SIZE = 32,
    SMALL_PREFIXES = 3,
    LARGE_PREFIXES = 6,
};

static const char *const si_prefixes[] = {"n", "µ", "m", "", "k", "M", "G", "T", "P", "E"};
static const char *const binary_prefixes[] = {"", "Ki", "Mi", "Gi", "Ti", "Pi", "Ei"};

int usual_decimals(double value, const char *unit)
{
    double rest = fabs(value);
    int count = 0;
    while (count < MOST_DECIMALS && fabs(rest - round(rest)) > 1e-6 &&
           (count < CENT_DECIMALS || rest < 10)) {
        rest *= 10;
        count++;
    }
    return count == 1 && currency_length(unit + (*unit == ' ')) > 0 ? CENT_DECIMALS : count;
}

static void write_figures(double value, int decimals, char mark, char figures[FIGURES_SIZE])
{
    bool rounds_to_zero = value <= 0 && value * pow(10, decimals) >= -0.5;
    if (!isfinite(value))
        snprintf(figures, FIGURES_SIZE, "--");
    else if (fabs(value) >= LARGEST_IN_FULL)
        snprintf(figures, FIGURES_SIZE, "%.3g", value);
    else
        snprintf(figures, FIGURES_SIZE, "%.*f", decimals, rounds_to_zero ? 0 : value);
    char *point = strpbrk(figures, ".,");
    if (point)
        *point = mark;
}

/* The bytes of a unit that are written, which end with a whole character. */
static int size_of_unit(const char *unit)
{
    size_t size = strnlen(unit, LONGEST_UNIT);
    while (size > 0 && (unit[size] & 0xc0) == 0x80)
        size--;
    return (int)size;
}

static void write_plain(double value, struct writing writing, char text[WRITTEN_SIZE])
{
    const char *unit = writing.unit;
    char figures[FIGURES_SIZE];
    write_figures(value, writing.decimals < 0 ? usual_decimals(value, unit) : writing.decimals,
                  writing.mark, figures);
    if (writing.unit_leads) {
        /* A minus goes before a currency that touches the figures: -$5, but CHF -5. */
        int sign = value < 0 && *figures == '-' && !strchr(unit, ' ');
        snprintf(text, WRITTEN_SIZE, "%.*s%.*s%s", sign, "-", size_of_unit(unit), unit,
                 figures + sign);
    } else {
        bool looks_like_digit = *unit && strchr("0123456789lIO", *unit);
        snprintf(text, WRITTEN_SIZE, "%s%s%.*s", figures, looks_like_digit ? " " : "",
                 size_of_unit(unit), unit);
    }
}

/* ---- Prefixes ---- */

/* Moves past the prefix of a unit such as kW, MiB or mA, and returns what that multiplies by. */
static double take_prefix(const char **unit)
{
    const char *text = *unit += strspn(*unit, " ");
    if (!*text || !strchr("mkKMGT", *text))
        return 1;
    const char *base = text + 1 + (text[1] == 'i');
    /* Other letters make a word, as in min and Torr. */
    bool is_symbol = (*base >= 'A' && *base <= 'Z') || *base == 'b' ||
                     (*base && strchr("gms", *base) && (!base[1] || base[1] == '/'));
    double factor = !is_symbol ? 0 : *text == 'm' ? 1e-3 : unit_factor(text, base);
    if (factor == 0)
        return 1;
    *unit = base;
    return factor;
}

/* One decimal up to 99.9, but none for a whole number that has no prefix. */
static int scaled_decimals(double value, int power, struct writing writing)
{
    if (power == 0 && value == round(value) &&
        (writing.decimals < 0 || writing.scale == SCALE_BYTES))
        return 0;
    return writing.decimals >= 0 ? writing.decimals : fabs(value) < 99.95;
}

static void write_with_prefix(double value, struct writing writing, char text[WRITTEN_SIZE])
{
    bool is_binary = writing.scale == SCALE_BYTES;
    double step = is_binary ? 1024 : 1000;
    const char *unit = writing.unit_leads ? "" : writing.unit;
    value *= take_prefix(&unit);
    bool has_fractions = !is_binary && *unit && !strchr("Bb/%", *unit);
    int power = 0;
    for (; has_fractions && value != 0 && fabs(value) < 1 && power > -SMALL_PREFIXES; power--)
        value *= step;
    /* What would round to 1000 takes the next prefix. */
    for (; power < LARGE_PREFIXES &&
           fabs(value) >= step - pow(10, -scaled_decimals(value, power, writing)) / 2;
         power++)
        value /= step;

    char ending[LONGEST_UNIT + 8];
    bool lacks_bytes = is_binary && (!*unit || *unit == '/');
    snprintf(ending, sizeof ending, "%s%s%s%.*s", *unit || lacks_bytes ? " " : "",
             is_binary ? binary_prefixes[power] : si_prefixes[SMALL_PREFIXES + power],
             lacks_bytes ? "B" : "", size_of_unit(unit), unit);
    writing.decimals = scaled_decimals(value, power, writing);
    writing.unit = writing.unit_leads ? writing.unit : ending;
    write_plain(value, writing, text);
    if (writing.unit_leads)
        snprintf(strchr(text, '\0'), WRITTEN_SIZE - strlen(text), "%.4s", ending);
}

/* ---- Durations ---- */

/* 0 for a unit that is not one of time. */
static double seconds_in(const char *unit)
{
    static const struct {
        const char *name;
        double seconds;
    } units[] = {{"", 1}, {"s", 1}, {"ms", 1e-3}, {"min", 60}, {"h", 3600}, {"d", 86400}};
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (strcmp(unit + strspn(unit, " "), units[i].name) == 0)
            return units[i].seconds;
    }
    return 0;
}

/* In its two largest units. As on a clock, what is left over is not rounded up. */
static void write_duration(double value, char text[WRITTEN_SIZE])
{
    static const long long lengths[] = {86400, 3600, 60, 1};
    static const char letters[] = "dhms";
    long long seconds = (long long)(fabs(value) + 1e-6);
    const char *sign = value < 0 && seconds > 0 ? "-" : "";
    for (size_t i = 0; i + 1 < COUNT_OF(lengths); i++) {
        if (seconds >= lengths[i]) {
            snprintf(text, WRITTEN_SIZE, "%s%lld%c %lld%c", sign, seconds / lengths[i], letters[i],
                     seconds % lengths[i] / lengths[i + 1], letters[i + 1]);
            return;
        }
    }
    snprintf(text, WRITTEN_SIZE, "%s%llds", sign, seconds);
}

void write_value(double value, struct writing writing, char text[WRITTEN_SIZE])
{
    double second = writing.scale == SCALE_DURATION ? seconds_in(writing.unit) : 0;
    if (writing.scale != SCALE_NONE && !isfinite(value))
        snprintf(text, WRITTEN_SIZE, "--");
    else if (writing.scale == SCALE_SI || writing.scale == SCALE_BYTES)
        write_with_prefix(value, writing, text);
    else if (second > 0 && fabs(value * second) < LARGEST_IN_FULL)
        write_duration(value * second, text);
    else
        write_plain(value, writing, text);
}

double widest_in_scale(double most, struct writing writing)
{
    double widest = most;
    if (writing.scale == SCALE_DURATION && seconds_in(writing.unit) > 0)
        widest = 3599 / seconds_in(writing.unit);
    else if (writing.scale == SCALE_SI)
        widest = (writing.decimals < 0 ? 88.8e3 : 888e3) / take_prefix(&writing.unit);
    else if (writing.scale == SCALE_BYTES)
        widest = 1023 * 1024 / take_prefix(&writing.unit);
    return fmin(widest, most);
}

void close_up(char *text)
{
    char *end = text;
    for (; *text; text++) {
        if (*text != ' ')
            *end++ = *text;
    }
    *end = '\0';
}
