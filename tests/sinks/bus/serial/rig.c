#include "tests/sinks/bus/serial/rig.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/support/scratch.h"

struct rig rig;

void rig_set_up(void)
{
    rig.far_end = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    cr_assert(rig.far_end >= 0 && grantpt(rig.far_end) == 0 && unlockpt(rig.far_end) == 0);
    cr_assert_eq(ptsname_r(rig.far_end, rig.path, sizeof rig.path), 0);
}

void rig_tear_down(void)
{
    if (rig.bus)
        close_bus();
}

struct bus *try_to_open(const struct model *target, const char *device)
{
    struct device parsed;
    cr_assert(device_parse(&parsed, device, NULL));
    return bus_serial.open(&parsed, target, &rig.error);
}

void open_bus(const struct model *target, const char *options)
{
    rig.bus = try_to_open(target, formatted("%s%s", rig.path, options));
    cr_assert_not_null(rig.bus, "%s", rig.error.message);
}

void close_bus(void)
{
    rig.bus->ops->close(rig.bus);
    rig.bus = NULL;
}

void add_text(const char *text)
{
    transfers_add(&rig.update, TRANSFER_DATA, (const uint8_t *)text, strlen(text));
}

void send_update(void)
{
    cr_assert_not(rig.bus->is_busy);
    cr_assert(rig.bus->ops->send(rig.bus, &rig.update, rig.now, &rig.error), "%s",
              rig.error.message);
}

void send_text(const char *text)
{
    transfers_clear(&rig.update);
    add_text(text);
    send_update();
}

bool service_at(vfd_time now)
{
    rig.now = now;
    return rig.bus->ops->service(rig.bus, now, &rig.error);
}

bool service_at_deadline(void)
{
    cr_assert(rig.bus->deadline > rig.now && rig.bus->deadline != VFD_NEVER);
    return service_at(rig.bus->deadline);
}

bool run_until_idle(void)
{
    while (rig.bus->is_busy) {
        if (!service_at_deadline())
            return false;
    }
    cr_assert_eq(rig.bus->deadline, VFD_NEVER);
    return true;
}

/* A pty's read lets bytes that are on their way arrive before it reports that there are none. */
const char *take_received(size_t *size)
{
    static char bytes[2 * MAX_UPDATE_BYTES];
    size_t length = 0;
    for (ssize_t count; (count = read(rig.far_end, bytes + length, sizeof bytes - length - 1)) > 0;)
        length += count;
    bytes[length] = '\0';
    if (size)
        *size = length;
    return bytes;
}

void expect_received(const char *text)
{
    const char *received = take_received(NULL);
    cr_expect_str_eq(received, text, "received '%s', not '%s'", received, text);
}

void answer(const char *text)
{
    cr_assert_eq(write(rig.far_end, text, strlen(text)), (ssize_t)strlen(text));
}

struct termios port_settings(void)
{
    struct termios settings;
    cr_assert_eq(tcgetattr(rig.far_end, &settings), 0);
    return settings;
}

void expect_error(vfd_error_code code, const char *message)
{
    cr_expect_eq(rig.error.code, code);
    cr_expect_str_eq(rig.error.message, formatted("%s: %s", rig.path, message), "%s",
                     rig.error.message);
}
