/* gpio.h on libgpiod 1.6. */
#include "sinks/bus/pins/pins.h"

#include <gpiod.h>
#include <linux/gpio.h>
#include <poll.h>

struct gpio {
    struct gpiod_chip *chip;
    struct gpio_chip_info info;
    struct gpiod_line_bulk lines;
};

static void copy_name(char copy[GPIO_NAME_SIZE], const char *name)
{
    snprintf(copy, GPIO_NAME_SIZE, "%s", name ? name : "");
}

struct gpio *gpio_open(const char *path)
{
    struct gpio *gpio = calloc(1, sizeof *gpio);
    if (!gpio)
        return NULL;
    gpio->chip = gpiod_chip_open(path);
    if (!gpio->chip) {
        free(gpio);
        return NULL;
    }
    copy_name(gpio->info.name, gpiod_chip_name(gpio->chip));
    copy_name(gpio->info.label, gpiod_chip_label(gpio->chip));
    gpio->info.line_count = gpiod_chip_num_lines(gpio->chip);
    return gpio;
}

void gpio_close(struct gpio *gpio)
{
    if (gpio)
        gpiod_chip_close(gpio->chip);
    free(gpio);
}

const struct gpio_chip_info *gpio_get_chip_info(const struct gpio *gpio)
{
    return &gpio->info;
}

bool gpio_get_line_info(struct gpio *gpio, unsigned offset, struct gpio_line_info *info)
{
    struct gpiod_line *line = gpiod_chip_get_line(gpio->chip, offset);
    if (!line)
        return false;
    copy_name(info->name, gpiod_line_name(line));
    copy_name(info->holder, gpiod_line_consumer(line));
    info->is_used = gpiod_line_is_used(line);
    return true;
}

static void spread(unsigned levels, int values[GPIO_MAX_LINES])
{
    for (unsigned i = 0; i < GPIO_MAX_LINES; i++)
        values[i] = (int)(levels >> i & 1);
}

static const struct gpiod_line_request_config configs[] = {
    [GPIO_INPUT] = {GPIO_CONSUMER, GPIOD_LINE_REQUEST_DIRECTION_INPUT, 0},
    [GPIO_RISING_EDGES] = {GPIO_CONSUMER, GPIOD_LINE_REQUEST_EVENT_RISING_EDGE, 0},
    [GPIO_OUTPUT] = {GPIO_CONSUMER, GPIOD_LINE_REQUEST_DIRECTION_OUTPUT, 0},
    [GPIO_OUTPUT_PULLED_UP] = {GPIO_CONSUMER, GPIOD_LINE_REQUEST_DIRECTION_OUTPUT,
                               GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP},
    [GPIO_OUTPUT_PULLED_DOWN] = {GPIO_CONSUMER, GPIOD_LINE_REQUEST_DIRECTION_OUTPUT,
                                 GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN},
};

bool gpio_claim(struct gpio *gpio, const unsigned *offsets, size_t count, enum gpio_mode mode,
                unsigned levels)
{
    gpiod_line_bulk_init(&gpio->lines);
    for (size_t i = 0; i < count; i++) {
        struct gpiod_line *line = gpiod_chip_get_line(gpio->chip, offsets[i]);
        if (!line)
            return false;
        gpiod_line_bulk_add(&gpio->lines, line);
    }
    int values[GPIO_MAX_LINES];
    spread(levels, values);
    return gpiod_line_request_bulk(&gpio->lines, &configs[mode], values) == 0;
}

bool gpio_turn(struct gpio *gpio, enum gpio_mode mode, unsigned levels)
{
    int values[GPIO_MAX_LINES];
    spread(levels, values);
    return gpiod_line_set_config_bulk(&gpio->lines, configs[mode].request_type, configs[mode].flags,
                                      values) == 0;
}

bool gpio_write(struct gpio *gpio, unsigned levels)
{
    int values[GPIO_MAX_LINES];
    spread(levels, values);
    return gpiod_line_set_value_bulk(&gpio->lines, values) == 0;
}

bool gpio_read(struct gpio *gpio, unsigned *levels)
{
    int values[GPIO_MAX_LINES];
    if (gpiod_line_get_value_bulk(&gpio->lines, values) != 0)
        return false;
    *levels = 0;
    for (unsigned i = 0; i < gpiod_line_bulk_num_lines(&gpio->lines); i++)
        *levels |= (unsigned)(values[i] != 0) << i;
    return true;
}

/* Not through libgpiod, whose timespec may have a 32-bit time_t where ours has 64 bits. */
int gpio_take_edges(struct gpio *gpio, int64_t timeout_ns)
{
    struct gpiod_line *line = gpiod_line_bulk_get_line(&gpio->lines, 0);
    struct pollfd watch = {.fd = gpiod_line_event_get_fd(line), .events = POLLIN};
    struct timespec timeout = {
        .tv_sec = (time_t)(timeout_ns / NS_PER_SECOND),
        .tv_nsec = (long)(timeout_ns % NS_PER_SECOND),
    };
    int ready = ppoll(&watch, 1, &timeout, NULL);
    if (ready <= 0)
        return ready;
    struct gpioevent_data edges[GPIO_QUEUED_EDGES];
    ssize_t size = read(watch.fd, edges, sizeof edges);
    return size < 0 ? -1 : (int)(size / sizeof *edges);
}
