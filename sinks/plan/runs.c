#include "sinks/plan/plan.h"

enum {
    WORD = sizeof(uint64_t),
    BLOCK = 8 * WORD,
    SHORT_GAP = 4, /* words */
};

int run_overhead(const struct bus_traits *traits, int bytes, int transfers)
{
    if (traits->byte_ns == 0)
        return bytes;
    return bytes + (int)((uint64_t)transfers * traits->transfer_ns / traits->byte_ns);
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
    int size = finder->size;
    for (int words = 1; at + WORD <= size; at += WORD, words++) {
        uint64_t differences = word_at(held + at) ^ word_at(wanted + at);
        if (differences)
            return at + __builtin_ctzll(differences) / 8;
        /* A gap that is not short is mostly long. */
        while (words == SHORT_GAP && at + WORD + BLOCK <= size &&
               !blocks_differ(held + at + WORD, wanted + at + WORD))
            at += BLOCK;
    }
    while (at < size && held[at] == wanted[at])
        at++;
    return at;
}

bool next_run(struct run_finder *finder, struct byte_run *run)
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
        /* The word that ends there tells at once where its last change is. */
        uint64_t differences = reach >= WORD && finder->held[reach] == finder->wanted[reach]
                                   ? word_at(finder->held + reach + 1 - WORD) ^
                                         word_at(finder->wanted + reach + 1 - WORD)
                                   : 0;
        if (differences)
            reach -= __builtin_clzll(differences) / 8;
        while (finder->held[reach] == finder->wanted[reach])
            reach--;
        if (reach == last)
            break;
        last = reach;
    }
    *run = (struct byte_run){start, last + 1 - start};
    finder->next = last + 1;
    return true;
}

int price_runs(struct run_finder finder)
{
    int price = 0;
    for (struct byte_run run; next_run(&finder, &run);)
        price += finder.overhead + run.size;
    return price;
}

bool runs_cost_more(struct run_finder finder, int limit)
{
    for (struct byte_run run; limit >= 0 && next_run(&finder, &run);)
        limit -= finder.overhead + run.size;
    return limit < 0;
}
