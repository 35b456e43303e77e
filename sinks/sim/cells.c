#include "sinks/sim/cells.h"
#include "fonts/builtin/builtin.h"

enum {
    PLACEHOLDER = 0xfffd
};

static void show_cell(struct glass *glass, int cell, struct glass_cell content, cell_shape shape,
                      uint8_t light)
{
    const struct glass_layout *layout = glass->layout;
    int column = cell % layout->columns;
    int row = cell / layout->columns;
    glass->cells[row][column].code = content.code;
    glass->cells[row][column].character = content.character;
    for (int y = 0; y < layout->cell_height; y++) {
        uint8_t *dots = &glass->dots[row * layout->cell_height + y][column * SHAPE_WIDTH];
        for (int x = 0; x < SHAPE_WIDTH; x++)
            dots[x] = shape_is_lit(shape, x, y) ? light : 0;
    }
}

void show_user_glyph(struct glass *glass, int cell, uint8_t code, cell_shape shape, uint8_t light)
{
    show_cell(glass, cell, (struct glass_cell){.code = code}, shape, light);
}

void show_rom_glyph(struct glass *glass, int cell, const struct rom *rom, uint8_t code,
                    uint8_t light)
{
    cell_shape shape;
    if (!rom_shape(rom, code, &shape))
        shape = shape_or_placeholder(PLACEHOLDER);
    struct glass_cell content = {.code = code, .character = rom->codes[code].character};
    show_cell(glass, cell, content, shape, light);
}

void show_cursor(struct glass *glass, int cell, vfd_cursor cursor)
{
    if (cursor == VFD_CURSOR_NONE)
        return;
    glass->cursor = cursor;
    glass->cursor_column = cell % glass->layout->columns;
    glass->cursor_row = cell / glass->layout->columns;
}

void check_rom_code(struct emulator *emulator, const struct rom *rom, uint8_t code)
{
    if (!rom->codes[code].is_known)
        violate(emulator, "%02XH: the ROM's glyph for this code is not known", code);
}

cell_shape shape_or_placeholder(uint32_t character)
{
    cell_shape shape;
    return builtin_shape(character, &shape) || builtin_shape(PLACEHOLDER, &shape) ? shape : 0;
}
