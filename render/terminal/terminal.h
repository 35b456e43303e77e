/* A terminal from inside: the guard in front of libvterm, the cells, and the part in view. */
#pragma once

#include <vterm.h>

#include "util/base.h"

/* ---- parser.c ---- */

enum {
    MAX_PARAMETERS = 32,  /* those past it fall away */
    MAX_PARAMETER = 9999, /* larger values become this */
};

/* ESC intermediate final, or CSI leader parameters intermediate final. What is left out is 0. */
struct sequence {
    char leader, intermediate, final;
    int count; /* at least 1 */
    int parameters[MAX_PARAMETERS];
    bool follows_colon[MAX_PARAMETERS];
};

enum token_kind {
    TOKEN_NONE,      /* the bytes have run out */
    TOKEN_ASCII,     /* a run of printable ASCII, in `text` */
    TOKEN_CHARACTER, /* a code point from U+00A0 up, in `code`; broken UTF-8 is U+FFFD */
    TOKEN_CONTROL,   /* a C0 control, in `code` */
    TOKEN_ESCAPE,    /* in the parser's `sequence` */
    TOKEN_CSI,       /* likewise */
};

struct token {
    enum token_kind kind;
    uint32_t code;
    const char *text;
    size_t length;
};

enum parser_state {
    IN_TEXT,
    IN_CHARACTER,
    IN_ESCAPE,
    IN_CSI_START,
    IN_CSI,
    IN_STRING,
};

/* All zero at the start. */
struct parser {
    enum parser_state state;
    struct sequence sequence;
    bool is_malformed; /* the sequence is read to its end, then dropped */
    bool is_overlong;
    uint8_t utf8[4];
    int utf8_length;
};

/*
 * Returns the next token and moves *bytes past it. One that `end` cuts off is finished by a later
 * call. Strings (OSC, DCS, APC, PM, SOS), C1 controls and malformed sequences yield nothing.
 */
struct token parser_next(struct parser *parser, const char **bytes, const char *end);

/* ---- rendition.c ---- */

enum {
    LOOK_CONCEALED = 1 << 7 /* beside TEXT_LOOKS */
};

/* A colour is one more than its number among xterm's 256, or 0 for the default. */
struct rendition {
    uint8_t looks;
    uint8_t foreground, background;
};

void rendition_apply(struct rendition *rendition, const struct sequence *sgr);

/* ---- matrix.c ---- */

struct matrix_cell {
    uint32_t character; /* 0 if erased, and in the right half of a wide character */
    struct rendition rendition;
    bool is_left_half : 1, is_right_half : 1;
};

struct matrix {
    int columns, rows;
    struct matrix_cell **lines; /* the page that shows */
    struct matrix_cell **pages; /* the lines of the main page, then of the alternate one */
    struct matrix_cell *cells;
    struct matrix_cell *last_put; /* NULL at first */
    struct rendition rendition;   /* of the characters to come. Erasing leaves its background. */
};

/* Positions and areas are in cells. Whatever lies off the screen is left out. */

bool matrix_init(struct matrix *matrix, int columns, int rows, vfd_error *error);

void matrix_release(struct matrix *matrix);

void matrix_show_page(struct matrix *matrix, bool is_alternate);

bool matrix_is_alternate(const struct matrix *matrix);

/* `span` is 1 or 2. */
void matrix_put(struct matrix *matrix, int column, int row, int span, uint32_t character);

/* Composes a mark with the character that was put last. */
void matrix_add_mark(struct matrix *matrix, uint32_t mark);

void matrix_erase(struct matrix *matrix, vfd_rect area);

/* Moves what is in `area` up and to the left, or back if negative, and erases behind it. */
void matrix_scroll(struct matrix *matrix, vfd_rect area, int up, int left);

/* How many cells the character in a cell takes: 0 for what is left of a broken wide one. */
int matrix_span(const struct matrix *matrix, int column, int row);

/* ---- engine.c ---- */

enum {
    MAX_REPLY_BYTES = 1024 /* an answer that does not fit is dropped whole */
};

struct engine {
    struct matrix matrix;
    bool is_muted;          /* characters only move the cursor */
    bool is_inserting;      /* mirrors IRM, for which libvterm takes every character as narrow */
    bool has_met_left_edge; /* the cursor has been in the first column since this was cleared */

    VTerm *vterm;
    VTermState *state;
    VTermAllocatorFunctions allocator;
    struct reserve *reserve; /* only while libvterm is being set up */
    uint32_t stood_in_for;   /* only while a stand-in is being written */
    char replies[MAX_REPLY_BYTES];
    size_t reply_length;
};

/* The engine must not move afterwards. */
bool engine_init(struct engine *engine, int columns, int rows, vfd_error *error);

void engine_release(struct engine *engine);

/* Takes ASCII only, in whole sequences that libvterm is known to survive. */
void engine_write(struct engine *engine, const char *ascii, size_t length);

/* The same for one short sequence. */
PRINTF_LIKE(2) void engine_format(struct engine *engine, const char *format, ...);

/* Prints any other character, in 1 or 2 cells. */
void engine_print(struct engine *engine, uint32_t character, int span);

/* A hard reset also homes the cursor and erases the page that shows. */
void engine_reset(struct engine *engine, bool is_hard);

VTermPos engine_cursor(const struct engine *engine);

