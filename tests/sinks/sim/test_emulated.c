#include <unistd.h>

#include "tests/sinks/sim/rig.h"

TestSuite(emulated, .fini = close_bus);

static const char *either_device(int which)
{
    return which ? formatted("png:%s", scratch_path("glass.png")) : "preview";
}

Test(emulated, a_violation_fails_the_update_and_is_named)
{
    for (int which = 0; which < 2; which++) {
        open_bus(either_device(which), "gp9002a03a");
        COMMAND("\x03");
        cr_expect_not(try_send());
        expect_error(VFD_ERROR_PROTOCOL, 0, formatted("%s: gp9002a03a: 03H", either_device(which)));
    }
    close_bus();
    cr_expect_neq(access(scratch_path("glass.png"), F_OK), 0);
}

static ssize_t discard(int fd, const void *bytes, size_t size)
{
    (void)fd, (void)bytes;
    return (ssize_t)size;
}

Test(emulated, reads_come_from_the_emulator)
{
    write_hook = discard;
    for (int which = 0; which < 2; which++) {
        open_bus(either_device(which), "m202sd16la");
        cr_expect(bus->can_read);
        DATA("ok"), COMMAND("\x80");
        send_update();
        uint8_t bytes[2];
        cr_assert(bus->ops->read(bus, TRANSFER_DATA, bytes, sizeof bytes, &last_error));
        cr_expect_arr_eq(bytes, "ok", 2);
    }
}

Test(emulated, a_module_with_nothing_to_say_times_out)
{
    open_bus("preview", "m202md12ba");
    uint8_t byte;
    cr_expect_not(bus->ops->read(bus, TRANSFER_DATA, &byte, 1, &last_error));
    expect_error(VFD_ERROR_TIMEOUT, 0, "no answer");
}

Test(emulated, every_allocation_may_fail)
{
    write_hook = discard;
    for (int which = 0; which < 2; which++) {
        const char *device = either_device(which);
        int failures = 0;
        for (bool is_done = false; !is_done; close_bus()) {
            allocations_left = failures + 1;
            is_done = try_open(device, "m402sd64ab") && try_send();
            cr_assert_eq(is_done, allocations_left > 0);
            allocations_left = 0;
            if (!is_done) {
                expect_error(VFD_ERROR_MEMORY, 0, "out of memory");
                failures++;
            }
        }
        cr_expect_geq(failures, 2);
    }
}
