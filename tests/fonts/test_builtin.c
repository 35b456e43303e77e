#include <criterion/criterion.h>
#include <uchar.h>

#include "core/unicode/unicode.h"
#include "fonts/builtin/builtin.h"
#include "tests/support/canvases.h"
#include "util/base.h"

static cell_shape shape_of(uint32_t character)
{
    cell_shape shape = 0;
    cr_expect(builtin_shape(character, &shape), "U+%04X is missing", character);
    return shape;
}

/* The rows show the characters side by side, a space apart. */
static void expect_glyphs(const char32_t *text, const char *const *rows)
{
    for (size_t i = 0; text[i]; i++) {
        cell_shape expected = 0;
        for (int y = 0; rows[y]; y++) {
            for (int x = 0; x < SHAPE_WIDTH; x++)
                expected |= rows[y][i * (SHAPE_WIDTH + 1) + x] == '#' ? shape_dot(x, y) : 0;
        }
        cr_expect_eq(shape_of(text[i]), expected, "U+%04X", text[i]);
    }
}

Test(builtin, drawn_and_composed_glyphs_are_the_right_way_round)
{
    /* clang-format off */
    expect_glyphs(U"FЯéÈő", ROWS("##### .#### ...#. .#... ..#.#",
                                 "#.... #...# ..#.. ..#.. .#.#.",
                                 "#.... #...# .###. ##### .....",
                                 "####. .#### #...# #.... .###.",
                                 "#.... ..#.# ##### ####. #...#",
                                 "#.... .#..# #.... #.... #...#",
                                 "#.... #...# .###. ##### .###."));
    /* clang-format on */
    cr_expect_eq(shape_of(U'█'), shape_full(BUILTIN_HEIGHT));
    cr_expect_eq(shape_of(' '), 0);
}

Test(builtin, the_table_is_sorted_and_begins_with_ascii)
{
    cr_assert_eq(builtin_characters[0], ' ');
    cr_assert_eq(builtin_characters['~' - ' '], '~');
    for (size_t i = 0; i < builtin_count; i++) {
        cr_expect(i == 0 || builtin_characters[i - 1] < builtin_characters[i]);
        cr_expect_eq(shape_of(builtin_characters[i]), builtin_shapes[i]);
        cr_expect_eq(builtin_shapes[i] & ~shape_full(BUILTIN_HEIGHT), 0);
    }
}

Test(builtin, covers_its_scripts)
{
    static const uint32_t ranges[][2] = {
        {0x00a0, 0x017f}, /* Latin-1 and Latin Extended-A */
        {0x0218, 0x021b}, /* Romanian */
        {0x0384, 0x038a}, {0x038c, 0x038c}, {0x038e, 0x03a1}, {0x03a3, 0x03ce}, /* Greek */
        {0x0400, 0x045f}, {0x0490, 0x0491},                                     /* Cyrillic */
        {0x2190, 0x2199},                                                       /* arrows */
        {0x2500, 0x259f}, /* boxes and blocks */
        {0xff61, 0xff9f}, /* half-width katakana */
    };
    for (size_t i = 0; i < COUNT_OF(ranges); i++) {
        for (uint32_t character = ranges[i][0]; character <= ranges[i][1]; character++)
            cr_expect(shape_of(character) != 0 || character == 0xa0, "U+%04X", character);
    }
}

Test(builtin, covers_its_signs)
{
    static const char32_t signs[] =
        U"€₽₴₹₺₩₪₫‘’‚“”„‐–—…•�"
        U"◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥⩽⩾π≠£·"
        U"✓✗♥★☀☁☂❄⚠⚡✉⌂♪▶⏸■●○🔔🔒🔋📶🕒🌡";
    for (const char32_t *sign = signs; *sign; sign++)
        cr_expect_neq(shape_of(*sign), 0, "U+%04X", *sign);
}

/* Beside a number, a sign with the outline of a digit would be read as one. */
Test(builtin, the_warning_sign_is_an_exclamation_mark_with_a_gap_above_its_point)
{
    cell_shape shape = shape_of(U'⚠');
    cr_expect_eq(shape_row(shape, 5), 0);
    cr_expect(shape_row(shape, 4) != 0 && shape_row(shape, 6) != 0);
    cr_expect_neq(shape, shape_of('!'));
}

Test(builtin, lacks_controls_marks_and_other_scripts)
{
    static const uint32_t absent[] = {0, 0x1f, 0x7f, 0x9f, 0x301, U'語', 0x10ffff, UINT32_MAX};
    cell_shape shape;
    for (size_t i = 0; i < COUNT_OF(absent); i++)
        cr_expect_not(builtin_shape(absent[i], &shape), "U+%04X", absent[i]);
}

Test(builtin, capitals_fill_the_cell)
{
    for (uint32_t capital = 'A'; capital <= 'Z'; capital++) {
        cell_shape shape = shape_of(capital);
        int columns = 0;
        for (int y = 0; y < BUILTIN_HEIGHT; y++) {
            cr_expect_neq(shape_row(shape, y), 0, "row %d of %c", y, capital);
            columns |= shape_row(shape, y);
        }
        cr_expect(columns == 0x1f || capital == 'I', "%c", capital);
    }
}

Test(builtin, characters_that_look_the_same_are_equal)
{
    static const char32_t others[] = U"АΑВрeеГПЁ\u00b5\u2126ﾟ\u00a0\u202f‐–─│";
    static const char32_t equals[] = U"AABpeeΓΠË\u03bc\u03a9°  ---|";
    for (size_t i = 0; others[i]; i++)
        cr_expect_eq(shape_of(others[i]), shape_of(equals[i]), "U+%04X", others[i]);
}

Test(builtin, an_accent_changes_at_least_two_dots_or_stands_clear)
{
    for (size_t i = 0; i < builtin_count; i++) {
        uint32_t parts[MAX_PARTS];
        if (decompose(builtin_characters[i], CANONICAL, parts) < 2)
            continue;
        cell_shape base = shape_of(parts[0]), change = base ^ builtin_shapes[i];
        bool is_dot_above = change == shape_dot(2, 0) && shape_row(base, 1) == 0;
        cr_expect(__builtin_popcountll(change) >= 2 || is_dot_above, "U+%04X",
                  builtin_characters[i]);
    }
}

Test(builtin, every_character_ends_in_ascii_that_every_rom_has)
{
    for (size_t i = 0; i < builtin_count; i++) {
        uint32_t character = builtin_characters[i], stand_ins[MAX_STAND_INS];
        size_t count = stand_ins_for(character, stand_ins);
        uint32_t last = count ? stand_ins[count - 1] : character;
        uint32_t spelling[MAX_SPELLING];
        /* These have a spelling of several cells, or nothing that would be true. */
        bool is_exempt = spell_out(character, spelling) > 0 || character == REPLACEMENT_CHARACTER ||
                         (character >= 0x590 && character < 0x600) || character == U'千' ||
                         character == U'万';
        if (!is_exempt)
            cr_expect(last >= ' ' && last <= '~' && last != '\\', "U+%04X", character);
    }
}
