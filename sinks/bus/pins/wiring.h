/* What a device string says about the wires, checked against the module's ports. */
#pragma once

#include "sinks/bus/bus.h"
#include "sinks/bus/pins/gpio.h"

/* Pins are claimed in this order, so that the module is deaf before anything else moves. */
enum pin {
    PIN_CS,
    PIN_SEL,
    PIN_E,
    PIN_RD,
    PIN_WR,
    PIN_CLK,
    PIN_RESET,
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
