/*
 * The outline fonts that are compiled into the library. embed_font.py makes their definitions from
 * the distribution's files. A font that the build leaves out has a size of 0.
 */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Roboto Condensed Bold, which is builtin-sans. */
extern const uint8_t embedded_sans[];
extern const size_t embedded_sans_size;

/* Material Icons. */
extern const uint8_t embedded_icons[];
extern const size_t embedded_icons_size;

/* Each name ends with a NUL, and an empty name ends the list. */
extern const char embedded_icon_names[];

/* The glyph of each name, in the same order. */
extern const uint16_t embedded_icon_glyphs[];
