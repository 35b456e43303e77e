/* What the emulator of one module supplies, and what they all share. */
#pragma once

#include "sinks/sim/emulator.h"

/* Only `take_data` and `look` are required. */
struct emulator_type {
    size_t size;        /* of the module's struct, which begins with a struct emulator */
    uint32_t byte_time; /* microseconds on its usual bus: how long a busy module loses bytes for */

    /* The state is all zero on entry. */
    void (*power_on)(struct emulator *emulator);
    void (*take_command)(struct emulator *emulator, uint8_t byte);
    void (*take_data)(struct emulator *emulator, uint8_t byte);
    void (*end_transfer)(struct emulator *emulator);
    void (*wait)(struct emulator *emulator, uint32_t microseconds);
    /* Hears that the host waits for the frame signal. */
    void (*await_frame)(struct emulator *emulator);
    /* Reports the states that a host may pass through, but must not leave on the glass. */
    void (*end_update)(struct emulator *emulator);
    /* The same for the states that a host must not leave behind when it closes the port. */
    void (*end_use)(struct emulator *emulator);
    bool (*read)(struct emulator *emulator, enum transfer_kind kind, uint8_t *byte);
    bool (*is_four_bit)(const struct emulator *emulator);
    /* The glass is blank on entry, and has its layout. */
    void (*look)(const struct emulator *emulator, struct glass *glass);
};

struct emulator {
    const struct emulator_type *type;
    const struct model *model; /* for its size and its ROM */
    uint32_t noise;
    uint32_t busy_time; /* microseconds until bytes are heard again */
    const char *busy_reason;
    const char *bet;
    bool has_violation;
    char violation[160];
};

/* The message begins with the bytes at fault, and then gives the rule. */
PRINTF_LIKE(2) void violate(struct emulator *emulator, const char *format, ...);

void note_bet(struct emulator *emulator, const char *bet);

/* Bytes are lost for a while. `reason` follows "lost " in the violation. */
void become_busy(struct emulator *emulator, uint32_t microseconds, const char *reason);

/* RAM as power leaves it: the same in every run, and with a lit dot in each byte's low five. */
void fill_with_noise(struct emulator *emulator, uint8_t *ram, size_t size);
