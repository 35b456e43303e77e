#include "fonts/face/font.h"

#include <stdlib.h>
#include <string.h>

#include "fonts/face/tile.h"
#include "util/error.h"

enum {
    MAX_SIZE = 256
};

struct vfd_font {
    int builtin_scale;
};

vfd_font *vfd_font_open(const char *name, int size, vfd_error *error)
{
    if (size < 0 || size > MAX_SIZE) {
        fail(error, VFD_ERROR_ARGUMENT, "%s: a font size of %d is not from 1 to %d", name, size,
             MAX_SIZE);
        return NULL;
    }
    if (strcmp(name, "builtin") != 0) {
        fail(error, VFD_ERROR_UNSUPPORTED, "%s: only the built-in font is supported", name);
        return NULL;
    }
    vfd_font *font = calloc(1, sizeof *font);
    if (!font) {
        fail_memory(error);
        return NULL;
    }
    font->builtin_scale = MAX(size / TILE_HEIGHT, 1);
    return font;
}

void vfd_font_close(vfd_font *font)
{
    free(font);
}

int font_builtin_scale(const vfd_font *font)
{
    return font ? font->builtin_scale : 1;
}
