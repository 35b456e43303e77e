/* The installed fonts, through fontconfig. They are not read until they are asked for. */
#pragma once

#include "fonts/face/face.h"

struct catalog;

/* NULL if memory is short. */
struct catalog *catalog_new(struct font_library *library);

/* What the catalogs of a library have read. Takes NULL. */
void installed_free(struct installed *installed);

/* The paths that it gave out go with it. */
void catalog_free(struct catalog *catalog);

/*
 * Finds a font by name, once, and makes the fallbacks resemble it. If `*size` is 0, a size in the
 * name replaces it.
 */
bool catalog_find(struct catalog *catalog, const char *name, struct font_file *file, int *size,
                  vfd_error *error);

struct need {
    const uint32_t *codes;
    size_t count;
    int size;
    bool is_colour;
};

/* Finds the best font ranked after `*rank` that meets the need. Start with a rank of -1. */
bool catalog_next_fallback(struct catalog *catalog, const struct need *need, int *rank);

/* The file of a rank that catalog_next_fallback gave. */
bool catalog_get_file(const struct catalog *catalog, int rank, struct font_file *file);
