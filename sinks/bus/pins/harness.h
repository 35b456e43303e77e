/* The lines that go to a module, by the names of its pins. A pin that is not wired is tied off. */
#pragma once

#include "sinks/bus/pins/wiring.h"

enum {
    LOW,
    HIGH,
};

struct harness_pin {
    struct gpio *gpio; /* NULL if the pin is not wired */
    unsigned offsets[GPIO_MAX_LINES];
    bool is_driven;
    unsigned levels; /* as last driven, so that no call is spent on repeating them */
};

struct harness {
    char device[MAX_DEVICE_LENGTH + 1]; /* for messages */
    struct harness_pin pins[PIN_COUNT];
};

/* Claims the lines of a zeroed harness at their idle levels. Close it even after a failure. */
bool harness_open(struct harness *harness, const struct wiring *wiring, vfd_error *error);

/* Returns each strobe and select to its idle level, and releases the lines. */
void harness_close(struct harness *harness);

static inline bool harness_has(const struct harness *harness, enum pin pin)
{
    return harness->pins[pin].gpio != NULL;
}

/* These two do nothing to a pin that is not wired. */
bool harness_drive(struct harness *harness, enum pin pin, unsigned levels, vfd_error *error);
bool harness_float(struct harness *harness, enum pin pin, vfd_error *error);

bool harness_sample(struct harness *harness, enum pin pin, unsigned *levels, vfd_error *error);

/* Waits for a rising edge that comes after the call. Running out of time is not a failure. */
bool harness_await_rise(struct harness *harness, enum pin pin, int64_t limit_ns, bool *has_risen,
                        vfd_error *error);
