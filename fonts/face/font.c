#include "fonts/face/font.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "fonts/builtin/builtin.h"
#include "fonts/face/catalog.h"
#include "fonts/face/glyph.h"
#include "fonts/face/tile.h"
#include "util/error.h"

enum {
    SMALLEST_GRAY_SIZE = 13, /* below it, gray dots clog the counters and mono reads better */
    OPEN_FALLBACKS = 4,
    KERNING_PAIRS = 256,
    MIN_CACHE_DOTS = 64 * 1024,
    CACHE_EMS = 16, /* a large size gets room for this many square glyphs */
};

/* A key in the cache is a character, the GLYPH_ flags or the height of a cell, and a set bit. */
enum {
    KEY_CHARACTER_MASK = (1 << 21) - 1,
    KEY_FLAGS_SHIFT = 21,
    KEY_CELL_HEIGHT_SHIFT = 24,
    KEY_IN_USE = 1 << 30,
};

struct fallback {
    struct face face;
    int rank;
};

struct kerning_pair {
    uint32_t left, right;
    int kerning;
};

struct vfd_font {
    int builtin_scale;
    struct font_metrics metrics;
    FT_Library library;
    struct face face;
    struct catalog *catalog;
    struct fallback fallbacks[OPEN_FALLBACKS];
    int oldest_fallback;
    struct glyph_cache *cache;
    struct kerning_pair pairs[KERNING_PAIRS];
};

static bool is_path(const char *name)
{
    static const char *const suffixes[] = {".ttf", ".ttc", ".otf", ".otc", ".otb",  ".pcf",
                                           ".bdf", ".gz",  ".pfa", ".pfb", ".woff", ".woff2"};
    const char *suffix = strrchr(name, '.');
    for (size_t i = 0; suffix && i < COUNT_OF(suffixes); i++) {
        if (strcasecmp(suffix, suffixes[i]) == 0)
            return true;
    }
    return strchr(name, '/') != NULL;
}

static bool check_size(const char *name, int size, vfd_error *error)
{
    if (size < 0 || size > MAX_FONT_SIZE)
        return fail(error, VFD_ERROR_ARGUMENT, "%s: the font size %d is not from 1 to %d", name,
                    size, MAX_FONT_SIZE);
    return true;
}

static bool open_face(vfd_font *font, const char *name, int size, vfd_error *error)
{
    font->catalog = catalog_new();
    if (!font->catalog || FT_Init_FreeType(&font->library) != 0)
        return fail_memory(error);

    struct font_file file = {name, 0};
    if (!is_path(name) && !catalog_find(font->catalog, name, &file, &size, error))
        return false;
    if (!check_size(name, size, error) ||
        !face_open(&font->face, font->library, file, size ? size : DEFAULT_FONT_SIZE, error))
        return false;

    size = font->face.size;
    struct face_metrics measured = face_measure(&font->face);
    font->metrics = (struct font_metrics){measured.ascent + measured.descent, measured.ascent,
                                          measured.cap_height, MAX((size + 4) / 16, 1)};
    font->cache = glyph_cache_new(MAX(CACHE_EMS * size * size, MIN_CACHE_DOTS));
    return font->cache || fail_memory(error);
}

static bool open_font(vfd_font *font, const char *name, int size, vfd_error *error)
{
    if (!name || !*name)
        return fail(error, VFD_ERROR_ARGUMENT, "a font needs a name or a file");
    if (!check_size(name, size, error))
        return false;
    if (strcasecmp(name, "builtin") != 0)
        return open_face(font, name, size, error);
    font->builtin_scale = MAX(size / TILE_HEIGHT, 1);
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
    for (int i = 0; i < OPEN_FALLBACKS; i++)
        face_close(&font->fallbacks[i].face);
    face_close(&font->face);
    if (font->library)
        FT_Done_FreeType(font->library);
    catalog_free(font->catalog);
    glyph_cache_free(font->cache);
    free(font);
}

