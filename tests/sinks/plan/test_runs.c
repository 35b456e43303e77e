#include <criterion/criterion.h>

#include "sinks/plan/plan.h"
#include "tests/support/random.h"
#include "util/base.h"

enum {
    SIZE = 150
};

/* Tries every way to end a run at each byte. */
static int cheapest(const uint8_t *held, const uint8_t *wanted, int size, int overhead)
{
    int best[SIZE + 1] = {0};
    for (int end = 1; end <= size; end++) {
        best[end] = held[end - 1] == wanted[end - 1] ? best[end - 1] : INT32_MAX;
        for (int start = 0; start < end; start++)
            best[end] = MIN(best[end], best[start] + overhead + end - start);
    }
    return best[size];
}

Test(runs, they_cover_every_change_at_the_least_price)
{
    struct random random = {9};
    for (int round = 0; round < 2000; round++) {
        int size = random_between(&random, 1, SIZE);
        int odds = random_between(&random, 1, 60);
        uint8_t held[SIZE] = {0};
        uint8_t wanted[SIZE] = {0};
        for (int i = 0; i < size; i++)
            wanted[i] = random_one_in(&random, odds);
        struct run_finder finder = {held, wanted, size, random_below(&random, 25), 0};
        cr_assert_eq(price_runs(finder), cheapest(held, wanted, size, finder.overhead));
        cr_assert(runs_cost_more(finder, price_runs(finder) - 1));
        cr_assert_not(runs_cost_more(finder, price_runs(finder)));

        uint8_t written[SIZE] = {0};
        for (struct byte_run run; next_run(&finder, &run);)
            memcpy(written + run.start, wanted + run.start, run.size);
        cr_assert_arr_eq(written, wanted, SIZE);
    }
}
