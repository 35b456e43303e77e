/* The label from inside, since an alert is one too. */
#pragma once

#include "render/widgets/parts/parts.h"

enum overflow {
    OVERFLOW_ELLIPSIS,
    OVERFLOW_CUT,
    OVERFLOW_SCROLL,
};

struct label {
    struct widget base;
    char *text;
    int overflow;
    bool wraps, is_big;
    vfd_time alert_time; /* how long an alert stands: 0 is until it is cleared, or AUTO */

    bool is_measured;
    int measured_size; /* of the font, which varies while one is fitted */
    int width;
    struct amounts amounts;
    struct marquee marquee;
};

extern const struct property label_properties[];

/* In its present box. */
bool label_scrolls(struct label *label);

/* The parts of its type. */
bool label_prepare_text(struct widget *draft, vfd_error *error);
void label_init(struct widget *widget);
void label_release(struct widget *widget);
bool label_has_ground(const struct widget *widget);
bool label_fits(struct widget *widget);
void label_count_glyphs(struct widget *widget, struct census *census);
void label_resume(struct widget *widget, vfd_time absence);
struct extent label_measure(struct widget *widget, enum axis axis, int other);
vfd_time label_draw(struct widget *widget, struct moment moment);
