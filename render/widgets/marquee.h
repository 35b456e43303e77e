/*
 * A line of text that moves through a box by the clock. A frame takes the same time for any length
 * of text, and new text leaves what is on the glass moving as it was.
 */
#pragma once

#include "render/widgets/widget.h"

enum {
    MAX_LEAD = 160
};

enum marquee_mode {
    MARQUEE_LOOP,
    MARQUEE_BOUNCE,
};

struct placed {
    uint32_t character;
    int32_t x;
};

/* A loop runs along an endless tape, on which the text repeats. Places on it are in dots. */
struct marquee {
    int mode;
    double speed;   /* characters a second */
    vfd_time pause; /* negative for the mode's own */
    int gap;        /* characters between the end and the start */

    struct placed *text; /* and one more, at its end */
    size_t count;
    struct placed *next_text; /* until the next draw takes it up */
    size_t next_count;

    bool has_started;
    int step, room; /* in dots */
    vfd_time step_time;
    int64_t lap;          /* steps from one pause to the next */
    vfd_time anchor_time; /* when it reached, or will leave, anchor_step */
    int64_t anchor_step;
    int64_t origin; /* the tape place of a start of the text */

    /* What was on the glass when the text changed, from the tape place lead_start. */
    int lead_count;
    int64_t lead_start, lead_end;
    struct placed lead[MAX_LEAD];
};

/* The keys of a marquee in a widget of the given struct. */
#define MARQUEE_PROPERTIES(type)                                                                   \
    {"speed", PROPERTY_NUMBER, offsetof(type, marquee.speed), .least = 0.01, .most = 1000},        \
    {                                                                                              \
        "pause", PROPERTY_SECONDS, .offset = offsetof(type, marquee.pause)                         \
    }

void marquee_init(struct marquee *marquee, enum marquee_mode mode);

void marquee_release(struct marquee *marquee);

bool marquee_set_text(struct marquee *marquee, const char *text, vfd_error *error);

/* Returns the time of the next step. */
vfd_time marquee_draw(struct marquee *marquee, const struct widget *widget, vfd_time now);
