#include "sinks/sim/view/preview/preview.h"
#include "sinks/sim/view/view.h"

enum {
    BRAILLE_WIDTH = 2,
    BRAILLE_HEIGHT = 4,
    BRAILLE_DOTS = BRAILLE_WIDTH * BRAILLE_HEIGHT,
};

/* The glass as one field of dots, with a dark line between its cells. */
struct field {
    const struct glass *glass;
    int reduction; /* each of its dots stands for a square of this side */
};

static int field_width(const struct glass_layout *layout)
{
    return layout->columns * (layout->cell_width + 1) - 1;
}

static int field_height(const struct glass_layout *layout)
{
    return layout->rows * (layout->cell_height + 1) - 1;
}

static int unreduced_dot(const struct glass *glass, int x, int y)
{
    const struct glass_layout *layout = glass->layout;
    int across = layout->cell_width + 1, down = layout->cell_height + 1;
    bool is_outside = x < 0 || y < 0 || x >= field_width(layout) || y >= field_height(layout);
    if (is_outside || x % across == across - 1 || y % down == down - 1 || glass->brightness == 0)
        return VFD_DARK;
    return dot_with_cursor(glass, x - x / across, y - y / down);
}

static int divide_up(int dividend, int divisor)
{
    return (dividend + divisor - 1) / divisor;
}

static uint8_t field_dot(const struct field *field, int x, int y)
{
    int side = field->reduction, sum = 0;
    for (int i = 0; i < side * side; i++)
        sum += unreduced_dot(field->glass, x * side + i % side, y * side + i / side);
    return (uint8_t)divide_up(sum, side * side);
}

/* From 0 to 3. Only the dark is 0. */
static int level_of(int light)
{
    return light == VFD_DARK ? 0 : MAX((light + 42) / 85, 1);
}

uint32_t braille_character(unsigned dots)
{
    static const uint8_t bits[BRAILLE_DOTS] = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};
    uint32_t character = 0x2800;
    for (int i = 0; i < BRAILLE_DOTS; i++)
        character |= (dots >> i & 1) ? bits[i] : 0;
    return dots ? character : ' ';
}

uint32_t ascii_shade(uint8_t light)
{
    static const char ramp[] = " .:-=+*%#";
    return (uint32_t)ramp[divide_up(light * (int)(sizeof ramp - 2), VFD_LIT)];
}

static struct tile coloured_pair(uint8_t top, uint8_t bottom)
{
    /* A terminal fills a background to the tile's edges, which not every font does with a block. */
    struct tile tile = glass_tile(top == bottom ? ' ' : U'▄', bottom);
    tile.paper = top;
    return tile;
}

static struct tile plain_pair(uint8_t top, uint8_t bottom, bool has_unicode)
{
    /* By the top dot's level, and then the bottom one's. */
    static const uint32_t blocks[4][5] = {U" ▄▄▄", U"▀▒▒▄", U"▀▒▓▓", U"▀▀▓█"};
    static const uint32_t ascii[4][5] = {U" .,o", U"`:;o", U"'!+%", U"\"*%#"};
    if (has_unicode)
        return glass_tile(blocks[level_of(top)][level_of(bottom)], MAX(top, bottom));
    return glass_tile(ascii[level_of(top)][level_of(bottom)], VFD_LIT);
}

/* A tile has one ink, so it shows the dots that leave the least squared error, at their mean. */
static struct tile coloured_braille(const uint8_t lights[BRAILLE_DOTS])
{
    struct tile best = glass_tile(' ', VFD_LIT);
    int best_fit = 0;
    for (int least = 0; least < BRAILLE_DOTS; least++) {
        unsigned dots = 1U << least;
        int count = 1, sum = lights[least];
        for (int i = 0; i < BRAILLE_DOTS; i++) {
            if (i != least && lights[i] >= lights[least]) {
                dots |= 1U << i;
                count++;
                sum += lights[i];
            }
        }
        if (sum * sum / count > best_fit) {
            best_fit = sum * sum / count;
            best = glass_tile(braille_character(dots), (uint8_t)(sum / count));
        }
    }
    return best;
}

