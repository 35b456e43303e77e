/* From the samples of a row to linear light, laid over black. */
#pragma once

#include <vfd.h>

/* Light runs from 0 to LIGHT_FULL, which divides by three so that every level is exact. */
enum {
    LIGHT_FULL = 65535,
    LIGHT_THIRD = LIGHT_FULL / 3,
};

struct pixel_format {
    int channels;    /* gray, gray and alpha, RGB or RGBA */
    int sample_size; /* 1, or 2 with the high byte first */
    bool has_alpha;  /* as a channel, or in its palette */
    double exponent; /* light is the sample to this power; 0 for the sRGB curve */
    /* A pixel of one byte is always an index, and gray pictures are given a palette to match. */
    uint8_t palette[256][4];
};

struct light_tables;

/* Release it with free(). */
struct light_tables *light_tables_new(const struct pixel_format *format, vfd_error *error);

/* The luminance of each pixel. */
void light_of_pixels(const struct light_tables *tables, const uint8_t *pixels, int count,
                     uint16_t *light);

/* Up to LIGHT_FULL for opaque. */
void alpha_of_pixels(const struct pixel_format *format, const uint8_t *pixels, int count,
                     uint16_t *alpha);

/* Of the gray that is so many thirds of white. */
uint16_t light_of_level(const struct light_tables *tables, int level);
