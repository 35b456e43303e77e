#include <uchar.h>

#include "core/unicode/unicode.h"
#include "tests/core/spelling.h"
#include "util/base.h"
#include "util/number.h"

static void expect_stand_ins(uint32_t character, const char *expected)
{
    uint32_t stand_ins[MAX_STAND_INS];
    size_t count = stand_ins_for(character, stand_ins);
    struct spelling spelling = {0};
    for (size_t i = 0; i < count; i++)
        spell(&spelling, stand_ins[i]);
    expect_spelling(&spelling, expected);
}

/* Each character's last resort, or '?' if it has none. */
static void expect_last(const char32_t *text, const char *expected)
{
    struct spelling spelling = {0};
    for (; *text; text++) {
        uint32_t stand_ins[MAX_STAND_INS];
        size_t count = stand_ins_for(*text, stand_ins);
        spell(&spelling, count ? stand_ins[count - 1] : '?');
    }
    expect_spelling(&spelling, expected);
}

Test(stand_in, a_letter_falls_back_on_its_base)
{
    expect_last(U"őłđøħıąČİșǎṩ", "oldohiaCIsas");
}

Test(stand_in, closer_accents_come_first)
{
    expect_stand_ins(U'ő', "o");
    expect_stand_ins(U'Ű', "ÜU");
    expect_stand_ins(U'ș', "şs");
    expect_stand_ins(U'ệ', "ẹêe");
    expect_stand_ins(U'ё', "ëe");
}

Test(stand_in, a_capital_comes_before_a_look_alike)
{
    expect_stand_ins(U'и', "Иu");
    expect_stand_ins(U'й', "ЙиИu");
    expect_stand_ins(U'в', "\u0412B");
    expect_stand_ins(U'ώ', "ωΩw");
}

Test(stand_in, greek_and_cyrillic_end_in_a_latin_letter)
{
    static const char32_t ranges[][2] = {{U'Ύ', U'Ρ'}, {U'Σ', U'ώ'}, {U'Ѐ', U'џ'}};
    for (int i = 0; i < 3; i++) {
        for (uint32_t letter = ranges[i][0]; letter <= ranges[i][1]; letter++) {
            uint32_t stand_ins[MAX_STAND_INS];
            size_t count = stand_ins_for(letter, stand_ins);
            uint32_t last = count ? stand_ins[count - 1] | ('a' - 'A') : 0;
            cr_expect(last >= 'a' && last <= 'z', "U+%04X", letter);
        }
    }
}

Test(stand_in, signs_become_ascii)
{
    expect_last(U"‘’“”„«»–—−‑…\u00a0\u2009", "''\"\"\"\"\"---->  ");
    expect_last(U"┌─┬╗│═╋█▁←↑→↓▶✓✗", "+-++|=+#_<^>v>vx");
    expect_last(U"€¥£", "EYL");
    expect_stand_ins(U'ß', "βs");
    expect_stand_ins(U'╲', "\\/");
}

Test(stand_in, compatibility_forms_become_plain)
{
    expect_last(U"ﬁ𝐀ℓＡ", "fAlA");
    expect_stand_ins(U'ガ', "ｶK");
    expect_stand_ins(0xb5, "\u03bcu");
}

Test(stand_in, none_changes_a_number_or_a_negation)
{
    expect_last(U"½²₃①⑫Ⅳ‰±万≠≮∉₦₴", "?????????#??**");
}

Test(stand_in, unknown_characters_and_plain_ascii_have_none)
{
    static const uint32_t characters[] = {
        0, '\n', 'a', '$', '-', U'語', U'א', U'🦀', 0xd800, 0xfffd, 0x110000, UINT32_MAX,
    };
    for (size_t i = 0; i < COUNT_OF(characters); i++)
        expect_stand_ins(characters[i], "");
}

/* A full list may have lost its last resort. */
Test(stand_in, no_list_is_cut_short_or_holds_a_control)
{
    for (uint32_t character = 0; character < 0x20000; character++) {
        uint32_t stand_ins[MAX_STAND_INS];
        size_t count = stand_ins_for(character, stand_ins);
        if (count == MAX_STAND_INS && stand_ins[count - 1] > '~')
            cr_expect_fail("the list of U+%04X is cut short", character);
        for (size_t i = 0; i < count; i++) {
            if (stand_ins[i] == character ||
                utf8proc_category((int32_t)stand_ins[i]) == UTF8PROC_CATEGORY_CC)
                cr_expect_fail("U+%04X has U+%04X", character, stand_ins[i]);
        }
    }
}

Test(stand_in, a_digit_stands_in_for_each_digit_and_for_nothing_else)
{
    int count = 0;
    for (uint32_t character = 0x80; character < 0x20000; character++) {
        uint32_t stand_ins[MAX_STAND_INS];
        size_t found = stand_ins_for(character, stand_ins);
        utf8proc_category_t category = utf8proc_category((int32_t)character);
        if (category == UTF8PROC_CATEGORY_ND &&
            (found == 0 || stand_ins[found - 1] != '0' + count++ % 10U))
            cr_expect_fail("U+%04X has the wrong digit", character);
        for (size_t i = 0;
             i < found && category != UTF8PROC_CATEGORY_ND && category != UTF8PROC_CATEGORY_CN;
             i++) {
            if (is_ascii_digit(stand_ins[i]))
                cr_expect_fail("U+%04X reads as a digit", character);
        }
    }
}
