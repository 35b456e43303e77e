/* A display whose every update must keep to the datasheet. */
#pragma once

#include "sinks/display/display.h"
#include "sinks/sim/emulator.h"
#include "tests/program/fuzz/target.h"

struct emulated {
    vfd_display *display;
    vfd_canvas *canvas;
    struct emulator *emulator;
};

static inline struct emulated open_emulated(uint8_t choice)
{
    size_t count = 1;
    while (vfd_model_at(count))
        count++;
    vfd_display *display =
        vfd_display_open(vfd_model_at(choice % count)->name, "trace:/dev/null", NULL);
    require(display && (choice / count % 2 == 0 || vfd_display_set_levels(display, 2, NULL)));
    return (struct emulated){display, vfd_display_get_canvas(display),
                             emulator_new(display->model, NULL)};
}

static inline void update_emulated(const struct emulated *self, vfd_time now)
{
    require(vfd_display_update(self->display, now, NULL));
    emulator_run(self->emulator, &self->display->update);
    require(!emulator_take_violation(self->emulator));
}

static inline void close_emulated(const struct emulated *self)
{
    vfd_display_close(self->display);
    emulator_free(self->emulator);
}
