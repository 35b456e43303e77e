/* Between the parts of the shim. Calls that stand for the kernel's return -errno on failure. */
#pragma once

#include <linux/gpio.h>
#include <poll.h>
#include <time.h>

#include "tests/sinks/bus/pins/shim/kernel.h"

enum {
    MAX_FILES = 256,
    GPIO_MAJOR = 254,
};

enum file_kind {
    FILE_REAL,
    FILE_CHIP,
    FILE_LINES,
    FILE_SPIDEV,
};

struct file {
    enum file_kind kind;
    int chip;

    /* A request for lines, whose descriptor is the reading end of a pipe. */
    int wires[GPIOHANDLES_MAX];
    unsigned count;
    bool is_output, is_v2;
    int pipe_in;
    char holder[GPIO_MAX_NAME_SIZE];
};

/* FILE_REAL for any descriptor that is not the shim's. */
enum file_kind kind_of_file(int fd);
struct file *kernel_add_file(int fd, enum file_kind kind, int chip);
struct file *kernel_file(int fd);

/* What to use in place of `path`: the same, or a scratch file in `buffer`, of PATH_MAX bytes. */
const char *kernel_redirect(const char *path, char *buffer);

/* The number of the chip that `path` is the node of, or -1. */
int chip_at(const char *path);

int kernel_open(const char *path, int flags, unsigned mode);
void kernel_close(int fd);
int kernel_ioctl(int fd, unsigned long request, void *argument);
int kernel_poll(struct pollfd *watch, const struct timespec *timeout);

int gpiochip_ioctl(struct file *file, unsigned long request, void *argument);
void gpiochip_release(struct file *file);
void gpiochip_note_rise(int wire);

void spidev_boot(void);
void spidev_take_wires(void);
int spidev_ioctl(unsigned long request, void *argument, bool is_cut_short);
