/* The M162SD12AA: 16x2 characters that can each be dim. */
#include "sinks/models/model.h"

extern const struct encoder_type encoder_m162sd12aa;
extern const struct emulator_type emulator_m162sd12aa;
extern const struct rom rom_m162sd12aa;

static const struct ports ports = {
    .sync =
        &(const struct sync_port){
            .framing = SYNC_PLAIN,
            .is_lsb_first = true,
            .default_hz = 500000,
            .max_hz = 500000,
            .byte_gap_ns = 2000,
            .select_setup_ns = 1000,
            .select_hold_ns = 1000,
            .deselect_ns = 1000,
            .reset_pulse_us = 2,
            .reset_ready_us = 3000,
        },
};

const struct model model_m162sd12aa = {
    .info = {"m162sd12aa", CANVAS_OF_CELLS(16, 2, 7, 8), 240, VFD_BUS_SYNCHRONOUS,
             VFD_HAS_POWER | VFD_HAS_DIM_CELLS | VFD_HAS_ALL_ON},
    .layout = LAYOUT_OF_CELLS(16, 2, 7, .dot_size = {570, 650}, .dot_pitch = {720, 800},
                              .cell_pitch = {5550, 6550}),
    .rom = &rom_m162sd12aa,
    .ports = &ports,
    .encoder = &encoder_m162sd12aa,
    .emulator = &emulator_m162sd12aa,
    .remedies = {[VFD_SYMPTOM_DARK] = REMEDY_FOR_CLOCKED_PORT,
                 [VFD_SYMPTOM_MISPLACED] = REMEDY_FOR_LETTERS,
                 [VFD_SYMPTOM_GRAYS] = "leave the dim key out of your screens.",
                 [VFD_SYMPTOM_MIXED_DIM] =
                     "if \"Full\" is missing, add mixed-dim=off. Such a row is then all full.",
                 [VFD_SYMPTOM_BRIGHTNESS] = REMEDY_FOR_SAGGING},
};
