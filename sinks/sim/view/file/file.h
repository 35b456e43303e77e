/* The png:, apng: and text: devices, which write an emulated glass to a file. */
#pragma once

#include "sinks/sim/view/view.h"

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

/* ---- raster.c ---- */

enum {
    GRAY_STEP = VFD_LIT / 3,
    MAX_PALETTE_SIZE = 256,
};

struct palette_entry {
    struct colour colour;
    uint8_t alpha;
};

struct raster {
    struct pixels size;
    uint8_t *pixels;  /* row by row; the caller frees them */
    int palette_size; /* 0 if the pixels are grays */
    struct palette_entry palette[MAX_PALETTE_SIZE];
};

static inline vfd_rect raster_bounds(const struct raster *raster)
{
    return (vfd_rect){0, 0, raster->size.x, raster->size.y};
}

static inline struct pixels dots_of_glass(const struct glass *glass)
{
    const struct glass_layout *layout = glass->layout;
    return (struct pixels){layout->columns * layout->cell_width,
                           layout->rows * layout->cell_height};
}

/* A dot's light from 0 to 3. The brightness counts only when it is 0. */
int level_on_glass(const struct glass *glass, int x, int y);

/* A plain one has a gray pixel for each dot. Any other is a photograph. */
bool raster_of_glass(struct raster *raster, const struct glass *glass, bool is_plain,
                     vfd_error *error);

/* These two return a PNG file, for the caller to free. The same glass gives the same bytes. */
uint8_t *raster_encode(const struct raster *raster, vfd_rect area, size_t *size, vfd_error *error);
uint8_t *png_of_glass(const struct glass *glass, bool is_plain, size_t *size, vfd_error *error);

/* ---- photograph.c ---- */

bool photograph_glass(struct raster *photo, const struct glass *glass, vfd_error *error);

/* ---- text.c ---- */

/* UTF-8 with a character for each cell or dot, and no NUL at the end. The caller frees it. */
uint8_t *text_of_glass(const struct glass *glass, size_t *size, vfd_error *error);

/* ---- film.c ---- */

enum {
    MAX_FILM_MEBIBYTES = 16 /* it is kept in memory, and written whole each time */
};

/* Start with zeros. */
struct film {
    uint8_t *bytes; /* the APNG file */
    size_t size, capacity;
    size_t animation_at, control_at; /* the acTL chunk, and the last fcTL */
    int frames, sequence;
    struct raster last;
    vfd_time shown_at; /* of the last frame */
};

/* A glass that looks like the last adds nothing. After a failure, the file is still whole. */
bool film_add(struct film *film, const struct glass *glass, bool is_plain, vfd_time now,
              vfd_error *error);

/* Has the last frame stay until `now`. Returns whether that changed the file. */
bool film_hold(struct film *film, vfd_time now);

void film_release(struct film *film);

/* ---- destination.c ---- */

struct destination {
    int folder;
    char name[NAME_MAX + 1];
    bool is_written_through;
    bool is_stream; /* no regular file, so a write cannot replace the one before */
    int stream;     /* open from the first write through, so that a pipe's reader stays; or -1 */
};

/* Checks that the path can be written, and leaves it untouched. */
bool destination_open(struct destination *file, const char *path);

bool destination_write(struct destination *file, const void *bytes, size_t size);

void destination_close(struct destination *file);
