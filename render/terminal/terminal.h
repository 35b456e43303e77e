/*
 * A terminal from inside. Bytes go through these layers, of which none does I/O:
 *
 *     parser -> guard -> engine (libvterm) -> screen -> draw
 */
#pragma once

#include <vfd.h>

#include "render/terminal/engine.h"
#include "render/terminal/parser.h"

enum {
    MAX_TERMINAL_SIDE = 1000
};

/* What libvterm lacks, does not tell, or wrongly restores with the cursor. All off at reset. */
struct terminal_modes {
    bool wants_application_keys;
    bool is_reversed;
    bool has_side_margins;
    bool hides_cursor;
    bool blinks_cursor;
};

struct saved_cursor {
    VTermPos position;
    unsigned looks;
};

struct vfd_terminal {
    unsigned flags;
    struct parser parser;
    struct engine engine;
    struct terminal_modes modes;
    struct saved_cursor saved[2]; /* for each page, where libvterm has one for both */
    uint32_t last_character;      /* for REP and for marks; 0 once anything else has been done */
    bool holds_newline;
    uint64_t write_count;
    int view_column, view_row; /* the top left cell when it was last drawn */
};
