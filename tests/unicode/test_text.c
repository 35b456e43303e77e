#include <criterion/criterion.h>
#include <string.h>

#include "core/unicode/text.h"

Test(text, reads_characters)
{
    const char *text = "ae\u0301\r\n\xff", *end = text + strlen(text);
    cr_expect_eq(text_next(&text, end), 'a');
    cr_expect_eq(text_next(&text, end), 0xe9);
    cr_expect_eq(text_next(&text, end), '\n');
    cr_expect_eq(text_next(&text, end), REPLACEMENT_CHARACTER);
    cr_expect_eq(text_next(&text, end), 0);
}
