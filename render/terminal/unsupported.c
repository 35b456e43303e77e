/* A build without libvterm. No terminal can be made, so the other calls are only here to link. */
#include "render/terminal/activity.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"
/* NOLINTBEGIN(misc-unused-parameters): the signatures are those of vfd.h. */

static bool fail_unsupported(vfd_error *error)
{
    return fail(error, VFD_ERROR_UNSUPPORTED, "this build has no terminal, which needs libvterm");
}

vfd_terminal *vfd_terminal_new(int columns, int rows, unsigned flags, vfd_error *error)
{
    fail_unsupported(error);
    return NULL;
}

void vfd_terminal_free(vfd_terminal *terminal)
{
}

void vfd_terminal_write(vfd_terminal *terminal, const void *bytes, size_t size)
{
}

size_t vfd_terminal_take_reply(vfd_terminal *terminal, void *buffer, size_t size)
{
    return 0;
}

bool vfd_terminal_wants_application_keys(const vfd_terminal *terminal)
{
    return false;
}

bool vfd_terminal_spawn(const vfd_terminal *terminal, char *const argv[], int *pty, pid_t *child,
                        vfd_error *error)
{
    return fail_unsupported(error);
}

void vfd_canvas_draw_terminal(vfd_canvas *canvas, vfd_rect box, vfd_terminal *terminal,
                              vfd_font *font)
{
}

uint64_t terminal_write_count(const vfd_terminal *terminal)
{
    return 0;
}

/* NOLINTEND(misc-unused-parameters) */

vfd_time vfd_canvas_draw_terminal_at(vfd_canvas *canvas, vfd_rect box, vfd_terminal *terminal,
                                     vfd_font *font, vfd_time now)
{
    (void)canvas, (void)box, (void)terminal, (void)font, (void)now;
    return VFD_NEVER;
}

void vfd_terminal_set_view(vfd_terminal *terminal, vfd_view view)
{
    (void)terminal, (void)view;
}

void vfd_terminal_pan(vfd_terminal *terminal, int columns, int rows)
{
    (void)terminal, (void)columns, (void)rows;
}

bool vfd_terminal_set_scrollback(vfd_terminal *terminal, int lines, vfd_error *error)
{
    (void)terminal, (void)lines;
    return fail_unsupported(error);
}

void vfd_terminal_set_pace(vfd_terminal *terminal, vfd_time pace)
{
    (void)terminal, (void)pace;
}

bool vfd_terminal_has_backlog(const vfd_terminal *terminal)
{
    (void)terminal;
    return false;
}

bool vfd_terminal_scroll(vfd_terminal *terminal, int lines)
{
    (void)terminal, (void)lines;
    return false;
}

bool vfd_terminal_note_key(vfd_terminal *terminal)
{
    (void)terminal;
    return true;
}

bool terminal_has_use_for(const vfd_terminal *terminal, int step)
{
    (void)terminal, (void)step;
    return false;
}
