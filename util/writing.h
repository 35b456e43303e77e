/* Writing a reading for people: its decimals, its prefix and its unit. */
#pragma once

#include "util/reading.h"

enum {
    MOST_DECIMALS = 6,
    LONGEST_UNIT = 96,
    WRITTEN_SIZE = LONGEST_UNIT + 48,
};

enum scale {
    SCALE_NONE,
    SCALE_SI,       /* 1.5 MB */
    SCALE_BYTES,    /* 1.4 MiB */
    SCALE_DURATION, /* 3d 4h */
};

#define SCALE_NAMES NAMES("none", "si", "bytes", "duration")

struct writing {
    const char *unit; /* with any space between it and the number */
    bool unit_leads;
    int decimals; /* negative for as many as suit the number */
    enum scale scale;
    char mark; /* before the decimals */
};

/* A value that is not finite is written as "--". */
void write_value(double value, struct writing writing, char text[WRITTEN_SIZE]);

/* As many as it has, up to two, or up to two figures of a small value. Money has none or cents. */
int usual_decimals(double value, const char *unit);

/* A value up to `most` that takes as much room in the scale as any. */
double widest_in_scale(double most, struct writing writing);

/* Makes one word of a scaled value, as in 1.5MB and 3d4h, so that no part of it can give way. */
void close_up(char *text);
