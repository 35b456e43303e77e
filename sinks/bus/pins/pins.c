/*
 * The spi: and gpio: devices. Both finish an update inside send().
 *
 *   pin_bus     an update's waits, RESET, INT and the filament
 *   link        framing: sync_link for C/D and start bytes, parallel_link for strobes and nibbles
 *   shifter     what clocks a synchronous frame out: spidev or bitbang
 *   harness     the module's pins by name, from the wiring that the device string gives
 *   gpio        libgpiod 1.6 or 2
 */
#include "sinks/bus/pins/pins.h"
#include "config.h"

#if HAVE_GPIOD

static struct bus *open_spi(const struct device *device, const struct model *model,
                            vfd_error *error)
{
    struct wiring wiring;
    return wiring_parse_spi(&wiring, device, model, error) ? pin_bus_open(&wiring, error) : NULL;
}

static struct bus *open_gpio(const struct device *device, const struct model *model,
                             vfd_error *error)
{
    struct wiring wiring;
    return wiring_parse_gpio(&wiring, device, model, error) ? pin_bus_open(&wiring, error) : NULL;
}

#else

static struct bus *refuse(const struct device *device, const struct model *model, vfd_error *error)
{
    (void)model;
    fail(error, VFD_ERROR_UNSUPPORTED, "%s: this libvfd was built without libgpiod", device->name);
    return NULL;
}

#define open_spi refuse
#define open_gpio refuse

#endif

const struct bus_type bus_spi = {
    .options =
        (const char *const[]){"chip", "cs", "dc", "enable", "int", "read", "reset", "speed", NULL},
    .open = open_spi,
};

const struct bus_type bus_gpio = {
    .options = (const char *const[]){"busy", "clk", "cs", "data", "dc", "e", "enable", "int",
                                     "miso", "mosi", "rd", "read", "reset", "rs", "rw", "sel",
                                     "speed", "wr", NULL},
    .open = open_gpio,
};
