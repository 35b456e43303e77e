#include "tests/sinks/bus/pins/far/far_end.h"

#include <criterion/criterion.h>
#include <inttypes.h>

enum {
    INT_MODE_COMMAND = 0x15,
    INT_PULSE_NS = 60000,
    INT_PERIOD_NS = 8800000,
};

struct far_end far;

static bool is_serial(void)
{
    return far.connector <= M202SD16LA_SERIAL;
}

static void see(int wire, int64_t steady_ns)
{
    if (wire == WIRE_INT && level_of(wire)) {
        far.int_rose_at = board.now;
        module_drive_later(WIRE_INT, 0, INT_PULSE_NS);
        module_drive_later(WIRE_INT, 1, INT_PERIOD_NS);
    } else if (wire == far.select_wire && !level_of(wire)) {
        far.is_frame_new = true;
    }
    (is_serial() ? serial_see : parallel_see)(wire, steady_ns);
}

void far_connect(enum connector connector, const struct model *type, int select_wire)
{
    far_disconnect();
    far.connector = connector;
    far.emulator = emulator_new(type, NULL);
    cr_assert_not_null(far.emulator);
    far.select_wire = select_wire;
    far.busy_ns = 20000;
    far.emulator_time = board.now;
    if (is_serial())
        serial_connect();
    else
        parallel_connect();

    board_advance(10 * INT_PERIOD_NS);
    for (int wire = 0; wire < WIRE_COUNT; wire++)
        board.wires[wire].edges = 0;
    board.module_sees = see;
}

void far_disconnect(void)
{
    board.module_sees = NULL;
    emulator_free(far.emulator);
    far = (struct far_end){0};
}

void far_look(struct glass *glass)
{
    emulator_look(far.emulator, glass);
    if (far.has_enable_wire && !level_of(WIRE_ENABLE))
        glass->brightness = 0;
}

/* The two parts of the GP9002 agree on the low bits: 01 is a positive pulse. */
static void set_int_mode(uint8_t mode)
{
    bool is_positive = (mode & 3) == 1 && !far.is_int_wire_cut;
    if (is_positive && board.wires[WIRE_INT].module != FLOATING)
        return;
    module_cancel(WIRE_INT);
    module_drive(WIRE_INT, is_positive ? 0 : FLOATING);
    if (is_positive)
        module_drive_later(WIRE_INT, 1, INT_PERIOD_NS / 2);
}

void far_hear(enum transfer_kind kind, uint8_t byte)
{
    far.heard[far.heard_count++ % COUNT_OF(far.heard)] =
        (struct heard_byte){kind, byte, far.is_frame_new, board.now};
    far.is_frame_new = false;
    bool is_gp9002 = far.connector == GP9002_SERIAL || far.connector == GP9002_PARALLEL;
    if (kind == TRANSFER_COMMAND)
        far.last_command = byte;
    else if (is_gp9002 && far.last_command == INT_MODE_COMMAND)
        set_int_mode(byte);
}

void far_deliver(enum transfer_kind kind, const uint8_t *bytes, size_t size)
{
    int64_t microseconds = (board.now - far.emulator_time) / 1000;
    far.emulator_time += microseconds * 1000;
    emulator_wait(far.emulator, (uint32_t)MIN(microseconds, UINT32_MAX));
    emulator_write(far.emulator, kind, bytes, size);
}

uint8_t far_fetch(enum transfer_kind kind)
{
    uint8_t byte = 0;
    if (!emulator_read(far.emulator, kind, &byte))
        complain("a read that the module does not answer");
    return byte;
}

void far_put_out(int wire, int level, int64_t delay_ns)
{
    module_cancel(wire);
    module_drive(wire, !level);
    module_drive_later(wire, level, delay_ns);
}

void require_time(const char *what, int64_t actual_ns, int64_t least_ns)
{
    if (actual_ns < least_ns)
        complain("%s: %" PRId64 " ns, and %" PRId64 " are needed", what, actual_ns, least_ns);
}
