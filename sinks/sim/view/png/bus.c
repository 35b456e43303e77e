#include "sinks/sim/view/png/photograph.h"
#include "sinks/sim/view/view.h"

#define WRITE_PERIOD VFD_SECOND

struct png_bus {
    struct emulated_bus base;
    struct destination file;
    struct glass written; /* without a layout until the first write */
    bool is_stale;
    vfd_time next_write; /* in real time, since a simulated clock may run a day in a second */
};

static bool look_alike(const struct glass *a, const struct glass *b)
{
    return a->layout == b->layout && a->brightness == b->brightness && a->cursor == b->cursor &&
           a->cursor_column == b->cursor_column && a->cursor_row == b->cursor_row &&
           memcmp(a->marks, b->marks, sizeof a->marks) == 0 &&
           memcmp(a->dots, b->dots, sizeof a->dots) == 0;
}

static bool sync_png(struct bus *bus, vfd_error *error)
{
    struct png_bus *self = (struct png_bus *)bus;
    bus->deadline = VFD_NEVER;
    if (!self->is_stale)
        return true;

    size_t size;
    uint8_t *png = photograph_glass(&self->base.glass, &size, error);
    if (!png)
        return fail_at(error, "%s", self->base.name);
    bool is_written = destination_write(&self->file, png, size) ||
                      fail_system(error, errno, "%s", self->base.name);
    free(png);
    if (!is_written)
        return false;

    self->written = self->base.glass;
    self->is_stale = false;
    self->next_write = vfd_now() + WRITE_PERIOD;
    return true;
}

static bool service_png(struct bus *bus, vfd_time now, vfd_error *error)
{
    struct png_bus *self = (struct png_bus *)bus;
    vfd_time wait = self->next_write - vfd_now();
    if (!self->is_stale || wait <= 0)
        return sync_png(bus, error);
    bus->deadline = now + wait;
    return true;
}

static bool send_png(struct bus *bus, const struct transfers *update, vfd_time now,
                     vfd_error *error)
{
    struct png_bus *self = (struct png_bus *)bus;
    if (!emulated_bus_run(&self->base, update, error))
        return false;
    self->is_stale = !look_alike(&self->base.glass, &self->written);
    return service_png(bus, now, error);
}

static void close_png(struct bus *bus)
{
    struct png_bus *self = (struct png_bus *)bus;
    sync_png(bus, NULL);
    destination_close(&self->file);
    emulated_bus_free(&self->base);
}

static struct bus *open_png(const struct device *device, const struct model *model,
                            vfd_error *error)
{
    static const struct bus_ops ops = {
        .send = send_png,
        .service = service_png,
        .read = emulated_bus_read,
        .sync = sync_png,
        .close = close_png,
    };
    if (!*device->path) {
        fail(error, VFD_ERROR_ARGUMENT, "%s needs a file name, as in png:out.png", device->name);
        return NULL;
    }
    struct png_bus *self = emulated_bus_new(sizeof *self, &ops, device, model, error);
    if (!self)
        return NULL;
    const char *path = strcmp(device->path, "-") == 0 ? "/dev/stdout" : device->path;
    if (!destination_open(&self->file, path)) {
        fail_system(error, errno, "%s", device->name);
        emulated_bus_free(&self->base);
        return NULL;
    }
    return &self->base.bus;
}

const struct bus_type bus_png = {.options = (const char *const[]){NULL}, .open = open_png};
