#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/sinks/bus/serial/rig.h"
#include "tests/support/scratch.h"

TestSuite(serial_trouble, .init = rig_set_up, .fini = rig_tear_down);

#define DISCONNECTED formatted("the port is disconnected: %s", strerror(EIO))

static bool wants_service(void)
{
    return poll(&(struct pollfd){.fd = rig.bus->fd, .events = POLLIN}, 1, 0) == 1;
}

static void expect_timeout(const char *message)
{
    vfd_time start = rig.now;
    cr_assert_not(run_until_idle());
    expect_error(VFD_ERROR_TIMEOUT, message);
    cr_expect(rig.now - start >= 2 * VFD_SECOND && rig.now - start < 2020 * VFD_MILLISECOND);
}

static void expect_stuck_on_cts(const char *signal)
{
    expect_timeout(formatted("CTS has held the port up for 2 s; check the module's power and the "
                             "wire from its %s to CTS, or use flow=none",
                             signal));
}

Test(serial_trouble, short_and_refused_writes_resume_where_they_stopped)
{
    static const int results[] = {-EAGAIN, 3, -EINTR, -EINTR, 1, -EAGAIN, 2, NO_MORE_RESULTS};
    open_bus(&model_m402sd64ab, "");
    add_text("abcde");
    transfers_wait(&rig.update, 1000);
    add_text("fghij");
    faults.write_results = results;
    send_update();
    cr_assert(run_until_idle());
    cr_expect_eq(*faults.write_results, NO_MORE_RESULTS);
    close_bus();
    expect_received("abcdefghij");
    cr_expect_eq(faults.discards, 0);
}

Test(serial_trouble, a_stuck_backlog_times_out_and_is_discarded)
{
    open_bus(&model_m402sd64ab, ",flow=cts");
    send_text("stuck");
    faults.backlog = 5;
    expect_stuck_on_cts("BUSY");
    close_bus();
    cr_expect_eq(faults.discards, 1);
}

static void close_with_a_backlog(const char *options)
{
    open_bus(&model_m402sd64ab, options);
    int fd = rig.bus->fd;
    send_text("stuck");
    faults.backlog = 5;
    close_bus();
    faults.is_usb = false;
    cr_expect_eq(fcntl(fd, F_GETFD), -1, "the descriptor has leaked");
    cr_expect_eq(waitpid(-1, NULL, WNOHANG | __WALL), -1, "a child is left");
}

Test(serial_trouble, closing_does_not_wait_for_an_adapter_that_ignores_tcflush)
{
    faults.is_usb = true;
    vfd_time start = vfd_now();
    close_with_a_backlog("");
    cr_expect_lt(vfd_now() - start, 20 * VFD_SECOND, "the child's close was not interrupted");
}

Test(serial_trouble, the_port_is_closed_even_if_the_child_is_killed_or_refused)
{
    faults.is_child_killed = true;
    close_with_a_backlog("");
    faults.is_clone_refused = true;
    close_with_a_backlog("");
    cr_expect_eq(faults.clones, 2);
}

Test(serial_trouble, a_host_that_may_not_make_a_child_can_say_so)
{
    close_with_a_backlog(",hasty-close=off");
    cr_expect_eq(faults.clones, 0);
}

Test(serial_trouble, flow_control_on_a_driver_that_ignores_it_gets_a_warning)
{
    static const char *const cases[][3] = {
        {"../bus/usb/drivers/cdc_acm", "", "the cdc-acm driver ignores CTS"},
        {"../bus/usb-serial/drivers/ch341-uart", "", "use an FT232"},
        {"../bus/usb-serial/drivers/ch341-uart", ",flow=none"},
        {"../bus/usb-serial/drivers/ftdi_sio", ""},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        faults.driver = cases[i][0];
        open_bus(&model_m202md12ba, cases[i][1]);
        const char *message = rig.bus->warnings[WARNING_OPTIONS].message;
        cr_expect(cases[i][2] ? strstr(message, cases[i][2]) != NULL : !*message, "case %zu", i);
        close_bus();
    }
}

Test(serial_trouble, a_stuck_cts_is_found_though_the_adapter_hides_its_backlog)
{
    open_bus(&model_m202md12ba, "");
    faults.is_cts_off = true;
    send_text("stuck");
    expect_stuck_on_cts("RTS");
    close_bus();
    cr_expect_not(port_settings().c_cflag & CRTSCTS, "the kernel's close would wait for CTS");
}

Test(serial_trouble, cts_is_ignored_without_flow_control)
{
    open_bus(&model_m202md12ba, ",flow=none");
    faults.is_cts_off = true;
    send_text("free");
    cr_expect(run_until_idle());
}

Test(serial_trouble, a_port_that_takes_nothing_times_out)
{
    open_bus(&model_m402sd64ab, "");
    cr_assert_eq(tcflow(rig.bus->fd, TCOOFF), 0);
    send_text("stuck");
    expect_timeout(
        "the port has sent nothing for 2 s, though it is set to ignore CTS (the module's BUSY)");
}

Test(serial_trouble, closing_before_a_stall_is_seen_lets_the_backlog_drain)
{
    open_bus(&model_m202md12ba, "");
    send_text("going");
    faults.backlog = 5;
    close_bus();
    cr_expect_eq(faults.discards, 0);
    cr_expect_not(port_settings().c_cflag & CRTSCTS);
}

Test(serial_trouble, slow_progress_is_no_stall)
{
    open_bus(&model_m202md12ba, "");
    send_text("slow");
    for (faults.backlog = 4; faults.backlog > 0; faults.backlog--) {
        for (vfd_time end = rig.now + 1900 * VFD_MILLISECOND; rig.now < end;)
            cr_assert(service_at_deadline(), "%s", rig.error.message);
    }
    cr_expect(run_until_idle());
}

Test(serial_trouble, a_late_caller_is_no_stall)
{
    open_bus(&model_m202md12ba, "");
    send_text("late");
    faults.is_cts_off = true;
    cr_expect(service_at(60 * VFD_SECOND));
    faults.is_cts_off = false;
    cr_expect(run_until_idle());
}

Test(serial_trouble, a_failed_status_call_is_an_error_unless_the_port_lacks_it)
{
    open_bus(&model_m402sd64ab, "");
    faults.status_error = ENOTTY;
    send_text("a");
    cr_expect(run_until_idle());

    faults.status_error = EPROTO;
    send_text("b");
    cr_expect_not(run_until_idle());
    expect_error(VFD_ERROR_SYSTEM, "cannot read the port's status: Protocol error");
}

Test(serial_trouble, a_hang_up_on_an_idle_line_wakes_the_caller)
{
    open_bus(&model_m402sd64ab, "");
    cr_expect_not(wants_service());
    close(rig.far_end);
    cr_expect(wants_service());
    cr_expect_not(service_at(0));
    expect_error(VFD_ERROR_SYSTEM, DISCONNECTED);
}

Test(serial_trouble, a_hang_up_fails_a_send)
{
    open_bus(&model_m402sd64ab, "");
    close(rig.far_end);
    add_text("gone");
    cr_expect_not(rig.bus->ops->send(rig.bus, &rig.update, 0, &rig.error));
    expect_error(VFD_ERROR_SYSTEM, DISCONNECTED);
}

Test(serial_trouble, stray_input_is_drained)
{
    open_bus(&model_m402sd64ab, "");
    answer(formatted("%1000s", "noise"));
    cr_expect(wants_service());
    cr_expect(service_at(0));
    cr_expect_not(wants_service());
    cr_expect(!rig.bus->is_busy && rig.bus->deadline == VFD_NEVER);
}
