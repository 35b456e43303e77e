#include "render/terminal/terminal.h"

static bool check_request(int columns, int rows, unsigned flags, vfd_error *error)
{
    if (columns < 1 || rows < 1)
        return fail(error, VFD_ERROR_ARGUMENT, "a terminal of %dx%d has no cells", columns, rows);
    if (columns > MAX_TERMINAL_SIDE || rows > MAX_TERMINAL_SIDE)
        return fail(error, VFD_ERROR_LIMIT, "a terminal of %dx%d is past the limit of %dx%d",
                    columns, rows, MAX_TERMINAL_SIDE, MAX_TERMINAL_SIDE);
    if (flags & ~(unsigned)(VFD_TERMINAL_PIPE | VFD_TERMINAL_LOG | LONG_LINES))
        return fail(error, VFD_ERROR_ARGUMENT, "unknown terminal flags in 0x%x", flags);
    return true;
}

vfd_terminal *vfd_terminal_new(int columns, int rows, unsigned flags, vfd_error *error)
{
    if (!check_request(columns, rows, flags, error))
        return NULL;
    vfd_terminal *terminal = calloc(1, sizeof *terminal);
    if (!terminal) {
        fail_memory(error);
        return NULL;
    }
    if (flags & LONG_LINES)
        columns = MAX(columns, LONG_LINE_COLUMNS);
    if (!engine_init(&terminal->engine, columns, rows, error)) {
        free(terminal);
        return NULL;
    }
    terminal->changes.before = calloc((size_t)columns * rows, sizeof(struct matrix_cell));
    if (!terminal->changes.before) {
        vfd_terminal_free(terminal);
        fail_memory(error);
        return NULL;
    }
    terminal->flags = flags;
    modes_reset(terminal, false);
    return terminal;
}

void vfd_terminal_free(vfd_terminal *terminal)
{
    if (!terminal)
        return;
    engine_release(&terminal->engine);
    free(terminal->changes.before);
    free(terminal);
}

void vfd_terminal_write(vfd_terminal *terminal, const void *bytes, size_t size)
{
    if (size == 0)
        return;
    terminal->write_count++;
    const char *at = bytes;
    for (const char *end = at + size; at < end;) {
        struct token token = parser_next(&terminal->parser, &at, end);
        guard_take(terminal, &token);
    }
}

size_t vfd_terminal_take_reply(vfd_terminal *terminal, void *buffer, size_t size)
{
    return engine_take_reply(&terminal->engine, buffer, size);
}

bool vfd_terminal_wants_application_keys(const vfd_terminal *terminal)
{
    return terminal->modes.wants_application_keys;
}

void vfd_terminal_set_view(vfd_terminal *terminal, vfd_view view)
{
    terminal->view.rule = view;
    terminal->view.is_panned = false;
    if (past_shows(terminal))
        past_leave(terminal);
    terminal->write_count++;
}

void vfd_terminal_pan(vfd_terminal *terminal, int columns, int rows)
{
    struct view *view = &terminal->view;
    view->area.x = (int)CLAMP((int64_t)view->area.x + columns, 0, MAX_TERMINAL_SIDE);
    view->area.y = (int)CLAMP((int64_t)view->area.y + rows, 0, MAX_TERMINAL_SIDE);
    view->is_panned = true;
    view->has_aside = false;
    terminal->write_count++;
}

static bool check_scrollback(int columns, int lines, vfd_error *error)
{
    int most = MIN(MAX_SCROLLBACK, MAX_SCROLLBACK_CELLS / columns);
    if (lines < 0)
        return fail(error, VFD_ERROR_ARGUMENT, "a scrollback cannot have %d lines", lines);
    return lines <= most ||
           fail(error, VFD_ERROR_LIMIT,
                "a scrollback of %d lines is past the limit of %d for lines of %d cells", lines,
                most, columns);
}

bool vfd_terminal_set_scrollback(vfd_terminal *terminal, int lines, vfd_error *error)
{
    struct engine *engine = &terminal->engine;
    terminal->write_count++;
    return check_scrollback(engine->matrix.columns, lines, error) &&
           history_resize(&engine->history, &engine->matrix, lines, error);
}

void vfd_terminal_set_pace(vfd_terminal *terminal, vfd_time pace)
{
    struct past *past = &terminal->past;
    if (!past_shows(terminal))
        past->top = terminal->engine.history.in_view =
            terminal->engine.history.end + terminal->view.area.y;
    past->pace = MAX(pace, 0);
    past->free_top = past->read_end = past->top;
    past->due = 0;
    terminal->write_count++;
}

static bool has_text_below_view(const vfd_terminal *terminal)
{
    vfd_rect area = terminal->view.area;
    return text_bottom_of(&terminal->engine.matrix) > area.y + area.height;
}

bool vfd_terminal_scroll(vfd_terminal *terminal, int lines)
{
    const struct matrix *matrix = &terminal->engine.matrix;
    const struct view *view = &terminal->view;
    terminal->write_count++;
    if (matrix_is_alternate(matrix)) {
        if (view->area.height == matrix->rows)
            return false;
        vfd_terminal_pan(terminal, 0, lines);
    } else if (!past_shows(terminal) &&
               (lines > 0 ? has_text_below_view(terminal) : view->is_panned && view->area.y > 0)) {
        vfd_terminal_pan(terminal, 0, lines);
    } else {
        past_scroll(terminal, lines);
    }
    return true;
}

bool vfd_terminal_note_key(vfd_terminal *terminal)
{
    terminal->write_count++;
    terminal->view.is_panned = false;
    if (past_take_key(terminal))
        return false;
    changes_begin(&terminal->changes, &terminal->engine.matrix, &terminal->highlights);
    return true;
}

bool terminal_has_use_for(const vfd_terminal *terminal, int step)
{
    const struct history_ring *history = &terminal->engine.history;
    const struct past *past = &terminal->past;
    if (matrix_is_alternate(&terminal->engine.matrix))
        return false;
    if (past_shows(terminal))
        return step != 0 || past->is_scrolled_back || past->pace == VFD_PACE_KEY;
    if (step < 0)
        return history->oldest < history->end + terminal->view.area.y;
    return step > 0 ? has_text_below_view(terminal) : terminal->view.is_panned;
}

uint64_t terminal_write_count(const vfd_terminal *terminal)
{
    return terminal->write_count;
}
