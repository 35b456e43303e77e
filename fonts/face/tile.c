#include "fonts/face/tile.h"

#include "core/unicode/stand_in.h"
#include "core/unicode/text.h"
#include "fonts/builtin/builtin.h"
#include "util/macros.h"

enum {
    FIRST_SCAN_LINE = 0x23ba,
    LAST_SCAN_LINE = 0x23bd,
    FIRST_BOX_DRAWING = 0x2500,
    FIRST_BLOCK = 0x2580,
    LOWER_EIGHTH_BLOCK = 0x2581,
    FULL_BLOCK = 0x2588,
    LIGHT_SHADE = 0x2591,
    DARK_SHADE = 0x2593,
    LAST_BLOCK = 0x259f,
};

enum {
    SHADE_PERIOD = 4
};

#define LAST_COLUMN UINT64_C(0x0101010101010101)

bool tile_joins(uint32_t character)
{
    return (character >= FIRST_BOX_DRAWING && character <= LAST_BLOCK) ||
           (character >= FIRST_SCAN_LINE && character <= LAST_SCAN_LINE);
}

static bool is_shade(uint32_t character)
{
    return character >= LIGHT_SHADE && character <= DARK_SHADE;
}

int tile_stretch(uint32_t character, int at, int length, int tile_length)
{
    if (is_shade(character))
        return at % tile_length;
    if (character >= FIRST_BLOCK)
        return (2 * at + 1) * tile_length / (2 * length);
    /* Lines stay one dot thick, and their ends reach out to the edges. */
    return CLAMP(at - (length - tile_length) / 2, 0, tile_length - 1);
}

/* Carries the shape on through the spacing. */
static tile joined(uint32_t character, cell_shape shape)
{
    /* Eight rows hold the eighths exactly, which the font's seven cannot. */
    if (character >= LOWER_EIGHTH_BLOCK && character <= FULL_BLOCK)
        return TILE_FULL << 8 * (FULL_BLOCK - character);

    int period = is_shade(character) ? SHADE_PERIOD : 1;
    tile wide = shape << 1 | (shape >> (period - 1) & LAST_COLUMN);
    return wide | (tile)shape_row(wide, BUILTIN_HEIGHT - period) << 8 * BUILTIN_HEIGHT;
}

/* As in M and W, where there is no room to grow. */
static bool has_three_stems(cell_shape shape)
{
    cell_shape rows = shape & ~(shape >> 1) & shape >> 2 & ~(shape >> 3) & shape >> 4 & LAST_COLUMN;
    return (rows & rows >> 8) != 0;
}

/*
 * Doubles the strokes that are one dot wide. They grow inwards and never close a gap, so letters
 * keep their counters and stay apart. Serifs grow with their stem, or I would turn into ].
 */
static cell_shape emboldened(cell_shape shape)
{
    if (has_three_stems(shape))
        return shape;
    cell_shape thin = shape & ~(shape << 1) & ~(shape >> 1);
    cell_shape vacant = ~shape & ~(shape << 1) & shape_full(BUILTIN_HEIGHT);
    cell_shape grown = thin >> 1 & vacant;
    cell_shape serifs = shape & shape >> 1 & shape >> 2 & (grown << 8 | grown >> 8);
    shape |= grown | (serifs >> 1 & vacant);
    return shape | ((thin & LAST_COLUMN) << 1 & ~(shape >> 1));
}

static inline bool find_tile(uint32_t character, bool is_bold, tile *found)
{
    cell_shape shape;
    if (!builtin_shape(character, &shape))
        return false;
    if (tile_joins(character))
        *found = joined(character, shape);
    else
        *found = (is_bold ? emboldened(shape) : shape) << 1;
    return true;
}

static tile nearest_tile(uint32_t character, bool is_bold)
{
    tile found = 0;
    if (find_tile(character, is_bold, &found))
        return found;

    uint32_t stand_ins[MAX_STAND_INS];
    size_t count = stand_ins_for(character, stand_ins);
    for (size_t i = 0; i < count; i++) {
        if (find_tile(stand_ins[i], is_bold, &found))
            return found;
    }
    find_tile(REPLACEMENT_CHARACTER, false, &found);
    return found;
}

int tiles_for(uint32_t character, bool is_bold, tile tiles[2])
{
    if (find_tile(character, is_bold, &tiles[0]))
        return 1;

    uint32_t narrow[2];
    int count = text_narrow(character, narrow);
    for (int i = 0; i < count; i++)
        tiles[i] = nearest_tile(narrow[i], is_bold);
    return count;
}
