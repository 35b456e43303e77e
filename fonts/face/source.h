/*
 * A font file's bytes for FreeType, which would map the file, and so die if it were overwritten. A
 * small file is read whole. A large one is read as needed, and has no more glyphs once it changes.
 */
#pragma once

#include "fonts/face/library.h"

/* NULL on failure. */
FT_Stream font_source_open(struct font_library *library, const char *path, vfd_error *error);

/* After its face. Not left to FreeType, which would do it early for a packed font. */
void font_source_close(FT_Stream stream);

/* Whether reads now fail. FreeType overlooks that for a glyph's advance, and makes it 0. */
bool font_source_is_spoiled(FT_Stream stream);

/* Whether opening the path would give these bytes again. */
bool font_source_is_at(FT_Stream stream, const char *path);
