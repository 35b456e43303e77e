/* Seeded random numbers that are the same on every machine. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

struct random {
    uint64_t state;
};

/* From 0 to limit - 1. */
static inline int random_below(struct random *random, int limit)
{
    random->state = random->state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (int)(((random->state >> 32) * (uint64_t)limit) >> 32);
}

static inline int random_between(struct random *random, int low, int high)
{
    return low + random_below(random, high - low + 1);
}

static inline bool random_one_in(struct random *random, int odds)
{
    return random_below(random, odds) == 0;
}
