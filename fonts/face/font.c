#include "fonts/builtin/builtin.h"
#include "fonts/embedded/embedded.h"
#include "fonts/face/face.h"

enum {
    /* Closed fonts are kept for reuse: a widget opens its font anew for each font key it reads. */
    MOST_IDLE_FONTS = 4,
    SMALLEST_SANS_SIZE = 10, /* below it, no outline reads as well as builtin-narrow */
    DEFAULT_SANS_SIZE = 16,  /* gives capitals of 5 mm on a GP9002 */
};

vfd_font font_at_size(const vfd_font *font, int size)
{
    if (font && font->faces && !(font->is_sans && size < SMALLEST_SANS_SIZE))
        return (vfd_font){.faces = font->faces,
                          .metrics = faces_measure(font->faces, size),
                          .is_sans = font->is_sans};
    return (vfd_font){MAX(size / TILE_HEIGHT, 1), font && (font->is_narrow || font->is_sans)};
}

static bool open_font(vfd_font *font, const char *name, int size, vfd_error *error)
{
    font->name = strdup(name);
    if (!font->name)
        return fail_memory(error);
    if (!check_font_size(name, size, error))
        return false;
    bool is_sans = strcasecmp(name, "builtin-sans") == 0;
    if (is_sans && embedded_sans_size == 0)
        return fail(error, VFD_ERROR_UNSUPPORTED,
                    "%s: this build was made without that font (the Meson option sans)", name);
    if (is_sans && size == 0)
        size = DEFAULT_SANS_SIZE;
    font->is_narrow =
        strcasecmp(name, "builtin-narrow") == 0 || (is_sans && size < SMALLEST_SANS_SIZE);
    if (font->is_narrow || strcasecmp(name, "builtin") == 0) {
        font->scale = MAX(size / TILE_HEIGHT, 1);
        return true;
    }
    struct font_file file = {font->name, .kind = is_sans ? FACE_KIND_SANS : FACE_KIND_FILE};
    font->faces = faces_open(font->library, file, size, error);
    if (!font->faces)
        return false;
    font->metrics = faces_measure(font->faces, 0);
    font->is_sans = is_sans;
    return true;
}

static void free_font(vfd_font *font)
{
    faces_free(font->faces);
    free(font->name);
    free(font);
}

static void drop_idle_fonts(struct font_library *library, int kept)
{
    for (vfd_font **link = &library->fonts; *link;) {
        vfd_font *font = *link;
        if (font->users == 0 && kept-- <= 0) {
            *link = font->next;
            free_font(font);
        } else {
            link = &font->next;
        }
    }
}

struct font_library *font_library_new(void)
{
    struct font_library *library = calloc(1, sizeof *library);
    if (library)
        library->users = 1;
    return library;
}

void font_library_release(struct font_library *library)
{
    if (!library || --library->users > 0)
        return;
    drop_idle_fonts(library, 0);
    faces_free(library->icons);
    font_library_unload(library);
    free(library);
}

static vfd_font *take_known(struct font_library *library, const char *name, int size)
{
    for (vfd_font **link = &library->fonts; *link; link = &(*link)->next) {
        vfd_font *font = *link;
        if (font->asked_size == size && strcmp(font->name, name) == 0 &&
            (!font->faces || faces_are_current(font->faces))) {
            *link = font->next;
            return font;
        }
    }
    return NULL;
}

static vfd_font *new_font(struct font_library *library, const char *name, int size,
                          vfd_error *error)
{
    vfd_font *font = malloc(sizeof *font);
    if (!font) {
        fail_memory(error);
        return NULL;
    }
    *font = (vfd_font){.library = library, .asked_size = size};
    if (open_font(font, name, size, error))
        return font;
    free_font(font);
    return NULL;
}

vfd_font *font_library_open(struct font_library *library, const char *name, int size,
                            vfd_error *error)
{
    vfd_font *font = take_known(library, name, size);
    if (!font)
        font = new_font(library, name, size, error);
    if (!font)
        return NULL;
    font->next = library->fonts;
    library->fonts = font;
    font->users++;
    library->users++;
    return font;
}

vfd_font *vfd_font_open(const char *name, int size, vfd_error *error)
{
    if (!name || !*name) {
        fail(error, VFD_ERROR_ARGUMENT, "a font needs a name or a file");
        return NULL;
    }
    struct font_library *library = font_library_new();
    if (!library) {
        fail_memory(error);
        return NULL;
    }
    vfd_font *font = font_library_open(library, name, size, error);
    font_library_release(library);
    return font;
}

void vfd_font_close(vfd_font *font)
{
    if (!font)
        return;
    struct font_library *library = font->library;
    font->users--;
    drop_idle_fonts(library, MOST_IDLE_FONTS);
    font_library_release(library);
}
