/* What the last key has changed on the screen, which is what the user wants to see next. */
#include "render/terminal/terminal.h"

/* What changes later than this is the program's own doing, such as a clock. */
#define ANSWER_TIME VFD_SECOND

enum {
    MESSAGE_LETTERS = 10, /* more than a count or a position takes */
    MESSAGE_ROWS = 4,     /* if more rows have new words, the program has painted a new screen */
};

void changes_begin(struct changes *changes, const struct matrix *matrix,
                   const struct highlights *highlights)
{
    changes->highlights = *highlights;
    for (int row = 0; row < matrix->rows; row++)
        memcpy(changes->before + (size_t)row * matrix->columns, matrix->lines[row],
               matrix->columns * sizeof *changes->before);
    changes->is_awaited = true;
    changes->until = VFD_NEVER;
    changes->has_message = false;
}

static const struct matrix_cell *row_before(const struct changes *changes,
                                            const struct matrix *matrix, int row)
{
    return changes->before + (size_t)row * matrix->columns;
}

static bool has_same_text(const struct matrix_cell *one, const struct matrix_cell *other, int count)
{
    for (int i = 0; i < count; i++) {
        if (MAX(one[i].character, ' ') != MAX(other[i].character, ' '))
            return false;
    }
    return true;
}

bool changes_rewrote(const struct changes *changes, const struct matrix *matrix, int row)
{
    const struct matrix_cell *before = row_before(changes, matrix, row);
    const struct matrix_cell *now = matrix->lines[row];
    int letters = 0;
    int new_letters = 0;
    for (int column = 0; changes->is_awaited && column < matrix->columns; column++) {
        letters += has_letter(&now[column]);
        new_letters +=
            has_letter(&now[column]) && now[column].character != before[column].character;
    }
    return 2 * new_letters > letters || new_letters >= MESSAGE_LETTERS;
}

static bool has_only_moved(const struct changes *changes, const struct matrix *matrix, int row)
{
    for (int from = 0; from < matrix->rows; from++) {
        if (has_same_text(row_before(changes, matrix, from), matrix->lines[row], matrix->columns))
            return true;
    }
    return false;
}

void changes_update(struct changes *changes, const struct matrix *matrix, int cursor_row,
                    vfd_time now)
{
    if (changes->until == VFD_NEVER)
        changes->until = time_after(now, ANSWER_TIME);
    changes->is_awaited &= now < changes->until;
    /* On the main page, output comes in order, and the cursor is at the newest. */
    changes->has_message &= matrix_is_alternate(matrix) && !changes->is_awaited;
    if (!changes->is_awaited)
        return;

    int count = 0;
    for (int row = 0; row < matrix->rows && count <= MESSAGE_ROWS; row++) {
        if (!changes_rewrote(changes, matrix, row))
            continue;
        count++;
        if (!changes->has_message && !has_only_moved(changes, matrix, row)) {
            changes->has_message = true;
            changes->message_row = row;
        }
    }
    changes->is_new_screen = count > MESSAGE_ROWS;
    changes->has_message &= matrix_is_alternate(matrix) && !changes->is_new_screen &&
                            has_same_text(row_before(changes, matrix, cursor_row),
                                          matrix->lines[cursor_row], matrix->columns);
}
