#include <criterion/criterion.h>
#include <limits.h>
#include <vfd.h>

Test(clock, a_poll_timeout_never_ends_before_its_deadline)
{
    cr_expect_eq(vfd_poll_timeout(0, 1), 1);
    cr_expect_eq(vfd_poll_timeout(0, 1000), 1);
    cr_expect_eq(vfd_poll_timeout(0, 1001), 2);
    cr_expect_eq(vfd_poll_timeout(5, 5), 0);
    cr_expect_eq(vfd_poll_timeout(5, 0), 0);
    cr_expect_eq(vfd_poll_timeout(5, VFD_NEVER), -1);
    cr_expect_eq(vfd_poll_timeout(INT64_MIN, VFD_NEVER - 1), INT_MAX);
}
