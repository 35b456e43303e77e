#include "tests/sinks/bus/serial/faults.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "util/base.h"

ssize_t __real_write(int fd, const void *bytes, size_t size);
ssize_t __wrap_write(int fd, const void *bytes, size_t size);
int __real_ioctl(int fd, unsigned long request, ...);
int __wrap_ioctl(int fd, unsigned long request, ...);
int __wrap___ioctl_time64(int fd, unsigned long request, ...)
    __attribute__((alias("__wrap_ioctl")));
int __real_tcflush(int fd, int queue), __wrap_tcflush(int fd, int queue);
int __real_tcsetattr(int fd, int when, const struct termios *settings);
int __wrap_tcsetattr(int fd, int when, const struct termios *settings);
int __real_close(int fd), __wrap_close(int fd);
ssize_t __real_readlink(const char *path, char *target, size_t size);
ssize_t __wrap_readlink(const char *path, char *target, size_t size);

struct faults faults;

int __wrap_close(int fd)
{
    if (faults.is_usb && faults.backlog > 0 && sleep(30) == 0)
        abort();
    return __real_close(fd);
}

ssize_t __wrap_readlink(const char *path, char *target, size_t size)
{
    return faults.driver ? snprintf(target, size, "%s", faults.driver)
                         : __real_readlink(path, target, size);
}

ssize_t __wrap_write(int fd, const void *bytes, size_t size)
{
    if (!faults.write_results || *faults.write_results == NO_MORE_RESULTS)
        return __real_write(fd, bytes, size);
    int result = *faults.write_results++;
    if (result > 0)
        return __real_write(fd, bytes, MIN(size, (size_t)result));
    errno = -result;
    return -1;
}

int __wrap_ioctl(int fd, unsigned long request, ...)
{
    va_list arguments;
    va_start(arguments, request);
    int *value = va_arg(arguments, void *);
    va_end(arguments);

    if (request == TIOCOUTQ && faults.status_error) {
        errno = faults.status_error;
        return -1;
    }
    if (request == TIOCOUTQ)
        *value = faults.backlog;
    else if (request == TIOCMGET && faults.is_cts_off)
        *value = TIOCM_RTS | TIOCM_DTR;
    else
        return __real_ioctl(fd, request, value);
    return 0;
}

int __wrap_tcflush(int fd, int queue)
{
    if (queue != TCIFLUSH) {
        faults.backlog = faults.is_usb ? faults.backlog : 0;
        faults.discards++;
    }
    return __real_tcflush(fd, queue);
}

int __wrap_tcsetattr(int fd, int when, const struct termios *settings)
{
    struct termios taken = *settings;
    if (faults.alter_settings)
        faults.alter_settings(&taken);
    return __real_tcsetattr(fd, when, &taken);
}
