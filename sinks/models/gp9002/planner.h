/* A frame as the bytes of the RAM, and the cheapest way to write those. */
#pragma once

#include "core/canvas.h"
#include "sinks/plan/plan.h"

enum {
    PACKED_HEIGHT = 64,
    PACKED_WIDTH = 128, /* the canvas's stride */
    PACKED_MAX_SIZE = PACKED_WIDTH * PACKED_HEIGHT / 4,
};

/* 8 bytes for two levels, and 16 for four. */
static inline int packed_column_size(int levels)
{
    return PACKED_HEIGHT * (levels / 2) / 8;
}

/* Brings at least these columns of `packed` up to date. The canvas has the packed size. */
void pack_columns(const vfd_canvas *canvas, int first, int count, uint8_t *packed);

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
