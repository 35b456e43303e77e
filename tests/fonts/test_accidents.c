/* Fallback on a machine that runs out of descriptors, or has a font that FreeType cannot draw. */
#include <criterion/criterion.h>
#include <fcntl.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "tests/fonts/fonts.h"
#include "tests/support/canvases.h"
#include "tests/support/scratch.h"

TestSuite(accidents, .init = install_only_scratch_fonts);

enum {
    MOST_DESCRIPTORS = 64
};

static void draw_with_few_descriptors(vfd_font *font, const char *text, int spare)
{
    struct rlimit usual;
    cr_assert_eq(getrlimit(RLIMIT_NOFILE, &usual), 0);
    cr_assert_eq(setrlimit(RLIMIT_NOFILE, &(struct rlimit){MOST_DESCRIPTORS, usual.rlim_max}), 0);
    int taken[MOST_DESCRIPTORS];
    int count = 0;
    while ((taken[count] = open("/dev/null", O_RDONLY)) >= 0)
        count++;
    for (; spare > 0 && count > 0; spare--)
        close(taken[--count]);
    canvas_free(text_picture(font, text, 4, 0));
    while (count > 0)
        close(taken[--count]);
    cr_assert_eq(setrlimit(RLIMIT_NOFILE, &usual), 0);
}

Test(accidents, fallback_recovers_from_a_lack_of_descriptors)
{
    const char *own = write_bdf("own.bdf", "Own", 'a', ROWS("#"));
    write_bdf("b.bdf", "B", U'山', ROWS("##"));
    write_bdf("c.bdf", "C", U'川', ROWS("###"));
    for (int spare = 0; spare < 6; spare++) {
        vfd_font *font = open_font(own, 0);
        draw_with_few_descriptors(font, "a山", spare); /* while the fonts are listed */
        expect_drawn(font, "a山", 0, ROWS("#.##."));
        draw_with_few_descriptors(font, "a川", spare); /* while one of them is opened */
        expect_drawn(font, "a川", 0, ROWS("#.###."));
        vfd_font_close(font);
    }
}

struct table {
    char tag[5];
    size_t count;
    uint16_t words[28];
};

static uint8_t *put_word(uint8_t *at, size_t word)
{
    *at++ = (uint8_t)(word >> 8);
    *at++ = (uint8_t)word;
    return at;
}

/* One emoji, U+1F600, as in Noto's COLRv1 font: it has no outline, and is painted from glyph 2. */
static const char *write_colr_v1(void)
{
    static const struct table tables[] = {
        {"COLR", 28, {1, [8] = 34, [18] = 1, 1, 0, 10, 0x0a00, 0x0600, 0x0202, 0, 0x4000}},
        {"CPAL", 10, {0, 1, 1, 1, 0, 14, 0, 0xffff, 0xffff}},
        {"cmap", 20, {0, 1, 3, 10, 0, 12, 12, 0, 0, 28, 0, 0, 0, 1, 1, 0xf600, 1, 0xf600, 0, 1}},
        {"glyf", 16, {1, 0, 0, 900, 900, 2, 0, 0x0101, 0x0100, 0, 0x0300, 0, 0, 0, 0x0300}},
        {"head", 28, {1, [6] = 0x5f0f, 0x3cf5, 0, 1024, [20] = 900, 900}},
        {"hhea", 18, {1, 0, 900, [17] = 1}},
        {"hmtx", 4, {1024}},
        {"loca", 4, {0, 0, 0, 16}},
        {"maxp", 16, {1, 0, 3, 3, 1}},
        {"name", 10, {0, 1, 18, 3, 1, 0x409, 1, 2, 0, 'V'}},
    };
    uint8_t font[1024] = {0, 1, 0, 0, 0, COUNT_OF(tables)};
    uint8_t *body = font + 12 + 16 * COUNT_OF(tables);
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        uint8_t *entry = memcpy(font + 12 + 16 * i, tables[i].tag, 4);
        put_word(entry + 10, (size_t)(body - font));
        put_word(entry + 14, 2 * tables[i].count);
        for (size_t j = 0; j < tables[i].count; j++)
            body = put_word(body, tables[i].words[j]);
    }
    return scratch_write("colr.ttf", font, (size_t)(body - font));
}

Test(accidents, a_colour_glyph_that_cannot_be_drawn_counts_as_missing)
{
    vfd_canvas *stand_in = text_picture(NULL, "😀", 4, 0);
    const char *path = write_colr_v1();
    cr_expect(look_the_same(text_picture(NULL, "😀", 4, 0), stand_in), "as the only fallback");

    vfd_font *named = open_font(path, 8);
    cr_expect_not(look_the_same(text_picture(named, "😀", 4, 0), text_picture(named, "", 4, 0)),
                  "when it is named");
    vfd_font_close(named);

    write_bdf("plain.bdf", "Plain", U'😀', ROWS("###"));
    vfd_font *font = open_font(write_bdf("own.bdf", "Own", 'a', ROWS("#")), 0);
    expect_drawn(font, "a😀", 0, ROWS("#.###."));
    vfd_font_close(font);
}
