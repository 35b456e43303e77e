/*
 * Finds the shortest command sequence for a two-row module that does not flicker.
 *
 * It is a beam search with a layer for each byte spent. A narrow pass sets a limit, and a wide pass
 * keeps every state that can still meet it. The result is minimal unless a layer overflows. Long
 * plans get a narrower beam, since there a byte matters less, and so time stays bounded.
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    PLAN_MAX_BYTES = 160,
    CURSOR_UNKNOWN = 0xff,
    BLANK_CODE = 0x20,
    LONGEST_FLASH = 2, /* the bytes for which a cell may show neither its old code nor its new */
};

enum plan_command {
    STEP_NONE,
    STEP_WRITE,   /* the argument is a code */
    STEP_REWRITE, /* BS, and then that */
    STEP_JUMP,    /* the argument is a cell */
    STEP_MODE,    /* the argument is a mode */
    STEP_CLEAR,
    STEP_BACKSPACE,
    STEP_TAB,
    STEP_LINE_FEED,
    STEP_RETURN,
    STEP_SHIFT_LEFT,
    STEP_SHIFT_RIGHT,
};

struct plan_step {
    uint8_t command, argument;
};

struct plan_state {
    uint64_t dirty[2]; /* for each row, a bit for each cell that is still wrong */
    uint8_t cursor;    /* a cell, or CURSOR_UNKNOWN */
    uint8_t mode;
    int8_t scrolls; /* still to be done */
    uint8_t shift;  /* where the glass will begin in each row, once they are done */
    uint8_t flash;  /* for how many bytes some cell has been neither old nor new */
};

struct plan {
    int count, bytes;
    struct plan_step steps[PLAN_MAX_BYTES + 1];
    struct plan_state end;
};

struct estimate {
    int bytes; /* hardly ever more than are still needed, and 0 only when the plan is complete */
    int rank;  /* breaks ties, lowest first; below 256 */
};

struct search;

struct plan_rules {
    void (*expand)(const void *problem, const struct plan_state *state, struct search *search);
    struct estimate (*estimate)(const void *problem, const struct plan_state *state);
    bool (*flashes)(const void *problem, const struct plan_state *state);
    bool is_plain; /* mostly one long run, which following a single state finds */
};

/* For expand: `step` takes 1 or 2 bytes and leads to `state`. */
void search_offer(struct search *search, struct plan_state state, struct plan_step step, int bytes);

/* For expand: whether any byte has been spent on the state. */
bool search_has_begun(const struct search *search);

/* For expand: whether only the best step will be kept. */
bool search_is_greedy(const struct search *search);

/* Starts a plan as none, which is longer than any. */
static inline void plan_init(struct plan *plan)
{
    plan->bytes = PLAN_MAX_BYTES + 1;
}

static inline bool plan_is_found(const struct plan *plan)
{
    return plan->bytes <= PLAN_MAX_BYTES;
}

/*
 * Replaces the plan with any that is as short, and that reaches `start` by `opening`: STEP_NONE, or
 * a command of one byte. Each opening has a search of its own, since a shortcut that looks cheap
 * and must flicker would crowd the others out of a beam.
 */
void search_improve(const struct plan_rules *rules, const void *problem, enum plan_command opening,
                    struct plan_state start, struct plan *plan);
