/* The devices that show an emulated glass. */
#pragma once

#include "sinks/bus/bus.h"
#include "sinks/sim/emulator.h"
#include "sinks/sim/glass.h"

/* The buses that end in an emulator and show its glass. An update that breaks the datasheet fails
 * with VFD_ERROR_PROTOCOL, and is not shown. */

/*
 * Live on standard output. A frame is written whole before send returns, and SIGPIPE is the
 * application's business. Whatever else is printed to the same terminal displaces the picture.
 */
extern const struct bus_type bus_preview;

/*
 * A picture, a recording or text in the file at device->path; "-" is standard output. Sync before
 * closing, since close cannot report that its write failed.
 */
extern const struct bus_type bus_png, bus_apng, bus_text;

/* ---- emulated.c: The part of a bus that feeds an emulator ---- */

struct emulated_bus {
    struct bus bus;
    struct emulator *emulator;
    struct glass glass; /* after the last update that kept to the datasheet */
    char name[MAX_DEVICE_LENGTH + 1];
    char model[32];
};

/* Allocates a bus of `size` zeroed bytes, whose first member is an emulated_bus. */
void *emulated_bus_new(size_t size, const struct bus_ops *ops, const struct device *device,
                       const struct model *model, vfd_error *error);

void emulated_bus_free(struct emulated_bus *self);

/* Runs the update, and looks at the glass. */
bool emulated_bus_run(struct emulated_bus *self, const struct transfers *update, vfd_error *error);

/* For bus_ops. */
bool emulated_bus_read(struct bus *bus, enum transfer_kind kind, uint8_t *bytes, size_t size,
                       vfd_error *error);

/* ---- preview/cells.c ---- */

/* What the preview prints for a cell. A user glyph is the character that is most like it. */
uint32_t character_of_cell(const struct glass *glass, int column, int row);

/* ---- light.c ---- */

/* In sRGB. */
struct colour {
    uint8_t red, green, blue;
};

/* The dark glass with the phosphor's light, from 0 to 1, added to it. */
struct colour phosphor_colour(double light);

/* Linear light from 0 to 1 as sRGB from 0 to 255. */
uint8_t srgb_encode(double light);

bool cursor_is_at(const struct glass *glass, int column, int row);

/*
 * A dot of the glass with the cursor drawn in. Where a blinking cursor takes turns with its
 * character, both show, as in a long exposure.
 */
uint8_t dot_with_cursor(const struct glass *glass, int x, int y);
