/*
 * A module's connector: it decodes the board's edges into an emulator, and complains of any that
 * break the datasheet. Its figures are its own, so that a slip in the port tables shows.
 */
#pragma once

#include "sinks/sim/emulator.h"
#include "tests/sinks/bus/pins/shim/board.h"

/* Where the module is soldered, beside the SPI controller's wires. */
enum {
    WIRE_ENABLE = 4,
    WIRE_SPARE_CS = 5,
    WIRE_INT = 17,
    WIRE_RESET = 22,
    WIRE_WR = 23, /* and R/W */
    WIRE_RD = 24, /* and E */
    WIRE_DC = 25, /* and RS */
    WIRE_BUSY = 27,
};

/* Out of order, as on a real header. */
#define DATA_WIRES                                                                                 \
    {                                                                                              \
        12, 13, 16, 6, 26, 19, 21, 20                                                              \
    }
#define DATA_8 "data=12:13:16:6:26:19:21:20"
#define DATA_4 "data=26:19:21:20"

enum connector {
    GP9002_SERIAL,
    GP12XX_SERIAL,
    M162SD12AA_SERIAL,
    MD06INKM_SERIAL,
    M202SD16LA_SERIAL,
    GP9002_PARALLEL,
    M202SD16LA_MOTOROLA,
    M202SD16LA_INTEL,
    M402SD64AB_PARALLEL,
};

/* These take a whole command in each select frame. They are also the ones with a RESET pin. */
static inline bool has_command_frames(enum connector connector)
{
    return connector == GP12XX_SERIAL || connector == M162SD12AA_SERIAL ||
           connector == MD06INKM_SERIAL;
}

struct heard_byte {
    enum transfer_kind kind;
    uint8_t byte;
    bool starts_frame; /* the first since the select fell */
    int64_t at;
};

struct far_end {
    enum connector connector;
    struct emulator *emulator;
    int select_wire;
    bool has_four_wires; /* DB0 to DB3 are open */

    int64_t busy_ns; /* for each byte */
    bool is_int_wire_cut;
    bool has_enable_wire; /* or else a GP12xx's filament enable is tied high */
    int resets;
    int64_t int_rose_at;

    struct heard_byte heard[8192]; /* the latest, after the count has wrapped */
    size_t heard_count;

    /* For the decoders. */
    bool is_frame_new;
    uint8_t last_command;
    int64_t emulator_time;
};

extern struct far_end far;

/* Resistors hold the strobes and selects idle. Call it after kernel_boot. */
void far_connect(enum connector connector, const struct model *type, int select_wire);

void far_disconnect(void);

/* What shows: the emulator's glass, which is dark without its filament. */
void far_look(struct glass *glass);

/* Leaves a 4-bit interface waiting for the second half of a byte. */
void far_lose_nibble(uint8_t nibble);

/* ---- For the decoders ---- */

void serial_connect(void);
void serial_see(int wire, int64_t steady_ns);
void parallel_connect(void);
void parallel_see(int wire, int64_t steady_ns);

void far_hear(enum transfer_kind kind, uint8_t byte);

/* Gives the emulator one transfer, after the time that has passed. */
void far_deliver(enum transfer_kind kind, const uint8_t *bytes, size_t size);

uint8_t far_fetch(enum transfer_kind kind);

/* Drives the wrong level until the right one is due. */
void far_put_out(int wire, int level, int64_t delay_ns);

void require_time(const char *what, int64_t actual_ns, int64_t least_ns);
