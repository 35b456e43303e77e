/* The canvas from inside, which is all that the renderers and the sinks share. */
#pragma once

#include "core/shape.h"

/* ---- rect.c: Rectangles. Any values are safe: an edge past INT_MAX does not overflow ---- */

static inline bool rect_is_empty(vfd_rect rect)
{
    return rect.width <= 0 || rect.height <= 0;
}

static inline bool rect_contains(vfd_rect rect, int x, int y)
{
    return x >= rect.x && y >= rect.y && (int64_t)x - rect.x < rect.width &&
           (int64_t)y - rect.y < rect.height;
}

static inline vfd_rect rect_inset(vfd_rect rect, int by)
{
    return (vfd_rect){rect.x + by, rect.y + by, rect.width - 2 * by, rect.height - 2 * by};
}

/* All zero if they do not meet. */
vfd_rect rect_intersect(vfd_rect a, vfd_rect b);

/* The smallest rectangle around both. Each must lie on a canvas, or be empty. */
vfd_rect rect_union(vfd_rect a, vfd_rect b);

/* A dot is a level from 0 to 3, in thirds of full light. A two-level canvas holds only 0 and 3. */
enum {
    DOT_DARK = 0,
    DOT_FULL = 3,
    DOT_LEVEL_MASK = 3,
    DOT_BLINKS = 4, /* dark in every other half of the blink period */
};

/* The VFD_TEXT_ flags that belong to a character, as opposed to a layout. */
enum {
    TEXT_LOOKS =
        VFD_TEXT_BOLD | VFD_TEXT_DIM | VFD_TEXT_UNDERLINE | VFD_TEXT_REVERSE | VFD_TEXT_BLINK,
};

enum {
    CELL_IS_VITAL = 1 << 7, /* as a look: the cell is among the first to get a user glyph */
    CANVAS_SCRATCH_SIZE = 44 << 10,
};

/* A cell shows its character together with the dots under it. */
struct cell {
    uint32_t character; /* a code point, or 0 for none */
    uint8_t looks;      /* TEXT_LOOKS */
    bool has_own_shape; /* the dots are the character's shape, for a ROM that lacks it */
    bool is_vital;
};

struct cursor {
    vfd_cursor style;
    vfd_rect cell; /* the dots of the character that it marks; it starts on the canvas */
};

/* What a screen knows of its drawing since the last update. The screen saver reads it. */
enum canvas_change {
    CHANGE_UNKNOWN,
    CHANGE_TIME, /* only clocks, tickers and the like have moved on */
    CHANGE_CONTENT,
};

struct vfd_canvas {
    vfd_canvas_info info;
    vfd_rect clip; /* always inside the canvas */
    struct cursor cursor;
    enum canvas_change change;

    /* Boxes that spare work on the dots outside them. They may be larger than they need be. */
    vfd_rect touched; /* drawn on since canvas_catch_up */
    vfd_rect inked;   /* not dark */
    struct edits {
        int left, top, right, bottom;
    } edits; /* drawn on, and yet to be added to both boxes */

    int stride;         /* a multiple of 16; the dots past the width stay dark */
    uint8_t *dots;      /* row by row */
    struct cell *cells; /* row by row; NULL on a graphic module */

    /* A character module's ROM, from the sinks. Without one, every character is taken to show. */
    const void *rom;
    bool (*rom_has)(const void *rom, uint32_t character);

    /* The installed fonts that text has needed, from the renderer. */
    struct faces *faces;
    void (*free_faces)(struct faces *faces);
    bool forbids_fallback; /* text may use no installed font but one that was named */

    /* The tiles of ASCII in builtin-narrow that text has needed, and 0 for the others. */
    uint64_t narrow_tiles[128];

    struct loss_listener *listener; /* NULL unless the canvas only serves to lint a screen */

    void *scratch; /* CANVAS_SCRATCH_SIZE bytes for text, whose buffers would crowd the stack */
};

vfd_canvas *canvas_new(const vfd_canvas_info *info, vfd_error *error);

