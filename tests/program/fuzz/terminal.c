/*
 * Random bytes almost never make a sequence that matters, so the fuzzer's bytes are read as choices
 * among pieces of terminal output. One terminal gets each piece whole and another gets it split.
 */
#include "tests/program/fuzz/target.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "core/canvas.h"
#include "render/terminal/terminal.h"

#define PICK(choices, list) ((list)[choose(choices, COUNT_OF(list))])

struct choices {
    const uint8_t *next;
    size_t left;
};

struct piece {
    char bytes[512];
    size_t length;
};

struct subject {
    vfd_terminal *terminal;
    vfd_canvas *canvas;
};

static size_t choose(struct choices *choices, size_t limit)
{
    if (choices->left == 0)
        return 0;
    choices->left--;
    return *choices->next++ % limit;
}

static void add_byte(struct piece *piece, size_t byte)
{
    if (piece->length < sizeof piece->bytes)
        piece->bytes[piece->length++] = (char)byte;
}

static void add(struct piece *piece, const char *text)
{
    while (*text)
        add_byte(piece, (uint8_t)*text++);
}

static void add_text(struct piece *piece, struct choices *choices)
{
    for (size_t count = 1 + choose(choices, 100), first = choose(choices, 95); count > 0; count--)
        add_byte(piece, ' ' + (first + count) % 95);
}

static void add_character(struct piece *piece, struct choices *choices)
{
    /* C1, Latin, marks, jamo, joiners, boxes, wide marks, kana, surrogates, emoji, the end. */
    static const int32_t blocks[] = {0x80,   0xe0,   0x300,  0x1100, 0x1160,  0x2000,  0x2500,
                                     0x3020, 0x3080, 0xd7f0, 0xffd0, 0x1f600, 0x10ffc0};
    int32_t code = PICK(choices, blocks);
    code += (int32_t)choose(choices, 64);
    uint8_t utf8[5] = {0};
    utf8proc_encode_char(code, utf8);
    for (size_t count = choose(choices, 4) ? 1 : 20; count > 0; count--)
        add(piece, (const char *)utf8);
}

static void add_number(struct piece *piece, struct choices *choices)
{
    static const char *const edges[] = {
        "",   "0",  "1",  "2",    "3",     "4",          "5",          "6",
        "15", "16", "17", "24",   "25",    "38",         "39",         "40",
        "41", "80", "81", "9999", "65536", "2147483646", "2147483648", "99999999999999999999",
    };
    char number[4];
    snprintf(number, sizeof number, "%d", (int)choose(choices, 110));
    add(piece, choose(choices, 4) ? PICK(choices, edges) : number);
}

static void add_csi(struct piece *piece, struct choices *choices)
{
    static const char *const leaders[] = {"?", ">", "=", "??"};
    static const char *const intermediates[] = {" ", "!", "$", "\"", "'", "$$"};
    static const size_t counts[] = {0, 1, 1, 1, 2, 2, 2, 3, 5, 16, 17, 40};
    add(piece, "\033[");
    if (choose(choices, 6) == 1)
        add(piece, PICK(choices, leaders));
    for (size_t count = PICK(choices, counts); count > 0; count--) {
        add_number(piece, choices);
        if (count > 1)
            add(piece, choose(choices, 8) == 1 ? ":" : ";");
    }
    if (choose(choices, 8) == 1)
        add(piece, PICK(choices, intermediates));
    add_byte(piece, '@' + choose(choices, 63));
}

static void add_mode(struct piece *piece, struct choices *choices)
{
    static const char *const modes[] = {"4",   "20",  "?1",  "?3",    "?5",    "?6",    "?7",
                                        "?25", "?47", "?69", "?1047", "?1048", "?1049", "?6;69"};
    add(piece, "\033[");
    add(piece, PICK(choices, modes));
    add(piece, choose(choices, 2) ? "h" : "l");
}

static void add_margins(struct piece *piece, struct choices *choices)
{
    add(piece, "\033[");
    add_number(piece, choices);
    add(piece, ";");
    add_number(piece, choices);
    add(piece, choose(choices, 2) ? "r" : "s");
}

static void add_escape(struct piece *piece, struct choices *choices)
{
    static const char *const intermediates[] = {"", "", "", "", "#", "(", ")", "*", " ", "%"};
    add(piece, "\033");
    add(piece, PICK(choices, intermediates));
    add_byte(piece, '0' + choose(choices, 79));
}

static void add_string(struct piece *piece, struct choices *choices)
{
    static const char *const starts[] = {"\033]0;", "\033]52;c;", "\033P$q", "\033P+q", "\033_"};
    static const char *const ends[] = {"\a", "\033\\", "\030", "\302\234", ""};
    add(piece, PICK(choices, starts));
    add_text(piece, choices);
    add(piece, PICK(choices, ends));
}

static void add_control(struct piece *piece, struct choices *choices)
{
    add_byte(piece, choose(choices, 2) ? '\b' + choose(choices, 8) : choose(choices, 32));
}

