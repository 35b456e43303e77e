/* A terminal and a canvas, for tests that read as input and the screen expected. */
#pragma once

#include <criterion/criterion.h>

#include "tests/support/canvases.h"

#define ESC "\033"
#define CSI "\033["

extern vfd_terminal *terminal;
extern vfd_canvas *canvas;

/* Replaces the terminal. The canvas has a character cell for each of its own. */
void start(int columns, int rows, unsigned flags);

/* Replaces the canvas. */
void show_on(vfd_canvas *other);

/* Every suite's .fini. */
void finish(void);

void feed(const char *output);

void draw(void);

/* These draw first. */
#define expect_screen(...) (draw(), expect_cells(canvas, ROWS(__VA_ARGS__)))
void expect_cursor(int column, int row);

void expect_reply(const char *expected);
