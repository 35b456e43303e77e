/* Both versions of the kernel's GPIO interface: libgpiod 1.6 speaks the first, and 2 the second. */
#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "tests/sinks/bus/pins/shim/devices.h"

enum {
    QUEUED_EDGES = 16
};

static const struct chip {
    int first_wire;
    unsigned line_count;
    const char *line_prefix;
} chips[CHIP_COUNT] = {
    {0, EXPANDER_FIRST_WIRE, "GPIO"},
    {EXPANDER_FIRST_WIRE, WIRE_COUNT - EXPANDER_FIRST_WIRE, "EXP"},
};

/* The descriptor that is waiting for rises on each wire, or 0. */
static int watchers[WIRE_COUNT];

struct settings {
    bool is_output, is_pulled_up, is_pulled_down, wants_rises;
    uint64_t levels;
};

static uint64_t gather(const uint8_t values[GPIOHANDLES_MAX])
{
    uint64_t levels = 0;
    for (int i = 0; i < GPIOHANDLES_MAX; i++)
        levels |= (uint64_t)(values[i] != 0) << i;
    return levels;
}

static struct settings v1_settings(uint32_t flags, const uint8_t values[GPIOHANDLES_MAX])
{
    assert(!(flags & (GPIOHANDLE_REQUEST_ACTIVE_LOW | GPIOHANDLE_REQUEST_OPEN_DRAIN)));
    return (struct settings){
        .is_output = flags & GPIOHANDLE_REQUEST_OUTPUT,
        .is_pulled_up = flags & GPIOHANDLE_REQUEST_BIAS_PULL_UP,
        .is_pulled_down = flags & GPIOHANDLE_REQUEST_BIAS_PULL_DOWN,
        .levels = gather(values),
    };
}

static struct settings v2_settings(const struct gpio_v2_line_config *config)
{
    assert(!(config->flags & (GPIO_V2_LINE_FLAG_ACTIVE_LOW | GPIO_V2_LINE_FLAG_OPEN_DRAIN |
                              GPIO_V2_LINE_FLAG_EDGE_FALLING)));
    struct settings settings = {
        .is_output = config->flags & GPIO_V2_LINE_FLAG_OUTPUT,
        .is_pulled_up = config->flags & GPIO_V2_LINE_FLAG_BIAS_PULL_UP,
        .is_pulled_down = config->flags & GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN,
        .wants_rises = config->flags & GPIO_V2_LINE_FLAG_EDGE_RISING,
    };
    for (unsigned i = 0; i < config->num_attrs; i++) {
        assert(config->attrs[i].attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES);
        settings.levels = config->attrs[i].attr.values & config->attrs[i].mask;
    }
    return settings;
}

static int configure(struct file *file, struct settings settings)
{
    file->is_output = settings.is_output;
    for (unsigned i = 0; i < file->count; i++) {
        if (settings.is_pulled_up || settings.is_pulled_down)
            board_pull(file->wires[i], settings.is_pulled_up);
        host_drive(file->wires[i], settings.is_output ? (int)(settings.levels >> i & 1) : FLOATING);
    }
    return 0;
}

static int request_lines(int chip, const uint32_t *offsets, unsigned count, const char *holder,
                         struct settings settings, int *fd)
{
    if (kernel.lacks_pulls && (settings.is_pulled_up || settings.is_pulled_down))
        return -EINVAL;
    for (unsigned i = 0; i < count; i++) {
        if (offsets[i] >= chips[chip].line_count)
            return -EINVAL;
        if (kernel.holders[chips[chip].first_wire + offsets[i]])
            return -EBUSY;
    }
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return -errno;
    *fd = ends[0];
    struct file *file = kernel_add_file(*fd, FILE_LINES, chip);
    file->pipe_in = ends[1];
    file->count = count;
    snprintf(file->holder, sizeof file->holder, "%s", holder);
    for (unsigned i = 0; i < count; i++) {
        file->wires[i] = chips[chip].first_wire + (int)offsets[i];
        kernel.holders[file->wires[i]] = file->holder;
        watchers[file->wires[i]] = settings.wants_rises ? *fd : 0;
    }
    return configure(file, settings);
}

/* As the mainline kernel does on a Raspberry Pi: the line floats, and its pull stays. */
void gpiochip_release(struct file *file)
{
    close(file->pipe_in);
    for (unsigned i = 0; i < file->count; i++) {
        kernel.holders[file->wires[i]] = NULL;
        watchers[file->wires[i]] = 0;
        host_drive(file->wires[i], FLOATING);
    }
}

