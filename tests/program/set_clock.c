/*
 * Preloaded, it lets a test set the wall clock. It is New Year of 2001, and of 2002 once there is a
 * file at CLOCK_SET_FILE. The descriptor CLOCK_SET_FD stands in for the kernel's notice of that.
 */
#include <dlfcn.h>
#include <stdlib.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

enum {
    START_OF_2001 = 978307200,
    YEAR = 365 * 24 * 3600,
};

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's are reserved */
int clock_gettime(clockid_t clock, struct timespec *time)
{
    int (*real)(clockid_t, struct timespec *);
    *(void **)&real = dlsym(RTLD_NEXT, "clock_gettime");
    int result = real(CLOCK_MONOTONIC, time);
    static time_t start;
    start = start ? start : time->tv_sec;
    const char *file = getenv("CLOCK_SET_FILE");
    if (clock == CLOCK_REALTIME)
        time->tv_sec += START_OF_2001 - start + (file && access(file, F_OK) == 0 ? YEAR : 0);
    return result;
}

int timerfd_create(clockid_t clock, int flags)
{
    int (*real)(clockid_t, int);
    *(void **)&real = dlsym(RTLD_NEXT, "timerfd_create");
    const char *fd = getenv("CLOCK_SET_FD");
    return clock == CLOCK_REALTIME && fd ? (int)strtol(fd, NULL, 10) : real(clock, flags);
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
