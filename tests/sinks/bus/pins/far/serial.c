/* The synchronous serial interfaces. Each takes a bit as the clock rises. */
#include "tests/sinks/bus/pins/far/far_end.h"

enum {
    GP9002_DATA_READ = 0x09,
    OUTPUT_DELAY_NS = 150,
};

/*
 * Nanoseconds. The GP9002A03A's note gives only the gaps, so its select times are the 01A's.
 * The GP12xx's pulse width and data times are not known either.
 */
static const struct timing {
    int cycle, pulse, data_setup, data_hold;
    int select_setup, select_hold, deselect;
    int write_gap, read_gap;
    int reset_pulse, reset_ready; /* 0 without a RESET pin */
} timings[] = {
    [GP9002_SERIAL] = {500, 1, 1, 1, 50, 150, 400, 600, 1000, 0, 0},
    [GP12XX_SERIAL] = {240, 1, 1, 1, 240, 120, 120, 360, 0, 100000, 1000000},
    [M162SD12AA_SERIAL] = {2000, 700, 300, 300, 1000, 1000, 1000, 2000, 0, 2000, 3000000},
    [MD06INKM_SERIAL] = {2000, 700, 300, 300, 1000, 1000, 1000, 2000, 0, 10000, 2000000},
    [M202SD16LA_SERIAL] = {500, 200, 100, 100, 100, 500, 500, 1000, 1000, 0, 0},
};

static struct decoder {
    enum transfer_kind kind;
    bool is_reading;
    size_t bits; /* in this frame */
    uint8_t shifter;
    int64_t rose_at;
    uint8_t bytes[MAX_UPDATE_BYTES];
} port;

void serial_connect(void)
{
    port = (struct decoder){0};
    board_pull(far.select_wire, 1);
    board_pull(WIRE_CLK, 1);
    board_pull(WIRE_RESET, 1);
}

static int output_wire(void)
{
    return far.connector == M202SD16LA_SERIAL ? WIRE_MOSI : WIRE_MISO;
}

static int bit_place(void)
{
    int place = (int)(port.bits % 8);
    return far.connector == M202SD16LA_SERIAL ? 7 - place : place;
}

static void begin_frame(int64_t deselected_ns)
{
    require_time("select high", deselected_ns, timings[far.connector].deselect);
    require_time("ready after RESET", level_of(WIRE_RESET) ? steady_for(WIRE_RESET) : 0,
                 timings[far.connector].reset_ready);
    if (!level_of(WIRE_CLK))
        complain("selected while the clock is low");
    port.bits = 0;
    port.kind = TRANSFER_DATA;
    port.is_reading = false;
    if (far.connector == GP9002_SERIAL) {
        require_time("C/D set-up", steady_for(WIRE_DC), 1);
        port.kind = level_of(WIRE_DC) ? TRANSFER_COMMAND : TRANSFER_DATA;
        port.is_reading = port.kind == TRANSFER_DATA && far.last_command == GP9002_DATA_READ;
    }
}

static void end_frame(void)
{
    module_cancel(output_wire());
    module_drive(output_wire(), FLOATING);
    require_time("select hold", board.now - port.rose_at, timings[far.connector].select_hold);
    if (port.bits == 0 || port.bits % 8 != 0 ||
        (far.connector == M202SD16LA_SERIAL && port.bits != 16))
        complain("a frame of %zu bits", port.bits);

    if (has_command_frames(far.connector) && port.bits >= 8) {
        far_deliver(TRANSFER_DATA, port.bytes, port.bits / 8);
    } else if (far.connector == M202SD16LA_SERIAL && port.bits == 16 && !port.is_reading) {
        far_hear(port.kind, port.bytes[1]);
        far_deliver(port.kind, &port.bytes[1], 1);
    }
}

static void take_byte(uint8_t byte)
{
    size_t index = port.bits / 8 - 1;
    port.bytes[index % sizeof port.bytes] = byte;
    if (far.connector != M202SD16LA_SERIAL) {
        far_hear(port.kind, byte);
        if (far.connector == GP9002_SERIAL)
            far_deliver(port.kind, &byte, 1);
    } else if (index == 0) {
        if (byte >> 3 != 0x1f || (byte & 1))
            complain("%02XH is not a start byte", byte);
        port.is_reading = byte >> 2 & 1;
        port.kind = byte >> 1 & 1 ? TRANSFER_DATA : TRANSFER_COMMAND;
    }
}

static void see_fall(int64_t high_ns)
{
    const struct timing *timing = &timings[far.connector];
    if (port.bits == 0)
        require_time("select set-up", steady_for(far.select_wire), timing->select_setup);
    else if (port.bits % 8 == 0)
        require_time("gap between bytes", high_ns,
                     port.is_reading ? timing->read_gap : timing->write_gap);
    else
        require_time("clock high", high_ns, timing->pulse);

    if (port.bits % 8 == 0)
        port.shifter = port.is_reading ? far_fetch(port.kind) : 0;
    if (port.is_reading)
        far_put_out(output_wire(), port.shifter >> bit_place() & 1, OUTPUT_DELAY_NS);
}

static void see_rise(int64_t low_ns)
{
    const struct timing *timing = &timings[far.connector];
    require_time("clock low", low_ns, timing->pulse);
    require_time("clock cycle", board.now - port.rose_at, timing->cycle);
    port.rose_at = board.now;
    if (!port.is_reading) {
        require_time("data set-up", steady_for(WIRE_MOSI), timing->data_setup);
        port.shifter |= (uint8_t)(level_of(WIRE_MOSI) << bit_place());
    }
    if (++port.bits % 8 == 0 && !port.is_reading)
        take_byte(port.shifter);
}

void serial_see(int wire, int64_t steady_ns)
{
    bool is_selected = !level_of(far.select_wire);
    if (wire == far.select_wire && is_selected) {
        begin_frame(steady_ns);
    } else if (wire == far.select_wire) {
        end_frame();
    } else if (wire == WIRE_CLK && is_selected) {
        (level_of(WIRE_CLK) ? see_rise : see_fall)(steady_ns);
    } else if (wire == WIRE_MOSI && is_selected && board.wires[wire].module == FLOATING) {
        require_time("data hold", board.now - port.rose_at, timings[far.connector].data_hold);
    } else if (wire == WIRE_RESET && level_of(wire)) {
        require_time("RESET low", steady_ns, timings[far.connector].reset_pulse);
        emulator_power_cycle(far.emulator);
        far.resets++;
    }
}
