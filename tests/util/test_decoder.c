#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#include "tests/support/random.h"
#include "util/base.h"
#include "util/decode/decode.h"

/* A literal, which may hold NULs, and its size. */
#define BYTES(literal) (literal), sizeof(literal) - 1

#define GUESSED "Windows-1252"
#define REPLACED "replaced"

struct result {
    char text[8192];
    const char *warning;
};

static void feed(struct decoder *decoder, const char *bytes, size_t size, bool is_last,
                 struct result *result)
{
    const char *text = decoder_feed(decoder, bytes, size, is_last, NULL);
    cr_assert_not_null(text);
    size_t length = strlen(result->text);
    snprintf(result->text + length, sizeof result->text - length, "%s", text);
    const char *warning = decoder_take_warning(decoder);
    if (warning) {
        cr_assert_null(result->warning, "a second warning");
        result->warning = warning;
    }
}

/* In a first piece of `first` bytes, and then pieces of `rest`. */
static struct result decode(const char *encoding, const char *bytes, size_t size, size_t first,
                            size_t rest, bool is_ended)
{
    struct result result = {0};
    struct decoder *decoder = decoder_new(encoding, NULL);
    cr_assert_not_null(decoder);
    feed(decoder, bytes, first, is_ended && first == size, &result);
    for (size_t at = first; at < size; at += rest)
        feed(decoder, bytes + at, MIN(rest, size - at), false, &result);
    if (is_ended && first < size)
        feed(decoder, NULL, 0, true, &result);
    decoder_free(decoder);
    return result;
}

/* Whole, split at each byte, and from there a byte at a time. */
static void expect_text(const char *encoding, const char *bytes, size_t size, const char *text,
                        const char *warning)
{
    for (size_t i = 0; i <= 2 * size + 1; i++) {
        struct result result = decode(encoding, bytes, size, i / 2, i % 2 ? 1 : size, true);
        cr_assert_str_eq(result.text, text, "'%s', not '%s', split at %zu", result.text, text,
                         i / 2);
        cr_assert(warning ? result.warning && strstr(result.warning, warning) : !result.warning,
                  "'%s' warns: %s", text, result.warning ? result.warning : "no");
    }
}

/* What has come out while the input is still open. */
static void expect_live(const char *bytes, size_t size, const char *text)
{
    cr_expect_str_eq(decode(NULL, bytes, size, size, 1, false).text, text);
    cr_expect_str_eq(decode(NULL, bytes, size, 0, 1, false).text, text);
}

Test(decoder, utf8_passes_through)
{
    expect_text(NULL, BYTES(""), "", NULL);
    expect_text(NULL, BYTES("a"), "a", NULL);
    expect_text(NULL, BYTES("Grüße\t€5\f😀\x1b\ufffd"), "Grüße\t€5\f😀\x1b\ufffd", NULL);
}

Test(decoder, every_line_end_becomes_lf)
{
    expect_text(NULL, BYTES("\r\na\rb\n\r\r\n\nc\r"), "\na\nb\n\n\n\nc\n", NULL);
    expect_text(NULL, BYTES("\r\0\n\0a\0\r\0\n\0"), "\na\n", NULL);
}

Test(decoder, a_mark_names_the_encoding_and_is_dropped)
{
    expect_text(NULL, BYTES("\xef\xbb\xbfЖ😀"), "Ж😀", NULL);
    expect_text(NULL, BYTES("\xff\xfe\x16\x04\x3d\xd8\x00\xde"), "Ж😀", NULL);
    expect_text(NULL, BYTES("\xfe\xff\x04\x16\xd8\x3d\xde\x00"), "Ж😀", NULL);
    expect_text(NULL, BYTES("\xff\xfe\0\0\x16\x04\0\0\x00\xf6\x01\0"), "Ж😀", NULL);
    expect_text(NULL, BYTES("\0\0\xfe\xff\0\0\x04\x16\0\x01\xf6\x00"), "Ж😀", NULL);
    expect_text(NULL, BYTES("\xff\xfe\x00\x4e"), "一", NULL);
    expect_text(NULL, BYTES("\xff\xfe"), "", NULL);
}

Test(decoder, files_may_be_concatenated)
{
    expect_text(NULL, BYTES("\ufeffx\n\ufeffy\n"), "x\ny\n", NULL);
    expect_text(NULL, BYTES("\xff\xfex\0\n\0\xff\xfey\0"), "x\ny", NULL);
    expect_text("UTF-16", BYTES("\xfe\xff\0x\xfe\xff\0y"), "xy", NULL);
}

Test(decoder, plain_utf16_needs_no_mark)
{
    expect_text(NULL, BYTES("H\0i\0\xac\x20"), "Hi€", NULL);
    expect_text(NULL, BYTES("\0H\0i\x20\xac"), "Hi€", NULL);
    expect_text(NULL, BYTES("\xb0\0K\0"), "°K", NULL);
    expect_text(NULL, BYTES("x\0"), "x", NULL);
    expect_text(NULL, BYTES("\0x"), "x", NULL);
}

