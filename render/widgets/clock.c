#include <time.h>

#include "render/widgets/parts/parts.h"

#define USUAL_FORMAT "%H:%M:%S"

enum clock_style {
    STYLE_AUTO,
    STYLE_PLAIN,
    STYLE_BIG,
    STYLE_ANALOG,
};

enum {
    MAX_TIME_TEXT = 512,
    SMALLEST_FACE = 21,
    MONTHS = 12,
};

struct clock {
    struct widget base;
    char *format;
    int style;
    bool shows_seconds;
    locale_t locale; /* of the screen's language, or NULL for the program's */

    /* The time whose text is the widest, and the pen that this was found with. */
    struct tm widest;
    struct pen widest_for;
};

/* False if the result does not fit. */
static bool format_time(const struct clock *clock, const struct tm *time, char text[MAX_TIME_TEXT])
{
    text[0] = 1;
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral" /* strftime takes no arguments from it */
    const char *format = clock->format ? clock->format : USUAL_FORMAT;
    size_t size = clock->locale ? strftime_l(text, MAX_TIME_TEXT, format, time, clock->locale)
                                : strftime(text, MAX_TIME_TEXT, format, time);
#pragma GCC diagnostic pop
    bool fits = size > 0 || text[0] == '\0';
    text[size] = '\0';
    return fits;
}

static struct tm sample_time(int second)
{
    return (struct tm){.tm_year = 120,
                       .tm_mon = 8,
                       .tm_mday = 23,
                       .tm_wday = 3,
                       .tm_yday = 266,
                       .tm_hour = 22,
                       .tm_min = 28,
                       .tm_sec = second,
                       .tm_zone = tzname[0]};
}

static bool try_format(struct widget *draft, vfd_error *error)
{
    struct clock *clock = (struct clock *)draft;
    char texts[2][MAX_TIME_TEXT];
    for (int i = 0; i < 2; i++) {
        struct tm time = sample_time(11 * i);
        if (!format_time(clock, &time, texts[i]))
            return fail(error, VFD_ERROR_LIMIT, "the format makes more than %d bytes",
                        MAX_TIME_TEXT - 1);
    }
    clock->shows_seconds = strcmp(texts[0], texts[1]) != 0;
    clock->widest_for.canvas = NULL;
    return true;
}

static bool take_language(struct widget *draft, vfd_error *error)
{
    struct clock *clock = (struct clock *)draft;
    return widget_replace(draft, &clock->locale, time_locale_open(&draft->style.language),
                          time_locale_close, error) &&
           try_format(draft, error);
}

#define FIELD(member) offsetof(struct clock, member)

static const struct property properties[] = {
    {"format", PROPERTY_TEXT, FIELD(format), .prepare = try_format, .usual = USUAL_FORMAT,
     .is_translatable = true},
    {"style", PROPERTY_CHOICE, FIELD(style), .choices = NAMES("auto", "plain", "big", "analog")},
    {NULL},
};

static void init(struct widget *widget)
{
    widget->style.align = ALIGN_CENTER;
    ((struct clock *)widget)->shows_seconds = true;
    /* Not on each tick, where it would cost a system call and an allocation. */
    tzset();
    ((struct clock *)widget)->locale = time_locale_open(&widget->style.language);
}

static void release(struct widget *widget)
{
    time_locale_close(((struct clock *)widget)->locale);
}

static enum clock_style style_of(const struct clock *clock)
{
    bool has_cells = clock->base.canvas->info.has_cells;
    if (clock->style == STYLE_AUTO)
        return has_cells ? STYLE_PLAIN : STYLE_BIG;
    return clock->style == STYLE_ANALOG && has_cells ? STYLE_BIG : clock->style;
}

static int width_at(const struct clock *clock, const struct tm *time)
{
    char text[MAX_TIME_TEXT];
    format_time(clock, time, text);
    return widget_text_width(&clock->base, text);
}

/* The parts of a text add up, so each field can find its widest value on its own. */
static void find_widest(struct clock *clock)
{
    struct tm *time = &clock->widest;
    *time = sample_time(28);
    const struct {
        int *field;
        int first, last;
    } fields[] = {
        {&time->tm_mon, 0, 11},     {&time->tm_wday, 0, 6},  {&time->tm_mday, 1, 31},
        {&time->tm_hour, 0, 23},    {&time->tm_min, 0, 59},  {&time->tm_sec, 0, 59},
        {&time->tm_year, 120, 149}, {&time->tm_isdst, 0, 1},
    };
    int widest = width_at(clock, time);
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        struct tm best = *time;
        for (int value = fields[i].first; value <= fields[i].last; value++) {
            *fields[i].field = value;
            time->tm_zone = tzname[time->tm_isdst];
            int width = width_at(clock, time);
            if (width > widest)
                best = *time;
            widest = MAX(widest, width);
        }
        *time = best;
    }
}

