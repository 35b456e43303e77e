/* When a display sends: the latest frame as soon as the link is free, and effects and repairs. */
#include "sinks/display/display.h"

static vfd_time next_repair(const vfd_display *display)
{
    return display->repair_period > 0 ? time_after(display->last_refresh, display->repair_period)
                                      : VFD_NEVER;
}

static bool is_running(const vfd_display *display)
{
    return display->has_frame && !display->is_paused;
}

static bool owes_frame(const vfd_display *display)
{
    return is_running(display) && (display->is_frame_unsent || display->refresh != REFRESH_CHANGES);
}

static bool is_due(const vfd_display *display)
{
    vfd_time now = display->connection.now;
    return owes_frame(display) ||
           (is_running(display) &&
            (now >= next_repair(display) ||
             !effects_equal(display->shown, effects_at(&display->timers, now))));
}

static bool send_frame(vfd_display *display)
{
    struct connection *connection = &display->connection;
    enum refresh refresh = display->refresh;
    if (refresh == REFRESH_CHANGES && connection->now >= next_repair(display))
        refresh = REFRESH_REPAIR;
    if (refresh != REFRESH_CHANGES)
        display->last_refresh = connection->now;
    display->refresh = REFRESH_CHANGES;
    display->is_frame_unsent = false;
    display->shown = effects_at(&display->timers, connection->now);

    transfers_clear(&display->update);
    display->encoder->traits = connection->bus->traits;
    display->encoder->type->encode(display->encoder, stage_compose(&display->stage, display->shown),
                                   refresh, &display->update);
    if (!connection_send(connection, &display->update))
        return false;
    connection->info.frames++;
    return true;
}

/* Nothing is known of a module after a fault. */
static bool reopen(vfd_display *display)
{
    vfd_display_resync(display);
    return connection_reopen(&display->connection);
}

static bool advance(vfd_display *display, vfd_error *error)
{
    struct connection *connection = &display->connection;
    if (connection->bus)
        connection_service(connection);
    else if (connection->now >= connection_deadline(connection))
        reopen(display);
    if (connection->bus && !connection->bus->is_busy && is_due(display))
        send_frame(display);
    return connection->bus || connection->info.kind == VFD_DEVICE_REAL ||
           connection_fail(connection, error);
}

bool vfd_display_tick(vfd_display *display, vfd_time now, vfd_error *error)
{
    connection_set_time(&display->connection, now);
    return advance(display, error);
}

static void take_frame(vfd_display *display, vfd_time now)
{
    struct effect_timers *timers = &display->timers;
    struct stage *stage = &display->stage;
    vfd_canvas *canvas = display->layers[LAYER_CANVAS];
    bool has_saver = timers->dim_after > 0 || timers->off_after > 0;
    if (!display->has_frame)
        timers->drifting_since = now;
    if (!display->has_frame || display->is_woken ||
        (has_saver && stage_differs(stage, display->layers, &display->settings)))
        timers->idle_since = now;
    display->is_woken = false;
    canvas->change = CHANGE_UNKNOWN;

    vfd_rect cursor = stage->layers[LAYER_CANVAS].taken->cursor.cell;
    stage_take(stage, display->layers, &display->settings);
    /* A cursor stays lit while it moves, unless that would upset other blinking. */
    bool has_moved = cursor.x != canvas->cursor.cell.x || cursor.y != canvas->cursor.cell.y;
    if (!timers->blinks || (has_moved && !stage->has_blinking_content))
        timers->blinking_since = now;
    timers->blinks = stage_blinks(stage);

    display->connection.info.dropped += display->is_frame_unsent;
    display->has_frame = display->is_frame_unsent = true;
    display->is_paused = false;
}

bool vfd_display_update(vfd_display *display, vfd_time now, vfd_error *error)
{
    connection_set_time(&display->connection, now);
    take_frame(display, display->connection.now);
    return advance(display, error);
}

vfd_time vfd_display_get_deadline(const vfd_display *display)
{
    const struct connection *connection = &display->connection;
    vfd_time deadline = connection_deadline(connection);
    if (!connection->bus || connection->bus->is_busy || !is_running(display))
        return deadline;
    if (is_due(display))
        return connection->now;
    vfd_time effect = effects_next_change(&display->timers, connection->now);
    return MIN(deadline, MIN(effect, next_repair(display)));
}

int vfd_display_get_fd(const vfd_display *display)
{
    return display->connection.bus ? display->connection.bus->fd : -1;
}

bool vfd_display_is_busy(const vfd_display *display)
{
    return display->connection.bus && display->connection.bus->is_busy;
}

bool vfd_display_wait(vfd_display *display, vfd_time until, vfd_error *error)
{
    struct connection *connection = &display->connection;
    for (;;) {
        vfd_time deadline = vfd_display_get_deadline(display);
        bool is_undisturbed = connection_sleep(connection, MIN(until, deadline));
        if (!advance(display, error))
            return false;
        if (!is_undisturbed || connection->now >= until)
            return true;
    }
}

bool display_settle(vfd_display *display, vfd_error *error)
{
    struct connection *connection = &display->connection;
    connection->now = connection_clock(connection);
    if ((!connection->bus && !reopen(display)) || !connection_drain(connection))
        return connection_fail(connection, error);
    if (owes_frame(display) && !(send_frame(display) && connection_drain(connection)))
        return connection_fail(connection, error);
    return true;
}

bool vfd_display_flush(vfd_display *display, vfd_error *error)
{
    return display_settle(display, error) &&
           (connection_sync(&display->connection) || connection_fail(&display->connection, error));
}

bool vfd_display_show(vfd_display *display, vfd_error *error)
{
    struct connection *connection = &display->connection;
    connection->now = connection_clock(connection);
    take_frame(display, connection->now);
    return vfd_display_flush(display, error);
}
