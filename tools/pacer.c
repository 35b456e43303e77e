/* When frames are drawn and sent, for every command. */
#include "tools/app.h"

enum {
    REST_FACTOR = 3 /* SPI and GPIO block while they send, so a writer gets this much more time */
};

void pacer_set(struct app *app, vfd_time (*draw)(void *context, vfd_time now), void *context)
{
    app->pacer = (struct pacer){draw, context, .due = VFD_NEVER, .skipped = app->pacer.skipped};
}

void pacer_note_news(struct app *app)
{
    app->pacer.skipped += app->pacer.has_news;
    app->pacer.has_news = true;
}

vfd_time pacer_deadline(const struct app *app)
{
    const struct pacer *pacer = &app->pacer;
    if (!pacer->draw || (pacer->spares_writer && vfd_display_is_busy(app->display)))
        return VFD_NEVER;
    return MAX(pacer->has_news ? 0 : pacer->due, pacer->rest_until);
}

/* A link keeps real time, so under a simulated clock each update has to be waited for. */
static bool keep_pace(struct app *app)
{
    return !app->is_simulated || !vfd_display_is_busy(app->display) ||
           vfd_display_flush(app->display, &app->error);
}

bool pacer_send_frame(struct app *app)
{
    struct pacer *pacer = &app->pacer;
    vfd_time start = app_now(app);
    pacer->has_news = false;
    if (pacer->draw)
        pacer->due = pacer->draw(pacer->context, start);
    double brightness = vfd_display_get_brightness(app->display);
    vfd_display_set_brightness(app->display, fmin(brightness, app->brightness_limit) * app->dimming,
                               NULL);
    bool is_sent = vfd_display_update(app->display, app_now(app), &app->error) && keep_pace(app);
    vfd_display_set_brightness(app->display, brightness, NULL);
    if (pacer->spares_writer && app->info->kind != VFD_DEVICE_FILE)
        pacer->rest_until = app_now(app) + REST_FACTOR * (app_now(app) - start);
    return is_sent;
}

static bool hear_link(struct source *link)
{
    struct app *app = link->app;
    return vfd_display_tick(app->display, app_now(app), &app->error) && keep_pace(app);
}

static void renew_link(struct source *link)
{
    const vfd_display *display = link->app->display;
    link->fd = display ? vfd_display_get_fd(display) : -1;
    link->deadline = display ? vfd_display_get_deadline(display) : VFD_NEVER;
}

void pacer_watch_link(struct app *app)
{
    app->link = (struct source){.events = POLLIN, .hear = hear_link, .renew = renew_link};
    loop_add(app, &app->link);
}
