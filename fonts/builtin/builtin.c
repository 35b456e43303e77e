#include "fonts/builtin/builtin.h"

#include <stdlib.h>

#include "fonts/builtin/table.h"

static int compare_characters(const void *a, const void *b)
{
    uint32_t left = *(const uint32_t *)a, right = *(const uint32_t *)b;
    return (left > right) - (left < right);
}

static bool look_up(const cell_shape *shapes, uint32_t character, cell_shape *shape)
{
    if (character >= ' ' && character <= '~') {
        *shape = shapes[character - ' '];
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
