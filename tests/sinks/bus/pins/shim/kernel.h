/*
 * Stands in for Linux under the real libgpiod: /dev/gpiochip0, /dev/gpiochip1 and /dev/spidev0.0.
 * The machine's own nodes of those kinds are hidden. Unless a test sets a cost, a call takes no
 * time at all, so only the pauses that the code makes on purpose keep the datasheets' timing.
 */
#pragma once

#include "tests/sinks/bus/pins/shim/board.h"

enum {
    CHIP_COUNT = 2,
    EXPANDER_FIRST_WIRE = 32, /* gpiochip1 has lines EXP0...; gpiochip0 has GPIO0... */
};

struct kernel {
    const char *labels[CHIP_COUNT];
    int open_errors[CHIP_COUNT], spidev_open_error;
    const char *holders[WIRE_COUNT];
    bool lacks_pulls;  /* as before Linux 5.5 */
    int spi_mode_bits; /* those that the controller knows */
    int gpio_call_ns, spi_call_ns, spi_transfer_ns;

    int calls; /* ioctls, polls and sleeps so far */
    int open_files;

    /* The ioctls and polls from the first to the last of these numbers fail. */
    int first_failure, last_failure;
    int failure_errno;
    int failures;          /* how many did */
    bool spi_fails_midway; /* a failing message is half sent */
    int64_t signal_gap_ns; /* if set, a signal ends every sleep or poll that lasts this long */
};

extern struct kernel kernel;

/* Resets the board too. */
void kernel_boot(void);

/* Fails `count` calls, after `skipped` more have worked. */
void kernel_fail(int skipped, int count, int os_error);

void kernel_heal(void);
