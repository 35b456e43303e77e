#include "sinks/sim/view/preview/preview.h"

#include <utf8proc.h>

#include "fonts/builtin/builtin.h"

/* The first in the font, so that a shape which Latin and Cyrillic share is read as Latin. */
static uint32_t find_character(cell_shape shape)
{
    for (size_t i = 0; i < builtin_count; i++) {
        int32_t code = (int32_t)builtin_characters[i];
        if (builtin_shapes[i] == shape && utf8proc_charwidth(code) == 1 &&
            utf8proc_category(code) != UTF8PROC_CATEGORY_CO) /* a terminal lacks private codes */
            return builtin_characters[i];
    }
    return 0;
}

static int eighths(int part, int whole)
{
    return (8 * part + whole / 2) / whole;
}

/* Unicode has blocks in eighths, from the left and from the bottom. */
static uint32_t find_bar(cell_shape shape, int height)
{
    cell_shape bar = 0;
    for (int columns = 1; columns <= SHAPE_WIDTH; columns++) {
        for (int y = 0; y < height; y++)
            bar |= shape_dot(columns - 1, y);
        if (shape == bar || shape == (bar & shape_full(BUILTIN_HEIGHT)))
            return U'█' + 8 - eighths(columns, SHAPE_WIDTH);
    }
    for (int rows = 1; rows < height; rows++) {
        if (shape == (shape_full(height) & ~shape_full(height - rows)))
            return U'▁' - 1 + eighths(rows, height);
    }
    return 0;
}

uint32_t sketch_shape(cell_shape shape, int height, bool has_unicode)
{
    if (!has_unicode)
        return ascii_shade(
            (uint8_t)(__builtin_popcountll(shape) * VFD_LIT / (SHAPE_WIDTH * height)));

    /* Each braille dot stands for three columns and two rows, and the middle ones are shared. */
    int counts[8] = {0}, most = 0;
    for (int i = 0; i < 8; i++) {
        int left = i % 2 * 2, top = (i / 2 * (height - 2) + 1) / 3;
        for (int j = 0; j < 6; j++)
            counts[i] += shape_is_lit(shape, left + j % 3, top + j / 3);
        most = MAX(most, counts[i]);
    }
    unsigned dots = 0;
    for (int i = 0; i < 8; i++)
        dots |= (unsigned)(counts[i] > 0 && 2 * counts[i] >= most) << i;
    return braille_character(dots);
}

/* A line or a block, reversed, is some other shape, and a pipe would not show the difference. */
static bool is_drawing(uint32_t character)
{
    return character >= U'─' && character <= U'◿';
}

struct tile likeness_of(cell_shape shape, int height)
{
    uint32_t bar = find_bar(shape, height);
    struct tile found = glass_tile(bar ? bar : find_character(shape), VFD_LIT);
    if (found.character)
        return found;

    const struct {
        cell_shape flipped;
        uint8_t looks;
    } guises[] = {{shape_underline(height), TILE_UNDERLINE}, {shape_full(height), TILE_REVERSE}};
    for (size_t i = 0; i < COUNT_OF(guises); i++) {
        found.character = find_character(shape ^ guises[i].flipped);
        if (found.character && !is_drawing(found.character)) {
            found.looks |= guises[i].looks;
            return found;
        }
    }
    return glass_tile(sketch_shape(shape, height, true), VFD_LIT);
}
