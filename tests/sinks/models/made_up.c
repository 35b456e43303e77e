/* Sizes that nobody sells. Each is all that adding one takes, with its line in the table. */
#include "sinks/models/model.h"

extern const struct encoder_type encoder_escpos, encoder_gp1294;
extern const struct emulator_type emulator_escpos, emulator_gp1294;
extern const struct rom rom_pole_437;

static const struct ports no_ports;

const struct model model_test40x4 = {
    .info = {"test40x4", CANVAS_OF_CELLS(40, 4, 7, 0), 4, .features = VFD_HAS_CURSOR},
    .layout = LAYOUT_OF_CELLS(40, 4, 7, .dot_size = {8, 8}, .dot_pitch = {10, 10},
                              .cell_pitch = {60, 100}),
    .rom = &rom_pole_437,
    .ports = &no_ports,
    .encoder = &encoder_escpos,
    .emulator = &emulator_escpos,
};

const struct model model_test140x90 = {
    .info = {"test140x90", CANVAS_OF_DOTS(140, 90, 2), 300, .features = VFD_HAS_POWER},
    .layout = LAYOUT_OF_DOTS(140, 90, 330, 450),
    .ports = &no_ports,
    .encoder = &encoder_gp1294,
    .emulator = &emulator_gp1294,
};
