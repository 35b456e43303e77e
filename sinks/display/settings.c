/* A display's settings. They are only noted here; the next update sends them. */
#include "sinks/display/display.h"

static bool check_percent(const char *what, double percent, vfd_error *error)
{
    return (percent >= 0 && percent <= 100) ||
           fail(error, VFD_ERROR_ARGUMENT, "%s is from 0 to 100, not %g", what, percent);
}

bool vfd_display_set_brightness(vfd_display *display, double percent, vfd_error *error)
{
    if (!check_percent("brightness", percent, error))
        return false;
    display->settings.brightness = percent;
    display->lit_brightness = percent > 0 ? percent : display->lit_brightness;
    return true;
}

void vfd_display_set_power(vfd_display *display, bool is_on)
{
    display->settings.is_on = is_on;
}

double vfd_display_get_brightness(const vfd_display *display)
{
    return display->settings.brightness;
}

bool vfd_display_get_power(const vfd_display *display)
{
    return display->settings.is_on;
}

bool vfd_display_set_levels(vfd_display *display, int levels, vfd_error *error)
{
    if (levels != 2 && levels != 4)
        return fail(error, VFD_ERROR_ARGUMENT, "levels are 2 or 4, not %d", levels);
    if (levels == 4 && !model_require(display->model, VFD_HAS_GRAY, "gray levels", error))
        return false;
    canvas_set_levels(display->layers[LAYER_CANVAS], levels);
    display->settings.has_overlay = false;
    display->settings.blend = VFD_BLEND_CANVAS;
    return true;
}

bool vfd_display_set_dim_level(vfd_display *display, double percent, vfd_error *error)
{
    if (!model_require(display->model, VFD_HAS_DIM_CELLS, "dim level to set", error) ||
        !check_percent("a dim level", percent, error))
        return false;
    display->settings.dim = percent;
    return true;
}

bool vfd_display_set_mark(vfd_display *display, int column, vfd_mark mark, vfd_error *error)
{
    if (!model_require(display->model, VFD_HAS_MARKS, "triangle marks", error))
        return false;
    int marks = display->model->layout->marks;
    if (column < 0 || column >= marks)
        return fail(error, VFD_ERROR_ARGUMENT, "the marks are 0 to %d, not %d", marks - 1, column);
    if ((unsigned)mark > VFD_MARK_BLINKING)
        return fail(error, VFD_ERROR_ARGUMENT, "%d is not a vfd_mark", (int)mark);
    display->settings.marks[column] = mark;
    return true;
}

static bool check_overlay(const vfd_display *display, vfd_blend blend, vfd_error *error)
{
    if (!model_require(display->model, VFD_HAS_OVERLAY, "second screen", error))
        return false;
    if (display->layers[LAYER_CANVAS]->info.levels != 2)
        return fail(error, VFD_ERROR_UNSUPPORTED, "the %s has a second screen only at two levels",
                    display->model->info.name);
    return (unsigned)blend <= VFD_BLEND_AND ||
           fail(error, VFD_ERROR_ARGUMENT, "%d is not a vfd_blend", (int)blend);
}

vfd_canvas *vfd_display_use_overlay(vfd_display *display, vfd_blend blend, vfd_error *error)
{
    if (!check_overlay(display, blend, error))
        return NULL;
    if (!display->settings.has_overlay)
        canvas_set_levels(display->layers[LAYER_OVERLAY], 2);
    display->settings.has_overlay = true;
    display->settings.blend = blend;
    return display->layers[LAYER_OVERLAY];
}

void vfd_display_set_repair(vfd_display *display, vfd_time period)
{
    display->repair_period = MAX(period, 0);
}

void vfd_display_set_saver(vfd_display *display, vfd_time dim_after, vfd_time off_after)
{
    /* Changes are not looked for while the saver is off. */
    if (display->timers.dim_after <= 0 && display->timers.off_after <= 0)
        display->timers.idle_since = display->connection.now;
    display->timers.dim_after = dim_after;
    display->timers.off_after = off_after;
}

bool vfd_display_wake(vfd_display *display)
{
    struct settings *settings = &display->settings;
    bool rests = display->has_frame && !display->is_woken &&
                 effects_at(&display->timers, display->connection.now).rest != REST_AWAKE;
    bool was_hard_to_see = rests || !settings->is_on || settings->brightness == 0;
    display->is_woken = settings->is_on = true;
    settings->brightness = display->lit_brightness;
    return was_hard_to_see;
}

bool vfd_display_set_drift(vfd_display *display, vfd_time period, vfd_error *error)
{
    if (period > 0 && display->model->rom)
        return fail(error, VFD_ERROR_UNSUPPORTED, "the %s shows whole cells, so it cannot drift",
                    display->model->info.name);
    display->timers.drift_period = period;
    return true;
}

static void request(vfd_display *display, enum refresh refresh)
{
    display->refresh = MAX(display->refresh, refresh);
    display->is_paused = false;
}

void vfd_display_resync(vfd_display *display)
{
    request(display, REFRESH_RESYNC);
}

void vfd_display_reset(vfd_display *display)
{
    request(display, REFRESH_RESET);
}
