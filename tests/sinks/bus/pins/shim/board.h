/* The wires between host and module, and the only clock that the code under test can see. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "util/base.h"

enum {
    WIRE_COUNT = 48,
    FLOATING = -1,

    /* The SPI controller's wires, numbered as on a Raspberry Pi. */
    WIRE_CE0 = 8,
    WIRE_MISO = 9,
    WIRE_MOSI = 10,
    WIRE_CLK = 11,
};

struct wire {
    int host, module; /* the level that each drives, or FLOATING */
    int pull;         /* the level when neither does */
    int level;
    int64_t changed_at;
    int edges;
};

struct board {
    int64_t now; /* nanoseconds */
    int tick_ns; /* what a look at the clock takes */
    struct wire wires[WIRE_COUNT];
    void (*module_sees)(int wire, int64_t steady_ns); /* an edge, and the time since the last */
    char complaint[200];                              /* the first */
    bool has_contention;
};

extern struct board board;

/* Floats every wire, pulled low. */
void board_reset(void);

void host_drive(int wire, int level);
void module_drive(int wire, int level);
void module_drive_later(int wire, int level, int64_t delay_ns);
void module_cancel(int wire);
void board_pull(int wire, int level);

void board_advance(int64_t nanoseconds);

/* When the module next changes a wire, or INT64_MAX. */
int64_t board_next_change(void);

PRINTF_LIKE(1) void complain(const char *format, ...);

static inline int level_of(int wire)
{
    return board.wires[wire].level;
}

static inline int64_t steady_for(int wire)
{
    return board.now - board.wires[wire].changed_at;
}
