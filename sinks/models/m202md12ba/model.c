/* The M202MD12BA: 20x2 large characters, with a triangle under each column. */
#include "sinks/models/model.h"

extern const struct encoder_type encoder_m202md12ba;
extern const struct emulator_type emulator_m202md12ba;
extern const struct rom rom_m202md12ba;

static const struct ports ports = {
    .serial =
        &(const struct serial_port){
            .min_baud = 9600,
            .max_baud = 9600,
            .default_baud = 9600,
            .ready_signal = "RTS",
            .needs_flow_control = true,
            .can_reply = true,
        },
};

const struct model model_m202md12ba = {
    .info = {"m202md12ba", CANVAS_OF_CELLS(20, 2, 7, 0), 6, VFD_BUS_SERIAL,
             VFD_HAS_BLINK | VFD_HAS_CURSOR | VFD_HAS_BLINKING_CURSOR | VFD_HAS_POWER |
                 VFD_HAS_MARKS | VFD_HAS_ALL_ON | VFD_HAS_CALENDAR | VFD_HAS_MESSAGE_SCROLL |
                 VFD_HAS_ID},
    /* The note gives a character of 5.5 by 10.5 mm; the gap between dots is the M162SD12AA's. */
    .layout = LAYOUT_OF_CELLS(20, 2, 7, .dot_size = {980, 1374}, .dot_pitch = {1130, 1521},
                              .cell_pitch = {7400, 15500}, .cursor_form = CURSOR_FORM_REPLACING,
                              .marks = 20),
    .rom = &rom_m202md12ba,
    .ports = &ports,
    .encoder = &encoder_m202md12ba,
    .emulator = &emulator_m202md12ba,
    .limits = {.message_size = 59,
               .message_timer = 0x7f,
               .message_pause = 0x01,
               .message_clear = 0x03},
    .remedies = {[VFD_SYMPTOM_DARK] = REMEDY_FOR_SERIAL_PORT,
                 [VFD_SYMPTOM_MISPLACED] = REMEDY_FOR_LETTERS,
                 [VFD_SYMPTOM_BRIGHTNESS] = REMEDY_FOR_SAGGING},
};
