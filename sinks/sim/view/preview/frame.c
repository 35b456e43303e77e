#include "sinks/sim/view/preview/preview.h"

struct border {
    uint32_t left, plain, blinking, cursor, right;
};

static struct tile frame_tile(uint32_t character)
{
    return (struct tile){.character = character, .looks = TILE_FAINT};
}

/* `inside` is the row that the border speaks for. */
static void draw_border(struct tile *tiles, const struct tile *inside, int columns,
                        const struct border *border, bool shows_cursor)
{
    for (int column = 1; column < columns - 1; column++) {
        unsigned looks = inside[column].looks;
        if ((looks & TILE_CURSOR) && shows_cursor)
            tiles[column] = frame_tile((looks & TILE_BLINK) ? '*' : border->cursor);
        else
            tiles[column] = frame_tile((looks & TILE_BLINK) ? border->blinking : border->plain);
    }
    tiles[0] = frame_tile(border->left);
    tiles[columns - 1] = frame_tile(border->right);
}

static void add_border(struct sheet *sheet, const struct glass *glass,
                       const struct console *console)
{
    static const struct border unicode[] = {{U'┌', U'─', '~', 'v', U'┐'},
                                            {U'└', U'─', '~', '^', U'┘'}};
    static const struct border ascii[] = {{'+', '-', '~', 'v', '+'}, {'+', '-', '~', '^', '+'}};

    for (int row = sheet->rows; row > 0; row--) {
        struct tile *tiles = sheet->tiles[row];
        memcpy(tiles + 1, sheet->tiles[row - 1], (size_t)sheet->columns * sizeof *tiles);
        tiles[0] = tiles[sheet->columns + 1] = frame_tile(console->has_unicode ? U'│' : '|');
    }
    sheet->columns += 2;
    sheet->rows += 2;

    const struct border *borders = console->has_unicode ? unicode : ascii;
    draw_border(sheet->tiles[0], sheet->tiles[1], sheet->columns, &borders[0],
                !console->has_escapes);
    draw_border(sheet->tiles[sheet->rows - 1], sheet->tiles[glass->layout->rows], sheet->columns,
                &borders[1], !console->has_escapes);
}

static void add_caption(struct sheet *sheet, const char *model, const char *note)
{
    char brightness[16] = "off";
    if (sheet->brightness > 0)
        snprintf(brightness, sizeof brightness, "%d%%", MAX((sheet->brightness + 5) / 10, 1));

    char caption[SHEET_MAX_COLUMNS];
    int length = snprintf(caption, sizeof caption, " %s %s%s", model, brightness, note);
    if (length > sheet->columns)
        length = snprintf(caption, sizeof caption, "%s%s", brightness, note);
    for (int column = 0; column < sheet->columns; column++)
        sheet->tiles[sheet->rows][column] = column < length ? frame_tile((uint8_t)caption[column])
                                                            : (struct tile){.character = ' '};
    sheet->rows++;
}

static void crop(struct sheet *sheet, const struct console *console)
{
    sheet->rows = MIN(sheet->rows, console->rows);
    if (sheet->columns <= console->columns)
        return;
    sheet->columns = console->columns;
    for (int row = 0; row < sheet->rows; row++) {
        bool splits_wide_character = sheet->tiles[row][sheet->columns].character == 0;
        if (splits_wide_character)
            sheet->tiles[row][sheet->columns - 1].character = ' ';
    }
}

void frame_sheet(struct sheet *sheet, const struct glass *glass, const char *model,
                 const struct console *console)
{
    const char *note = sheet->is_reduced ? " reduced" : "";
    if (sheet->columns > console->columns)
        note = " cropped";
    sheet->brightness = glass->brightness;
    crop(sheet, console);
    /* The caption matters more than the border, since it may be all that shows the brightness. */
    if (sheet->columns + 2 <= console->columns && sheet->rows + 3 <= console->rows)
        add_border(sheet, glass, console);
    if (sheet->rows < console->rows)
        add_caption(sheet, model, note);
}
