#include "sinks/plan/runs.h"

#include <string.h>

enum {
    WORD = sizeof(uint64_t),
    BLOCK = 8 * WORD,
};

int run_overhead(const struct bus_traits *traits, int bytes, int transfers)
{
    if (traits->byte_ns == 0)
        return bytes;
    return bytes + (int)((uint64_t)transfers * traits->transfer_ns / traits->byte_ns);
}

static uint64_t word_at(const uint8_t *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

/* Without an early exit, so that it vectorises. */
static bool blocks_differ(const uint8_t *a, const uint8_t *b)
{
    uint64_t differences = 0;
#pragma GCC unroll 1
    for (int at = 0; at < BLOCK; at += WORD)
        differences |= word_at(a + at) ^ word_at(b + at);
    return differences != 0;
}

static int next_change(const struct run_finder *finder, int at)
{
    const uint8_t *held = finder->held;
    const uint8_t *wanted = finder->wanted;
    while (at + BLOCK <= finder->size && !blocks_differ(held + at, wanted + at))
        at += BLOCK;
    while (at + WORD <= finder->size && word_at(held + at) == word_at(wanted + at))
        at += WORD;
    while (at < finder->size && held[at] == wanted[at])
        at++;
    return at;
}

bool next_run(struct run_finder *finder, struct run *run)
{
    int start = next_change(finder, finder->next);
    if (start == finder->size)
        return false;

    /* Looking back from the furthest byte that a bridge can reach skips most of a dense run. */
    int last = start;
    for (;;) {
        int reach = last + finder->overhead + 1;
        if (reach >= finder->size)
            reach = finder->size - 1;
        while (finder->held[reach] == finder->wanted[reach])
            reach--;
        if (reach == last)
            break;
        last = reach;
    }
    *run = (struct run){start, last + 1 - start};
    finder->next = last + 1;
    return true;
}

int price_runs(struct run_finder finder)
{
    int price = 0;
    for (struct run run; next_run(&finder, &run);)
        price += finder.overhead + run.size;
    return price;
}
