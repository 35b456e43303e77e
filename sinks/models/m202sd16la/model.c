/* The M202SD16LA and its larger twin: 20x2 characters, with the instructions of an HD44780. */
#include "sinks/models/model.h"

extern const struct encoder_type encoder_m202sd16la;
extern const struct emulator_type emulator_m202sd16la;
extern const struct rom rom_m202sd16la;

static const struct ports ports = {
    .sync =
        &(const struct sync_port){
            .framing = SYNC_START_BYTE,
            .default_hz = 500000,
            .max_hz = 2000000,
            .byte_gap_ns = 1000,
            .read_gap_ns = 1000,
            .select_setup_ns = 100,
            .select_hold_ns = 500,
            .deselect_ns = 500,
            .shares_data_pin = true,
        },
    .parallel =
        &(const struct parallel_port){
            /* Motorola's times, which cover Intel's. */
            .style = PARALLEL_RS,
            .setup_ns = 20,
            .strobe_ns = 230,
            .hold_ns = 10,
            .write_cycle_ns = 500,
            .read_cycle_ns = 500,
        },
};

enum {
    FEATURES =
        VFD_HAS_CURSOR | VFD_HAS_BLINKING_CURSOR | VFD_HAS_POWER | VFD_HAS_SHIFT | VFD_HAS_READ_BACK
};

/* The dimensions of its glass follow the name. */
#define M202(name, ...)                                                                            \
    {                                                                                              \
        .info = {name, CANVAS_OF_CELLS(20, 2, 8, 8), 4, VFD_BUS_SYNCHRONOUS | VFD_BUS_PARALLEL,    \
                 FEATURES},                                                                        \
        .layout = LAYOUT_OF_CELLS(20, 2, 8, .cursor_form = CURSOR_FORM_LAST_ROW, __VA_ARGS__),     \
        .rom = &rom_m202sd16la, .ports = &ports, .encoder = &encoder_m202sd16la,                   \
        .emulator = &emulator_m202sd16la, .limits = {.shift = 40},                                 \
        .remedies = {[VFD_SYMPTOM_DARK] = REMEDY_FOR_CLOCKED_PORT,                                 \
                     [VFD_SYMPTOM_MISPLACED] = REMEDY_FOR_LETTERS,                                 \
                     [VFD_SYMPTOM_BRIGHTNESS] = REMEDY_FOR_SAGGING},                               \
    }

const struct model model_m202sd16la =
    M202("m202sd16la", .dot_size = {390, 580}, .dot_pitch = {490, 680}, .cell_pitch = {3600, 6160});
const struct model model_m202md15aj = M202("m202md15aj", .dot_size = {700, 1020},
                                           .dot_pitch = {800, 1120}, .cell_pitch = {5150, 9640});
