/*
 * What libgpiod 1.6 and 2 have in common: an open chip, and one group of lines claimed on it.
 * Calls that fail set errno. Bit 0 of `levels` is the group's first line.
 */
#pragma once

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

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

/* Turns the group to GPIO_INPUT or GPIO_OUTPUT. Needs Linux 5.5. */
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
