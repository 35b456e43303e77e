/* A shifter on the kernel's spidev, which gathers frames into as few messages as will fit. */
#include "sinks/bus/pins/pins.h"

#include <inttypes.h>
#include <linux/spi/spidev.h>
#include <sys/file.h>
#include <sys/ioctl.h>

enum {
    /* A message must fit spidev's buffer, where each transfer is aligned for DMA: most on arm64. */
    MESSAGE_BYTES = 4096,
    ALIGNMENT = 128,
    /* Each transfer of bytes may come after an empty one. */
    MESSAGE_TRANSFERS = 2 * MESSAGE_BYTES / ALIGNMENT,
    KERNEL_DESELECT_NS = 10000, /* between the frames of one message */
};

struct spidev {
    struct shifter shifter;
    const struct sync_port *port;
    struct harness *harness;
    int fd;
    uint32_t hz;
    bool is_selected; /* a message ended inside a frame, and left the controller's select low */

    /* The message being built. Until it is sent, cs_change marks the end of each frame. */
    size_t count, used;
    struct spi_ioc_transfer transfers[MESSAGE_TRANSFERS];
    uint8_t bytes[MESSAGE_BYTES];
};

static size_t aligned(size_t size)
{
    return (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

static uint16_t whole_us(uint32_t ns)
{
    return (uint16_t)((ns + NS_PER_US - 1) / NS_PER_US);
}

/* Whether the clock's own high half is pause enough between bytes. */
static bool can_burst(uint32_t hz, uint32_t gap_ns)
{
    return NS_PER_SECOND / 2 / hz >= gap_ns;
}

static bool send_message(struct spidev *self, struct spi_ioc_transfer *transfers, size_t count,
                         vfd_error *error)
{
    /* SPI_IOC_MESSAGE, without its variable-length array type. */
    unsigned long request = _IOC(_IOC_WRITE, SPI_IOC_MAGIC, 0, count * sizeof *transfers);
    if (TEMP_FAILURE_RETRY(ioctl(self->fd, request, transfers)) < 0)
        return fail_system(error, errno, "%s: the SPI transfer failed", self->harness->device);
    return true;
}

static bool spidev_flush(struct shifter *shifter, vfd_error *error)
{
    struct spidev *self = (struct spidev *)shifter;
    size_t count = self->count;
    if (count == 0)
        return true;
    self->count = self->used = 0;

    /* On a message's last transfer the flag has the opposite sense: stay selected. */
    struct spi_ioc_transfer *last = &self->transfers[count - 1];
    last->cs_change = !last->cs_change;
    pause_ns(self->port->deselect_ns); /* before the frame, where it lets C/D settle too */
    if (!send_message(self, self->transfers, count, error))
        return false;
    self->is_selected = last->cs_change;
    return true;
}

/* One of `out` and `in` is NULL, or both for a bare pause. There must be room. */
static void append(struct spidev *self, const uint8_t *out, uint8_t *in, size_t size,
                   uint32_t pause_after_ns)
{
    self->transfers[self->count++] = (struct spi_ioc_transfer){
        .tx_buf = out ? (uintptr_t)memcpy(self->bytes + self->used, out, size) : 0,
        .rx_buf = (uintptr_t)in,
        .len = (uint32_t)size,
        .speed_hz = self->hz,
        .delay_usecs = whole_us(pause_after_ns),
        .bits_per_word = 8,
    };
    self->used += aligned(size);
}

/* word_delay_usecs would be simpler than a transfer per byte, but most controllers ignore it. */
static bool append_bytes(struct spidev *self, const uint8_t *out, uint8_t *in, size_t size,
                         uint32_t gap_ns, uint32_t pause_after_ns, vfd_error *error)
{
    size_t most = can_burst(self->hz, gap_ns) ? MESSAGE_BYTES : 1;
    for (size_t done = 0; done < size;) {
        if (self->used == MESSAGE_BYTES && !spidev_flush(&self->shifter, error))
            return false;
        size_t piece = MIN(size - done, MIN(most, MESSAGE_BYTES - self->used));
        append(self, out ? out + done : NULL, in ? in + done : NULL, piece,
               done + piece < size ? gap_ns : pause_after_ns);
        done += piece;
    }
    return true;
}

static size_t room_for(const struct spidev *self, size_t size, uint32_t gap_ns)
{
    return can_burst(self->hz, gap_ns) ? aligned(size) : size * ALIGNMENT;
}

static bool append_frame(struct spidev *self, const struct bus_frame *frame, vfd_error *error)
{
    /* Another device's traffic can come between messages, so no frame is split needlessly. */
    const struct sync_port *port = self->port;
    size_t room = room_for(self, frame->out_size, port->byte_gap_ns) +
                  room_for(self, frame->in_size, port->read_gap_ns);
    if (self->used + room > MESSAGE_BYTES && !spidev_flush(&self->shifter, error))
        return false;

    if (port->select_setup_ns)
        append(self, NULL, NULL, 0, port->select_setup_ns);
    if (!append_bytes(self, frame->out, NULL, frame->out_size, port->byte_gap_ns,
                      frame->in_size ? port->read_gap_ns : port->select_hold_ns, error) ||
        !append_bytes(self, NULL, frame->in, frame->in_size, port->read_gap_ns,
                      port->select_hold_ns, error))
        return false;
    self->transfers[self->count - 1].cs_change = true;
    return true;
}

static bool spidev_shift(struct shifter *shifter, const struct bus_frame *frame, vfd_error *error)
{
    struct spidev *self = (struct spidev *)shifter;
    if (!harness_has(self->harness, PIN_CS))
        return append_frame(self, frame, error);

    pause_ns(self->port->deselect_ns);
    return harness_drive(self->harness, PIN_CS, LOW, error) && append_frame(self, frame, error) &&
           spidev_flush(shifter, error) && harness_drive(self->harness, PIN_CS, HIGH, error);
}

static void spidev_close(struct shifter *shifter)
{
    struct spidev *self = (struct spidev *)shifter;
    if (self->is_selected)
        send_message(self, &(struct spi_ioc_transfer){0}, 1, NULL);
    if (self->fd >= 0)
        close(self->fd);
    free(self);
}

static const struct shifter_ops spidev_ops = {
    .shift = spidev_shift,
    .flush = spidev_flush,
    .close = spidev_close,
};

static bool open_alone(struct spidev *self, const char *path, vfd_error *error)
{
    /* The last two flags keep a mistaken path to a tty from blocking or adopting the process. */
    self->fd = (int)TEMP_FAILURE_RETRY(open(path, O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK));
    if (self->fd < 0 || TEMP_FAILURE_RETRY(flock(self->fd, LOCK_EX | LOCK_NB)) != 0)
        return fail_to_open(error, errno, path);
    uint8_t mode;
    if (TEMP_FAILURE_RETRY(ioctl(self->fd, SPI_IOC_RD_MODE, &mode)) == 0)
        return true;
    if (errno == ENOTTY)
        return fail(error, VFD_ERROR_ARGUMENT, "%s is not an SPI device", path);
    return fail_system(error, errno, "%s", path);
}

static bool try_mode(const struct spidev *self, uint8_t mode)
{
    return TEMP_FAILURE_RETRY(ioctl(self->fd, SPI_IOC_WR_MODE, &mode)) == 0;
}

static bool set_mode(struct spidev *self, const struct wiring *wiring, vfd_error *error)
{
    bool is_three_wire = wiring->can_read && self->port->shares_data_pin;
    uint8_t mode = SPI_MODE_3 | (is_three_wire ? SPI_3WIRE : 0);
    /* With a select of our own, whatever is wired to the controller's should hear nothing. */
    bool has_own_select = harness_has(self->harness, PIN_CS);
    if (has_own_select && try_mode(self, mode | SPI_NO_CS))
        return true;
    if ((!has_own_select || errno == EINVAL) && try_mode(self, mode))
        return true;
    if (errno == EINVAL)
        return fail(error, VFD_ERROR_UNSUPPORTED,
                    "%s: the controller refuses SPI mode 3%s; on a Raspberry Pi, SPI1 lacks it and "
                    "SPI0 has it, and gpio: works on any lines",
                    wiring->device->name, is_three_wire ? " with one data wire, for read=on" : "");
    return fail_system(error, errno, "%s: cannot set SPI mode 3", wiring->device->name);
}

/*
 * A controller takes the mode's idle level only when it first sends. With a select of our own,
 * that edge would fall inside the first frame, so it is spent while the module is not listening.
 */
static bool raise_clock(struct spidev *self, vfd_error *error)
{
    if (!harness_has(self->harness, PIN_CS))
        return true;
    static const uint8_t unheard = 0;
    return append_frame(self, &(struct bus_frame){.out = &unheard, .out_size = 1}, error) &&
           spidev_flush(&self->shifter, error);
}

static uint32_t transfer_ns(uint32_t pause_after_ns)
{
    return SPI_TRANSFER_NS + (uint32_t)(whole_us(pause_after_ns) * NS_PER_US);
}

/* A byte that needs a pause after it is a transfer of its own, and takes its share of a call. */
static uint32_t byte_ns(const struct sync_port *port, uint32_t hz)
{
    uint32_t on_wire = (uint32_t)(8 * NS_PER_SECOND / hz);
    if (can_burst(hz, port->byte_gap_ns))
        return on_wire;
    return on_wire + transfer_ns(port->byte_gap_ns) + SPI_CALL_NS * ALIGNMENT / MESSAGE_BYTES;
}

void spidev_warn_of_speed(const struct wiring *wiring, vfd_error *warning)
{
    const struct sync_port *port = wiring->ports->sync;
    if (wiring->hz > port->default_hz &&
        byte_ns(port, wiring->hz) > byte_ns(port, port->default_hz))
        error_set(warning, VFD_ERROR_ARGUMENT,
                  "%s: speed=%" PRIu32 " is slower than the default of %" PRIu32
                  ", since each byte then needs a pause of its own; leave speed= out",
                  wiring->device->name, wiring->hz, port->default_hz);
}

static void price(struct spidev *self)
{
    const struct sync_port *port = self->port;
    struct shifter *costs = &self->shifter;
    costs->byte_ns = byte_ns(port, self->hz);
    costs->frame_ns = port->select_setup_ns ? transfer_ns(port->select_setup_ns) : 0;
    if (can_burst(self->hz, port->byte_gap_ns))
        costs->frame_ns += transfer_ns(port->select_hold_ns);

    if (harness_has(self->harness, PIN_CS)) {
        costs->frame_ns += SPI_CALL_NS + 2 * GPIO_CALL_NS;
    } else {
        /* A frame that ends its message pays for the call in place of the kernel's pause. */
        costs->frame_ns += KERNEL_DESELECT_NS;
        costs->flush_ns = SPI_CALL_NS - KERNEL_DESELECT_NS;
    }
}

struct shifter *spidev_open(const struct wiring *wiring, struct harness *harness, vfd_error *error)
{
    struct spidev *self = calloc(1, sizeof *self);
    if (!self) {
        fail_memory(error);
        return NULL;
    }
    self->shifter.ops = &spidev_ops;
    self->port = wiring->ports->sync;
    self->harness = harness;
    self->hz = wiring->hz;
    /* The lock comes first, so that a second process disturbs nothing. */
    if (!open_alone(self, wiring->device->path, error) || !harness_open(harness, wiring, error) ||
        !set_mode(self, wiring, error) || !raise_clock(self, error)) {
        spidev_close(&self->shifter);
        return NULL;
    }
    price(self);
    return &self->shifter;
}