static void add_noise(struct piece *piece, struct choices *choices)
{
    for (size_t count = 1 + choose(choices, 6); count > 0; count--)
        add_byte(piece, choose(choices, 256));
}

static struct piece choose_piece(struct choices *choices)
{
    static void (*const makers[])(struct piece *, struct choices *) = {
        add_text, add_character, add_character, add_csi,    add_csi,     add_csi,   add_csi,
        add_mode, add_margins,   add_escape,    add_string, add_control, add_noise,
    };
    struct piece piece = {.length = 0};
    PICK(choices, makers)(&piece, choices);
    return piece;
}

static struct subject new_subject(size_t size, size_t kind, unsigned flags)
{
    static const int sizes[][2] = {{40, 2}, {16, 2}, {80, 24}, {1, 1}};
    static const vfd_canvas_info kinds[] = {
        {200, 14, 40, 2, 5, 7, 2, 8, true},
        {127, 64, 21, 8, 6, 8, 4, 0, false},
    };
    struct subject subject = {vfd_terminal_new(sizes[size][0], sizes[size][1], flags, NULL),
                              canvas_new(&kinds[kind], NULL)};
    require(subject.terminal && subject.canvas);
    return subject;
}

static void write_split(vfd_terminal *terminal, const struct piece *piece, size_t step)
{
    for (size_t done = 0; done < piece->length; done += step)
        vfd_terminal_write(terminal, piece->bytes + done, MIN(step, piece->length - done));
}

/* What the user or the program around the terminal does between two writes. */
static void act(const struct subject pair[2], struct choices *choices)
{
    static const int distances[] = {-1, 1, -2, 2, -30, 30, INT32_MIN, INT32_MAX};
    static const vfd_time paces[] = {0, 1, VFD_SECOND, VFD_PACE_KEY};
    size_t action = choose(choices, 8);
    int distance = PICK(choices, distances);
    size_t amount = choose(choices, 8);
    for (int i = 0; i < 2; i++) {
        vfd_terminal *terminal = pair[i].terminal;
        if (action < 3)
            vfd_terminal_scroll(terminal, distance);
        else if (action < 5)
            vfd_terminal_note_key(terminal);
        else if (action == 5)
            vfd_terminal_pan(terminal, distance, 0);
        else if (action == 6)
            vfd_terminal_set_pace(terminal, paces[amount % COUNT_OF(paces)]);
        else
            require(vfd_terminal_set_scrollback(terminal, (int)amount, NULL));
    }
}

static void compare(const struct subject pair[2], vfd_time now)
{
    char replies[2][MAX_REPLY_BYTES + 1] = {""};
    for (int i = 0; i < 2; i++) {
        vfd_canvas *canvas = pair[i].canvas;
        require(vfd_canvas_draw_terminal_at(canvas, vfd_canvas_get_bounds(canvas), pair[i].terminal,
                                            NULL, now) > now);
        size_t length = vfd_terminal_take_reply(pair[i].terminal, replies[i], MAX_REPLY_BYTES);
        require(strspn(replies[i], "\033[?>0123456789;cnR") == length);
    }
    require(strcmp(replies[0], replies[1]) == 0);
    require(canvas_equals(pair[0].canvas, pair[1].canvas));

    const vfd_terminal *terminal = pair[0].terminal;
    require(!has_visible_cursor(terminal) || terminal->view.rule != VFD_VIEW_CURSOR ||
            terminal->view.is_panned || past_shows(terminal) ||
            pair[0].canvas->cursor.style != VFD_CURSOR_NONE);
    require(!past_shows(terminal) || (past_lines_below(terminal) >= 0 &&
                                      history_has(&terminal->engine.history, terminal->past.top,
                                                  terminal->view.area.height)));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct choices choices = {data, size};
    size_t setup = choose(&choices, 256);
    struct subject pair[2];
    for (int i = 0; i < 2; i++) {
        pair[i] = new_subject(setup % 4, setup / 4 % 2, (unsigned)setup / 8 % 12);
        vfd_terminal_set_view(pair[i].terminal, setup < 96 ? VFD_VIEW_CURSOR : VFD_VIEW_AUTO);
    }

    vfd_time now = 0;
    while (choices.left > 0) {
        struct piece piece = choose_piece(&choices);
        vfd_terminal_write(pair[0].terminal, piece.bytes, piece.length);
        write_split(pair[1].terminal, &piece, 1 + choose(&choices, 7));

        const struct engine *engine = &pair[0].terminal->engine;
        VTermPos cursor = engine_cursor(engine);
        require(cursor.col >= 0 && cursor.col < engine->matrix.columns && cursor.row >= 0 &&
                cursor.row < engine->matrix.rows);
        size_t next = choose(&choices, 32);
        if (next == 1)
            compare(pair, now += VFD_SECOND / 2);
        else if (next == 2 || next == 3)
            act(pair, &choices);
    }
    compare(pair, now);

    for (int i = 0; i < 2; i++) {
        vfd_terminal_free(pair[i].terminal);
        canvas_free(pair[i].canvas);
    }
    return 0;
}
