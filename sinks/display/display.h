/* A display from inside: its stage, its connection, and what time does to a frame. */
#pragma once

#include "sinks/bus/bus.h"
#include "sinks/cells/mapper.h"
#include "sinks/models/encoder.h"
#include "sinks/models/model.h"

/* ---- effects.c ---- */

enum rest {
    REST_AWAKE,
    REST_DIMMED,
    REST_OFF,
};

struct effects {
    bool is_blink_dark;
    enum rest rest;
    int drift_x, drift_y;
};

/* A period of 0 is off. */
struct effect_timers {
    bool blinks;
    vfd_time blinking_since;
    vfd_time dim_after, off_after, idle_since;
    vfd_time drift_period, drifting_since;
};

struct effects effects_at(const struct effect_timers *timers, vfd_time now);

bool effects_equal(struct effects a, struct effects b);

/* The first change after `now`, or VFD_NEVER. */
vfd_time effects_next_change(const struct effect_timers *timers, vfd_time now);

/* ---- stage.c ---- */

enum {
    LAYER_CANVAS,
    LAYER_OVERLAY,
    LAYERS,
};

struct layer {
    vfd_canvas *taken; /* the latest frame */
    vfd_rect blinking; /* around any dots that do */

    /* On a graphic module: as it was last composed, and with what. */
    vfd_canvas *composed;
    vfd_rect stale; /* where `taken` has changed since */
    vfd_rect cursor_line;
    struct effects effects;
};

struct stage {
    const struct model *model;
    bool flips_x, flips_y;

    struct settings settings;
    struct layer layers[LAYERS];
    bool has_blinking_content;

    struct mapper mapper; /* on a character module */
    struct cell_codes cells;
    struct wanted wanted;
};

/* Call stage_release even if it fails. */
bool stage_init(struct stage *stage, const struct model *model, const struct rom *rom,
                vfd_error *error);

void stage_release(struct stage *stage);

void stage_take(struct stage *stage, vfd_canvas *const layers[LAYERS],
                const struct settings *settings);

/* Whether this is new content, which wakes the saver. Brightness and passing time are not. */
bool stage_differs(const struct stage *stage, vfd_canvas *const layers[LAYERS],
                   const struct settings *settings);

/* Whether anything is lit that the module cannot blink by itself. */
bool stage_blinks(const struct stage *stage);

/* The result lasts until the next call. */
const struct wanted *stage_compose(struct stage *stage, struct effects effects);

/* ---- compose.c ---- */

/* Brings `composed` up to date. Returns a box around what has changed in it. */
vfd_rect compose_dots(const struct stage *stage, struct layer *layer, struct effects effects);

/* ---- devices.c: From the names that a user gives to a model and a bus ---- */

const char *device_or_default(const char *device);

bool choose_bus(const struct device *device, const struct bus_type **type, vfd_device_kind *kind,
                vfd_error *error);

/* `device` may be NULL unless it is real. */
const struct model *choose_model(const char *name, const struct device *device,
                                 vfd_device_kind kind, vfd_error *error);

/* Each of the device's options must be in one of the lists. */
bool check_options(const struct device *device, const char *const *bus_options,
                   const char *const *other_options, vfd_error *error);

/* ---- connection.c: The bus that a device string names, kept open through faults ---- */

struct connection {
    vfd_display_info info;
    const struct model *model;
    struct device device;
    const struct bus_type *type;
    struct bus *bus; /* NULL while the device is awaited, and after a fault until it is reopened */
    bool may_await;  /* a real device need not be there when the connection is opened */

    vfd_log_function *log;
    void *log_context;

    vfd_time now;    /* the caller's clock, as last heard */
    vfd_time offset; /* from the system's clock to that */

    vfd_error fault; /* the latest, while info.is_connected is false */
    vfd_time retry_at, retry_pause;
    bool is_sending;
    bool has_warned[BUS_WARNINGS]; /* of what the bus complains of, which a reopened one would
                                      repeat */
};

/* Reads the names, or their defaults, and touches nothing. */
bool connection_prepare(struct connection *connection, const char *model, const char *device,
                        vfd_error *error);

/* `options` are the keys that the caller reads itself, up to a NULL. */
bool connection_open(struct connection *connection, const char *const *options, vfd_error *error);

void connection_close(struct connection *connection);

/* Time never goes back, even if the caller's clock is simulated and a wait has overtaken it. */
void connection_set_time(struct connection *connection, vfd_time now);

/* The caller's clock, carried on in real time. */
vfd_time connection_clock(const struct connection *connection);

/* After one of these fails, the bus is closed and `fault` says why. */

/* The bus must be open and free. `update` must last until it is free again. */
bool connection_send(struct connection *connection, const struct transfers *update);

bool connection_service(struct connection *connection);

bool connection_read(struct connection *connection, uint8_t *bytes, size_t size);

/* Waits until the bus is free, through any signal. */
bool connection_drain(struct connection *connection);

bool connection_sync(struct connection *connection);

/* Only a real device is reopened: a file would lose what it has. */
bool connection_reopen(struct connection *connection);

/* Sleeps until then, or until the bus has news. False if a signal cut it short. */
bool connection_sleep(struct connection *connection, vfd_time until);

/* When to service or to reopen. */
vfd_time connection_deadline(const struct connection *connection);

/* Copies the fault, and is false. */
bool connection_fail(const struct connection *connection, vfd_error *error);

/*
 * ---- display.c ----
 * A display from inside. A frame goes from the application's canvas to the stage, through the
 * encoder, and out by the connection.
 */

struct vfd_display {
    struct connection connection;
    const struct model *model;

    /* What the application draws and sets. */
    vfd_canvas *layers[LAYERS];
    struct settings settings;
    vfd_time repair_period;
    struct effect_timers timers;
    double lit_brightness; /* the last that was not 0 */
    bool is_woken;         /* since the last update */

    struct stage stage;
    bool has_frame;
    bool is_frame_unsent;
    enum refresh refresh; /* what the next update has to do */

    bool is_paused;        /* an explicit call holds the glass */
    struct effects shown;  /* in the last update */
    vfd_time last_refresh; /* the last update that repeated everything */

    struct encoder *encoder;
    struct transfers update;
};

/* Sends the latest frame, if that is due, and waits for it. It tries a broken device once more. */
bool display_settle(vfd_display *display, vfd_error *error);

/* ---- canvas.c ---- */

/* Lets the text on a character canvas know which characters the ROM has. */
void canvas_use_rom(vfd_canvas *canvas, const struct rom_index *index);