Test(decoder, a_stray_nul_is_replaced_and_does_not_make_utf16)
{
    expect_text(NULL, BYTES("x\0y\n"), "x\ufffdy\n", REPLACED);
    expect_text(NULL, BYTES("x\0y"), "x\ufffdy", REPLACED);
    expect_text(NULL, BYTES("\0xy\0"), "\ufffdxy\ufffd", REPLACED);
    expect_text(NULL, BYTES("\0\0"), "\ufffd\ufffd", REPLACED);
}

Test(decoder, invalid_utf8_is_windows_1252_with_one_warning)
{
    expect_text(NULL, BYTES("\x93Gr\xfc\xdf\x94 \x80\n\x81"), "“Grüß” €\n\ufffd", GUESSED);
    expect_text(NULL, BYTES("é \xe9 é"), "é é é", GUESSED);
    expect_text(NULL, BYTES("\xff"), "ÿ", GUESSED);
    expect_text(NULL, BYTES("cut \xe2\x82"), "cut â‚", GUESSED);
    expect_text(NULL, BYTES("\xc0\xaf"), "À¯", GUESSED);
}

Test(decoder, damage_costs_one_code_unit)
{
    expect_text(NULL, BYTES("\xff\xfe\x3d\xd8x\0\x00\xdey\0"), "\ufffdx\ufffdy", REPLACED);
    expect_text(NULL, BYTES("\xff\xfex\0y"), "x\ufffd", REPLACED);
    expect_text(NULL, BYTES("\xff\xfe\0\0\0\0\x11\0x\0\0\0"), "\ufffdx", REPLACED);
    expect_text("utf-16", BYTES("\xfe\xff\xde\x00\0x"), "\ufffdx", REPLACED);
}

Test(decoder, a_named_encoding_overrides_detection)
{
    expect_text("koi8-r", BYTES("\xff\xfe\r\n"), "ЪЧ\n", NULL);
    expect_text("latin1", BYTES("é"), "Ã©", NULL);
    expect_text("UTF-8", BYTES("\ufeffé\xe9!"), "é\ufffd!", REPLACED);
    expect_text("UTF-16LE", BYTES("\x16\x04"), "Ж", NULL);
    expect_text("SHIFT_JIS", BYTES("\x93\xfa\xb1"), "日ｱ", NULL);
    expect_text("ISO-2022-JP", BYTES("\x1b$BF|\x1b(Bx"), "日x", NULL);
}

Test(decoder, a_letter_that_iconv_holds_for_an_accent_comes_out_at_the_end)
{
    expect_text("CP1258", BYTES("ba"), "ba", NULL);
}

Test(decoder, a_complete_line_is_never_held_back)
{
    expect_live(BYTES("\n"), "\n");
    expect_live(BYTES("\r"), "\n");
    expect_live(BYTES("\f"), "\f");
    expect_live(BYTES("5\n"), "5\n");
    expect_live(BYTES("5\r"), "5\n");
    expect_live(BYTES("\xe9\n"), "é\n");
    expect_live(BYTES("\xff\n"), "ÿ\n");
    expect_live(BYTES("\xf0\x9f\n"), "ðŸ\n");
    expect_live(BYTES("\n\0"), "\n");
    expect_live(BYTES("\0\n"), "\n");
    expect_live(BYTES("\0\r"), "\n");
    expect_live(BYTES("5\0\n\0"), "5\n");
    expect_live(BYTES("\xff\xfe\n\0"), "\n");
    expect_live(BYTES("no end yet \xc3"), "no end yet ");
}

Test(decoder, characters_straddle_the_window_of_a_long_piece)
{
    static const struct {
        const char *utf16;
        size_t size;
        const char *utf8;
    } characters[] = {
        {BYTES("x\0"), "x"},
        {BYTES("\xac\x20"), "€"},
        {BYTES("\x3d\xd8\x00\xde"), "😀"},
    };
    struct random random = {1};
    static char utf16[8192] = "\xff\xfe", utf8[8192];
    size_t size = 2;
    for (char *end = utf8; size < 4000;) {
        int i = random_below(&random, COUNT_OF(characters));
        memcpy(utf16 + size, characters[i].utf16, characters[i].size);
        size += characters[i].size;
        end = stpcpy(end, characters[i].utf8);
    }
    for (size_t first = 0; first < 8; first++) {
        cr_expect_str_eq(decode(NULL, utf16, size, first, size, true).text, utf8);
        cr_expect_str_eq(decode(NULL, utf8, strlen(utf8), first, 8192, true).text, utf8);
    }
}

Test(decoder, an_unknown_encoding_is_a_wrong_argument)
{
    vfd_error error;
    cr_expect_null(decoder_new("klingon", &error));
    cr_expect_eq(error.code, VFD_ERROR_ARGUMENT);
    cr_expect_str_eq(error.message, "unknown encoding 'klingon'; 'iconv -l' lists them");
    cr_expect_null(decoder_new("", &error));
    cr_expect_str_eq(error.message, "the name of the encoding is empty");
}
