/* The format of a state file, which docs/service.md defines. Nothing here does I/O. */
#pragma once

#include "tools/app.h"

enum {
    STATE_VERSION = 1,
    LARGEST_STATE = 16 << 20,
};

/* CRC-32 as zlib has it, carried on from `sum`, which starts as 0. */
uint32_t state_add_to_sum(uint32_t sum, const char *text);

/* A file's text as it is written. Start with zeros, and release `text`. */
struct state_writer {
    struct buffer text;
    bool has_failed;
};

/* As a vfd_setting_function, whose context is a writer. */
void state_add(void *writer, const char *name, const char *value);

/* Adds the last line. */
bool state_finish(struct state_writer *writer, vfd_error *error);

/* Returns the settings, which point into `text` and are to be freed, or NULL. It cuts `text` up. */
vfd_setting *state_parse(char *text, size_t *count, vfd_error *error);
