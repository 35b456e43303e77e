#include "tests/support/canvases.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

static vfd_canvas *new_canvas(vfd_canvas_info info)
{
    vfd_canvas *canvas = canvas_new(&info, NULL);
    cr_assert_not_null(canvas);
    return canvas;
}

vfd_canvas *graphic_canvas(int width, int height, int levels)
{
    return new_canvas(
        (vfd_canvas_info){width, height, width / 6, height / 8, 6, 8, levels, 0, false});
}

vfd_canvas *character_canvas(int columns, int rows, int cell_height, int user_glyphs)
{
    return new_canvas((vfd_canvas_info){columns * SHAPE_WIDTH, rows * cell_height, columns, rows,
                                        SHAPE_WIDTH, cell_height, 2, user_glyphs, true});
}

static char symbol_at(const vfd_canvas *canvas, int x, int y)
{
    return ".-+#"[canvas_row(canvas, y)[x] & DOT_LEVEL_MASK];
}

void expect_dots(const vfd_canvas *canvas, int x, int y, const char *const *rows)
{
    static char report[32768];
    size_t length = 0;
    bool matches = true;
    for (int row = 0; rows[row]; row++) {
        int width = (int)strlen(rows[row]);
        char actual[256] = "";
        cr_assert(x + width <= canvas->info.width && y + row < canvas->info.height,
                  "the picture runs off the canvas");
        for (int i = 0; i < width; i++)
            actual[i] = symbol_at(canvas, x + i, y + row);
        matches = matches && strcmp(actual, rows[row]) == 0;
        length += snprintf(report + length, sizeof report - length, "%s  %s\n", rows[row], actual);
    }
    cr_expect(matches, "expected, then drawn:\n%s", report);
}

static uint32_t character_at(const vfd_canvas *canvas, int column, int row)
{
    uint32_t character = canvas_cell(canvas, column, row)->character;
    cell_shape shape = canvas_cell_shape(canvas, column, row);
    if (character)
        return character;
    return shape == 0 ? ' ' : shape == shape_full(canvas->info.cell_height) ? 0x2588 : 0x2592;
}

static size_t trimmed_length(const char *text)
{
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == ' ')
        length--;
    return length;
}

void expect_cells(const vfd_canvas *canvas, const char *const *rows)
{
    for (int row = 0; rows[row]; row++) {
        cr_assert_lt(row, canvas->info.rows);
        char actual[1024] = "";
        size_t length = 0;
        for (int column = 0; column < canvas->info.columns; column++)
            length += utf8proc_encode_char((utf8proc_int32_t)character_at(canvas, column, row),
                                           (utf8proc_uint8_t *)actual + length);
        length = trimmed_length(actual);
        cr_expect(length == trimmed_length(rows[row]) && memcmp(actual, rows[row], length) == 0,
                  "row %d\nexpected |%s|\ndrawn    |%s|", row, rows[row], actual);
    }
}

void canvas_copy(vfd_canvas *to, vfd_canvas *from)
{
    from->touched = vfd_canvas_get_bounds(from);
    canvas_catch_up(to, from);
    from->touched = to->touched = to->inked = vfd_canvas_get_bounds(from);
}
