/*
 * A font file's bytes for FreeType, which would map the file, and so die if it were overwritten. A
 * small file is read whole. A large one is read as needed, and has no more glyphs once it changes.
 */
#pragma once

#include "fonts/face/library.h"

/* NULL on failure. FreeType frees it with its face, or on failing to open one. */
FT_Stream font_source_open(struct font_library *library, const char *path, vfd_error *error);
