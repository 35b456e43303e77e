#include "fonts/face/face.h"

#include FT_BITMAP_H
#include <utf8proc.h>

enum {
    DOT = 64,                      /* in FreeType's units */
    MAX_REACH = 4 * MAX_FONT_SIZE, /* a glyph that goes further from its origin is damaged */
    CELL_EM = 10,                  /* gives capitals of about 7 dots, as a module's ROM has */
    SMALLEST_EM = 3,
    NARROWEST_SANS_EM = 14, /* any narrower, and stems of two dots leave m no counters */
};

int whole_dots(FT_Pos length)
{
    int dots = (int)CLAMP(length, -MAX_REACH * DOT, MAX_REACH * DOT);
    return (dots + (dots < 0 ? -DOT : DOT) / 2) / DOT;
}

bool check_font_size(const char *name, int size, vfd_error *error)
{
    if (size < 0 || size > MAX_FONT_SIZE)
        return fail(error, VFD_ERROR_ARGUMENT, "%s: the font size %d is not from 1 to %d", name,
                    size, MAX_FONT_SIZE);
    return true;
}

unsigned face_index_of(const struct face *face, uint32_t character)
{
    uint32_t code = charset_encode(&face->charset, character);
    return code && face->handle->charmap ? FT_Get_Char_Index(face->handle, code) : 0;
}

FT_GlyphSlot face_load(struct face *face, unsigned index)
{
    if (index == 0 || FT_Load_Glyph(face->handle, index, face->load_flags) != 0 ||
        font_source_is_spoiled(face->source))
        return NULL;
    FT_GlyphSlot slot = face->handle->glyph;
    bool is_sane = slot->bitmap.width <= MAX_REACH && slot->bitmap.rows <= MAX_REACH &&
                   slot->bitmap_left >= -MAX_REACH && slot->bitmap_left <= MAX_REACH &&
                   slot->bitmap_top >= -MAX_REACH && slot->bitmap_top <= MAX_REACH;
    return is_sane ? slot : NULL;
}

/*
 * A module's dots are large, so gray text uses the hints for mono too. A font's own hints are best,
 * but many fit only heights to the grid, and not stems. FreeType's auto-hinter does better then.
 */
static void choose_hinting(struct face *face)
{
    face->load_flags = face->is_colour ? FT_LOAD_COLOR : FT_LOAD_TARGET_MONO;
    if (face->kind != FACE_KIND_FILE) /* these have no hints of their own */
        face->load_flags |= FT_LOAD_FORCE_AUTOHINT;
    if (face->kind != FACE_KIND_FILE || face->is_colour || !FT_IS_SCALABLE(face->handle))
        return;
    FT_GlyphSlot slot = face_load(face, face_index_of(face, 'H'));
    bool fits_stems = slot != NULL;
    if (slot && slot->format == FT_GLYPH_FORMAT_OUTLINE) {
        int on_grid = 0;
        for (int i = 0; i < slot->outline.n_points; i++)
            on_grid += slot->outline.points[i].x % DOT == 0;
        fits_stems = 2 * on_grid > slot->outline.n_points;
    }
    if (!fits_stems)
        face->load_flags |= FT_LOAD_FORCE_AUTOHINT;
}

static int strike_size(FT_Face handle, int strike)
{
    const FT_Bitmap_Size *sizes = &handle->available_sizes[strike];
    return sizes->y_ppem > 0 ? whole_dots(sizes->y_ppem) : sizes->height;
}

static bool set_size(struct face *face, int size)
{
    FT_Face handle = face->handle;
    face->size = size;
    int width = face->kind == FACE_KIND_SANS ? MAX(size, NARROWEST_SANS_EM) : size;
    if (FT_IS_SCALABLE(handle))
        return FT_Set_Pixel_Sizes(handle, width, size) == 0;
    if (handle->num_fixed_sizes < 1)
        return false;

    int nearest = 0;
    for (int i = 1; i < handle->num_fixed_sizes; i++) {
        if (abs(strike_size(handle, i) - size) < abs(strike_size(handle, nearest) - size))
            nearest = i;
    }
    if (!face->is_colour)
        face->size = strike_size(handle, nearest);
    return face->size >= 1 && face->size <= MAX_FONT_SIZE && FT_Select_Size(handle, nearest) == 0;
}

bool face_resize(struct face *face, int size)
{
    if (size == face->asked_size)
        return true;
    face->asked_size = 0;
    if (face->is_colour) {
        free(face->shrunk);
        face->shrunk = malloc((size_t)size * size);
    }
    if ((face->is_colour && !face->shrunk) || !set_size(face, size))
        return false;
    face->asked_size = size;
    choose_hinting(face);
    return true;
}

