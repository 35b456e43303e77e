/* What every subcommand works with: the display, the clock, and waiting. Failures go to `error`. */
#pragma once

#include <poll.h>

#include "tools/events.h"
#include "tools/options.h"
#include "util/macros.h"

enum {
    EXIT_USAGE = 2,
    MAX_WATCHED = 3,
};

struct app {
    struct arguments arguments;
    struct events events;
    vfd_error error;
    int status; /* to exit with, if the command succeeds */

    vfd_display *display;
    vfd_canvas *canvas;
    const vfd_display_info *info;
    double brightness;
    long frame_limit; /* 0 for none */
    uint64_t skipped; /* frames that were never drawn, since the link was behind */

    bool is_simulated;
    vfd_time simulated_now, simulated_start;
};

bool app_start(struct app *app);

/* Drains the display and reports any error. Returns the exit status. */
int app_finish(struct app *app, bool has_succeeded);

/* `usual_model` replaces the library's default on an emulator, unless it is NULL. */
bool app_open_display(struct app *app, const char *usual_model);

/* Leaves *font NULL if no option asks for one. */
bool app_open_font(struct app *app, vfd_font **font);

/* Nobody watches a file, so for one this has the clock jump from change to change. */
void app_hurry_for_files(struct app *app);

vfd_time app_now(const struct app *app);

vfd_time app_wall(const struct app *app, vfd_time now);

/* Whether a signal or --frames has asked for the end. */
bool app_is_done(const struct app *app);

bool app_update(struct app *app);

/*
 * Waits once: until then, for an event, for one of `watched`, or for the display, which it ticks.
 * The simulated clock jumps instead, unless something is ready.
 */
bool app_wait(struct app *app, vfd_time until, struct pollfd *watched, int count);

/* Keeps the display going until the link is free. */
bool app_drain(struct app *app);

/* Keeps the display going until then, or until the end is asked for. */
bool app_sleep(struct app *app, vfd_time until);

void app_print_stats(const struct app *app, const vfd_display_info *info);
