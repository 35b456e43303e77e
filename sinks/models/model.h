/* All that sets a model apart, as data. Each family's model.c fills it in, and table.c lists them.
 */
#pragma once

#include "sinks/bus/ports.h"
#include "sinks/models/rom.h"
#include "sinks/sim/glass.h"

enum {
    SYMPTOMS = VFD_SYMPTOM_ROWS_LOST + 1
};

/* Of the explicit calls that a model has. */
struct native_limits {
    int shift;      /* columns or dots, either way */
    int text_scale; /* of ROM text */
    int text_pitch; /* the least that it can be */
    int message_size, message_timer;
    uint8_t message_pause, message_clear; /* codes that a message may hold */
};

struct model {
    vfd_model info;
    const struct glass_layout *layout;
    const struct rom *rom; /* NULL on a graphic module */
    const struct ports *ports;
    const struct encoder_type *encoder;
    const struct emulator_type *emulator;
    struct native_limits limits;
    const char *remedies[SYMPTOMS];
};

/* Built-in text takes 6 by 8 dots, with its spacing. */
#define CANVAS_OF_DOTS(across, down, level_count)                                                  \
    (&(const vfd_canvas_info){.width = (across),                                                   \
                              .height = (down),                                                    \
                              .columns = ((across) + 1) / 6,                                       \
                              .rows = ((down) + 1) / 8,                                            \
                              .cell_width = 6,                                                     \
                              .cell_height = 8,                                                    \
                              .levels = (level_count)})

#define CANVAS_OF_CELLS(across, down, dots_down, glyphs)                                           \
    (&(const vfd_canvas_info){.width = SHAPE_WIDTH * (across),                                     \
                              .height = (down) * (dots_down),                                      \
                              .columns = (across),                                                 \
                              .rows = (down),                                                      \
                              .cell_width = SHAPE_WIDTH,                                           \
                              .cell_height = (dots_down),                                          \
                              .levels = 2,                                                         \
                              .user_glyphs = (glyphs),                                             \
                              .has_cells = true})

/* Square dots, in micrometres. */
#define LAYOUT_OF_DOTS(across, down, size, pitch)                                                  \
    (&(const struct glass_layout){.columns = 1,                                                    \
                                  .rows = 1,                                                       \
                                  .cell_width = (across),                                          \
                                  .cell_height = (down),                                           \
                                  .dot_size = {size, size},                                        \
                                  .dot_pitch = {pitch, pitch},                                     \
                                  .cell_pitch = {(pitch) * (across), (pitch) * (down)}})

/* The rest of the members follow the three sizes. */
#define LAYOUT_OF_CELLS(across, down, dots_down, ...)                                              \
    (&(const struct glass_layout){.has_characters = true,                                          \
                                  .columns = (across),                                             \
                                  .rows = (down),                                                  \
                                  .cell_width = SHAPE_WIDTH,                                       \
                                  .cell_height = (dots_down),                                      \
                                  __VA_ARGS__})

#define REMEDY_FOR_SERIAL_PORT                                                                     \
    ("check power and ground, that baud= matches the jumpers, and the signal levels (TTL or "      \
     "RS-232). If CTS is not wired, add flow=none.")
#define REMEDY_FOR_CLOCKED_PORT                                                                    \
    "check power, the interface jumpers and the select wire. On a clocked bus, try speed=100000."
#define REMEDY_FOR_LETTERS "wrong letters point to the baud rate, or to the order of data=."
#define REMEDY_FOR_FLIPS                                                                           \
    "add flip=x if it is mirrored, flip=y if it is upside down, or flip=xy for both."
#define REMEDY_FOR_SAGGING "the supply may be sagging; no option changes this."

/* Fails for a model that model_check refuses, too. */
const struct model *model_find(const char *name, vfd_error *error);

/* Whether its parts agree on its size, and the shared code has room for that. */
bool model_check(const struct model *model, vfd_error *error);

static inline bool model_has(const struct model *model, unsigned feature)
{
    return (model->info.features & feature) != 0;
}

/* Fails with "the MODEL has no WHAT". */
bool model_require(const struct model *model, unsigned feature, const char *what, vfd_error *error);
