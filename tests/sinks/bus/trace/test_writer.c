#include <criterion/criterion.h>
#include <fcntl.h>
#include <unistd.h>

#include "tests/sinks/bus/trace/traces.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"
#include "util/base.h"

static struct transfers update;
static vfd_error error;

Test(trace_writer, each_update_is_in_the_file_when_send_returns)
{
    const char *path = scratch_write("out", "an older and much longer file than the header", 45);
    struct bus *bus = open_trace(path, &error);
    cr_assert_not_null(bus);
    cr_expect_str_eq(read_whole_file(path, NULL), HEADER);

    transfers_signal(&update, TRANSFER_RESET);
    transfers_append(&update, TRANSFER_COMMAND, 0x14);
    transfers_add(&update, TRANSFER_DATA, (uint8_t[]){0xd4, 0x0a}, 2);
    transfers_signal(&update, TRANSFER_ALIGN_NIBBLES);
    transfers_add(&update, TRANSFER_DATA, (uint8_t[]){0xff}, 1);
    transfers_wait(&update, 1000);
    transfers_signal(&update, TRANSFER_AWAIT_FRAME);
    cr_assert(bus->ops->send(bus, &update, 0, &error));
    cr_expect_str_eq(read_whole_file(path, NULL), HEADER "C 14\nD d4 0a\nD ff\nW 1000\nF\n");

    transfers_clear(&update);
    cr_assert(bus->ops->send(bus, &update, 0, &error));
    cr_expect_str_eq(read_whole_file(path, NULL), HEADER "C 14\nD d4 0a\nD ff\nW 1000\nF\nF\n");

    cr_expect(!bus->is_busy && !bus->can_read && bus->deadline == VFD_NEVER && bus->fd == -1);
    cr_expect(bus->traits.byte_ns == 0 && bus->traits.transfer_ns == 0);
    bus->ops->close(bus);
}

Test(trace_writer, a_dash_is_standard_output_which_stays_open)
{
    const char *path = scratch_path("stdout");
    cr_assert_eq(dup2(open(path, O_WRONLY | O_CREAT, 0600), STDOUT_FILENO), STDOUT_FILENO);
    struct bus *bus = open_trace("-", &error);
    cr_assert_not_null(bus);
    cr_assert(bus->ops->send(bus, &update, 0, &error));
    bus->ops->close(bus);
    cr_expect_eq(write(STDOUT_FILENO, "more", 4), 4);
    cr_expect_str_eq(read_whole_file(path, NULL), HEADER "F\nmore");
}

Test(trace_writer, a_file_that_cannot_be_written_is_named)
{
    const char *path = scratch_path("no/folder");
    cr_expect_null(open_trace(path, &error));
    cr_expect_str_eq(error.message, formatted("%s: No such file or directory", path));

    cr_expect_null(open_trace("", &error));
    cr_expect_eq(error.code, VFD_ERROR_ARGUMENT);
}

/* Until the update is full, of transfers or of bytes. */
static void fill_at_random(struct random *random, int longest)
{
    transfers_clear(&update);
    while (update.count < MAX_UPDATE_TRANSFERS && update.byte_count < MAX_UPDATE_BYTES) {
        uint8_t bytes[MAX_UPDATE_BYTES];
        size_t size = random_below(random, longest + 1);
        size = MIN(size, MAX_UPDATE_BYTES - update.byte_count);
        for (size_t i = 0; i < size; i++)
            bytes[i] = random_below(random, 256);
        if (longest == 0 || random_one_in(random, 3))
            transfers_wait(&update, UINT32_MAX - random_below(random, 2));
        else
            transfers_add(&update, random_one_in(random, 2) ? TRANSFER_COMMAND : TRANSFER_DATA,
                          bytes, size);
    }
}

Test(trace_writer, the_fullest_updates_are_read_back_whole)
{
    static struct transfers read_back;
    const char *path = scratch_path("out");
    struct bus *bus = open_trace(path, &error);
    struct trace_reader *reader = trace_reader_open(path, &error);
    cr_assert(bus && reader);

    struct random random = {1};
    for (int longest = 0; longest <= MAX_UPDATE_BYTES; longest += longest / 4 + 1) {
        fill_at_random(&random, longest);
        cr_assert(bus->ops->send(bus, &update, 0, &error));
        cr_assert_eq(trace_reader_next(reader, &read_back, &error), 1);
        cr_assert(trace_reader_ended_with_f(reader));
        cr_assert(are_updates_equal(&update, &read_back), "transfers of up to %d", longest);
    }
    cr_expect_eq(trace_reader_next(reader, &read_back, &error), 0);
    trace_reader_close(reader);
    bus->ops->close(bus);
}
