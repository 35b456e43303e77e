#include <uchar.h>

#include "core/unicode/unicode.h"
#include "tests/core/spelling.h"

static struct spelling narrowed(const char32_t *text)
{
    struct spelling spelling = {0};
    for (; *text; text++) {
        uint32_t cells[2];
        int count = text_narrow(*text, cells);
        for (int i = 0; i < count; i++)
            spell(&spelling, cells[i]);
    }
    return spelling;
}

static void expect_narrow(const char32_t *text, const char *expected)
{
    struct spelling spelling = narrowed(text);
    expect_spelling(&spelling, expected);
}

Test(narrow, full_width_forms_become_plain)
{
    expect_narrow(U"！Ａｚ０９～\u3000￥１，５００￠￡￣￦", "!Az09~ ¥1,500¢£¯₩");
}

Test(narrow, kana_become_half_width_katakana)
{
    expect_narrow(U"「コーヒー・ティー」、ワヲン。", "｢ｺｰﾋｰ･ﾃｨｰ｣､ﾜｦﾝ｡");
    expect_narrow(U"いらっしゃいませ", "ｲﾗｯｼｬｲﾏｾ");
    expect_narrow(U"ヰゑヶ", "ｲｴｹ");
}

Test(narrow, a_voiced_kana_takes_two_cells)
{
    expect_narrow(U"ありがとう パン ヴ ぽ", "ｱﾘｶﾞﾄｳ ﾊﾟﾝ ｳﾞ ﾎﾟ");
}

Test(narrow, anything_else_is_itself)
{
    expect_narrow(U"aé…²Я円한ｱﾞゞ〒🔔", "aé…²Я円한ｱﾞゞ〒🔔");
}

Test(narrow, each_half_width_kana_comes_back_from_its_wide_form)
{
    for (uint32_t kana = U'｡'; kana <= U'ﾝ'; kana++) {
        int32_t wide = 0;
        utf8proc_decompose_char((int32_t)kana, &wide, 1, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT,
                                NULL);
        uint32_t cells[2];
        cr_expect(text_narrow(wide, cells) == 1 && cells[0] == kana, "U+%04X", wide);
    }
}

Test(narrow, no_syllable_stays_wide)
{
    static const char32_t ranges[][2] = {{U'ぁ', U'ゖ'}, {U'ァ', U'ヺ'}};
    for (int i = 0; i < 2; i++) {
        for (uint32_t kana = ranges[i][0]; kana <= ranges[i][1]; kana++) {
            uint32_t cells[2];
            text_narrow(kana, cells);
            cr_expect(cells[0] >= U'ｦ' && cells[0] <= U'ﾝ', "U+%04X", kana);
        }
    }
}
