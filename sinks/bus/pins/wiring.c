/* What a device string says about the wires, checked against the module's ports. */
#include "sinks/bus/pins/pins.h"
#include "util/number.h"

#define ONLY(pin) (1U << (pin))

/* An update blocks its caller, and at this rate the largest takes two seconds. */
enum {
    MIN_HZ = 10000
};

/* What one interface of a module asks of the wiring. The sets are of ONLY(pin). */
struct rules {
    const char *name;
    unsigned required, optional;
    unsigned for_reading; /* optional until read=on */
    bool is_readable, takes_nibbles;
};

const char *pin_key(enum pin pin)
{
    static const char *const keys[PIN_COUNT] = {
        [PIN_CS] = "cs",     [PIN_SEL] = "sel",   [PIN_E] = "e",         [PIN_RD] = "rd",
        [PIN_WR] = "wr",     [PIN_CLK] = "clk",   [PIN_RESET] = "reset", [PIN_RW] = "rw",
        [PIN_DC] = "dc",     [PIN_RS] = "rs",     [PIN_MOSI] = "mosi",   [PIN_DATA] = "data",
        [PIN_MISO] = "miso", [PIN_BUSY] = "busy", [PIN_INT] = "int",     [PIN_ENABLE] = "enable",
    };
    return keys[pin];
}

static unsigned given_pins(const struct device *device)
{
    unsigned pins = 0;
    for (enum pin pin = 0; pin < PIN_COUNT; pin++)
        pins |= device_get(device, pin_key(pin)) ? ONLY(pin) : 0;
    return pins;
}

static struct rules sync_rules(const struct sync_port *port, enum interface interface)
{
    struct rules rules = {
        .name = "synchronous serial",
        .required = port->framing == SYNC_CD_LINE ? ONLY(PIN_DC) : 0,
        .optional = ONLY(PIN_CS) | (port->reset_pulse_us ? ONLY(PIN_RESET) : 0) |
                    (port->has_filament_enable ? ONLY(PIN_ENABLE) : 0),
        .is_readable = port->read_gap_ns > 0,
    };
    if (interface == INTERFACE_BITBANG) {
        rules.required |= ONLY(PIN_CS) | ONLY(PIN_CLK) | ONLY(PIN_MOSI);
        if (rules.is_readable && port->shares_data_pin)
            rules.optional |= ONLY(PIN_MISO);
        else if (rules.is_readable)
            rules.for_reading = ONLY(PIN_MISO);
    }
    return rules;
}

static struct rules parallel_rules(const struct parallel_port *port, unsigned given)
{
    struct rules rules = {
        .name = "parallel",
        .required = ONLY(PIN_DATA),
        .is_readable = port->read_cycle_ns > 0,
    };
    switch (port->style) {
    case PARALLEL_CD:
        rules.required |= ONLY(PIN_WR) | ONLY(PIN_DC);
        rules.optional = ONLY(PIN_CS);
        rules.for_reading = ONLY(PIN_RD);
        break;
    case PARALLEL_BUSY:
        rules.required |= ONLY(PIN_WR) | ONLY(PIN_BUSY);
        rules.optional = ONLY(PIN_SEL);
        break;
    case PARALLEL_RS: {
        bool is_intel = !(given & ONLY(PIN_E)) && (given & (ONLY(PIN_WR) | ONLY(PIN_RD)));
        rules.name = is_intel ? "Intel parallel" : "Motorola parallel";
        rules.required |= ONLY(PIN_RS) | ONLY(is_intel ? PIN_WR : PIN_E);
        rules.for_reading = ONLY(is_intel ? PIN_RD : PIN_RW);
        rules.takes_nibbles = true;
        break;
    }
    }
    return rules;
}

struct key_list {
    char text[PIN_COUNT * sizeof "enable=, "];
};

static struct key_list list_keys(unsigned pins)
{
    struct key_list list = {""};
    size_t length = 0;
    for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
        if (pins & ONLY(pin))
            length += (size_t)snprintf(list.text + length, sizeof list.text - length,
                                       "%s%s=", length ? ", " : "", pin_key(pin));
    }
    return list;
}