bool face_open(struct face *face, struct font_library *library, struct font_file file, int size,
               vfd_error *error)
{
    if (!library->freetype && FT_Init_FreeType(&library->freetype) != 0)
        return fail_memory(error);
    FT_Open_Args source = {FT_OPEN_STREAM, .stream = font_source_open(library, file, error)};
    if (!source.stream)
        return false;
    FT_Face handle;
    FT_Error status = FT_Open_Face(library->freetype, &source, file.index, &handle);
    if (status != 0)
        font_source_close(source.stream);
    if (status == FT_Err_Out_Of_Memory)
        return fail_memory(error);
    if (status != 0)
        return fail(error, VFD_ERROR_FORMAT, "%s: not a font file, or a damaged one", file.path);

    *face = (struct face){handle, source.stream, file.kind, .is_colour = FT_HAS_COLOR(handle)};
    charset_read(&face->charset, handle);
    if (!face_resize(face, size)) {
        face_close(face);
        return fail(error, VFD_ERROR_FORMAT, "%s: the font has no usable size", file.path);
    }
    return true;
}

void face_close(struct face *face)
{
    if (!face->handle)
        return;
    shaper_free(face->shaper);
    free(face->shrunk);
    FT_Bitmap_Done(face->handle->glyph->library, &face->gray);
    FT_Bitmap_Done(face->handle->glyph->library, &face->mono);
    FT_Done_Face(face->handle);
    font_source_close(face->source);
    *face = (struct face){0};
}

void font_library_unload(struct font_library *library)
{
    FT_Done_FreeType(library->freetype);
    installed_free(library->installed);
}

struct shaper *face_shaper(struct face *face)
{
    if (font_source_is_spoiled(face->source))
        return NULL;
    if (!face->shaper)
        face->shaper = shaper_new(face);
    return face->shaper;
}

bool face_can_draw(struct face *face, uint32_t character)
{
    unsigned index = face_index_of(face, character);
    if (index == 0 || !face->is_colour)
        return index != 0;
    /* A COLRv1 or SVG font lists the glyph, but FreeType renders nothing for it. */
    utf8proc_category_t category = utf8proc_category((int32_t)character);
    bool is_blank = category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_CF;
    struct raster raster;
    return is_blank || (face_render(face, index, true, &raster) && raster.width > 0);
}

bool face_render_within(struct face *face, uint32_t character, int max_width, int max_height,
                        struct raster *raster)
{
    unsigned index = face_index_of(face, character);
    if (!FT_IS_SCALABLE(face->handle))
        return face_render(face, index, false, raster);

    bool is_rendered = false;
    for (int across = CELL_EM, down = CELL_EM; MIN(across, down) >= SMALLEST_EM;) {
        is_rendered = FT_Set_Pixel_Sizes(face->handle, across, down) == 0 &&
                      face_render(face, index, false, raster);
        if (!is_rendered || (raster->width <= max_width && raster->height <= max_height))
            break;
        across -= raster->width > max_width;
        down -= raster->height > max_height;
    }
    return set_size(face, face->size) && is_rendered;
}

/* From the baseline to the top lit dot. Bitmap fonts often pad a glyph with dark rows. */
static int inked_height(struct face *face, uint32_t character)
{
    struct raster raster;
    if (!face_render(face, face_index_of(face, character), false, &raster))
        return 0;
    vfd_rect ink = raster_ink(&raster);
    return ink.height > 0 ? raster.top - ink.y : 0;
}

struct face_metrics face_measure(struct face *face)
{
    FT_Face handle = face->handle;
    if (face->is_colour && !FT_IS_SCALABLE(handle)) {
        int above = (7 * face->size + 4) / 8;
        return (struct face_metrics){face->size, above, face->size - above, above};
    }
    FT_Size_Metrics scaled = handle->size->metrics;
    if (FT_IS_SCALABLE(handle)) { /* FreeType rounds these outwards, which wastes rows */
        scaled.ascender = FT_MulFix(handle->ascender, scaled.y_scale);
        scaled.descender = FT_MulFix(handle->descender, scaled.y_scale);
    }
    int ascent = whole_dots(scaled.ascender);
    int descent = -whole_dots(scaled.descender);

    /* Hinting can push accents and tails past the height that the font declares. */
    int capital = inked_height(face, 'H');
    if (capital <= 0)
        capital = inked_height(face, '0');
    int accented = inked_height(face, 0xc9);
    struct raster tail;
    if (face_render(face, face_index_of(face, 'g'), false, &tail))
        descent = MAX(descent, tail.height - tail.top);
    ascent = MAX(MAX(ascent, 1), MAX(capital, accented));
    return (struct face_metrics){face->size, ascent, MAX(descent, 0),
                                 capital > 0 ? capital : ascent};
}

int face_kerning(const struct face *face, uint32_t left, uint32_t right)
{
    FT_UInt first = face_index_of(face, left);
    FT_UInt second = face_index_of(face, right);
    FT_Vector kerning;
    if (!first || !second ||
        FT_Get_Kerning(face->handle, first, second, FT_KERNING_DEFAULT, &kerning) != 0)
        return 0;
    return whole_dots(kerning.x);
}
