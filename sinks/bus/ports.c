#include "sinks/bus/ports.h"

const struct ports ports_gp9002 = {
    .sync =
        &(const struct sync_port){
            .framing = SYNC_CD_LINE,
            .is_lsb_first = true,
            /* At this rate half a clock covers the gap, so a burst needs no pauses. */
            .default_hz = 800000,
            .max_hz = 2000000,
            .byte_gap_ns = 600,
            .read_gap_ns = 1000,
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

const struct ports ports_m162sd12aa = {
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

const struct ports ports_m202md12ba = {
    .serial =
        &(const struct serial_port){
            .min_baud = 9600,
            .max_baud = 9600,
            .ready_signal = "RTS",
            .needs_flow_control = true,
            .can_reply = true,
        },
};

const struct ports ports_m202sd16la = {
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

const struct ports ports_m402sd64ab = {
    .serial =
        &(const struct serial_port){
            .min_baud = 1200,
            .max_baud = 9600,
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
