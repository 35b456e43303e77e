/*
 * The C library's calls that libgpiod and the buses make, defined here so that they come here
 * first. Each reaches the real system through a relative that is not hooked.
 */
#undef _FILE_OFFSET_BITS /* both the plain names and the 64-bit ones are defined */
#undef _TIME_BITS
#undef _FORTIFY_SOURCE

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "tests/sinks/bus/pins/shim/devices.h"

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's are reserved names */

#define REDIRECTED(path) kernel_redirect(path, (char[PATH_MAX]){0})

static int with_errno(int result)
{
    if (result >= 0)
        return result;
    errno = -result;
    return -1;
}

#define HOOK_OPEN(name)                                                                            \
    int name(const char *path, int flags, ...)                                                     \
    {                                                                                              \
        va_list arguments;                                                                         \
        va_start(arguments, flags);                                                                \
        bool creates = (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE;                      \
        unsigned mode = creates ? va_arg(arguments, unsigned) : 0;                                 \
        va_end(arguments);                                                                         \
        return with_errno(kernel_open(path, flags, mode));                                         \
    }

HOOK_OPEN(open)
HOOK_OPEN(open64)

#define HOOK_STAT(name, type, real, flags)                                                         \
    int name(const char *path, struct type *node)                                                  \
    {                                                                                              \
        int result = real(AT_FDCWD, REDIRECTED(path), node, flags);                                \
        if (result == 0 && chip_at(path) >= 0) {                                                   \
            node->st_mode = S_IFCHR | 0660;                                                        \
            node->st_rdev = makedev(GPIO_MAJOR, chip_at(path));                                    \
        }                                                                                          \
        return result;                                                                             \
    }

HOOK_STAT(stat, stat, fstatat, 0)
HOOK_STAT(lstat, stat, fstatat, AT_SYMLINK_NOFOLLOW)
HOOK_STAT(stat64, stat64, fstatat64, 0)
HOOK_STAT(lstat64, stat64, fstatat64, AT_SYMLINK_NOFOLLOW)

int access(const char *path, int mode)
{
    return faccessat(AT_FDCWD, REDIRECTED(path), mode, 0);
}

int scandir64(const char *path, struct dirent64 ***entries, int (*filter)(const struct dirent64 *),
              int (*compare)(const struct dirent64 **, const struct dirent64 **))
{
    return scandirat64(AT_FDCWD, REDIRECTED(path), entries, filter, compare);
}

char *realpath(const char *path, char *buffer)
{
    static const char chips[] = "/sys/dev/char/254:";
    bool is_chip = strncmp(path, chips, strlen(chips)) == 0;
    char *real = is_chip ? strdup("/sys/bus/gpio") : canonicalize_file_name(path);
    if (!real || !buffer)
        return real;
    memcpy(buffer, real, strlen(real) + 1);
    free(real);
    return buffer;
}

int close(int fd)
{
    if (kind_of_file(fd) != FILE_REAL)
        kernel_close(fd);
    return (int)syscall(SYS_close, fd);
}

int ioctl(int fd, unsigned long request, ...)
{
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    if (kind_of_file(fd) == FILE_REAL)
        return (int)syscall(SYS_ioctl, fd, request, argument);
    /* Linux takes 32 bits, and libgpiod 2 passes some requests sign-extended. */
    return with_errno(kernel_ioctl(fd, (uint32_t)request, argument));
}

int ppoll(struct pollfd *fds, nfds_t count, const struct timespec *timeout, const sigset_t *mask)
{
    struct pollfd *volatile watch = fds; /* glibc declares the array to be write-only */
    if (count == 1 && kind_of_file(watch->fd) != FILE_REAL)
        return with_errno(kernel_poll(fds, timeout));
    struct timespec left = timeout ? *timeout : (struct timespec){0};
    return (int)syscall(SYS_ppoll, fds, count, timeout ? &left : NULL, mask, _NSIG / 8);
}

/* What a libgpiod that was built with _FORTIFY_SOURCE=3 may call in its place. */
int __ppoll_chk(struct pollfd *fds, nfds_t count, const struct timespec *timeout,
                const sigset_t *mask, size_t size);

int __ppoll_chk(struct pollfd *fds, nfds_t count, const struct timespec *timeout,
                const sigset_t *mask, size_t size)
{
    (void)size;
    return ppoll(fds, count, timeout, mask);
}

/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
