/* A display on a hookup, through the public API and the real libgpiod. */
#pragma once

#include <criterion/criterion.h>

#include "tests/sinks/bus/pins/hookups.h"

extern vfd_display *display;
extern vfd_canvas *drawing;
extern vfd_error error;
extern struct glass glass;

/* Plugs the module in afresh. `options` follow the hookup's own. */
void open_wired(const struct hookup *hookup, const char *options);

/* On the board as it is. */
bool try_open(const char *model, const char *device);

void close_wired(void);

/* Draws text, a user glyph and a cursor, differently for each variant. */
void draw_scene(vfd_canvas *on, int variant);

/* Shows the canvas, expects clean pins and bytes, and looks at the glass. */
void show(void);

/* Expects the glass that an emulator without pins gives for the scene. */
void expect_scene(int variant);

void expect_error(bool result, vfd_error_code code, const char *part);
