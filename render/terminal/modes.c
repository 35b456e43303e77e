#include "render/terminal/modes.h"

#include <stdlib.h>
#include <string.h>

enum ansi_mode {
    IRM = 4,
    LNM = 20,
};

enum private_mode {
    DECCKM = 1,
    DECSCNM = 5,
    DECOM = 6,
    DECAWM = 7,
    CURSOR_BLINK = 12,
    DECTCEM = 25,
    OLD_ALTERNATE_PAGE = 47,
    DECLRMM = 69,
    ALTERNATE_PAGE = 1047,
    SAVED_CURSOR = 1048,
    SAVED_CURSOR_AND_ALTERNATE_PAGE = 1049,
};

static struct saved_cursor *saved_cursor(vfd_terminal *terminal)
{
    return &terminal->saved[screen_is_alternate(&terminal->engine.screen)];
}

void modes_save_cursor(vfd_terminal *terminal)
{
    struct engine *engine = &terminal->engine;
    *saved_cursor(terminal) = (struct saved_cursor){engine_cursor(engine), engine->looks};
}

/* The moves are relative, so that they hold in origin mode too. CR cancels a pending wrap. */
void modes_restore_cursor(vfd_terminal *terminal)
{
    struct engine *engine = &terminal->engine;
    const struct saved_cursor *saved = saved_cursor(terminal);
    int down = saved->position.row - engine_cursor(engine).row;
    engine_write(engine, "\r", 1);
    if (saved->position.col)
        engine_format(engine, "\033[%dC", saved->position.col);
    if (down)
        engine_format(engine, "\033[%d%c", abs(down), down > 0 ? 'B' : 'A');
    engine->looks = saved->looks;
}

static void show_page(vfd_terminal *terminal, bool is_alternate)
{
    screen_show_page(&terminal->engine.screen, is_alternate);
    if (is_alternate)
        engine_format(&terminal->engine, "\033[2J");
}

static void set_private_mode(vfd_terminal *terminal, int mode, bool is_on)
{
    struct terminal_modes *modes = &terminal->modes;
    switch (mode) {
    case DECCKM:
        modes->wants_application_keys = is_on;
        break;
    case DECSCNM:
        modes->is_reversed = is_on;
        break;
    case CURSOR_BLINK:
        modes->blinks_cursor = is_on;
        break;
    case DECTCEM:
        modes->hides_cursor = !is_on;
        break;
    case DECLRMM:
        modes->has_side_margins = is_on;
        /* fall through */
    case DECOM:
    case DECAWM:
        engine_format(&terminal->engine, "\033[?%d%c", mode, is_on ? 'h' : 'l');
        break;
    case OLD_ALTERNATE_PAGE:
    case ALTERNATE_PAGE:
        show_page(terminal, is_on);
        break;
    case SAVED_CURSOR:
    case SAVED_CURSOR_AND_ALTERNATE_PAGE:
        if (is_on)
            modes_save_cursor(terminal);
        if (mode == SAVED_CURSOR_AND_ALTERNATE_PAGE)
            show_page(terminal, is_on);
        if (!is_on)
            modes_restore_cursor(terminal);
        break;
    }
}

void modes_set(vfd_terminal *terminal, const struct sequence *csi)
{
    bool is_on = csi->final == 'h';
    for (int i = 0; i < csi->count; i++) {
        int mode = csi->parameters[i];
        if (csi->leader)
            set_private_mode(terminal, mode, is_on);
        else if (mode == IRM || mode == LNM)
            engine_format(&terminal->engine, "\033[%d%c", mode, csi->final);
        if (!csi->leader && mode == IRM)
            terminal->engine.is_inserting = is_on;
    }
}

void modes_reset(vfd_terminal *terminal, bool is_hard)
{
    if (is_hard) {
        show_page(terminal, false);
        memset(terminal->saved, 0, sizeof terminal->saved);
    }
    terminal->modes = (struct terminal_modes){0};
    engine_reset(&terminal->engine, is_hard);
}