void gpiochip_note_rise(int wire)
{
    if (!watchers[wire])
        return;
    const struct file *file = kernel_file(watchers[wire]);
    struct gpioevent_data v1 = {.timestamp = board.now, .id = GPIOEVENT_EVENT_RISING_EDGE};
    struct gpio_v2_line_event v2 = {.timestamp_ns = board.now,
                                    .id = GPIO_V2_LINE_EVENT_RISING_EDGE};
    size_t size = file->is_v2 ? sizeof v2 : sizeof v1;
    int queued = 0;
    if (ioctl(file->pipe_in, FIONREAD, &queued) != 0 ||
        (queued / size < QUEUED_EDGES &&
         write(file->pipe_in, file->is_v2 ? (void *)&v2 : &v1, size) < 0))
        complain("the shim lost an edge");
}

/* 1 if the line is in use. */
static int describe_line(int chip, unsigned offset, char *name, char *holder)
{
    if (offset >= chips[chip].line_count)
        return -EINVAL;
    const char *held_by = kernel.holders[chips[chip].first_wire + offset];
    snprintf(name, GPIO_MAX_NAME_SIZE, "%s%u", chips[chip].line_prefix, offset);
    snprintf(holder, GPIO_MAX_NAME_SIZE, "%s", held_by ? held_by : "");
    return held_by != NULL;
}

static int chip_ioctl(int chip, unsigned long request, void *argument)
{
    switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL: {
        struct gpiochip_info *info = argument;
        snprintf(info->name, sizeof info->name, "gpiochip%d", chip);
        snprintf(info->label, sizeof info->label, "%s", kernel.labels[chip]);
        info->lines = chips[chip].line_count;
        return 0;
    }
    case GPIO_GET_LINEINFO_IOCTL: {
        struct gpioline_info *info = argument;
        int is_used = describe_line(chip, info->line_offset, info->name, info->consumer);
        info->flags = is_used > 0 ? GPIOLINE_FLAG_KERNEL : 0;
        return MIN(is_used, 0);
    }
    case GPIO_V2_GET_LINEINFO_IOCTL: {
        struct gpio_v2_line_info *info = argument;
        int is_used = describe_line(chip, info->offset, info->name, info->consumer);
        info->flags = is_used > 0 ? GPIO_V2_LINE_FLAG_USED : 0;
        return MIN(is_used, 0);
    }
    case GPIO_GET_LINEHANDLE_IOCTL: {
        struct gpiohandle_request *lines = argument;
        return request_lines(chip, lines->lineoffsets, lines->lines, lines->consumer_label,
                             v1_settings(lines->flags, lines->default_values), &lines->fd);
    }
    case GPIO_GET_LINEEVENT_IOCTL: {
        struct gpioevent_request *line = argument;
        assert(line->eventflags == GPIOEVENT_REQUEST_RISING_EDGE);
        return request_lines(chip, &line->lineoffset, 1, line->consumer_label,
                             (struct settings){.wants_rises = true}, &line->fd);
    }
    case GPIO_V2_GET_LINE_IOCTL: {
        struct gpio_v2_line_request *lines = argument;
        int result = request_lines(chip, lines->offsets, lines->num_lines, lines->consumer,
                                   v2_settings(&lines->config), &lines->fd);
        if (result == 0)
            kernel_file(lines->fd)->is_v2 = true;
        return result;
    }
    default:
        return -ENOTTY;
    }
}

static int set_levels(const struct file *file, uint64_t levels, uint64_t mask)
{
    if (!file->is_output)
        return -EPERM;
    for (unsigned i = 0; i < file->count; i++) {
        if (mask >> i & 1)
            host_drive(file->wires[i], (int)(levels >> i & 1));
    }
    return 0;
}

static int lines_ioctl(struct file *file, unsigned long request, void *argument)
{
    struct gpiohandle_data *v1 = argument;
    struct gpiohandle_config *v1_config = argument;
    struct gpio_v2_line_values *v2 = argument;
    switch (request) {
    case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
        return set_levels(file, gather(v1->values), UINT64_MAX);
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
        return set_levels(file, v2->bits, v2->mask);
    case GPIOHANDLE_GET_LINE_VALUES_IOCTL:
        for (unsigned i = 0; i < file->count; i++)
            v1->values[i] = (uint8_t)level_of(file->wires[i]);
        return 0;
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
        v2->bits = 0;
        for (unsigned i = 0; i < file->count; i++)
            v2->bits |= (uint64_t)level_of(file->wires[i]) << i & v2->mask;
        return 0;
    case GPIOHANDLE_SET_CONFIG_IOCTL:
        return configure(file, v1_settings(v1_config->flags, v1_config->default_values));
    case GPIO_V2_LINE_SET_CONFIG_IOCTL:
        return configure(file, v2_settings(argument));
    default:
        return -ENOTTY;
    }
}

int gpiochip_ioctl(struct file *file, unsigned long request, void *argument)
{
    return file->kind == FILE_CHIP ? chip_ioctl(file->chip, request, argument)
                                   : lines_ioctl(file, request, argument);
}
