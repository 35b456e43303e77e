/* The preview device, which prints an emulated glass in a terminal. */
#pragma once

#include "core/shape.h"
#include "sinks/sim/glass.h"

/* ---- console.c: What standard output can show ---- */

enum console_colours {
    CONSOLE_NO_COLOURS,
    CONSOLE_16_COLOURS,
    CONSOLE_256_COLOURS,
    CONSOLE_TRUE_COLOURS,
};

struct console {
    bool is_tty;
    bool has_escapes; /* it moves its cursor, and has underline, reverse, faint and blink */
    bool has_unicode;
    enum console_colours colours;
    int columns, rows; /* the room for a picture, above the row where the cursor rests */
    bool has_one_row;  /* so the cursor has to rest on the picture */
};

/* Reads the environment. */
struct console console_detect(void);

/* Follows a window that has been resized. */
void console_measure(struct console *console);

/* A frame of the preview as the terminal's character cells, which are called tiles here. */

enum {
    SHEET_MAX_COLUMNS = GLASS_MAX_WIDTH + 2,   /* with a border */
    SHEET_MAX_ROWS = GLASS_MAX_HEIGHT / 2 + 3, /* and a caption */
};

enum {
    TILE_GLASS = 1 << 0, /* it has the colours of the phosphor, and not the terminal's */
    TILE_FAINT = 1 << 1,
    TILE_UNDERLINE = 1 << 2,
    TILE_BLINK = 1 << 3,
    TILE_REVERSE = 1 << 4,
    TILE_CURSOR = 1 << 5,
};

struct tile {
    uint32_t character; /* 0 for the right half of a wide one */
    uint8_t ink, paper; /* linear light before the brightness */
    uint8_t looks;
};

struct sheet {
    int columns, rows;
    int brightness;
    bool is_reduced; /* dots were merged to make it fit */
    struct tile tiles[SHEET_MAX_ROWS][SHEET_MAX_COLUMNS];
};

static inline struct tile glass_tile(uint32_t character, uint8_t ink)
{
    return (struct tile){.character = character, .ink = ink, .looks = TILE_GLASS};
}

/* ---- likeness.c: The character that looks most like the dots of a user glyph or a bar ---- */

/* A bar, a character of the font that may be underlined or reversed, or else a sketch. */
struct tile likeness_of(cell_shape shape, int height);

/* The shape in braille, or as a shade of ASCII. */
uint32_t sketch_shape(cell_shape shape, int height, bool has_unicode);

/* ---- cells.c: Showing a character module as text ---- */

/* Fills the sheet with a tile for each cell, and a row for the marks. It may not fit. */
void cells_draw(struct sheet *sheet, const struct glass *glass, const struct console *console);

/* Whether some lit cell is no character of the ROM. */
bool cells_have_glyphs(const struct glass *glass);

/* ---- mosaic.c: Showing dots with half blocks, braille or ASCII ---- */

/* Fills the sheet with the finest picture that fits the console. */
void mosaic_draw(struct sheet *sheet, const struct glass *glass, const struct console *console);

/* Whether there is a column for each dot. */
bool mosaic_fits_whole(const struct glass_layout *layout, const struct console *console);

/* Bit 2y + x of `dots` is the dot at x, y. */
uint32_t braille_character(unsigned dots);

/* An ASCII character with about this much ink. Only the dark gets a space. */
uint32_t ascii_shade(uint8_t light);

/* ---- frame.c ---- */

/*
 * Adds a border and a caption to the picture where there is room, and crops it to the console.
 * The border points at what a terminal may not show: blinking, and without escapes the cursor.
 */
void frame_sheet(struct sheet *sheet, const struct glass *glass, const char *model,
                 const struct console *console);

/* ---- print.c: Spelling a sheet out as text and escape sequences ---- */

enum {
    /* Every attribute, two true colours, a character and a move. It covers a row's end too. */
    MAX_TILE_BYTES = 64,
    MAX_PRINTOUT_BYTES = SHEET_MAX_ROWS * SHEET_MAX_COLUMNS * MAX_TILE_BYTES,
};

struct printout {
    size_t size;
    size_t picture_start; /* the bytes before it only return to the top */
    int line_feeds;
    char bytes[MAX_PRINTOUT_BYTES];
};

/*
 * Replaces a picture that ended `rows_up` below its start, if the console can. The cursor ends
 * under the new one, and no mode or colour stays set.
 */
void print_sheet(struct printout *out, const struct sheet *sheet, const struct console *console,
                 int rows_up);

bool printouts_look_alike(const struct printout *a, const struct printout *b);