static bool check_pins(const struct wiring *wiring, const struct rules *rules, const char *model,
                       vfd_error *error)
{
    unsigned given = given_pins(wiring->device);
    unsigned known = rules->required | rules->optional | rules->for_reading |
                     (wiring->ports->frame_period_us ? ONLY(PIN_INT) : 0);
    if (given & ~known)
        return fail(error, VFD_ERROR_ARGUMENT, "the %s's %s interface has no %s; it takes %s",
                    model, rules->name, list_keys(given & ~known).text, list_keys(known).text);
    if (rules->required & ~given)
        return fail(error, VFD_ERROR_ARGUMENT, "the %s's %s interface needs %s", model, rules->name,
                    list_keys(rules->required & ~given).text);
    if (wiring->can_read && !rules->is_readable)
        return fail(error, VFD_ERROR_ARGUMENT, "read=on: the %s's %s interface cannot be read",
                    model, rules->name);
    if (wiring->can_read && (rules->for_reading & ~given))
        return fail(error, VFD_ERROR_ARGUMENT, "read=on needs %s",
                    list_keys(rules->for_reading).text);
    return true;
}

static bool parse_line(char line[GPIO_NAME_SIZE], const char *text, size_t length)
{
    for (; length > 0 && text[0] == ' '; length--)
        text++;
    while (length > 0 && text[length - 1] == ' ')
        length--;
    if (length == 0 || length >= GPIO_NAME_SIZE)
        return false;
    memcpy(line, text, length);
    line[length] = '\0';

    long number;
    if (parse_integer(line, LONG_MIN, LONG_MAX, &number))
        snprintf(line, GPIO_NAME_SIZE, "%ld", number);
    return true;
}

static bool parse_pin(struct wired_pin *wired, enum pin pin, const char *text,
                      const struct rules *rules, vfd_error *error)
{
    const char *separators = pin == PIN_DATA ? ":" : "";
    size_t count = 0;
    for (bool has_more = true; has_more; count++) {
        size_t length = strcspn(text, separators);
        if (count < GPIO_MAX_LINES && !parse_line(wired->lines[count], text, length))
            return fail(error, VFD_ERROR_ARGUMENT, "%s= takes a line's number or name, not '%.*s'",
                        pin_key(pin), (int)length, text);
        has_more = text[length] != '\0';
        text += length + has_more;
    }
    if (pin == PIN_DATA && count != 8 && !(count == 4 && rules->takes_nibbles))
        return fail(error, VFD_ERROR_ARGUMENT, "data= takes 8 lines as D0:D1:...:D7%s, not %zu",
                    rules->takes_nibbles ? " or 4 as D4:D5:D6:D7" : "", count);
    wired->count = count;
    return true;
}

/* The first pin to have `line`, counting only the bits of `last` that come before `last_bit`. */
static enum pin find_earlier(const struct wired_pin pins[PIN_COUNT], enum pin last, size_t last_bit)
{
    for (enum pin pin = 0; pin <= last; pin++) {
        for (size_t bit = 0; bit < (pin == last ? last_bit : pins[pin].count); bit++) {
            if (strcmp(pins[pin].lines[bit], pins[last].lines[last_bit]) == 0)
                return pin;
        }
    }
    return PIN_COUNT;
}

bool check_lines_differ(const struct wired_pin pins[PIN_COUNT], vfd_error *error)
{
    for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
        for (size_t bit = 0; bit < pins[pin].count; bit++) {
            enum pin other = find_earlier(pins, pin, bit);
            if (other == pin)
                return fail(error, VFD_ERROR_ARGUMENT, "%s= has line %s twice", pin_key(pin),
                            pins[pin].lines[bit]);
            if (other != PIN_COUNT)
                return fail(error, VFD_ERROR_ARGUMENT, "%s= and %s= are both on line %s",
                            pin_key(other), pin_key(pin), pins[pin].lines[bit]);
        }
    }
    return true;
}

