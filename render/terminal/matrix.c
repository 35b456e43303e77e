/*
 * The characters on a terminal's two pages. This takes the place of libvterm's screen layer, which
 * has no dim, trusts every position that it is given, and scrolls by copying every cell.
 */
#include "core/unicode/unicode.h"
#include "render/terminal/terminal.h"

bool matrix_init(struct matrix *matrix, int columns, int rows, vfd_error *error)
{
    size_t line_count = 2 * (size_t)rows;
    *matrix = (struct matrix){
        .columns = columns,
        .rows = rows,
        .pages = calloc(line_count, sizeof(struct matrix_cell *)),
        .cells = calloc(line_count * columns, sizeof(struct matrix_cell)),
    };
    if (!matrix->pages || !matrix->cells) {
        matrix_release(matrix);
        return fail_memory(error);
    }
    for (size_t i = 0; i < line_count; i++)
        matrix->pages[i] = matrix->cells + i * columns;
    matrix->lines = matrix->pages;
    return true;
}

void matrix_release(struct matrix *matrix)
{
    free(matrix->pages);
    free(matrix->cells);
    *matrix = (struct matrix){0};
}

void matrix_show_page(struct matrix *matrix, bool is_alternate)
{
    matrix->lines = matrix->pages + (is_alternate ? matrix->rows : 0);
}

bool matrix_is_alternate(const struct matrix *matrix)
{
    return matrix->lines != matrix->pages;
}

static vfd_rect bounds(const struct matrix *matrix)
{
    return (vfd_rect){0, 0, matrix->columns, matrix->rows};
}

void matrix_put(struct matrix *matrix, int column, int row, int span, uint32_t character)
{
    if (!rect_contains(bounds(matrix), column, row))
        return;
    struct matrix_cell *cell = &matrix->lines[row][column];
    cell[0] = (struct matrix_cell){character, matrix->rendition, .is_left_half = span == 2};
    if (span == 2 && column + 1 < matrix->columns)
        cell[1] = (struct matrix_cell){0, matrix->rendition, .is_right_half = true};
    matrix->last_put = cell;
}

void matrix_add_mark(struct matrix *matrix, uint32_t mark)
{
    struct matrix_cell *cell = matrix->last_put;
    if (cell && cell->character)
        cell->character = text_compose((uint32_t[]){cell->character, mark}, 2);
}

void matrix_erase(struct matrix *matrix, vfd_rect area)
{
    area = rect_intersect(area, bounds(matrix));
    for (int row = area.y; row < area.y + area.height; row++) {
        struct matrix_cell *cells = matrix->lines[row] + area.x;
        memset(cells, 0, area.width * sizeof *cells);
        for (int i = 0; matrix->rendition.background && i < area.width; i++)
            cells[i].rendition.background = matrix->rendition.background;
    }
}

/* Whole lines change places, so that a line feed does not cost the area of the screen. */
static void move_line(struct matrix *matrix, vfd_rect area, int to, int from)
{
    struct matrix_cell *target = matrix->lines[to];
    if (area.width == matrix->columns) {
        matrix->lines[to] = matrix->lines[from];
        matrix->lines[from] = target;
    } else {
        memcpy(target + area.x, matrix->lines[from] + area.x, area.width * sizeof *target);
    }
}

static void scroll_lines(struct matrix *matrix, vfd_rect area, int up)
{
    int count = MIN(abs(up), area.height);
    int kept = area.height - count;
    for (int i = 0; i < kept; i++) {
        int row = up > 0 ? area.y + i : area.y + area.height - 1 - i;
        move_line(matrix, area, row, row + up);
    }
    matrix_erase(matrix, (vfd_rect){area.x, area.y + (up > 0 ? kept : 0), area.width, count});
}

static void scroll_columns(struct matrix *matrix, vfd_rect area, int left)
{
    int count = MIN(abs(left), area.width);
    int kept = area.width - count;
    for (int row = area.y; row < area.y + area.height; row++) {
        struct matrix_cell *cells = matrix->lines[row] + area.x;
        memmove(cells + (left > 0 ? 0 : count), cells + (left > 0 ? count : 0),
                kept * sizeof *cells);
    }
    matrix_erase(matrix, (vfd_rect){area.x + (left > 0 ? kept : 0), area.y, count, area.height});
}

void matrix_scroll(struct matrix *matrix, vfd_rect area, int up, int left)
{
    area = rect_intersect(area, bounds(matrix));
    if (up)
        scroll_lines(matrix, area, up);
    if (left)
        scroll_columns(matrix, area, left);
}

int span_at(const struct matrix_cell *cells, int columns, int column)
{
    const struct matrix_cell *cell = &cells[column];
    if (cell->is_left_half)
        return column + 1 < columns && cell[1].is_right_half ? 2 : 0;
    return cell->is_right_half ? 0 : 1;
}

int text_end_of(const struct matrix_cell *cells, int columns)
{
    while (columns > 0 && !has_text(&cells[columns - 1]))
        columns--;
    return columns;
}

int text_bottom_of(const struct matrix *matrix)
{
    int bottom = matrix->rows;
    while (bottom > 0 && text_end_of(matrix->lines[bottom - 1], matrix->columns) == 0)
        bottom--;
    return bottom;
}
