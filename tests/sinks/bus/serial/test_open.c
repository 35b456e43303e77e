#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "tests/sinks/bus/serial/rig.h"
#include "tests/support/scratch.h"

TestSuite(serial_open, .init = rig_set_up, .fini = rig_tear_down);

static void expect_port(speed_t speed, bool obeys_cts)
{
    struct termios settings = port_settings();
    cr_expect_eq(cfgetospeed(&settings), speed);
    cr_expect_eq(settings.c_cflag & (CSIZE | PARENB | CSTOPB | HUPCL | CLOCAL | CRTSCTS),
                 CS8 | CLOCAL | (obeys_cts ? CRTSCTS : 0));
}

static void expect_refusal(const struct model *target, const char *options, vfd_error_code code,
                           const char *message)
{
    int free_fd = dup(rig.far_end);
    close(free_fd);
    cr_assert_null(try_to_open(target, formatted("%s%s", rig.path, options)));
    expect_error(code, message);
    cr_expect_eq(fcntl(free_fd, F_GETFD), -1, "a descriptor was left open");
}

Test(serial_open, the_defaults_are_as_the_module_ships)
{
    open_bus(&model_m402sd64ab, "");
    expect_port(B9600, false);
    cr_expect_eq(rig.bus->traits.byte_ns, 1041666);
    cr_expect(!rig.bus->can_read && !rig.bus->is_busy && rig.bus->deadline == VFD_NEVER);
    cr_expect(fcntl(rig.bus->fd, F_GETFD) & FD_CLOEXEC);
    cr_expect(fcntl(rig.bus->fd, F_GETFL) & O_NONBLOCK);
    close_bus();

    open_bus(&model_m202md12ba, "");
    expect_port(B9600, true);
    cr_expect(rig.bus->can_read);
    expect_received("");
}

Test(serial_open, options_override_them)
{
    open_bus(&model_m402sd64ab, ",baud=1200,flow=cts,delay=500");
    expect_port(B1200, true);
    cr_expect_eq(rig.bus->traits.byte_ns, 8333333 + 500000);
    close_bus();
    open_bus(&model_m202md12ba, ",flow=none");
    expect_port(B9600, false);
    close_bus();
    open_bus(&model_m402sd64ab, ",BAUD=4800,Flow=RTSCTS");
    expect_port(B4800, true);
}

Test(serial_open, every_byte_passes_whatever_the_port_was_left_as)
{
    struct termios left = port_settings();
    left.c_iflag |= IXON | IXOFF | ISTRIP;
    left.c_oflag |= OPOST | ONLCR | OCRNL | OLCUC | XTABS;
    left.c_cflag |= CSTOPB | HUPCL | CRTSCTS;
    cr_assert_eq(tcsetattr(rig.far_end, TCSANOW, &left), 0);
    open_bus(&model_m402sd64ab, "");
    expect_port(B9600, false);

    answer("no echo, and no XOFF: \x13");
    for (int byte = 0; byte < 256; byte++)
        transfers_append(&rig.update, TRANSFER_DATA, byte);
    send_update();
    cr_assert(run_until_idle());
    size_t size;
    cr_expect_arr_eq(take_received(&size), rig.update.bytes, 256);
    cr_expect_eq(size, 256);
}

Test(serial_open, a_wrong_option_leaves_the_port_untouched)
{
    expect_refusal(&model_m402sd64ab, ",baud=19200", VFD_ERROR_ARGUMENT,
                   "baud= takes 1200, 2400, 4800 or 9600 on the m402sd64ab, not '19200'");
    expect_refusal(&model_m402sd64ab, ",baud=3000", VFD_ERROR_ARGUMENT,
                   "baud= takes 1200, 2400, 4800 or 9600 on the m402sd64ab, not '3000'");
    expect_refusal(&model_m202md12ba, ",baud=4800", VFD_ERROR_ARGUMENT,
                   "baud= takes 9600 on the m202md12ba, not '4800'");
    expect_refusal(&model_m402sd64ab, ",flow=xonxoff", VFD_ERROR_ARGUMENT,
                   "unknown flow 'xonxoff'; use none, cts or rtscts");
    expect_refusal(&model_m402sd64ab, ",delay=-1", VFD_ERROR_ARGUMENT,
                   "delay= takes a whole number from 0 to 100000, not '-1'");
    expect_refusal(&model_gp9002a03a, "", VFD_ERROR_UNSUPPORTED,
                   "the gp9002a03a has no asynchronous serial port; use spi: or gpio:");
    cr_expect(port_settings().c_lflag & ICANON);
}

Test(serial_open, what_is_not_a_port_is_refused_unharmed)
{
    const char *file = scratch_write("notes", "keep", 4);
    const char *const paths[] = {file, scratch_path(""), "/dev/null", NULL};
    for (const char *const *path = paths; *path; path++) {
        cr_assert_null(try_to_open(&model_m402sd64ab, *path));
        cr_expect_eq(strstr(rig.error.message, formatted("%s: not a serial port", *path)),
                     rig.error.message);
    }
    cr_expect_str_eq(read_whole_file(file, NULL), "keep");

    cr_assert_null(try_to_open(&model_m402sd64ab, scratch_path("ttyUSB0")));
    cr_expect_eq(rig.error.os_error, ENOENT);
    cr_assert_null(try_to_open(&model_m402sd64ab, ",baud=9600"));
    cr_expect_eq(rig.error.code, VFD_ERROR_ARGUMENT);
}

static void lack_the_speed(struct termios *settings)
{
    cfsetspeed(settings, B115200);
}

static void lack_flow_control(struct termios *settings)
{
    settings->c_cflag &= ~CRTSCTS;
}

static void insist_on_two_stop_bits(struct termios *settings)
{
    settings->c_cflag |= CSTOPB;
}

Test(serial_open, settings_that_do_not_take_are_an_error)
{
    faults.alter_settings = lack_the_speed;
    expect_refusal(&model_m202md12ba, "", VFD_ERROR_UNSUPPORTED,
                   "the port cannot run at 9600 baud");
    faults.alter_settings = lack_flow_control;
    expect_refusal(&model_m202md12ba, "", VFD_ERROR_UNSUPPORTED,
                   "the port has no CTS flow control; use flow=none");
    faults.alter_settings = insist_on_two_stop_bits;
    expect_refusal(&model_m202md12ba, "", VFD_ERROR_UNSUPPORTED,
                   "the port cannot be set to raw 8N1");
}

static bool is_exclusive(int fd)
{
    int answer = 0;
    cr_assert_eq(ioctl(fd, TIOCGEXCL, &answer), 0);
    return answer;
}

Test(serial_open, a_second_user_is_refused_until_the_first_closes)
{
    open_bus(&model_m402sd64ab, ",baud=2400");
    expect_refusal(&model_m202md12ba, "", VFD_ERROR_SYSTEM,
                   formatted("in use by another process, test-serial (PID %d)", getpid()));
    expect_port(B2400, false);
    cr_expect(is_exclusive(rig.bus->fd));

    int forked_copy = dup(rig.bus->fd);
    close_bus();
    cr_expect_not(is_exclusive(forked_copy));
    open_bus(&model_m202md12ba, "");
}

Test(serial_open, closing_loses_nothing_and_adds_nothing)
{
    open_bus(&model_m202md12ba, "");
    send_text("last words");
    close_bus();
    expect_received("last words");
    cr_expect_eq(faults.discards, 0);
    expect_port(B9600, true);
}
