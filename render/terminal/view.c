#include "render/terminal/terminal.h"

#define SCROLL_STEP (VFD_SECOND / 5)

enum {
    PAUSE_STEPS = 5,  /* at each end of a long line */
    CONTEXT_ROWS = 2, /* on each side of a selection, so that a menu shows what else it offers */
};

/* The start nearest to `start` from which `shown` cells take in a span, or at least its start. */
static int follow(int start, int shown, int from, int to)
{
    return MIN(MAX(start, to - shown), from);
}

/* From the first letter of a row to its last. */
static vfd_rect find_letters(const struct matrix *matrix, int row)
{
    int start = 0;
    int end = matrix->columns;
    while (end > 0 && !has_letter(&matrix->lines[row][end - 1]))
        end--;
    while (start < end && !has_letter(&matrix->lines[row][start]))
        start++;
    return (vfd_rect){start, row, end - start, 1};
}

static bool shows_letters(const struct matrix *matrix, vfd_rect area)
{
    for (int row = area.y; row < area.y + area.height; row++) {
        for (int column = area.x; column < area.x + area.width; column++) {
            if (has_letter(&matrix->lines[row][column]))
                return true;
        }
    }
    return false;
}

/* A row of the view's width that begins with the first letters from `row` on, going by `step`. */
static bool find_text(const vfd_terminal *terminal, int row, int step, vfd_rect *found)
{
    const struct matrix *matrix = &terminal->engine.matrix;
    int width = terminal->view.area.width;
    for (; row >= 0 && row < matrix->rows; row += step) {
        vfd_rect letters = find_letters(matrix, row);
        *found = (vfd_rect){MIN(letters.x, matrix->columns - width), row, width, 1};
        if (letters.width > 0)
            return true;
    }
    return false;
}

/* A window may leave both the cursor and the top left blank, and its buttons far from its words. */
static void bring_in_words(vfd_terminal *terminal, bool follows_selection)
{
    const struct matrix *matrix = &terminal->engine.matrix;
    const struct highlights *highlights = &terminal->highlights;
    struct view *view = &terminal->view;
    vfd_rect top_row = {view->area.x, view->area.y, view->area.width, 1};
    vfd_rect words;
    if (follows_selection) {
        view->has_question = is_button(matrix, &highlights->selection) && view->area.height == 2 &&
                             !shows_letters(matrix, top_row) &&
                             find_text(terminal, top_row.y, -1, &view->question);
    } else if (highlights->desktop != highlights->usual_ground &&
               !shows_letters(matrix, view->area) && find_text(terminal, 0, 1, &words)) {
        view->area.x = words.x;
        view->area.y = MIN(words.y, matrix->rows - view->area.height);
    }
}

static void follow_cursor(vfd_terminal *terminal, VTermPos cursor)
{
    vfd_rect *area = &terminal->view.area;
    int span = MAX(matrix_span(&terminal->engine.matrix, cursor.col, cursor.row), 1);
    /* Or a prompt would be out of sight whenever it came in one write with its carriage return. */
    if (terminal->engine.has_met_left_edge && cursor.col < area->x)
        area->x = 0;
    /* Back in a window's field, with what has been typed there. */
    if (cursor.col < area->x && terminal->highlights.desktop != terminal->highlights.usual_ground)
        area->x = MAX(cursor.col - area->width / 2, 0);
    area->x = follow(area->x, area->width, cursor.col, cursor.col + span);
    area->y = follow(area->y, area->height, cursor.row, cursor.row + 1);
}

/* From the left edge of its window, where that leaves it in view, and with a cell for its marker.
 */
