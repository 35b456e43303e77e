/* Plans for the GP9002, whose screens are windows on a ring of RAM: where a new picture goes. */
#pragma once

#include "sinks/plan/runs.h"

enum {
    RING_RAM_SIZE = 2048
};

struct screens {
    uint8_t ram[RING_RAM_SIZE];
    int starts[2];
    int front; /* the screen that is shown */
};

struct screen_problem {
    const uint8_t *picture; /* packed */
    int columns, column_size;
    struct run changed; /* outside these bytes, it is what the front screen holds */
    bool may_pan, may_flip, may_clear;

    /* In the time of a byte. */
    int run_price, start_price, flip_price, clear_price;
};

struct screen_plan {
    struct screens next;
    bool clears_first;
    struct run span; /* of the RAM, outside which nothing has to be written */
};

void plan_screens(const struct screen_problem *problem, const struct screens *held,
                  struct screen_plan *plan);

/* Puts the picture on the back screen, out of the front one's way. */
void place_behind(const struct screen_problem *problem, struct screens *screens);

void place_in_front(const struct screen_problem *problem, struct screens *screens);
