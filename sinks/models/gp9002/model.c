/* The GP9002: 127 or 128 by 64 dots in four grays. */
#include "sinks/models/model.h"

extern const struct encoder_type encoder_gp9002a03a, encoder_gp9002a01a;
extern const struct emulator_type emulator_gp9002;

static const struct ports ports = {
    .sync =
        &(const struct sync_port){
            .framing = SYNC_CD_LINE,
            .is_lsb_first = true,
            /* At this rate half a clock covers the gap, so a burst needs no pauses. */
            .default_hz = 800000,
            .max_hz = 2000000,
            .byte_gap_ns = 600,
            .read_gap_ns = 1000,
            .select_setup_ns = 50,
            .select_hold_ns = 150,
            .deselect_ns = 400,
        },
    .parallel =
        &(const struct parallel_port){
            /* Only the cycles are legible in the note. The rest is a safe share of them. */
            .style = PARALLEL_CD,
            .setup_ns = 100,
            .strobe_ns = 300,
            .hold_ns = 100,
            .write_cycle_ns = 600,
            .read_cycle_ns = 1000,
        },
    .frame_period_us = 8800,
};

enum {
    FEATURES = VFD_HAS_POWER | VFD_HAS_GRAY | VFD_HAS_OVERLAY | VFD_HAS_SHIFT | VFD_HAS_ROM_TEXT |
               VFD_HAS_READ_BACK
};

#define GP9002(name, width, if_dark)                                                               \
    {                                                                                              \
        .info = {#name, CANVAS_OF_DOTS(width, 64, 4), 51, VFD_BUS_SYNCHRONOUS | VFD_BUS_PARALLEL,  \
                 FEATURES},                                                                        \
        .layout = LAYOUT_OF_DOTS(width, 64, 330, 450), .ports = &ports,                            \
        .encoder = &encoder_##name, .emulator = &emulator_gp9002,                                  \
        .limits = {.shift = (width), .text_scale = 4, .text_pitch = 6},                            \
        .remedies = {[VFD_SYMPTOM_DARK] = (if_dark),                                               \
                     [VFD_SYMPTOM_MISPLACED] =                                                     \
                         (REMEDY_FOR_FLIPS " If an edge is missing, try the other GP9002 model."), \
                     [VFD_SYMPTOM_GRAYS] = "if they are striped or out of order, add levels=2.",   \
                     [VFD_SYMPTOM_BRIGHTNESS] = REMEDY_FOR_SAGGING,                                \
                     [VFD_SYMPTOM_PANNING] = "add pan=off."},                                      \
    }

const struct model model_gp9002a03a = GP9002(gp9002a03a, 127,
                                             "check both supplies, the SEL pin and the dc= wire. "
                                             "Then try speed=200000, and then mode=0x50.");
const struct model model_gp9002a01a = GP9002(gp9002a01a, 128, REMEDY_FOR_CLOCKED_PORT);
