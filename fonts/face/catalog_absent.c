/* A build without fontconfig knows of no installed fonts. */
#include "fonts/face/face.h"

struct catalog {
    char unused;
};

struct catalog *catalog_new(struct font_library *library, bool is_bold)
{
    (void)library, (void)is_bold;
    return calloc(1, sizeof(struct catalog));
}

void installed_free(struct installed *installed)
{
    (void)installed;
}

void catalog_free(struct catalog *catalog)
{
    free(catalog);
}

bool catalog_find(struct catalog *catalog, const char *name, struct font_file *file, int *size,
                  vfd_error *error)
{
    (void)catalog, (void)file, (void)size;
    return fail(error, VFD_ERROR_UNSUPPORTED,
                "%s: this build has no fontconfig to find a font by name; give a file's path",
                name);
}

bool catalog_rank_fallbacks(struct catalog *catalog)
{
    (void)catalog;
    return true;
}

bool catalog_next_fallback(struct catalog *catalog, const struct need *need, int *rank)
{
    (void)catalog, (void)need, (void)rank;
    return false;
}

bool catalog_get_file(const struct catalog *catalog, int rank, struct font_file *file)
{
    (void)catalog, (void)rank, (void)file;
    return false;
}
