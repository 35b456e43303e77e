/* Finding a ROM's code for a character or a shape. A look-up that fails returns NO_CODE. */
#include "core/unicode/unicode.h"
#include "fonts/builtin/builtin.h"
#include "sinks/cells/mapper.h"

static int compare_keys(const void *a, const void *b)
{
    uint64_t left = ((const struct rom_key *)a)->key;
    uint64_t right = ((const struct rom_key *)b)->key;
    return (left > right) - (left < right);
}

/* Of codes with one key, ASCII comes first: it is best attested, and blank must be the space. */
static int compare_entries(const void *a, const void *b)
{
    int order = compare_keys(a, b);
    return order ? order
                 : (uint8_t)(((const struct rom_key *)a)->code - ' ') -
                       (uint8_t)(((const struct rom_key *)b)->code - ' ');
}

/* Returns how many are left. */
static int sort_without_repeats(struct rom_key *keys, int count)
{
    qsort(keys, count, sizeof *keys, compare_entries);
    int kept = 0;
    for (int i = 0; i < count; i++) {
        if (kept == 0 || keys[i].key != keys[kept - 1].key)
            keys[kept++] = keys[i];
    }
    return kept;
}

void rom_index_build(struct rom_index *index, const struct rom *rom, int cell_height)
{
    *index = (struct rom_index){.rom = rom, .cell_height = cell_height};
    int characters = 0;
    int shapes = 0;
    for (int code = 0; code < 256; code++) {
        cell_shape shape;
        if (rom->codes[code].character)
            index->characters[characters++] = (struct rom_key){rom->codes[code].character, code};
        if (rom_shape(rom, code, &shape))
            index->shapes[shapes++] = (struct rom_key){shape, code};
    }
    index->character_count = sort_without_repeats(index->characters, characters);
    index->shape_count = sort_without_repeats(index->shapes, shapes);
}

static int find(const struct rom_key *keys, int count, uint64_t key)
{
    const struct rom_key *found =
        bsearch(&(struct rom_key){.key = key}, keys, count, sizeof *keys, compare_keys);
    return found ? found->code : NO_CODE;
}

int rom_index_find_shape(const struct rom_index *index, cell_shape shape)
{
    return find(index->shapes, index->shape_count, shape);
}

bool rom_index_font_shape(const struct rom_index *index, uint32_t character, cell_shape *shape)
{
    if (!builtin_shape(character, shape))
        return false;
    bool is_box_or_block = character >= 0x2500 && character <= 0x259f;
    if (is_box_or_block && index->cell_height > BUILTIN_HEIGHT) {
        /* A shade goes on with its pattern; anything else goes on straight down. */
        bool is_shade = character >= U'░' && character <= U'▓';
        *shape |= (cell_shape)shape_row(*shape, BUILTIN_HEIGHT - 1 - is_shade)
                  << (8 * BUILTIN_HEIGHT);
    }
    return true;
}

int rom_index_find_character(const struct rom_index *index, uint32_t character)
{
    if (character < 0x80 && index->rom->codes[character].character == character)
        return (int)character;
    cell_shape shape;
    bool has_shape = rom_index_font_shape(index, character, &shape);
    if (has_shape && shape == 0)
        return ' ';
    int code = find(index->characters, index->character_count, character);
    return code == NO_CODE && has_shape ? rom_index_find_shape(index, shape) : code;
}

int rom_index_find_readable(const struct rom_index *index, uint32_t character)
{
    int code = rom_index_find_character(index, character);
    uint32_t stand_ins[MAX_STAND_INS];
    size_t count = code == NO_CODE ? stand_ins_for(character, stand_ins) : 0;
    for (size_t i = 0; i < count && code == NO_CODE; i++)
        code = rom_index_find_character(index, stand_ins[i]);
    return code;
}

uint8_t rom_index_find_nearest(const struct rom_index *index, cell_shape shape)
{
    const struct rom_key *best = &index->shapes[0];
    int least = shape_distance(best->key, shape);
    for (int i = 1; i < index->shape_count; i++) {
        int distance = shape_distance(index->shapes[i].key, shape);
        if (distance < least) {
            least = distance;
            best = &index->shapes[i];
        }
    }
    return best->code;
}
