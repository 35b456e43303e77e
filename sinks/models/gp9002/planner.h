/* Plans for the GP9002, whose screens are windows on a ring of RAM: where a new picture goes. */
#pragma once

#include "sinks/plan/plan.h"

enum {
    RING_RAM_SIZE = 2048
};

struct ram_state {
    uint8_t ram[RING_RAM_SIZE];
    int starts[2];
    int front; /* the screen that is shown */
};

struct ram_problem {
    const uint8_t *picture; /* packed */
    int columns, column_size;
    struct byte_run changed; /* outside these bytes, it is what the front screen holds */
    bool may_pan, may_flip, may_clear;

    /* In the time of a byte. */
    int run_price, start_price, flip_price, clear_price;
};

struct ram_plan {
    struct ram_state next;
    bool clears_first;
    struct byte_run span; /* of the RAM, outside which nothing has to be written */
};

void plan_ram(const struct ram_problem *problem, const struct ram_state *held,
              struct ram_plan *plan);

/* Puts the picture on the back screen, out of the front one's way. */
void place_behind(const struct ram_problem *problem, struct ram_state *state);

void place_in_front(const struct ram_problem *problem, struct ram_state *state);
