/* Rows of cells as bit masks, with bit 0 on the left, and the rules that shortcuts share. */
#include "sinks/plan/plan.h"

uint64_t differing_cells(const uint8_t *a, const uint8_t *b, int columns)
{
    uint64_t row = 0;
    for (int column = columns; column-- > 0;)
        row = 2 * row + (a[column] != b[column]);
    return row;
}

uint64_t lit_cells(const uint8_t *codes, int columns)
{
    uint64_t row = 0;
    for (int column = 0; column < columns; column++)
        row |= (uint64_t)(codes[column] != BLANK_CODE) << column;
    return row;
}

bool has_lasting_cell(const uint8_t *held, const uint8_t *wanted, int count)
{
    for (int cell = 0; cell < count; cell++) {
        if (held[cell] != BLANK_CODE && wanted[cell] != BLANK_CODE)
            return true;
    }
    return false;
}

int next_dirty_cell(const struct plan_state *state, int columns)
{
    int row = state->cursor >= columns;
    uint64_t ahead = state->dirty[row] & ~(cell_bit(state->cursor - row * columns) - 1);
    if (!ahead && state->dirty[!row])
        row = !row;
    return row * columns + first_cell(ahead ? ahead : state->dirty[row]);
}
