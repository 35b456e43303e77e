#include "fonts/builtin/builtin.h"

#include <stdlib.h>

#include "fonts/builtin/table.h"

static int compare_characters(const void *a, const void *b)
{
    uint32_t left = *(const uint32_t *)a, right = *(const uint32_t *)b;
    return (left > right) - (left < right);
}

bool builtin_shape(uint32_t character, cell_shape *shape)
{
    if (character >= ' ' && character <= '~') {
        *shape = builtin_shapes[character - ' '];
        return true;
    }
    const uint32_t *found = bsearch(&character, builtin_characters, builtin_count, sizeof character,
                                    compare_characters);
    if (found)
        *shape = builtin_shapes[found - builtin_characters];
    return found != NULL;
}
