/* A serial port as a bus. */
#pragma once

#include <termios.h>

#include "sinks/bus/bus.h"

/* ---- options.c ---- */

struct serial_options {
    uint32_t baud;
    speed_t speed; /* the same, for termios */
    bool obeys_cts;
    uint32_t delay_us; /* between bytes */
    bool closes_hastily;
};

bool serial_options_read(struct serial_options *options, const struct device *device,
                         const struct model *model, vfd_error *error);

/* ---- tty.c ---- */

struct tty {
    int fd;
    bool obeys_cts, closes_hastily;
    char path[MAX_DEVICE_LENGTH + 1];
};

/* What stands between the bytes that were written and the module. */
struct backlog {
    int bytes;       /* in the kernel; a UART or an adapter may hide more */
    bool is_cts_off; /* only where CTS is obeyed and can be read */
};

/* Raw 8N1, and for this process alone. */
bool tty_open(struct tty *tty, const char *path, const struct serial_options *options,
              vfd_error *error);

/* Drops the output that the kernel still holds. */
void tty_discard(const struct tty *tty);

/* What was written has a moment to go out, without waiting for CTS. */
void tty_close(struct tty *tty);

/* The name of the port's driver, if it is one that accepts CRTSCTS and ignores it. Or NULL. */
const char *tty_find_deaf_driver(const struct tty *tty);

/* These return how many bytes they moved, which may be none, or -1 on failure or hang-up. */
ssize_t tty_write(const struct tty *tty, const uint8_t *bytes, size_t size, vfd_error *error);
ssize_t tty_read(const struct tty *tty, uint8_t *bytes, size_t size, vfd_error *error);

bool tty_get_backlog(const struct tty *tty, struct backlog *backlog, vfd_error *error);

static inline bool is_backlog_clear(struct backlog backlog)
{
    return backlog.bytes == 0 && !backlog.is_cts_off;
}

/* ---- hasty_close.c: Closing a port whose output is stuck ---- */

/* Like close, but it gives the output up after a moment, where the kernel would wait for 30 s. */
void close_hastily(int fd);

/* ---- serial.c ---- */

extern const struct bus_type bus_serial;
