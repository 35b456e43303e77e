/* The label from inside, since an alert is one too. */
#pragma once

#include "render/widgets/parts/parts.h"
#include "util/writing.h"

enum overflow {
    OVERFLOW_ELLIPSIS,
    OVERFLOW_CUT,
    OVERFLOW_SCROLL,
};

struct label_format {
    char *unit, *map;
    int decimals, scale;
    double factor;
};

struct label {
    struct widget base;
    char *text;
    int overflow;
    bool wraps, is_big;
    vfd_time alert_time; /* how long an alert stands: 0 is until it is cleared, or AUTO */
    char *alert_condition;
    struct label_format format;

    char *words;                /* that its map has for the text, or NULL */
    char figures[WRITTEN_SIZE]; /* the text as a formatted number, or empty */

    bool is_measured;
    int measured_size; /* of the font, which varies while one is fitted */
    int width;
    struct amounts amounts;
    struct marquee marquee;
};

/* ---- label_format.c ---- */

/* After a change of the text or the format. */
bool label_apply_format(struct widget *draft, vfd_error *error);

/* The part of that which has to be done again for a new decimal mark. */
void label_write_figures(struct label *label);

const char *label_shown_text(const struct label *label);

struct reading label_reading(const struct widget *widget);

/* ---- label.c ---- */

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
