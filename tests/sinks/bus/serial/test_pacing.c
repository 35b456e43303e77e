#include <string.h>

#include "tests/sinks/bus/serial/rig.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"

TestSuite(serial_pacing, .init = rig_set_up, .fini = rig_tear_down);

/* Eight bytes at 9600 baud, and the margin. */
enum {
    EIGHT_BYTES = 9375
};

Test(serial_pacing, a_full_screen_goes_out_at_once_and_keeps_the_bus_busy)
{
    open_bus(&model_m402sd64ab, "");
    const char *row = formatted("%040d", 7);
    add_text("12345678");
    transfers_signal(&rig.update, TRANSFER_RESET);
    add_text(row);
    add_text(row);
    faults.write_results = (const int[]){88, 1, NO_MORE_RESULTS};
    send_update();
    expect_received(formatted("12345678%s%s", row, row));

    cr_assert(service_at(11 * EIGHT_BYTES - 1));
    cr_expect(rig.bus->is_busy);
    cr_assert(service_at(11 * EIGHT_BYTES));
    cr_expect(!rig.bus->is_busy && rig.bus->deadline == VFD_NEVER);
    cr_expect_eq(*faults.write_results, 1, "it took a second write");
    faults.write_results = NULL;
}

Test(serial_pacing, an_empty_update_is_done_at_once)
{
    open_bus(&model_m202md12ba, "");
    send_update();
    cr_expect(!rig.bus->is_busy && rig.bus->deadline == VFD_NEVER);
}

Test(serial_pacing, a_late_caller_gets_no_longer_burst)
{
    open_bus(&model_m402sd64ab, "");
    send_text(formatted("%1000d", 1));
    cr_expect_eq(strlen(take_received(NULL)), 96);
    cr_assert(service_at(60 * VFD_SECOND));
    cr_expect_eq(strlen(take_received(NULL)), 96);
}

struct burst {
    vfd_time time;
    size_t size;
};

/* Updates of every size back to back, with calls ahead of the deadline too. */
static void flood(struct burst *bursts, size_t count)
{
    struct random random = {1};
    for (size_t i = 0; i < count;) {
        if (!rig.bus->is_busy)
            send_text(formatted("%*d", random_between(&random, 1, 300), 0));
        else if (random_one_in(&random, 3))
            cr_assert(service_at(rig.now + random_below(&random, rig.bus->deadline - rig.now)));
        else
            cr_assert(service_at_deadline());
        bursts[i].time = rig.now;
        take_received(&bursts[i].size);
        i += bursts[i].size > 0;
    }
}

Test(serial_pacing, a_flood_nearly_fills_every_second_and_overfills_none)
{
    for (size_t baud = 1200; baud <= 9600; baud *= 2) {
        struct burst bursts[300];
        const struct burst *end = bursts + 300;
        open_bus(&model_m402sd64ab, formatted(",baud=%zu", baud));
        flood(bursts, 300);
        close_bus();

        for (const struct burst *first = bursts; first->time + VFD_SECOND < end[-1].time; first++) {
            size_t bytes = 0;
            for (const struct burst *burst = first; burst->time <= first->time + VFD_SECOND;
                 burst++)
                bytes += burst->size;
            cr_assert(bytes <= baud / 10 && bytes >= baud / 10 * 7 / 8, "%zu bytes at %zu baud",
                      bytes, baud);
        }
    }
}

static void send_around_a_wait(void)
{
    add_text("12345678");
    transfers_wait(&rig.update, 50000);
    add_text("after");
    send_update();
    expect_received("12345678");
}

/* Returns when. */
static vfd_time run_until_received(const char *text)
{
    const char *received = "";
    while (!*received) {
        cr_assert(service_at_deadline());
        received = take_received(NULL);
    }
    cr_expect_str_eq(received, text);
    return rig.now;
}

Test(serial_pacing, a_wait_counts_from_when_the_wire_is_empty)
{
    open_bus(&model_m402sd64ab, "");
    send_around_a_wait();
    cr_expect_eq(run_until_received("after"), EIGHT_BYTES + 50000);
}

Test(serial_pacing, a_wait_after_a_hold_up_allows_for_hidden_bytes)
{
    open_bus(&model_m402sd64ab, ",flow=cts");
    send_around_a_wait();
    faults.backlog = 8;
    cr_assert(service_at(VFD_SECOND));
    faults.backlog = 0;
    cr_assert(service_at_deadline());
    vfd_time kernel_empty = rig.now;
    cr_expect_eq(run_until_received("after"), kernel_empty + EIGHT_BYTES + 50000);
}

Test(serial_pacing, waits_at_either_end_count_and_may_outlast_the_stall_limit)
{
    open_bus(&model_m402sd64ab, "");
    transfers_wait(&rig.update, 100);
    transfers_wait(&rig.update, 0);
    transfers_wait(&rig.update, 3000000);
    add_text("12345678");
    transfers_wait(&rig.update, 200);
    send_update();
    cr_expect_eq(run_until_received("12345678"), 3000100);
    cr_assert(run_until_idle());
    cr_expect_eq(rig.now, 3000100 + EIGHT_BYTES + 200);
}

Test(serial_pacing, a_delay_follows_each_byte_even_the_last)
{
    const vfd_time period = 1172 + 2000;
    open_bus(&model_m402sd64ab, ",delay=2000");
    send_text("abc");
    expect_received("a");
    cr_expect_eq(run_until_received("b"), period);
    cr_expect_eq(run_until_received("c"), 2 * period);
    cr_assert(run_until_idle());
    cr_expect_eq(rig.now, 3 * period);
}

Test(serial_pacing, nothing_is_queued_behind_a_backlog)
{
    open_bus(&model_m402sd64ab, ",flow=cts");
    send_text(formatted("%96stail", ""));
    take_received(NULL);
    faults.backlog = 30;
    while (rig.now < VFD_SECOND)
        cr_assert(service_at_deadline());
    expect_received("");

    faults.backlog = 0;
    cr_assert(service_at_deadline());
    expect_received("tail");
}
