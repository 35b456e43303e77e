#include "sinks/models/gp9002/pack.h"

#include <assert.h>

/* Each loop runs along whole rows, with fixed counts and no aliasing, so that it vectorises. */

static void pack_gray_band(const uint8_t *restrict dots, uint8_t *restrict out)
{
    for (int x = 0; x < PACKED_WIDTH; x++) {
        uint8_t byte = 0;
#pragma GCC unroll 4
        for (int y = 0; y < 4; y++)
            byte = (uint8_t)(byte * 4 + (dots[y * PACKED_WIDTH + x] & DOT_LEVEL_MASK));
        out[x] = byte;
    }
}

static void pack_mono_band(const uint8_t *restrict dots, uint8_t *restrict out)
{
    for (int x = 0; x < PACKED_WIDTH; x++) {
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

void pack_columns(const vfd_canvas *canvas, uint8_t *packed)
{
    assert(canvas->stride == PACKED_WIDTH && canvas->info.height == PACKED_HEIGHT);
    uint8_t spare[PACKED_MAX_SIZE];
    if (canvas->info.levels == 4) {
        for (int i = 0; i < 16; i++)
            pack_gray_band(canvas_row(canvas, 4 * i), packed + i * PACKED_WIDTH);
        riffle(packed, spare, 8 * PACKED_WIDTH);
        riffle(spare, packed, 8 * PACKED_WIDTH);
        riffle(packed, spare, 8 * PACKED_WIDTH);
        riffle(spare, packed, 8 * PACKED_WIDTH);
    } else {
        for (int i = 0; i < 8; i++)
            pack_mono_band(canvas_row(canvas, 8 * i), spare + i * PACKED_WIDTH);
        riffle(spare, packed, 4 * PACKED_WIDTH);
        riffle(packed, spare, 4 * PACKED_WIDTH);
        riffle(spare, packed, 4 * PACKED_WIDTH);
    }
}