int font_builtin_scale(const vfd_font *font)
{
    return font ? font->builtin_scale : 1;
}

const struct font_metrics *font_metrics(const vfd_font *font)
{
    return &font->metrics;
}

static struct face *open_fallback(vfd_font *font, int rank, struct font_file file)
{
    for (int i = 0; i < OPEN_FALLBACKS; i++) {
        if (font->fallbacks[i].face.handle && font->fallbacks[i].rank == rank)
            return &font->fallbacks[i].face;
    }
    struct fallback *oldest = &font->fallbacks[font->oldest_fallback];
    face_close(&oldest->face);
    if (!face_open(&oldest->face, font->library, file, font->face.size, NULL))
        return NULL;
    oldest->rank = rank;
    font->oldest_fallback = (font->oldest_fallback + 1) % OPEN_FALLBACKS;
    return &oldest->face;
}

/* The next face to try when the font's own lacks a character. Start with a rank of -1. */
static struct face *next_fallback(vfd_font *font, uint32_t character, int *rank)
{
    struct face *face = NULL;
    struct font_file file;
    while (!face && catalog_next_fallback(font->catalog, character, font->face.size, rank, &file))
        face = open_fallback(font, *rank, file);
    return face;
}

static const struct glyph *render_glyph(vfd_font *font, uint32_t key, uint32_t character,
                                        unsigned flags)
{
    bool is_bold = flags & GLYPH_BOLD;
    bool is_gray = flags & GLYPH_GRAY && font->face.size >= SMALLEST_GRAY_SIZE;
    int rank = -1;
    for (struct face *face = &font->face; face; face = next_fallback(font, character, &rank)) {
        struct raster raster;
        if (!face_render(face, character, is_gray, &raster))
            continue;
        const struct glyph *glyph = glyph_from_raster(font->cache, key, &raster, is_gray,
                                                      is_bold ? font->metrics.stroke : 0);
        if (glyph)
            return glyph;
    }
    /* About as tall as the capitals, and never larger than the em that sized the cache. */
    int scale = MIN(font->metrics.cap_height + 2, font->face.size) / BUILTIN_HEIGHT;
    return glyph_from_builtin(font->cache, key, character, is_bold, MAX(scale, 1));
}

const struct glyph *font_glyph(vfd_font *font, uint32_t character, unsigned flags)
{
    uint32_t key = KEY_IN_USE | flags << KEY_FLAGS_SHIFT | (character & KEY_CHARACTER_MASK);
    const struct glyph *glyph = glyph_cache_find(font->cache, key);
    return glyph ? glyph : render_glyph(font, key, character, flags);
}

int font_kerning(vfd_font *font, uint32_t left, uint32_t right)
{
    if (!FT_HAS_KERNING(font->face.handle))
        return 0;
    struct kerning_pair *pair = &font->pairs[(left * 37 + right) % KERNING_PAIRS];
    if (pair->left != left || pair->right != right)
        *pair = (struct kerning_pair){left, right, face_kerning(&font->face, left, right)};
    return pair->kerning;
}

static cell_shape render_cell_shape(vfd_font *font, uint32_t character, int cell_height)
{
    int rank = -1;
    for (struct face *face = &font->face; face; face = next_fallback(font, character, &rank)) {
        struct raster raster;
        if (face_render_within(face, character, SHAPE_WIDTH, cell_height, &raster))
            return shape_from_raster(&raster, cell_height);
    }
    return 0;
}

cell_shape font_cell_shape(vfd_font *font, uint32_t character, int cell_height)
{
    uint32_t key =
        KEY_IN_USE | cell_height << KEY_CELL_HEIGHT_SHIFT | (character & KEY_CHARACTER_MASK);
    const struct glyph *glyph = glyph_cache_find(font->cache, key);
    if (glyph)
        return glyph->shape;
    cell_shape shape = render_cell_shape(font, character, cell_height);
    glyph_cache_add(font->cache, key, 0, 0)->shape = shape;
    return shape;
}
