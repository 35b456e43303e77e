/*
 * One emulator to a test, driven by scripts. A script is one update, and is made of:
 *
 *   1f  'text'   bytes           *40    the last byte, that many times in all
 *   [0e]         a command byte  W300   a wait in microseconds
 *   |            a new transfer
 */
#pragma once

#include <criterion/criterion.h>

#include "sinks/sim/emulator.h"
#include "tests/support/canvases.h"
#include "tests/support/models.h"

extern struct emulator *module;

/* Replaces the module with one that has just been given power. */
void power_up(const struct model *type);
void power_down(void);

/* Expects no violation. */
void play(const char *script);

/* Expects a first violation that begins with `message`. */
void play_wrong(const char *script, const char *message);

/* Forgets any violation, from this script or from before it. */
void play_unchecked(const char *script);

/* Expects this of what has already been done. NULL expects none. */
void expect_violation(const char *message);

/* Valid until the next look. */
const struct glass *look(void);

/* Rows of UTF-8 whose trailing spaces are optional. A cell without a character reads as '@'. */
void expect_rows(const char *top, const char *bottom);

/* Compares the dots from x, y with rows of '.', '-', '+' and '#': 0 to 3 thirds of full light. */
void expect_glass(int x, int y, const char *const *rows);

void expect_cursor(vfd_cursor cursor, int column, int row);

/* Reads as many bytes as the script has, and compares them. */
void expect_read(enum transfer_kind kind, const char *script);

int count_lit_dots(void);
