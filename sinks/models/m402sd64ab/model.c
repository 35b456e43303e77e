/* The M402SD64AB: 40x2 characters. */
#include "sinks/models/model.h"

extern const struct encoder_type encoder_m402sd64ab;
extern const struct emulator_type emulator_m402sd64ab;
extern const struct rom rom_m402sd64ab;

static const struct ports ports = {
    .serial =
        &(const struct serial_port){
            .min_baud = 1200,
            .max_baud = 9600,
            .default_baud = 9600,
            .ready_signal = "BUSY",
        },
    .parallel =
        &(const struct parallel_port){
            .style = PARALLEL_BUSY,
            .setup_ns = 50,
            .strobe_ns = 50,
            .hold_ns = 50,
            .write_cycle_ns = 150,
            .after_busy_ns = 250,
        },
};

const struct model model_m402sd64ab = {
    .info = {"m402sd64ab", CANVAS_OF_CELLS(40, 2, 7, 0), 4, VFD_BUS_SERIAL | VFD_BUS_PARALLEL,
             VFD_HAS_CURSOR | VFD_HAS_SCROLL_UP},
    /* The note gives a character of 3.5 by 5.0 mm; the gap between dots is the M162SD12AA's. */
    .layout = LAYOUT_OF_CELLS(40, 2, 7, .dot_size = {580, 584}, .dot_pitch = {730, 736},
                              .cell_pitch = {4700, 10000}, .cursor_form = CURSOR_FORM_BAR),
    .rom = &rom_m402sd64ab,
    .ports = &ports,
    .encoder = &encoder_m402sd64ab,
    .emulator = &emulator_m402sd64ab,
    .remedies = {[VFD_SYMPTOM_DARK] = REMEDY_FOR_SERIAL_PORT,
                 [VFD_SYMPTOM_MISPLACED] = REMEDY_FOR_LETTERS,
                 [VFD_SYMPTOM_BRIGHTNESS] = REMEDY_FOR_SAGGING},
};
