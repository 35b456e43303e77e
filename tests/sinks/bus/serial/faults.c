#include "tests/sinks/bus/serial/faults.h"

#include <errno.h>
#include <sched.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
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
int __real_clone(int (*function)(void *), void *stack, int flags, void *argument);
int __wrap_clone(int (*function)(void *), void *stack, int flags, void *argument);

struct faults faults;

/* How many other processes have the port open, in memory that all of them share. */
static atomic_int *other_holders;

static int die(void *unused)
{
    (void)unused;
    return kill(getpid(), SIGKILL);
}

int __wrap_clone(int (*function)(void *), void *stack, int flags, void *argument)
{
    faults.clones++;
    if (faults.is_clone_refused) {
        errno = EPERM;
        return -1;
    }
    other_holders = mmap(NULL, sizeof *other_holders, PROT_READ | PROT_WRITE,
                         MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    *other_holders = !(flags & CLONE_FILES) && !faults.is_child_killed;
    int child = __real_clone(faults.is_child_killed ? die : function, stack, flags, argument);
    usleep(10000); /* so that a child which does not wait for its parent closes first */
    return child;
}

int __wrap_close(int fd)
{
    bool is_last = !other_holders || (*other_holders)-- <= 0;
    if (faults.is_usb && faults.backlog > 0 && is_last && sleep(30) == 0)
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
