#include <inttypes.h>

#include "core/unicode/unicode.h"
#include "render/terminal/terminal.h"
#include "render/text/text.h"

#define MARK_TURN VFD_SECOND

enum {
    TURNS_FOR_A_MARK = 4, /* the text that it covers has the other three */
    NOTICE_SIZE = 48,
    /* Any other look would take a user glyph for each character, and there are only a few. */
    LOOKS_IN_ROM = VFD_TEXT_DIM | VFD_TEXT_BLINK,
    LOOKS_OF_A_SPACE = VFD_TEXT_UNDERLINE | VFD_TEXT_REVERSE,
};

struct drawing {
    vfd_canvas *canvas;
    struct grid grid;
    vfd_font *font;
    vfd_terminal *terminal;
};

/* On dots, a ground that stands out is drawn in reverse, and what differs less in gray. */
static unsigned looks_of_colours(const struct drawing *drawing, const struct shown_row *shown,
                                 int column, struct ground_run stretch)
{
    const struct highlights *highlights = &drawing->terminal->highlights;
    const struct highlight *selection = &highlights->selection;
    const struct matrix_cell *cell = &shown->cells[column];
    unsigned looks = cell->rendition.looks & ~VFD_TEXT_REVERSE;
    unsigned gray = drawing->canvas->info.levels > 2 ? VFD_TEXT_DIM : 0;
    uint8_t ground = ground_of(cell);
    /* Bold strokes would run together in reverse. */
    if (highlights->has_selection && highlight_covers(selection, column, shown->row))
        return (looks & ~VFD_TEXT_BOLD) | VFD_TEXT_REVERSE;
    if (ground == highlights->usual_ground)
        return looks |
               (ink_of(cell) != highlights->usual_ink && !(looks & VFD_TEXT_BOLD) ? gray : 0);
    if (cell->rendition.looks & VFD_TEXT_REVERSE)
        return looks | VFD_TEXT_REVERSE;
    if (stretch.is_desktop)
        return looks | gray;
    if (!stretch.has_words) /* a shadow, a frame, or the bar of a gauge */
        return looks | (gray ? VFD_TEXT_REVERSE | gray : 0);
    if (ground == selection->ground && column >= selection->start && column < selection->end)
        return looks; /* the other items of a checklist */
    return (looks & ~VFD_TEXT_BOLD) | VFD_TEXT_REVERSE | (ground == selection->ground ? 0 : gray);
}

static void put(const struct drawing *drawing, int column, int place, uint32_t character)
{
    grid_put(drawing->canvas, &drawing->grid, column, place, 1, character, drawing->font, 0);
}

/* It leaves `spared` cells at its end for the mark of the past. */
static void draw_row(const struct drawing *drawing, int place, const struct shown_row *shown,
                     int scrolled, int spared)
{
    const vfd_terminal *terminal = drawing->terminal;
    int columns = terminal->engine.matrix.columns;
    bool has_cells = drawing->canvas->info.has_cells;
    unsigned drawn_looks = has_cells ? LOOKS_IN_ROM : TEXT_LOOKS;
    unsigned flipped_looks = terminal->modes.is_reversed ? VFD_TEXT_REVERSE : 0;
    int overflow = view_overflow(terminal, shown);
    int left = shown->left + (shown->may_scroll ? MIN(scrolled, overflow) : 0);
    bool is_cut = spared > 0 || (overflow > 0 && !(terminal->flags & VFD_TERMINAL_SCROLL));
    int width = MIN(terminal->view.area.width, drawing->grid.columns - spared) - is_cut;

    struct ground_run stretch = {0};
    for (int column = 0, span; column < width; column += span) {
        const struct matrix_cell *cell = &shown->cells[left + column];
        uint32_t character = cell->rendition.looks & LOOK_CONCEALED ? 0 : cell->character;
        unsigned looks = cell->rendition.looks & ~VFD_TEXT_REVERSE;
        if (terminal->has_had_colour && !has_cells) {
            while (stretch.end <= left + column)
                stretch = ground_run_at(&terminal->highlights, shown->cells, columns, stretch.end);
            looks = looks_of_colours(drawing, shown, left + column, stretch);
        }
        looks = (looks ^ flipped_looks) & drawn_looks;
        span = span_at(shown->cells, columns, left + column);
        if (span == 0 || column + span > width) { /* half of a wide character */
            character = 0;
            span = 1;
        }
        if (character > ' ' || looks & LOOKS_OF_A_SPACE)
            grid_put(drawing->canvas, &drawing->grid, column, place, span, MAX(character, ' '),
                     drawing->font, looks);
    }
    if (is_cut)
        put(drawing, width, place, ELLIPSIS);
}

