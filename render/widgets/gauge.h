/* The gauge from inside, for its two files. */
#pragma once

#include "render/widgets/parts/parts.h"
#include "util/writing.h"

enum gauge_style {
    STYLE_BAR,
    STYLE_VERTICAL,
    STYLE_DIAL,
};

enum {
    MAX_READING = sizeof "▲ " + WRITTEN_SIZE
};

enum reading_form {
    NUMBER_ALONE,
    WITH_UNIT,
    WITH_MARK, /* too, if it is off the scale */
};

struct gauge {
    struct widget base;
    struct {
        struct reading value, min, max, origin;
        int decimals;
    } given;
    char *label, *unit;
    int style, scale;
    bool is_bare;
    vfd_time peak_hold;

    /* In dots. These change only with the layout. */
    int label_width, text_height;
    int scale_widths[WITH_MARK]; /* of the widest reading on the scale, in each form */

    char first_unit[UNIT_SIZE];     /* of its values */
    double value, min, max, origin; /* in the unit of the scale */
    struct reading shown;
    int decimals;
    int length; /* of its number, if the scale's ends make no room for it; it decides on the layout
                 */

    struct peak peak;
};

/* ---- gauge.c ---- */

/* Its own, or else the one that came with its value. */
const char *gauge_shown_unit(const struct gauge *gauge);

struct writing gauge_writing(const struct gauge *gauge);

/* The text of a value that is in the shown unit. */
void gauge_format(const struct gauge *gauge, double value, enum reading_form form,
                  char text[MAX_READING]);

/* ---- gauge_draw.c ---- */

struct extent gauge_measure(struct widget *widget, enum axis axis, int other);

void gauge_count_glyphs(struct widget *widget, struct census *census);

/* Draws the bar or the dial, with the label and the reading. */
void gauge_draw_level(const struct gauge *gauge, struct level level);
