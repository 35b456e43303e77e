#include "tests/render/terminal/rig.h"

#include <string.h>

vfd_terminal *terminal;
vfd_canvas *canvas;

void start(int columns, int rows, unsigned flags)
{
    vfd_error error;
    vfd_terminal_free(terminal);
    terminal = vfd_terminal_new(columns, rows, flags, &error);
    cr_assert_not_null(terminal, "%s", error.message);
    show_on(character_canvas(columns, rows, 7, 8));
}

void show_on(vfd_canvas *other)
{
    canvas_free(canvas);
    canvas = other;
}

void finish(void)
{
    vfd_terminal_free(terminal);
    canvas_free(canvas);
}

void feed(const char *output)
{
    vfd_terminal_write(terminal, output, strlen(output));
}

void draw(void)
{
    vfd_canvas_draw_terminal(canvas, vfd_canvas_get_bounds(canvas), terminal, NULL);
}

void expect_cursor(int column, int row)
{
    draw();
    vfd_rect cell = canvas->cursor.cell;
    int shown_column = cell.x / canvas->info.cell_width;
    int shown_row = cell.y / canvas->info.cell_height;
    cr_expect_neq(canvas->cursor.style, VFD_CURSOR_NONE);
    cr_expect(shown_column == column && shown_row == row, "the cursor is at %d,%d, not %d,%d",
              shown_column, shown_row, column, row);
}

void expect_reply(const char *expected)
{
    char reply[256] = "";
    vfd_terminal_take_reply(terminal, reply, sizeof reply - 1);
    cr_expect_str_eq(reply, expected);
}
