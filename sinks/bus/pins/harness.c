/* The lines that go to a module, by the names of its pins. A pin that is not wired is tied off. */
#include "sinks/bus/pins/pins.h"

#define UNKNOWN_LEVELS UINT_MAX

/* No pulse, set-up or hold time of any module is longer. */
enum {
    SETTLE_US = 2
};

/* A pin is pulled to the level at which it is idle. */
static const enum gpio_mode modes[PIN_COUNT] = {
    [PIN_CS] = GPIO_OUTPUT_PULLED_UP,
    [PIN_SEL] = GPIO_OUTPUT_PULLED_UP,
    [PIN_E] = GPIO_OUTPUT_PULLED_DOWN,
    [PIN_RD] = GPIO_OUTPUT_PULLED_UP,
    [PIN_WR] = GPIO_OUTPUT_PULLED_UP,
    [PIN_CLK] = GPIO_OUTPUT_PULLED_UP,
    [PIN_RESET] = GPIO_OUTPUT_PULLED_UP,
    [PIN_ENABLE] = GPIO_OUTPUT_PULLED_UP,
    [PIN_RW] = GPIO_OUTPUT_PULLED_DOWN,
    [PIN_DC] = GPIO_OUTPUT,
    [PIN_RS] = GPIO_OUTPUT,
    [PIN_MOSI] = GPIO_OUTPUT,
    [PIN_DATA] = GPIO_OUTPUT,
    [PIN_MISO] = GPIO_INPUT,
    [PIN_BUSY] = GPIO_INPUT,
    [PIN_INT] = GPIO_RISING_EDGES,
};

static bool is_pulled(enum pin pin)
{
    return modes[pin] == GPIO_OUTPUT_PULLED_UP || modes[pin] == GPIO_OUTPUT_PULLED_DOWN;
}

static unsigned idle_level(enum pin pin)
{
    return modes[pin] == GPIO_OUTPUT_PULLED_UP ? HIGH : LOW;
}

/* Also respells the lines in one way, so that a name and a number for the same line compare. */
static bool find_lines(struct harness_pin *pin, struct wired_pin *wired, const char *chip,
                       vfd_error *error)
{
    pin->gpio = lookup_chip(chip, wired->lines[0], error);
    if (!pin->gpio)
        return false;
    for (size_t i = 0; i < wired->count; i++) {
        if (!lookup_line(pin->gpio, wired->lines[i], &pin->offsets[i], error))
            return false;
        snprintf(wired->lines[i], GPIO_NAME_SIZE, "%u of %.16s", pin->offsets[i],
                 gpio_get_chip_info(pin->gpio)->name);
    }
    return true;
}

static bool fail_to_claim(const struct harness_pin *pin, const struct wired_pin *wired,
                          int os_error, vfd_error *error)
{
    for (size_t i = 0; os_error == EBUSY && i < wired->count; i++) {
        struct gpio_line_info line;
        if (gpio_get_line_info(pin->gpio, pin->offsets[i], &line) && line.is_used) {
            fail(error, VFD_ERROR_SYSTEM, "line %s is in use by '%s'", wired->lines[i],
                 *line.holder ? line.holder : "the kernel");
            if (error)
                error->os_error = EBUSY;
            return false;
        }
    }
    return fail_system(error, os_error, "cannot claim line %s", wired->lines[0]);
}

static bool claim(struct harness *harness, enum pin name, const struct wired_pin *wired,
                  vfd_error *error)
{
    struct harness_pin *pin = &harness->pins[name];
    unsigned levels = idle_level(name);
    bool is_claimed;
    UNINTERRUPTED(is_claimed,
                  gpio_claim(pin->gpio, pin->offsets, wired->count, modes[name], levels));
    /* Linux knows no pulls before 5.5, and some chips refuse them. */
    if (!is_claimed && is_pulled(name) && (errno == EINVAL || errno == EOPNOTSUPP))
        UNINTERRUPTED(is_claimed,
                      gpio_claim(pin->gpio, pin->offsets, wired->count, GPIO_OUTPUT, levels));
    if (!is_claimed)
        return fail_to_claim(pin, wired, errno, error);

    pin->is_driven = is_pulled(name) || modes[name] == GPIO_OUTPUT;
    pin->levels = levels;
    pause_us(SETTLE_US);
    return true;
}

