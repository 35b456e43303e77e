#include "render/terminal/terminal.h"

#include <stdlib.h>

#include "render/terminal/activity.h"
#include "render/terminal/guard.h"
#include "util/error.h"

static bool check_request(int columns, int rows, unsigned flags, vfd_error *error)
{
    if (columns < 1 || rows < 1)
        return fail(error, VFD_ERROR_ARGUMENT, "a terminal of %dx%d has no cells", columns, rows);
    if (columns > MAX_TERMINAL_SIDE || rows > MAX_TERMINAL_SIDE)
        return fail(error, VFD_ERROR_LIMIT, "a terminal of %dx%d is past the limit of %dx%d",
                    columns, rows, MAX_TERMINAL_SIDE, MAX_TERMINAL_SIDE);
    if (flags & ~(unsigned)(VFD_TERMINAL_PIPE | VFD_TERMINAL_LOG))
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
    if (!engine_init(&terminal->engine, columns, rows, error)) {
        free(terminal);
        return NULL;
    }
    terminal->flags = flags;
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

uint64_t terminal_write_count(const vfd_terminal *terminal)
{
    return terminal->write_count;
}
