#include "sinks/bus/pins/pins.h"

#include <time.h>

/* The kernel's timer slack, by which any sleep may overrun. */
#define LONGEST_SPIN_NS (50 * NS_PER_US)

int64_t now_ns(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * NS_PER_SECOND + time.tv_nsec;
}

static void spin(int64_t nanoseconds)
{
    /* Some boards count whole microseconds, so the pause starts at a tick that is seen. */
    int64_t before = now_ns();
    int64_t start = before;
    while (start == before)
        start = now_ns();
    while (now_ns() - start < nanoseconds)
        continue;
}

static void sleep_until(int64_t deadline)
{
    struct timespec time = {
        .tv_sec = (time_t)(deadline / NS_PER_SECOND),
        .tv_nsec = (long)(deadline % NS_PER_SECOND),
    };
    while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL) == EINTR)
        continue;
}

void pause_ns(int64_t nanoseconds)
{
    if (nanoseconds > LONGEST_SPIN_NS)
        sleep_until(now_ns() + nanoseconds);
    else if (nanoseconds > 0)
        spin(nanoseconds);
}
