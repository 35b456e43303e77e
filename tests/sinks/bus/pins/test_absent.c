#include <criterion/criterion.h>
#include <vfd.h>

Test(absent, a_build_without_libgpiod_says_so)
{
    vfd_error error;
    cr_assert_null(vfd_display_open("gp9002a03a", "spi:/dev/spidev0.0,dc=25", &error));
    cr_assert_eq(error.code, VFD_ERROR_UNSUPPORTED);
    cr_assert(strstr(error.message, "without libgpiod"));
}
