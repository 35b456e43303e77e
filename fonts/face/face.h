/* Outline and bitmap fonts, through FreeType. */
#pragma once

#include <ft2build.h>

#include "core/shape.h"
#include FT_FREETYPE_H

/* ---- charset.c: The character set of a font. Bitmap fonts are often older than Unicode ---- */

struct charset {
    bool is_unicode;
    uint32_t upper_half[128]; /* otherwise, what the codes from 80H stand for; 0 if not known */
};

/* Also selects the face's character map. */
void charset_read(struct charset *charset, FT_Face handle);

/* The font's own code for a character, or 0. */
uint32_t charset_encode(const struct charset *charset, uint32_t character);

/* ---- font.c: The files, FreeType and fontconfig that fonts share, within one thread ---- */

struct font_library {
    int users;                   /* its maker, and each font that is in use */
    FT_Library freetype;         /* NULL until it is needed */
    struct installed *installed; /* fontconfig's list of fonts; NULL until it is needed */
    struct font_source *sources;
    vfd_font *fonts;     /* the latest first */
    struct faces *icons; /* NULL until they are needed */
};

/* NULL if memory is short. */
struct font_library *font_library_new(void);

/* Frees the library if this was its last user. Takes NULL. */
void font_library_release(struct font_library *library);

/* As vfd_font_open. The same name, size and bytes give the same font, which each caller closes. */
vfd_font *font_library_open(struct font_library *library, const char *name, int size,
                            vfd_error *error);

/* ---- source.c: A font file's bytes ---- */

enum face_kind {
    FACE_KIND_FILE,
    FACE_KIND_SANS, /* this and the next are compiled in */
    FACE_KIND_ICONS,
};

struct font_file {
    const char *path; /* of a face that is compiled in, its name for messages */
    int index;        /* which of the file's faces */
    enum face_kind kind;
};

/* NULL on failure. */
FT_Stream font_source_open(struct font_library *library, struct font_file file, vfd_error *error);

/* Call it after closing the face. FreeType itself would close a gzipped font's stream too soon. */
void font_source_close(FT_Stream stream);

/* Whether the file has changed, so that reads fail. FreeType would silently give advances of 0. */
bool font_source_is_spoiled(FT_Stream stream);

/* Whether opening the path would give these bytes again. */
bool font_source_is_at(FT_Stream stream, const char *path);

/* ---- face.c: One font file at one size, through FreeType ---- */

enum {
    DEFAULT_FONT_SIZE = 12,
    MAX_FONT_SIZE = 256,
    LARGEST_RESPACED = 21, /* above it, builtin-sans has dots enough for its own spacing */
};

/* All zero when closed. */
struct face {
    FT_Face handle;
    FT_Stream source;
    enum face_kind kind;
    int size; /* the em in dots; for a bitmap font, that of its nearest strike */
    int asked_size;
    FT_Int32 load_flags;
    struct charset charset;
    struct shaper *shaper; /* NULL until it is needed */
    FT_Bitmap gray, mono;
    uint8_t figure_widths[LARGEST_RESPACED + 1]; /* for each size; 0 until it is known */
    bool is_colour;
    uint8_t *shrunk; /* a colour glyph, in gray */
};

/* A rendered character. It lasts until the next call on its face. */
struct raster {
    int left, top, width, height, advance;
    uint8_t *grays;
    int stride;
    int full; /* the gray of a dot that is wholly covered */
};

struct face_metrics {
    int size, ascent, descent, cap_height;
};

/* Rounds a length in FreeType's 64ths of a dot. */
int whole_dots(FT_Pos length);

/* Fails for a size out of range. 0 is allowed, and means the default. */
bool check_font_size(const char *name, int size, vfd_error *error);

bool face_open(struct face *face, struct font_library *library, struct font_file file, int size,
               vfd_error *error);

void face_close(struct face *face);

/* Shuts down the library's FreeType and fontconfig. Close its faces first. */
void font_library_unload(struct font_library *library);

bool face_resize(struct face *face, int size);

/* 0 if the face lacks the character. */
unsigned face_index_of(const struct face *face, uint32_t character);

/* Whether the face has the character, in a form that FreeType can render. */
bool face_can_draw(struct face *face, uint32_t character);

/* Loads a glyph with the face's hints. NULL if the face lacks it. */
FT_GlyphSlot face_load(struct face *face, unsigned index);

/* NULL if the face or this build cannot shape text, or its file is spoiled. */
struct shaper *face_shaper(struct face *face);

