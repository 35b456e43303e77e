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
        view->aside_place = 0;
        view->has_aside = is_button(matrix, &highlights->selection) && view->area.height == 2 &&
                          !shows_letters(matrix, top_row) &&
                          find_text(terminal, top_row.y, -1, &view->aside);
    } else if (highlights->desktop != highlights->usual_ground &&
               !shows_letters(matrix, view->area) && find_text(terminal, 0, 1, &words)) {
        view->area.x = words.x;
        view->area.y = MIN(words.y, matrix->rows - view->area.height);
    }
}

/* A message takes the first or the last row of the glass, whichever the cursor leaves free. */
static void bring_in_message(vfd_terminal *terminal, int cursor_row)
{
    struct view *view = &terminal->view;
    int row = terminal->changes.message_row;
    vfd_rect letters = find_letters(&terminal->engine.matrix, row);
    if (letters.width == 0 || rect_intersect(view->area, letters).width == letters.width ||
        row == cursor_row || view->area.height < 2)
        return;
    view->has_aside = find_text(terminal, row, 1, &view->aside);
    int last = view->area.height - 1;
    view->aside_place = CLAMP(row - view->area.y, 0, last);
    if (view->area.y + view->aside_place == cursor_row)
        view->aside_place = last - view->aside_place;
}

static void follow_cursor(vfd_terminal *terminal, VTermPos cursor)
{
    const struct matrix *matrix = &terminal->engine.matrix;
    const struct matrix_cell *cells = matrix->lines[cursor.row];
    vfd_rect *area = &terminal->view.area;
    int cursor_end = cursor.col + MAX(span_at(cells, matrix->columns, cursor.col), 1);
    int line_end = MAX(text_end_of(cells, matrix->columns), cursor_end);
    if ((terminal->flags & VFD_TERMINAL_CUT) && cursor_end < line_end)
        cursor_end++; /* for the ellipsis */
    /* After a leap to the left, show what stands before the cursor too, such as a prompt. */
    if (cursor.col < area->x - 1)
        area->x = cursor_end <= area->width ? 0 : cursor.col - area->width / 2;
    /* No text is left out at the left while there is room at the right. */
    area->x = MIN(area->x, MAX(line_end - area->width, 0));
    area->x = follow(area->x, area->width, cursor.col, cursor_end);
    /* Nor above, while there is room below. A log ends in the last row, whatever stands below. */
    area->y =
        MIN(area->y, terminal->holds_newline ? 0 : MAX(text_bottom_of(matrix) - area->height, 0));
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
    if (selection->start == 0 && from < area->width / 2)
        from = 0; /* so that the columns of a table stay in place */
    vfd_rect buttons = find_letters(&terminal->engine.matrix, selection->row);
    if (is_button(&terminal->engine.matrix, selection) && buttons.width + 2 <= area->width) {
        from = buttons.x - 1;
        to = buttons.x + buttons.width + 1;
    }
    if (from < area->x || to > area->x + area->width)
        area->x = follow(edge, area->width, from, to);
    int context = MIN((area->height - 1) / 2, CONTEXT_ROWS);
    area->y = follow(area->y, area->height, selection->row - context, selection->row + 1 + context);
    /* A question comes with its answers. */
    const struct matrix *matrix = &terminal->engine.matrix;
    if (selection->row + 1 < matrix->rows && !terminal->changes.is_new_screen &&
        changes_rewrote(&terminal->changes, matrix, selection->row) &&
        changes_rewrote(&terminal->changes, matrix, selection->row + 1))
        area->y = follow(area->y, area->height, selection->row, selection->row + 2);
}

