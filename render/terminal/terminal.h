/* A terminal from inside: the guard in front of libvterm, the cells, and the part in view. */
#pragma once

#include <vterm.h>

#include "core/canvas.h"
#include "render/terminal/activity.h"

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
int span_at(const struct matrix_cell *cells, int columns, int column);

/* Just past the last cell of a line that has text. */
int text_end_of(const struct matrix_cell *cells, int columns);

/* Just past the last row that has text. */
int text_bottom_of(const struct matrix *matrix);

/* ---- history.c ---- */

enum {
    MAX_SCROLLBACK_CELLS = 10000000
};

/* Lines are numbered from the first that the terminal ever had. All zero at the start. */
struct history_ring {
    struct matrix_cell *cells; /* the ring, and then a screenful for the lines that are spared */
    int capacity;
    int64_t oldest, end; /* `end` is the number of the screen's top row */

    /* The screenful from `in_view` on outlives the ring, so that it stays on the glass. */
    int64_t in_view;
    int64_t spared_start, spared_end;
};

/* Keeps as many of the newest lines as fit. */
bool history_resize(struct history_ring *history, const struct matrix *matrix, int capacity,
                    vfd_error *error);

/* Takes the top rows of the screen, before they go. */
void history_add(struct history_ring *history, const struct matrix *matrix, int count);

/* Drops the lines before `end`. */
void history_forget(struct history_ring *history, int64_t end);

bool history_has(const struct history_ring *history, int64_t first, int count);

/* One that it has, or a row of the screen. */
const struct matrix_cell *history_line(const struct history_ring *history,
                                       const struct matrix *matrix, int64_t line);

/* ---- engine.c ---- */

enum {
    MAX_REPLY_BYTES = 1024 /* an answer that does not fit is dropped whole */
};

struct engine {
    struct matrix matrix;
    struct history_ring history;
    vfd_rect margins;
    bool is_muted;     /* characters only move the cursor */
    bool is_inserting; /* mirrors IRM, for which libvterm takes every character as narrow */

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

/* Prints any one character, in 1 or 2 cells. */
void engine_print(struct engine *engine, uint32_t character, int span);

/* A hard reset also homes the cursor and erases the page that shows. */
void engine_reset(struct engine *engine, bool is_hard);

VTermPos engine_cursor(const struct engine *engine);

static inline bool has_side_margins(const struct engine *engine)
{
    return engine->margins.width < engine->matrix.columns;
}

/* Moves the text of the main page into the history, if that page shows and is to be erased. */
void engine_save_screen(struct engine *engine);

void engine_reply(struct engine *engine, const char *reply, size_t length);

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
    bool is_bar;   /* it is in a heading, a status line or a row of a table */
    bool ends_bar; /* and reaches the right edge, so its ground is the bar's own */
};

struct highlights {
    uint8_t usual_ground, usual_ink;
    uint8_t desktop; /* around a window, or else the usual ground */
    int count;
    struct highlight list[MAX_HIGHLIGHTS];
    VTermPos cursor; /* where it was when they were found */
    bool has_selection;
    struct highlight selection;
    bool is_heading;         /* the selection spans its row, and has not been seen to move */
    bool has_lost_selection; /* the last one has gone out, and this one is a guess */
};

/* Whether there is a selection that is more than a heading. */
static inline bool has_choice(const struct highlights *highlights)
{
    return highlights->has_selection && !highlights->is_heading;
}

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

struct ground_run ground_run_at(const struct highlights *highlights,
                                const struct matrix_cell *cells, int columns, int start);

/* It leaves them without a selection. */
void highlights_find(struct highlights *highlights, const struct matrix *matrix, VTermPos cursor);

bool highlights_cover(const struct highlights *highlights, int column, int row);

/* ---- selection.c ---- */

/* Finds the highlights, and the selection among them. */
void selection_update(vfd_terminal *terminal);

/* ---- changes.c ---- */

struct changes {
    struct matrix_cell *before;   /* the screen as it was at the last key */
    struct highlights highlights; /* from that key, or from the last selection since its answer */
    bool is_awaited;              /* what changes now is the answer to that key */
    vfd_time until;
    bool is_new_screen; /* so much has changed that no part of it stands out */

    /* A row that the key has filled with new words, while it left the cursor's row alone. */
    bool has_message;
    int message_row;
};

/* At a key. */
void changes_begin(struct changes *changes, const struct matrix *matrix,
                   const struct highlights *highlights);

/* Before each drawing. */
void changes_update(struct changes *changes, const struct matrix *matrix, int cursor_row,
                    vfd_time now);

