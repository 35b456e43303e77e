/* How far a track or a job has come: the elapsed time, a bar and the length. */
#include "render/widgets/parts/parts.h"
#include "render/widgets/parts/times.h"

enum {
    SHORTEST_BAR = 3, /* cells */
};

struct progress {
    struct widget base;
    vfd_time position;
    vfd_time length; /* 0 if it is not known */
    bool is_running;

    struct stopwatch watch; /* since the position was set */
    char widest[FORMATTED_SIZE];
};

bool progress_is_running(const struct widget *widget)
{
    return widget->type == &widget_progress && ((const struct progress *)widget)->is_running;
}

/* It runs no further than its length, but a position that was set past that stays true. */
static vfd_time position_at(const struct progress *progress, vfd_time now)
{
    vfd_time position = progress->position + stopwatch_read(&progress->watch, now);
    vfd_time end = MAX(progress->length, progress->position);
    return progress->length > 0 ? MIN(position, end) : position;
}

static void restart(struct widget *draft)
{
    ((struct progress *)draft)->watch = (struct stopwatch){0};
}

static const char *read_position(const struct widget *widget, vfd_time now,
                                 char buffer[FORMATTED_SIZE])
{
    snprintf(buffer, FORMATTED_SIZE, "%lld",
             (long long)(position_at((const struct progress *)widget, now) / VFD_SECOND));
    return buffer;
}

#define FIELD(member) .offset = offsetof(struct progress, member)

static const struct property properties[] = {
    {"position", PROPERTY_SECONDS, FIELD(position), .act = restart, .read = read_position,
     .is_event = true, .keeps_layout = true},
    {"length", PROPERTY_SECONDS, FIELD(length)},
    {"running", PROPERTY_SWITCH, FIELD(is_running), .keeps_layout = true},
    {NULL},
};

static vfd_time next_multiple(const struct progress *progress, vfd_time period, vfd_time now)
{
    vfd_time position = position_at(progress, now);
    vfd_time left = progress->length > 0 ? progress->length - position : period;
    vfd_time wait = MIN(period - position % period, left);
    return progress->is_running && left > 0 ? time_after(now, wait) : VFD_NEVER;
}

/* The elapsed time has as much room as the length, so that the bar keeps its size. */
static vfd_time keep_time(struct widget *widget, vfd_time now, bool is_in_view)
{
    (void)is_in_view;
    struct progress *progress = (struct progress *)widget;
    stopwatch_run(&progress->watch, progress->is_running, now);
    vfd_time position = position_at(progress, now);
    char widest[FORMATTED_SIZE];
    format_widest_time(MAX(position, progress->length) / VFD_SECOND, widest);
    widget->is_resized |= strcmp(widest, progress->widest) != 0;
    memcpy(progress->widest, widest, sizeof widest);
    return progress->length > 0 ? VFD_NEVER : next_multiple(progress, 60 * VFD_SECOND, now);
}

static int time_width(const struct progress *progress)
{
    return widget_text_width(&progress->base, *progress->widest ? progress->widest : "0:00");
}

static struct extent measure(struct widget *widget, enum axis axis, int other)
{
    (void)other;
    int line = widget_pen(widget).line_height;
    int time = time_width((struct progress *)widget);
    if (axis == DOWN)
        return (struct extent){line, line, .rim_at = widget_rim_at(widget)};
    return (struct extent){time, 2 * time + 10 * cell_size(widget->canvas, ACROSS), true, time,
                           .rim_at = widget_rim_at(widget)};
}

static void count_glyphs(struct widget *widget, struct census *census)
{
    census->pictures += bar_user_glyphs(widget->canvas);
}

/* In a narrow box the length gives way first, and then the bar. */
static vfd_time draw(struct widget *widget, struct moment moment)
{
    struct progress *progress = (struct progress *)widget;
    bool has_cells = widget->canvas->info.has_cells;
    vfd_time position = position_at(progress, moment.now);
    vfd_rect line = widget->content;
    struct pen pen = widget_pen(widget);
    /* Reversed text takes a lit row above it where there is one, and the bar does not. */
    int rim = widget_is_reversed(widget) ? CLAMP(line.height - pen.line_height, 0, pen.gap) : 0;
    line.height = MIN(line.height, pen.line_height + rim);
    line.y += widget_place(widget, DOWN, widget->content.height, line.height);
    int cell = cell_size(widget->canvas, ACROSS);
    int time = time_width(progress);
    int flank = time + (has_cells ? cell : 2);
    if (progress->length == 0 || line.width < flank + SHORTEST_BAR * cell) {
        draw_time(widget, line, position / VFD_SECOND, widget_style(widget));
        return next_multiple(progress, VFD_SECOND, moment.now);
    }

    vfd_rect text = {line.x, line.y, time, line.height};
    vfd_rect bar = {line.x + flank, line.y + rim, line.width - flank,
                    line.height - rim - !has_cells};
    draw_time(widget, text, position / VFD_SECOND, VFD_TEXT_RIGHT);
    if (bar.width >= flank + SHORTEST_BAR * cell) {
        bar.width -= flank;
        text.x += line.width - time;
        draw_time(widget, text, progress->length / VFD_SECOND, VFD_TEXT_RIGHT);
    }
    struct level level = {fmin((double)position / (double)progress->length, 1), NAN};
    bar_draw(widget->canvas, bar, ACROSS, level, true, widget_looks(widget));
    return next_multiple(progress, VFD_SECOND, moment.now);
}

const struct widget_type widget_progress = {
    .name = "progress",
    .size = sizeof(struct progress),
    .state = offsetof(struct progress, watch),
    .properties = properties,
    .has_text = true,
    .keep_time = keep_time,
    .measure = measure,
    .count_glyphs = count_glyphs,
    .draw = draw,
};
