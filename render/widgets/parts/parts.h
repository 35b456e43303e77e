/* The drawing that widgets share. */
#pragma once

#include <locale.h>

#include "render/widgets/widget.h"

/* ---- bar.c: A level as a bar or a dial, at the finest resolution that the canvas has ---- */

/* Shares of the range, from 0 to 1. NaN is not drawn. */
struct level {
    double value, peak;
    int excess;    /* 1 or -1 marks a value that is past the end, or before the start */
    double origin; /* that the bar grows from */
};

/* A bar grows rightward or upward. `has_track` shows its empty part, where there are dots. */
void bar_draw(vfd_canvas *canvas, vfd_rect box, enum axis axis, struct level level, bool has_track,
              unsigned looks);

/* How many a bar is sure to need on a character module. */
int bar_user_glyphs(const vfd_canvas *canvas);

/*
 * Leaves room under the hub for text, whose first line is this wide, clear of the arc and the
 * needle. Returns the top of that text.
 */
int dial_draw(vfd_canvas *canvas, vfd_rect box, struct level level, int text_width,
              int text_height);

/* ---- peak.c: The highest share that a level has had of late ---- */

struct peak {
    double share;
    double highest; /* of the levels that have come and gone since it last followed, or NaN */
    vfd_time until;
};

void peak_forget(struct peak *peak);

/* Call it for each draw. Returns when the peak falls. */
vfd_time peak_follow(struct peak *peak, double share, vfd_time hold, vfd_time now);

/* ---- figures.c ---- */

enum {
    SMALLEST_FIGURE_HEIGHT = 13, /* on dots */
    SLIM_FIGURE_SHAPES = 5,
};

/* In dots. */
struct figure_style {
    int width, height, stroke;
    bool is_in_cells; /* three by two, in four user glyphs */
    bool is_slim;     /* on cells: each digit has its gap within its own three columns */
};

struct figure_style figure_style_for_dots(int height);

struct figure_style figure_style_for_cells(const vfd_canvas_info *info);

/* Whether an ASCII character has a large form. */
bool is_figure(uint32_t character);

int figures_width(const struct figure_style *style, const char *figures);

/* How far a comma's tail hangs below the digits, or 0. */
int figures_descent(const struct figure_style *style, const char *figures);

void figures_draw(vfd_canvas *canvas, const struct figure_style *style, const struct pen *pen,
                  int x, int y, const char *figures);

/* A currency sign of the built-in font, in proportion and as heavy as the digits. Only on dots. */
int figures_sign_width(const struct figure_style *style);
void figures_draw_sign(vfd_canvas *canvas, const struct figure_style *style, uint8_t ink, int x,
                       int y, uint32_t sign);

/* A character of the built-in font, with each dot a square of `scale`. */
void draw_enlarged(vfd_canvas *canvas, int x, int y, uint32_t character, int scale, uint8_t ink);

/* ---- big_text.c: Which parts of a text are large ---- */

enum {
    MAX_BIG_TEXT = 64,
    MAX_BIG_PARTS = 13,
};

struct big_part {
    char text[MAX_BIG_TEXT];
    uint32_t sign; /* of a currency, taken from the end of a plain part that meets the figures */
    bool is_apart; /* a space stood between the sign and the figures */
    int width;     /* with the sign; whoever draws it fills this in */
};

struct big_text {
    /* Plain and large in turn, from a plain one to a plain one: "Change ", "-", "€", "4.20", "" */
    struct big_part parts[MAX_BIG_PARTS];
    int count, digits;
    bool is_rtl;
};

/* False unless the text is one short line with a number, all of whose digits can be large. */
bool big_text_split(struct big_text *big, const vfd_canvas *canvas, const char *text);

/* Takes the currency signs beside the figures out of the plain parts, so that they can be large. */
void big_text_take_signs(struct big_text *big);

/* Makes the seconds of a time plain, to leave room for its hours and minutes. False without any. */
bool big_text_shrink_seconds(struct big_text *big);

/* ---- big_digits.c ---- */

/* False, with nothing drawn, where the box or the module allows nothing larger than plain text. */
bool big_digits_draw(const struct widget *widget, const char *text);

/* Whether it would draw them. */
bool big_digits_fit(const struct widget *widget, const char *text);