/* Whether the key has put new words into a row, and not just a count or a position. */
bool changes_rewrote(const struct changes *changes, const struct matrix *matrix, int row);

/* ---- view.c: The part of a terminal's screen that is on the glass ---- */

struct view {
    vfd_view rule;
    bool is_panned; /* by the user, so that it stays */
    vfd_rect area;  /* in cells */

    /* A question or a message from elsewhere on the screen, in place of one row of the area. */
    bool has_aside;
    int aside_place;
    vfd_rect aside;

    /* Long lines start to scroll afresh when the glass gets other text. */
    uint64_t scrolling_write;
    int64_t scrolling_top;
    vfd_time scrolling_since;
};

/* What one row of the glass shows. */
struct shown_row {
    const struct matrix_cell *cells; /* NULL for the notice of skipped lines */
    int row;                         /* of the screen, or -1 for a line of the history */
    int left;
    bool may_scroll;
};

/* Whether a program such as watch has left the cursor in the last cell, out of the way. */
bool is_cursor_in_corner(const vfd_terminal *terminal);

/* For a glass of this many cells. */
void view_move(vfd_terminal *terminal, int columns, int rows);

struct shown_row view_row(const vfd_terminal *terminal, int place);

/* How far a long line's text goes past the glass. */
int view_overflow(const vfd_terminal *terminal, const struct shown_row *shown);

/* By how many cells long lines have scrolled. *next is when that changes. */
int view_scroll(vfd_terminal *terminal, vfd_time now, vfd_time *next);

/* How long a line takes to scroll to its end and rest there, or 0 if it does not scroll. */
vfd_time view_time_to_scroll(const vfd_terminal *terminal, const struct matrix_cell *cells);

/* ---- past.c ---- */

struct past {
    int64_t top;     /* the first line on the glass */
    int64_t skipped; /* if any, a notice of them stands above that line */
    bool is_scrolled_back;

    vfd_time pace;
    int64_t paced_top; /* where pacing goes on, while the user has scrolled back */
    int64_t free_top;  /* VFD_PACE_KEY scrolls this far without a key */
    int64_t read_end;  /* the lines before it have been on the glass complete */
    vfd_time due;      /* the earliest time of the next step */
    bool has_stepped, is_being_read;
};

/* Whether the glass shows the lines from `top` on, in place of the view. */
bool past_shows(const vfd_terminal *terminal);

/* Just past the last line on the glass. */
int64_t past_end(const vfd_terminal *terminal);

int64_t past_lines_below(const vfd_terminal *terminal);

/* After view_move. Returns the time of the next step of pacing. */
vfd_time past_move(vfd_terminal *terminal, vfd_time now);

void past_scroll(vfd_terminal *terminal, int lines);

/* Goes to the present, past any backlog. */
void past_leave(vfd_terminal *terminal);

/* The same, unless the glass waits for a key. Then it goes on by one view, and returns true. */
bool past_take_key(vfd_terminal *terminal);

/*
 * ---- terminal.c: Bytes go through these layers, of which none does I/O ----
 *
 * parser -> guard -> engine (libvterm) -> matrix, history -> highlights -> view, past -> draw
 */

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
    bool allows_side_margins;
    bool returns_at_newline;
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
    bool has_met_margin;            /* the last character did, between side margins */
    bool holds_newline;
    bool has_had_colour; /* or reverse; until then there is no selection to look for */
    uint64_t write_count;

    struct highlights highlights;
    struct changes changes;
    struct view view;
    struct past past;
};

/* Behind a newline that is held back, the cursor belongs on a row that is not there yet. */
static inline bool has_visible_cursor(const vfd_terminal *terminal)
{
    return !terminal->modes.hides_cursor && !terminal->holds_newline;
}

/* ---- margins.c ---- */

enum movement {
    MOVE_BACK,
    MOVE_TAB,
    MOVE_RETURN,
    MOVE_NEXT_LINE,
    MOVE_INDEX,
    MOVE_REVERSE_INDEX,
};

void margins_move(vfd_terminal *terminal, enum movement movement);

/* In origin mode, it counts from the left margin. */
void margins_go_to_column(vfd_terminal *terminal, int column);

/* Prints a character between side margins. */
void margins_print(vfd_terminal *terminal, uint32_t character, int span);

/* Also homes the cursor. */
void margins_clear(vfd_terminal *terminal);

/* For a sequence without a leader or an intermediate. False if the margins do not affect it. */
bool margins_take_csi(vfd_terminal *terminal, const struct sequence *csi);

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
