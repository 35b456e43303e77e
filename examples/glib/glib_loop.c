/*
 * The display as a source in GLib's main loop, which GTK and GDBus programs have already.
 * cc glib_loop.c $(pkg-config --cflags --libs vfd glib-2.0)
 */
#include <glib.h>
#include <vfd.h>

struct kiosk {
    GSource source;
    GPollFD link;
    GMainLoop *loop;
    vfd_display *display;
    vfd_screen *screen;
    vfd_time next_draw; /* set it to 0 after any change of the screen */
    vfd_error error;
    bool is_well;
    int served;
};

static vfd_time deadline_of(const struct kiosk *kiosk)
{
    return MIN(kiosk->next_draw, vfd_display_get_deadline(kiosk->display));
}

/* The display's descriptor and deadline change, so ask before each wait. */
static gboolean prepare(GSource *source, int *timeout)
{
    struct kiosk *kiosk = (struct kiosk *)source;
    kiosk->link.fd = vfd_display_get_fd(kiosk->display);
    kiosk->link.revents = 0;
    *timeout = vfd_poll_timeout(vfd_now(), deadline_of(kiosk));
    return *timeout == 0;
}

static gboolean check(GSource *source)
{
    const struct kiosk *kiosk = (struct kiosk *)source;
    return kiosk->link.revents || vfd_now() >= deadline_of(kiosk);
}

static gboolean dispatch(GSource *source, G_GNUC_UNUSED GSourceFunc callback,
                         G_GNUC_UNUSED void *context)
{
    struct kiosk *kiosk = (struct kiosk *)source;
    vfd_time now = vfd_now();
    if (now >= kiosk->next_draw) {
        kiosk->next_draw = vfd_screen_draw(kiosk->screen, now, vfd_wall_now());
        kiosk->is_well = vfd_display_update(kiosk->display, now, &kiosk->error);
    } else {
        kiosk->is_well = vfd_display_tick(kiosk->display, now, &kiosk->error);
    }
    if (!kiosk->is_well)
        g_main_loop_quit(kiosk->loop);
    return kiosk->is_well;
}

/* This stands for the program's own work. It calls three numbers, and then ends the loop. */
static gboolean serve_next(void *context)
{
    struct kiosk *kiosk = context;
    if (kiosk->served == 3) {
        g_main_loop_quit(kiosk->loop);
        return G_SOURCE_REMOVE;
    }
    vfd_screen_set_number(kiosk->screen, "ticket", ++kiosk->served, NULL);
    kiosk->next_draw = 0;
    return G_SOURCE_CONTINUE;
}

int main(void)
{
    static GSourceFuncs functions = {.prepare = prepare, .check = check, .dispatch = dispatch};
    struct kiosk *kiosk = (struct kiosk *)g_source_new(&functions, sizeof *kiosk);
    kiosk->loop = g_main_loop_new(NULL, FALSE);
    kiosk->display = vfd_display_open(NULL, NULL, &kiosk->error);
    if (kiosk->display)
        kiosk->screen = vfd_screen_parse(vfd_display_get_canvas(kiosk->display),
                                         "[label]\ntext = Serving\n[label ticket]", &kiosk->error);
    if (kiosk->screen) {
        kiosk->link = (GPollFD){.fd = -1, .events = G_IO_IN};
        g_source_add_poll(&kiosk->source, &kiosk->link);
        g_source_attach(&kiosk->source, NULL);
        g_timeout_add(500, serve_next, kiosk);
        g_main_loop_run(kiosk->loop);
        g_source_destroy(&kiosk->source);
    }
    bool is_well = kiosk->is_well && vfd_display_flush(kiosk->display, &kiosk->error);
    if (!is_well)
        g_printerr("%s\n", kiosk->error.message);
    vfd_screen_free(kiosk->screen);
    vfd_display_close(kiosk->display);
    g_main_loop_unref(kiosk->loop);
    g_source_unref(&kiosk->source);
    return !is_well;
}
