/* One list of sources, and one wait for all of them. */
#include "tools/app.h"

enum {
    MAX_DESCRIPTORS = 1024 /* more than all services' clients together */
};

void loop_add(struct app *app, struct source *source)
{
    source->app = app;
    source->next = app->sources;
    app->sources = source;
}

void loop_remove(struct source *source)
{
    struct source **link = &source->app->sources;
    while (*link != source)
        link = &(*link)->next;
    *link = source->next;
}

void loop_close(struct app *app)
{
    for (struct source *source = app->sources, *next; source; source = next) {
        next = source->next;
        if (source->close)
            source->close(source);
    }
    app->sources = NULL;
}

static bool awaits_device(const struct app *app)
{
    return app->display && app->info->is_awaited;
}

/* While the device is awaited, the simulated clock keeps real time, and its date stands still. */
static void advance_simulation(struct app *app, vfd_time to)
{
    if (awaits_device(app))
        app->simulated_start -= to - app->simulated_now;
    app->simulated_now = to;
}

static bool wait_until(struct app *app, vfd_time end)
{
    static struct pollfd fds[MAX_DESCRIPTORS];
    nfds_t count = 0;
    for (const struct source *source = app->sources; source; source = source->next) {
        if (source->fd >= 0 && count < MAX_DESCRIPTORS)
            fds[count++] = (struct pollfd){source->fd, source->events};
        end = MIN(end, source->deadline);
    }
    vfd_time now = app_now(app);
    bool jumps = app->is_simulated && !awaits_device(app);
    vfd_time pause = jumps || end <= now ? 0 : end - now;
    struct timespec timeout = {MIN(pause / VFD_SECOND, INT32_MAX), pause % VFD_SECOND * 1000};
    int ready = ppoll(fds, count, end == VFD_NEVER ? NULL : &timeout, NULL);
    if (ready < 0 && errno != EINTR)
        return fail_system(&app->error, errno, "cannot wait");
    if (app->is_simulated && ready == 0)
        advance_simulation(app, MAX(now, end));
    const struct pollfd *result = fds;
    for (struct source *source = app->sources; source; source = source->next)
        source->ready = source->fd >= 0 && result < fds + count ? result++->revents : 0;
    return true;
}

bool loop_turn(struct app *app, vfd_time until)
{
    for (struct source *source = app->sources; source; source = source->next) {
        if (source->renew)
            source->renew(source);
    }
    vfd_time frame = pacer_deadline(app);
    until = MIN(until, frame);
    /* What the display has to do at the time of the next frame goes out in that one update. */
    if (app->link.deadline == until)
        app->link.deadline = VFD_NEVER;
    if (!wait_until(app, until))
        return false;
    vfd_time now = app_now(app);
    for (struct source *source = app->sources; source; source = source->next) {
        bool is_due = source->ready || now >= source->deadline;
        if (is_due && source->hear && !source->hear(source))
            return false;
    }
    return app_now(app) < pacer_deadline(app) || app_is_done(app) || pacer_send_frame(app);
}

bool loop_sleep(struct app *app, vfd_time until)
{
    do {
        if (!loop_turn(app, until))
            return false;
    } while (app_now(app) < until && !app_is_done(app));
    return true;
}

bool loop_await_input(struct app *app)
{
    struct source input = {STDIN_FILENO, POLLIN, VFD_NEVER};
    loop_add(app, &input);
    bool is_well = true;
    while (is_well && !input.ready && !app_is_done(app))
        is_well = loop_turn(app, VFD_NEVER);
    loop_remove(&input);
    return is_well;
}

bool loop_await_device(struct app *app)
{
    while (awaits_device(app) && !app_is_done(app)) {
        if (!loop_turn(app, VFD_NEVER))
            return false;
    }
    return true;
}

bool loop_drain(struct app *app)
{
    while (vfd_display_is_busy(app->display)) {
        if (!loop_turn(app, VFD_NEVER))
            return false;
    }
    return true;
}
