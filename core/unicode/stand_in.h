/* What to show for a character that a ROM or a font lacks. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum {
    MAX_STAND_INS = 8
};

/*
 * Lists readable stand-ins, best first, and returns how many there are. Each is one character. The
 * caller takes the first that it can show, and falls back on a placeholder.
 */
size_t stand_ins_for(uint32_t character, uint32_t stand_ins[MAX_STAND_INS]);
