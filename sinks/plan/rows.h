/* Rows of cells as bit masks, with bit 0 on the left, and the rules that shortcuts share. */
#pragma once

#include "sinks/plan/search.h"

enum {
    MAX_PLAN_COLUMNS = 64
};

/* Without an instruction for it, the compiler's built-in is a slow call. Most rows are empty. */
static inline int count_cells(uint64_t row)
{
    if (row == 0)
        return 0;
    row -= row >> 1 & UINT64_C(0x5555555555555555);
    row = (row & UINT64_C(0x3333333333333333)) + (row >> 2 & UINT64_C(0x3333333333333333));
    row = (row + (row >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f);
    return (int)(row * UINT64_C(0x0101010101010101) >> 56);
}

/* The row must not be empty. */
static inline int first_cell(uint64_t row)
{
    return __builtin_ctzll(row);
}

static inline uint64_t cell_bit(int column)
{
    return UINT64_C(1) << column;
}

static inline uint64_t run_starts(uint64_t row)
{
    return row & ~(row << 1);
}

static inline bool has_cell(const uint64_t rows[2], int columns, int cell)
{
    return cell < columns ? rows[0] >> cell & 1 : rows[1] >> (cell - columns) & 1;
}

static inline bool is_dirty(const struct plan_state *state, int columns, int cell)
{
    return has_cell(state->dirty, columns, cell);
}

static inline void make_clean(struct plan_state *state, int columns, int cell)
{
    int row = cell >= columns;
    state->dirty[row] &= ~cell_bit(cell - row * columns);
}

/* The runs of dirty cells, when each row runs on into the other. */
static inline int count_runs(const struct plan_state *state, int columns)
{
    uint64_t top = state->dirty[0];
    uint64_t bottom = state->dirty[1];
    return count_cells(run_starts(top) & ~(bottom >> (columns - 1))) +
           count_cells(run_starts(bottom) & ~(top >> (columns - 1)));
}

/* Entering a run in its middle saves a byte so rarely that only small changes try it. */
static inline uint64_t worth_jumping_to(uint64_t row, uint64_t edges)
{
    return count_cells(row) <= 8 ? row : edges;
}

/* With this much to do, and once under way, only the next run to the right is worth a jump. */
static inline bool is_crowded(const struct plan_state *state)
{
    return state->cursor != CURSOR_UNKNOWN &&
           count_cells(state->dirty[0]) + count_cells(state->dirty[1]) > 12;
}

/* The first dirty cell at or after the cursor, going round. There must be one. */
int next_dirty_cell(const struct plan_state *state, int columns);

uint64_t differing_cells(const uint8_t *a, const uint8_t *b, int columns);

uint64_t lit_cells(const uint8_t *codes, int columns);

/* Whether any cell is lit in both frames, and so would flash if the module were cleared. */
bool has_lasting_cell(const uint8_t *held, const uint8_t *wanted, int count);
