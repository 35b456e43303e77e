/* Framing on a parallel port: strobes, selects, nibbles and BUSY. */
#include "sinks/bus/pins/pins.h"

enum {
    BUSY_LIMIT_MS = 200, /* no datasheet says how long BUSY may last */
    BUSY_SPIN_US = 100,  /* after this long, the wait sleeps as long between looks */
};

struct strobe {
    enum pin pin;
    unsigned active_level;
    uint32_t width_ns, cycle_ns;
};

struct parallel_link {
    struct link link;
    const struct parallel_port *port;
    struct harness *harness;
    struct strobe write, read;
};

static bool await_not_busy(struct parallel_link *self, vfd_error *error)
{
    if (!harness_has(self->harness, PIN_BUSY))
        return true;
    for (int64_t start = now_ns();;) {
        /* The clock is read first, so that losing the processor cannot look like a timeout. */
        int64_t waited = now_ns() - start;
        unsigned level;
        if (!harness_sample(self->harness, PIN_BUSY, &level, error))
            return false;
        if (level == LOW)
            break;
        if (waited >= BUSY_LIMIT_MS * NS_PER_MS)
            return fail(error, VFD_ERROR_TIMEOUT,
                        "%s: BUSY stayed high for %d ms; check the power and the busy= wire",
                        self->harness->device, BUSY_LIMIT_MS);
        if (waited >= BUSY_SPIN_US * NS_PER_US)
            pause_us(BUSY_SPIN_US);
    }
    pause_ns(self->port->after_busy_ns);
    return true;
}

static bool start_strobe(struct parallel_link *self, const struct strobe *strobe, vfd_error *error)
{
    pause_ns(self->port->setup_ns);
    if (!harness_drive(self->harness, strobe->pin, strobe->active_level, error))
        return false;
    pause_ns(strobe->width_ns);
    return true;
}

static uint32_t recovery_ns(const struct parallel_port *port, const struct strobe *strobe)
{
    uint32_t spent = port->setup_ns + strobe->width_ns;
    return strobe->cycle_ns > spent + port->hold_ns ? strobe->cycle_ns - spent : port->hold_ns;
}

static bool end_strobe(struct parallel_link *self, const struct strobe *strobe, vfd_error *error)
{
    if (!harness_drive(self->harness, strobe->pin, !strobe->active_level, error))
        return false;
    pause_ns(recovery_ns(self->port, strobe));
    return true;
}

/* The data is valid at both edges of the strobe. */
static bool write_cycle(struct parallel_link *self, unsigned levels, vfd_error *error)
{
    return await_not_busy(self, error) && harness_drive(self->harness, PIN_DATA, levels, error) &&
           start_strobe(self, &self->write, error) && end_strobe(self, &self->write, error);
}

static bool read_cycle(struct parallel_link *self, unsigned *levels, vfd_error *error)
{
    return start_strobe(self, &self->read, error) &&
           harness_sample(self->harness, PIN_DATA, levels, error) &&
           end_strobe(self, &self->read, error);
}

static bool drive_select(struct harness *harness, unsigned level, vfd_error *error)
{
    return harness_drive(harness, PIN_CS, level, error) &&
           harness_drive(harness, PIN_SEL, level, error);
}

/* A module has only some of these pins. */
static bool begin(struct harness *harness, enum transfer_kind kind, bool is_read, vfd_error *error)
{
    bool is_command = kind == TRANSFER_COMMAND;
    return harness_drive(harness, PIN_DC, is_command ? HIGH : LOW, error) &&
           harness_drive(harness, PIN_RS, is_command ? LOW : HIGH, error) &&
           harness_drive(harness, PIN_RW, is_read ? HIGH : LOW, error) &&
           drive_select(harness, LOW, error);
}

static bool write_byte(struct parallel_link *self, uint8_t byte, vfd_error *error)
{
    if (!self->link.traits.is_four_bit)
        return write_cycle(self, byte, error);
    return write_cycle(self, byte >> 4, error) && write_cycle(self, byte & 0x0f, error);
}

