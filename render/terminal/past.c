/*
 * A glass that shows earlier lines than the view would: the user has scrolled back, or pacing holds
 * the output up. Lines go by their numbers in the history, so new output moves nothing.
 */
#include "render/terminal/terminal.h"

/* The line at the top of the view. */
static int64_t present_top(const vfd_terminal *terminal)
{
    return terminal->engine.history.end + terminal->view.area.y;
}

static bool is_behind(const vfd_terminal *terminal)
{
    return terminal->past.top < present_top(terminal) || terminal->past.skipped > 0;
}

bool past_shows(const vfd_terminal *terminal)
{
    const struct past *past = &terminal->past;
    return !matrix_is_alternate(&terminal->engine.matrix) &&
           (past->is_scrolled_back || (past->pace && is_behind(terminal)));
}

int64_t past_end(const vfd_terminal *terminal)
{
    return terminal->past.top + terminal->view.area.height - (terminal->past.skipped > 0);
}

int64_t past_lines_below(const vfd_terminal *terminal)
{
    return present_top(terminal) + terminal->view.area.height - past_end(terminal);
}

static void set_top(vfd_terminal *terminal, int64_t top, int64_t skipped)
{
    terminal->past.top = terminal->engine.history.in_view = top;
    terminal->past.skipped = skipped;
}

/* Where the history has lost some of the lines, it goes on with the oldest, and counts the loss. */
static void go_to(vfd_terminal *terminal, int64_t top, int64_t first_unseen)
{
    const struct history_ring *history = &terminal->engine.history;
    if (history_has(history, top, terminal->view.area.height))
        set_top(terminal, top, 0);
    else
        set_top(terminal, history->oldest, MAX(history->oldest - first_unseen, 0));
}

/* The notice of skipped lines counts as a line. */
static void go_down(vfd_terminal *terminal, int64_t count, int64_t last_top)
{
    const struct past *past = &terminal->past;
    int64_t top = MIN(past->top + count - (past->skipped > 0), last_top);
    go_to(terminal, top, past_end(terminal));
}

/* The line that is being written. Those above it are complete. */
static int64_t open_line(const vfd_terminal *terminal)
{
    return terminal->engine.history.end + engine_cursor(&terminal->engine).row +
           terminal->holds_newline;
}

void past_leave(vfd_terminal *terminal)
{
    struct past *past = &terminal->past;
    set_top(terminal, present_top(terminal), 0);
    past->is_scrolled_back = false;
    past->read_end = open_line(terminal) + 1;
    past->free_top = past->read_end;
    past->due = 0;
}

/* Lines that have just come into view set the time of the next step. */
static void note_new_lines(vfd_terminal *terminal, vfd_time now)
{
    struct past *past = &terminal->past;
    int64_t start = MAX(past->read_end, past->top);
    int64_t end = MIN(past_end(terminal), open_line(terminal));
    if (past->has_stepped || (start == past->top && start < end))
        past->due = time_after(now, past->pace);
    for (int64_t line = start; line < end; line++) {
        const struct matrix_cell *cells =
            history_line(&terminal->engine.history, &terminal->engine.matrix, line);
        past->due = MAX(past->due, time_after(now, view_time_to_scroll(terminal, cells)));
    }
    past->read_end = end;
    past->has_stepped = false;
}

static vfd_time keep_time(vfd_terminal *terminal, vfd_time now)
{
    struct past *past = &terminal->past;
    note_new_lines(terminal, now);
    if (is_behind(terminal) && now >= past->due) {
        go_down(terminal, 1, present_top(terminal));
        past->has_stepped = true;
        note_new_lines(terminal, now);
    }
    return now < past->due ? past->due : VFD_NEVER;
}

vfd_time past_move(vfd_terminal *terminal, vfd_time now)
{
    struct past *past = &terminal->past;
    past->is_being_read = false;
    if (matrix_is_alternate(&terminal->engine.matrix))
        return VFD_NEVER;
    if (past->top >= present_top(terminal) && past->skipped == 0)
        past->is_scrolled_back = false;
    if (past->top > present_top(terminal) || !(past->pace || past->is_scrolled_back))
        set_top(terminal, present_top(terminal), 0);
    if (!history_has(&terminal->engine.history, past->top, terminal->view.area.height))
        go_to(terminal, past->top, past->top - past->skipped);
    if (!past->pace || past->is_scrolled_back)
        return VFD_NEVER;
    if (past->pace != VFD_PACE_KEY) {
        vfd_time due = keep_time(terminal, now);
        past->is_being_read = due != VFD_NEVER;
        return due;
    }
    if (past->top < past->free_top && past->skipped == 0)
        go_to(terminal, MIN(past->free_top, present_top(terminal)), past->free_top);
    return VFD_NEVER;
}

static bool waits_for_key(const vfd_terminal *terminal)
{
    const struct past *past = &terminal->past;
    return past->pace == VFD_PACE_KEY && !past->is_scrolled_back && past_shows(terminal);
}

static void turn_page(vfd_terminal *terminal)
{
    terminal->past.free_top = past_end(terminal);
    go_down(terminal, terminal->view.area.height, present_top(terminal));
}

bool past_take_key(vfd_terminal *terminal)
{
    struct past *past = &terminal->past;
    if (matrix_is_alternate(&terminal->engine.matrix)) {
        past->is_scrolled_back = false;
        return false;
    }
    if (past->pace == VFD_PACE_KEY && past->is_scrolled_back &&
        past->paced_top < present_top(terminal)) {
        past_scroll(terminal, INT32_MAX);
        return true;
    }
    bool is_waiting = waits_for_key(terminal);
    if (is_waiting)
        turn_page(terminal);
    else
        past_leave(terminal);
    return is_waiting;
}

void past_scroll(vfd_terminal *terminal, int lines)
{
    struct past *past = &terminal->past;
    int64_t oldest = terminal->engine.history.oldest;
    if (!past_shows(terminal))
        set_top(terminal, present_top(terminal), 0);
    if (lines < 0 && past->top > oldest) {
        if (!past->is_scrolled_back)
            past->paced_top = past->top;
        past->is_scrolled_back = true;
        set_top(terminal, MAX(past->top + lines, oldest), 0);
    } else if (lines > 0 && waits_for_key(terminal)) {
        turn_page(terminal);
    } else if (lines > 0) {
        /* On the way back, pacing takes over where it was left. */
        int64_t last_top =
            past->pace && past->is_scrolled_back ? past->paced_top : present_top(terminal);
        go_down(terminal, lines, last_top);
        past->is_scrolled_back &= past->top < last_top;
        past->has_stepped = true;
    }
}

bool vfd_terminal_has_backlog(const vfd_terminal *terminal)
{
    const struct past *past = &terminal->past;
    return past->pace && (past_shows(terminal) || past->is_being_read);
}
