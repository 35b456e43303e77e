/* What stands out on a terminal's screen by its colours. */
#include "render/terminal/terminal.h"

enum {
    BLACK = 1,
    LIGHT_GRAY = 8,
    COLOURS = 256,
    WINDOW_ROWS = 3, /* the fewest that a frame and its text take */
    WIDEST_GAP = 2,  /* between the parts of one highlight, such as a tag and its item */
};

static uint8_t colour_of(const struct matrix_cell *cell, bool is_background)
{
    struct rendition rendition = cell->rendition;
    if (is_background != !!(rendition.looks & VFD_TEXT_REVERSE))
        return rendition.background ? rendition.background : BLACK;
    return rendition.foreground ? rendition.foreground : LIGHT_GRAY;
}

uint8_t ground_of(const struct matrix_cell *cell)
{
    return colour_of(cell, true);
}

uint8_t ink_of(const struct matrix_cell *cell)
{
    return colour_of(cell, false);
}

bool has_letter(const struct matrix_cell *cell)
{
    return has_text(cell) && !(cell->character >= U'─' && cell->character <= U'╿');
}

struct ground_run ground_run_at(const struct highlights *highlights,
                                const struct matrix_cell *cells, int columns, int start)
{
    uint8_t ground = ground_of(&cells[start]);
    struct ground_run stretch = {start};
    for (; stretch.end < columns && ground_of(&cells[stretch.end]) == ground; stretch.end++)
        stretch.has_words |= has_letter(&cells[stretch.end]);
    stretch.is_desktop = ground == highlights->desktop && (start == 0 || stretch.end == columns);
    return stretch;
}

/* `usual` wins a tie. */
static uint8_t commonest(const int counts[COLOURS], uint8_t usual)
{
    for (int colour = 0; colour < COLOURS; colour++)
        usual = counts[colour] > counts[usual] ? (uint8_t)colour : usual;
    return usual;
}

/* A dialog's window counts for more than the empty desktop around it, however large that is. */
static void find_usual_ground(struct highlights *highlights, const struct matrix *matrix)
{
    int cells[COLOURS] = {0};
    int cells_with_text[COLOURS] = {0};
    int runs_with_text[COLOURS] = {0};
    for (int row = 0; row < matrix->rows; row++) {
        for (int start = 0, end; start < matrix->columns; start = end) {
            end = ground_run_at(highlights, matrix->lines[row], matrix->columns, start).end;
            const struct matrix_cell *cell = &matrix->lines[row][start];
            bool has_any_text = false;
            for (int i = 0; i < end - start && !has_any_text; i++)
                has_any_text = has_text(&cell[i]);
            /* Plain reverse is asked for as such, so it is never the usual ground. */
            if ((cell->rendition.looks & VFD_TEXT_REVERSE) && !cell->rendition.foreground)
                continue;
            uint8_t ground = ground_of(cell);
            cells[ground] += end - start;
            cells_with_text[ground] += has_any_text ? end - start : 0;
            runs_with_text[ground] += has_any_text;
        }
    }
    uint8_t desktop = commonest(cells, BLACK);
    uint8_t window = commonest(cells_with_text, desktop);
    highlights->usual_ground = runs_with_text[window] >= WINDOW_ROWS ? window : desktop;
    /* A window may cover most of it, but the corner is the desktop's. */
    const struct matrix_cell *corner = &matrix->lines[matrix->rows - 1][matrix->columns - 1];
    bool is_desktop = highlights->usual_ground != BLACK && !has_text(corner);
    highlights->desktop = is_desktop ? ground_of(corner) : highlights->usual_ground;
}

static uint8_t find_usual_ink(const struct matrix *matrix, uint8_t ground)
{
    int counts[COLOURS] = {0};
    for (int row = 0; row < matrix->rows; row++) {
        for (const struct matrix_cell *cell = matrix->lines[row];
             cell < matrix->lines[row] + matrix->columns; cell++)
            counts[ink_of(cell)] += has_letter(cell) && ground_of(cell) == ground;
    }
    /* Colour on the plain ground stands out from plain text, however little there is of that. */
    return ground == BLACK && counts[LIGHT_GRAY] > 0 ? LIGHT_GRAY : commonest(counts, LIGHT_GRAY);
}

/* Whether the row is lit at its right end and over most of its length, in whatever colours. */
static bool is_bar(const struct highlights *highlights, const struct matrix_cell *cells,
                   int columns)
{
    int lit = 0;
    bool is_lit = false;
    for (int column = 0; column < MAX(columns - 1, 1); column++) {
        uint8_t ground = ground_of(&cells[column]);
        is_lit = ground != highlights->usual_ground && ground != highlights->desktop;
        lit += is_lit;
    }
    return is_lit && 2 * lit > columns;
}

static void add(struct highlights *highlights, const struct matrix *matrix, int row, int start,
                int end)
{
    const struct matrix_cell *cells = matrix->lines[row];
    struct highlight found = {row,
                              start,
                              end,
                              start,
                              end,
                              ground_of(&cells[start]),
                              is_bar(highlights, cells, matrix->columns)};
    found.ends_bar = found.is_bar && end >= matrix->columns - 1;
    while (!has_text(&cells[found.text_start]))
        found.text_start++;
    while (!has_text(&cells[found.text_end - 1]))
        found.text_end--;
    struct highlight *last = &highlights->list[MAX(highlights->count - 1, 0)];
    if (highlights->count > 0 && last->row == row && last->ground == found.ground &&
        start - last->end <= WIDEST_GAP) {
        last->end = end;
        last->ends_bar = found.ends_bar;
        last->text_end = found.text_end;
    } else if (highlights->count < MAX_HIGHLIGHTS) {
        highlights->list[highlights->count++] = found;
    }
}

/* As in whiptail's large buttons, where the chosen one has the window's ground inside its frame. */
static bool is_inset(const struct matrix *matrix, int row, int start, int end)
{
    if (row == 0 || row == matrix->rows - 1 || start == 0 || end == matrix->columns)
        return false;
    uint8_t frame = ground_of(&matrix->lines[row][start - 1]);
    return has_text(&matrix->lines[row][start - 1]) &&
           ground_of(&matrix->lines[row][end]) == frame &&
           ground_of(&matrix->lines[row - 1][start]) == frame &&
           ground_of(&matrix->lines[row + 1][start]) == frame;
}

void highlights_find(struct highlights *highlights, const struct matrix *matrix, VTermPos cursor)
{
    *highlights = (struct highlights){.cursor = cursor};
    find_usual_ground(highlights, matrix);
    highlights->usual_ink = find_usual_ink(matrix, highlights->usual_ground);
    for (int row = 0; row < matrix->rows; row++) {
        for (int start = 0, end; start < matrix->columns; start = end) {
            struct ground_run stretch =
                ground_run_at(highlights, matrix->lines[row], matrix->columns, start);
            end = stretch.end;
            if (stretch.has_words && !stretch.is_desktop &&
                (ground_of(&matrix->lines[row][start]) != highlights->usual_ground ||
                 is_inset(matrix, row, start, end)))
                add(highlights, matrix, row, start, end);
        }
    }
}

bool highlights_cover(const struct highlights *highlights, int column, int row)
{
    for (const struct highlight *at = highlights->list; at < highlights->list + highlights->count;
         at++) {
        if (highlight_covers(at, column, row))
            return true;
    }
    return false;
}
