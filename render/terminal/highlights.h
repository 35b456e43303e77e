/* What stands out on a terminal's screen by its colours, and which of that is the selection. */
#pragma once

#include "render/terminal/matrix.h"

enum {
    MAX_HIGHLIGHTS = 32
};

/* Cells of one row that have text, and a ground other than the usual one. */
struct highlight {
    int row, start, end;
    int text_start, text_end;
    uint8_t ground;
};

struct highlights {
    uint8_t usual_ground, usual_ink;
    uint8_t desktop; /* around a window, or else the usual ground */
    int count;
    struct highlight list[MAX_HIGHLIGHTS];
    bool has_selection;
    struct highlight selection;
    bool is_heading; /* the selection spans its row, and has not been seen to move */
};

/* The colours as they are seen, after any reverse. Defaults count as black and light gray. */
uint8_t ground_of(const struct matrix_cell *cell);
uint8_t ink_of(const struct matrix_cell *cell);

static inline bool has_text(const struct matrix_cell *cell)
{
    return cell->is_right_half ||
           (cell->character > ' ' && !(cell->rendition.looks & LOOK_CONCEALED));
}

/* Text other than a frame. */
bool has_letter(const struct matrix_cell *cell);

static inline bool highlight_covers(const struct highlight *highlight, int column, int row)
{
    return highlight->row == row && column >= highlight->start && column < highlight->end;
}

static inline bool is_button(const struct matrix *matrix, const struct highlight *highlight)
{
    return matrix->lines[highlight->row][highlight->text_start].character == '<';
}

/* Cells of a row that have one ground. */
struct ground_run {
    int end;
    bool has_words; /* and not only blanks and frames */
    bool is_desktop;
};

struct ground_run ground_run_at(const struct highlights *highlights, const struct matrix *matrix,
                                int row, int start);

/* The selection is the highlight that has appeared last. */
void highlights_update(struct highlights *highlights, const struct matrix *matrix,
                       int cursor_column, int cursor_row);

bool highlights_cover(const struct highlights *highlights, int column, int row);
