/* Collecting code points as UTF-8, so that a test compares and prints plain strings. */
#pragma once

#include <criterion/criterion.h>
#include <utf8proc.h>

enum {
    LAST_CODE_POINT = 0x10ffff
};

struct spelling {
    char text[512];
    size_t length;
};

static inline void spell(struct spelling *spelling, uint32_t character)
{
    if (spelling->length + 4 >= sizeof spelling->text)
        cr_assert_fail("the text is too long for a test");
    spelling->length +=
        utf8proc_encode_char((int32_t)character, (uint8_t *)spelling->text + spelling->length);
    spelling->text[spelling->length] = '\0';
}

static inline void expect_spelling(const struct spelling *spelling, const char *expected)
{
    cr_expect_str_eq(spelling->text, expected, "'%s' is not '%s'", spelling->text, expected);
}
