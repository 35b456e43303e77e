/* The customer displays of tills, in their two dialects. */
#include "sinks/models/model.h"

extern const struct encoder_type encoder_escpos, encoder_cd5220;
extern const struct emulator_type emulator_escpos, emulator_cd5220;
extern const struct rom rom_pole_437, rom_pole_ascii;

static const struct ports ports = {
    .serial =
        &(const struct serial_port){
            .min_baud = 2400,
            .max_baud = 115200,
            .default_baud = 9600,
            .ready_signal = "DTR",
        },
};

/* Makers differ, so the dimensions are only likely ones. */
#define POLE(name, dialect, page, columns, rows)                                                   \
    {                                                                                              \
        .info = {name, CANVAS_OF_CELLS(columns, rows, 7, 0), 4, VFD_BUS_SERIAL, VFD_HAS_CURSOR},   \
        .layout =                                                                                  \
            LAYOUT_OF_CELLS(columns, rows, 7, .dot_size = {850, 1100}, .dot_pitch = {1100, 1320},  \
                            .cell_pitch = {7400, 14500}, .cursor_form = CURSOR_FORM_BAR),          \
        .rom = &rom_pole_##page, .ports = &ports, .encoder = &encoder_##dialect,                   \
        .emulator = &emulator_##dialect,                                                           \
        .remedies = {                                                                              \
            [VFD_SYMPTOM_DARK] = ("check that baud= and the dialect match the unit's own "         \
                                  "settings. Behind a printer, add select=0x02 or select=0x32."),  \
            [VFD_SYMPTOM_MISPLACED] =                                                              \
                "wrong letters point to the baud rate, and stray ones to the dialect.",            \
            [VFD_SYMPTOM_BRIGHTNESS] = "some clones cannot dim; leave the brightness alone."},     \
    }

const struct model model_escpos = POLE("escpos", escpos, 437, 20, 2);
const struct model model_cd5220 = POLE("cd5220", cd5220, ascii, 20, 2);
