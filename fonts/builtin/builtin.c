/* The built-in 5x7 font. Characters that look the same, such as Latin and Cyrillic A, are equal. */
#include "fonts/builtin/builtin.h"

static int compare_characters(const void *a, const void *b)
{
    uint32_t left = *(const uint32_t *)a, right = *(const uint32_t *)b;
    return (left > right) - (left < right);
}

/* Braille numbers six dots down the left and then down the right. The bottom two come last. */
static cell_shape braille_shape(uint32_t dots)
{
    static const uint8_t places[8][2] = {{0, 0}, {0, 2}, {0, 4}, {3, 0},
                                         {3, 2}, {3, 4}, {0, 6}, {3, 6}};
    cell_shape shape = 0;
    for (int i = 0; i < 8; i++) {
        if (dots >> i & 1)
            shape |=
                shape_dot(places[i][0], places[i][1]) | shape_dot(places[i][0] + 1, places[i][1]);
    }
    return shape;
}

static bool look_up(const cell_shape *shapes, uint32_t character, cell_shape *shape)
{
    if (character >= ' ' && character <= '~') {
        *shape = shapes[character - ' '];
        return true;
    }
    if (character >= U'⠀' && character <= U'⣿') {
        *shape = braille_shape(character);
        return true;
    }
    const uint32_t *found = bsearch(&character, builtin_characters, builtin_count, sizeof character,
                                    compare_characters);
    if (found)
        *shape = shapes[found - builtin_characters];
    return found != NULL;
}

bool builtin_shape(uint32_t character, cell_shape *shape)
{
    return look_up(builtin_shapes, character, shape);
}

bool builtin_tall_shape(uint32_t character, cell_shape *shape)
{
    return look_up(builtin_tall_shapes, character, shape);
}
