/* A shifter that moves GPIO lines. The clock idles high; bits change as it falls. */
#include "sinks/bus/pins/pins.h"

struct bitbang {
    struct shifter shifter;
    const struct sync_port *port;
    struct harness *harness;
    uint32_t half_clock_ns;
};

static bool drive(struct bitbang *self, enum pin pin, unsigned level, uint32_t hold_ns,
                  vfd_error *error)
{
    if (!harness_drive(self->harness, pin, level, error))
        return false;
    pause_ns(hold_ns);
    return true;
}

/* What is left of a time that counts from a byte's last rising edge. */
static uint32_t after_byte(const struct bitbang *self, uint32_t ns)
{
    return ns > self->half_clock_ns ? ns - self->half_clock_ns : 0;
}

static bool write_byte(struct bitbang *self, uint8_t byte, vfd_error *error)
{
    for (int bit = 7; bit >= 0; bit--) {
        if (!drive(self, PIN_CLK, LOW, 0, error) ||
            !drive(self, PIN_MOSI, byte >> bit & 1, self->half_clock_ns, error) ||
            !drive(self, PIN_CLK, HIGH, self->half_clock_ns, error))
            return false;
    }
    return true;
}

static bool read_byte(struct bitbang *self, uint8_t *byte, vfd_error *error)
{
    enum pin input = harness_has(self->harness, PIN_MISO) ? PIN_MISO : PIN_MOSI;
    *byte = 0;
    for (int bit = 7; bit >= 0; bit--) {
        unsigned level;
        if (!drive(self, PIN_CLK, LOW, self->half_clock_ns, error) ||
            !harness_sample(self->harness, input, &level, error) ||
            !drive(self, PIN_CLK, HIGH, self->half_clock_ns, error))
            return false;
        *byte |= (uint8_t)(level << bit);
    }
    return true;
}

static bool bitbang_shift(struct shifter *shifter, const struct bus_frame *frame, vfd_error *error)
{
    struct bitbang *self = (struct bitbang *)shifter;
    const struct sync_port *port = self->port;
    pause_ns(port->deselect_ns); /* before the frame, where it lets C/D settle too */
    if (!drive(self, PIN_CS, LOW, port->select_setup_ns, error))
        return false;

    for (size_t i = 0; i < frame->out_size; i++) {
        pause_ns(i > 0 ? after_byte(self, port->byte_gap_ns) : 0);
        if (!write_byte(self, frame->out[i], error))
            return false;
    }
    if (frame->in_size && port->shares_data_pin && !harness_float(self->harness, PIN_MOSI, error))
        return false;
    for (size_t i = 0; i < frame->in_size; i++) {
        pause_ns(after_byte(self, port->read_gap_ns));
        if (!read_byte(self, &frame->in[i], error))
            return false;
    }
    pause_ns(after_byte(self, port->select_hold_ns));
    return drive(self, PIN_CS, HIGH, 0, error);
}

static void bitbang_close(struct shifter *shifter)
{
    free(shifter);
}

static const struct shifter_ops bitbang_ops = {.shift = bitbang_shift, .close = bitbang_close};

struct shifter *bitbang_open(const struct wiring *wiring, struct harness *harness, vfd_error *error)
{
    if (!harness_open(harness, wiring, error))
        return NULL;
    struct bitbang *self = malloc(sizeof *self);
    if (!self) {
        fail_memory(error);
        return NULL;
    }
    const struct sync_port *port = wiring->ports->sync;
    *self = (struct bitbang){
        .shifter.ops = &bitbang_ops,
        .port = port,
        .harness = harness,
        .half_clock_ns = (uint32_t)((NS_PER_SECOND / 2 + wiring->hz - 1) / wiring->hz),
    };
    /* Sixteen clock edges, and the data line changes for about half of the bits. */
    self->shifter.byte_ns =
        16 * self->half_clock_ns + after_byte(self, port->byte_gap_ns) + (16 + 4) * GPIO_CALL_NS;
    self->shifter.frame_ns = port->deselect_ns + port->select_setup_ns +
                             after_byte(self, port->select_hold_ns) + 2 * GPIO_CALL_NS;
    return &self->shifter;
}