bool harness_open(struct harness *harness, const struct wiring *wiring, vfd_error *error)
{
    memcpy(harness->device, wiring->device->name, strlen(wiring->device->name) + 1);
    struct wired_pin wired[PIN_COUNT];
    memcpy(wired, wiring->pins, sizeof wired);

    for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
        if (wired[pin].count && !find_lines(&harness->pins[pin], &wired[pin], wiring->chip, error))
            return fail_at(error, "%s: %s=", harness->device, pin_key(pin));
    }
    if (!check_lines_differ(wired, error))
        return fail_at(error, "%s", harness->device);
    for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
        if (wired[pin].count && !claim(harness, pin, &wired[pin], error))
            return fail_at(error, "%s: %s=", harness->device, pin_key(pin));
    }
    return true;
}

static void rest(struct harness *harness, enum pin pin)
{
    if (!harness->pins[pin].is_driven || harness->pins[pin].levels == idle_level(pin))
        return;
    pause_us(SETTLE_US);
    harness_drive(harness, pin, idle_level(pin), NULL);
    pause_us(SETTLE_US);
}

void harness_close(struct harness *harness)
{
    /* After a failure, a strobe ends while its byte is still valid, and a clock ends unheard. */
    static const enum pin resting_order[] = {PIN_E,   PIN_RD,  PIN_WR,    PIN_CS,
                                             PIN_SEL, PIN_CLK, PIN_RESET, PIN_RW};
    for (size_t i = 0; i < COUNT_OF(resting_order); i++)
        rest(harness, resting_order[i]);
    for (size_t pin = PIN_COUNT; pin-- > 0;)
        gpio_close(harness->pins[pin].gpio);
}

static bool fail_pin(const struct harness *harness, const char *verb, enum pin pin,
                     vfd_error *error)
{
    return fail_system(error, errno, "%s: cannot %s the %s= line", harness->device, verb,
                       pin_key(pin));
}

bool harness_drive(struct harness *harness, enum pin pin, unsigned levels, vfd_error *error)
{
    struct harness_pin *state = &harness->pins[pin];
    if (!state->gpio || (state->is_driven && state->levels == levels))
        return true;
    bool is_done;
    UNINTERRUPTED(is_done, state->is_driven ? gpio_write(state->gpio, levels)
                                            : gpio_turn(state->gpio, GPIO_OUTPUT, levels));
    state->is_driven |= is_done;
    state->levels = is_done ? levels : UNKNOWN_LEVELS;
    return is_done || fail_pin(harness, "drive", pin, error);
}

bool harness_float(struct harness *harness, enum pin pin, vfd_error *error)
{
    struct harness_pin *state = &harness->pins[pin];
    if (!state->is_driven)
        return true;
    state->is_driven = false;
    bool is_done;
    UNINTERRUPTED(is_done, gpio_turn(state->gpio, GPIO_INPUT, LOW));
    return is_done || fail_pin(harness, "turn round", pin, error);
}

bool harness_latch(struct harness *harness, enum pin pin, unsigned level, vfd_error *error)
{
    struct harness_pin *state = &harness->pins[pin];
    if (state->levels == level)
        return true;
    if (!harness_drive(harness, pin, level, error))
        return false;
    /* Without the pull, which not every kernel or chip has, the pin is still driven. */
    enum gpio_mode mode = level == HIGH ? GPIO_OUTPUT_PULLED_UP : GPIO_OUTPUT_PULLED_DOWN;
    bool is_turned;
    UNINTERRUPTED(is_turned, gpio_turn(state->gpio, mode, level));
    return true;
}

bool harness_sample(struct harness *harness, enum pin pin, unsigned *levels, vfd_error *error)
{
    bool is_done;
    UNINTERRUPTED(is_done, gpio_read(harness->pins[pin].gpio, levels));
    return is_done || fail_pin(harness, "read", pin, error);
}

static int take_edges(struct gpio *gpio, int64_t limit_ns)
{
    int64_t deadline = now_ns() + limit_ns;
    int count = gpio_take_edges(gpio, limit_ns);
    while (count < 0 && errno == EINTR) {
        int64_t left = deadline - now_ns();
        count = gpio_take_edges(gpio, MAX(left, 0));
    }
    return count;
}

bool harness_await_rise(struct harness *harness, enum pin pin, int64_t limit_ns, bool *has_risen,
                        vfd_error *error)
{
    struct gpio *gpio = harness->pins[pin].gpio;
    int stale = take_edges(gpio, 0);
    int fresh = stale < 0 ? stale : take_edges(gpio, limit_ns);
    *has_risen = fresh > 0;
    return fresh >= 0 || fail_pin(harness, "watch", pin, error);
}
