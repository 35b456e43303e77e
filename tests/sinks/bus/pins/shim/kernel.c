#include "tests/sinks/bus/pins/shim/kernel.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/spi/spidev.h>
#include <stdio.h>
#include <string.h>

#include "tests/sinks/bus/pins/shim/devices.h"
#include "tests/support/scratch.h"

#define SECOND INT64_C(1000000000)

struct kernel kernel;

static struct file files[MAX_FILES];
static const char *folder = "/nonexistent";

static void make_nodes(void)
{
    scratch_write("spidev0.0", "", 0);
    for (int chip = 0; chip < CHIP_COUNT; chip++) {
        const char *number = formatted("%d:%d\n", GPIO_MAJOR, chip);
        scratch_write(formatted("gpiochip%d", chip), "", 0);
        scratch_write(formatted("gpiochip%d.dev", chip), number, strlen(number));
    }
    folder = scratch_path(".");
}

void kernel_boot(void)
{
    static bool has_nodes;
    if (!has_nodes)
        make_nodes();
    has_nodes = true;
    assert(kernel.open_files == 0);
    kernel = (struct kernel){
        .labels = {"pinctrl-bcm2711", "expander"},
        .spi_mode_bits = SPI_CPOL | SPI_CPHA | SPI_3WIRE,
    };
    board_reset();
    spidev_boot();
}

void kernel_fail(int skipped, int count, int os_error)
{
    kernel.first_failure = kernel.calls + skipped + 1;
    kernel.last_failure = kernel.calls + skipped + count;
    kernel.failure_errno = os_error;
    kernel.failures = 0;
}

void kernel_heal(void)
{
    kernel.first_failure = kernel.last_failure = 0;
}

static bool next_call_fails(void)
{
    kernel.calls++;
    bool fails = kernel.calls >= kernel.first_failure && kernel.calls <= kernel.last_failure;
    kernel.failures += fails;
    return fails;
}

enum file_kind kind_of_file(int fd)
{
    return fd >= 0 && fd < MAX_FILES ? files[fd].kind : FILE_REAL;
}

struct file *kernel_file(int fd)
{
    return &files[fd];
}

struct file *kernel_add_file(int fd, enum file_kind kind, int chip)
{
    assert(fd >= 0 && fd < MAX_FILES);
    kernel.open_files++;
    files[fd] = (struct file){.kind = kind, .chip = chip};
    return &files[fd];
}

static const char *after_prefix(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

const char *kernel_redirect(const char *path, char *buffer)
{
    const char *in_sysfs = after_prefix(path, "/sys/bus/gpio/devices/");
    if (in_sysfs)
        snprintf(buffer, PATH_MAX, "%s/%.*s.dev", folder, (int)strcspn(in_sysfs, "/"), in_sysfs);
    else if (strcmp(path, "/dev") == 0 || after_prefix(path, "/dev/gpiochip") ||
             after_prefix(path, "/dev/spidev"))
        snprintf(buffer, PATH_MAX, "%s%s", folder, after_prefix(path, "/dev"));
    else
        return path;
    return buffer;
}

int chip_at(const char *path)
{
    const char *number = after_prefix(path, "/dev/gpiochip");
    return number && *number >= '0' && *number < '0' + CHIP_COUNT && !number[1] ? *number - '0'
                                                                                : -1;
}

int kernel_open(const char *path, int flags, unsigned mode)
{
    int chip = chip_at(path);
    if (chip >= 0 && kernel.open_errors[chip])
        return -kernel.open_errors[chip];
    if (after_prefix(path, "/dev/spidev") && kernel.spidev_open_error)
        return -kernel.spidev_open_error;
    char buffer[PATH_MAX];
    int fd = openat(AT_FDCWD, kernel_redirect(path, buffer), flags, mode);
    if (fd < 0)
        return -errno;
    if (chip >= 0) {
        kernel_add_file(fd, FILE_CHIP, chip);
    } else if (after_prefix(path, "/dev/spidev")) {
        kernel_add_file(fd, FILE_SPIDEV, 0);
        spidev_take_wires();
    }
    return fd;
}

void kernel_close(int fd)
{
    struct file file = files[fd];
    files[fd].kind = FILE_REAL;
    kernel.open_files--;
    if (file.kind == FILE_LINES)
        gpiochip_release(&file);
}

int kernel_ioctl(int fd, unsigned long request, void *argument)
{
    bool is_spi = files[fd].kind == FILE_SPIDEV;
    board_advance(is_spi ? kernel.spi_call_ns : kernel.gpio_call_ns);
    if (next_call_fails()) {
        if (is_spi && kernel.spi_fails_midway)
            spidev_ioctl(request, argument, true);
        return -kernel.failure_errno;
    }
    return is_spi ? spidev_ioctl(request, argument, false)
                  : gpiochip_ioctl(&files[fd], request, argument);
}

static int64_t in_nanoseconds(const struct timespec *time)
{
    return time->tv_sec * SECOND + time->tv_nsec;
}

static int64_t until_signal(int64_t wanted_ns)
{
    return kernel.signal_gap_ns ? MIN(wanted_ns, kernel.signal_gap_ns) : wanted_ns;
}

int kernel_poll(struct pollfd *watch, const struct timespec *timeout)
{
    if (next_call_fails())
        return -kernel.failure_errno;
    assert(timeout && timeout->tv_nsec >= 0 && timeout->tv_nsec < SECOND);
    int64_t deadline = board.now + in_nanoseconds(timeout);
    int64_t end = board.now + until_signal(in_nanoseconds(timeout));
    while (poll(watch, 1, 0) == 0) {
        if (board.now == end)
            return end == deadline ? 0 : -EINTR;
        board_advance(MIN(end, board_next_change()) - board.now);
    }
    return 1;
}

/* The linker sends the program's own clock calls here, and leaves the test runner's alone. */
int __wrap_clock_gettime(clockid_t clock, struct timespec *time);
int __wrap_clock_nanosleep(clockid_t clock, int flags, const struct timespec *time,
                           struct timespec *left);

int __wrap_clock_gettime(clockid_t clock, struct timespec *time)
{
    (void)clock;
    board_advance(board.tick_ns);
    *time = (struct timespec){(time_t)(board.now / SECOND), (long)(board.now % SECOND)};
    return 0;
}

int __wrap_clock_nanosleep(clockid_t clock, int flags, const struct timespec *time,
                           struct timespec *left)
{
    (void)clock;
    kernel.calls++;
    int64_t wanted = MAX(in_nanoseconds(time) - (flags & TIMER_ABSTIME ? board.now : 0), 0);
    int64_t missed = wanted - until_signal(wanted);
    board_advance(wanted - missed);
    if (left)
        *left = (struct timespec){(time_t)(missed / SECOND), (long)(missed % SECOND)};
    return missed ? EINTR : 0;
}
