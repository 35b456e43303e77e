/* The parallel interfaces. Each takes a byte or a nibble as its strobe ends. */
#include "tests/sinks/bus/pins/far/far_end.h"

enum {
    OUTPUT_DELAY_NS = 160,
    OUTPUT_HOLD_NS = 50,
    BUSY_DELAY_NS = 50,
    AFTER_BUSY_NS = 250,
};

/* Nanoseconds. The GP9002's note gives only the cycles; 1 stands for "in this order". */
static const struct timing {
    int control_setup, data_setup, hold;
    int pulse, rest;
    int write_cycle, read_cycle;
} timings[] = {
    [GP9002_PARALLEL] = {1, 1, 1, 1, 1, 600, 1000},
    [M202SD16LA_MOTOROLA] = {20, 80, 10, 230, 230, 500, 500},
    [M202SD16LA_INTEL] = {10, 30, 10, 70, 100, 166, 166},
    [M402SD64AB_PARALLEL] = {50, 50, 50, 50, 1, 0, 0},
};

static const int data_wires[8] = DATA_WIRES;

static struct decoder {
    bool is_strobing, is_reading;
    int64_t started_at, ended_at;
    bool is_second_nibble;
    uint8_t byte;
} port;

static bool has_select(void)
{
    return far.connector == GP9002_PARALLEL || far.connector == M402SD64AB_PARALLEL;
}

void parallel_connect(void)
{
    port = (struct decoder){0};
    bool is_motorola = far.connector == M202SD16LA_MOTOROLA;
    board_pull(far.select_wire, 1);
    board_pull(WIRE_WR, !is_motorola);
    board_pull(WIRE_RD, !is_motorola);
    for (int bit = 0; bit < 8; bit++)
        board_pull(data_wires[bit], 1);
}

void far_lose_nibble(uint8_t nibble)
{
    port.is_second_nibble = true;
    port.byte = (uint8_t)(nibble << 4);
}

static enum transfer_kind current_kind(void)
{
    if (far.connector == M402SD64AB_PARALLEL)
        return TRANSFER_DATA;
    int command_level = far.connector == GP9002_PARALLEL;
    return level_of(WIRE_DC) == command_level ? TRANSFER_COMMAND : TRANSFER_DATA;
}

static bool is_control(int wire)
{
    return wire == WIRE_DC || (wire == far.select_wire && has_select()) ||
           (wire == WIRE_WR && far.connector == M202SD16LA_MOTOROLA);
}

static bool is_data(int wire)
{
    for (int bit = 0; bit < 8; bit++) {
        if (wire == data_wires[bit])
            return true;
    }
    return false;
}

static void put_out(void)
{
    if (!port.is_second_nibble)
        port.byte = far_fetch(current_kind());
    int levels = port.is_second_nibble ? port.byte << 4 : port.byte;
    for (int bit = far.has_four_wires ? 4 : 0; bit < 8; bit++)
        far_put_out(data_wires[bit], levels >> bit & 1, OUTPUT_DELAY_NS);
}

static void start_strobe(bool is_reading, int64_t rest_ns)
{
    const struct timing *timing = &timings[far.connector];
    if (port.is_strobing)
        complain("both strobes are active");
    require_time("rest between strobes", rest_ns, timing->rest);
    require_time("cycle", board.now - port.started_at,
                 is_reading || port.is_reading ? timing->read_cycle : timing->write_cycle);
    for (int wire = 0; wire < WIRE_COUNT; wire++) {
        if (is_control(wire))
            require_time("control set-up", steady_for(wire), timing->control_setup);
    }
    port.is_strobing = true;
    port.is_reading = is_reading;
    port.started_at = board.now;
    if (is_reading)
        put_out();
}

static uint8_t latch_data(void)
{
    uint8_t levels = 0;
    for (int bit = 0; bit < 8; bit++) {
        int wire = data_wires[bit];
        if (board.wires[wire].host == FLOATING && !(far.has_four_wires && bit < 4))
            complain("D%d floats during a write", bit);
        require_time("data set-up", steady_for(wire), timings[far.connector].data_setup);
        levels |= (uint8_t)(level_of(wire) << bit);
    }
    return levels;
}

static void become_busy(void)
{
    if (level_of(WIRE_BUSY) || board_next_change() != INT64_MAX)
        complain("a write while BUSY");
    require_time("after BUSY", steady_for(WIRE_BUSY), AFTER_BUSY_NS);
    module_cancel(WIRE_BUSY);
    module_drive_later(WIRE_BUSY, 1, BUSY_DELAY_NS);
    module_drive_later(WIRE_BUSY, 0, BUSY_DELAY_NS + far.busy_ns);
}

static void end_strobe(int64_t width_ns)
{
    require_time("strobe", width_ns, timings[far.connector].pulse);
    port.is_strobing = false;
    port.ended_at = board.now;
    bool was_second = port.is_second_nibble;
    port.is_second_nibble = !was_second && emulator_is_four_bit(far.emulator);
    if (port.is_reading) {
        for (int bit = 0; bit < 8; bit++)
            module_drive_later(data_wires[bit], FLOATING, OUTPUT_HOLD_NS);
        return;
    }
    uint8_t levels = latch_data();
    port.byte = was_second ? (uint8_t)((port.byte & 0xf0) | levels >> 4) : levels;
    if (port.is_second_nibble)
        return;
    far_hear(current_kind(), port.byte);
    far_deliver(current_kind(), &port.byte, 1);
    if (far.connector == M402SD64AB_PARALLEL)
        become_busy();
}

void parallel_see(int wire, int64_t steady_ns)
{
    bool is_motorola = far.connector == M202SD16LA_MOTOROLA;
    if (wire == WIRE_RD || (wire == WIRE_WR && !is_motorola)) {
        bool is_active = level_of(wire) == is_motorola;
        if (is_active && !(has_select() && level_of(far.select_wire)))
            start_strobe(is_motorola ? level_of(WIRE_WR) : wire == WIRE_RD, steady_ns);
        else if (!is_active && port.is_strobing)
            end_strobe(steady_ns);
    } else if (is_control(wire) || (is_data(wire) && !port.is_reading)) {
        if (port.is_strobing && is_control(wire))
            complain("wire %d moves during a strobe", wire);
        if (wire == far.select_wire && !level_of(wire) && !(level_of(WIRE_WR) && level_of(WIRE_RD)))
            complain("selected while a strobe is active");
        require_time("hold", board.now - port.ended_at, timings[far.connector].hold);
    }
}