/* For measuring: the most width that is of use at this height, or 0. */
int big_digits_width(const struct widget *widget, const char *text, int height);

/* Across, for a time that is large in `height`, or plain for 0. It counts as one amount. */
struct extent big_digits_measure_time(const struct widget *widget, const char *text, int height);

struct extent big_digits_height(const struct widget *widget, const char *text);

/* How many a character module needs to draw it in the widget's box. */
int big_digits_user_glyphs(const struct widget *widget, const char *text);

/* ---- tape.c: A text of any length as one line of glyphs, for a marquee to move ---- */

struct placed {
    struct text_glyph glyph;
    int32_t x; /* from the side that the text starts at */
};

struct tape {
    struct placed *glyphs; /* and one more, whose x is the width */
    size_t count, capacity;
    struct pen pen; /* fitted to the text */
    bool is_rtl;
    bool keeps_amounts_whole; /* one that is wider than the box becomes overflow marks */
};

/* Makes room for what nearly any text of this size needs, so that drawing need not allocate. */
bool tape_reserve(struct widget *draft, struct tape *tape, size_t text_size, vfd_error *error);

/* For a box of this size. Newlines and tabs are spaces. If memory runs out, the end is lost. */
void tape_set(struct tape *tape, const char *text, struct pen pen, vfd_rect box);

static inline int tape_width(const struct tape *tape)
{
    return tape->glyphs[tape->count].x;
}

/* The last glyph that starts at or before x, or the first. */
size_t tape_index_at(const struct tape *tape, int64_t x);

/* Whether the glyph is part of an amount that does not lie wholly between two places. */
bool tape_cuts_amount(const struct tape *tape, size_t index, int64_t from, int64_t to);

/* ---- marquee.c ---- */

enum {
    MAX_IN_VIEW = 192
};

enum marquee_mode {
    MARQUEE_LOOP,
    MARQUEE_BOUNCE,
};

/* The glyphs in the box, with x counted from the side that the text leaves by. */
struct in_view {
    int count;
    struct placed glyphs[MAX_IN_VIEW];
    size_t next_index; /* on the tape, of the first glyph beyond */
    int64_t next_x;
};

/* A loop runs along an endless track, on which the tape repeats. Places on it are in dots. */
struct marquee {
    int mode;
    double speed;   /* characters a second */
    vfd_time pause; /* or AUTO, for the mode's own */
    int gap;        /* characters between the end and the start */

    /* The state starts here. */
    struct tape tape;
    uint64_t wording;            /* a hash of the tape's text, without its figures */
    bool has_new_text, was_away; /* until the next draw takes them up */

    bool has_started;
    vfd_time started_at;
    int step, room; /* in dots */
    vfd_time step_time;
    int64_t lap;          /* steps from one pause to the next */
    vfd_time anchor_time; /* when it reached, or will leave, anchor_step */
    int64_t anchor_step;
    int64_t origin; /* the place of a start of the tape */

    /* What was on the glass when the text changed, from the place lead_start. */
    struct in_view *lead; /* and a second one after it, to work in */
    int64_t lead_start, lead_end;
};

/* The keys of a marquee in a widget of the given struct. */
#define MARQUEE_PROPERTIES(type)                                                                   \
    {"speed", PROPERTY_NUMBER, offsetof(type, marquee.speed), .least = 0.01, .most = 1000},        \
    {                                                                                              \
        "pause", PROPERTY_SECONDS, offsetof(type, marquee.pause), .may_be_auto = true              \
    }

void marquee_init(struct marquee *marquee, enum marquee_mode mode);

void marquee_release(struct marquee *marquee);

/* Makes ready for a new text, which the caller keeps and gives to each draw. */
bool marquee_expect(struct widget *draft, struct marquee *marquee, size_t text_size,
                    vfd_error *error);

/* For a widget's resume hook. */
void marquee_resume(struct marquee *marquee, vfd_time absence);

/* Sets the widget's round, and returns the time of the next step. */
vfd_time marquee_draw(struct marquee *marquee, struct widget *widget, vfd_rect box,
                      const char *text, vfd_time now);

/* ---- table.c ---- */

enum {
    MAX_COLUMNS = 8,
    MAX_ROWS = 1000,
    MAX_ROW_SIZE = 1024,
    MAX_TABLE_SIZE = 128 << 10,
};

