#include <inttypes.h>

#include "core/unicode/unicode.h"
#include "render/terminal/terminal.h"
#include "render/text/text.h"

enum {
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

/* Returns how many cells of the glass its text takes. */
static int draw_row(const struct drawing *drawing, int place, const struct shown_row *shown,
                    int scrolled)
{
    const vfd_terminal *terminal = drawing->terminal;
    int columns = terminal->engine.matrix.columns;
    bool has_cells = drawing->canvas->info.has_cells;
    unsigned drawn_looks = has_cells ? LOOKS_IN_ROM : TEXT_LOOKS;
    unsigned flipped_looks = terminal->modes.is_reversed ? VFD_TEXT_REVERSE : 0;
    int overflow = view_overflow(terminal, shown);
    int left = shown->left + (shown->may_scroll ? MIN(scrolled, overflow) : 0);
    bool is_cut = overflow > 0 && !(terminal->flags & VFD_TERMINAL_SCROLL);
    int width = terminal->view.area.width - is_cut;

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
    return overflow > 0 ? terminal->view.area.width : text_end_of(shown->cells + left, width);
}

/* In the longest form that fits, since a number must not be cut. Returns its length. */
static int draw_skipped(const struct drawing *drawing, int place)
{
    int64_t count = drawing->terminal->past.skipped;
    const char *const endings[] = {count == 1 ? " line skipped]" : " lines skipped]", " skipped]",
                                   " lost]", "]"};
    char notice[48];
    int length = 0;
    for (size_t i = 0; i < COUNT_OF(endings) && (i == 0 || length > drawing->grid.columns); i++)
        length = snprintf(notice, sizeof notice, "[%" PRId64 "%s", count, endings[i]);
    if (length > drawing->grid.columns)
        length = snprintf(notice, sizeof notice, "###");
    for (int i = 0; i < length; i++)
        put(drawing, i, place, (uint8_t)notice[i]);
    return length;
}

/*
 * The number of lines below, at the end of a row with `room` free cells. The mark neither hides nor
 * touches text: the number gives way to an arrow, and the arrow to a blinking cursor.
 */
static void mark_past(const struct drawing *drawing, int place, int room)
{
    int last = drawing->grid.columns - 1;
    char mark[24];
    int length = snprintf(mark, sizeof mark, "[+%" PRId64 "]", past_lines_below(drawing->terminal));
    if (length < room) {
        for (int i = 0; i < length; i++)
            put(drawing, last + 1 - length + i, place, (uint8_t)mark[i]);
    } else if (room > 1) {
        put(drawing, last, place, U'↓');
    } else {
        canvas_set_cursor(drawing->canvas, grid_cell(&drawing->grid, last, place),
                          VFD_CURSOR_BLINKING);
    }
}

static void draw_rows(const struct drawing *drawing, int scrolled)
{
    enum {
        MARK_ROOM = 10 /* the lowest row with this much room gets the mark */
    };
    const vfd_terminal *terminal = drawing->terminal;
    int best_place = 0;
    int best_room = 0;
    for (int place = 0; place < terminal->view.area.height; place++) {
        struct shown_row shown = view_row(terminal, place);
        int used =
            shown.cells ? draw_row(drawing, place, &shown, scrolled) : draw_skipped(drawing, place);
        int room = MIN(drawing->grid.columns - used, MARK_ROOM);
        if (room >= best_room) {
            best_room = room;
            best_place = place;
        }
    }
    const struct past *past = &terminal->past;
    if (past_shows(terminal) && (past->is_scrolled_back || past->pace == VFD_PACE_KEY))
        mark_past(drawing, best_place, best_room);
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
    if (!highlights->has_selection || highlights->is_heading ||
        (terminal->flags & VFD_TERMINAL_LOG))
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
        highlights_update(terminal);
    view_move(terminal, drawing->grid.columns, drawing->grid.rows);
    vfd_time next_line = past_move(terminal, now);
    vfd_time next_column;
    int scrolled = view_scroll(terminal, now, &next_column);
    draw_rows(drawing, scrolled);

    if (!past_shows(terminal)) {
        vfd_cursor style = terminal->modes.blinks_cursor ? VFD_CURSOR_BLINKING : VFD_CURSOR_STEADY;
        bool has_cursor =
            has_visible_cursor(terminal) && set_cursor(drawing, cursor.col, cursor.row, style);
        if (drawing->canvas->info.has_cells && scrolled == 0 && needs_markers(terminal, cursor))
            mark_selection(drawing, has_cursor);
    }
    return MIN(next_line, next_column);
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
