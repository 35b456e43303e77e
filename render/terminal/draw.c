#include "core/canvas.h"
#include "render/terminal/rendition.h"
#include "render/terminal/terminal.h"
#include "render/text/grid.h"

enum {
    /* Any other look would take a user glyph for each character, and there are only a few. */
    LOOKS_IN_ROM = VFD_TEXT_DIM | VFD_TEXT_BLINK,
    LOOKS_OF_A_SPACE = VFD_TEXT_UNDERLINE | VFD_TEXT_REVERSE,
};

/* The start nearest to `start` from which `shown` of `total` cells take in those of the cursor. */
static int follow(int start, int shown, int total, int cursor, int span)
{
    start = CLAMP(start, cursor + span - shown, cursor);
    return CLAMP(start, 0, total - shown);
}

/* The cells that show in a grid. */
static vfd_rect move_view(vfd_terminal *terminal, const struct grid *grid, VTermPos cursor)
{
    struct engine *engine = &terminal->engine;
    const struct screen *screen = &engine->screen;
    int columns = MIN(grid->columns, screen->columns);
    int rows = MIN(grid->rows, screen->rows);
    int span = MAX(screen_span(screen, cursor.col, cursor.row), 1);

    /* Or a prompt would be out of sight whenever it came in one write with its carriage return. */
    if (engine->has_met_left_edge && cursor.col < terminal->view_column)
        terminal->view_column = 0;
    engine->has_met_left_edge = false;

    terminal->view_column =
        follow(terminal->view_column, columns, screen->columns, cursor.col, span);
    terminal->view_row = follow(terminal->view_row, rows, screen->rows, cursor.row, 1);
    return (vfd_rect){terminal->view_column, terminal->view_row, columns, rows};
}

static void draw_row(vfd_canvas *canvas, const struct grid *grid, const vfd_terminal *terminal,
                     vfd_rect view, int row, vfd_font *font)
{
    const struct screen *screen = &terminal->engine.screen;
    unsigned drawn_looks = canvas->info.has_cells ? LOOKS_IN_ROM : TEXT_LOOKS;
    unsigned flipped_looks = terminal->modes.is_reversed ? VFD_TEXT_REVERSE : 0;

    for (int column = 0, span; column < view.width; column += span) {
        const struct screen_cell *cell = &screen->lines[view.y + row][view.x + column];
        uint32_t character = cell->looks & LOOK_CONCEALED ? 0 : cell->character;
        unsigned looks = (cell->looks ^ flipped_looks) & drawn_looks;
        span = screen_span(screen, view.x + column, view.y + row);
        if (span == 0 || column + span > view.width) { /* half of a wide character */
            character = 0;
            span = 1;
        }
        if (character > ' ' || looks & LOOKS_OF_A_SPACE)
            grid_put(canvas, grid, column, row, span, MAX(character, ' '), font, looks);
    }
}

static void draw_screen(vfd_canvas *canvas, const struct grid *grid, vfd_terminal *terminal,
                        vfd_font *font)
{
    VTermPos cursor = engine_cursor(&terminal->engine);
    vfd_rect view = move_view(terminal, grid, cursor);
    for (int row = 0; row < view.height; row++)
        draw_row(canvas, grid, terminal, view, row, font);

    /* Behind a newline that is held back, the cursor belongs on a row that is not there yet. */
    if (!terminal->modes.hides_cursor && !terminal->holds_newline)
        canvas_set_cursor(canvas, grid_cell(grid, cursor.col - view.x, cursor.row - view.y),
                          terminal->modes.blinks_cursor ? VFD_CURSOR_BLINKING : VFD_CURSOR_STEADY);
}

void vfd_canvas_draw_terminal(vfd_canvas *canvas, vfd_rect box, vfd_terminal *terminal,
                              vfd_font *font)
{
    struct grid grid = grid_in(canvas, box, font);
    vfd_rect clip = canvas_narrow_clip(canvas, box);
    vfd_canvas_clear(canvas);
    if (grid.columns > 0 && grid.rows > 0)
        draw_screen(canvas, &grid, terminal, font);
    vfd_canvas_set_clip(canvas, clip);
}
