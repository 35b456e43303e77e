/* A plain breadth-first search over a tiny module, which shares no logic with the planners. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "sinks/plan/plan.h"

enum {
    MAX_MODULE_CELLS = 12
};

/* Cells hold a blank or one of two letters. */
struct module {
    uint8_t cells[MAX_MODULE_CELLS];
    uint8_t cursor, mode;
    int8_t scrolls;
    bool is_cleared;
    uint8_t flash; /* the bytes for which the glass has been wrong */
};

struct machine {
    int cell_count, mode_count;
    int jump_bytes;
    /* False if the module lacks the command, or the rules forbid it. */
    bool (*apply)(struct module *module, struct plan_step step);
    bool (*flashes)(const struct module *module);
    bool (*is_done)(const struct module *module);
};

/* -1 if there is no way. */
int fewest_bytes(const struct machine *machine, struct module start);

/* Expects the plan to be legal, to reach the goal, and to be as short as any. */
void expect_minimal(const struct machine *machine, struct module start, const struct plan *plan,
                    int round);
