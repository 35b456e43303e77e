#include "sinks/sim/view/preview/preview.h"
#include "sinks/sim/view/view.h"
#include "util/files.h"

#define FRAME_PERIOD (VFD_SECOND / 50)

struct preview_bus {
    struct emulated_bus base;
    struct console console;
    bool has_seen_glyphs; /* it stays set, so that the picture does not flip between two forms */
    struct sheet sheet;
    struct printout *shown, *draft;
    struct printout printouts[2];
};

static bool shows_dots(struct preview_bus *self)
{
    const struct glass *glass = &self->base.glass;
    if (!glass->layout->has_characters)
        return true;
    /* Dots alone would leave these out. */
    if (glass->layout->marks > 0 || glass->layout->cursor_form == CURSOR_FORM_BAR)
        return false;
    self->has_seen_glyphs = self->has_seen_glyphs || cells_have_glyphs(glass);
    return self->has_seen_glyphs && self->console.has_escapes && self->console.has_unicode &&
           mosaic_fits_whole(glass->layout, &self->console);
}

static void draw_draft(struct preview_bus *self)
{
    const struct glass *glass = &self->base.glass;
    console_measure(&self->console);
    if (shows_dots(self))
        mosaic_draw(&self->sheet, glass, &self->console);
    else
        cells_draw(&self->sheet, glass, &self->console);
    frame_sheet(&self->sheet, glass, self->base.model, &self->console);
    print_sheet(self->draft, &self->sheet, &self->console, self->shown->line_feeds);
}

static bool send_preview(struct bus *bus, const struct transfers *update, vfd_time now,
                         vfd_error *error)
{
    struct preview_bus *self = (struct preview_bus *)bus;
    if (!emulated_bus_run(&self->base, update, error))
        return false;
    draw_draft(self);
    struct printout *draft = self->draft;
    if (printouts_look_alike(draft, self->shown))
        return true;
    if (!write_all(STDOUT_FILENO, draft->bytes, draft->size))
        return fail_system(error, errno, "%s: standard output", self->base.name);
    self->draft = self->shown;
    self->shown = draft;

    if (self->console.is_tty) {
        bus->is_busy = true;
        bus->deadline = now + FRAME_PERIOD;
    }
    return true;
}

static bool service_preview(struct bus *bus, vfd_time now, vfd_error *error)
{
    (void)error;
    if (now >= bus->deadline) {
        bus->is_busy = false;
        bus->deadline = VFD_NEVER;
    }
    return true;
}

static void close_preview(struct bus *bus)
{
    emulated_bus_free((struct emulated_bus *)bus);
}

static struct bus *open_preview(const struct device *device, const struct model *model,
                                vfd_error *error)
{
    static const struct bus_ops ops = {
        .send = send_preview,
        .service = service_preview,
        .read = emulated_bus_read,
        .close = close_preview,
    };
    struct preview_bus *self = emulated_bus_new(sizeof *self, &ops, device, model, error);
    if (!self)
        return NULL;
    self->console = console_detect();
    self->shown = &self->printouts[0];
    self->draft = &self->printouts[1];
    return &self->base.bus;
}

const struct bus_type bus_preview = {.options = (const char *const[]){NULL}, .open = open_preview};
