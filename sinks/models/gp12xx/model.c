/* The GP1294AI and GP1287: wide panels of mono dots, on a window into 256x128 dots of RAM. */
#include "sinks/models/model.h"

extern const struct encoder_type encoder_gp1294, encoder_gp1287;
extern const struct emulator_type emulator_gp1294, emulator_gp1287;

static const struct ports ports = {
    .sync =
        &(const struct sync_port){
            .framing = SYNC_PLAIN,
            .is_lsb_first = true,
            /* Up to 1.38 MHz, half a clock covers the gap. */
            .default_hz = 1000000,
            .max_hz = 4166666,
            .byte_gap_ns = 360,
            .select_setup_ns = 240,
            .select_hold_ns = 120,
            .deselect_ns = 120,
            .reset_pulse_us = 100,
            .reset_ready_us = 1000,
            .has_filament_enable = true,
        },
};

/* No dimensions are known, so the dots are drawn like the GP9002's. */
#define GP12XX(name, controller, width, height, if_rows_lost)                                      \
    {                                                                                              \
        .info = {name, CANVAS_OF_DOTS(width, height, 2), 300, VFD_BUS_SYNCHRONOUS,                 \
                 VFD_HAS_POWER | VFD_HAS_ALL_ON},                                                  \
        .layout = LAYOUT_OF_DOTS(width, height, 330, 450), .ports = &ports,                        \
        .encoder = &encoder_##controller, .emulator = &emulator_##controller,                      \
        .remedies = {                                                                              \
            [VFD_SYMPTOM_DARK] =                                                                   \
                ("tie the filament enable and RESET high, or name their lines with enable= and "   \
                 "reset=, "                                                                        \
                 "and check the select wire. "                                                     \
                 "Shops mix up the GP1294AI and the GP1287, so read the name on the glass."),      \
            [VFD_SYMPTOM_MISPLACED] = REMEDY_FOR_FLIPS,                                            \
            [VFD_SYMPTOM_BRIGHTNESS] = REMEDY_FOR_SAGGING,                                         \
            [VFD_SYMPTOM_PANNING] = "add pan=off.",                                                \
            [VFD_SYMPTOM_ROWS_LOST] = (if_rows_lost)},                                             \
    }

const struct model model_gp1294ai =
    GP12XX("gp1294ai", gp1294, 256, 48,
           "add row-offset=N, where N is the first number that has both dashes "
           "in a check without that option.");
const struct model model_gp1287ai = GP12XX("gp1287ai", gp1287, 256, 50, NULL);
const struct model model_gp1287bi = GP12XX("gp1287bi", gp1287, 256, 50, NULL);
