#include "sinks/sim/view/preview/preview.h"

#include <utf8proc.h>

#include "core/unicode/unicode.h"
#include "sinks/sim/view/view.h"

struct lit_cell {
    cell_shape shape;
    uint8_t light;
};

static struct lit_cell read_cell(const struct glass *glass, int column, int row)
{
    int height = glass->layout->cell_height;
    struct lit_cell cell = {0};
    for (int y = 0; y < height && glass->brightness > 0; y++) {
        for (int x = 0; x < SHAPE_WIDTH; x++) {
            uint8_t dot = glass->dots[row * height + y][column * SHAPE_WIDTH + x];
            cell.shape |= dot ? shape_dot(x, y) : 0;
            cell.light = MAX(cell.light, dot);
        }
    }
    return cell;
}

bool cells_have_glyphs(const struct glass *glass)
{
    for (int row = 0; row < glass->layout->rows; row++) {
        for (int column = 0; column < glass->layout->columns; column++) {
            if (!glass->cells[row][column].character && read_cell(glass, column, row).shape)
                return true;
        }
    }
    return false;
}

/* 0 for controls, and for all else that a terminal would act on or join to its neighbour. */
static int printed_width(uint32_t character)
{
    utf8proc_category_t category = utf8proc_category((int32_t)character);
    if (category == UTF8PROC_CATEGORY_CN || category > UTF8PROC_CATEGORY_ZS)
        return 0;
    return utf8proc_charwidth((int32_t)character);
}

static uint32_t ascii_for(uint32_t character, cell_shape shape, int height)
{
    if (character <= '~')
        return character;
    bool is_block = character >= U'▀' && character <= U'▟';
    bool is_braille = character >> 8 == 0x28;
    if (is_block || is_braille)
        return sketch_shape(shape, height, false);

    uint32_t stand_ins[MAX_STAND_INS];
    size_t count = stand_ins_for(character, stand_ins);
    for (size_t i = 0; i < count; i++) {
        if (stand_ins[i] >= ' ' && stand_ins[i] <= '~')
            return stand_ins[i];
    }
    return '?';
}

static struct tile cell_tile(const struct glass *glass, int column, int row,
                             const struct console *console)
{
    const struct glass_cell *cell = &glass->cells[row][column];
    int height = glass->layout->cell_height;
    struct lit_cell lit = read_cell(glass, column, row);
    struct tile tile = glass_tile(' ', VFD_LIT);
    if (lit.shape) {
        tile.character = cell->character;
        if (printed_width(cell->character) == 0)
            tile = likeness_of(lit.shape, height);
        if (!console->has_unicode)
            tile.character = ascii_for(tile.character, lit.shape, height);
        tile.ink = lit.light;
        tile.looks |= cell->blinks ? TILE_BLINK : 0;
    }
    if (glass->brightness > 0 && cursor_is_at(glass, column, row))
        tile.looks |= glass->cursor == VFD_CURSOR_BLINKING ? TILE_CURSOR | TILE_BLINK : TILE_CURSOR;
    return tile;
}

uint32_t character_of_cell(const struct glass *glass, int column, int row)
{
    return cell_tile(glass, column, row, &(struct console){.has_unicode = true}).character;
}

static bool is_blank(struct tile tile)
{
    return tile.character == ' ' && tile.looks == TILE_GLASS;
}

/* Takes out a blank after `column` that no word needs, and opens a tile right after `column`. */
static bool make_room_after(struct tile *tiles, int column, int columns)
{
    int spare = column + 1;
    while (spare < columns &&
           !(is_blank(tiles[spare]) && (spare == columns - 1 || is_blank(tiles[spare + 1]))))
        spare++;
    if (spare == columns)
        return false;
    for (; spare > column; spare--)
        tiles[spare] = tiles[spare - 1];
    return true;
}

static void draw_row(struct tile *tiles, const struct glass *glass, int row,
                     const struct console *console)
{
    int columns = glass->layout->columns;
    for (int column = 0; column < columns; column++)
        tiles[column] = cell_tile(glass, column, row, console);

    /* From the right, so that the tile in hand has not moved yet. */
    for (int column = columns - 1; column >= 0; column--) {
        if (printed_width(tiles[column].character) == 1)
            continue;
        if (make_room_after(tiles, column, columns))
            tiles[column + 1].character = 0;
        else
            tiles[column].character =
                sketch_shape(read_cell(glass, column, row).shape, glass->layout->cell_height, true);
    }
}

static void draw_marks(struct tile *tiles, const struct glass *glass, const struct console *console)
{
    for (int column = 0; column < glass->layout->columns; column++) {
        tiles[column] = glass_tile(' ', VFD_LIT);
        if (column >= glass->layout->marks || glass->brightness == 0)
            continue;
        if (glass->marks[column] == GLASS_MARK_ON)
            tiles[column].character = console->has_unicode ? U'▼' : 'V';
        if (glass->marks[column] == GLASS_MARK_BLINKING) {
            tiles[column].character = console->has_unicode ? U'▽' : 'v';
            tiles[column].looks |= TILE_BLINK;
        }
    }
}

void cells_draw(struct sheet *sheet, const struct glass *glass, const struct console *console)
{
    sheet->columns = glass->layout->columns;
    sheet->rows = glass->layout->rows;
    sheet->is_reduced = false;
    for (int row = 0; row < sheet->rows; row++)
        draw_row(sheet->tiles[row], glass, row, console);
    if (glass->layout->marks > 0)
        draw_marks(sheet->tiles[sheet->rows++], glass, console);
}
