/*
 * Turns a character canvas into codes. Each cell takes the first of these that works: the ROM, a
 * user glyph, a stand-in from the ROM, and a placeholder.
 */
#pragma once

#include "core/canvas.h"
#include "sinks/cells/codes.h"
#include "sinks/cells/rom_index.h"

struct mapper {
    struct rom_index index;
    struct cell_codes frame;
    uint64_t frame_count;
    uint64_t last_shown[MAX_USER_GLYPHS]; /* the frame in which each slot was last needed */
};

void mapper_init(struct mapper *mapper, const struct rom *rom, int cell_height);

/*
 * The shapes that are shown depend on the canvas alone; only their slots depend on earlier frames.
 * `draws_cursor` asks for a cursor_code.
 */
const struct cell_codes *mapper_map(struct mapper *mapper, const vfd_canvas *canvas,
                                    bool draws_cursor);
