/* The scenes of the tour. Each is one screen text for every module. */
#pragma once

#include <vfd.h>

struct scene {
    const char *name;
    const char *text;
    /* Optional. Sets the values for a beat, which is a tenth of a second from 0. */
    void (*play)(vfd_screen *screen, int beat);
};

/* Up to one without a name. A widget named "picture" is given the sample picture. */
extern const struct scene scenes[];

/* A PNG file, which the build draws. */
extern const unsigned char sample_picture[];
extern const size_t sample_picture_size;
