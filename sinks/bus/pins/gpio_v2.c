/* gpio.h on libgpiod 2. */
#include "sinks/bus/pins/pins.h"

#include <gpiod.h>

struct gpio {
    struct gpiod_chip *chip;
    struct gpio_chip_info info;
    struct gpiod_line_request *request;
    struct gpiod_edge_event_buffer *edges;
    unsigned offsets[GPIO_MAX_LINES];
    size_t count;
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
    struct gpiod_chip_info *info = gpio->chip ? gpiod_chip_get_info(gpio->chip) : NULL;
    if (!info) {
        int cause = errno;
        gpio_close(gpio);
        errno = cause;
        return NULL;
    }
    copy_name(gpio->info.name, gpiod_chip_info_get_name(info));
    copy_name(gpio->info.label, gpiod_chip_info_get_label(info));
    gpio->info.line_count = (unsigned)gpiod_chip_info_get_num_lines(info);
    gpiod_chip_info_free(info);
    return gpio;
}

void gpio_close(struct gpio *gpio)
{
    if (!gpio)
        return;
    gpiod_edge_event_buffer_free(gpio->edges);
    gpiod_line_request_release(gpio->request);
    gpiod_chip_close(gpio->chip);
    free(gpio);
}

const struct gpio_chip_info *gpio_get_chip_info(const struct gpio *gpio)
{
    return &gpio->info;
}

bool gpio_get_line_info(struct gpio *gpio, unsigned offset, struct gpio_line_info *info)
{
    struct gpiod_line_info *line = gpiod_chip_get_line_info(gpio->chip, offset);
    if (!line)
        return false;
    copy_name(info->name, gpiod_line_info_get_name(line));
    copy_name(info->holder, gpiod_line_info_get_consumer(line));
    info->is_used = gpiod_line_info_is_used(line);
    gpiod_line_info_free(line);
    return true;
}

static void spread(unsigned levels, enum gpiod_line_value values[GPIO_MAX_LINES])
{
    for (unsigned i = 0; i < GPIO_MAX_LINES; i++)
        values[i] = levels >> i & 1 ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

/* The setters fail only for values outside their enums. */
static struct gpiod_line_settings *new_settings(enum gpio_mode mode)
{
    struct gpiod_line_settings *settings = gpiod_line_settings_new();
    if (!settings)
        return NULL;
    bool is_input = mode == GPIO_INPUT || mode == GPIO_RISING_EDGES;
    gpiod_line_settings_set_direction(settings, is_input ? GPIOD_LINE_DIRECTION_INPUT
                                                         : GPIOD_LINE_DIRECTION_OUTPUT);
    if (mode == GPIO_RISING_EDGES)
        gpiod_line_settings_set_edge_detection(settings, GPIOD_LINE_EDGE_RISING);
    else if (mode == GPIO_OUTPUT_PULLED_UP)
        gpiod_line_settings_set_bias(settings, GPIOD_LINE_BIAS_PULL_UP);
    else if (mode == GPIO_OUTPUT_PULLED_DOWN)
        gpiod_line_settings_set_bias(settings, GPIOD_LINE_BIAS_PULL_DOWN);
    return settings;
}

static struct gpiod_line_config *new_config(const struct gpio *gpio, enum gpio_mode mode,
                                            unsigned levels)
{
    enum gpiod_line_value values[GPIO_MAX_LINES];
    spread(levels, values);
    struct gpiod_line_settings *settings = new_settings(mode);
    struct gpiod_line_config *config = settings ? gpiod_line_config_new() : NULL;
    if (config &&
        (gpiod_line_config_add_line_settings(config, gpio->offsets, gpio->count, settings) != 0 ||
         gpiod_line_config_set_output_values(config, values, gpio->count) != 0)) {
        gpiod_line_config_free(config);
        config = NULL;
    }
    gpiod_line_settings_free(settings);
    return config;
}

bool gpio_claim(struct gpio *gpio, const unsigned *offsets, size_t count, enum gpio_mode mode,
                unsigned levels)
{
    memcpy(gpio->offsets, offsets, count * sizeof *offsets);
    gpio->count = count;
    if (mode == GPIO_RISING_EDGES && !gpio->edges) {
        gpio->edges = gpiod_edge_event_buffer_new(GPIO_QUEUED_EDGES);
        if (!gpio->edges)
            return false;
    }
    struct gpiod_line_config *lines = new_config(gpio, mode, levels);
    struct gpiod_request_config *request = lines ? gpiod_request_config_new() : NULL;
    if (request) {
        gpiod_request_config_set_consumer(request, GPIO_CONSUMER);
        gpio->request = gpiod_chip_request_lines(gpio->chip, request, lines);
    }
    gpiod_request_config_free(request);
    gpiod_line_config_free(lines);
    return gpio->request != NULL;
}

bool gpio_turn(struct gpio *gpio, enum gpio_mode mode, unsigned levels)
{
    struct gpiod_line_config *lines = new_config(gpio, mode, levels);
    bool is_turned = lines && gpiod_line_request_reconfigure_lines(gpio->request, lines) == 0;
    gpiod_line_config_free(lines);
    return is_turned;
}

bool gpio_write(struct gpio *gpio, unsigned levels)
{
    enum gpiod_line_value values[GPIO_MAX_LINES];
    spread(levels, values);
    return gpiod_line_request_set_values(gpio->request, values) == 0;
}

bool gpio_read(struct gpio *gpio, unsigned *levels)
{
    enum gpiod_line_value values[GPIO_MAX_LINES];
    if (gpiod_line_request_get_values(gpio->request, values) != 0)
        return false;
    *levels = 0;
    for (size_t i = 0; i < gpio->count; i++)
        *levels |= (unsigned)(values[i] == GPIOD_LINE_VALUE_ACTIVE) << i;
    return true;
}

int gpio_take_edges(struct gpio *gpio, int64_t timeout_ns)
{
    int ready = gpiod_line_request_wait_edge_events(gpio->request, timeout_ns);
    if (ready <= 0)
        return ready;
    return gpiod_line_request_read_edge_events(gpio->request, gpio->edges, GPIO_QUEUED_EDGES);
}
