#include <string.h>

#include "render/terminal/terminal.h"
#include "tests/program/fuzz/target.h"
#include "tests/render/terminal/rig.h"
#include "tests/support/random.h"

TestSuite(guard, .fini = finish);

static void feed_times(const char *output, int count)
{
    for (int i = 0; i < count; i++)
        feed(output);
}

Test(guard, a_long_list_of_parameters_is_cut)
{
    start(8, 2, 0);
    feed(CSI "2;3");
    feed_times(";7", 500);
    feed("Ha" CSI "0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;0;2mb");
    expect_screen("", "  ab");
    cr_expect_eq(canvas_cell(canvas, 3, 1)->looks, VFD_TEXT_DIM);
}

Test(guard, huge_parameters_do_not_overflow)
{
    start(4, 2, 0);
    feed("abc" CSI "2G" CSI "2147483646X" CSI "2147483646C" CSI "99999999999999999999Bd");
    expect_screen("a", "   d");
}

Test(guard, rep_without_a_character_does_nothing)
{
    start(4, 1, 0);
    feed(CSI "5b\u0301" CSI "5ba\r" CSI "2C" CSI "5b");
    expect_screen("a");
}

Test(guard, rep_of_a_wide_character_wraps)
{
    start(5, 2, 0);
    feed("日" CSI "3b");
    expect_screen("日 日", "日 日");
}

Test(guard, c1_controls_are_dropped)
{
    start(4, 1, 0);
    feed("\302\205\302\233a\302\200b");
    expect_screen("ab");
    expect_cursor(2, 0);
}

Test(guard, marks_that_libvterm_counts_as_wide_take_no_room)
{
    start(4, 2, 0);
    feed("abx\u302a\u3099\u302b");
    feed_times("\u302a\u0301", 1000);
    feed("y");
    expect_screen("abxy", "");
}

Test(guard, a_wide_character_on_a_screen_too_narrow_for_it)
{
    start(1, 1, 0);
    feed("日");
    expect_screen("");
    expect_cursor(0, 0);
}

Test(guard, bytes_may_come_one_at_a_time)
{
    start(8, 2, 0);
    for (const char *at = "aé€" CSI "2;2H𝄞" ESC "]0;é\a!"; *at; at++)
        vfd_terminal_write(terminal, at, 1);
    expect_screen("aé€", " 𝄞!");
}

Test(guard, broken_utf8_costs_only_itself)
{
    start(12, 2, 0);
    feed("\xff-\xe2\x82-\xed\xa0\x80-\xc0\x80-\xf0\x9f\r\n\xc3" CSI "Cx");
    expect_screen("�-�-�-��-�", "� x");
}

Test(guard, malformed_and_cancelled_sequences_do_nothing)
{
    start(8, 1, 0);
    feed("a" CSI "2?Jb" CSI "2$$Jc" CSI "2 1Jd" CSI "2\030e" CSI "2" ESC "=f" CSI "2é");
    expect_screen("abcdefé");
}

Test(guard, a_control_inside_a_sequence_acts_at_once)
{
    start(8, 1, 0);
    feed("abc" CSI "1\rCx");
    expect_screen("axc");
}

Test(guard, strings_are_dropped_however_long)
{
    start(8, 1, 0);
    feed("a" ESC "]0;");
    feed_times("title\r\n", 100000);
    feed("\ab" ESC "Pq#" ESC "\\c" ESC "_x\030d" ESC "^x" CSI "Ce" ESC "Xx" ESC "\\");
    expect_screen("abcd e");
}

Test(guard, one_huge_write_does_not_exhaust_the_stack)
{
    static char text[3 << 20];
    memset(text, 'x', sizeof text);
    start(4, 1, 0);
    vfd_terminal_write(terminal, text, sizeof text - 1);
    expect_screen("xxx");
}

Test(guard, nothing_that_the_input_chose_is_sent_back)
{
    start(8, 1, 0);
    feed(ESC "P$qreboot\n" ESC "\\" ESC "P$qm" ESC "\\" ESC "P+q6869" ESC "\\");
    feed(ESC "]2;reboot\a" CSI "21t" CSI "20t" ESC "]52;c;cmVib290\a" ESC "]52;c;?\a");
    feed(CSI "?1234$p" CSI "1234$p" CSI ">q" CSI "1234n\005");
    expect_reply("");
}

Test(guard, unread_replies_are_bounded_and_whole)
{
    static const char answer[] = CSI "1;1R";
    char replies[2 * MAX_REPLY_BYTES];
    start(8, 1, 0);
    feed_times(CSI "6n", 10000);
    cr_assert_eq(vfd_terminal_take_reply(terminal, replies, 2), 2);
    size_t length = 2 + vfd_terminal_take_reply(terminal, replies + 2, sizeof replies - 2);
    cr_assert_eq(length, MAX_REPLY_BYTES / strlen(answer) * strlen(answer));
    for (size_t i = 0; i < length; i += strlen(answer))
        cr_assert_arr_eq(replies + i, answer, strlen(answer));
}

Test(guard, sizes_have_limits)
{
    vfd_error error;
    cr_expect_null(vfd_terminal_new(0, 2, 0, &error));
    cr_expect_eq(error.code, VFD_ERROR_ARGUMENT);
    cr_expect_null(vfd_terminal_new(40, 2, 1 << 9, &error));
    cr_expect_eq(error.code, VFD_ERROR_ARGUMENT);
    cr_expect_null(vfd_terminal_new(80, 1001, 0, &error));
    cr_expect_eq(error.code, VFD_ERROR_LIMIT);
    cr_expect_str_eq(error.message, "a terminal of 80x1001 is past the limit of 1000x1000");

    terminal = vfd_terminal_new(1000, 1000, 0, &error);
    cr_assert_not_null(terminal);
    feed(CSI "9999;9999H" CSI "6n");
    expect_reply(CSI "1000;1000R");
}

/* The fuzz target makes the checks. */
Test(guard, seeded_structured_streams)
{
    struct random random = {1};
    for (int setup = 0; setup < 128; setup++) {
        uint8_t choices[4096] = {setup};
        for (size_t i = 1; i < sizeof choices; i++)
            choices[i] = random_below(&random, 256);
        LLVMFuzzerTestOneInput(choices, sizeof choices);
    }
}
