/* A font's own face, the installed faces behind it, and the glyphs rendered from them. */
#pragma once

#include "fonts/face/face.h"
#include "fonts/face/glyph_cache.h"

/* The installed faces follow these, best first. */
enum {
    FACE_BUILTIN,
    FACE_OWN,
    FIRST_INSTALLED_FACE,
};

enum {
    GLYPH_BY_INDEX = 1 << 21 /* set in a code that is a face's own index, and no character */
};

/* It stays good for as long as the faces do. */
struct glyph_id {
    uint32_t code;
    uint16_t face, size;
};

enum {
    GLYPH_GRAY = 1 << 0, /* anti-aliased, unless the size is too small to gain by it */
    GLYPH_BOLD = 1 << 1,
};

/* `name` is a file or a fontconfig name, and must outlast them. A `size` of 0 takes one that reads
 * well. */
struct faces *faces_open(struct font_library *library, const char *name, int size,
                         vfd_error *error);

/* With no face of its own, and a library to itself. NULL if memory is short. */
struct faces *faces_new(void);

void faces_free(struct faces *faces);

/* NULL if it cannot be opened. It lasts until the next call. */
struct face *faces_get(struct faces *faces, int number, int size);

struct face *faces_own(struct faces *faces);

/* Whether the file of the own face is as it was when it was opened. */
bool faces_are_current(const struct faces *faces);

/*
 * The best face for the code points of one cluster, or FACE_BUILTIN if none has them. Of the
 * installed ones, `usual` is tried first, so that a word keeps to one.
 */
int faces_choose(struct faces *faces, const uint32_t *codes, size_t count, int size, int usual,
                 bool wants_colour);

/* NULL if the face lacks it. It lasts until the next call. One used lately costs no allocation. */
const struct glyph *faces_glyph(struct faces *faces, struct glyph_id id, unsigned flags);

/* These two are for the font's own face. The advance is negative if it lacks the character. */
int faces_own_advance(struct faces *faces, uint32_t character, unsigned flags);
int faces_kerning(struct faces *faces, uint32_t left, uint32_t right);

/* The character, fitted to a cell; or 0. */
cell_shape faces_cell_shape(struct faces *faces, uint32_t character, int cell_height);

/* The thickness of an underline, and what bold adds. */
static inline int stroke_at(int size)
{
    return size < 28 ? 1 : (size + 4) / 16;
}
