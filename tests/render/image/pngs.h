/* PNG files made to order. */
#pragma once

#include <png.h>
#include <stdbool.h>

#include "tests/support/canvases.h"

struct png_form {
    int color_type, depth;
    bool is_interlaced;
};

/* Every colour type at every depth, plain and interlaced, up to one of depth 0. */
const struct png_form *all_forms(void);

/* Writes a scratch file. `gray_at` gives sRGB from 0 to 255; `alpha` is for forms with it. */
const char *write_png(const char *name, struct png_form form, int width, int height,
                      int (*gray_at)(int x, int y), int alpha);

/* The picture as a 127x64 canvas shows it. Free that. */
vfd_canvas *show_png(const char *path, int levels, vfd_fit fit, vfd_dither dither);

/* From 0 to 1. */
double mean_light(const vfd_canvas *canvas, vfd_rect area);
