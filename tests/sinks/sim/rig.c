#include "tests/sinks/sim/rig.h"

#include <string.h>

#include "util/base.h"

struct bus *bus;
vfd_error last_error;
vfd_time callers_time, real_time;
int allocations_left;
ssize_t (*write_hook)(int fd, const void *bytes, size_t size);

static struct transfers update;

vfd_time __wrap_vfd_now(void);
ssize_t __wrap_write(int fd, const void *bytes, size_t size);
void *__wrap_malloc(size_t size), *__real_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size), *__real_calloc(size_t count, size_t size);

vfd_time __wrap_vfd_now(void)
{
    return real_time;
}

ssize_t __wrap_write(int fd, const void *bytes, size_t size)
{
    return (write_hook ? write_hook : __real_write)(fd, bytes, size);
}

void *__wrap_malloc(size_t size)
{
    return --allocations_left == 0 ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    return --allocations_left == 0 ? NULL : __real_calloc(count, size);
}

bool try_open(const char *device, const char *model)
{
    close_bus();
    struct device parsed;
    cr_assert(device_parse(&parsed, device, &last_error));
    bus = (*parsed.scheme ? bus_png : bus_preview)
              .open(&parsed, model_find(model, NULL), &last_error);
    return bus != NULL;
}

void open_bus(const char *device, const char *model)
{
    cr_assert(try_open(device, model), "%s", last_error.message);
}

void close_bus(void)
{
    if (bus)
        bus->ops->close(bus);
    bus = NULL;
}

void add_bytes(enum transfer_kind kind, const void *bytes, size_t size)
{
    transfers_add(&update, kind, bytes, size);
}

void add_gray_picture(int (*level_at)(int x, int y))
{
    COMMAND("\x14"), DATA("\xd4"), COMMAND("\x06");
    transfers_wait(&update, 1000);
    COMMAND("\x13"), DATA("\x00"), COMMAND("\x0e"), DATA("\x00"), COMMAND("\x0f"), DATA("\x00");

    uint8_t ram[128 * 16] = {0};
    for (int x = 0; x < 128; x++) {
        for (int y = 0; y < 64; y++)
            ram[16 * x + y / 4] |= level_at(x, y) << (6 - y % 4 * 2);
    }
    COMMAND("\x08");
    add_bytes(TRANSFER_DATA, ram, sizeof ram);
    COMMAND("\x01");
}

int level_bands(int x, int y)
{
    (void)y;
    return x / 32;
}

bool try_send(void)
{
    if (bus->is_busy) {
        callers_time = bus->deadline;
        cr_assert(bus->ops->service(bus, callers_time, &last_error) && !bus->is_busy);
    }
    bool is_sent = bus->ops->send(bus, &update, callers_time, &last_error);
    transfers_clear(&update);
    return is_sent;
}

void send_update(void)
{
    cr_assert(try_send(), "%s", last_error.message);
}

void expect_error(vfd_error_code code, int os_error, const char *message)
{
    cr_expect_eq(last_error.code, code, "%s", last_error.message);
    cr_expect_eq(last_error.os_error, os_error, "%s", last_error.message);
    cr_expect_not_null(strstr(last_error.message, message), "'%s' lacks '%s'", last_error.message,
                       message);
}
