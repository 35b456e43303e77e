/* The M202MD12BA's state, which its two long commands share with the rest. */
#pragma once

#include "sinks/sim/cells.h"

enum {
    MD_COLUMNS = 20,
    MD_CELLS = 2 * MD_COLUMNS,
    MD_MAX_MESSAGE = 60,
};

/* What a byte did to the command that it belongs to. */
enum md_progress {
    MD_WANTS_MORE,
    MD_COMPLETE,
    MD_IMPROPER, /* the byte is dropped, and the command with it */
};

/* What RST puts back. */
struct md_display {
    uint8_t cells[MD_CELLS];
    bool blinks[MD_CELLS];
    enum glass_mark marks[MD_COLUMNS];
    int position;
    bool will_wipe; /* the last cell has just been written */
    vfd_cursor cursor;
    int brightness;
    bool is_all_on;
    bool is_scrolling;
    int scrolling_row;
};

struct m202md {
    struct emulator base;
    uint8_t command; /* the one that is waiting for data, or 0 */
    uint8_t data[2 + MD_MAX_MESSAGE];
    int data_size;
    int unread_reply;
    bool is_resetting;
    struct md_display display;
};

/* ---- m202md12ba_rows.c: CAL and SCR, which each fill a row ---- */

enum md_progress md_parse_calendar(const uint8_t *data, int size);
void md_show_calendar(struct m202md *module);

enum md_progress md_parse_scroll(const uint8_t *data, int size);
void md_start_scroll(struct m202md *module);
