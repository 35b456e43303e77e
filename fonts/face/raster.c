/* Rendering a face's glyphs, with the corrections that so few and so large dots need. */
#include "fonts/face/face.h"

#include FT_BITMAP_H

enum {
    LARGEST_THIN_SIZE = 16, /* up to here, a stroke is so thin that it may cover no dot fully */
    FIGURE_SPACE = 0x2007,
};

vfd_rect raster_ink(const struct raster *raster)
{
    int left = raster->width, top = raster->height, right = 0, bottom = 0;
    for (int y = 0; y < raster->height; y++) {
        for (int x = 0; x < raster->width; x++) {
            if (!raster_level(raster, x, y, 1))
                continue;
            left = MIN(left, x);
            top = MIN(top, y);
            right = MAX(right, x + 1);
            bottom = y + 1;
        }
    }
    return right > 0 ? (vfd_rect){left, top, right - left, bottom - top} : (vfd_rect){0};
}

/* The glyph as FreeType draws it. Gray and mono rasters have a buffer each. */
static bool render_plainly(struct face *face, unsigned index, bool is_gray, struct raster *raster)
{
    FT_GlyphSlot slot = face_load(face, index);
    is_gray |= face->is_colour;
    if (!slot || FT_Render_Glyph(slot, is_gray ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO) != 0)
        return false;
    *raster = (struct raster){.advance = MAX(whole_dots(slot->advance.x), 0), .full = 1};
    if (face->is_colour && !FT_IS_SCALABLE(face->handle))
        raster->advance = face->size / 2; /* a space would be as wide as in the huge strike */
    if (slot->bitmap.width == 0 || slot->bitmap.rows == 0)
        return true;
    if (slot->bitmap.pixel_mode == FT_PIXEL_MODE_BGRA && face->is_colour) {
        colour_shrink(&slot->bitmap, face->size, face->shrunk, raster);
        return true;
    }

    FT_Bitmap *bitmap = is_gray ? &face->gray : &face->mono;
    if (FT_Bitmap_Convert(slot->library, &slot->bitmap, bitmap, 1) != 0 || bitmap->pitch < 0)
        return false;
    raster->left = slot->bitmap_left;
    raster->top = slot->bitmap_top;
    raster->width = (int)bitmap->width;
    raster->height = (int)bitmap->rows;
    raster->grays = bitmap->buffer;
    raster->stride = bitmap->pitch;
    raster->full = MAX(bitmap->num_grays - 1, 1);
    return true;
}

/*
 * Gives full light to every dot that is lit in mono, so that no stroke is dim. The other dots only
 * soften the steps of a curve, and faint ones go dark, since they would clog the counters.
 */
static void brighten_strokes(struct raster *gray, const struct raster *mono)
{
    for (int y = 0; y < gray->height; y++) {
        for (int x = 0; x < gray->width; x++) {
            int column = x + gray->left - mono->left;
            int row = y + mono->top - gray->top;
            bool is_stroke = column >= 0 && column < mono->width && row >= 0 &&
                             row < mono->height && raster_level(mono, column, row, 1);
            uint8_t *dot = &gray->grays[y * gray->stride + x];
            *dot = (uint8_t)(is_stroke ? gray->full : *dot * 3 >= gray->full ? gray->full / 3 : 0);
        }
    }
}

static bool is_figure(const struct face *face, unsigned index)
{
    for (uint32_t digit = '0'; digit <= '9'; digit++) {
        if (face_index_of(face, digit) == index)
            return true;
    }
    return face_index_of(face, FIGURE_SPACE) == index;
}

/* The ink of the widest digit. It overwrites the face's mono raster. */
static int figure_width(struct face *face)
{
    uint8_t *width = &face->figure_widths[face->size];
    if (*width > 0)
        return *width;
    for (uint32_t digit = '0'; digit <= '9'; digit++) {
        struct raster raster;
        if (render_plainly(face, face_index_of(face, digit), false, &raster))
            *width = (uint8_t)MAX(*width, raster_ink(&raster).width);
    }
    return *width;
}

/*
 * Rounding a small font's side bearings makes some letters touch and leaves others two dots apart.
 * This spaces a glyph as a bitmap font would: its ink, centred in `least` dots, and one dark
 * column.
 */
static void respace(struct raster *raster, const struct raster *mono, int least)
{
    vfd_rect ink = raster_ink(mono);
    int width = MAX(ink.width, least);
    if (mono->advance == 0 || width == 0) /* a mark, or a space */
        return;
    raster->left += (width - ink.width) / 2 - (mono->left + ink.x);
    raster->advance = width + 1;
}

/* Hinting flattens a small point to one row, and a price must not lose it. This repeats that row.
 */
static struct raster thickened_point(struct raster point)
{
    point.height = 2;
    point.top++;
    point.stride = 0;
    return point;
}

bool face_render(struct face *face, unsigned index, bool is_gray, struct raster *raster)
{
    bool is_respaced = face->kind == FACE_KIND_SANS && face->size <= LARGEST_RESPACED;
    bool is_thin = is_gray && face->size <= LARGEST_THIN_SIZE && !face->is_colour &&
                   FT_IS_SCALABLE(face->handle);
    if (!is_respaced && !is_thin)
        return render_plainly(face, index, is_gray, raster);

    int least = is_respaced && is_figure(face, index) ? figure_width(face) : 0;
    struct raster mono;
    if (!render_plainly(face, index, false, &mono))
        return false;
    *raster = mono;
    if (is_gray && !render_plainly(face, index, true, raster))
        return false;
    if (is_gray)
        brighten_strokes(raster, &mono);
    if (is_respaced && mono.height == 1 && index == face_index_of(face, '.'))
        *raster = thickened_point(mono);
    if (is_respaced)
        respace(raster, &mono, least);
    return true;
}
