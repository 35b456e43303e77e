#include <time.h>

#include "util/base.h"

#if defined __GLIBC__ && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 234
_Static_assert(sizeof(time_t) == 8, "the clock would stop in 2038");
#endif

static vfd_time read_clock(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return time.tv_sec * VFD_SECOND + time.tv_nsec / 1000;
}

vfd_time vfd_now(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

vfd_time vfd_wall_now(void)
{
    return read_clock(CLOCK_REALTIME);
}

int vfd_poll_timeout(vfd_time now, vfd_time deadline)
{
    if (deadline == VFD_NEVER)
        return -1;
    if (deadline <= now)
        return 0;
    uint64_t milliseconds = ((uint64_t)deadline - (uint64_t)now - 1) / VFD_MILLISECOND + 1;
    return milliseconds > INT_MAX ? INT_MAX : (int)milliseconds;
}
