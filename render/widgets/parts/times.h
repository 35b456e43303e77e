/* What the widgets that count time share. */
#pragma once

#include "render/widgets/widget.h"

/* ---- stopwatch.c ---- */

/* All zero stands at its start. */
struct stopwatch {
    bool is_running;
    vfd_time since;  /* it was last started */
    vfd_time before; /* the time that it had run until then */
};

static inline vfd_time stopwatch_read(const struct stopwatch *watch, vfd_time now)
{
    return watch->before + (watch->is_running ? now - watch->since : 0);
}

/* Starts it, stops it, or leaves it as it is. */
void stopwatch_run(struct stopwatch *watch, bool runs, vfd_time now);

/* As 1:01 or 1:01:01. */
void format_time(long long seconds, char text[FORMATTED_SIZE]);

/* The same with every digit 0, for measuring. */
void format_widest_time(long long seconds, char text[FORMATTED_SIZE]);

/* Draws it in that form, or else in the first of 4d 14h, 4d14h and 4d that fits. */
void draw_time(const struct widget *widget, vfd_rect box, long long seconds, unsigned style);

/* ---- timeline.c: Samples by the time at which they came ---- */

enum {
    TIMELINE_SLOTS = 128
};

/* All zero is empty. */
struct timeline {
    struct slot {
        double mean; /* NaN if its samples had no value */
        int count;
    } slots[TIMELINE_SLOTS], waiting;
    int64_t newest; /* the number of the present slot, counted from `start` */
    vfd_time start, span;
};

/* The sample waits for the next timeline_advance to give it a time. */
void timeline_add(struct timeline *line, double value);

/* A new span starts it afresh. */
void timeline_advance(struct timeline *line, vfd_time span, vfd_time now);

/* The span in `count` columns, the newest first, with NaN for a gap. Returns when they next move.
 */
vfd_time timeline_plot(const struct timeline *line, int count, double *columns);