struct face_metrics face_measure(struct face *face);

int face_kerning(const struct face *face, uint32_t left, uint32_t right);

/* Renders a character in mono. An outline is made as small as it must be to fit the limits. */
bool face_render_within(struct face *face, uint32_t character, int max_width, int max_height,
                        struct raster *raster);

/* ---- raster.c: Rendering a glyph ---- */

/* False if the face cannot render the glyph. Gray and mono have equal advances. */
bool face_render(struct face *face, unsigned index, bool is_gray, struct raster *raster);

/* The part of the raster that is lit, which is empty for a space. */
vfd_rect raster_ink(const struct raster *raster);

/* How much of a dot is covered, rounded to a level from 0 to `top`. */
static inline int raster_level(const struct raster *raster, int x, int y, int top)
{
    return (raster->grays[y * raster->stride + x] * top + raster->full / 2) / raster->full;
}

/* ---- glyph_cache.c ---- */

struct glyph {
    int16_t left, top; /* from the pen to the first column, and from the baseline up to the top */
    int16_t width, height;
    int16_t advance;
    bool is_missing;
    uint8_t *levels;  /* row by row: how much of each dot is covered, from 0 to 3 */
    cell_shape shape; /* a glyph for a character cell has only this */
};

struct glyph_cache;

/* `capacity` is how many dots its glyphs may have in all. NULL if memory is short. */
struct glyph_cache *glyph_cache_new(size_t capacity);

void glyph_cache_free(struct glyph_cache *cache);

/* NULL if the glyph is not cached. No key may be 0. */
const struct glyph *glyph_cache_find(const struct glyph_cache *cache, uint64_t key);

/*
 * Adds a dark glyph for the caller to fill in, under a key that is not there yet. It may drop every
 * other glyph. NULL if this one alone is past the capacity.
 */
struct glyph *glyph_cache_add(struct glyph_cache *cache, uint64_t key, int width, int height);

/* ---- glyph.c: Turning what FreeType gives into what a canvas takes ---- */

/* Caches a raster, with its stems `boldness` dots wider. NULL if it is too large for the cache. */
const struct glyph *glyph_from_raster(struct glyph_cache *cache, uint64_t key,
                                      const struct raster *raster, bool is_gray, int boldness);

/* Centres a raster in a cell, on the ROM's baseline if it fits there. A large one is squeezed. */
cell_shape shape_from_raster(const struct raster *raster, int cell_height);

/* ---- colour.c: Colour emoji, which come in one large size, as gray dots ---- */

/*
 * Scales a BGRA bitmap to `size` dots, and fills in the raster. `grays` has room for the size's
 * square, and becomes the raster's own.
 */
void colour_shrink(const FT_Bitmap *bitmap, int size, uint8_t *grays, struct raster *raster);

/* ---- catalog.c: The installed fonts, through fontconfig ---- */

struct catalog;

/* `is_bold` has the fallbacks match a bold face that was not found by name. NULL without memory. */
struct catalog *catalog_new(struct font_library *library, bool is_bold);

/* Frees the list of fonts that a library's catalogs share. Takes NULL. */
void installed_free(struct installed *installed);

/* Also frees the paths that the catalog gave out. */
void catalog_free(struct catalog *catalog);

/*
 * Finds a font by name, once, and makes the fallbacks resemble it. If `*size` is 0, a size in the
 * name replaces it.
 */
bool catalog_find(struct catalog *catalog, const char *name, struct font_file *file, int *size,
                  vfd_error *error);

/* The code points of one cluster, and how they are to be drawn. */
struct need {
    const uint32_t *codes;
    size_t count;
    int size;
    bool is_colour;
};

/* Ranks the fallbacks, once. False if they cannot be read now; a later call tries again. */
bool catalog_rank_fallbacks(struct catalog *catalog);

/* Finds the best font ranked after `*rank` that meets the need. Start with a rank of -1. */
bool catalog_next_fallback(struct catalog *catalog, const struct need *need, int *rank);

/* The file of a rank that catalog_next_fallback gave. */
bool catalog_get_file(const struct catalog *catalog, int rank, struct font_file *file);

/* ---- shaper.c: Joining and placing glyphs, through HarfBuzz ---- */

/* False in a build without HarfBuzz and FriBidi, where no face has a shaper. */
extern const bool has_shaping;

/* In whole dots. */
struct shaped_glyph {
    uint32_t index;
    uint32_t offset; /* of its cluster in the text */
    int advance, dx, dy;
};

