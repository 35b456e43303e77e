#include "tools/app.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tools/commands/commands.h"
#include "tools/report.h"
#include "util/error.h"

enum {
    OWN_FDS = 4,
    DRAIN_SECONDS = 6, /* an update at 1200 baud, and then a port that stalls */
    RETRY_MS = 500,
};

bool app_start(struct app *app)
{
    const struct arguments *arguments = &app->arguments;
    app->is_simulated = option_text(arguments, "at") != NULL;
    return option_time(arguments, "at", &app->simulated_start, &app->error) &&
           option_integer(arguments, "frames", 1, INT_MAX, &app->frame_limit, &app->error) &&
           events_open(&app->events, arguments->command->bit == FOR_RUN, &app->error);
}

static bool is_emulated(const char *device)
{
    return vfd_device_get_kind(device) != VFD_DEVICE_REAL;
}

struct choices {
    double brightness;
    int levels; /* an index, or -1 */
    vfd_time repair, dim_after, off_after, drift;
};

static bool read_choices(const struct arguments *arguments, struct choices *choices,
                         vfd_error *error)
{
    *choices = (struct choices){.brightness = 100, .levels = -1, .repair = -1};
    return option_number(arguments, "brightness", 0, 100, &choices->brightness, error) &&
           option_choice(arguments, "levels", (const char *const[]){"2", "4", NULL},
                         &choices->levels, error) &&
           option_seconds(arguments, "repair", &choices->repair, error) &&
           option_seconds(arguments, "dim-after", &choices->dim_after, error) &&
           option_seconds(arguments, "off-after", &choices->off_after, error) &&
           option_seconds(arguments, "drift", &choices->drift, error);
}

/* udev makes a device's node before it sets the group, so a refusal is worth waiting out too. */
static vfd_display *open_when_there(struct app *app, const char *model, const char *device)
{
    for (bool is_first = true;; is_first = false) {
        vfd_display *display = vfd_display_open(model, device, &app->error);
        int cause = display ? 0 : app->error.os_error;
        if (!option_text(&app->arguments, "wait") || is_emulated(device) ||
            (cause != ENOENT && cause != ENODEV && cause != ENXIO && cause != EACCES))
            return display;
        vfd_error note = app->error;
        error_set_place(&note, "waiting for the device");
        if (is_first)
            report(note.message);
        poll(&(struct pollfd){.fd = app->events.signal_fd, .events = POLLIN}, 1, RETRY_MS);
        events_read(&app->events);
        if (app->events.stop_signal)
            return NULL;
    }
}

bool app_open_display(struct app *app, const char *usual_model)
{
    vfd_error *error = &app->error;
    struct choices choices;
    if (!read_choices(&app->arguments, &choices, error))
        return false;
    const char *device = option_text(&app->arguments, "device");
    const char *model = option_text(&app->arguments, "model");
    const char *preset = getenv("VFD_MODEL");
    if (!model && !(preset && *preset) && is_emulated(device))
        model = usual_model;
    vfd_display *display = app->display = open_when_there(app, model, device);
    if (!display)
        return false;

    app->canvas = vfd_display_get_canvas(display);
    app->info = vfd_display_get_info(display);
    app->brightness = choices.brightness;
    if (app->info->kind == VFD_DEVICE_REAL)
        events_set_grace(DRAIN_SECONDS);
    hold_reports(app->info->kind == VFD_DEVICE_PREVIEW && isatty(STDOUT_FILENO) &&
                 isatty(STDERR_FILENO));
    vfd_display_set_log(display, report_log, NULL);
    vfd_display_set_saver(display, choices.dim_after, choices.off_after);
    if (choices.repair >= 0)
        vfd_display_set_repair(display, choices.repair);
    return vfd_display_set_brightness(display, choices.brightness, error) &&
           vfd_display_set_drift(display, choices.drift, error) &&
           (choices.levels < 0 || vfd_display_set_levels(display, choices.levels ? 4 : 2, error));
}

bool app_open_font(struct app *app, vfd_font **font)
{
    const char *name = option_text(&app->arguments, "font");
    long size = 0;
    *font = NULL;
    if (!option_integer(&app->arguments, "font-size", 1, 1000, &size, &app->error))
        return false;
    if (!name && size == 0)
        return true;
    *font = vfd_font_open(name ? name : "builtin", (int)size, &app->error);
    return *font != NULL;
}

