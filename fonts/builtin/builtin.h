/* The built-in 5x7 font. Characters that look the same, such as Latin and Cyrillic A, are equal. */
#pragma once

#include "core/shape.h"

enum {
    BUILTIN_HEIGHT = 7
};

/* False if the font lacks the character. It has U+FFFD, the placeholder. */
bool builtin_shape(uint32_t character, cell_shape *shape);

/* The same, with descenders that reach into an eighth row. */
bool builtin_tall_shape(uint32_t character, cell_shape *shape);

static inline bool builtin_has(uint32_t character)
{
    cell_shape unused;
    return builtin_shape(character, &unused);
}
