#include "sinks/models/rom.h"
#include "fonts/builtin/builtin.h"

bool rom_shape(const struct rom *rom, uint8_t code, cell_shape *shape)
{
    const struct rom_entry *entry = &rom->codes[code];
    if (entry->character)
        return builtin_shape(entry->character, shape);
    *shape = entry->bar;
    return entry->is_known;
}
