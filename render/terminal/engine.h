/*
 * libvterm's state machine, wired to a screen. It moves the cursor, wraps, scrolls, keeps margins,
 * tab stops and character sets, and answers queries. Only the guard may write to it.
 */
#pragma once

#include <vfd.h>
#include <vterm.h>

#include "render/terminal/matrix.h"
#include "util/macros.h"

enum {
    MAX_REPLY_BYTES = 1024 /* an answer that does not fit is dropped whole */
};

struct engine {
    struct matrix matrix;
    bool is_muted;          /* characters only move the cursor */
    bool is_inserting;      /* mirrors IRM, for which libvterm takes every character as narrow */
    bool has_met_left_edge; /* the cursor has been in the first column since this was cleared */

    VTerm *vterm;
    VTermState *state;
    VTermAllocatorFunctions allocator;
    struct reserve *reserve; /* only while libvterm is being set up */
    uint32_t stood_in_for;   /* only while a stand-in is being written */
    char replies[MAX_REPLY_BYTES];
    size_t reply_length;
};

/* The engine must not move afterwards. */
bool engine_init(struct engine *engine, int columns, int rows, vfd_error *error);

void engine_release(struct engine *engine);

/* Takes ASCII only, in whole sequences that libvterm is known to survive. */
void engine_write(struct engine *engine, const char *ascii, size_t length);

/* The same for one short sequence. */
PRINTF_LIKE(2) void engine_format(struct engine *engine, const char *format, ...);

/* Prints any other character, in 1 or 2 cells. */
void engine_print(struct engine *engine, uint32_t character, int span);

/* A hard reset also homes the cursor and erases the page that shows. */
void engine_reset(struct engine *engine, bool is_hard);

VTermPos engine_cursor(const struct engine *engine);

size_t engine_take_reply(struct engine *engine, void *buffer, size_t size);
