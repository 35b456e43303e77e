#include <stdlib.h>
#include <string.h>

#include "core/unicode/unicode.h"
#include "tests/core/spelling.h"
#include "tests/support/random.h"
#include "util/base.h"

/* Reads a copy without a terminator, so that a sanitizer sees any step past the end. */
static struct spelling read_bytes(const char *bytes, size_t size)
{
    char *copy = malloc(MAX(size, 1));
    if (!copy)
        abort();
    memcpy(copy, bytes, size);
    struct spelling spelling = {0};
    const char *text = copy, *end = copy + size;
    for (uint32_t character; (character = text_next(&text, end));)
        spell(&spelling, character);
    if (text != end)
        cr_assert_fail("reading stopped short of the end");
    free(copy);
    return spelling;
}

static void expect_reading(const char *text, const char *expected)
{
    struct spelling spelling = read_bytes(text, strlen(text));
    expect_spelling(&spelling, expected);
}

Test(text, plain_text_is_itself)
{
    expect_reading("", "");
    expect_reading("Grüße 21°C Привет €5 日本語 🔔", "Grüße 21°C Привет €5 日本語 🔔");
}

Test(text, marks_compose_in_any_order)
{
    expect_reading("Gru\u0308ße и\u0306 か\u3099", "Grüße й が");
    expect_reading("e\u0323\u0302 e\u0302\u0323 ê\u0323", "ệ ệ ệ");
    expect_reading("\u1112\u1161\u11ab", "한");
    expect_reading("=\u0338", "≠");
}

Test(text, marks_that_do_not_compose_fall_away)
{
    expect_reading("q\u0301x\u0332\u0301!", "qx!");
    expect_reading("e\u0332\u0301", "é");
    expect_reading("\u0301a\n\u0301b", "a\nb");
    expect_reading("o\u0308\u0332\u0332\u0332\u0332\u0332\u0332\u0332\u0332\u0332\u0332k", "ök");
}

Test(text, an_emoji_sequence_is_one_character)
{
    expect_reading("☀\ufe0f1\ufe0f\u20e3👍🏽👩\u200d🔧.", "☀1👍👩.");
    expect_reading("🇩🇪🇫🇷", "🇩🇫");
}

Test(text, what_needs_its_own_cell_keeps_it)
{
    expect_reading("ｶﾞｲﾄﾞﾌﾞｯｸ ﾊﾟﾝ 21ﾟ", "ｶﾞｲﾄﾞﾌﾞｯｸ ﾊﾟﾝ 21ﾟ");
    expect_reading("\u060012", "\u060012");
}

Test(text, invisible_characters_are_skipped)
{
    expect_reading("\ufeffco\u00adop\u200b\u200d\u200e\u2060!\ufeff", "coop!");
}

Test(text, every_line_end_is_a_newline)
{
    expect_reading("a\r\nb\rc\nd\ve\ff\xc2\x85g\u2028h\u2029", "a\nb\nc\nd\ne\nf\ng\nh\n");
    expect_reading("\n\r\r\n\t\r", "\n\n\n\t\n");
}

Test(text, controls_become_placeholders)
{
    expect_reading("\x1b[2J\b\x7f\xc2\x9b", "�[2J���");
    struct spelling spelling = read_bytes("a\0b", 3);
    expect_spelling(&spelling, "a�b");
}

Test(text, broken_bytes_spare_their_neighbours)
{
    expect_reading("Gr\xfc\xdf!", "Gr��!");
    expect_reading("\xe2\x82-\xe2\x82", "�-�");
    expect_reading("\xe2€\x80\x80é", "�€��é");
    expect_reading("\xc0\xaf \xed\xa0\x80 \xf4\x90\x80\x80", "� � �");
}

Test(text, composed_and_decomposed_input_read_the_same)
{
    int compared = 0;
    for (uint32_t character = 0xa0; character < 0xd800; character++) {
        struct spelling composed = {0};
        spell(&composed, character);
        char *decomposed = (char *)utf8proc_NFD((const uint8_t *)composed.text);
        if (strcmp(decomposed, composed.text) != 0) {
            struct spelling reading = read_bytes(composed.text, composed.length);
            expect_reading(decomposed, reading.text);
            compared++;
        }
        free(decomposed);
    }
    cr_expect_gt(compared, 10000);
}

/* A zero-width space after each letter keeps that letter off the fast path. */
Test(text, the_fast_path_agrees_with_the_plain_one)
{
    static const char *const pieces[] = {
        "a", "e",    " ", "~", "\x7f", "\x1f", "\n", "\t", "é", "e\u0301", "o\u0308\u0304",
        "€", "\xff",
    };
    struct random random = {1};
    for (int round = 0; round < 2000; round++) {
        char fast[128], plain[128];
        char *fast_end = fast, *plain_end = plain;
        for (int i = 0; i < 12; i++) {
            const char *piece = pieces[random_below(&random, COUNT_OF(pieces))];
            fast_end = stpcpy(fast_end, piece);
            plain_end = stpcpy(stpcpy(plain_end, piece), "\u200b");
        }
        struct spelling expected = read_bytes(plain, plain_end - plain);
        expect_reading(fast, expected.text);
    }
}

Test(text, random_bytes_give_no_control_and_no_invalid_character)
{
    struct random random = {2};
    for (int round = 0; round < 20000; round++) {
        char bytes[16];
        for (size_t i = 0; i < sizeof bytes; i++)
            bytes[i] = (char)random_below(&random, 256);
        struct spelling reading = read_bytes(bytes, sizeof bytes);
        int32_t code;
        for (size_t at = 0; at < reading.length;) {
            at += utf8proc_iterate((const uint8_t *)reading.text + at, -1, &code);
            bool is_control = utf8proc_category(code) == UTF8PROC_CATEGORY_CC;
            if (code < 0 || (is_control && code != '\n' && code != '\t'))
                cr_assert_fail("round %d gave %d", round, code);
        }
    }
}

Test(text, code_points_compose_as_text_does)
{
    cr_expect_eq(text_compose((const uint32_t[]){'a'}, 1), 'a');
    cr_expect_eq(text_compose((const uint32_t[]){'o', 0x30b}, 2), U'ő');
    cr_expect_eq(text_compose((const uint32_t[]){'x', 0x30b}, 2), 'x');
    cr_expect_eq(text_compose((const uint32_t[]){0x212b}, 1), U'Å');
    cr_expect_eq(text_compose((const uint32_t[]){'a', UINT32_MAX}, 2), 'a');
    cr_expect_eq(text_compose((const uint32_t[]){0xd800}, 1), REPLACEMENT_CHARACTER);
    cr_expect_eq(text_compose((const uint32_t[]){LAST_CODE_POINT + 1}, 1), REPLACEMENT_CHARACTER);
}

Test(text, the_numbers_of_latin_1_are_its_digits_powers_and_fractions)
{
    for (uint32_t character = 0; character <= 0xff; character++) {
        bool is_listed = character && strchr("0123456789\xb2\xb3\xb9\xbc\xbd\xbe", (int)character);
        cr_expect_eq(is_number(character), is_listed, "U+%04X", character);
    }
}
