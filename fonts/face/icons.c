/* Material Icons, by name. */
#include "fonts/face/face.h"

#include <ctype.h>

#include "fonts/embedded/embedded.h"
#include "util/words.h"

enum {
    DESIGN_SIZE = 24,        /* the icons are drawn on a grid of this many dots */
    SMALLEST_GRAY_ICON = 20, /* below it, gray dots fill the holes that tell icons apart */
};

/* The font's names have underscores, and screen files have hyphens. Case does not matter. */
static bool is_same_name(const char *own, const char *given)
{
    for (; *own; own++, given++) {
        if (*own != (*given == '-' || *given == ' ' ? '_' : tolower((uint8_t)*given)))
            return false;
    }
    return *given == '\0';
}

unsigned icon_find(const char *name)
{
    unsigned icon = 1;
    for (const char *own = embedded_icon_names; *own; own += strlen(own) + 1, icon++) {
        if (is_same_name(own, name))
            return icon;
    }
    return 0;
}

const char *icon_name(unsigned icon)
{
    const char *name = embedded_icon_names;
    while (--icon > 0)
        name += strlen(name) + 1;
    return name;
}

const char *icon_nearest_name(const char *name)
{
    const char *best = NULL;
    for (const char *own = embedded_icon_names; *own; own += strlen(own) + 1)
        best = nearest_name(name, best ? NAMES(best, own) : NAMES(own));
    return best;
}

const struct glyph *icon_render(struct font_library *library, unsigned icon, int size, bool is_gray)
{
    size = MIN(size, MAX_FONT_SIZE);
    struct font_file file = {"icons", .kind = FACE_KIND_ICONS};
    if (!library->icons)
        library->icons = faces_open(library, file, size, NULL);
    if (!library->icons)
        return NULL;
    unsigned flags = is_gray && size >= SMALLEST_GRAY_ICON ? GLYPH_GRAY : 0;
    /* Most icons leave a margin of a twelfth, which a small one needs for its details. */
    for (int em = MAX(size, MIN(size * 6 / 5, DESIGN_SIZE));; em--) {
        struct glyph_id id = {embedded_icon_glyphs[icon - 1] | GLYPH_BY_INDEX, FACE_OWN,
                              (uint16_t)em};
        const struct glyph *glyph = faces_glyph(library->icons, id, flags);
        if (!glyph || em == 1 || (glyph->width <= size && glyph->height <= size))
            return glyph;
    }
}
