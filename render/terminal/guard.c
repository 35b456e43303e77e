/*
 * libvterm crashes or hangs on some input, so it never sees a program's own sequences. The guard
 * writes out afresh those that are on its lists, does a few itself, and drops the rest.
 */
#include "render/terminal/terminal.h"

#include <utf8proc.h>

#define SO "\016"
#define SI "\017"

/* A sequence's bytes other than its parameters, as one number to switch on. */
#define FORM(leader, intermediate, final) ((leader) << 16 | (intermediate) << 8 | (final))

static bool is_among(char byte, const char *list)
{
    return byte && strchr(list, byte);
}

/* No sequence that passes has more than two parameters. A 0 is left out, to mean the default. */
static void pass_csi(vfd_terminal *terminal, const struct sequence *csi)
{
    engine_format(&terminal->engine, "\033[%.1s%.0d;%.0d%c", &csi->leader, csi->parameters[0],
                  csi->parameters[1], csi->final);
}

/* ---- Text ----------------------------------------------------------------------------------- */

/* As wcwidth has it, since that is what the program lays its screen out by. */
static int span_of(uint32_t character)
{
    const utf8proc_property_t *property = utf8proc_get_property((int32_t)character);
    if (property->boundclass == UTF8PROC_BOUNDCLASS_V ||
        property->boundclass == UTF8PROC_BOUNDCLASS_T)
        return 0;
    return MAX(property->charwidth, property->category == UTF8PROC_CATEGORY_MC);
}

static void print(vfd_terminal *terminal, uint32_t character)
{
    int span = span_of(character);
    if (has_side_margins(&terminal->engine))
        margins_print(terminal, character, span);
    else
        engine_print(&terminal->engine, character, span);
    terminal->last_character = character;
}

static void print_ascii(vfd_terminal *terminal, const char *text, size_t length)
{
    if (has_side_margins(&terminal->engine)) {
        for (size_t i = 0; i < length; i++)
            margins_print(terminal, (uint8_t)text[i], 1);
    } else {
        engine_write(&terminal->engine, text, length);
    }
    terminal->last_character = (uint8_t)text[length - 1];
}

static void repeat(vfd_terminal *terminal, uint32_t character, int count)
{
    for (int i = CLAMP(count, 1, terminal->engine.matrix.columns); character && i > 0; i--)
        print(terminal, character);
}

/* ---- Controls ------------------------------------------------------------------------------- */

static void pass_newline(vfd_terminal *terminal)
{
    bool returns = (terminal->flags & VFD_TERMINAL_PIPE) || terminal->modes.returns_at_newline;
    margins_move(terminal, returns ? MOVE_NEXT_LINE : MOVE_INDEX);
}

/* Comes before anything that prints or depends on the cursor's row. */
static void begin_action(vfd_terminal *terminal)
{
    if (terminal->holds_newline)
        pass_newline(terminal);
    terminal->holds_newline = false;
    terminal->follows_text = terminal->last_character != 0;
    terminal->last_character = 0;
}

static void take_control(vfd_terminal *terminal, char control)
{
    if (is_among(control, "\n\v\f")) {
        begin_action(terminal);
        if (terminal->flags & VFD_TERMINAL_LOG)
            terminal->holds_newline = true;
        else
            pass_newline(terminal);
    } else if (is_among(control, "\b\t")) {
        begin_action(terminal);
        margins_move(terminal, control == '\b' ? MOVE_BACK : MOVE_TAB);
    } else if (control == '\r') {
        terminal->last_character = 0;
        margins_move(terminal, MOVE_RETURN);
    } else if (is_among(control, SO SI)) {
        terminal->last_character = 0;
        terminal->modes.cursor.is_shifted_out = control == *SO;
        engine_write(&terminal->engine, &control, 1);
    }
}

/* ---- Sequences ------------------------------------------------------------------------------ */

static void take_escape(vfd_terminal *terminal, const struct sequence *escape)
{
    if (is_among(escape->intermediate, "()")) {
        modes_designate(terminal, escape->intermediate == ')', escape->final);
        return;
    }
    if (escape->final == '\\') /* ST, after a string that was dropped */
        return;

    begin_action(terminal);
    switch (FORM(0, escape->intermediate, escape->final)) {
    case 'D': /* IND */
        margins_move(terminal, MOVE_INDEX);
        break;
    case 'E': /* NEL */
        margins_move(terminal, MOVE_NEXT_LINE);
        break;
    case 'M': /* RI */
        margins_move(terminal, MOVE_REVERSE_INDEX);
        break;
    case 'H': /* HTS */
        engine_format(&terminal->engine, "\033H");
        break;
    case FORM(0, '#', '8'): /* DECALN */
        margins_clear(terminal);
        engine_format(&terminal->engine, "\033#8");
        break;
    case 'Z': /* DECID */
        engine_format(&terminal->engine, "\033[c");
        break;
    case '7': /* DECSC */
        modes_save_cursor(terminal);
        break;
    case '8': /* DECRC */
        modes_restore_cursor(terminal);
        break;
    case 'c': /* RIS */
        modes_reset(terminal, true);
        break;
    }
}

