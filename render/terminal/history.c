/* The lines that have scrolled off the top of the main page, in a ring of a fixed size. */
#include "render/terminal/terminal.h"

bool history_resize(struct history_ring *history, const struct matrix *matrix, int capacity,
                    vfd_error *error)
{
    size_t columns = (size_t)matrix->columns;
    struct matrix_cell *cells = calloc((capacity + matrix->rows) * columns, sizeof *cells);
    if (!cells)
        return fail_memory(error);
    struct history_ring old = *history;
    history->cells = cells;
    history->capacity = capacity;
    history->oldest = MAX(old.oldest, old.end - capacity);
    history->spared_end = 0;
    for (int64_t line = history->oldest; capacity > 0 && line < old.end; line++)
        memcpy(cells + line % capacity * columns, history_line(&old, matrix, line),
               columns * sizeof *cells);
    free(old.cells);
    return true;
}

static struct matrix_cell *slot_of(const struct history_ring *history, const struct matrix *matrix,
                                   int64_t line)
{
    bool is_in_ring = history->capacity > 0 && line >= history->oldest;
    int64_t slot = is_in_ring ? line % history->capacity : history->capacity + line % matrix->rows;
    return history->cells + slot * matrix->columns;
}

const struct matrix_cell *history_line(const struct history_ring *history,
                                       const struct matrix *matrix, int64_t line)
{
    return line >= history->end ? matrix->lines[line - history->end]
                                : slot_of(history, matrix, line);
}

bool history_has(const struct history_ring *history, int64_t first, int count)
{
    return first >= history->oldest || (first >= history->spared_start &&
                                        MIN(first + count, history->oldest) <= history->spared_end);
}

static void drop_oldest(struct history_ring *history, const struct matrix *matrix,
                        const struct matrix_cell *cells)
{
    int64_t line = history->oldest++;
    if (line == history->in_view)
        history->spared_start = history->spared_end = line;
    if (line != history->spared_end || line < history->in_view ||
        line >= history->in_view + matrix->rows)
        return;
    memcpy(slot_of(history, matrix, line), cells, matrix->columns * sizeof *cells);
    history->spared_end++;
    history->spared_start = MAX(history->spared_start, history->spared_end - matrix->rows);
}

void history_add(struct history_ring *history, const struct matrix *matrix, int count)
{
    for (int row = 0; row < count; row++, history->end++) {
        const struct matrix_cell *cells = matrix->lines[row];
        if (history->end - history->oldest == history->capacity)
            drop_oldest(history, matrix,
                        history->capacity ? slot_of(history, matrix, history->oldest) : cells);
        if (history->capacity)
            memcpy(slot_of(history, matrix, history->end), cells, matrix->columns * sizeof *cells);
    }
}

void history_forget(struct history_ring *history, int64_t end)
{
    history->oldest = CLAMP(end, history->oldest, history->end);
}
