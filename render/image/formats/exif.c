#include "render/image/image.h"

/* EXIF data is laid out as a TIFF file: a header, then directories of fixed-size entries. */
enum {
    HEADER_SIZE = 8,
    HEADER_DIRECTORY = 4,
    ENTRY_SIZE = 12,
    ENTRY_TYPE = 2,
    ENTRY_VALUE = 8,
    TAG_ORIENTATION = 0x0112,
    TYPE_SHORT = 3,
};

static const struct orientation orientations[] = {
    [2] = {.flip_x = true},
    [3] = {.flip_x = true, .flip_y = true},
    [4] = {.flip_y = true},
    [5] = {.transpose = true},
    [6] = {.transpose = true, .flip_x = true},
    [7] = {.transpose = true, .flip_x = true, .flip_y = true},
    [8] = {.transpose = true, .flip_y = true},
};

static uint32_t number_at(const uint8_t *exif, size_t offset, int size)
{
    bool is_big_endian = exif[0] == 'M';
    uint32_t number = 0;
    for (int i = 0; i < size; i++)
        number = number << 8 | exif[offset + (is_big_endian ? i : size - 1 - i)];
    return number;
}

/* 0 if there is none. */
static uint32_t find_orientation(const uint8_t *exif, size_t size)
{
    if (size < HEADER_SIZE || (memcmp(exif, "II*\0", 4) != 0 && memcmp(exif, "MM\0*", 4) != 0))
        return 0;
    size_t directory = number_at(exif, HEADER_DIRECTORY, 4);
    if (directory > size - 2)
        return 0;

    size_t entry = directory + 2;
    for (uint32_t left = number_at(exif, directory, 2); left && size - entry >= ENTRY_SIZE;
         left--) {
        if (number_at(exif, entry, 2) == TAG_ORIENTATION &&
            number_at(exif, entry + ENTRY_TYPE, 2) == TYPE_SHORT)
            return number_at(exif, entry + ENTRY_VALUE, 2);
        entry += ENTRY_SIZE;
    }
    return 0;
}

struct orientation exif_orientation(const uint8_t *exif, size_t size)
{
    uint32_t value = find_orientation(exif, size);
    return orientations[value < COUNT_OF(orientations) ? value : 0];
}
