#include "tests/sinks/bus/pins/shim/board.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "tests/sinks/bus/pins/shim/devices.h"

struct board board;

/* In order of time. */
static struct change {
    int64_t at;
    int wire, level;
} changes[32];
static size_t change_count;

void board_reset(void)
{
    board = (struct board){.now = INT64_C(1000000000000), .tick_ns = 5};
    for (int wire = 0; wire < WIRE_COUNT; wire++)
        board.wires[wire] = (struct wire){.host = FLOATING, .module = FLOATING};
    change_count = 0;
}

void complain(const char *format, ...)
{
    if (*board.complaint)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(board.complaint, sizeof board.complaint, format, arguments);
    va_end(arguments);
}

static void settle(int number)
{
    struct wire *wire = &board.wires[number];
    if (wire->host != FLOATING && wire->module != FLOATING) {
        board.has_contention = true;
        complain("both ends drive wire %d", number);
    }
    int driven = wire->host != FLOATING ? wire->host : wire->module;
    int level = driven != FLOATING ? driven : wire->pull;
    if (level == wire->level)
        return;

    int64_t steady_ns = steady_for(number);
    wire->level = level;
    wire->changed_at = board.now;
    wire->edges++;
    if (level)
        gpiochip_note_rise(number);
    if (board.module_sees)
        board.module_sees(number, steady_ns);
}

void host_drive(int wire, int level)
{
    board.wires[wire].host = level;
    settle(wire);
}

void module_drive(int wire, int level)
{
    board.wires[wire].module = level;
    settle(wire);
}

void board_pull(int wire, int level)
{
    board.wires[wire].pull = level;
    settle(wire);
}

void module_drive_later(int wire, int level, int64_t delay_ns)
{
    assert(change_count < COUNT_OF(changes));
    struct change change = {board.now + delay_ns, wire, level};
    size_t place = change_count++;
    for (; place > 0 && changes[place - 1].at > change.at; place--)
        changes[place] = changes[place - 1];
    changes[place] = change;
}

void module_cancel(int wire)
{
    size_t kept = 0;
    for (size_t i = 0; i < change_count; i++) {
        if (changes[i].wire != wire)
            changes[kept++] = changes[i];
    }
    change_count = kept;
}

int64_t board_next_change(void)
{
    return change_count ? changes[0].at : INT64_MAX;
}

void board_advance(int64_t nanoseconds)
{
    int64_t end = board.now + nanoseconds;
    while (board_next_change() <= end) {
        struct change change = changes[0];
        memmove(changes, changes + 1, --change_count * sizeof *changes);
        board.now = change.at;
        module_drive(change.wire, change.level);
    }
    board.now = end;
}
