/* Opening and closing a display. */
#include "sinks/display/display.h"

#define DEFAULT_REPAIR_PERIOD (30 * VFD_SECOND)

enum {
    DEFAULT_DIM = 33,
    MAX_OWN_OPTIONS = 8,
};

static void release(vfd_display *display)
{
    connection_close(&display->connection);
    stage_release(&display->stage);
    for (int layer = 0; layer < LAYERS; layer++)
        canvas_free(display->layers[layer]);
    free(display->encoder);
    free(display);
}

static bool allocate_parts(vfd_display *display, vfd_error *error)
{
    const struct model *model = display->model;
    display->encoder = calloc(1, model->encoder->size);
    if (!display->encoder)
        return fail_memory(error);
    *display->encoder = (struct encoder){model->encoder, model, model->rom};
    if (model->encoder->configure &&
        !model->encoder->configure(display->encoder, &display->connection.device, error))
        return false;
    for (int layer = 0; layer < (model_has(model, VFD_HAS_OVERLAY) ? LAYERS : 1); layer++) {
        display->layers[layer] = canvas_new(model->info.canvas, error);
        if (!display->layers[layer])
            return false;
    }
    if (model->rom)
        canvas_use_rom(display->layers[LAYER_CANVAS], &display->stage.mapper.index);
    return stage_init(&display->stage, model, display->encoder->rom, error);
}

static bool read_graphic_options(vfd_display *display, vfd_error *error)
{
    const struct device *device = &display->connection.device;
    int flip = 0;
    int is_gray = model_has(display->model, VFD_HAS_GRAY);
    if (!device_get_choice(device, "flip", (const char *const[]){"none", "x", "y", "xy", NULL},
                           &flip, error) ||
        !device_get_choice(device, "levels", (const char *const[]){"2", "4", NULL}, &is_gray,
                           error))
        return false;
    display->stage.flips_x = flip & 1;
    display->stage.flips_y = flip & 2;
    return vfd_display_set_levels(display, is_gray ? 4 : 2, error);
}

static bool open_device(vfd_display *display, vfd_error *error)
{
    const struct encoder_type *type = display->model->encoder;
    const char *options[MAX_OWN_OPTIONS + 1] = {NULL};
    size_t count = 0;
    if (!display->model->rom) {
        options[count++] = "flip";
        options[count++] = "levels";
        if (!read_graphic_options(display, error))
            return false;
    }
    for (const char *const *option = type->options; option && *option; option++)
        options[count++] = *option;
    return connection_open(&display->connection, options, error);
}

static vfd_display *open_display(const char *model, const char *device, bool may_await,
                                 vfd_error *error)
{
    vfd_display *display = calloc(1, sizeof *display);
    if (!display) {
        fail_memory(error);
        return NULL;
    }
    bool is_named = connection_prepare(&display->connection, model, device, error);
    display->connection.may_await = may_await;
    display->model = display->connection.model;
    display->settings = (struct settings){.brightness = 100, .dim = DEFAULT_DIM, .is_on = true};
    display->lit_brightness = display->settings.brightness;
    display->refresh = REFRESH_RESYNC;
    if (!is_named || !allocate_parts(display, error) || !open_device(display, error)) {
        release(display);
        return NULL;
    }
    if (display->connection.info.kind == VFD_DEVICE_REAL)
        display->repair_period = DEFAULT_REPAIR_PERIOD;
    return display;
}

vfd_display *vfd_display_open(const char *model, const char *device, vfd_error *error)
{
    return open_display(model, device, false, error);
}

vfd_display *vfd_display_open_or_retry(const char *model, const char *device, vfd_error *error)
{
    return open_display(model, device, true, error);
}

static void take_leave(vfd_display *display)
{
    const struct encoder_type *type = display->encoder->type;
    if (!type->leave || !display->has_frame)
        return;
    transfers_clear(&display->update);
    type->leave(display->encoder, &display->update);
    if (display->update.count > 0 && connection_send(&display->connection, &display->update))
        connection_drain(&display->connection);
}

void vfd_display_close(vfd_display *display)
{
    if (!display)
        return;
    /* What blinks must not be left dark. */
    display->timers.blinks = false;
    display->is_frame_unsent |= display->shown.is_blink_dark && !display->is_paused;
    if (display->connection.bus && vfd_display_flush(display, NULL))
        take_leave(display);
    release(display);
}

const vfd_display_info *vfd_display_get_info(const vfd_display *display)
{
    return &display->connection.info;
}

vfd_canvas *vfd_display_get_canvas(vfd_display *display)
{
    return display->layers[LAYER_CANVAS];
}

void vfd_display_set_log(vfd_display *display, vfd_log_function *log, void *context)
{
    display->connection.log = log;
    display->connection.log_context = context;
}
