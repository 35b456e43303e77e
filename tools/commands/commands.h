/* The subcommands, a file for each. */
#pragma once

#include "tools/app.h"

enum {
    ANY_NUMBER = 1 << 30
};

struct command {
    const char *name;
    enum command_bit bit;
    const char *operands; /* as the usage line has them */
    int least_operands, most_operands;
    const char *summary, *description, *examples;
    bool (*run)(struct app *app);
};

extern const struct command command_check, command_clock, command_demo, command_gauge,
    command_image, command_list, command_replay, command_run, command_term, command_text,
    command_ticker, command_get, command_set, command_watch;

/* Up to a NULL. */
extern const struct command *const commands[];

const struct command *find_command(const char *name, vfd_error *error);
