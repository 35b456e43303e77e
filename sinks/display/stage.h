/* Holds the latest frame, and makes of it what an encoder takes, with the effects of the moment. */
#pragma once

#include "sinks/cells/mapper.h"
#include "sinks/display/effects.h"
#include "sinks/models/encoder.h"
#include "sinks/models/model.h"

enum {
    LAYER_CANVAS,
    LAYER_OVERLAY,
    LAYERS,
};

struct layer {
    vfd_canvas *taken; /* the latest frame */
    vfd_rect blinking; /* around any dots that do */

    /* On a graphic module: as it was last composed, and with what. */
    vfd_canvas *composed;
    vfd_rect stale; /* where `taken` has changed since */
    vfd_rect cursor_line;
    struct effects effects;
};

struct stage {
    const struct model *model;
    bool flips_x, flips_y;

    struct settings settings;
    struct layer layers[LAYERS];
    bool has_blinking_content;

    struct mapper mapper; /* on a character module */
    struct cell_codes cells;
    struct wanted wanted;
};

/* Call stage_release even if it fails. */
bool stage_init(struct stage *stage, const struct model *model, const struct rom *rom,
                vfd_error *error);

void stage_release(struct stage *stage);

void stage_take(struct stage *stage, vfd_canvas *const layers[LAYERS],
                const struct settings *settings);

/* Whether this is new content, which wakes the saver. Brightness and passing time are not. */
bool stage_differs(const struct stage *stage, vfd_canvas *const layers[LAYERS],
                   const struct settings *settings);

/* Whether anything is lit that the module cannot blink by itself. */
bool stage_blinks(const struct stage *stage);

/* The result lasts until the next call. */
const struct wanted *stage_compose(struct stage *stage, struct effects effects);

/* ---- compose.c ---- */

/* Brings `composed` up to date. Returns a box around what has changed in it. */
vfd_rect compose_dots(const struct stage *stage, struct layer *layer, struct effects effects);
