/* Framing on a synchronous serial port: bit order, and the C/D line or start bytes. */
#include "sinks/bus/pins/pins.h"

enum {
    START_BYTE = 0xf8,
    START_READ = 0x04, /* R/W */
    START_DATA = 0x02, /* RS */
};

struct sync_link {
    struct link link;
    const struct sync_port *port;
    struct harness *harness;
    struct shifter *shifter;
    uint8_t ordered[MAX_UPDATE_BYTES];
};

static uint8_t reverse_bits(uint8_t byte)
{
    byte = (uint8_t)(byte << 4 | byte >> 4);
    byte = (uint8_t)((byte & 0x33) << 2 | (byte >> 2 & 0x33));
    return (uint8_t)((byte & 0x55) << 1 | (byte >> 1 & 0x55));
}

/* Many SPI controllers, the Raspberry Pi's among them, cannot send the lowest bit first. */
static void reverse_each(uint8_t *to, const uint8_t *from, size_t size)
{
    for (size_t i = 0; i < size; i++)
        to[i] = reverse_bits(from[i]);
}

static uint8_t start_byte(enum transfer_kind kind)
{
    return START_BYTE | (kind == TRANSFER_DATA ? START_DATA : 0);
}

static bool shift(struct sync_link *self, struct bus_frame frame, vfd_error *error)
{
    return self->shifter->ops->shift(self->shifter, &frame, error);
}

static bool sync_flush(struct link *link, vfd_error *error)
{
    struct shifter *shifter = ((struct sync_link *)link)->shifter;
    return !shifter->ops->flush || shifter->ops->flush(shifter, error);
}

static bool set_cd(struct sync_link *self, enum transfer_kind kind, vfd_error *error)
{
    if (self->port->framing != SYNC_CD_LINE)
        return true;
    return sync_flush(&self->link, error) &&
           harness_drive(self->harness, PIN_DC, kind == TRANSFER_COMMAND ? HIGH : LOW, error);
}

static bool sync_write(struct link *link, enum transfer_kind kind, const uint8_t *bytes,
                       size_t size, vfd_error *error)
{
    struct sync_link *self = (struct sync_link *)link;
    if (self->port->is_lsb_first) {
        reverse_each(self->ordered, bytes, size);
        bytes = self->ordered;
    }
    if (self->port->framing != SYNC_START_BYTE)
        return set_cd(self, kind, error) &&
               shift(self, (struct bus_frame){.out = bytes, .out_size = size}, error);

    for (size_t i = 0; i < size; i++) {
        uint8_t pair[] = {start_byte(kind), bytes[i]};
        if (!shift(self, (struct bus_frame){.out = pair, .out_size = sizeof pair}, error))
            return false;
    }
    return true;
}

static bool shift_in(struct sync_link *self, enum transfer_kind kind, uint8_t *bytes, size_t size,
                     vfd_error *error)
{
    if (self->port->framing != SYNC_START_BYTE)
        return set_cd(self, kind, error) &&
               shift(self, (struct bus_frame){.in = bytes, .in_size = size}, error);

    uint8_t start = start_byte(kind) | START_READ;
    for (size_t i = 0; i < size; i++) {
        if (!shift(self, (struct bus_frame){&start, 1, &bytes[i], 1}, error))
            return false;
    }
    return true;
}

static bool sync_read(struct link *link, enum transfer_kind kind, uint8_t *bytes, size_t size,
                      vfd_error *error)
{
    struct sync_link *self = (struct sync_link *)link;
    if (!shift_in(self, kind, bytes, size, error) || !sync_flush(link, error))
        return false;
    if (self->port->is_lsb_first)
        reverse_each(bytes, bytes, size);
    return true;
}

static void sync_close(struct link *link)
{
    struct sync_link *self = (struct sync_link *)link;
    self->shifter->ops->close(self->shifter);
    free(self);
}

static const struct link_ops sync_ops = {
    .write = sync_write,
    .read = sync_read,
    .flush = sync_flush,
    .close = sync_close,
};

static struct bus_traits price(enum sync_framing framing, const struct shifter *shifter)
{
    if (framing == SYNC_START_BYTE)
        return (struct bus_traits){.byte_ns = 2 * shifter->byte_ns + shifter->frame_ns};
    uint32_t switch_ns = framing == SYNC_CD_LINE ? shifter->flush_ns + GPIO_CALL_NS : 0;
    return (struct bus_traits){.byte_ns = shifter->byte_ns,
                               .transfer_ns = shifter->frame_ns + switch_ns};
}

struct link *sync_link_open(const struct wiring *wiring, struct harness *harness, vfd_error *error)
{
    struct sync_link *self = malloc(sizeof *self);
    if (!self) {
        fail_memory(error);
        return NULL;
    }
    self->port = wiring->ports->sync;
    self->harness = harness;
    self->shifter = wiring->interface == INTERFACE_SPIDEV ? spidev_open(wiring, harness, error)
                                                          : bitbang_open(wiring, harness, error);
    if (!self->shifter) {
        free(self);
        return NULL;
    }
    self->link = (struct link){&sync_ops, price(self->port->framing, self->shifter)};
    return &self->link;
}
