/* A serial bus on a pty whose far end plays the module, and a simulated clock. */
#pragma once

#include <criterion/criterion.h>
#include <termios.h>

#include "sinks/bus/serial/serial.h"
#include "tests/sinks/bus/serial/faults.h"
#include "tests/support/models.h"

struct rig {
    int far_end;
    char path[64];
    struct bus *bus;
    struct transfers update;
    vfd_time now;
    vfd_error error;
};

extern struct rig rig;

/* The .init and .fini of a suite. */
void rig_set_up(void);
void rig_tear_down(void);

struct bus *try_to_open(const struct model *target, const char *device);

/* `options` follows the pty's path. */
void open_bus(const struct model *target, const char *options);
void close_bus(void);

void add_text(const char *text);

/* Sends rig.update, or else the text alone. */
void send_update(void);
void send_text(const char *text);

bool service_at(vfd_time now);
bool service_at_deadline(void);

/* Goes from deadline to deadline. False at a failure. */
bool run_until_idle(void);

/* What has reached the module since the last call, with a NUL after it. `size` may be NULL. */
const char *take_received(size_t *size);

void expect_received(const char *text);

/* From the module to the host. */
void answer(const char *text);

struct termios port_settings(void);

/* `message` is what follows the port's path and ": ". */
void expect_error(vfd_error_code code, const char *message);
