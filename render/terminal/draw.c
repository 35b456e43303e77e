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
static unsigned looks_of_colours(const struct drawing *drawing, int column, int row,
                                 struct ground_run stretch)
{
    const struct highlights *highlights = &drawing->terminal->highlights;
    const struct highlight *selection = &highlights->selection;
    const struct matrix_cell *cell = &drawing->terminal->engine.matrix.lines[row][column];
    unsigned looks = cell->rendition.looks & ~VFD_TEXT_REVERSE;
    unsigned gray = drawing->canvas->info.levels > 2 ? VFD_TEXT_DIM : 0;
    uint8_t ground = ground_of(cell);
    /* Bold strokes would run together in reverse. */
    if (highlights->has_selection && highlight_covers(selection, column, row))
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

static void draw_row(const struct drawing *drawing, int row, int scrolled)
{
    const vfd_terminal *terminal = drawing->terminal;
    const struct matrix *matrix = &terminal->engine.matrix;
    vfd_rect view = terminal->view.area;
    bool has_cells = drawing->canvas->info.has_cells;
    unsigned drawn_looks = has_cells ? LOOKS_IN_ROM : TEXT_LOOKS;
    unsigned flipped_looks = terminal->modes.is_reversed ? VFD_TEXT_REVERSE : 0;
    if (row == 0 && terminal->view.has_question)
        view = terminal->view.question;
    int y = view.y + row;
    int overflow = terminal->flags & LONG_LINES ? view_overflow(terminal, y) : 0;
    int left = view.x + MIN(scrolled, overflow);
    bool is_cut = overflow > 0 && !(terminal->flags & VFD_TERMINAL_SCROLL);
    int width = view.width - is_cut;

    struct ground_run stretch = {0};
    for (int column = 0, span; column < width; column += span) {
        const struct matrix_cell *cell = &matrix->lines[y][left + column];
        uint32_t character = cell->rendition.looks & LOOK_CONCEALED ? 0 : cell->character;
        unsigned looks = cell->rendition.looks & ~VFD_TEXT_REVERSE;
        if (terminal->has_had_colour && !has_cells) {
            while (stretch.end <= left + column)
                stretch = ground_run_at(&terminal->highlights, matrix, y, stretch.end);
            looks = looks_of_colours(drawing, left + column, y, stretch);
        }
        looks = (looks ^ flipped_looks) & drawn_looks;
        span = matrix_span(matrix, left + column, y);
        if (span == 0 || column + span > width) { /* half of a wide character */
            character = 0;
            span = 1;
        }
        if (character > ' ' || looks & LOOKS_OF_A_SPACE)
            grid_put(drawing->canvas, &drawing->grid, column, row, span, MAX(character, ' '),
                     drawing->font, looks);
    }
    if (is_cut)
        grid_put(drawing->canvas, &drawing->grid, width, row, 1, ELLIPSIS, drawing->font, 0);
}

static bool is_in_view(const struct drawing *drawing, int column, int row)
{
    vfd_rect view = drawing->terminal->view.area;
    return column >= view.x && column < view.x + view.width && row >= view.y &&
           row < view.y + view.height;
}

/* Behind a newline that is held back, the cursor belongs on a row that is not there yet. */
static bool shows_cursor(const struct drawing *drawing, VTermPos cursor)
{
    const vfd_terminal *terminal = drawing->terminal;
    return !terminal->modes.hides_cursor && !terminal->holds_newline &&
           is_in_view(drawing, cursor.col, cursor.row);
}

static bool is_free(const struct drawing *drawing, int column, int row)
{
    VTermPos cursor = engine_cursor(&drawing->terminal->engine);
    return is_in_view(drawing, column, row) &&
           !has_text(&drawing->terminal->engine.matrix.lines[row][column]) &&
           !(shows_cursor(drawing, cursor) && cursor.col == column && cursor.row == row);
}

/* Cells cannot be reversed, so markers go into blanks beside it, or else the cursor under it. */
static void mark_selection(const struct drawing *drawing, bool has_cursor)
{
    const struct highlight *selection = &drawing->terminal->highlights.selection;
    vfd_rect view = drawing->terminal->view.area;
    int row = selection->row;
    int before = selection->text_start - 1;
    int after = selection->text_end;
    const char *markers = is_button(&drawing->terminal->engine.matrix, selection) ? "**" : "><";
    bool marks_before = is_free(drawing, before, row);
    /* Alone and between two words, it would rather read as part of the text. */
    bool marks_after =
        is_free(drawing, after, row) && (marks_before || is_free(drawing, after + 1, row));
    if (marks_before)
        grid_put(drawing->canvas, &drawing->grid, before - view.x, row - view.y, 1, markers[0],
                 drawing->font, 0);
    if (marks_after)
        grid_put(drawing->canvas, &drawing->grid, after - view.x, row - view.y, 1, markers[1],
                 drawing->font, 0);
    if (!marks_before && !marks_after && !has_cursor && is_in_view(drawing, before + 1, row))
        canvas_set_cursor(drawing->canvas,
                          grid_cell(&drawing->grid, before + 1 - view.x, row - view.y),
                          VFD_CURSOR_BLINKING);
}

static vfd_time draw_screen(const struct drawing *drawing, vfd_time now)
{
    vfd_terminal *terminal = drawing->terminal;
    VTermPos cursor = engine_cursor(&terminal->engine);
    if (terminal->has_had_colour)
        highlights_update(&terminal->highlights, &terminal->engine.matrix, cursor.col, cursor.row);
    view_move(terminal, drawing->grid.columns, drawing->grid.rows);
    vfd_time next;
    int scrolled = view_scroll(terminal, now, &next);
    vfd_rect view = terminal->view.area;
    for (int row = 0; row < view.height; row++)
        draw_row(drawing, row, scrolled);

    bool has_cursor = shows_cursor(drawing, cursor);
    if (has_cursor)
        canvas_set_cursor(drawing->canvas,
                          grid_cell(&drawing->grid, cursor.col - view.x, cursor.row - view.y),
                          terminal->modes.blinks_cursor ? VFD_CURSOR_BLINKING : VFD_CURSOR_STEADY);
    /* In a log, colour marks a word and selects nothing. */
    if (drawing->canvas->info.has_cells && terminal->highlights.has_selection && scrolled == 0 &&
        !terminal->highlights.is_heading && !(terminal->flags & VFD_TERMINAL_LOG))
        mark_selection(drawing, has_cursor);
    return next;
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