bool is_cursor_in_corner(const vfd_terminal *terminal)
{
    const struct matrix *matrix = &terminal->engine.matrix;
    VTermPos cursor = engine_cursor(&terminal->engine);
    return matrix_is_alternate(matrix) && cursor.row == matrix->rows - 1 &&
           cursor.col == matrix->columns - 1 &&
           matrix->last_put != &matrix->lines[cursor.row][cursor.col - (cursor.col > 0)];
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

    bool is_away = terminal->modes.hides_cursor || is_cursor_in_corner(terminal);
    /* dialog leaves its cursor on a button while the selection moves. */
    bool is_parked = is_away || highlights_cover(highlights, cursor.col, cursor.row);
    bool is_auto = view->rule != VFD_VIEW_TOP && view->rule != VFD_VIEW_CURSOR;
    bool follows_selection = is_auto && is_parked && has_choice(highlights);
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
    }
    area->x = CLAMP(area->x, 0, matrix->columns - area->width);
    area->y = CLAMP(area->y, 0, matrix->rows - area->height);
    view->has_aside = false;
    if (!is_auto || view->is_panned || (terminal->flags & LONG_LINES))
        return;
    bring_in_words(terminal, follows_selection);
    /* Where a selection answers the key, other changes are a refresh that came at the same time. */
    if (terminal->changes.has_message && !follows_selection)
        bring_in_message(terminal, cursor.row);
}

struct shown_row view_row(const vfd_terminal *terminal, int place)
{
    const struct engine *engine = &terminal->engine;
    const struct view *view = &terminal->view;
    int64_t row = view->area.y + place;
    struct shown_row shown = {.left = view->area.x, .may_scroll = true};
    if (past_shows(terminal)) {
        int64_t line = past_end(terminal) - view->area.height + place;
        if (line < terminal->past.top)
            return (struct shown_row){.row = -1};
        row = line - engine->history.end;
        shown.left = view->is_panned ? view->area.x : 0;
    } else if (view->has_aside && place == view->aside_place) {
        row = view->aside.y;
        shown.left = view->aside.x;
    } else if ((terminal->flags & LONG_LINES) && !view->is_panned) {
        /* Only the line that is being typed moves with the cursor. The others keep their start. */
        shown.may_scroll = !has_visible_cursor(terminal) || row != engine_cursor(engine).row ||
                           view->rule == VFD_VIEW_TOP;
        shown.left = shown.may_scroll ? 0 : view->area.x;
    }
    shown.cells = history_line(&engine->history, &engine->matrix, engine->history.end + row);
    shown.row = (int)MAX(row, -1);
    return shown;
}

int view_overflow(const vfd_terminal *terminal, const struct shown_row *shown)
{
    if (!(terminal->flags & LONG_LINES) || !shown->cells)
        return 0;
    int end = text_end_of(shown->cells, terminal->engine.matrix.columns);
    return MAX(end - shown->left - terminal->view.area.width, 0);
}

vfd_time view_time_to_scroll(const vfd_terminal *terminal, const struct matrix_cell *cells)
{
    int overflow = view_overflow(terminal, &(struct shown_row){cells});
    bool scrolls = (terminal->flags & VFD_TERMINAL_SCROLL) && overflow > 0;
    return scrolls ? (overflow + 2 * PAUSE_STEPS) * SCROLL_STEP : 0;
}

int view_scroll(vfd_terminal *terminal, vfd_time now, vfd_time *next)
{
    struct view *view = &terminal->view;
    /* Output that comes in below the lines of the past does not disturb them. */
    int64_t top = past_shows(terminal) ? past_end(terminal) : -1;
    if (view->scrolling_top != top || (top < 0 && view->scrolling_write != terminal->write_count))
        view->scrolling_since = now;
    view->scrolling_top = top;
    view->scrolling_write = terminal->write_count;
    int most = 0;
    for (int place = 0; (terminal->flags & VFD_TERMINAL_SCROLL) && place < view->area.height;
         place++) {
        struct shown_row shown = view_row(terminal, place);
        if (shown.may_scroll)
            most = MAX(most, view_overflow(terminal, &shown));
    }
    int64_t steps = MAX(now - view->scrolling_since, 0) / SCROLL_STEP;
    *next = most > 0 ? time_after(view->scrolling_since, (steps + 1) * SCROLL_STEP) : VFD_NEVER;
    return (int)CLAMP(steps % (most + 2 * PAUSE_STEPS) - PAUSE_STEPS + 1, 0, most);
}
