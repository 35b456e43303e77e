/* A screen on a bare canvas, with both clocks in the test's hands. */
#pragma once

#include <criterion/criterion.h>

#include "tests/support/canvases.h"

/* 2026-12-21T23:58:30Z */
#define START_WALL (1797897510 * VFD_SECOND)

struct rig {
    vfd_canvas *canvas;
    vfd_screen *screen;
    vfd_time now, wall_offset, next;
    vfd_error error;
};

extern struct rig rig;

/* The screen is on this canvas, which it takes over. It is drawn at time 0. */
void start(vfd_canvas *canvas, const char *text);
void finish(void);

/* Two rows of 5x7 cells. */
vfd_canvas *cells(int columns, int user_glyphs);

/* Each of these draws. */
void draw_at(vfd_time now);
void set(const char *name, const char *value);
void reload(const char *text);

void expect_value(const char *name, const char *value);
void expect_refusal(const char *name, const char *value, const char *part);

#define expect_rows(...) expect_cells(rig.canvas, ROWS(__VA_ARGS__))

/* The dots at full light in an area. */
int count_lit(vfd_rect area);

/* Writes two scratch files: still.png, and film.png, which is lit for 0.7 s and then dark. */
void write_pictures(void);