void app_hurry_for_files(struct app *app)
{
    if (app->info->kind == VFD_DEVICE_FILE && !app->is_simulated) {
        app->is_simulated = true;
        app->simulated_start = vfd_wall_now();
    }
}

vfd_time app_now(const struct app *app)
{
    return app->is_simulated ? app->simulated_now : vfd_now();
}

vfd_time app_wall(const struct app *app, vfd_time now)
{
    return app->is_simulated ? app->simulated_start + now : vfd_wall_now();
}

bool app_is_done(const struct app *app)
{
    return app->events.stop_signal ||
           (app->frame_limit > 0 && app->info->frames >= (uint64_t)app->frame_limit);
}

/* A link keeps real time, so under a simulated clock each update has to be waited for. */
static bool keep_pace(struct app *app)
{
    return !app->is_simulated || !vfd_display_is_busy(app->display) ||
           vfd_display_flush(app->display, &app->error);
}

bool app_update(struct app *app)
{
    return vfd_display_update(app->display, app_now(app), &app->error) && keep_pace(app);
}

bool app_wait(struct app *app, vfd_time until, struct pollfd *watched, int count)
{
    struct pollfd fds[OWN_FDS + MAX_WATCHED] = {
        {.fd = app->events.signal_fd, .events = POLLIN},
        {.fd = app->events.clock_fd, .events = POLLIN},
        {.fd = vfd_display_get_fd(app->display), .events = POLLIN},
        watch_reports(),
    };
    for (int i = 0; i < count; i++)
        fds[OWN_FDS + i] = watched[i];
    vfd_time deadline = vfd_display_get_deadline(app->display);
    vfd_time end = MIN(until, deadline);
    vfd_time now = app_now(app);
    vfd_time pause = app->is_simulated || end <= now ? 0 : end - now;
    struct timespec timeout = {MIN(pause / VFD_SECOND, INT32_MAX), pause % VFD_SECOND * 1000};
    int ready = ppoll(fds, OWN_FDS + count, end == VFD_NEVER ? NULL : &timeout, NULL);
    if (ready < 0 && errno != EINTR)
        return fail_system(&app->error, errno, "cannot wait");
    for (int i = 0; i < count; i++)
        watched[i].revents = ready > 0 ? fds[OWN_FDS + i].revents : 0;
    if (ready < 0 || fds[0].revents || fds[1].revents)
        events_read(&app->events);
    if (fds[3].revents)
        send_reports();
    if (app->is_simulated && ready == 0)
        app->simulated_now = MAX(now, end);

    /* What falls due with the caller's own next frame goes out in that one update. */
    now = app_now(app);
    bool is_due = fds[2].revents || (now >= deadline && deadline != until);
    return !is_due || (vfd_display_tick(app->display, now, &app->error) && keep_pace(app));
}

bool app_drain(struct app *app)
{
    while (vfd_display_is_busy(app->display)) {
        if (!app_wait(app, VFD_NEVER, NULL, 0))
            return false;
    }
    return true;
}

bool app_sleep(struct app *app, vfd_time until)
{
    do {
        if (!app_wait(app, until, NULL, 0))
            return false;
    } while (app_now(app) < until && !app_is_done(app));
    return true;
}

void app_print_stats(const struct app *app, const vfd_display_info *info)
{
    if (option_text(&app->arguments, "stats"))
        fprintf(stderr, "frames: %" PRIu64 "\ndropped: %" PRIu64 "\nbytes: %" PRIu64 "\n",
                info->frames, info->dropped + app->skipped, info->bytes);
}

int app_finish(struct app *app, bool has_succeeded)
{
    if (app->display) {
        has_succeeded = has_succeeded && vfd_display_flush(app->display, &app->error);
        vfd_display_info info = *app->info;
        vfd_display_close(app->display);
        app_print_stats(app, &info);
    }
    hold_reports(false);
    bool has_lost_reader = !has_succeeded && app->error.os_error == EPIPE;
    if (!has_succeeded && !has_lost_reader) {
        report(app->error.message);
        app->status = app->error.code == VFD_ERROR_ARGUMENT ? EXIT_USAGE : EXIT_FAILURE;
    }
    finish_reports();
    events_finish();
    return app->status;
}
