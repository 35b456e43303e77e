/* Every way to wire every module. */
#pragma once

#include "sinks/bus/bus.h"
#include "tests/sinks/bus/pins/far/far_end.h"
#include "tests/sinks/bus/pins/shim/kernel.h"
#include "tests/support/models.h"

struct hookup {
    const struct model *target;
    const char *device;
    const char *reading; /* the options that add reading, or NULL */
    enum connector connector;
    enum {
        SELECT_ON_CE0,
        SELECT_ON_SPARE,
        SELECT_TIED_LOW
    } select;
};

/* Ends with one that has no target. */
extern const struct hookup hookups[];

#define FOR_EACH_HOOKUP(name) for (const struct hookup *(name) = hookups; (name)->target; (name)++)

/* The first for the connector whose device string starts with `prefix`. */
const struct hookup *hookup_for(enum connector connector, const char *prefix);

static inline bool is_gp9002(const struct hookup *hookup)
{
    return hookup->target->ports == model_gp9002a03a.ports;
}

/* Starts afresh, with that module on the board and just powered. */
void plug_in(const struct hookup *hookup);

/* The module and device string, for messages. */
const char *plugged_in(void);

/* Expects that the pins have kept to the datasheet. */
void expect_clean_pins(void);

/* The same, and that the bytes have too. */
void expect_clean_module(void);

/* Forgets what a deliberate fault did. Two ends driving one wire is never forgiven. */
void forgive(void);
