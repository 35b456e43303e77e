/* What a person in front of an emulated module would see. */
#pragma once

#include "util/base.h"

/* A glass is a plain value, to be copied and compared. The table refuses a model that is larger. */
enum {
    GLASS_MAX_WIDTH = 256,
    GLASS_MAX_HEIGHT = 128,
    GLASS_MAX_COLUMNS = 50,
    GLASS_MAX_ROWS = 4,
    FULL_BRIGHTNESS = 1000,
};

struct micrometres {
    int x, y;
};

enum cursor_form {
    CURSOR_FORM_NONE,
    CURSOR_FORM_BAR,       /* a segment of its own under each cell */
    CURSOR_FORM_LAST_ROW,  /* the cell's last row; blinking alternates with a full block */
    CURSOR_FORM_REPLACING, /* the cell's last row, in place of the character */
};

/* A graphic module is one large cell. */
struct glass_layout {
    bool has_characters;
    int columns, rows;
    int cell_width, cell_height; /* in dots */
    struct micrometres dot_size, dot_pitch, cell_pitch;
    enum cursor_form cursor_form;
    int marks; /* triangles, one under each column */
};

enum glass_mark {
    GLASS_MARK_OFF,
    GLASS_MARK_ON,
    GLASS_MARK_BLINKING,
};

struct glass_cell {
    uint8_t code;
    uint32_t character; /* 0 for a user glyph, a bar or an unknown code */
    bool blinks;        /* by the module's own timer */
};

struct glass {
    const struct glass_layout *layout;
    /* Thousandths of full light. At 0 the glass is dark, whatever the rest holds. */
    int brightness;
    /* Linear light before the brightness, without the cursor and with blinking cells lit. */
    uint8_t dots[GLASS_MAX_HEIGHT][GLASS_MAX_WIDTH];
    struct glass_cell cells[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS];
    /* The module's own cursor. Its place is 0, 0 while it is not shown. */
    vfd_cursor cursor;
    int cursor_column, cursor_row;
    enum glass_mark marks[GLASS_MAX_COLUMNS];
};
