/* One font file at one size, through FreeType. */
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H
#include <vfd.h>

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
    int size; /* the em in dots; for a bitmap font, that of its nearest strike */
    FT_Int32 load_flags;
    FT_Bitmap bitmap;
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

bool face_open(struct face *face, FT_Library library, struct font_file file, int size,
               vfd_error *error);

void face_close(struct face *face);

struct face_metrics face_measure(struct face *face);

int face_kerning(const struct face *face, uint32_t left, uint32_t right);

/* False if the face lacks the character, or cannot render it. Gray and mono have equal advances. */
bool face_render(struct face *face, uint32_t character, bool is_gray, struct raster *raster);

/* As face_render in mono, but an outline is made as small as it must be to fit the limits. */
bool face_render_within(struct face *face, uint32_t character, int max_width, int max_height,
                        struct raster *raster);

/* How much of a dot is covered, rounded to a level from 0 to `top`. */
static inline int raster_level(const struct raster *raster, int x, int y, int top)
{
    return (raster->grays[y * raster->stride + x] * top + raster->full / 2) / raster->full;
}
