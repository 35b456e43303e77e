/* The preview's plain text, its pace and its writes. */
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "sinks/sim/view/preview/preview.h"
#include "tests/sinks/sim/stdout.h"
#include "util/base.h"

TestSuite(preview, .init = stdout_to_pipe, .fini = close_bus);

static void start_m162(void)
{
    open_bus("preview", "m162sd12aa");
    DATA("\xe0\x0f"), DATA("\xe4\xf0"), DATA("\xe8");
}

static void expect_in_output(const char *text)
{
    const char *output = take_output();
    cr_expect_not_null(strstr(output, text), "no '%s' in\n%s", text, output);
}

Test(preview, a_pipe_gets_each_changed_frame_and_is_never_busy)
{
    start_m162();
    DATA("\x00%s%n Hello"), DATA("\x2b\\1,28");
    send_update();
    cr_expect(!bus->is_busy && bus->deadline == VFD_NEVER);
    send_update();
    DATA("\xe4\x78");
    send_update();
    DATA("\xea");
    send_update();
    expect_output(ROWS("┌────────────────┐", //
                       "│%s%n Hello      │", //
                       "│           ¥1,28│", //
                       "└────────────────┘", //
                       " m162sd12aa 100%",   //
                       "┌────────────────┐", //
                       "│%s%n Hello      │", //
                       "│           ¥1,28│", //
                       "└────────────────┘", //
                       " m162sd12aa 50%",    //
                       "┌────────────────┐", //
                       "│                │", //
                       "│                │", //
                       "└────────────────┘", //
                       " m162sd12aa off"));
    cr_expect_eq(output_writes, 3);
}

Test(preview, the_border_points_at_the_cursor_and_at_what_blinks)
{
    open_bus("preview", "m202md12ba");
    DATA("\x10\x16Sum\x10\x00Total\x17\xff\x0a\x16\x83\x18\x14\x1e\x27");
    send_update();
    expect_output(ROWS("┌─────v──────────────┐", //
                       "│Total               │", //
                       "│  Sum               │", //
                       "│▼                  ▽│", //
                       "└──~~~───────────────┘", //
                       " m202md12ba 100%"));
    DATA("\x10\x27");
    send_update();
    expect_in_output("─^┘");
    DATA("\x17\x88");
    send_update();
    expect_in_output("─*┘");
}

Test(preview, bars_and_user_glyphs_get_their_likenesses)
{
    start_m162();
    DATA("\x40\x03\x04\x08\x10\x60" /* a backslash, which the ROM lacks */
         "\x63\x63\x63\x63\x63");   /* lines along the top and the bottom */
    DATA("\x00\x11\x12\x13\x14\x15 \x1b\x1a\x19\x18\x17\x16"), DATA("\x20\x00 \x01");
    send_update();
    expect_in_output("│▎▍▋▊█ ▁▂▃▅▆▇    │\n"
                     "│\\ ⣉             │\n");
}

Test(preview, a_wide_character_takes_a_spare_blank_or_is_sketched)
{
    start_m162();
    DATA("\x00(\xe6) \xe5 a     end"), DATA("\x20no room for \xe6 it");
    send_update();
    const char *output = take_output();
    cr_expect_not_null(strstr(output, "│(月) 日 a   end │\n"), "%s", output);
    const char *sketch = strstr(output, "│no room for \xe2");
    cr_assert_not_null(sketch, "%s", output);
    cr_expect_arr_eq(sketch + strlen("│no room for ⣿"), " it│\n", strlen(" it│\n"));
}

Test(preview, the_first_locale_variable_that_is_set_chooses_ascii)
{
    setenv("LC_ALL", "", true);
    setenv("LC_CTYPE", "de_DE.ISO-8859-1", true);
    start_m162();
    DATA("\0Fuel \x15\x15\x11"), DATA("\x20\xb4");
    send_update();
    expect_output(ROWS("+----------------+", //
                       "|Fuel ##:        |", //
                       "|E               |", //
                       "+----------------+", //
                       " m162sd12aa 100%"));
    setenv("LC_ALL", "C.utf8", true);
    start_m162();
    send_update();
    expect_in_output("┌");
}