struct table_row {
    char text[MAX_ROW_SIZE + MAX_COLUMNS]; /* with room to join the cells */
    int count;
    const char *cells[MAX_COLUMNS];
};

struct table {
    struct table_column {
        int natural; /* its widest text */
        int amount;  /* the least that shows its amounts whole */
        bool starts_with_figure, ends_with_figure;
    } columns[MAX_COLUMNS];
    int column_count, line_height;
    bool is_rtl;

    /* What has been measured, so that a new row does not cost all the others again. */
    size_t measured_size;
    uint64_t measured_hash;
};

/* Fails if the text is past a limit. */
bool table_count_rows(const char *text, int *count, vfd_error *error);

/* Reads a row of a text that is within the limits, and returns where the next starts. */
const char *table_read_row(const char *text, struct table_row *row);

/* Makes one cell of them all. Two spaces part them, so that 2 and 350 do not read as one number. */
void table_join_cells(const struct table_row *row, struct table_row *joined);

void table_measure(struct table *table, const struct widget *widget, const char *text);

/*
 * Where the columns lie in `box`. The widest text gives way first, and amounts last. False if the
 * last column would leave the others no room even for a mark.
 */
bool table_place_columns(const struct table *table, const struct widget *widget, vfd_rect box,
                         vfd_rect columns[MAX_COLUMNS]);

/* Whether the measured table has all its text whole in the width of `box`. */
bool table_fits(const struct table *table, const struct widget *widget, const char *text,
                vfd_rect box);

/* ---- row_view.c: Rows of one height, of which one is selected and more may be out of view ---- */

enum {
    HIGHLIGHT_BAR,
    HIGHLIGHT_OUTLINE,
    HIGHLIGHT_MARKER, /* which is all that a character module has */
};

extern const char *const highlight_names[];

struct row_looks {
    int highlight;
    bool has_scrollbar;
};

/* The keys of the `row_looks` in a widget of the given struct. */
#define ROW_LOOKS_PROPERTIES(type)                                                                 \
    {"highlight", PROPERTY_CHOICE, offsetof(type, row_looks.highlight),                            \
     .choices = highlight_names},                                                                  \
    {                                                                                              \
        "scrollbar", PROPERTY_SWITCH, .offset = offsetof(type, row_looks.has_scrollbar)            \
    }

/* Rows count from 0. A `place` counts from `top`, which is the first row in view. */
struct row_view {
    const struct widget *widget; /* for its canvas and its pen */
    vfd_rect box;
    struct row_looks looks;
    int count, line_height;
    bool has_highlight; /* so the text leaves room for one */
    bool is_rtl;

    /* row_view_arrange sets these, and reduces the looks to what is needed and fits. */
    int pitch, in_view;
    vfd_rect rows; /* the box without the scroll bar */
    vfd_rect text; /* the same without the room for the highlight */
};

/* Of a box that shows `count` rows. */
int row_view_height(const struct widget *widget, struct row_looks looks, int line_height,
                    int count);

void row_view_arrange(struct row_view *view);

/* The nearest to `top` that has the selected row in view. */
int row_view_top_for(const struct row_view *view, int top, int selected);

/* The box for a row's text. */
vfd_rect row_view_line(const struct row_view *view, int place);

/* Call it after drawing the text of the row. */
void row_view_highlight(const struct row_view *view, int place);

/* A bar on dots and marks on cells, if the looks have a scroll bar and not all rows show. */
void row_view_draw_scrollbar(const struct row_view *view, int top);

void row_view_count_glyphs(const struct row_view *view, struct census *census);

/* ---- time_locale.c ---- */

/* NULL if none is installed, or if the program's own locale is one of that language. */
locale_t time_locale_open(const struct language *language);

void time_locale_close(void *locale);

/* ---- qr_symbol.c: The squares of a QR code ---- */

struct qr_symbol {
    int size;      /* squares along a side; 0 for an empty text */
    uint8_t *dark; /* row by row, in the lowest bit; the caller frees it */
};

/* The smallest that holds the text, with as much error correction as that has room for. */
bool qr_encode(const char *text, struct qr_symbol *symbol, vfd_error *error);
