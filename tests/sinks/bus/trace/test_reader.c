#include <criterion/criterion.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "tests/sinks/bus/trace/traces.h"
#include "tests/support/scratch.h"

static struct transfers update;
static vfd_error error;

static void describe_update(FILE *out)
{
    for (const struct transfer *transfer = update.list; transfer < update.list + update.count;
         transfer++) {
        if (transfer->kind == TRANSFER_WAIT) {
            fprintf(out, "W%" PRIu32 " ", transfer->size);
            continue;
        }
        fputc(transfer->kind == TRANSFER_COMMAND ? 'C' : 'D', out);
        for (size_t i = 0; i < transfer->size; i++)
            fprintf(out, "%02x", transfer_bytes(&update, transfer)[i]);
        fputc(' ', out);
    }
}

/* Each update as its transfers, F if it had one, and @ its line. Then any error. */
static const char *describe_bytes(const char *bytes, size_t size)
{
    static char description[1024];
    FILE *out = fmemopen(description, sizeof description, "w");
    cr_assert_not_null(out);
    const char *path = scratch_write("t", bytes, size);
    struct trace_reader *reader = trace_reader_open(path, &error);
    int status = -1;
    description[0] = '\0';
    while (reader && (status = trace_reader_next(reader, &update, &error)) == 1) {
        describe_update(out);
        fprintf(out, "%s@%ld;", trace_reader_ended_with_f(reader) ? "F" : "",
                trace_reader_line(reader));
    }
    if (status < 0) {
        cr_assert_eq(error.code, VFD_ERROR_FORMAT);
        cr_assert_eq(strncmp(error.message, path, strlen(path)), 0);
        fprintf(out, "t%s", error.message + strlen(path));
    }
    trace_reader_close(reader);
    fclose(out);
    return description;
}

static void expect_read(const char *text, const char *expected)
{
    const char *description = describe_bytes(text, strlen(text));
    cr_expect_str_eq(description, expected, "'%s', not '%s'", description, expected);
}

static const char *repeated(const char *text, size_t count)
{
    char *all = (char *)formatted("%*s", (int)(count * strlen(text)), "");
    for (char *end = all; count > 0; count--)
        end = stpcpy(end, text);
    return all;
}

static struct trace_reader *open_text(const char *text)
{
    struct trace_reader *reader = trace_reader_open(scratch_write("t", text, strlen(text)), &error);
    cr_assert_not_null(reader, "%s", error.message);
    return reader;
}

static void expect_part(struct trace_reader *reader, size_t transfers, size_t bytes, bool has_f)
{
    cr_assert_eq(trace_reader_next(reader, &update, &error), 1);
    cr_expect_eq(update.count, transfers);
    cr_expect_eq(update.byte_count, bytes);
    cr_expect_eq(trace_reader_ended_with_f(reader), has_f);
}

static void expect_end(struct trace_reader *reader)
{
    cr_expect_eq(trace_reader_next(reader, &update, &error), 0);
    cr_expect_eq(trace_reader_next(reader, &update, &error), 0);
    trace_reader_close(reader);
}

Test(trace_reader, updates_end_at_f_or_at_the_end)
{
    expect_read(HEADER, "");
    expect_read(HEADER "C 14\nD d4 00\nD 01\nW 1000\nF\nF\n", "C14 Dd400 D01 W1000 F@6;F@7;");
    expect_read(HEADER "F\nD 41\n# the end\n", "F@2;D41 @3;");
    expect_read(HEADER "W 4294967295\nF", "W4294967295 F@3;");
}

Test(trace_reader, the_header_names_the_model)
{
    struct trace_reader *reader = open_text("\n# from the kiosk\n#vfd-trace\t1  M402SD64AB ");
    cr_expect_str_eq(trace_reader_model(reader), "M402SD64AB");
    cr_expect_eq(trace_reader_line(reader), 3);
    expect_end(reader);
}

Test(trace_reader, it_takes_a_trace_as_an_editor_saves_it)
{
    expect_read("\ufeff# vfd-trace 1 x\r\n\r\n \t\r\n\tD\tAb  cD \r\nW 5# why\r\nF # caf\xe9",
                "Dabcd W5 F@6;");

    static const uint_least16_t utf16[] = u"\ufeff" HEADER "D 41\r\nF\r\n";
    cr_expect_str_eq(describe_bytes((const char *)utf16, sizeof utf16 - 2), "D41 F@3;");
}

Test(trace_reader, comments_and_other_letters_are_skipped)
{
    expect_read(HEADER "# D 00\nR 12 zz\nnote\nD 41\nF\n" HEADER "F\n", "D41 F@6;F@8;");
    expect_read(formatted(HEADER "#%s\nF\n", repeated("long ", 100000)), "F@3;");
}

