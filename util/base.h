/* What every file starts from: the standard library, a few macros, sums of times, and errors. */
#pragma once

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>
#include <vfd.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* A list of words that ends with NULL. */
#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* These evaluate their arguments twice. */
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MIN(MAX(value, low), high)

/* Repeats a system call for as long as a signal interrupts it. glibc has this, and musl has not. */
#ifndef TEMP_FAILURE_RETRY
#define TEMP_FAILURE_RETRY(call)                                                                   \
    __extension__({                                                                                \
        long result_;                                                                              \
        do                                                                                         \
            result_ = (long)(call);                                                                \
        while (result_ == -1 && errno == EINTR);                                                   \
        result_;                                                                                   \
    })
#endif

/* The sum stops at VFD_NEVER. `delay` is not negative. */
static inline vfd_time time_after(vfd_time start, vfd_time delay)
{
    return start > VFD_NEVER - delay ? VFD_NEVER : start + delay;
}

/* The first time after `now` that is a whole number of periods from `start`. */
static inline vfd_time next_beat(vfd_time start, vfd_time period, vfd_time now)
{
    return now < start ? start : time_after(now, period - (now - start) % period);
}

/*
 * These fill in a vfd_error, which may be NULL, and are false, for their caller to return. They are
 * macros so that compilers and analysers can see that. Control characters and broken UTF-8 become
 * '?', so a message may quote a user's text.
 */
#define fail(error, code, ...) (error_set(error, code, __VA_ARGS__), failure())

/* Appends ": " and the description of `os_error`. */
#define fail_system(error, os_error, ...)                                                          \
    (error_set_system(error, os_error, __VA_ARGS__), failure())

#define fail_memory(error) fail(error, VFD_ERROR_MEMORY, "out of memory")

/* Puts a place, such as "kiosk.ini:4", and ": " before the message that the error holds. */
#define fail_at(error, ...) (error_set_place(error, __VA_ARGS__), failure())

PRINTF_LIKE(3) void error_set(vfd_error *error, vfd_error_code code, const char *format, ...);
PRINTF_LIKE(3) void error_set_system(vfd_error *error, int os_error, const char *format, ...);
PRINTF_LIKE(2) void error_set_place(vfd_error *error, const char *format, ...);

/* Turns control characters and broken UTF-8 into '?', as in an error's message. */
void make_printable(char *text);

static inline bool failure(void)
{
    return false;
}