/* Whether the dot is lit, but in no square of four that are. */
static bool is_thin(const struct field *field, int x, int y)
{
    if (!field_dot(field, x, y))
        return false;
    for (int corner = 0; corner < 4; corner++) {
        int far_x = x + corner % 2 * 2 - 1, far_y = y + corner / 2 * 2 - 1;
        if (field_dot(field, far_x, y) && field_dot(field, x, far_y) &&
            field_dot(field, far_x, far_y))
            return false;
    }
    return true;
}

/* Whether the dot is among three thin ones in line. */
static bool is_in_stroke(const struct field *field, int x, int y, int along_x, int along_y)
{
    int length = 0;
    for (int step = -2; step <= 2 && length < 3; step++)
        length = is_thin(field, x + step * along_x, y + step * along_y) ? length + 1 : 0;
    return length == 3;
}

/*
 * Gray is the share of dots that are shown. Thin lines are spared, or dim text would be lost. At
 * the lowest level only straight ones are, since the shadows of a photograph are all thin dots.
 */
static bool survives_dither(const struct field *field, int x, int y)
{
    int level = level_of(field_dot(field, x, y));
    if (level > (x + y) % 3)
        return true;
    return is_thin(field, x, y) &&
           (level > 1 || is_in_stroke(field, x, y, 1, 0) || is_in_stroke(field, x, y, 0, 1));
}

static struct tile block_tile(const struct field *field, const struct console *console, int column,
                              int row)
{
    uint8_t lights[BRAILLE_DOTS];
    unsigned dithered = 0;
    int sum = 0;
    for (int i = 0; i < BRAILLE_DOTS; i++) {
        int x = column * BRAILLE_WIDTH + i % BRAILLE_WIDTH;
        int y = row * BRAILLE_HEIGHT + i / BRAILLE_WIDTH;
        lights[i] = field_dot(field, x, y);
        sum += lights[i];
        if (console->colours == CONSOLE_NO_COLOURS && survives_dither(field, x, y))
            dithered |= 1U << i;
    }
    if (!console->has_unicode)
        return glass_tile(ascii_shade((uint8_t)divide_up(sum, BRAILLE_DOTS)), VFD_LIT);
    if (console->colours == CONSOLE_NO_COLOURS)
        return glass_tile(braille_character(dithered), VFD_LIT);
    return coloured_braille(lights);
}

static struct tile pair_tile(const struct field *field, const struct console *console, int column,
                             int row)
{
    uint8_t top = field_dot(field, column, 2 * row), bottom = field_dot(field, column, 2 * row + 1);
    if (console->has_unicode && console->colours != CONSOLE_NO_COLOURS)
        return coloured_pair(top, bottom);
    return plain_pair(top, bottom, console->has_unicode);
}

static bool fits(const struct glass_layout *layout, const struct console *console, int tile_width)
{
    return divide_up(field_width(layout), tile_width) <= MIN(console->columns, GLASS_MAX_WIDTH) &&
           divide_up(field_height(layout), 2 * tile_width) <= console->rows;
}

bool mosaic_fits_whole(const struct glass_layout *layout, const struct console *console)
{
    return fits(layout, console, 1);
}

void mosaic_draw(struct sheet *sheet, const struct glass *glass, const struct console *console)
{
    /* In dots. A tile is twice as high as it is wide. */
    int tile_width = 1;
    while (!fits(glass->layout, console, tile_width))
        tile_width = tile_width == 1 ? BRAILLE_WIDTH : tile_width + BRAILLE_WIDTH;

    struct field field = {glass, divide_up(tile_width, BRAILLE_WIDTH)};
    sheet->columns = divide_up(field_width(glass->layout), tile_width);
    sheet->rows = divide_up(field_height(glass->layout), 2 * tile_width);
    sheet->is_reduced = tile_width > (console->has_unicode ? BRAILLE_WIDTH : 1);
    for (int row = 0; row < sheet->rows; row++) {
        for (int column = 0; column < sheet->columns; column++)
            sheet->tiles[row][column] = tile_width == 1 ? pair_tile(&field, console, column, row)
                                                        : block_tile(&field, console, column, row);
    }
}
