#include "render/terminal/terminal.h"
#include "render/terminal/activity.h"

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
    terminal->flags = flags;
    modes_reset(terminal, false);
    return terminal;
}

void vfd_terminal_free(vfd_terminal *terminal)
{
    if (!terminal)
        return;
    engine_release(&terminal->engine);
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
    terminal->write_count++;
}

void vfd_terminal_pan(vfd_terminal *terminal, int columns, int rows)
{
    struct view *view = &terminal->view;
    view->area.x = (int)CLAMP((int64_t)view->area.x + columns, 0, MAX_TERMINAL_SIDE);
    view->area.y = (int)CLAMP((int64_t)view->area.y + rows, 0, MAX_TERMINAL_SIDE);
    view->is_panned = true;
    terminal->write_count++;
}

uint64_t terminal_write_count(const vfd_terminal *terminal)
{
    return terminal->write_count;
}
