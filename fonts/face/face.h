/* One font file at one size, through FreeType. */
#pragma once

#include <vfd.h>

#include "fonts/face/charset.h"
#include "fonts/face/library.h"

enum {
    DEFAULT_FONT_SIZE = 12,
    MAX_FONT_SIZE = 256,
};

struct font_file {
    const char *path;
    int index; /* which of the file's faces */
};

/* All zero when closed. */
struct face {
    FT_Face handle;
    FT_Stream source;
    int size; /* the em in dots; for a bitmap font, that of its nearest strike */
    int asked_size;
    FT_Int32 load_flags;
    struct charset charset;
    struct shaper *shaper; /* NULL until it is needed */
    FT_Bitmap bitmap;
    bool is_colour;
    uint8_t *shrunk; /* a colour glyph, in gray */
};

/* A rendered character. It lasts until the next call on its face. */
struct raster {
    int left, top, width, height, advance;
    const uint8_t *grays;
    int stride;
    int full; /* the gray of a dot that is wholly covered */
};

struct face_metrics {
    int ascent, descent, cap_height;
};

/* FreeType's units, rounded. */
int whole_dots(FT_Pos length);

/* 0 is allowed, for the default. */
bool check_font_size(const char *name, int size, vfd_error *error);

bool face_open(struct face *face, struct font_library *library, struct font_file file, int size,
               vfd_error *error);

void face_close(struct face *face);

bool face_resize(struct face *face, int size);

/* 0 if the face lacks the character. */
unsigned face_index_of(const struct face *face, uint32_t character);

/* NULL if the face or this build cannot shape text, or its file is spoiled. */
struct shaper *face_shaper(struct face *face);

struct face_metrics face_measure(struct face *face);

int face_kerning(const struct face *face, uint32_t left, uint32_t right);

/* False if the face cannot render the glyph. Gray and mono have equal advances. */
bool face_render(struct face *face, unsigned index, bool is_gray, struct raster *raster);

/* Renders a character in mono. An outline is made as small as it must be to fit the limits. */
bool face_render_within(struct face *face, uint32_t character, int max_width, int max_height,
                        struct raster *raster);

/* How much of a dot is covered, rounded to a level from 0 to `top`. */
static inline int raster_level(const struct raster *raster, int x, int y, int top)
{
    return (raster->grays[y * raster->stride + x] * top + raster->full / 2) / raster->full;
}
