/* The system calls of a serial port. None of them waits, and their errors name the port. */
#include "sinks/bus/serial/serial.h"

#include <inttypes.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

static bool fail_not_serial(const char *path, vfd_error *error)
{
    return fail(
        error, VFD_ERROR_FORMAT,
        "%s: not a serial port; other devices start with spi:, gpio:, png: or trace:", path);
}

/* An adapter that is pulled out gives EIO, or ENODEV until the kernel has hung its port up. */
static bool fail_call(const struct tty *tty, int os_error, const char *action, vfd_error *error)
{
    if (os_error == EIO || os_error == ENODEV)
        return fail_system(error, os_error, "%s: the port is disconnected", tty->path);
    return fail_system(error, os_error, "%s: cannot %s", tty->path, action);
}

/* tcsetattr succeeds if any one setting took, and a driver drops those that it lacks. */
static bool verify(const struct tty *tty, const struct termios *wanted, uint32_t baud,
                   vfd_error *error)
{
    struct termios got;
    if (tcgetattr(tty->fd, &got) != 0)
        return fail_call(tty, errno, "read the port's settings", error);
    tcflag_t changed = got.c_cflag ^ wanted->c_cflag;
    if (cfgetospeed(&got) != cfgetospeed(wanted))
        return fail(error, VFD_ERROR_UNSUPPORTED, "%s: the port cannot run at %" PRIu32 " baud",
                    tty->path, baud);
    if (changed & wanted->c_cflag & CRTSCTS)
        return fail(error, VFD_ERROR_UNSUPPORTED,
                    "%s: the port has no CTS flow control; use flow=none", tty->path);
    if ((changed & (CSIZE | PARENB | CSTOPB | CRTSCTS)) || got.c_iflag != wanted->c_iflag ||
        got.c_oflag != wanted->c_oflag || got.c_lflag != wanted->c_lflag)
        return fail(error, VFD_ERROR_UNSUPPORTED, "%s: the port cannot be set to raw 8N1",
                    tty->path);
    return true;
}

static bool configure(const struct tty *tty, struct termios *settings,
                      const struct serial_options *options, vfd_error *error)
{
    settings->c_iflag = IGNBRK;
    settings->c_oflag = 0;
    settings->c_lflag = 0;
    /* Without HUPCL, closing leaves RTS and DTR as they are. */
    settings->c_cflag = CS8 | CREAD | CLOCAL | (options->obeys_cts ? CRTSCTS : 0);
    /* No input is then EAGAIN, which leaves a read of 0 to mean a hang-up. */
    settings->c_cc[VMIN] = 1;
    settings->c_cc[VTIME] = 0;
    if (cfsetspeed(settings, options->speed) != 0 || tcsetattr(tty->fd, TCSANOW, settings) != 0)
        return fail_call(tty, errno, "set the port up", error);
    return verify(tty, settings, options->baud, error);
}

/* It changes nothing until it has the lock. TIOCEXCL keeps out those who ask for none, bar root. */
static bool claim(const struct tty *tty, const struct serial_options *options, vfd_error *error)
{
    struct termios settings;
    if (tcgetattr(tty->fd, &settings) != 0) {
        if (errno == ENOTTY || errno == EINVAL)
            return fail_not_serial(tty->path, error);
        return fail_call(tty, errno, "read the port's settings", error);
    }
    if (flock(tty->fd, LOCK_EX | LOCK_NB) != 0)
        return fail_to_open(error, errno, tty->path);
    if (!configure(tty, &settings, options, error))
        return false;
    return ioctl(tty->fd, TIOCEXCL, NULL) == 0 || fail_call(tty, errno, "lock the port", error);
}

bool tty_open(struct tty *tty, const char *path, const struct serial_options *options,
              vfd_error *error)
{
    struct stat node;
    if (stat(path, &node) == 0 && !S_ISCHR(node.st_mode))
        return fail_not_serial(path, error);

    snprintf(tty->path, sizeof tty->path, "%s", path);
    tty->obeys_cts = options->obeys_cts;
    tty->closes_hastily = options->closes_hastily;
    tty->fd = open(path, O_RDWR | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (tty->fd < 0)
        return fail_to_open(error, errno, path);
    if (claim(tty, options, error))
        return true;
    close(tty->fd);
    return false;
}

void tty_discard(const struct tty *tty)
{
    tcflush(tty->fd, TCOFLUSH);
}

/* The kernel's close waits up to 30 s for CTS, also for hidden bytes that no flush reaches. */
static void stop_obeying_cts(const struct tty *tty)
{
    struct termios settings;
    if (tcgetattr(tty->fd, &settings) != 0)
        return;
    settings.c_cflag &= ~CRTSCTS;
    tcsetattr(tty->fd, TCSANOW, &settings);
}

void tty_close(struct tty *tty)
{
    struct backlog backlog;
    bool is_known = tty_get_backlog(tty, &backlog, NULL);
    if (tty->obeys_cts && !(is_known && is_backlog_clear(backlog)))
        stop_obeying_cts(tty);
    /* Both would outlast this descriptor in a forked child's copy. */
    ioctl(tty->fd, TIOCNXCL, NULL);
    flock(tty->fd, LOCK_UN);
    if (tty->closes_hastily && is_known && !is_backlog_clear(backlog))
        close_hastily(tty->fd);
    else
        close(tty->fd);
}

const char *tty_find_deaf_driver(const struct tty *tty)
{
    struct stat node;
    char path[64];
    char target[PATH_MAX] = "";
    if (fstat(tty->fd, &node) != 0)
        return NULL;
    snprintf(path, sizeof path, "/sys/dev/char/%u:%u/device/driver", major(node.st_rdev),
             minor(node.st_rdev));
    if (readlink(path, target, sizeof target - 1) < 0)
        return NULL;
    return strstr(target, "/cdc_acm") ? "cdc-acm" : strstr(target, "/ch341") ? "ch341" : NULL;
}

ssize_t tty_write(const struct tty *tty, const uint8_t *bytes, size_t size, vfd_error *error)
{
    ssize_t count = TEMP_FAILURE_RETRY(write(tty->fd, bytes, size));
    if (count < 0 && errno == EAGAIN)
        return 0;
    if (count < 0)
        fail_call(tty, errno, "write", error);
    return count;
}

ssize_t tty_read(const struct tty *tty, uint8_t *bytes, size_t size, vfd_error *error)
{
    ssize_t count = TEMP_FAILURE_RETRY(read(tty->fd, bytes, size));
    if (count > 0)
        return count;
    if (count < 0 && errno == EAGAIN)
        return 0;
    fail_call(tty, count == 0 ? EIO : errno, "read", error);
    return -1;
}

/* Leaves *value alone on a port that cannot tell, as a pty cannot tell its modem lines. */
static bool query(const struct tty *tty, unsigned long request, int *value, vfd_error *error)
{
    if (TEMP_FAILURE_RETRY(ioctl(tty->fd, request, value)) == 0 || errno == ENOTTY ||
        errno == EINVAL)
        return true;
    return fail_call(tty, errno, "read the port's status", error);
}

bool tty_get_backlog(const struct tty *tty, struct backlog *backlog, vfd_error *error)
{
    int bytes = 0;
    int lines = TIOCM_CTS;
    if (!query(tty, TIOCOUTQ, &bytes, error) ||
        (tty->obeys_cts && !query(tty, TIOCMGET, &lines, error)))
        return false;
    *backlog = (struct backlog){.bytes = bytes, .is_cts_off = !(lines & TIOCM_CTS)};
    return true;
}
