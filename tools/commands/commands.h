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
    command_image, command_key, command_lint, command_list, command_render, command_replay,
    command_run, command_term, command_text, command_ticker, command_get, command_set,
    command_watch;

/* Up to a NULL. */
extern const struct command *const commands[];

const struct command *find_command(const char *name, vfd_error *error);

/* `command` is NULL for the overview. */
void print_help(FILE *stream, const struct command *command);

/* ---- clock.c ---- */

/* The C library takes a TZ that it does not know for UTC, and says nothing. */
void warn_of_unknown_zone(void);

/* ---- demo_scenes.c: The scenes of the tour, each of which is one screen text for every module
 * ---- */

struct scene {
    const char *name;
    const char *text;
    /* Optional. Sets the values for a beat, which is a tenth of a second from 0. */
    void (*play)(vfd_screen *screen, int beat);
};

/* Up to one without a name. A widget named "picture" is given the sample picture. */
extern const struct scene scenes[];

/* A PNG file, which the build draws. */
extern const unsigned char sample_picture[];
extern const size_t sample_picture_size;
