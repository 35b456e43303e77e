/* Dots as the GP9002 keeps them: column by column, with the top dot in the highest bits. */
#include "sinks/models/gp9002/planner.h"

enum {
    BLOCK = 16 /* columns that are packed together */
};

/* Each loop has fixed counts and no aliasing, so that it vectorises. */

static void pack_gray_band(const uint8_t *restrict dots, uint8_t *restrict out)
{
    for (int x = 0; x < BLOCK; x++) {
        uint8_t byte = 0;
#pragma GCC unroll 4
        for (int y = 0; y < 4; y++)
            byte = (uint8_t)(byte * 4 + (dots[y * PACKED_WIDTH + x] & DOT_LEVEL_MASK));
        out[x] = byte;
    }
}

static void pack_mono_band(const uint8_t *restrict dots, uint8_t *restrict out)
{
    for (int x = 0; x < BLOCK; x++) {
        uint8_t byte = 0;
#pragma GCC unroll 8
        for (int y = 0; y < 8; y++)
            byte = (uint8_t)(byte * 2 + (dots[y * PACKED_WIDTH + x] & 1));
        out[x] = byte;
    }
}

/* Interleaves the two halves. Doing so log2(n) times turns n bands into columns of n bytes. */
static void riffle(const uint8_t *restrict from, uint8_t *restrict to, int half)
{
    for (int i = 0; i < half; i++) {
        to[2 * i] = from[i];
        to[2 * i + 1] = from[half + i];
    }
}

static void pack_block(const uint8_t *dots, int levels, uint8_t *packed)
{
    uint8_t spare[16 * BLOCK];
    if (levels == 4) {
        for (int i = 0; i < 16; i++)
            pack_gray_band(dots + 4 * i * PACKED_WIDTH, packed + i * BLOCK);
        riffle(packed, spare, 8 * BLOCK);
        riffle(spare, packed, 8 * BLOCK);
        riffle(packed, spare, 8 * BLOCK);
        riffle(spare, packed, 8 * BLOCK);
    } else {
        for (int i = 0; i < 8; i++)
            pack_mono_band(dots + 8 * i * PACKED_WIDTH, spare + i * BLOCK);
        riffle(spare, packed, 4 * BLOCK);
        riffle(packed, spare, 4 * BLOCK);
        riffle(spare, packed, 4 * BLOCK);
    }
}

void pack_columns(const vfd_canvas *canvas, int first, int count, uint8_t *packed)
{
    int levels = canvas->info.levels;
    for (int x = first / BLOCK * BLOCK; count > 0 && x < first + count; x += BLOCK)
        pack_block(canvas_row(canvas, 0) + x, levels, packed + x * packed_column_size(levels));
}