static bool read_byte(struct parallel_link *self, uint8_t *byte, vfd_error *error)
{
    unsigned high = 0;
    unsigned low;
    if ((self->link.traits.is_four_bit && !read_cycle(self, &high, error)) ||
        !read_cycle(self, &low, error))
        return false;
    *byte = (uint8_t)(high << 4 | low);
    return true;
}

static bool parallel_write(struct link *link, enum transfer_kind kind, const uint8_t *bytes,
                           size_t size, vfd_error *error)
{
    struct parallel_link *self = (struct parallel_link *)link;
    if (!begin(self->harness, kind, false, error))
        return false;
    for (size_t i = 0; i < size; i++) {
        if (!write_byte(self, bytes[i], error))
            return false;
    }
    return drive_select(self->harness, HIGH, error);
}

static bool parallel_read(struct link *link, enum transfer_kind kind, uint8_t *bytes, size_t size,
                          vfd_error *error)
{
    /* The data lines float from here until the next write. */
    struct parallel_link *self = (struct parallel_link *)link;
    if (!harness_float(self->harness, PIN_DATA, error) || !begin(self->harness, kind, true, error))
        return false;
    /* The write that asked for these bytes allowed only a write's cycle. */
    pause_ns(self->read.cycle_ns);
    for (size_t i = 0; i < size; i++) {
        if (!read_byte(self, &bytes[i], error))
            return false;
    }
    return drive_select(self->harness, HIGH, error);
}

/* Three of 3H leave the module in 8-bit mode from any phase. 2H then selects 4 bits. */
static bool parallel_align_nibbles(struct link *link, vfd_error *error)
{
    static const uint8_t nibbles[] = {0x33, 0x32};
    return parallel_write(link, TRANSFER_COMMAND, nibbles, sizeof nibbles, error);
}

static void parallel_close(struct link *link)
{
    free(link);
}

static const struct link_ops parallel_ops = {
    .write = parallel_write,
    .read = parallel_read,
    .align_nibbles = parallel_align_nibbles,
    .close = parallel_close,
};

/* The time that the module itself stays busy is not documented, and is left out. */
static struct bus_traits price(const struct parallel_link *self, bool is_four_bit)
{
    const struct parallel_port *port = self->port;
    const struct harness *harness = self->harness;
    uint32_t cycle_calls = 3 + harness_has(harness, PIN_BUSY);
    uint32_t cycle_ns = port->after_busy_ns + port->setup_ns + self->write.width_ns +
                        recovery_ns(port, &self->write) + cycle_calls * GPIO_CALL_NS;
    uint32_t transfer_calls = harness_has(harness, PIN_DC) + harness_has(harness, PIN_RS) +
                              2 * (harness_has(harness, PIN_CS) + harness_has(harness, PIN_SEL));
    return (struct bus_traits){
        .byte_ns = is_four_bit ? 2 * cycle_ns : cycle_ns,
        .transfer_ns = transfer_calls * GPIO_CALL_NS,
        .is_four_bit = is_four_bit,
    };
}

struct link *parallel_link_open(const struct wiring *wiring, struct harness *harness,
                                vfd_error *error)
{
    if (!harness_open(harness, wiring, error))
        return NULL;
    struct parallel_link *self = malloc(sizeof *self);
    if (!self) {
        fail_memory(error);
        return NULL;
    }
    const struct parallel_port *port = wiring->ports->parallel;
    bool is_motorola = harness_has(harness, PIN_E);
    unsigned active_level = is_motorola ? HIGH : LOW;
    *self = (struct parallel_link){
        .link.ops = &parallel_ops,
        .port = port,
        .harness = harness,
        .write = {is_motorola ? PIN_E : PIN_WR, active_level, port->strobe_ns,
                  port->write_cycle_ns},
        /* Half of the cycle, for the module to put its byte out. */
        .read = {is_motorola ? PIN_E : PIN_RD, active_level,
                 MAX(port->strobe_ns, port->read_cycle_ns / 2), port->read_cycle_ns},
    };
    self->link.traits = price(self, wiring->pins[PIN_DATA].count == 4);
    return &self->link;
}
