/* The command line. Options may stand before or after the subcommand, so one table has them all. */
#pragma once

#include <vfd.h>

enum command_bit {
    FOR_TEXT = 1 << 0,
    FOR_IMAGE = 1 << 1,
    FOR_TERM = 1 << 2,
    FOR_CLOCK = 1 << 3,
    FOR_TICKER = 1 << 4,
    FOR_GAUGE = 1 << 5,
    FOR_RUN = 1 << 6,
    FOR_DEMO = 1 << 7,
    FOR_CHECK = 1 << 8,
    FOR_REPLAY = 1 << 9,
    FOR_LIST = 1 << 10,
    FOR_SET = 1 << 11,
    FOR_GET = 1 << 12,
    FOR_WATCH = 1 << 13,
    FOR_ALL = (1 << 14) - 1,
    FOR_DISPLAYS = FOR_ALL & ~(FOR_SET | FOR_GET | FOR_WATCH),
};

enum {
    MAX_OPTIONS = 72
};

struct option_spec {
    const char *name;
    const char *argument; /* NULL for a switch */
    unsigned commands;
    const char *help;
    char letter;
};

/* Up to one without a name. */
extern const struct option_spec option_specs[];

static inline bool is_common(const struct option_spec *spec)
{
    return (spec->commands & FOR_DISPLAYS) == FOR_DISPLAYS;
}

struct arguments {
    const struct command *command; /* NULL if none is named */
    const char *values[MAX_OPTIONS];
    int operand_count;
    char **operands; /* up to a NULL */
};

/* Gathers the operands at the front of argv. */
bool parse_arguments(struct arguments *arguments, int argc, char **argv, vfd_error *error);

/* NULL if it is not given, and "on" for a switch that is. */
const char *option_text(const struct arguments *arguments, const char *name);

/* These leave the value alone if the option is not given. */
bool option_number(const struct arguments *arguments, const char *name, double least, double most,
                   double *value, vfd_error *error);
bool option_integer(const struct arguments *arguments, const char *name, long least, long most,
                    long *value, vfd_error *error);
bool option_seconds(const struct arguments *arguments, const char *name, vfd_time *value,
                    vfd_error *error);
bool option_choice(const struct arguments *arguments, const char *name, const char *const *choices,
                   int *value, vfd_error *error);

/* A local time, unless it ends in Z or an offset. */
bool option_time(const struct arguments *arguments, const char *name, vfd_time *wall,
                 vfd_error *error);
