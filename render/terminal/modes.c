#include "render/terminal/terminal.h"

enum ansi_mode {
    IRM = 4,
    LNM = 20,
};

enum private_mode {
    DECCKM = 1,
    DECCOLM = 3,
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
    return &terminal->saved[matrix_is_alternate(&terminal->engine.matrix)];
}

/* Any other set is nearest to ASCII. */
void modes_designate(vfd_terminal *terminal, int slot, char set)
{
    terminal->modes.cursor.sets[slot] = set;
    engine_format(&terminal->engine, "\033%c%c", "()"[slot], set == '0' || set == 'A' ? set : 'B');
}

void modes_save_cursor(vfd_terminal *terminal)
{
    const struct matrix *matrix = &terminal->engine.matrix;
    VTermPos at = engine_cursor(&terminal->engine);
    bool has_filled_row =
        terminal->follows_text && matrix->last_put == &matrix->lines[at.row][matrix->columns - 1];
    *saved_cursor(terminal) =
        (struct saved_cursor){at, has_filled_row, matrix->rendition, terminal->modes.cursor};
}

/* The moves are relative, so that they hold in origin mode too. */
void modes_restore_cursor(vfd_terminal *terminal)
{
    struct engine *engine = &terminal->engine;
    const struct saved_cursor *saved = saved_cursor(terminal);
    terminal->modes.cursor = saved->modes;
    for (int slot = 0; slot < 2; slot++)
        modes_designate(terminal, slot, saved->modes.sets[slot]);
    engine_format(engine, "%c\033[?6%c\033[H", saved->modes.is_shifted_out ? '\016' : '\017',
                  saved->modes.is_in_origin_mode ? 'h' : 'l');
    VTermPos home = engine_cursor(engine);
    if (saved->position.col > home.col)
        engine_format(engine, "\033[%dC", saved->position.col - home.col);
    if (saved->position.row > home.row)
        engine_format(engine, "\033[%dB", saved->position.row - home.row);
    /* Only a character in the last column makes libvterm wait to wrap. */
    engine->is_muted = true;
    if (saved->is_about_to_wrap && !engine->is_inserting && !has_side_margins(engine))
        engine_write(engine, " ", 1);
    engine->is_muted = false;
    engine->matrix.rendition = saved->rendition;
}

static void show_page(vfd_terminal *terminal, bool is_alternate)
{
    matrix_show_page(&terminal->engine.matrix, is_alternate);
    if (is_alternate)
        engine_format(&terminal->engine, "\033[2J");
}

static void pass_mode(vfd_terminal *terminal, int mode, bool is_on)
{
    engine_format(&terminal->engine, "\033[?%d%c", mode, is_on ? 'h' : 'l');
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
    case DECCOLM: /* the width stays, but programs count on the rest */
        margins_clear(terminal);
        engine_format(&terminal->engine, "\033[2J");
        break;
    case DECLRMM:
        modes->allows_side_margins = is_on;
        if (!is_on) {
            terminal->engine.margins.x = 0;
            terminal->engine.margins.width = terminal->engine.matrix.columns;
        }
        break;
    case DECOM:
        modes->cursor.is_in_origin_mode = is_on;
        pass_mode(terminal, mode, is_on);
        margins_go_to_column(terminal, 0);
        break;
    case DECAWM:
        modes->never_wraps = !is_on || (terminal->flags & LONG_LINES);
        pass_mode(terminal, mode, !modes->never_wraps);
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
        if (csi->leader) {
            set_private_mode(terminal, mode, is_on);
        } else if (mode == LNM) {
            terminal->modes.returns_at_newline = is_on;
        } else if (mode == IRM) {
            engine_format(&terminal->engine, "\033[%d%c", mode, csi->final);
            terminal->engine.is_inserting = is_on;
        }
    }
}

void modes_save_or_restore(vfd_terminal *terminal, const struct sequence *csi)
{
    const struct terminal_modes *modes = &terminal->modes;
    const struct {
        int mode;
        bool is_on;
    } present[] = {
        {DECCKM, modes->wants_application_keys},  {DECSCNM, modes->is_reversed},
        {DECOM, modes->cursor.is_in_origin_mode}, {DECAWM, !modes->never_wraps},
        {CURSOR_BLINK, modes->blinks_cursor},     {DECTCEM, !modes->hides_cursor},
    };
    for (size_t i = 0; i < csi->count * COUNT_OF(present); i++) {
        size_t which = i % COUNT_OF(present);
        unsigned bit = 1U << which;
        if (csi->parameters[i / COUNT_OF(present)] != present[which].mode)
            continue;
        if (csi->final == 's') {
            terminal->saved_modes |= bit;
            terminal->saved_on = (terminal->saved_on & ~bit) | (present[which].is_on ? bit : 0);
        } else if (terminal->saved_modes & bit) {
            set_private_mode(terminal, present[which].mode, terminal->saved_on & bit);
        }
    }
}

void modes_reset(vfd_terminal *terminal, bool is_hard)
{
    if (is_hard) {
        show_page(terminal, false);
        engine_save_screen(&terminal->engine);
        memset(terminal->saved, 0, sizeof terminal->saved);
        terminal->saved_modes = 0;
    }
    *saved_cursor(terminal) = (struct saved_cursor){0};
    terminal->modes = (struct terminal_modes){0};
    engine_reset(&terminal->engine, is_hard);
    set_private_mode(terminal, DECAWM, true);
}
