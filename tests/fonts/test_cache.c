#include <criterion/criterion.h>
#include <string.h>

#include "fonts/face/face.h"
#include "tests/fonts/fonts.h"

Test(cache, it_starts_afresh_when_its_dots_run_out)
{
    struct glyph_cache *cache = glyph_cache_new(100);
    memset(glyph_cache_add(cache, 1, 6, 10)->levels, 3, 60);
    struct glyph *second = glyph_cache_add(cache, 2, 4, 10);
    cr_expect_null(glyph_cache_add(cache, 3, 101, 1));
    cr_expect_eq(glyph_cache_find(cache, 2), second);
    cr_expect_eq(glyph_cache_find(cache, 1)->levels[59], 3);

    cr_expect_eq(glyph_cache_add(cache, 3, 1, 1)->levels[0], 0);
    cr_expect_null(glyph_cache_find(cache, 1));
    cr_expect_not_null(glyph_cache_find(cache, 3));
    glyph_cache_free(cache);
}

Test(cache, it_starts_afresh_when_its_slots_run_out)
{
    struct glyph_cache *cache = glyph_cache_new(0);
    for (uint32_t key = 1; key <= 5000; key++) {
        glyph_cache_add(cache, key, 0, 0)->shape = key;
        cr_assert_eq(glyph_cache_find(cache, key)->shape, key);
    }
    cr_expect_null(glyph_cache_find(cache, 1));
    glyph_cache_free(cache);
}

static const struct glyph *glyph_of(vfd_font *font, uint32_t character, unsigned flags)
{
    return faces_glyph(font->faces,
                       (struct glyph_id){character, FACE_OWN, (uint16_t)font->metrics.size}, flags);
}

Test(cache, a_font_renders_a_glyph_once, .init = install_only_scratch_fonts)
{
    vfd_font *font = open_font(DEJAVU_SANS, 16);
    const uint8_t *first = glyph_of(font, 'a', 0)->levels;
    cr_expect_neq(glyph_of(font, 'a', GLYPH_GRAY)->levels, first);
    cr_expect_eq(glyph_of(font, 'a', 0)->levels, first);
    vfd_font_close(font);
}

Test(cache, a_glyph_is_the_same_after_thousands_of_others, .init = install_only_scratch_fonts)
{
    vfd_font *font = open_font(DEJAVU_SANS, 16);
    struct glyph before = *glyph_of(font, 'g', GLYPH_GRAY);
    uint8_t levels[16 * 16];
    size_t size = (size_t)before.width * before.height;
    cr_assert(size > 0 && size <= sizeof levels);
    memcpy(levels, before.levels, size);

    for (uint32_t character = 0x100; character < 0xa00; character++)
        glyph_of(font, character, GLYPH_GRAY | GLYPH_BOLD);
    faces_cell_shape(font->faces, (struct glyph_id){U'ש', FACE_OWN, (uint16_t)font->metrics.size},
                     7); /* renders at other sizes */

    const struct glyph *after = glyph_of(font, 'g', GLYPH_GRAY);
    cr_assert(after->width == before.width && after->height == before.height);
    cr_expect_arr_eq(after->levels, levels, size);
    vfd_font_close(font);
}
