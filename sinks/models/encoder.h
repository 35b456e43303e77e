/*
 * An encoder knows what its module holds. It takes what is wanted, and adds the transfers that get
 * there. It does no I/O, and believes that they arrive: after any doubt, ask for a resync.
 */
#pragma once

#include <time.h>

#include "core/canvas.h"
#include "sinks/bus/bus.h"
#include "sinks/cells/codes.h"
#include "sinks/models/model.h"

struct settings {
    double brightness; /* percent */
    double dim;        /* percent of the brightness, for dim cells */
    bool is_on;
    bool has_overlay;
    vfd_blend blend;
    vfd_mark marks[GLASS_MAX_COLUMNS];
};

struct wanted {
    struct settings settings;
    const struct cell_codes *cells;   /* on a character module */
    const vfd_canvas *dots, *overlay; /* on a graphic module */
    vfd_rect changed;                 /* around those of `dots` that differ from last time */
};

/* Each includes the ones before it. */
enum refresh {
    REFRESH_CHANGES,
    REFRESH_REPAIR, /* repeats the whole state, invisibly if the module had it right */
    REFRESH_RESYNC, /* works from any state, and may flash */
    REFRESH_RESET,  /* starts with the module's own reset */
};

/* The first member of every encoder. The rest starts as zeros, and is first used for a resync. */
struct encoder {
    const struct encoder_type *type;
    const struct model *model;
    const struct rom *rom; /* the model's, unless `configure` chooses another */
    struct bus_traits traits;
};

/* What a module should answer to a request. */
struct reply {
    size_t dummy_size, size;
    const uint8_t *bytes;
};

struct rom_text {
    int x, y;
    int width_scale, height_scale;
    int level; /* 1 to DOT_FULL */
    const char *ascii;
};

struct message_scroll {
    uint8_t mode, timer;
    size_t size;
    const uint8_t *codes;
};

/* An explicit call, whose arguments have been checked. The member that it uses goes by its kind. */
struct native_call {
    enum {
        NATIVE_ALL_ON,
        NATIVE_SCROLL,
        NATIVE_ROM_TEXT,
        NATIVE_CALENDAR,
        NATIVE_MESSAGE_SCROLL,
    } kind;
    union {
        int distance;
        struct rom_text text;
        struct {
            int row;
            const struct tm *time;
        } calendar;
        struct message_scroll message;
    };
};

struct encoder_type {
    size_t size;
    int most_width, most_height; /* in dots, that it can drive */
    const void *variant;         /* what sets apart the models that share the code */
    const char *const *options;  /* the device options that it reads, up to a NULL; or NULL */
    bool (*configure)(struct encoder *encoder, const struct device *device, vfd_error *error);

    void (*encode)(struct encoder *encoder, const struct wanted *wanted, enum refresh refresh,
                   struct transfers *out);

    /* Gets only the calls that the model has. Returns the refresh that undoes the call. */
    enum refresh (*call)(struct encoder *encoder, const struct wanted *wanted,
                         const struct native_call *call, struct transfers *out);

    /* Optional. Asks for the module's ID, or for all of its RAM. */
    struct reply (*request)(struct encoder *encoder, struct transfers *out);

    /* Optional. Adds what has to be sent before the display closes, if anything. */
    void (*leave)(const struct encoder *encoder, struct transfers *out);
};

/* Its arguments as a transfer of their own. */
#define SEND(out, ...)                                                                             \
    transfers_add(out, TRANSFER_DATA, (const uint8_t[]){__VA_ARGS__},                              \
                  sizeof(const uint8_t[]){__VA_ARGS__})

struct brightness_step {
    int percent;
    uint8_t code;
};

/* The code of the step nearest to `percent`. The steps come brightest first, and that wins ties. */
uint8_t nearest_step(const struct brightness_step *steps, size_t count, double percent);

/* For a module that dims from 0 to `full`. Only 0% gives 0. */
int duty_for(double percent, int full);

static inline bool is_lit(const struct settings *settings)
{
    return settings->is_on && settings->brightness > 0;
}
