/*
 * Filling in a vfd_error, which may be NULL. Each of these is false, for its caller to return.
 * They are macros so that compilers and analysers can see that.
 */
#pragma once

#include <vfd.h>

#include "util/macros.h"

/* Control characters and broken UTF-8 become '?', so the message may quote a user's text. */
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

static inline bool failure(void)
{
    return false;
}
