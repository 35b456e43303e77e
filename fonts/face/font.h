/* A vfd_font from inside. */
#pragma once

#include <vfd.h>

#include "fonts/face/glyph_cache.h"

/* How many dots wide each dot of the built-in font is drawn, or 0 for a face. `font` may be NULL.
 */
int font_builtin_scale(const vfd_font *font);

/* The rest is for faces only. */

struct font_metrics {
    int line_height, baseline, cap_height;
    int stroke; /* the thickness of an underline, and what bold adds */
};

const struct font_metrics *font_metrics(const vfd_font *font);

enum {
    GLYPH_GRAY = 1 << 0, /* anti-aliased, unless the size is too small to gain by it */
    GLYPH_BOLD = 1 << 1,
};

/*
 * The character from the face, a fallback or the built-in font; never NULL. It lasts until the next
 * call on the font. One that was used lately costs no allocation.
 */
const struct glyph *font_glyph(vfd_font *font, uint32_t character, unsigned flags);

int font_kerning(vfd_font *font, uint32_t left, uint32_t right);

/* The character from the face or a fallback, fitted to a cell; or 0. */
cell_shape font_cell_shape(vfd_font *font, uint32_t character, int cell_height);
