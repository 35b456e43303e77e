/* A module's electrical interfaces, as data. Times are the least that its datasheet allows. */
#pragma once

#include "util/base.h"

/* Asynchronous, 8N1. */
struct serial_port {
    uint32_t min_baud, max_baud; /* and each standard rate between */
    uint32_t default_baud;
    const char *ready_signal; /* the module's name for the pin that goes to the host's CTS */
    bool needs_flow_control;  /* the default for flow= */
    bool can_reply;
};

/* How a synchronous port tells commands from data. */
enum sync_framing {
    SYNC_CD_LINE,    /* a chip-select frame per transfer; C/D is latched as CS falls */
    SYNC_START_BYTE, /* a frame per byte, led by 11111, R/W, RS and 0 */
    SYNC_PLAIN,      /* a frame per transfer, and no such distinction */
};

/* Synchronous, in SPI mode 3 with an active-low chip select. */
struct sync_port {
    enum sync_framing framing;
    bool is_lsb_first;
    uint32_t default_hz, max_hz;
    uint32_t byte_gap_ns; /* from a byte's last rising clock edge to the next byte's first fall */
    uint32_t read_gap_ns; /* the same before a byte that is read; 0 if the port cannot be read */
    uint32_t select_setup_ns, select_hold_ns, deselect_ns;
    bool shares_data_pin;    /* SI and SO are one wire */
    uint32_t reset_pulse_us; /* 0 if there is no reset line */
    uint32_t reset_ready_us;
    bool has_filament_enable; /* an input, active high */
};

enum parallel_style {
    PARALLEL_CD,   /* /CS, /WR, /RD, and C/D high for commands */
    PARALLEL_BUSY, /* /SEL and /WR, gated by BUSY */
    PARALLEL_RS,   /* RS low for commands; Motorola's E and R/W or Intel's strobes; 4 or 8 bits */
};

struct parallel_port {
    enum parallel_style style;
    uint32_t setup_ns, strobe_ns, hold_ns;
    uint32_t write_cycle_ns;
    uint32_t read_cycle_ns; /* 0 if the port cannot be read */
    uint32_t after_busy_ns; /* from BUSY falling to /WR rising */
};

/* NULL for each that the module lacks. */
struct ports {
    const struct serial_port *serial;
    const struct sync_port *sync;
    const struct parallel_port *parallel;
    uint32_t frame_period_us; /* between pulses on INT; 0 if there is no such pin */
};
