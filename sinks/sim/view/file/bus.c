#include "sinks/sim/view/file/file.h"
#include "util/files.h"

#define WRITE_PERIOD VFD_SECOND

enum format {
    FORMAT_PNG,
    FORMAT_TEXT,
    FORMAT_FILM,
};

struct file_bus {
    struct emulated_bus base;
    enum format format;
    bool is_plain;
    struct destination file;
    bool is_printed; /* after whatever standard output has had, which may be a file too */
    struct film film;
    struct glass written; /* to the file or the film; without a layout until then */
    bool is_stale;
    vfd_time now;
    vfd_time next_write; /* in real time, since a simulated clock may run a day in a second */
};

static bool look_alike(const struct glass *a, const struct glass *b)
{
    return a->layout == b->layout && a->brightness == b->brightness && a->cursor == b->cursor &&
           a->cursor_column == b->cursor_column && a->cursor_row == b->cursor_row &&
           memcmp(a->marks, b->marks, sizeof a->marks) == 0 &&
           memcmp(a->dots, b->dots, sizeof a->dots) == 0;
}

static bool write_bytes(struct file_bus *self, const uint8_t *bytes, size_t size, vfd_error *error)
{
    bool is_written = self->is_printed ? write_all(STDOUT_FILENO, bytes, size)
                                       : destination_write(&self->file, bytes, size);
    return is_written || fail_system(error, errno, "%s", self->base.name);
}

static bool write_still(struct file_bus *self, vfd_error *error)
{
    const struct glass *glass = &self->base.glass;
    size_t size;
    uint8_t *bytes = self->format == FORMAT_TEXT
                         ? text_of_glass(glass, &size, error)
                         : png_of_glass(glass, self->is_plain, &size, error);
    if (!bytes)
        return fail_at(error, "%s", self->base.name);
    bool is_written = write_bytes(self, bytes, size, error);
    free(bytes);
    if (is_written)
        self->written = *glass;
    return is_written;
}

static bool write_file(struct bus *bus, vfd_error *error)
{
    struct file_bus *self = (struct file_bus *)bus;
    bus->deadline = VFD_NEVER;
    if (!self->is_stale)
        return true;
    if (self->format == FORMAT_FILM ? !write_bytes(self, self->film.bytes, self->film.size, error)
                                    : !write_still(self, error))
        return false;
    self->is_stale = false;
    self->next_write = vfd_now() + WRITE_PERIOD;
    return true;
}

static bool service_file(struct bus *bus, vfd_time now, vfd_error *error)
{
    struct file_bus *self = (struct file_bus *)bus;
    self->now = now;
    /* A pipe cannot take back what it was given, and only png: promises a stream of pictures. */
    if (self->format != FORMAT_PNG && (self->is_printed || self->file.is_stream))
        return true;
    vfd_time wait = self->next_write - vfd_now();
    if (!self->is_stale || wait <= 0)
        return write_file(bus, error);
    bus->deadline = now + wait;
    return true;
}

static bool send_file(struct bus *bus, const struct transfers *update, vfd_time now,
                      vfd_error *error)
{
    struct file_bus *self = (struct file_bus *)bus;
    if (!emulated_bus_run(&self->base, update, error))
        return false;
    bool has_changed = !look_alike(&self->base.glass, &self->written);
    if (self->format != FORMAT_FILM) {
        self->is_stale = has_changed;
    } else if (has_changed) {
        if (!film_add(&self->film, &self->base.glass, self->is_plain, now, error))
            return fail_at(error, "%s", self->base.name);
        self->written = self->base.glass;
        self->is_stale = true;
    }
    return service_file(bus, now, error);
}

static bool sync_file(struct bus *bus, vfd_error *error)
{
    struct file_bus *self = (struct file_bus *)bus;
    if (film_hold(&self->film, self->now) && !self->file.is_stream)
        self->is_stale = true;
    return write_file(bus, error);
}

static void close_file(struct bus *bus)
{
    struct file_bus *self = (struct file_bus *)bus;
    sync_file(bus, NULL);
    destination_close(&self->file);
    film_release(&self->film);
    emulated_bus_free(&self->base);
}

static struct bus *open_file(enum format format, const struct device *device,
                             const struct model *model, vfd_error *error)
{
    static const struct bus_ops ops = {
        .send = send_file,
        .service = service_file,
        .read = emulated_bus_read,
        .sync = sync_file,
        .close = close_file,
    };
    static const char *const examples[] = {"png:out.png", "text:out.txt", "apng:out.png"};
    if (!*device->path) {
        fail(error, VFD_ERROR_ARGUMENT, "%s needs a file name, as in %s", device->name,
             examples[format]);
        return NULL;
    }
    bool is_plain = false;
    if (!device_get_switch(device, "plain", &is_plain, error))
        return NULL;
    struct file_bus *self = emulated_bus_new(sizeof *self, &ops, device, model, error);
    if (!self)
        return NULL;
    self->format = format;
    self->is_plain = is_plain;
    const char *path = strcmp(device->path, "-") == 0 ? "/dev/stdout" : device->path;
    self->is_printed = format == FORMAT_TEXT && strcmp(path, "/dev/stdout") == 0;
    self->file = (struct destination){.folder = -1, .stream = -1};
    if (!self->is_printed && !destination_open(&self->file, path)) {
        fail_system(error, errno, "%s", device->name);
        emulated_bus_free(&self->base);
        return NULL;
    }
    return &self->base.bus;
}

static struct bus *open_png(const struct device *device, const struct model *model,
                            vfd_error *error)
{
    return open_file(FORMAT_PNG, device, model, error);
}

static struct bus *open_text(const struct device *device, const struct model *model,
                             vfd_error *error)
{
    return open_file(FORMAT_TEXT, device, model, error);
}

static struct bus *open_apng(const struct device *device, const struct model *model,
                             vfd_error *error)
{
    return open_file(FORMAT_FILM, device, model, error);
}

static const char *const picture_options[] = {"plain", NULL};

const struct bus_type bus_png = {.options = picture_options, .open = open_png};
const struct bus_type bus_apng = {.options = picture_options, .open = open_apng};
const struct bus_type bus_text = {.options = (const char *const[]){NULL}, .open = open_text};
