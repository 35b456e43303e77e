#pragma once

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* A list of words that ends with NULL. */
#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* These evaluate their arguments twice. */
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MIN(MAX(value, low), high)
