/* A glass as rows of plain text, which do not depend on the locale or on a terminal. */
#include "sinks/sim/view/file/file.h"

#include <utf8proc.h>

#include "util/decode/decode.h"

static uint32_t character_at(const struct glass *glass, int column, int row)
{
    if (glass->layout->has_characters)
        return character_of_cell(glass, column, row);
    return U" ░▒█"[level_on_glass(glass, column, row)];
}

uint8_t *text_of_glass(const struct glass *glass, size_t *size, vfd_error *error)
{
    const struct glass_layout *layout = glass->layout;
    struct pixels grid = layout->has_characters ? (struct pixels){layout->columns, layout->rows}
                                                : dots_of_glass(glass);
    uint8_t *text = malloc(((size_t)grid.x * LONGEST_UTF8 + 1) * grid.y);
    if (!text) {
        fail_memory(error);
        return NULL;
    }
    uint8_t *end = text;
    for (int row = 0; row < grid.y; row++) {
        for (int column = 0; column < grid.x; column++)
            end += utf8proc_encode_char((int32_t)character_at(glass, column, row), end);
        *end++ = '\n';
    }
    *size = (size_t)(end - text);
    return text;
}
