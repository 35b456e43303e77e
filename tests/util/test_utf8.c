#include <criterion/criterion.h>
#include <iconv.h>
#include <string.h>
#include <utf8proc.h>

#include "util/base.h"
#include "util/decode/decode.h"

Test(utf8, every_character_is_stored_as_utf8proc_does_and_scanned_back)
{
    for (uint32_t character = 0; character <= 0x110000; character++) {
        bool is_right = is_unicode_scalar(character) == utf8proc_codepoint_valid(character);
        if (is_unicode_scalar(character)) {
            uint8_t bytes[LONGEST_UTF8], expected[LONGEST_UTF8];
            uint32_t scanned;
            int length = utf8_store(character, (char *)bytes);
            is_right = is_right && length == utf8proc_encode_char(character, expected) &&
                       memcmp(bytes, expected, length) == 0 &&
                       utf8_scan(bytes, length, &scanned) == length && scanned == character;
            for (int cut = 1; cut < length; cut++)
                is_right = is_right && utf8_scan(bytes, cut, &scanned) == UTF8_INCOMPLETE;
        }
        if (!is_right)
            cr_assert_fail("U+%04X", (unsigned)character);
    }
}

Test(utf8, a_sequence_is_invalid_from_its_first_wrong_byte)
{
    static const char *const starts[] = {
        "\x80",     "\xc1",     "\xf5",       "\xc3\n",        "\xe0\x9f",
        "\xed\xa0", "\xf0\x8f", "\xe2\x82\n", "\xf0\x9f\x98 ", "\xf4\x90",
    };
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        uint32_t character;
        cr_expect_eq(utf8_scan((const uint8_t *)starts[i], strlen(starts[i]), &character),
                     UTF8_INVALID, "case %zu", i);
    }
}

Test(utf8, windows_1252_agrees_with_iconv)
{
    iconv_t converter = iconv_open("WCHAR_T", "WINDOWS-1252");
    cr_assert_neq((intptr_t)converter, -1);
    for (int code = 0; code < 256; code++) {
        char byte = (char)code;
        wchar_t expected = REPLACEMENT_CHARACTER;
        iconv(converter, &(char *){&byte}, &(size_t){1}, &(char *){(char *)&expected},
              &(size_t){sizeof expected});
        cr_expect_eq(from_windows_1252(code), (uint32_t)expected, "%02X", code);
    }
    iconv_close(converter);
}
