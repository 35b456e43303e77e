#include "core/unicode/unicode.h"
#include "sinks/cells/mapper.h"

/* Errors are counted in wrong dots, and these outweigh any number of them in one cell. */
enum {
    LOST_VITAL_CELL = 3000,
    LOST_CURSOR = 300000,
};

enum {
    PLACEHOLDER = '?'
};

static cell_shape shape_of_code(const struct rom_index *index, uint8_t code)
{
    cell_shape shape = 0;
    rom_shape(index->rom, code, &shape);
    return shape;
}

/* The character's own shape, or that of its best stand-in. */
static bool find_font_shape(const struct rom_index *index, uint32_t character, cell_shape *shape)
{
    if (rom_index_font_shape(index, character, shape))
        return true;
    uint32_t stand_ins[MAX_STAND_INS];
    size_t count = stand_ins_for(character, stand_ins);
    for (size_t i = 0; i < count; i++) {
        if (rom_index_font_shape(index, stand_ins[i], shape))
            return true;
    }
    return false;
}

static struct demand demand_for_character(const struct rom_index *index, const struct cell *cell,
                                          cell_shape dots)
{
    int code = rom_index_find_character(index, cell->character);
    if (code != NO_CODE)
        return (struct demand){
            .code = code, .shape = shape_of_code(index, code) | (cell->has_own_shape ? 0 : dots)};

    code = rom_index_find_readable(index, cell->character);
    struct demand demand = {.code = code == NO_CODE ? PLACEHOLDER : code,
                            .is_placeholder = code == NO_CODE};
    if (!cell->has_own_shape && !find_font_shape(index, cell->character, &demand.shape))
        demand.shape = shape_of_code(index, demand.code);
    demand.shape |= dots;
    return demand;
}

struct demand demand_for(const struct rom_index *index, const struct cell *cell, cell_shape dots,
                         unsigned marks, bool has_cursor)
{
    if (cell->character == 0 && dots == 0 && !marks && !has_cursor) /* as most cells are */
        return (struct demand){.code = ' '};
    bool is_picture = cell->character == 0 || (cell->character == ' ' && dots != 0);
    struct demand demand = is_picture ? (struct demand){.shape = dots, .is_picture = true}
                                      : demand_for_character(index, cell, dots);
    if (!is_picture && demand.shape == shape_of_code(index, demand.code) && !marks && !has_cursor)
        return (struct demand){.code = demand.code, .shape = demand.shape};

    if (marks & VFD_TEXT_UNDERLINE)
        demand.shape |= shape_underline(index->cell_height);
    if (marks & VFD_TEXT_REVERSE)
        demand.shape ^= shape_full(index->cell_height);
    if (has_cursor) {
        cell_shape bar = shape_underline(index->cell_height);
        demand.shape = (demand.shape & bar) == bar ? demand.shape & ~bar : demand.shape | bar;
    }

    int exact = rom_index_find_shape(index, demand.shape);
    if (exact != NO_CODE)
        return (struct demand){.code = exact, .shape = demand.shape};
    if (is_picture)
        demand.code = rom_index_find_nearest(index, demand.shape);
    cell_shape from_rom = shape_of_code(index, demand.code);
    demand.error = user_glyph_worth(demand.shape, from_rom, demand.is_placeholder) +
                   (cell->is_vital ? LOST_VITAL_CELL : 0) + (has_cursor ? LOST_CURSOR : 0);
    demand.is_picture &= !cell->is_vital;
    return demand;
}
