/*
 * A module as its datasheet describes it. A use that the datasheet forbids or leaves open is a
 * violation; the emulator notes it and carries on as the module most likely would. A use that
 * most likely works, but that an encoder could avoid, is a bet. Stored traces may make those.
 */
#pragma once

#include "sinks/bus/transfers.h"
#include "sinks/models/model.h"

struct emulator;

/* A module that has just been given power. */
struct emulator *emulator_new(const struct model *model, vfd_error *error);

void emulator_free(struct emulator *emulator);

/* Forgets everything but the violations. */
void emulator_power_cycle(struct emulator *emulator);

/* One transfer of commands or data. On a synchronous port it is one chip-select frame. */
void emulator_write(struct emulator *emulator, enum transfer_kind kind, const uint8_t *bytes,
                    size_t size);

/* A byte of a transfer that emulator_write will end. */
void emulator_write_byte(struct emulator *emulator, enum transfer_kind kind, uint8_t byte);

/* Only waits pass time: bytes take none, so that no bus is too fast. */
void emulator_wait(struct emulator *emulator, uint32_t microseconds);

/* Writes and waits as the update says. The signals that need wires of their own are skipped. */
void emulator_run(struct emulator *emulator, const struct transfers *update);

/* The host closes the port. */
void emulator_end_use(struct emulator *emulator);

/* False if the module has nothing to say. */
bool emulator_read(struct emulator *emulator, enum transfer_kind kind, uint8_t *byte);

/* Whether the module has been told to take nibbles. It is still written in whole bytes. */
bool emulator_is_four_bit(const struct emulator *emulator);

void emulator_look(const struct emulator *emulator, struct glass *glass);

/* The first violation since the last call, or NULL. The text lasts until the next violation. */
const char *emulator_take_violation(struct emulator *emulator);

/* The first bet since the last call, or NULL. */
const char *emulator_take_bet(struct emulator *emulator);
