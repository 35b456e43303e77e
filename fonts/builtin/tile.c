/* The built-in font as a graphic canvas shows it: with a column and a row of spacing. */
#include "core/unicode/unicode.h"
#include "fonts/builtin/builtin.h"
#include "util/number.h"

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
    SHADE_PERIOD = 4,
    FIGURE_SPACE = 0x2007,
    NARROW_SPACE_WIDTH = 3,
    ACCENT_ROWS = 2,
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

/* Extends a shape through the column and row of spacing, so that it meets its neighbours. */
static tile joined(uint32_t character, cell_shape shape)
{
    /* Eight rows hold the eighths exactly, which the font's seven cannot. */
    if (character >= LOWER_EIGHTH_BLOCK && character <= FULL_BLOCK)
        return TILE_FULL << 8 * (FULL_BLOCK - character);

    int period = is_shade(character) ? SHADE_PERIOD : 1;
    tile wide = shape << 1 | (shape >> (period - 1) & LAST_COLUMN);
    return wide | (tile)shape_row(wide, BUILTIN_HEIGHT - period) << 8 * BUILTIN_HEIGHT;
}

/* Letters such as M and W have three stems, which leave no room to make them bold. */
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
    cell_shape vacant = ~shape & ~(shape << 1) & shape_full(TILE_HEIGHT);
    cell_shape grown = thin >> 1 & vacant;
    cell_shape serifs = shape & shape >> 1 & shape >> 2 & (grown << 8 | grown >> 8);
    shape |= grown | (serifs >> 1 & vacant);
    return shape | ((thin & LAST_COLUMN) << 1 & ~(shape >> 1));
}

static cell_shape column_of(cell_shape shape, int x)
{
    return shape >> (SHAPE_WIDTH - 1 - x) & LAST_COLUMN;
}

/* Removes a column, and moves those on its right over to close the gap. */
static cell_shape without_column(cell_shape shape, int x)
{
    cell_shape after = LAST_COLUMN * ((1U << (SHAPE_WIDTH - 1 - x)) - 1);
    return (shape & ~(after | after << 1 | LAST_COLUMN)) | (shape & after) << 1;
}

/* A letter can spare a column that repeats its neighbour, unless its accent needs that. */
static bool is_spare_column(cell_shape shape, int x)
{
    cell_shape own = column_of(shape, x);
    cell_shape left = column_of(shape, x - 1);
    cell_shape right = column_of(shape, x + 1);
    cell_shape accent = shape_full(ACCENT_ROWS);
    bool repeats_body = own >> 8 * ACCENT_ROWS == left >> 8 * ACCENT_ROWS ||
                        own >> 8 * ACCENT_ROWS == right >> 8 * ACCENT_ROWS;
    return own == left || own == right || (repeats_body && !((own | (left & right)) & accent));
}

static cell_shape narrowed(uint32_t character, cell_shape shape)
{
    if (shape == 0 || is_ascii_digit(character))
        return shape;
    bool is_letter = (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
    is_letter |= character >= U'À' && character < 0x530 && character != U'×' && character != U'÷';
    /* A stem in the middle, as in T or m, has to stay there. */
    bool has_middle =
        column_of(shape, 1) == column_of(shape, 3) && column_of(shape, 1) != column_of(shape, 2);
    for (int x = 1; is_letter && !has_middle && x < SHAPE_WIDTH - 1; x++) {
        if (column_of(shape, 0) && column_of(shape, SHAPE_WIDTH - 1) && is_spare_column(shape, x)) {
            shape = without_column(shape, x);
            break;
        }
    }
    while (!column_of(shape, 0))
        shape <<= 1;
    return shape;
}

/* Not inlined, so that tile_for need not save registers on its fast path for ASCII. */
__attribute__((noinline)) static tile cut_tile(uint32_t character, unsigned cut)
{
    cell_shape shape;
    if (!(cut & TILE_SHORT ? builtin_shape : builtin_tall_shape)(character, &shape))
        builtin_shape(REPLACEMENT_CHARACTER, &shape);
    if (tile_joins(character))
        return joined(character, shape);
    if (cut & TILE_BOLD)
        shape = emboldened(shape);
    return (cut & TILE_NARROW ? narrowed(character, shape) : shape) << 1;
}

tile tile_for(uint32_t character, unsigned cut)
{
    if (cut == 0 && character >= ' ' && character <= '~')
        return builtin_tall_shapes[character - ' '] << 1;
    return cut_tile(character, cut);
}

int tile_narrow_width(uint32_t character, unsigned cut)
{
    if (is_ascii_digit(character) || character == FIGURE_SPACE || tile_joins(character))
        return TILE_WIDTH;
    tile dots = tile_for(character, cut & ~TILE_SHORT) | tile_for(character, cut | TILE_SHORT);
    if (dots == 0)
        return NARROW_SPACE_WIDTH;
    int width = TILE_WIDTH;
    for (dots >>= 1; !(dots & LAST_COLUMN); dots >>= 1)
        width--;
    return width;
}