static void format_widest(struct clock *clock, char text[MAX_TIME_TEXT])
{
    struct pen pen = widget_pen(&clock->base);
    const struct pen *old = &clock->widest_for;
    bool is_respelled = clock->base.style.spelling.words != WORDS_AS_WRITTEN;
    if (!old->canvas || old->faces != pen.faces || old->face_size != pen.face_size ||
        old->cut != pen.cut || is_respelled) {
        find_widest(clock);
        clock->widest_for = is_respelled ? (struct pen){0} : pen;
    }
    clock->widest.tm_zone = tzname[clock->widest.tm_isdst];
    format_time(clock, &clock->widest, text);
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    struct clock *clock = (struct clock *)widget;
    enum clock_style style = style_of(clock);
    int line = widget_pen(widget).line_height;
    if (style == STYLE_ANALOG && axis == DOWN)
        return (struct extent){line, 4 * line, true};
    if (style == STYLE_ANALOG && other >= SMALLEST_FACE)
        return (struct extent){SMALLEST_FACE, other, false};
    char text[MAX_TIME_TEXT];
    format_widest(clock, text);
    if (axis == ACROSS)
        return big_digits_measure_time(widget, text, style == STYLE_PLAIN ? 0 : other);
    if (style == STYLE_BIG && !strchr(text, '\n'))
        return big_digits_height(widget, text);
    int lines = 1;
    for (const char *at = text; *at; at++)
        lines += *at == '\n';
    int gaps = (lines - 1) * widget_pen(widget).line_gap;
    return (struct extent){line, lines * widget_line_height(widget, text) + gaps,
                           .rim_at = widget_rim_at(widget)};
}

/* Every month and weekday, so that the letters keep their form all year. */
static void count_glyphs(struct widget *widget, struct census *census)
{
    struct clock *clock = (struct clock *)widget;
    char texts[MONTHS][MAX_TIME_TEXT];
    const char *list[MONTHS + 1] = {NULL};
    for (int month = 0; month < MONTHS; month++) {
        struct tm time = sample_time(0);
        time.tm_mon = month;
        time.tm_wday = month % 7;
        time.tm_hour = 2 * month;
        format_time(clock, &time, texts[month]);
        list[month] = texts[month];
    }
    census_add_passing(census, widget_pen(widget), list, widget_columns(widget));
    if (style_of(clock) == STYLE_BIG)
        census->figures = MAX(census->figures, big_digits_user_glyphs(widget, texts[0]));
}

struct clock_face {
    vfd_canvas *canvas;
    double x, y, radius;
};

/* `from` and `to` are shares of the radius. */
static void draw_ray(const struct clock_face *face, double turns, double from, double to,
                     double thickness, int gray)
{
    double dx = sin(2 * M_PI * turns) * face->radius;
    double dy = -cos(2 * M_PI * turns) * face->radius;
    vfd_canvas_draw_line(face->canvas, face->x + from * dx, face->y + from * dy, face->x + to * dx,
                         face->y + to * dy, thickness, gray);
}

static void draw_face(const struct clock *clock, const struct tm *time)
{
    const struct widget *widget = &clock->base;
    vfd_rect box = widget->content;
    int radius = (MIN(box.width, box.height) - 1) / 2;
    int size = 2 * radius + 1;
    struct clock_face face = {
        widget->canvas, box.x + widget_place(widget, ACROSS, box.width, size) + radius,
        box.y + widget_place(widget, DOWN, box.height, size) + radius, radius};
    bool has_gray = faint_gray(face.canvas) != VFD_DARK;
    int softer = has_gray ? 2 * VFD_LIT / 3 : VFD_LIT;
    vfd_canvas_draw_circle(face.canvas, face.x, face.y, radius, 1, softer);
    for (int hour = 0; hour < 12; hour++) {
        bool is_quarter = hour % 3 == 0;
        if (is_quarter || radius >= 14)
            draw_ray(&face, hour / 12.0, is_quarter ? 0.76 : 0.84, 0.88, 1,
                     is_quarter ? VFD_LIT : softer);
    }
    double minutes = time->tm_min + (clock->shows_seconds ? time->tm_sec / 60.0 : 0);
    double weight = radius >= 20 ? 1 : 0.6;
    if (clock->shows_seconds)
        draw_ray(&face, time->tm_sec / 60.0, -0.15, 0.8, 1, softer);
    draw_ray(&face, (time->tm_hour + time->tm_min / 60.0) / 12, 0, 0.46, 3 * weight, VFD_LIT);
    draw_ray(&face, minutes / 60, 0, 0.72, 2 * weight, VFD_LIT);
    vfd_canvas_fill_circle(face.canvas, face.x, face.y, 2 * weight, VFD_LIT);
}

static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct clock *clock = (struct clock *)widget;
    vfd_time into_second = (moment.wall % VFD_SECOND + VFD_SECOND) % VFD_SECOND;
    time_t seconds = (time_t)(moment.wall / VFD_SECOND - (moment.wall % VFD_SECOND < 0));
    struct tm time = {0};
    localtime_r(&seconds, &time);
    char text[MAX_TIME_TEXT];
    if (widget->canvas->listener) /* a lint holds for any time */
        format_widest(clock, text);
    else
        format_time(clock, &time, text);

    enum clock_style style = style_of(clock);
    if (style == STYLE_ANALOG &&
        MIN(widget->content.width, widget->content.height) >= SMALLEST_FACE)
        draw_face(clock, &time);
    else if (style == STYLE_PLAIN || !big_digits_draw(widget, text))
        widget_draw_text(widget, widget->content, text, widget_style(widget));
    int seconds_left = clock->shows_seconds ? 1 : MAX(60 - time.tm_sec, 1);
    return time_after(moment.now, seconds_left * VFD_SECOND - into_second);
}

const struct widget_type widget_clock = {
    .name = "clock",
    .size = sizeof(struct clock),
    .properties = properties,
    .has_text = true,
    .init = init,
    .release = release,
    .take_language = take_language,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
