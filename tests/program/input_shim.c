/* Preloaded, it makes each FIFO answer as an input device that has all keys and turns, and ABS_X.
 */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A grab makes the file INPUT_GRAB_FILE, and fails if that is there already. */
static int grab(void)
{
    const char *path = getenv("INPUT_GRAB_FILE");
    int fd = path ? open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600) : -1;
    errno = EBUSY;
    return fd < 0 ? -1 : close(fd);
}

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): libc's are reserved */
int ioctl(int fd, unsigned long request, ...)
{
    va_list rest;
    va_start(rest, request);
    void *data = va_arg(rest, void *);
    va_end(rest);
    struct stat node;
    if (_IOC_TYPE(request) != 'E' || fstat(fd, &node) != 0 || !S_ISFIFO(node.st_mode)) {
        int (*real)(int, unsigned long, void *);
        *(void **)&real = dlsym(RTLD_NEXT, "ioctl");
        return real(fd, request, data);
    }
    if (request == EVIOCGRAB)
        return grab();
    bool has_all = _IOC_NR(request) == _IOC_NR(EVIOCGBIT(EV_KEY, 0)) ||
                   _IOC_NR(request) == _IOC_NR(EVIOCGBIT(EV_REL, 0));
    memset(data, has_all ? 0xff : 0, _IOC_SIZE(request));
    if (_IOC_NR(request) == _IOC_NR(EVIOCGBIT(0, 0)))
        *(unsigned long *)data = 1 << EV_SYN | 1 << EV_KEY | 1 << EV_REL | 1 << EV_ABS;
    if (_IOC_NR(request) == _IOC_NR(EVIOCGBIT(EV_ABS, 0)))
        *(unsigned long *)data = 1 << ABS_X;
    return 0;
}