Test(trace_reader, a_wrong_header_is_refused)
{
    expect_read("", "t:1: not a trace, which starts with '# vfd-trace 1 MODEL'");
    expect_read("\x89PNG\r\n", "t:1: not a trace, which starts with '# vfd-trace 1 MODEL'");
    expect_read("# hi\nD 41\n" HEADER, "t:2: not a trace, which starts with '# vfd-trace 1 MODEL'");
    expect_read("# vfd-trace 2 x\n", "t:1: this is trace version 2, and only 1 can be read");
    expect_read("# vfd-trace m402sd64ab\n", "t:1: the header has no version number");
    expect_read("# vfd-trace 1\nF\n", "t:1: the header names no model");
    expect_read(formatted("# vfd-trace 1 %s", repeated("m", 65)), "t:1: the header names no model");
}

Test(trace_reader, a_wrong_line_is_named_after_the_updates_before_it)
{
    expect_read(HEADER "F\nD 41\nD 4g\nF\n", "F@2;t:4: '4g' is not a byte of two hex digits");
    expect_read(HEADER "D 41 4", "t:2: '4' is not a byte of two hex digits");
    expect_read(HEADER "C 414\n", "t:2: '414' is not a byte of two hex digits");
    expect_read(HEADER "C \x1b[\n", "t:2: '?[' is not a byte of two hex digits");
    expect_read(HEADER "W\n", "t:2: W takes microseconds from 0 to 4294967295, not ''");
    expect_read(HEADER "W -1\n", "t:2: W takes microseconds from 0 to 4294967295, not '-1'");
    expect_read(HEADER "W 4294967296\n",
                "t:2: W takes microseconds from 0 to 4294967295, not '4294967296'");
    expect_read(HEADER "W 1 ms\n", "t:2: unexpected 'ms'");
    expect_read(HEADER "F 1\n", "t:2: unexpected '1'");
    expect_read(HEADER "D41\n", "t:2: expected C, D, W or F, not 'D41'");
    expect_read(HEADER "D 41\n42\n", "t:3: expected C, D, W or F, not '42'");
    expect_read(formatted(HEADER "%s", repeated("0", 9999)),
                formatted("t:2: expected C, D, W or F, not '%s...'", repeated("0", 64)));
}

Test(trace_reader, a_file_that_cannot_be_read_is_named)
{
    cr_expect_null(trace_reader_open(scratch_path("none"), &error));
    cr_expect_str_eq(error.message,
                     formatted("%s: No such file or directory", scratch_path("none")));
    cr_expect_null(trace_reader_open(scratch_path(""), &error));
    cr_expect_str_eq(error.message, formatted("%s: Is a directory", scratch_path("")));
}

Test(trace_reader, too_many_lines_come_in_parts)
{
    struct trace_reader *reader =
        open_text(formatted(HEADER "%sW 7\nF\n", repeated("C 01\n", MAX_UPDATE_TRANSFERS)));
    expect_part(reader, MAX_UPDATE_TRANSFERS, MAX_UPDATE_TRANSFERS, false);
    cr_expect_eq(trace_reader_line(reader), 1 + MAX_UPDATE_TRANSFERS);
    expect_part(reader, 1, 0, true);
    cr_expect_eq(update.list[0].size, 7);
    expect_end(reader);
}

/* A line is a chip-select frame, which means something else when it is cut in two. */
Test(trace_reader, a_line_that_fits_a_part_is_not_divided)
{
    struct trace_reader *reader =
        open_text(formatted(HEADER "D 01\nD%s \nF\n", repeated(" 02", MAX_UPDATE_BYTES)));
    expect_part(reader, 1, 1, false);
    expect_part(reader, 1, MAX_UPDATE_BYTES, true);
    expect_end(reader);
}

Test(trace_reader, a_line_longer_than_a_part_loses_nothing)
{
    struct trace_reader *reader =
        open_text(formatted(HEADER "C%s ee\nD ff", repeated(" 02", 2 * MAX_UPDATE_BYTES)));
    expect_part(reader, 1, MAX_UPDATE_BYTES, false);
    expect_part(reader, 1, MAX_UPDATE_BYTES, false);
    expect_part(reader, 2, 2, false);
    cr_expect(update.list[0].kind == TRANSFER_COMMAND && update.bytes[0] == 0xee);
    expect_end(reader);
}

Test(trace_reader, a_live_pipe_yields_each_update_at_its_f)
{
    int ends[2];
    cr_assert_eq(pipe(ends), 0);
    cr_assert_eq(dup2(ends[0], STDIN_FILENO), STDIN_FILENO);
    dprintf(ends[1], HEADER);
    struct trace_reader *reader = trace_reader_open("-", &error);
    cr_assert_not_null(reader);
    dprintf(ends[1], "D 41\nF\r");
    expect_part(reader, 1, 1, true);
    dprintf(ends[1], "\nD xx\n");
    cr_expect_eq(trace_reader_next(reader, &update, &error), -1);
    cr_expect_str_eq(error.message, "standard input:4: 'xx' is not a byte of two hex digits");
    trace_reader_close(reader);
    cr_expect_geq(dup(STDIN_FILENO), 0);
}
