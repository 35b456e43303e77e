/*
 * A display from inside. A frame goes from the application's canvas to the stage, through the
 * encoder, and out by the connection.
 */
#pragma once

#include "sinks/display/connection.h"
#include "sinks/display/stage.h"

struct vfd_display {
    struct connection connection;
    const struct model *model;

    /* What the application draws and sets. */
    vfd_canvas *layers[LAYERS];
    struct settings settings;
    vfd_time repair_period;
    struct effect_timers timers;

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
