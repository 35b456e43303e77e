/* Words and signs that multiply the number before them, as in 12k, 3 Mio. or 5万. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/*
 * How many bytes of `text` make one, with any space before it, or 0. A lone m is a million only
 * after money.
 */
size_t multiplier_length(const char *text, const char *end, bool follows_money);
