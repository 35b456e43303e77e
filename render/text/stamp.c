#include "render/draw/draw.h"
#include "render/text/run.h"

/* For each row that a tile can have, a byte per dot: all ones where it is lit. */
#define DOT(row, x) ((row) >> (TILE_WIDTH - 1 - (x)) & 1 ? 0xff : 0)
#define MASK(row)                                                                                  \
    {                                                                                              \
        DOT(row, 0), DOT(row, 1), DOT(row, 2), DOT(row, 3), DOT(row, 4), DOT(row, 5)               \
    }
#define MASKS_4(row) MASK(row), MASK((row) + 1), MASK((row) + 2), MASK((row) + 3)
#define MASKS_16(row) MASKS_4(row), MASKS_4((row) + 4), MASKS_4((row) + 8), MASKS_4((row) + 12)
static const uint8_t row_masks[TILE_ROW_MASK + 1][sizeof(uint64_t)] = {MASKS_16(0), MASKS_16(16),
                                                                       MASKS_16(32), MASKS_16(48)};

#define EACH_BYTE UINT64_C(0x0101010101010101)

/* A row at a time, as one word. */
static void stamp_words(vfd_canvas *canvas, int x, int y, tile dots, uint8_t ink)
{
    size_t stride = canvas->stride;
    uint64_t inks = ink * EACH_BYTE;
    uint8_t *at = canvas_edit_rows(canvas, y, TILE_HEIGHT) + x;
    for (;; at += stride) {
        uint64_t word;
        uint64_t mask;
        memcpy(&word, at, sizeof word);
        memcpy(&mask, row_masks[dots & TILE_ROW_MASK], sizeof mask);
        word ^= (word ^ inks) & mask;
        memcpy(at, &word, sizeof word);
        dots >>= 8;
        if (!dots)
            return;
    }
}

/* Each run of lit dots as a rectangle, which takes in the equal rows below it. */
static void stamp_runs(vfd_canvas *canvas, int x, int y, tile dots, int scale, uint8_t ink)
{
    vfd_rect clip = canvas->clip;
    size_t stride = canvas->stride;
    while (dots) {
        unsigned row = dots & TILE_ROW_MASK;
        int top = MAX(y, clip.y);
        do {
            dots >>= 8;
            y += scale;
        } while (dots && (dots & TILE_ROW_MASK) == row);
        int height = MIN(y, clip.y + clip.height) - top;

        while (row && height > 0) {
            int after = __builtin_ctz(row);
            int before = __builtin_ctz(row + (1U << after));
            row = row >> before << before;
            int left = MAX(x + (TILE_WIDTH - before) * scale, clip.x);
            int right = MIN(x + (TILE_WIDTH - after) * scale, clip.x + clip.width);
            uint8_t *first_row = canvas_edit_rows(canvas, top, height);
            for (int i = 0; i < height && left < right; i++)
                memset(first_row + i * stride + left, ink, right - left);
        }
    }
}

void stamp_tile(vfd_canvas *canvas, int x, int y, tile dots, int scale, uint8_t ink)
{
    if (scale > 1 || x < canvas->clip.x || y < canvas->clip.y) {
        stamp_runs(canvas, x, y, dots, scale, ink);
        return;
    }
    int columns = canvas->clip.x + canvas->clip.width - x;
    int rows = canvas->clip.y + canvas->clip.height - y;
    if (columns <= 0 || rows <= 0)
        return;
    if (columns < TILE_WIDTH)
        dots &= ~((TILE_ROW_MASK >> columns) * EACH_BYTE);
    if (rows < TILE_HEIGHT)
        dots &= TILE_FULL >> 8 * (TILE_HEIGHT - rows);
    stamp_words(canvas, x, y, dots, ink);
}

void stamp_glyph(vfd_canvas *canvas, int x, int baseline, const struct glyph *glyph, uint8_t ink)
{
    vfd_rect whole = {x + glyph->left, baseline - glyph->top, glyph->width, glyph->height};
    vfd_rect clip = canvas->clip;
    vfd_rect shown = {MAX(whole.x, clip.x), MAX(whole.y, clip.y)};
    shown.width = MIN(whole.x + whole.width, clip.x + clip.width) - shown.x;
    shown.height = MIN(whole.y + whole.height, clip.y + clip.height) - shown.y;
    if (rect_is_empty(shown))
        return;
    const uint8_t(*blend)[DOT_VALUES] = blends[ink];
    const uint8_t *levels = glyph->levels + (shown.y - whole.y) * whole.width + (shown.x - whole.x);
    uint8_t *dots = canvas_edit_rows(canvas, shown.y, shown.height) + shown.x;
    size_t stride = canvas->stride;
    for (size_t y = 0; y < (size_t)shown.height; y++) {
        const uint8_t *from = levels + y * whole.width;
        uint8_t *to = dots + y * stride;
        for (int i = 0; i < shown.width; i++) {
            if (from[i])
                to[i] = blend[from[i]][to[i]];
        }
    }
}
