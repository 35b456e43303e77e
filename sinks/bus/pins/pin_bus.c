#include "sinks/bus/pins/pins.h"

enum {
    FRAMES_TO_WAIT = 10
};

struct pin_bus {
    struct bus bus;
    const struct ports *ports;
    struct harness harness;
    struct link *link;
};

static bool flush(struct pin_bus *self, vfd_error *error)
{
    return !self->link->ops->flush || self->link->ops->flush(self->link, error);
}

static bool pulse_reset(struct pin_bus *self, vfd_error *error)
{
    if (!harness_has(&self->harness, PIN_RESET))
        return true;
    const struct sync_port *port = self->ports->sync;
    if (!flush(self, error) || !harness_drive(&self->harness, PIN_RESET, LOW, error))
        return false;
    pause_us(port->reset_pulse_us);
    if (!harness_drive(&self->harness, PIN_RESET, HIGH, error))
        return false;
    pause_us(port->reset_ready_us);
    return true;
}

static bool switch_filament(struct pin_bus *self, unsigned level, vfd_error *error)
{
    return !harness_has(&self->harness, PIN_ENABLE) ||
           (flush(self, error) && harness_latch(&self->harness, PIN_ENABLE, level, error));
}

static bool await_frame(struct pin_bus *self, vfd_error *error)
{
    vfd_error *warning = &self->bus.warnings[WARNING_FRAME_SIGNAL];
    if (!harness_has(&self->harness, PIN_INT) || *warning->message)
        return true;
    int limit_ms = (int)(FRAMES_TO_WAIT * self->ports->frame_period_us / 1000);
    bool has_risen;
    if (!flush(self, error) ||
        !harness_await_rise(&self->harness, PIN_INT, limit_ms * NS_PER_MS, &has_risen, error))
        return false;
    /* INT only times an update, so the picture need not suffer for it. */
    if (!has_risen)
        error_set(
            warning, VFD_ERROR_TIMEOUT,
            "%s: no pulse on INT within %d ms, so updates go on without it; check the int= wire",
            self->harness.device, limit_ms);
    return true;
}

static bool run_transfer(struct pin_bus *self, const struct transfers *update,
                         const struct transfer *transfer, vfd_error *error)
{
    struct link *link = self->link;
    switch (transfer->kind) {
    case TRANSFER_COMMAND:
    case TRANSFER_DATA:
        return transfer->size == 0 ||
               link->ops->write(link, transfer->kind, transfer_bytes(update, transfer),
                                transfer->size, error);
    case TRANSFER_WAIT:
        if (!flush(self, error))
            return false;
        pause_us(transfer->size);
        break;
    case TRANSFER_RESET:
        return pulse_reset(self, error);
    case TRANSFER_ALIGN_NIBBLES:
        return !link->traits.is_four_bit || link->ops->align_nibbles(link, error);
    case TRANSFER_AWAIT_FRAME:
        return await_frame(self, error);
    case TRANSFER_FILAMENT_ON:
        return switch_filament(self, HIGH, error);
    case TRANSFER_FILAMENT_OFF:
        return switch_filament(self, LOW, error);
    }
    return true;
}

static bool pin_bus_send(struct bus *bus, const struct transfers *update, vfd_time now,
                         vfd_error *error)
{
    (void)now; /* it may be simulated, and pins keep real time */
    struct pin_bus *self = (struct pin_bus *)bus;
    for (size_t i = 0; i < update->count; i++) {
        if (!run_transfer(self, update, &update->list[i], error))
            return false;
    }
    return flush(self, error);
}

static bool pin_bus_read(struct bus *bus, enum transfer_kind kind, uint8_t *bytes, size_t size,
                         vfd_error *error)
{
    struct pin_bus *self = (struct pin_bus *)bus;
    if (!bus->can_read)
        return fail(error, VFD_ERROR_UNSUPPORTED, "%s: reading needs read=on, and wires for it",
                    self->harness.device);
    return size == 0 || self->link->ops->read(self->link, kind, bytes, size, error);
}

static void pin_bus_close(struct bus *bus)
{
    struct pin_bus *self = (struct pin_bus *)bus;
    if (self->link)
        self->link->ops->close(self->link);
    harness_close(&self->harness);
    free(self);
}

static const struct bus_ops pin_bus_ops = {
    .send = pin_bus_send,
    .read = pin_bus_read,
    .close = pin_bus_close,
};

struct bus *pin_bus_open(const struct wiring *wiring, vfd_error *error)
{
    struct pin_bus *self = calloc(1, sizeof *self);
    if (!self) {
        fail_memory(error);
        return NULL;
    }
    self->ports = wiring->ports;
    self->link = wiring->interface == INTERFACE_PARALLEL
                     ? parallel_link_open(wiring, &self->harness, error)
                     : sync_link_open(wiring, &self->harness, error);
    if (!self->link) {
        pin_bus_close(&self->bus);
        return NULL;
    }
    /* Until now a pull-down may have held the module in reset. */
    if (harness_has(&self->harness, PIN_RESET))
        pause_us(self->ports->sync->reset_ready_us);

    self->bus = (struct bus){
        .ops = &pin_bus_ops,
        .traits = self->link->traits,
        .can_read = wiring->can_read,
        .deadline = VFD_NEVER,
        .fd = -1,
    };
    self->bus.traits.has_frame_signal = harness_has(&self->harness, PIN_INT);
    if (wiring->interface == INTERFACE_SPIDEV)
        spidev_warn_of_speed(wiring, &self->bus.warnings[WARNING_OPTIONS]);
    return &self->bus;
}
