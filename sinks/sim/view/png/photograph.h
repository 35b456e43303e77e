/* The png: device, which photographs an emulated glass. */
#pragma once

#include "sinks/sim/glass.h"

/* ---- geometry.c ---- */

struct pixels {
    int x, y;
};

struct geometry {
    const struct glass_layout *layout;
    struct pixels size, margin;
    struct pixels dot_size, dot_pitch, cell_pitch;
};

struct geometry geometry_for(const struct glass_layout *layout);

vfd_rect dot_in_picture(const struct geometry *geometry, int x, int y);

/* For CURSOR_FORM_BAR. */
vfd_rect cursor_bar_in_picture(const struct geometry *geometry, int column, int row);

/* The box around a triangle, which points down. */
vfd_rect mark_in_picture(const struct geometry *geometry, int column);

/* ---- expose.c: The light that a camera would gather from the glass ---- */

/* Linear light for each pixel of the geometry, row by row, where 1 is white. The caller frees it.
 */
float *expose_glass(const struct glass *glass, const struct geometry *geometry, vfd_error *error);

/* ---- photograph.c ---- */

/* A PNG file of the glass, for the caller to free. The same glass gives the same bytes. */
uint8_t *photograph_glass(const struct glass *glass, size_t *size, vfd_error *error);

/* ---- destination.c ---- */

struct destination {
    int folder;
    char name[NAME_MAX + 1];
    bool is_written_through;
    int stream; /* open from the first write through, so that a pipe's reader stays; or -1 */
};

/* Checks that the path can be written, and leaves it untouched. */
bool destination_open(struct destination *file, const char *path);

bool destination_write(struct destination *file, const void *bytes, size_t size);

void destination_close(struct destination *file);
