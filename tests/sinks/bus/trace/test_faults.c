/* Failing allocations and writes, put in by the linker's --wrap. */
#include <criterion/criterion.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "tests/sinks/bus/trace/traces.h"
#include "tests/support/scratch.h"

void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size), *__wrap_realloc(void *block, size_t size);
char *__real_strdup(const char *text), *__wrap_strdup(const char *text);
ssize_t __real_write(int fd, const void *bytes, size_t size);
ssize_t __wrap_write(int fd, const void *bytes, size_t size);

static struct transfers update;
static vfd_error error;

static int allocations_to_failure; /* the one that brings this to 0 fails */
static const int *write_errors;    /* for the writes to come, up to -1; 0 writes one byte */

static bool can_allocate(void)
{
    return allocations_to_failure == 0 || --allocations_to_failure > 0;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return can_allocate() ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *block, size_t size)
{
    return can_allocate() ? __real_realloc(block, size) : NULL;
}

char *__wrap_strdup(const char *text)
{
    return can_allocate() ? __real_strdup(text) : NULL;
}

ssize_t __wrap_write(int fd, const void *bytes, size_t size)
{
    if (!write_errors || *write_errors < 0)
        return __real_write(fd, bytes, size);
    errno = *write_errors++;
    return errno ? -1 : __real_write(fd, bytes, 1);
}

Test(trace_faults, interrupted_and_short_writes_resume)
{
    static const int errors[] = {0, EINTR, 0, EAGAIN, -1};
    const char *path = scratch_path("out");
    struct bus *bus = open_trace(path, &error);
    transfers_wait(&update, 25);
    write_errors = errors;
    cr_expect(bus->ops->send(bus, &update, 0, &error));
    cr_expect_eq(*write_errors, -1);
    cr_expect_str_eq(read_whole_file(path, NULL), HEADER "W 25\nF\n");
    bus->ops->close(bus);
}

Test(trace_faults, a_full_disk_is_reported_at_open_and_at_send)
{
    static const int errors[] = {0, ENOSPC, -1};
    const char *path = scratch_path("out");
    write_errors = errors;
    cr_expect_null(open_trace(path, &error));
    cr_expect_eq(error.os_error, ENOSPC);

    struct bus *bus = open_trace(path, &error);
    write_errors = errors;
    cr_expect_not(bus->ops->send(bus, &update, 0, &error));
    cr_expect_str_eq(error.message, formatted("%s: No space left on device", path));
    bus->ops->close(bus);
}

/* The long comment makes the decoder's buffer grow. */
Test(trace_faults, each_allocation_may_fail)
{
    const char *text = formatted(HEADER "#%9000s\nD 41\nF\n", "");
    const char *path = scratch_write("in", text, strlen(text));
    const char *copy = scratch_path("out");
    for (int failing = 1;; failing++) {
        error = (vfd_error){0};
        allocations_to_failure = failing;
        struct trace_reader *reader = trace_reader_open(path, &error);
        bool is_read = reader && trace_reader_next(reader, &update, &error) == 1;
        struct bus *bus = is_read ? open_trace(copy, &error) : NULL;
        bool has_failed = allocations_to_failure == 0;
        allocations_to_failure = 0;
        trace_reader_close(reader);

        cr_assert_eq(!bus, has_failed, "allocation %d", failing);
        if (bus) {
            cr_expect_gt(failing, 5);
            bus->ops->close(bus);
            return;
        }
        cr_assert_eq(error.code, VFD_ERROR_MEMORY, "allocation %d", failing);
    }
}
