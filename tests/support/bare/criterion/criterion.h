/*
 * The part of Criterion that these tests use, for cross builds: Debian has no Criterion for 32-bit
 * ARM, and its runner executes itself again, which qemu-user cannot follow without binfmt_misc.
 */
#pragma once

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A test, or without a body the settings of a suite. */
struct bare_test {
    const char *suite, *name;
    void (*body)(void);
    void (*init)(void), (*fini)(void);
    struct bare_test *next;
};

void bare_register(struct bare_test *test);
void bare_fail(const char *file, int line, const char *format, ...);
_Noreturn void bare_skip(void);

#define BARE_REGISTER(id, ...)                                                                     \
    __attribute__((constructor)) static void register_##id(void)                                   \
    {                                                                                              \
        static struct bare_test test = {__VA_ARGS__};                                              \
        bare_register(&test);                                                                      \
    }

#define TestSuite(group, ...) BARE_REGISTER(group, .suite = #group, __VA_ARGS__) struct bare_test

#define Test(group, case, ...)                                                                     \
    static void group##_##case (void);                                                             \
    BARE_REGISTER(group##_##case, .suite = #group, .name = #case, .body = group##_##case,          \
                  __VA_ARGS__)                                                                     \
    static void group##_##case (void)

#define BARE(is_fatal, holds, ...)                                                                 \
    ((holds) ? (void)0                                                                             \
             : (bare_fail(__FILE__, __LINE__, "" __VA_ARGS__), (is_fatal) ? exit(1) : (void)0))

#define cr_assert(x, ...) BARE(true, x, __VA_ARGS__)
#define cr_assert_not(x, ...) BARE(true, !(x), __VA_ARGS__)
#define cr_assert_null(x, ...) BARE(true, !(x), __VA_ARGS__)
#define cr_assert_not_null(x, ...) BARE(true, (x) != NULL, __VA_ARGS__)
#define cr_assert_eq(a, b, ...) BARE(true, (a) == (b), __VA_ARGS__)
#define cr_assert_neq(a, b, ...) BARE(true, (a) != (b), __VA_ARGS__)
#define cr_assert_lt(a, b, ...) BARE(true, (a) < (b), __VA_ARGS__)
#define cr_assert_leq(a, b, ...) BARE(true, (a) <= (b), __VA_ARGS__)
#define cr_assert_geq(a, b, ...) BARE(true, (a) >= (b), __VA_ARGS__)
#define cr_assert_gt(a, b, ...) BARE(true, (a) > (b), __VA_ARGS__)
#define cr_assert_str_eq(a, b, ...) BARE(true, strcmp(a, b) == 0, __VA_ARGS__)
#define cr_assert_arr_eq(a, b, size, ...) BARE(true, memcmp(a, b, size) == 0, __VA_ARGS__)
#define cr_assert_fail(...) BARE(true, false, __VA_ARGS__)
#define cr_expect(x, ...) BARE(false, x, __VA_ARGS__)
#define cr_expect_not(x, ...) BARE(false, !(x), __VA_ARGS__)
#define cr_expect_null(x, ...) BARE(false, !(x), __VA_ARGS__)
#define cr_expect_not_null(x, ...) BARE(false, (x) != NULL, __VA_ARGS__)
#define cr_expect_eq(a, b, ...) BARE(false, (a) == (b), __VA_ARGS__)
#define cr_expect_neq(a, b, ...) BARE(false, (a) != (b), __VA_ARGS__)
#define cr_expect_lt(a, b, ...) BARE(false, (a) < (b), __VA_ARGS__)
#define cr_expect_leq(a, b, ...) BARE(false, (a) <= (b), __VA_ARGS__)
#define cr_expect_gt(a, b, ...) BARE(false, (a) > (b), __VA_ARGS__)
#define cr_expect_geq(a, b, ...) BARE(false, (a) >= (b), __VA_ARGS__)
#define cr_expect_str_eq(a, b, ...) BARE(false, strcmp(a, b) == 0, __VA_ARGS__)
#define cr_expect_str_empty(x, ...) BARE(false, *(x) == '\0', __VA_ARGS__)
#define cr_expect_arr_eq(a, b, size, ...) BARE(false, memcmp(a, b, size) == 0, __VA_ARGS__)
#define cr_expect_arr_neq(a, b, size, ...) BARE(false, memcmp(a, b, size) != 0, __VA_ARGS__)
#define cr_expect_float_eq(a, b, within, ...) BARE(false, fabs((a) - (b)) <= (within), __VA_ARGS__)
#define cr_expect_fail(...) BARE(false, false, __VA_ARGS__)
#define cr_skip_test(...) bare_skip()
#define cr_log_info(...) (printf(__VA_ARGS__), puts(""))
