/* What a device string asks of a serial port, checked against what the module can do. */
#include "sinks/bus/serial/serial.h"

#include <assert.h>
#include <inttypes.h>

#include "util/number.h"

enum {
    MAX_DELAY_US = 100000
};

static const struct rate {
    uint32_t baud;
    speed_t speed;
} rates[] = {{1200, B1200},   {2400, B2400},   {4800, B4800},   {9600, B9600},
             {19200, B19200}, {38400, B38400}, {57600, B57600}, {115200, B115200}};

static bool fail_baud(const struct device *device, const struct model *model, vfd_error *error)
{
    const struct serial_port *port = model->ports->serial;
    char list[COUNT_OF(rates) * sizeof " or 4294967295"] = "";
    size_t length = 0;
    for (size_t i = 0; i < COUNT_OF(rates) && rates[i].baud <= port->max_baud; i++) {
        uint32_t baud = rates[i].baud;
        if (baud < port->min_baud)
            continue;
        const char *before = length == 0 ? "" : baud < port->max_baud ? ", " : " or ";
        length += snprintf(list + length, sizeof list - length, "%s%" PRIu32, before, baud);
    }
    return fail(error, VFD_ERROR_ARGUMENT, "%s: baud= takes %s on the %s, not '%s'", device->name,
                list, model->info.name, device_get(device, "baud"));
}

static bool read_baud(struct serial_options *options, const struct device *device,
                      const struct model *model, vfd_error *error)
{
    const struct serial_port *port = model->ports->serial;
    const char *text = device_get(device, "baud");
    long baud = port->default_baud;
    if (text && !parse_integer(text, port->min_baud, port->max_baud, &baud))
        return fail_baud(device, model, error);
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        if (rates[i].baud == (uint32_t)baud) {
            options->baud = rates[i].baud;
            options->speed = rates[i].speed;
            return true;
        }
    }
    assert(text); /* a module's own rates are all in the table */
    return fail_baud(device, model, error);
}

bool serial_options_read(struct serial_options *options, const struct device *device,
                         const struct model *model, vfd_error *error)
{
    const struct ports *ports = model->ports;
    if (!ports->serial)
        return fail(error, VFD_ERROR_UNSUPPORTED,
                    "%s: the %s has no asynchronous serial port; use spi: or gpio:", device->name,
                    model->info.name);
    if (!*device->path)
        return fail(error, VFD_ERROR_ARGUMENT, "the device names no serial port");

    static const char *const flows[] = {"none", "cts", "rtscts", NULL};
    int flow = ports->serial->needs_flow_control;
    long delay = 0;
    options->closes_hastily = true;
    if (!read_baud(options, device, model, error) ||
        !device_get_choice(device, "flow", flows, &flow, error) ||
        !device_get_integer(device, "delay", 0, MAX_DELAY_US, &delay, error) ||
        !device_get_switch(device, "hasty-close", &options->closes_hastily, error))
        return false;
    options->obeys_cts = flow != 0;
    options->delay_us = delay;
    return true;
}