static void put_text(const struct drawing *drawing, int column, int place, const char *ascii)
{
    for (; *ascii; ascii++)
        put(drawing, column++, place, (uint8_t)*ascii);
}

/* In the longest form that fits, since a number must not be cut. Returns its length. */
static int word_skipped(const struct drawing *drawing, char notice[NOTICE_SIZE])
{
    int64_t count = drawing->terminal->past.skipped;
    const char *const endings[] = {count == 1 ? " line skipped]" : " lines skipped]", " skipped]",
                                   " lost]", "]"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        int length = snprintf(notice, NOTICE_SIZE, "[%" PRId64 "%s", count, endings[i]);
        if (length <= drawing->grid.columns)
            return length;
    }
    return snprintf(notice, NOTICE_SIZE, "###");
}

/* The lowest row that leaves more than `length` cells free, or -1. */
static int find_room(const struct drawing *drawing, int length)
{
    const vfd_terminal *terminal = drawing->terminal;
    int width = terminal->view.area.width;
    for (int place = terminal->view.area.height - 1; place >= 0; place--) {
        struct shown_row shown = view_row(terminal, place);
        char notice[NOTICE_SIZE];
        int used = width;
        if (!shown.cells)
            used = word_skipped(drawing, notice);
        else if (view_overflow(terminal, &shown) == 0)
            used = text_end_of(shown.cells + shown.left, width);
        if (used + length < drawing->grid.columns)
            return place;
    }
    return -1;
}

/* The number of lines below, while the view is in the past. */
struct mark {
    char text[NOTICE_SIZE];
    int length, place; /* the place is -1 while it does not show */
    bool covers_text;
    vfd_time next;
};

/* Where no row has room, it takes turns with the end of the last row, and else is a cursor. */
static struct mark place_mark(const struct drawing *drawing, vfd_time now)
{
    const vfd_terminal *terminal = drawing->terminal;
    struct mark mark = {.place = -1, .next = VFD_NEVER};
    if (!past_shows(terminal) ||
        !(terminal->past.is_scrolled_back || terminal->past.pace == VFD_PACE_KEY))
        return mark;
    mark.length =
        snprintf(mark.text, sizeof mark.text, "[+%" PRId64 "]", past_lines_below(terminal));
    if (mark.length >= drawing->grid.columns)
        mark.length = snprintf(mark.text, sizeof mark.text, "[+]");
    mark.place = find_room(drawing, mark.length);
    if (mark.place >= 0)
        return mark;

    int last = terminal->view.area.height - 1;
    if (mark.length < drawing->grid.columns && view_row(terminal, last).cells) {
        int64_t turn = MAX(now - terminal->view.scrolling_since, 0) / MARK_TURN;
        mark.covers_text = turn % TURNS_FOR_A_MARK == 1;
        mark.next = time_after(terminal->view.scrolling_since, (turn + 1) * MARK_TURN);
    }
    if (mark.covers_text)
        mark.place = last;
    else
        canvas_set_cursor(drawing->canvas,
                          grid_cell(&drawing->grid, drawing->grid.columns - 1, last),
                          VFD_CURSOR_BLINKING);
    return mark;
}

/* Returns when the mark may change. */
static vfd_time draw_rows(const struct drawing *drawing, int scrolled, vfd_time now)
{
    struct mark mark = place_mark(drawing, now);
    for (int place = 0; place < drawing->terminal->view.area.height; place++) {
        struct shown_row shown = view_row(drawing->terminal, place);
        char notice[NOTICE_SIZE];
        if (shown.cells) {
            draw_row(drawing, place, &shown, scrolled,
                     mark.covers_text && place == mark.place ? mark.length : 0);
        } else {
            word_skipped(drawing, notice);
            put_text(drawing, 0, place, notice);
        }
    }
    if (mark.place >= 0)
        put_text(drawing, drawing->grid.columns - mark.length, mark.place, mark.text);
    return mark.next;
}

/* Where a cell of the screen is on the glass. Its width is 0 if it is not there. */
static vfd_rect find_on_glass(const struct drawing *drawing, int column, int row)
{
    vfd_rect area = drawing->terminal->view.area;
    if (row < area.y || row >= area.y + area.height)
        return (vfd_rect){0};
    struct shown_row shown = view_row(drawing->terminal, row - area.y);
    bool is_there = shown.row == row && column >= shown.left && column < shown.left + area.width;
    return (vfd_rect){column - shown.left, row - area.y, is_there, 1};
}