Test(preview, no_control_character_leaves_the_glass)
{
    static const uint32_t controls[] = {0x07,  0x0a,   0x1b,   0x7f,   0x9b,   0xad,
                                        0x301, 0x200b, 0x2028, 0x202e, 0xd800, 0x110000};
    static const struct glass_layout layout = {
        .has_characters = true, .columns = 1, .rows = 1, .cell_width = 5, .cell_height = 7};
    static struct glass glass = {.layout = &layout, .brightness = 1000};
    static struct sheet sheet;
    for (int y = 0; y < 7; y++)
        memset(glass.dots[y], VFD_LIT, 5);
    for (size_t i = 0; i < 2 * COUNT_OF(controls); i++) {
        struct console console = {.has_unicode = i % 2};
        glass.cells[0][0].character = controls[i / 2];
        cells_draw(&sheet, &glass, &console);
        cr_expect_eq(sheet.tiles[0][0].character, console.has_unicode ? U'█' : '#', "U+%04X",
                     controls[i / 2]);
    }
}

Test(preview, without_colour_gray_is_the_density_of_braille)
{
    open_bus("preview", "gp9002a03a");
    add_gray_picture(level_bands);
    send_update();
    expect_in_output("│                ⢊⠔⡡⢊⠔⡡⢊⠔⡡⢊⠔⡡⢊⠔⡡⢊⡵⣫⢞⡵⣫⢞⡵⣫⢞⡵⣫⢞⡵⣫⢞⡵⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⡇│\n");
}

static int dim_corner(int x, int y)
{
    return (x == 0 && y < 4) || (y == 0 && x < 6);
}

Test(preview, dim_strokes_are_not_dithered_away)
{
    open_bus("preview", "gp9002a03a");
    add_gray_picture(dim_corner);
    send_update();
    expect_in_output("│⡏⠉⠉ ");
}

Test(preview, a_pipe_gets_a_column_for_each_dot_if_it_is_wide_or_ascii)
{
    setenv("COLUMNS", "129", true);
    open_bus("preview", "gp9002a03a");
    add_gray_picture(level_bands);
    send_update();
    expect_in_output(" ▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓█");
    unsetenv("COLUMNS");
    unsetenv("LANG");
    open_bus("preview", "gp9002a03a");
    add_gray_picture(level_bands);
    send_update();
    expect_in_output(" ::::::::::::::::::::::::::::::::++++++++++++++++++++++++++++++++#");
}

Test(preview, a_dumb_terminal_gets_cropped_lines_and_no_escapes)
{
    stdout_to_tty(14, 2);
    setenv("TERM", "dumb", true);
    start_m162();
    DATA("\x00thirteen long\xe6");
    send_update();
    cr_expect_str_eq(take_output(), "thirteen long \r\n              \r\n100% cropped\r\n");
}

Test(preview, a_tty_is_busy_for_a_fiftieth_of_a_second_after_a_change)
{
    stdout_to_tty(80, 24);
    callers_time = VFD_SECOND;
    start_m162();
    send_update();
    cr_expect_eq(bus->deadline, 1020 * VFD_MILLISECOND);
    cr_expect(bus->ops->service(bus, bus->deadline - 1, &last_error) && bus->is_busy);
    send_update();
    cr_expect(!bus->is_busy && bus->deadline == VFD_NEVER);
    cr_expect_eq(output_writes, 1);
}

static ssize_t stutter(int fd, const void *bytes, size_t size)
{
    static int calls;
    if (calls++ % 3 == 0)
        return capture_output(fd, bytes, MIN(size, 7));
    errno = calls % 3 ? EINTR : EAGAIN;
    return -1;
}

Test(preview, short_and_interrupted_writes_lose_nothing)
{
    start_m162();
    send_update();
    const char *whole = formatted("%s", take_output());
    write_hook = stutter;
    start_m162();
    send_update();
    cr_expect_str_eq(take_output(), whole);
}

Test(preview, a_closed_pipe_is_an_error)
{
    signal(SIGPIPE, SIG_IGN);
    write_hook = NULL;
    start_m162();
    cr_expect_not(try_send());
    expect_error(VFD_ERROR_SYSTEM, EPIPE, "preview: standard output: Broken pipe");
}
