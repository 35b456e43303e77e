#include <criterion/criterion.h>
#include <string.h>
#include <vfd.h>

Test(unsupported, a_build_without_libvterm_says_so)
{
    vfd_error error;
    cr_expect_null(vfd_terminal_new(40, 2, 0, &error));
    cr_expect_eq(error.code, VFD_ERROR_UNSUPPORTED);
    cr_expect_not_null(strstr(error.message, "libvterm"));
    vfd_terminal_free(NULL);
}
