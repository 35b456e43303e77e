/* Turning a character canvas into ROM codes and user glyphs. */
#pragma once

#include "core/canvas.h"
#include "sinks/cells/codes.h"
#include "sinks/models/rom.h"

/* ---- rom_index.c ---- */

enum {
    NO_CODE = -1
};

struct rom_key {
    uint64_t key;
    uint8_t code;
};

struct rom_index {
    const struct rom *rom;
    int cell_height;
    int character_count, shape_count;
    struct rom_key characters[256], shapes[256]; /* sorted */
};

void rom_index_build(struct rom_index *index, const struct rom *rom, int cell_height);

int rom_index_find_shape(const struct rom_index *index, cell_shape shape);

/* Also finds a character that looks the same, such as Latin A for Cyrillic. */
int rom_index_find_character(const struct rom_index *index, uint32_t character);

/* The character, or its best stand-in. */
int rom_index_find_readable(const struct rom_index *index, uint32_t character);

/* The code that differs in the fewest dots. There always is one. */
uint8_t rom_index_find_nearest(const struct rom_index *index, cell_shape shape);

/* The built-in font's shape in a cell of this ROM's height. False if the font lacks it. */
bool rom_index_font_shape(const struct rom_index *index, uint32_t character, cell_shape *shape);

/* ---- demand.c: What one cell of the canvas asks of a module ---- */

struct demand {
    uint8_t code;     /* the best that the ROM has */
    int error;        /* how much worse that looks than the shape; 0 if no user glyph is needed */
    cell_shape shape; /* what a user glyph would show */
    bool is_placeholder; /* the ROM has neither the character nor a stand-in */
    bool is_picture;     /* dots alone, so any glyph that is near enough will do */
};

/* `marks` are VFD_TEXT_REVERSE and VFD_TEXT_UNDERLINE, as far as they are to be drawn. */
struct demand demand_for(const struct rom_index *index, const struct cell *cell, cell_shape dots,
                         unsigned marks, bool has_cursor);

/* ---- mapper.c ---- */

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
