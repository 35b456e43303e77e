#include <criterion/criterion.h>
#include <errno.h>
#include <string.h>

#include "util/base.h"

Test(error, quoted_text_cannot_drive_a_terminal)
{
    vfd_error error;
    fail(&error, VFD_ERROR_FORMAT, "%s", "é\x1b[2J\n\xc2\x9b\xff.");
    cr_expect_str_eq(error.message, "é?[2J????.");
}

Test(error, overlong_forms_and_surrogates_are_not_text)
{
    vfd_error error;
    fail(&error, VFD_ERROR_FORMAT, "%s", "\xe0\x80\x8a \xed\xa0\x80 \xf4\x90\x80\x80");
    cr_expect_str_eq(error.message, "??? ??? ????");
}

Test(error, a_long_path_leaves_room_for_the_cause)
{
    static char path[20000];
    memset(path, 'x', sizeof path - 1);
    vfd_error error;
    fail_system(&error, ENOENT, "%s", path);
    cr_expect_not_null(strstr(error.message, "x: No such file or directory"));
    cr_expect_eq(error.os_error, ENOENT);
}

Test(error, a_place_goes_in_front_and_keeps_the_code)
{
    vfd_error error;
    fail(&error, VFD_ERROR_LIMIT, "too deep");
    fail_at(&error, "%s:%d", "a.ini", 4);
    cr_expect_str_eq(error.message, "a.ini:4: too deep");
    cr_expect_eq(error.code, VFD_ERROR_LIMIT);
}

Test(error, quoted_text_cannot_break_or_turn_the_line)
{
    vfd_error error;
    char override[] = {'\xe2', '\x80', '\xae', '\0'};
    fail(&error, VFD_ERROR_FORMAT, "a%sb\u2028c…", override);
    cr_expect_str_eq(error.message, "a???b???c…");
}