size_t engine_take_reply(struct engine *engine, void *buffer, size_t size);

/* ---- highlights.c ---- */

enum {
    MAX_HIGHLIGHTS = 32
};

/* Cells of one row that have text, and a ground other than the usual one. */
struct highlight {
    int row, start, end;
    int text_start, text_end;
    uint8_t ground;
};

struct highlights {
    uint8_t usual_ground, usual_ink;
    uint8_t desktop; /* around a window, or else the usual ground */
    int count;
    struct highlight list[MAX_HIGHLIGHTS];
    bool has_selection;
    struct highlight selection;
    bool is_heading; /* the selection spans its row, and has not been seen to move */
};

/* The colours as they are seen, after any reverse. Defaults count as black and light gray. */
uint8_t ground_of(const struct matrix_cell *cell);
uint8_t ink_of(const struct matrix_cell *cell);

static inline bool has_text(const struct matrix_cell *cell)
{
    return cell->is_right_half ||
           (cell->character > ' ' && !(cell->rendition.looks & LOOK_CONCEALED));
}

/* Text other than a frame. */
bool has_letter(const struct matrix_cell *cell);

static inline bool highlight_covers(const struct highlight *highlight, int column, int row)
{
    return highlight->row == row && column >= highlight->start && column < highlight->end;
}

static inline bool is_button(const struct matrix *matrix, const struct highlight *highlight)
{
    return matrix->lines[highlight->row][highlight->text_start].character == '<';
}

/* Cells of a row that have one ground. */
struct ground_run {
    int end;
    bool has_words; /* and not only blanks and frames */
    bool is_desktop;
};

struct ground_run ground_run_at(const struct highlights *highlights, const struct matrix *matrix,
                                int row, int start);

/* The selection is the highlight that has appeared last. */
void highlights_update(struct highlights *highlights, const struct matrix *matrix,
                       int cursor_column, int cursor_row);

bool highlights_cover(const struct highlights *highlights, int column, int row);

/* ---- view.c: The part of a terminal's screen that is on the glass ---- */

struct view {
    vfd_view rule;
    bool is_panned; /* by the user, so that it stays */
    vfd_rect area;  /* in cells */

    /* What shows in place of the top row, where that would be blank above a button. */
    bool has_question;
    vfd_rect question;

    /* Long lines start to scroll afresh after each write. */
    uint64_t scrolling_write;
    vfd_time scrolling_since;
};

/* For a glass of this many cells. */
void view_move(vfd_terminal *terminal, int columns, int rows);

/* How far a row's text goes past the view. */
int view_overflow(const vfd_terminal *terminal, int row);

/* By how many cells long lines have scrolled. *next is when that changes. */
int view_scroll(vfd_terminal *terminal, vfd_time now, vfd_time *next);

/* A terminal from inside. Bytes go through these layers, of which none does I/O:  parser -> guard
 * -> engine (libvterm) -> matrix -> highlights -> view -> draw */

enum {
    MAX_TERMINAL_SIDE = 1000,
    LONG_LINES = VFD_TERMINAL_CUT | VFD_TERMINAL_SCROLL,
    LONG_LINE_COLUMNS = 500,
};

/* What DECSC saves beside the cursor's place and its rendition. All zero at reset. */
struct cursor_modes {
    char sets[2]; /* G0 and G1: '0', 'A', or else ASCII */
    bool is_shifted_out;
    bool is_in_origin_mode;
};

/* What libvterm lacks, does not tell, or wrongly restores with the cursor. All off at reset. */
struct terminal_modes {
    bool wants_application_keys;
    bool is_reversed;
    bool has_side_margins;
    bool hides_cursor;
    bool blinks_cursor;
    bool never_wraps;
    struct cursor_modes cursor;
};

struct saved_cursor {
    VTermPos position;
    bool is_about_to_wrap;
    struct rendition rendition;
    struct cursor_modes modes;
};

struct vfd_terminal {
    unsigned flags;
    struct parser parser;
    struct engine engine;
    struct terminal_modes modes;
    struct saved_cursor saved[2];   /* for each page, where libvterm has one for both */
    unsigned saved_modes, saved_on; /* by XTSAVE, a bit for each that can be */
    uint32_t last_character;        /* for REP and for marks; 0 once anything else has been done */
    bool follows_text;              /* the action in hand */
    bool holds_newline;
    bool has_had_colour; /* or reverse; until then there is no selection to look for */
    uint64_t write_count;

    struct highlights highlights;
    struct view view;
};

/* ---- modes.c: The guard's handling of modes, pages and the saved cursor ---- */

/* SM, RM, DECSET and DECRST. */
void modes_set(vfd_terminal *terminal, const struct sequence *csi);

void modes_save_cursor(vfd_terminal *terminal);

void modes_restore_cursor(vfd_terminal *terminal);

/* RIS if hard, and otherwise DECSTR. */
void modes_reset(vfd_terminal *terminal, bool is_hard);

/* XTSAVE or XTRESTORE. */
void modes_save_or_restore(vfd_terminal *terminal, const struct sequence *csi);

/* Puts a character set into G0 or G1. */
void modes_designate(vfd_terminal *terminal, int slot, char set);

/* ---- guard.c ---- */

void guard_take(vfd_terminal *terminal, const struct token *token);
