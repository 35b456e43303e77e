/* The 8-MD-06INKM: a bare tube of eight characters, sold on carrier boards. */
#include "sinks/models/model.h"

extern const struct encoder_type encoder_8md06inkm;
extern const struct emulator_type emulator_8md06inkm;
extern const struct rom rom_8md06inkm;

static const struct ports ports = {
    .sync =
        &(const struct sync_port){
            .framing = SYNC_PLAIN,
            .is_lsb_first = true,
            /* At this rate half a clock covers the gap, so a burst needs no pauses. */
            .default_hz = 250000,
            .max_hz = 500000,
            .byte_gap_ns = 2000,
            .select_setup_ns = 1000,
            .select_hold_ns = 1000,
            .deselect_ns = 1000,
            .reset_pulse_us = 10,
            .reset_ready_us = 2000,
        },
};

const struct model model_8md06inkm = {
    .info = {"8md06inkm", CANVAS_OF_CELLS(8, 1, 7, 8), 240, VFD_BUS_SYNCHRONOUS, VFD_HAS_POWER},
    .layout = LAYOUT_OF_CELLS(8, 1, 7, .dot_size = {620, 926}, .dot_pitch = {870, 1179},
                              .cell_pitch = {6800, 8253}),
    .rom = &rom_8md06inkm,
    .ports = &ports,
    .encoder = &encoder_8md06inkm,
    .emulator = &emulator_8md06inkm,
    .remedies = {[VFD_SYMPTOM_DARK] = ("hold the board's EN and RESET high, and check the select "
                                       "wire. Then try speed=100000."),
                 [VFD_SYMPTOM_MISPLACED] =
                     "check that the tube has 8 digits; the one with 16 has another ROM.",
                 [VFD_SYMPTOM_BRIGHTNESS] = REMEDY_FOR_SAGGING},
};
