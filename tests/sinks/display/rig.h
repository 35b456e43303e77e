/* A display whose bus ends in an emulator that the test can watch and mistreat. */
#pragma once

#include <criterion/criterion.h>

#include "sinks/display/display.h"
#include "sinks/sim/emulator.h"
#include "tests/support/canvases.h"
#include "tests/support/random.h"
#include "util/base.h"

struct rig {
    vfd_display *display;
    vfd_canvas *canvas;
    const vfd_model *model;
    vfd_time now;
    vfd_error error;

    struct emulator *emulator;
    struct glass glass;    /* after the last update */
    struct transfers sent; /* the last update, as the encoder made it */
    bool forgives;         /* violations, as after a deliberate fault */

    /* Each is optional. */
    void (*tamper)(struct transfers *update);
    void (*after_each_byte)(const struct glass *glass);
    struct bus_traits traits;
};

extern struct rig rig;

#define FOR_EACH_MODEL(model) for (const char *(model) = NULL; ((model) = model_after(model));)

const char *model_after(const char *name);

/* Closes any display that is open. `options` are device options, each led by a comma. */
void open_display(const char *model, const char *options);
void close_display(void);

/* These return the bytes that they sent. */
size_t update(void);
size_t tick_at(vfd_time now);
size_t show_text(const char *text, unsigned style);

/* The last update as in a trace, with "; " between the lines. */
const char *sent_text(void);

/* Rows of characters, whose trailing spaces are optional. A user glyph reads as U+2592. */
void expect_glass_text(const char *top, const char *bottom);

cell_shape glass_shape(const struct glass *glass, int column, int row);

/* Expects the dots of the canvas, with its characters in the built-in font. */
void expect_glass_is_canvas(void);

bool glasses_look_alike(const struct glass *a, const struct glass *b);

void expect_failure(bool result, vfd_error_code code, const char *message);

/* Like update, on a character module, and expects it to keep the flicker rule at every byte. */
size_t update_without_flicker(void);

/* Changes the canvas and the settings in one of the ways that programs do. */
void scribble(struct random *random);
