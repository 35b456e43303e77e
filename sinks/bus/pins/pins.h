/* The spi: and gpio: devices, from their wiring down to single edges. */
#pragma once

#include "sinks/bus/bus.h"

/* What libgpiod 1.6 and 2 have in common: an open chip, and one group of lines claimed on it. Calls
 * that fail set errno. Bit 0 of `levels` is the group's first line. */

#define GPIO_CONSUMER "vfd"

enum {
    GPIO_NAME_SIZE = 32,
    GPIO_MAX_LINES = 8,
    GPIO_QUEUED_EDGES = 16, /* what the kernel keeps for a line */
};

enum gpio_mode {
    GPIO_INPUT,
    GPIO_RISING_EDGES,
    GPIO_OUTPUT,
    /* Outputs that are also pulled to a level, so that they stay there if a driver floats them. */
    GPIO_OUTPUT_PULLED_UP,
    GPIO_OUTPUT_PULLED_DOWN,
};

struct gpio_chip_info {
    char name[GPIO_NAME_SIZE], label[GPIO_NAME_SIZE];
    unsigned line_count;
};

struct gpio_line_info {
    char name[GPIO_NAME_SIZE], holder[GPIO_NAME_SIZE]; /* either may be empty */
    bool is_used;
};

struct gpio;

struct gpio *gpio_open(const char *path);

/* Releases the lines too. Accepts NULL. */
void gpio_close(struct gpio *gpio);

const struct gpio_chip_info *gpio_get_chip_info(const struct gpio *gpio);

bool gpio_get_line_info(struct gpio *gpio, unsigned offset, struct gpio_line_info *info);

/* Outputs start at `levels`, and pass through no other. */
bool gpio_claim(struct gpio *gpio, const unsigned *offsets, size_t count, enum gpio_mode mode,
                unsigned levels);

/* Turns the group to GPIO_INPUT or to one of the outputs. Needs Linux 5.5. */
bool gpio_turn(struct gpio *gpio, enum gpio_mode mode, unsigned levels);

bool gpio_write(struct gpio *gpio, unsigned levels);

bool gpio_read(struct gpio *gpio, unsigned *levels);

/* Waits for an edge, and takes all that are queued. Returns their number, or -1. */
int gpio_take_edges(struct gpio *gpio, int64_t timeout_ns);

/* Repeats a call that returns false or NULL for as long as a signal is the cause. */
#define UNINTERRUPTED(result, call)                                                                \
    do {                                                                                           \
        (result) = (call);                                                                         \
    } while (!(result) && errno == EINTR)

/* ---- lookup.c: Finding GPIO chips and lines as people name them ---- */

/*
 * Opens `chip`, which is a path, a name or a label. If it is NULL, opens the first chip that has a
 * line of that name, or for a number the chip behind the board's header.
 */
struct gpio *lookup_chip(const char *chip, const char *line, vfd_error *error);

/* `line` is a number or a name. */
bool lookup_line(struct gpio *gpio, const char *line, unsigned *offset, vfd_error *error);

/* ---- timing.c: Real time, at the scale of pins ---- */

#define NS_PER_US INT64_C(1000)
#define NS_PER_MS INT64_C(1000000)
#define NS_PER_SECOND INT64_C(1000000000)

/* Estimates for a small ARM board. They steer the encoders' choices; no pause relies on them. */
enum {
    GPIO_CALL_NS = 1500,
    SPI_CALL_NS = 20000,
    SPI_TRANSFER_NS = 4000, /* for each of the transfers in one call */
};

int64_t now_ns(void);

/* At least this long, whatever signals arrive. Short pauses make no system call. */
void pause_ns(int64_t nanoseconds);

static inline void pause_us(uint32_t microseconds)
{
    pause_ns(microseconds * NS_PER_US);
}

/* ---- wiring.c ---- */

/* Pins are claimed in this order, so that the module is deaf before anything else moves. */
enum pin {
    PIN_CS,
    PIN_SEL,
    PIN_E,
    PIN_RD,
    PIN_WR,
    PIN_CLK,
    PIN_RESET,
    PIN_ENABLE,
    PIN_RW,
    PIN_DC,
    PIN_RS,
    PIN_MOSI,
    PIN_DATA, /* four or eight lines, the lowest bit first */
    PIN_MISO,
    PIN_BUSY,
    PIN_INT,
    PIN_COUNT,
};

enum interface {
    INTERFACE_SPIDEV,
    INTERFACE_BITBANG,
    INTERFACE_PARALLEL,
};

struct wired_pin {
    size_t count;                               /* 0 if the pin is not wired */
    char lines[GPIO_MAX_LINES][GPIO_NAME_SIZE]; /* names, or numbers in plain decimal */
};

