/*
 * A terminal from inside. Bytes go through these layers, of which none does I/O:
 *
 *     parser -> guard -> engine (libvterm) -> matrix -> highlights -> view -> draw
 */
#pragma once

#include <vfd.h>

#include "render/terminal/engine.h"
#include "render/terminal/parser.h"
#include "render/terminal/view.h"

enum {
    MAX_TERMINAL_SIDE = 1000,
    LONG_LINES = VFD_TERMINAL_CUT | VFD_TERMINAL_SCROLL,
    LONG_LINE_COLUMNS = 500,
};

/* What DECSC saves beside the cursor's place and its rendition. All zero at reset. */
struct cursor_modes {
    char sets[2]; /* G0 and G1: '0', 'A', or else ASCII */
    bool is_shifted_out;
    bool is_in_origin_mode;
};

/* What libvterm lacks, does not tell, or wrongly restores with the cursor. All off at reset. */
struct terminal_modes {
    bool wants_application_keys;
    bool is_reversed;
    bool has_side_margins;
    bool hides_cursor;
    bool blinks_cursor;
    bool never_wraps;
    struct cursor_modes cursor;
};

struct saved_cursor {
    VTermPos position;
    bool is_about_to_wrap;
    struct rendition rendition;
    struct cursor_modes modes;
};

struct vfd_terminal {
    unsigned flags;
    struct parser parser;
    struct engine engine;
    struct terminal_modes modes;
    struct saved_cursor saved[2];   /* for each page, where libvterm has one for both */
    unsigned saved_modes, saved_on; /* by XTSAVE, a bit for each that can be */
    uint32_t last_character;        /* for REP and for marks; 0 once anything else has been done */
    bool follows_text;              /* the action in hand */
    bool holds_newline;
    bool has_had_colour; /* or reverse; until then there is no selection to look for */
    uint64_t write_count;

    struct highlights highlights;
    struct view view;
};