/* A canvas without scratch space, for copies on which no text is drawn. */
vfd_canvas *canvas_new_plain(const vfd_canvas_info *info, vfd_error *error);

void canvas_free(vfd_canvas *canvas);

/*
 * Copies what was drawn since the last call, so a canvas can have only one such copy. Returns a box
 * around the dots that have changed, which may run on into the stride.
 */
vfd_rect canvas_catch_up(vfd_canvas *copy, vfd_canvas *canvas);

/* Whether two canvases of the same size hold the same picture and cursor. */
bool canvas_equals(const vfd_canvas *a, const vfd_canvas *b);

/* The bits of all the dots in `area`, which is within the stride, ORed together. */
uint8_t canvas_merge_dots(const vfd_canvas *canvas, vfd_rect area);

/* Rounds the dots that are there to the new levels. */
void canvas_set_levels(vfd_canvas *canvas, int levels);

/* The dot nearest to a gray, which is clamped to 0..255. */
static inline uint8_t canvas_dot_for(const vfd_canvas *canvas, int gray)
{
    if (canvas->info.levels == 2)
        return gray >= 128 ? DOT_FULL : DOT_DARK;
    return (uint8_t)((gray >= 43) + (gray >= 128) + (gray >= 213));
}

static inline bool canvas_rom_has(const vfd_canvas *canvas, uint32_t character)
{
    return !canvas->rom || canvas->rom_has(canvas->rom, character);
}

/* Not clipped. */
static inline const uint8_t *canvas_row(const vfd_canvas *canvas, int y)
{
    return canvas->dots + (size_t)y * canvas->stride;
}

/* The caller keeps inside the clip. A word may be read and put back past the end of any row. */
static inline uint8_t *canvas_edit_rows(vfd_canvas *canvas, int y, int count)
{
    struct edits *edits = &canvas->edits;
    edits->left = MIN(edits->left, canvas->clip.x);
    edits->right = MAX(edits->right, canvas->clip.x + canvas->clip.width);
    edits->top = MIN(edits->top, y);
    edits->bottom = MAX(edits->bottom, y + count);
    return canvas->dots + (size_t)y * canvas->stride;
}

static inline uint8_t *canvas_edit_row(vfd_canvas *canvas, int y)
{
    return canvas_edit_rows(canvas, y, 1);
}

/* Not clipped. */
static inline struct cell *canvas_cell(const vfd_canvas *canvas, int column, int row)
{
    return &canvas->cells[row * canvas->info.columns + column];
}

/* As vfd_canvas_fill_rect, with a dot in place of a gray. */
void canvas_fill(vfd_canvas *canvas, vfd_rect area, uint8_t dot);

/* The same, but every cell keeps its character and looks. */
void canvas_paint(vfd_canvas *canvas, vfd_rect area, uint8_t dot);

/* Makes the negative of the dots in `area`. */
void canvas_invert(vfd_canvas *canvas, vfd_rect area);

/* Narrows the clip to `area`, and returns the old one for vfd_canvas_set_clip. */
vfd_rect canvas_narrow_clip(vfd_canvas *canvas, vfd_rect area);

/* The cells that lie wholly inside both `area` and the canvas, in columns and rows. */
vfd_rect canvas_cells_inside(const vfd_canvas *canvas, vfd_rect area);

/*
 * Replaces a cell, dots and all, if it lies wholly inside the clip. `own_shape` is 0 unless it
 * comes from a font that the sinks do not have.
 */
void canvas_put_character(vfd_canvas *canvas, int column, int row, uint32_t character,
                          unsigned looks, cell_shape own_shape);

/* The dots under a cell. */
cell_shape canvas_cell_shape(const vfd_canvas *canvas, int column, int row);

/* As vfd_canvas_set_cursor, for a character of any size. Outside the clip, the cursor is hidden. */
void canvas_set_cursor(vfd_canvas *canvas, vfd_rect cell, vfd_cursor style);