static bool parse_pins(struct wiring *wiring, const char *model, vfd_error *error)
{
    const struct device *device = wiring->device;
    struct rules rules = wiring->interface == INTERFACE_PARALLEL
                             ? parallel_rules(wiring->ports->parallel, given_pins(device))
                             : sync_rules(wiring->ports->sync, wiring->interface);
    if (!check_pins(wiring, &rules, model, error))
        return false;
    for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
        const char *text = device_get(device, pin_key(pin));
        if (text && !parse_pin(&wiring->pins[pin], pin, text, &rules, error))
            return false;
    }
    return check_lines_differ(wiring->pins, error);
}

static bool parse_speed(struct wiring *wiring, vfd_error *error)
{
    if (wiring->interface == INTERFACE_PARALLEL)
        return !device_get(wiring->device, "speed") ||
               fail(error, VFD_ERROR_ARGUMENT,
                    "%s: a parallel interface has no speed=", wiring->device->name);
    const struct sync_port *port = wiring->ports->sync;
    long hz = (long)port->default_hz;
    if (!device_get_integer(wiring->device, "speed", MIN_HZ, (long)port->max_hz, &hz, error))
        return false;
    wiring->hz = (uint32_t)hz;
    return true;
}

static bool check_interface(const struct model *model, enum interface interface, vfd_error *error)
{
    const struct ports *ports = model->ports;
    bool is_parallel = interface == INTERFACE_PARALLEL;
    if (is_parallel ? ports->parallel != NULL : ports->sync != NULL)
        return true;
    const char *advice = ports->sync        ? "use spi:, or gpio: with clk="
                         : !ports->parallel ? "use a serial port"
                         : ports->serial    ? "use a serial port, or gpio: with data="
                                            : "use gpio: with data=";
    return fail(error, VFD_ERROR_ARGUMENT, "the %s has no %s interface; %s", model->info.name,
                is_parallel ? "parallel" : "synchronous serial", advice);
}

static bool parse(struct wiring *wiring, const struct device *device, const struct model *model,
                  enum interface interface, vfd_error *error)
{
    bool is_spidev = interface == INTERFACE_SPIDEV;
    *wiring = (struct wiring){
        .device = device,
        .ports = model->ports,
        .interface = interface,
        .chip = is_spidev ? device_get(device, "chip") : device->path,
    };
    if (!check_interface(model, interface, error))
        return fail_at(error, "%s", device->name);
    if (!*device->path)
        return fail(error, VFD_ERROR_ARGUMENT, "%s needs a device, as in %s", device->name,
                    is_spidev ? "spi:/dev/spidev0.0" : "gpio:gpiochip0");
    if (wiring->chip && !*wiring->chip)
        return fail(error, VFD_ERROR_ARGUMENT, "%s: chip= takes a path, a name or a label",
                    device->name);
    if (!device_get_switch(device, "read", &wiring->can_read, error) || !parse_speed(wiring, error))
        return false;
    return parse_pins(wiring, model->info.name, error) || fail_at(error, "%s", device->name);
}

bool wiring_parse_spi(struct wiring *wiring, const struct device *device, const struct model *model,
                      vfd_error *error)
{
    return parse(wiring, device, model, INTERFACE_SPIDEV, error);
}

bool wiring_parse_gpio(struct wiring *wiring, const struct device *device,
                       const struct model *model, vfd_error *error)
{
    unsigned given = given_pins(device);
    bool looks_parallel = given & (ONLY(PIN_DATA) | ONLY(PIN_WR) | ONLY(PIN_E));
    bool looks_serial = given & (ONLY(PIN_CLK) | ONLY(PIN_MOSI));
    bool is_parallel = looks_parallel || (!looks_serial && !model->ports->sync);
    return parse(wiring, device, model, is_parallel ? INTERFACE_PARALLEL : INTERFACE_BITBANG,
                 error);
}