static bool is_safe(const struct sequence *csi)
{
    static const char moves[] = "Zadejk";
    static const char edits[] = "JKST";
    static const char settings[] = "g";
    static const char queries[] = "cn";
    if (csi->intermediate)
        return false;
    if (csi->leader)
        return csi->leader == '?' ? is_among(csi->final, "JKn")
                                  : csi->leader == '>' && csi->final == 'c';
    return is_among(csi->final, moves) || is_among(csi->final, edits) ||
           is_among(csi->final, settings) || is_among(csi->final, queries);
}

/* ED. Erasing the saved lines spares those that are being read, or that pacing has yet to show. */
static void erase_display(vfd_terminal *terminal, const struct sequence *csi)
{
    enum {
        WHOLE_SCREEN = 2,
        SAVED_LINES = 3
    };
    if (csi->parameters[0] == WHOLE_SCREEN)
        engine_save_screen(&terminal->engine);
    if (csi->parameters[0] == SAVED_LINES)
        history_forget(&terminal->engine.history,
                       terminal->past.pace || terminal->past.is_scrolled_back ? terminal->past.top
                                                                              : INT64_MAX);
    else
        pass_csi(terminal, csi);
}

static void take_csi(vfd_terminal *terminal, const struct sequence *csi)
{
    int form = FORM(csi->leader, csi->intermediate, csi->final);
    if (form == 'm') { /* SGR */
        struct rendition *rendition = &terminal->engine.matrix.rendition;
        rendition_apply(rendition, csi);
        terminal->has_had_colour |=
            rendition->foreground || rendition->background || (rendition->looks & VFD_TEXT_REVERSE);
        return;
    }

    uint32_t last_character = terminal->last_character;
    begin_action(terminal);
    switch (form) {
    case 'b': /* REP */
        repeat(terminal, last_character, csi->parameters[0]);
        break;
    case 'J':
        erase_display(terminal, csi);
        break;
    case 'h': /* SM */
    case 'l': /* RM */
    case FORM('?', 0, 'h'):
    case FORM('?', 0, 'l'):
        modes_set(terminal, csi);
        break;
    case FORM('?', 0, 's'): /* XTSAVE */
    case FORM('?', 0, 'r'): /* XTRESTORE */
        modes_save_or_restore(terminal, csi);
        break;
    case 's': /* DECSLRM, or else SCOSC */
        if (terminal->modes.allows_side_margins)
            margins_take_csi(terminal, csi);
        else
            modes_save_cursor(terminal);
        break;
    case 'u': /* SCORC */
        modes_restore_cursor(terminal);
        break;
    case FORM(0, ' ', 'q'): /* DECSCUSR */
        terminal->modes.blinks_cursor = csi->parameters[0] % 2 == 1;
        break;
    case FORM(0, '!', 'p'): /* DECSTR */
        modes_reset(terminal, false);
        break;
    default:
        if (!(form == csi->final && margins_take_csi(terminal, csi)) && is_safe(csi))
            pass_csi(terminal, csi);
    }
}

void guard_take(vfd_terminal *terminal, const struct token *token)
{
    switch (token->kind) {
    case TOKEN_NONE:
        break;
    case TOKEN_ASCII:
        begin_action(terminal);
        print_ascii(terminal, token->text, token->length);
        break;
    case TOKEN_CHARACTER:
        if (span_of(token->code) > 0) {
            begin_action(terminal);
            print(terminal, token->code);
        } else if (terminal->last_character) {
            matrix_add_mark(&terminal->engine.matrix, token->code);
        }
        break;
    case TOKEN_CONTROL:
        take_control(terminal, (char)token->code);
        break;
    case TOKEN_ESCAPE:
        take_escape(terminal, &terminal->parser.sequence);
        break;
    case TOKEN_CSI:
        take_csi(terminal, &terminal->parser.sequence);
        break;
    }
}
