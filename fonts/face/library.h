/* What fonts share, so that many cost little more than one. It is for one thread, as they are. */
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H
#include <vfd.h>

struct font_library {
    int users;                   /* its maker, and each font that is in use */
    FT_Library freetype;         /* NULL until it is needed */
    struct installed *installed; /* likewise */
    struct font_source *sources;
    vfd_font *fonts; /* the latest first */
};

/* NULL if memory is short. */
struct font_library *font_library_new(void);

/* It goes with its last user. Takes NULL. */
void font_library_release(struct font_library *library);

/* As vfd_font_open. The same name, size and bytes give the same font, which each caller closes. */
vfd_font *font_library_open(struct font_library *library, const char *name, int size,
                            vfd_error *error);