static bool set_cursor(const struct drawing *drawing, int column, int row, vfd_cursor style)
{
    vfd_rect at = find_on_glass(drawing, column, row);
    if (at.width)
        canvas_set_cursor(drawing->canvas, grid_cell(&drawing->grid, at.x, at.y), style);
    return at.width;
}

static bool is_free(const struct drawing *drawing, int column, int row)
{
    VTermPos cursor = engine_cursor(&drawing->terminal->engine);
    return find_on_glass(drawing, column, row).width &&
           !has_text(&drawing->terminal->engine.matrix.lines[row][column]) &&
           !(has_visible_cursor(drawing->terminal) && cursor.col == column && cursor.row == row);
}

/* Cells cannot be reversed, so markers go into blanks beside it, or else the cursor under it. */
static void mark_selection(const struct drawing *drawing, bool has_cursor)
{
    const struct highlight *selection = &drawing->terminal->highlights.selection;
    int row = selection->row;
    int before = selection->text_start - 1;
    int after = selection->text_end;
    const char *markers = is_button(&drawing->terminal->engine.matrix, selection) ? "**" : "><";
    bool marks_before = is_free(drawing, before, row);
    /* Alone and between two words, it would rather read as part of the text. */
    bool marks_after =
        is_free(drawing, after, row) && (marks_before || is_free(drawing, after + 1, row));
    vfd_rect at = find_on_glass(drawing, before, row);
    if (marks_before)
        put(drawing, at.x, at.y, markers[0]);
    if (marks_after)
        put(drawing, at.x + after - before, at.y, markers[1]);
    if (!marks_before && !marks_after && !has_cursor)
        set_cursor(drawing, before + 1, row, VFD_CURSOR_BLINKING);
}

static bool needs_markers(const vfd_terminal *terminal, VTermPos cursor)
{
    const struct highlights *highlights = &terminal->highlights;
    /* In a log, colour marks a word and selects nothing. */
    if (!has_choice(highlights) || (terminal->flags & VFD_TERMINAL_LOG))
        return false;
    /* In the line that is being typed, the cursor shows the place, and markers would read as text.
     */
    return !has_visible_cursor(terminal) || cursor.row != highlights->selection.row ||
           is_button(&terminal->engine.matrix, &highlights->selection);
}

static vfd_time draw_screen(const struct drawing *drawing, vfd_time now)
{
    vfd_terminal *terminal = drawing->terminal;
    VTermPos cursor = engine_cursor(&terminal->engine);
    changes_update(&terminal->changes, &terminal->engine.matrix, cursor.row, now);
    if (terminal->has_had_colour)
        selection_update(terminal);
    view_move(terminal, drawing->grid.columns, drawing->grid.rows);
    vfd_time next_line = past_move(terminal, now);
    vfd_time next_column;
    int scrolled = view_scroll(terminal, now, &next_column);
    vfd_time next_mark = draw_rows(drawing, scrolled, now);

    if (!past_shows(terminal)) {
        vfd_cursor style = terminal->modes.blinks_cursor ? VFD_CURSOR_BLINKING : VFD_CURSOR_STEADY;
        bool has_cursor =
            has_visible_cursor(terminal) && set_cursor(drawing, cursor.col, cursor.row, style);
        if (drawing->canvas->info.has_cells && scrolled == 0 && needs_markers(terminal, cursor))
            mark_selection(drawing, has_cursor);
    }
    return MIN(next_line, MIN(next_column, next_mark));
}

vfd_time vfd_canvas_draw_terminal_at(vfd_canvas *canvas, vfd_rect box, vfd_terminal *terminal,
                                     vfd_font *font, vfd_time now)
{
    struct drawing drawing = {canvas, grid_in(canvas, box, font), font, terminal};
    vfd_rect clip = canvas_narrow_clip(canvas, box);
    vfd_canvas_clear(canvas);
    vfd_time next =
        drawing.grid.columns > 0 && drawing.grid.rows > 0 ? draw_screen(&drawing, now) : VFD_NEVER;
    vfd_canvas_set_clip(canvas, clip);
    return next;
}

void vfd_canvas_draw_terminal(vfd_canvas *canvas, vfd_rect box, vfd_terminal *terminal,
                              vfd_font *font)
{
    vfd_canvas_draw_terminal_at(canvas, box, terminal, font, terminal->view.scrolling_since);
}
