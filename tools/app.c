#include <inttypes.h>

#include "tools/commands/commands.h"

enum {
    DRAIN_SECONDS = 6, /* an update at 1200 baud, and then a port that stalls */
};

/* Those that run until they are stopped, as a service does. */
enum {
    FOR_SERVICES = FOR_RUN | FOR_TERM | FOR_CLOCK | FOR_TICKER | FOR_GAUGE
};

static bool read_exit_choice(struct app *app)
{
    static const char prefix[] = "page:";
    const char *text = option_text(&app->arguments, "on-exit");
    bool has_pages = app->arguments.command->bit == FOR_RUN;
    if (text && strncasecmp(text, prefix, strlen(prefix)) == 0) {
        app->exit_page = text + strlen(prefix);
        return has_pages ||
               fail(&app->error, VFD_ERROR_ARGUMENT, "--on-exit: only 'vfd run' has pages");
    }
    int choice = 0;
    bool is_known =
        option_choice(&app->arguments, "on-exit",
                      NAMES("keep", "blank", has_pages ? "page:NAME" : NULL), &choice, &app->error);
    app->blanks_at_exit = choice == 1;
    return is_known;
}

bool app_start(struct app *app)
{
    const struct arguments *arguments = &app->arguments;
    app->is_simulated = option_text(arguments, "at") != NULL;
    app->dimming = 1;
    pacer_watch_link(app);
    watch_reports(app);
    return option_time(arguments, "at", &app->simulated_start, &app->error) &&
           option_integer(arguments, "frames", 1, INT_MAX, &app->frame_limit, &app->error) &&
           read_exit_choice(app) && night_open(app) &&
           signals_open(app, arguments->command->bit == FOR_RUN) &&
           (!(arguments->command->bit & FOR_SERVICES) || systemd_open(app));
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
           option_choice(arguments, "levels", NAMES("2", "4"), &choices->levels, error) &&
           option_seconds(arguments, "repair", &choices->repair, error) &&
           option_seconds(arguments, "dim-after", &choices->dim_after, error) &&
           option_seconds(arguments, "off-after", &choices->off_after, error) &&
           option_seconds(arguments, "drift", &choices->drift, error);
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
    vfd_display *display = app->display = option_text(&app->arguments, "wait")
                                              ? vfd_display_open_or_retry(model, device, error)
                                              : vfd_display_open(model, device, error);
    if (!display)
        return false;

    app->canvas = vfd_display_get_canvas(display);
    app->info = vfd_display_get_info(display);
    if (app->info->kind == VFD_DEVICE_REAL)
        signals_set_grace(DRAIN_SECONDS);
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
    name = name ? name : "builtin";
    *font = vfd_font_open(name, (int)size, &app->error);
    bool grows_in_steps =
        strcasecmp(name, "builtin") == 0 || strcasecmp(name, "builtin-narrow") == 0;
    if (*font && grows_in_steps && size % 8 != 0) {
        vfd_error warning;
        error_set(&warning, VFD_ERROR_ARGUMENT,
                  "--font-size: %s grows in steps of 8, so %ld is drawn as %ld; builtin-sans has "
                  "every size from 10",
                  name, size, MAX(size / 8, 1) * 8);
        report(warning.message);
    }
    return *font != NULL;
}

bool app_keeps_intervals(const struct app *app)
{
    return app->info->kind != VFD_DEVICE_FILE ||
           strncasecmp(app->info->device, "apng:", strlen("apng:")) == 0;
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
    return stop_signal() ||
           (app->frame_limit > 0 && app->info->frames >= (uint64_t)app->frame_limit);
}

void app_print_stats(const struct app *app, const vfd_display_info *info)
{
    if (option_text(&app->arguments, "stats"))
        fprintf(stderr, "frames: %" PRIu64 "\ndropped: %" PRIu64 "\nbytes: %" PRIu64 "\n",
                info->frames, info->dropped + app->pacer.skipped, info->bytes);
}

/* Switching off also takes away what is not on the canvas, such as marks and an overlay. */
static bool blank(struct app *app, vfd_error *error)
{
    vfd_canvas_set_clip(app->canvas, vfd_canvas_get_bounds(app->canvas));
    vfd_canvas_clear(app->canvas);
    vfd_display_set_power(app->display, false);
    return vfd_display_update(app->display, app_now(app), error);
}

/* Only a command that has succeeded so far has its error replaced. */
static bool close_display(struct app *app, bool has_succeeded)
{
    vfd_error *error = has_succeeded ? &app->error : NULL;
    bool is_well =
        app->info->is_awaited || ((!app->blanks_at_exit || blank(app, error)) &&
                                  (!has_succeeded || vfd_display_flush(app->display, error)));
    vfd_display_info info = *app->info;
    vfd_display_close(app->display);
    if (app->arguments.command->bit != FOR_REPLAY) /* which has counted its own frames */
        app_print_stats(app, &info);
    return has_succeeded && is_well;
}

int app_finish(struct app *app, bool has_succeeded)
{
    /* Under --wait, the last frame may still have its device to wait for. */
    pacer_set(app, NULL, NULL);
    has_succeeded = has_succeeded && loop_await_device(app);
    loop_close(app);
    if (app->display)
        has_succeeded = close_display(app, has_succeeded);
    hold_reports(false);
    bool has_lost_reader = !has_succeeded && app->error.os_error == EPIPE;
    if (!has_succeeded && !has_lost_reader) {
        report(app->error.message);
        app->status = app->error.code == VFD_ERROR_ARGUMENT ? EXIT_USAGE : EXIT_FAILURE;
    }
    finish_reports();
    signals_finish();
    return app->status;
}
