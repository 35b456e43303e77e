#include "core/unicode/stand_in.h"

#include "core/unicode/decompose.h"

size_t stand_ins_for(uint32_t character, uint32_t stand_ins[MAX_STAND_INS])
{
    uint32_t parts[MAX_PARTS];
    if (character == 0x2588) {
        stand_ins[0] = '#';
        return 1;
    }
    if (decompose(character, COMPATIBLE, parts) == 0 || parts[0] == character)
        return 0;
    stand_ins[0] = parts[0];
    return 1;
}
