/*
 * A line of text that moves through a box by the clock. A frame takes the same time for any length
 * of text, and new text leaves what is on the glass moving as it was.
 */
#pragma once

#include "render/widgets/tape.h"
#include "render/widgets/widget.h"

enum {
    MAX_IN_VIEW = 192
};

enum marquee_mode {
    MARQUEE_LOOP,
    MARQUEE_BOUNCE,
};

/* The glyphs in the box, with x counted from the side that the text leaves by. */
struct in_view {
    int count;
    struct placed glyphs[MAX_IN_VIEW];
    size_t next_index; /* on the tape, of the first glyph beyond */
    int64_t next_x;
};

/* A loop runs along an endless track, on which the tape repeats. Places on it are in dots. */
struct marquee {
    int mode;
    double speed;   /* characters a second */
    vfd_time pause; /* negative for the mode's own */
    int gap;        /* characters between the end and the start */

    struct tape tape;
    bool has_new_text; /* until the next draw takes it up */

    bool has_started;
    int64_t inherited_lap; /* until it starts */
    int step, room;        /* in dots */
    vfd_time step_time;
    int64_t lap;          /* steps from one pause to the next */
    vfd_time anchor_time; /* when it reached, or will leave, anchor_step */
    int64_t anchor_step;
    int64_t origin; /* the place of a start of the tape */

    /* What was on the glass when the text changed, from the place lead_start. */
    struct in_view *lead;
    int64_t lead_start, lead_end;
};

/* The keys of a marquee in a widget of the given struct. */
#define MARQUEE_PROPERTIES(type)                                                                   \
    {"speed", PROPERTY_NUMBER, offsetof(type, marquee.speed), .least = 0.01, .most = 1000},        \
    {                                                                                              \
        "pause", PROPERTY_SECONDS, .offset = offsetof(type, marquee.pause)                         \
    }

void marquee_init(struct marquee *marquee, enum marquee_mode mode);

void marquee_release(struct marquee *marquee);

/* Makes ready for a new text, which the caller keeps and gives to each draw. */
bool marquee_expect(struct marquee *marquee, const char *text, vfd_error *error);

/* Goes on from where the other is, if its text turns out to be as long. */
void marquee_inherit(struct marquee *marquee, const struct marquee *old);

/* Returns the time of the next step. */
vfd_time marquee_draw(struct marquee *marquee, const struct widget *widget, const char *text,
                      vfd_time now);
