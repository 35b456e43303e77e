#include "tools/commands/commands.h"

static bool is_plain_file(const char *path)
{
    struct stat status;
    return strcmp(path, "-") != 0 && stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

static bool send_all(struct app *app, vfd_replay *replay, vfd_time interval)
{
    app->info = vfd_replay_get_info(replay);
    app->is_simulated = false;
    for (bool is_at_end = false; !is_at_end && !app_is_done(app);) {
        if (!vfd_replay_step(replay, &is_at_end, &app->error))
            return false;
        bool waits = !is_at_end && app_keeps_intervals(app);
        if (waits && !loop_sleep(app, app_now(app) + interval))
            return false;
    }
    return vfd_replay_flush(replay, &app->error);
}

/* A replay opens its device at once, so a display that sends nothing does the waiting for it. */
static bool await_device(struct app *app)
{
    const struct arguments *arguments = &app->arguments;
    if (!option_text(arguments, "wait") ||
        vfd_device_get_kind(option_text(arguments, "device")) != VFD_DEVICE_REAL)
        return true;
    bool is_well = app_open_display(app, NULL) && loop_await_device(app);
    vfd_display_close(app->display);
    app->display = NULL;
    return is_well;
}

/* The glass is blanked through a display that opens after the replay, and would start a new trace.
 */
static bool check_exit_choice(struct app *app)
{
    const char *device = option_text(&app->arguments, "device");
    device = device ? device : getenv("VFD_DEVICE");
    return !app->blanks_at_exit || !device ||
           strncasecmp(device, "trace:", strlen("trace:")) != 0 ||
           fail(&app->error, VFD_ERROR_ARGUMENT, "--on-exit: a replay copies a trace as it stands");
}

static bool run(struct app *app)
{
    const struct arguments *arguments = &app->arguments;
    const char *path = arguments->operands[0];
    vfd_time interval = 0;
    if (!option_seconds(arguments, "interval", &interval, &app->error) || !check_exit_choice(app) ||
        !await_device(app))
        return false;
    if (stop_signal())
        return true;
    /* A pipe may never speak again, and a signal must get through all the same. */
    signals_allow_death(!is_plain_file(path) && !app->blanks_at_exit);
    vfd_replay *replay = vfd_replay_open(path, option_text(arguments, "model"),
                                         option_text(arguments, "device"), &app->error);
    if (!replay)
        return false;
    bool is_well = send_all(app, replay, interval);
    const char *model = app->info->model->name;
    app_print_stats(app, app->info);
    vfd_replay_close(replay);
    return is_well && (!app->blanks_at_exit || app_open_display(app, model));
}

const struct command command_replay = {
    "replay",
    FOR_REPLAY,
    .operands = "TRACE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "send a trace through the emulator, or to a module",
    .description = "Sends a trace to the device, as the model that it names. - is standard input.\n"
                   "An emulator stops at the first byte that breaks the datasheet.",
    .examples = "  vfd -d trace:hello.trace text Hello && vfd replay hello.trace\n"
                "  vfd -d png:last.png replay hello.trace\n",
    .run = run,
};
