#include "fonts/face/font.h"

#include <stdlib.h>
#include <strings.h>

#include "fonts/face/tile.h"
#include "util/error.h"

static bool open_font(vfd_font *font, const char *name, int size, vfd_error *error)
{
    if (!name || !*name)
        return fail(error, VFD_ERROR_ARGUMENT, "a font needs a name or a file");
    if (!check_font_size(name, size, error))
        return false;
    font->is_narrow = strcasecmp(name, "builtin-narrow") == 0;
    if (font->is_narrow || strcasecmp(name, "builtin") == 0) {
        font->scale = MAX(size / TILE_HEIGHT, 1);
        return true;
    }
    font->faces = faces_open(name, size, error);
    if (!font->faces)
        return false;
    font->metrics = face_measure(faces_own(font->faces));
    font->size = faces_own(font->faces)->size;
    return true;
}

vfd_font *vfd_font_open(const char *name, int size, vfd_error *error)
{
    vfd_font *font = calloc(1, sizeof *font);
    if (font ? open_font(font, name, size, error) : fail_memory(error))
        return font;
    vfd_font_close(font);
    return NULL;
}

void vfd_font_close(vfd_font *font)
{
    if (!font)
        return;
    faces_free(font->faces);
    free(font);
}