/* It points into the device. */
struct wiring {
    const struct device *device;
    const struct ports *ports;
    enum interface interface;
    const char *chip; /* NULL leaves the choice to lookup_chip */
    uint32_t hz;      /* of a synchronous clock */
    bool can_read;
    struct wired_pin pins[PIN_COUNT];
};

/* The option that names the pin's line. */
const char *pin_key(enum pin pin);

/* These touch no file. */
bool wiring_parse_spi(struct wiring *wiring, const struct device *device, const struct model *model,
                      vfd_error *error);
bool wiring_parse_gpio(struct wiring *wiring, const struct device *device,
                       const struct model *model, vfd_error *error);

/* Fails if two pins, or two bits of one, have lines that are spelt alike. */
bool check_lines_differ(const struct wired_pin pins[PIN_COUNT], vfd_error *error);

/* ---- harness.c ---- */

enum {
    LOW,
    HIGH,
};

struct harness_pin {
    struct gpio *gpio; /* NULL if the pin is not wired */
    unsigned offsets[GPIO_MAX_LINES];
    bool is_driven;
    unsigned levels; /* as last driven, so that no call is spent on repeating them */
};

struct harness {
    char device[MAX_DEVICE_LENGTH + 1]; /* for messages */
    struct harness_pin pins[PIN_COUNT];
};

/* Claims the lines of a zeroed harness at their idle levels. Close it even after a failure. */
bool harness_open(struct harness *harness, const struct wiring *wiring, vfd_error *error);

/* Returns each strobe and select to its idle level, and releases the lines. */
void harness_close(struct harness *harness);

static inline bool harness_has(const struct harness *harness, enum pin pin)
{
    return harness->pins[pin].gpio != NULL;
}

/* These two do nothing to a pin that is not wired. */
bool harness_drive(struct harness *harness, enum pin pin, unsigned levels, vfd_error *error);
bool harness_float(struct harness *harness, enum pin pin, vfd_error *error);

/* Drives a wired pin, and pulls it the same way, so that the level outlasts this process. */
bool harness_latch(struct harness *harness, enum pin pin, unsigned level, vfd_error *error);

bool harness_sample(struct harness *harness, enum pin pin, unsigned *levels, vfd_error *error);

/* Waits for a rising edge that comes after the call. Running out of time is not a failure. */
bool harness_await_rise(struct harness *harness, enum pin pin, int64_t limit_ns, bool *has_risen,
                        vfd_error *error);

/* Transport: chip-select frames in SPI mode 3, top bit first, with the pauses that a port needs. */

/* Bytes are written, then bytes are read. Either part may be empty, but not both. */
struct bus_frame {
    const uint8_t *out;
    size_t out_size;
    uint8_t *in;
    size_t in_size;
};

struct shifter;

struct shifter_ops {
    /* May queue the frame. It is done with `out` on return, and with `in` after a flush. */
    bool (*shift)(struct shifter *shifter, const struct bus_frame *frame, vfd_error *error);

    /* Optional. Sends what is queued. */
    bool (*flush)(struct shifter *shifter, vfd_error *error);

    void (*close)(struct shifter *shifter);
};

/* The first member of every shifter. */
struct shifter {
    const struct shifter_ops *ops;
    uint32_t byte_ns, frame_ns, flush_ns; /* what each costs, without the others */
};

/* These open `harness`, as the links do. */
struct shifter *spidev_open(const struct wiring *wiring, struct harness *harness, vfd_error *error);
struct shifter *bitbang_open(const struct wiring *wiring, struct harness *harness,
                             vfd_error *error);

/* Fills in `warning` if a speed= above the default makes bytes take longer. */
void spidev_warn_of_speed(const struct wiring *wiring, vfd_error *warning);

/* ---- Framing: how commands and data cross one kind of interface ---- */

struct link;

/* Sizes are never 0. */
struct link_ops {
    bool (*write)(struct link *link, enum transfer_kind kind, const uint8_t *bytes, size_t size,
                  vfd_error *error);
    bool (*read)(struct link *link, enum transfer_kind kind, uint8_t *bytes, size_t size,
                 vfd_error *error);

    /* Optional. Returns when all that was written has left the wire. */
    bool (*flush)(struct link *link, vfd_error *error);

    /* Called only on a 4-bit link. */
    bool (*align_nibbles)(struct link *link, vfd_error *error);

    void (*close)(struct link *link);
};

/* The first member of every link. */
struct link {
    const struct link_ops *ops;
    struct bus_traits traits;
};

/* These open `harness`, which starts zeroed. The caller closes it, after the link or a failure. */
struct link *sync_link_open(const struct wiring *wiring, struct harness *harness, vfd_error *error);
struct link *parallel_link_open(const struct wiring *wiring, struct harness *harness,
                                vfd_error *error);

/* ---- pin_bus.c ---- */

struct bus *pin_bus_open(const struct wiring *wiring, vfd_error *error);

/* ---- pins.c ---- */

extern const struct bus_type bus_spi, bus_gpio;
