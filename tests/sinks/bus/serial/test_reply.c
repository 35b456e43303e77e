#include <string.h>
#include <unistd.h>

#include "tests/sinks/bus/serial/rig.h"

TestSuite(serial_reply, .init = rig_set_up, .fini = rig_tear_down);

#define ID_REQUEST "\x1b[c"
#define ID_REPLY "\x02M202MD12BA\x03"

/* NULL at a failure. */
static const char *read_reply(size_t size)
{
    static char reply[256];
    memset(reply, 0, sizeof reply);
    bool is_read = rig.bus->ops->read(rig.bus, TRANSFER_DATA, (uint8_t *)reply, size, &rig.error);
    return is_read ? reply : NULL;
}

static void expect_reply(const char *expected)
{
    const char *reply = read_reply(strlen(expected));
    cr_assert_not_null(reply, "%s", rig.error.message);
    cr_expect_str_eq(reply, expected);
}

Test(serial_reply, service_keeps_the_reply_but_not_what_came_before_the_request)
{
    open_bus(&model_m202md12ba, "");
    answer("drained noise");
    cr_assert(service_at(0));
    answer("unread noise");
    send_text(ID_REQUEST);
    answer("\x02M202");
    cr_assert(run_until_idle());
    answer("MD12BA\x03");
    expect_reply(ID_REPLY);
}

Test(serial_reply, it_may_be_read_in_pieces)
{
    open_bus(&model_m202md12ba, "");
    send_text(ID_REQUEST);
    answer(ID_REPLY);
    expect_reply("\x02");
    expect_reply("M202MD12BA\x03");
}

Test(serial_reply, read_sends_the_rest_of_the_request_and_waits_a_limited_time)
{
    /* On a clock far from the system's. */
    open_bus(&model_m202md12ba, ",delay=1000");
    rig.now = INT64_C(1) << 60;
    send_text(ID_REQUEST);
    expect_received("\x1b");
    answer("\x02M2");

    cr_expect_null(read_reply(strlen(ID_REPLY)));
    expect_received("[c");
    expect_error(VFD_ERROR_TIMEOUT,
                 "3 of the reply's 12 bytes came in 1 s; the module answers only while its CTS "
                 "input is asserted, so wire that to the port's RTS");
}

Test(serial_reply, a_hang_up_ends_the_wait)
{
    open_bus(&model_m202md12ba, "");
    send_text(ID_REQUEST);
    close(rig.far_end);
    cr_expect_null(read_reply(1));
    cr_expect_eq(rig.error.code, VFD_ERROR_SYSTEM);
}

Test(serial_reply, a_reply_that_cannot_come_is_refused_and_harms_nothing)
{
    open_bus(&model_m402sd64ab, "");
    cr_expect_null(read_reply(1));
    expect_error(VFD_ERROR_UNSUPPORTED, "the module cannot reply");
    send_text("still here");
    expect_received("still here");
    close_bus();

    open_bus(&model_m202md12ba, "");
    cr_expect_null(read_reply(65));
    expect_error(VFD_ERROR_LIMIT, "a reply has at most 64 bytes");
}