/* A stretch in one face, script and direction. The text around it decides how its ends join. */
struct stretch {
    const char *text;
    int text_size, start, end;
    bool is_rtl;
    const char *language; /* such as sr or sr_RS, for the forms of its letters; or NULL */
};

/* NULL for a face that is not TrueType or OpenType, or if memory is short. */
struct shaper *shaper_new(const struct face *face);

void shaper_free(struct shaper *shaper);

/* Returns the number of glyphs. */
int shaper_shape(struct shaper *shaper, struct stretch stretch);

/* A glyph of the last stretch, counted in reading order. */
struct shaped_glyph shaper_glyph(const struct shaper *shaper, int index);

/* 0 for a character that goes with any script. */
uint32_t script_of(uint32_t character);

/* ---- faces.c: A font's own face and its fallbacks ---- */

/* Faces are known by number. The installed ones are numbered from the best fallback on. */
enum {
    FACE_BUILTIN,
    FACE_OWN,
    FIRST_INSTALLED_FACE,
};

enum {
    GLYPH_BY_INDEX = 1 << 21 /* set in a code that is a face's own index, and no character */
};

/* Names a glyph for as long as its `struct faces` lives, even if the cache drops the glyph. */
struct glyph_id {
    uint32_t code;
    uint16_t face, size;
};

enum {
    GLYPH_GRAY = 1 << 0, /* anti-aliased, unless the size is too small to gain by it */
    GLYPH_BOLD = 1 << 1,
};

/* The path may be a fontconfig name too, and must outlast the result. Size 0 is the default. */
struct faces *faces_open(struct font_library *library, struct font_file file, int size,
                         vfd_error *error);

/* Only fallbacks, for the built-in font. They share no library. NULL if memory is short. */
struct faces *faces_new(void);

void faces_free(struct faces *faces);

/* The face of that number, valid until the next call. NULL if it cannot be opened. */
struct face *faces_get(struct faces *faces, int number, int size);

/* Of the own face at a size, or at its first size for 0. A bitmap font gives its nearest strike. */
struct face_metrics faces_measure(struct faces *faces, int size);

/* Whether the file of the own face is as it was when it was opened. */
bool faces_are_current(const struct faces *faces);

/*
 * The best face for a cluster, or FACE_BUILTIN if none has it. Of the installed ones, `usual` is
 * tried first, so that a word keeps to one.
 */
int faces_choose(struct faces *faces, struct need need, int usual);

/* Whether the font's own face has the whole cluster. */
bool faces_own_has(struct faces *faces, struct need need);

/* Valid until the next call; NULL if the face lacks it. A cached glyph allocates nothing. */
const struct glyph *faces_glyph(struct faces *faces, struct glyph_id id, unsigned flags);

/* These two are for the font's own face. The advance is negative if it lacks the character. */
int faces_own_advance(struct faces *faces, uint32_t character, int size, unsigned flags);
int faces_kerning(struct faces *faces, uint32_t left, uint32_t right, int size);

/* The character's dots in the face of that number, fitted to a cell. 0 if that cannot be done. */
cell_shape faces_cell_shape(struct faces *faces, struct glyph_id id, int cell_height);

/* The thickness of an underline, and what bold adds. */
static inline int stroke_at(int size)
{
    return size < 28 ? 1 : (size + 4) / 16;
}

/* ---- icons.c: Material Icons ---- */

/* The number of an icon such as "shopping_cart". 0 if there is none, or the build has no icons. */
unsigned icon_find(const char *name);

/* The name of a number that icon_find gave. */
const char *icon_name(unsigned icon);

/* The name that may have been meant, or NULL. */
const char *icon_nearest_name(const char *name);

/* The icon, as large as fits a square of `size`. Valid until the next call; NULL on failure. */
const struct glyph *icon_render(struct font_library *library, unsigned icon, int size,
                                bool is_gray);

/* ---- font.c: A vfd_font from inside ---- */

struct vfd_font {
    /* The built-in font: how wide each of its dots is drawn, and whether it is cut close. */
    int scale;
    bool is_narrow;

    /* An outline or bitmap font. */
    struct faces *faces;
    struct face_metrics metrics;
    bool is_sans;

    /* The library lists its fonts, and finds one again by its name and the size asked for. */
    struct font_library *library;
    vfd_font *next;
    char *name;
    int asked_size;
    int users;
};

/* The font at another size, sharing its faces. It is not closed, and lasts as long as `font`. */
vfd_font font_at_size(const vfd_font *font, int size);
