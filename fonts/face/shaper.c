/* Turning text into a face's glyphs, by the rules of its script, through HarfBuzz. */
#include "fonts/face/face.h"

#include <hb-ft.h>

const bool has_shaping = true;

struct shaper {
    hb_font_t *font;
    hb_buffer_t *buffer;
    const struct face *face;
    int size; /* the face's size when `font` was last told of it */
};

struct shaper *shaper_new(const struct face *face)
{
    struct shaper *shaper = FT_IS_SFNT(face->handle) ? calloc(1, sizeof *shaper) : NULL;
    if (shaper)
        *shaper = (struct shaper){hb_ft_font_create(face->handle, NULL), hb_buffer_create(), face};
    return shaper;
}

void shaper_free(struct shaper *shaper)
{
    if (!shaper)
        return;
    hb_buffer_destroy(shaper->buffer);
    hb_font_destroy(shaper->font);
    free(shaper);
}

int shaper_shape(struct shaper *shaper, struct stretch stretch)
{
    if (shaper->size != shaper->face->size) {
        shaper->size = shaper->face->size;
        /* Measure with the hints that the glyphs are drawn with, so that joined letters meet. */
        hb_ft_font_set_load_flags(shaper->font, shaper->face->load_flags);
        hb_ft_font_changed(shaper->font);
    }
    hb_buffer_t *buffer = shaper->buffer;
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    hb_buffer_add_utf8(buffer, stretch.text, stretch.text_size, stretch.start,
                       stretch.end - stretch.start);
    hb_buffer_set_direction(buffer, stretch.is_rtl ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    if (stretch.language)
        hb_buffer_set_language(buffer, hb_language_from_string(stretch.language, -1));
    hb_buffer_guess_segment_properties(buffer);
    /* Most text in builtin-sans is not shaped. A word that is must have the same spacing. */
    static const hb_feature_t unjoined[] = {
        {HB_TAG('k', 'e', 'r', 'n'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
        {HB_TAG('l', 'i', 'g', 'a'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END},
    };
    bool is_sans = shaper->face->kind == FACE_KIND_SANS;
    hb_shape(shaper->font, buffer, unjoined, is_sans ? COUNT_OF(unjoined) : 0);
    if (!hb_buffer_allocation_successful(buffer))
        return 0;
    if (stretch.is_rtl)
        hb_buffer_reverse(buffer);
    return (int)hb_buffer_get_length(buffer);
}

struct shaped_glyph shaper_glyph(const struct shaper *shaper, int index)
{
    const hb_glyph_info_t *info = hb_buffer_get_glyph_infos(shaper->buffer, NULL) + index;
    const hb_glyph_position_t *at = hb_buffer_get_glyph_positions(shaper->buffer, NULL) + index;
    return (struct shaped_glyph){info->codepoint, info->cluster, whole_dots(at->x_advance),
                                 whole_dots(at->x_offset), -whole_dots(at->y_offset)};
}

uint32_t script_of(uint32_t character)
{
    hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), character);
    return script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED ? 0 : (uint32_t)script;
}
