#include "sinks/sim/view/view.h"

void *emulated_bus_new(size_t size, const struct bus_ops *ops, const struct device *device,
                       const struct model *model, vfd_error *error)
{
    struct emulated_bus *self = calloc(1, size);
    if (!self) {
        fail_memory(error);
        return NULL;
    }
    self->emulator = emulator_new(model, error);
    if (!self->emulator) {
        free(self);
        return NULL;
    }
    self->bus = (struct bus){.ops = ops, .can_read = true, .deadline = VFD_NEVER, .fd = -1};
    snprintf(self->name, sizeof self->name, "%s", device->name);
    snprintf(self->model, sizeof self->model, "%s", model->info.name);
    emulator_look(self->emulator, &self->glass);
    return self;
}

void emulated_bus_free(struct emulated_bus *self)
{
    emulator_free(self->emulator);
    free(self);
}

static bool check_violations(struct emulated_bus *self, vfd_error *error)
{
    const char *violation = emulator_take_violation(self->emulator);
    if (violation)
        return fail(error, VFD_ERROR_PROTOCOL, "%s: %s: %s", self->name, self->model, violation);
    return true;
}

bool emulated_bus_run(struct emulated_bus *self, const struct transfers *update, vfd_error *error)
{
    emulator_run(self->emulator, update);
    if (!check_violations(self, error))
        return false;
    emulator_look(self->emulator, &self->glass);
    return true;
}

bool emulated_bus_read(struct bus *bus, enum transfer_kind kind, uint8_t *bytes, size_t size,
                       vfd_error *error)
{
    struct emulated_bus *self = (struct emulated_bus *)bus;
    size_t count = 0;
    while (count < size && emulator_read(self->emulator, kind, &bytes[count]))
        count++;
    if (!check_violations(self, error))
        return false;
    if (count < size)
        return fail(error, VFD_ERROR_TIMEOUT, "%s: %s: no answer after %zu of %zu bytes",
                    self->name, self->model, count, size);
    return true;
}
