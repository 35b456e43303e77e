/* Plans for RAM that is written in runs, each of which pays for its address. */
#pragma once

#include <endian.h>
#include <string.h>

#include "sinks/bus/bus.h"

/* Eight bytes, with the first in the lowest bits. */
static inline uint64_t word_at(const uint8_t *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return le64toh(word);
}

struct byte_run {
    int start, size;
};

struct run_finder {
    const uint8_t *held, *wanted;
    int size;
    int overhead; /* what an address takes, in the time of a byte */
    int next;
};

/* The overhead of a run whose address takes this many bytes and transfers. */
int run_overhead(const struct bus_traits *traits, int bytes, int transfers);

/* Bridges the gaps that cost no more than an address. False at the end. */
bool next_run(struct run_finder *finder, struct byte_run *run);

/* What all the runs take, in the time of a byte. */
int price_runs(struct run_finder finder);

/* Sooner than price_runs could tell. */
bool runs_cost_more(struct run_finder finder, int limit);