static void follow_selection(vfd_terminal *terminal)
{
    const struct highlights *highlights = &terminal->highlights;
    const struct highlight *selection = &highlights->selection;
    const struct matrix_cell *cells = terminal->engine.matrix.lines[selection->row];
    vfd_rect *area = &terminal->view.area;
    int edge = selection->start;
    while (edge > 0 && ground_of(&cells[edge - 1]) == highlights->usual_ground)
        edge--;
    int from = selection->text_start - 1;
    int to = selection->end - from < area->width ? selection->end + 1 : selection->text_end + 1;
    vfd_rect buttons = find_letters(&terminal->engine.matrix, selection->row);
    if (is_button(&terminal->engine.matrix, selection) && buttons.width + 2 <= area->width) {
        from = buttons.x - 1;
        to = buttons.x + buttons.width + 1;
    }
    if (from < area->x || to > area->x + area->width)
        area->x = follow(edge, area->width, from, to);
    int context = MIN((area->height - 1) / 2, CONTEXT_ROWS);
    area->y = follow(area->y, area->height, selection->row - context, selection->row + 1 + context);
}

void view_move(vfd_terminal *terminal, int columns, int rows)
{
    const struct matrix *matrix = &terminal->engine.matrix;
    const struct highlights *highlights = &terminal->highlights;
    struct view *view = &terminal->view;
    vfd_rect *area = &view->area;
    area->width = MIN(columns, matrix->columns);
    area->height = MIN(rows, matrix->rows);
    VTermPos cursor = engine_cursor(&terminal->engine);

    /* watch leaves its cursor in the far corner, and dialog on a button while the selection moves.
     */
    bool is_away = terminal->modes.hides_cursor ||
                   (matrix_is_alternate(matrix) && cursor.row == matrix->rows - 1 &&
                    cursor.col == matrix->columns - 1 &&
                    matrix->last_put != &matrix->lines[cursor.row][cursor.col - (cursor.col > 0)]);
    bool is_parked = is_away || highlights_cover(highlights, cursor.col, cursor.row);
    bool has_selection = highlights->has_selection && !highlights->is_heading;
    bool is_auto = view->rule != VFD_VIEW_TOP && view->rule != VFD_VIEW_CURSOR;
    bool follows_selection = is_auto && is_parked && has_selection;
    if (!view->is_panned) {
        if (follows_selection)
            follow_selection(terminal);
        else if (view->rule == VFD_VIEW_TOP || (is_auto && is_away))
            area->x = area->y = 0;
        else
            follow_cursor(terminal, cursor);
        if (follows_selection && !is_away &&
            highlight_covers(&highlights->selection, cursor.col, cursor.row))
            follow_cursor(terminal, cursor); /* through a field that is being typed in */
        if (terminal->flags & LONG_LINES)
            area->x = 0;
    }
    terminal->engine.has_met_left_edge = false;
    area->x = CLAMP(area->x, 0, matrix->columns - area->width);
    area->y = CLAMP(area->y, 0, matrix->rows - area->height);
    view->has_question = false;
    if (is_auto && !view->is_panned && !(terminal->flags & LONG_LINES))
        bring_in_words(terminal, follows_selection);
}

int view_overflow(const vfd_terminal *terminal, int row)
{
    const struct matrix *matrix = &terminal->engine.matrix;
    int edge = terminal->view.area.x + terminal->view.area.width;
    int end = matrix->columns;
    while (end > edge && !has_text(&matrix->lines[row][end - 1]))
        end--;
    return end - edge;
}

int view_scroll(vfd_terminal *terminal, vfd_time now, vfd_time *next)
{
    struct view *view = &terminal->view;
    if (view->scrolling_write != terminal->write_count)
        view->scrolling_since = now;
    view->scrolling_write = terminal->write_count;
    int most = 0;
    for (int row = 0; (terminal->flags & VFD_TERMINAL_SCROLL) && row < view->area.height; row++)
        most = MAX(most, view_overflow(terminal, view->area.y + row));
    int64_t steps = MAX(now - view->scrolling_since, 0) / SCROLL_STEP;
    *next = most > 0 ? time_after(view->scrolling_since, (steps + 1) * SCROLL_STEP) : VFD_NEVER;
    return (int)CLAMP(steps % (most + 2 * PAUSE_STEPS) - PAUSE_STEPS + 1, 0, most);
}
