/* Scrollback and pacing. */
#include <stdio.h>

#include "tests/render/terminal/rig.h"

TestSuite(past, .fini = finish);

enum {
    LOG = VFD_TERMINAL_PIPE | VFD_TERMINAL_LOG
};

static void feed_numbers(int first, int last)
{
    for (char line[16]; first <= last; first++) {
        snprintf(line, sizeof line, "%d\n", first);
        feed(line);
    }
}

/* Returns when to draw again, in seconds, or -1. */
static double draw_at(double seconds)
{
    vfd_time next = vfd_canvas_draw_terminal_at(canvas, vfd_canvas_get_bounds(canvas), terminal,
                                                NULL, (vfd_time)(seconds * VFD_SECOND));
    return next == VFD_NEVER ? -1 : (double)next / VFD_SECOND;
}

#define expect_at(seconds, ...) (draw_at(seconds), expect_cells(canvas, ROWS(__VA_ARGS__)))

Test(past, new_output_leaves_it_in_place_and_a_key_returns)
{
    start(8, 2, VFD_TERMINAL_PIPE);
    feed_numbers(1, 9);
    feed("$ ");
    expect_screen("9", "$");
    cr_expect(vfd_terminal_scroll(terminal, -3));
    expect_screen("6", "7   [+3]");
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_NONE);
    feed("\n\n$ ");
    expect_screen("6", "7   [+5]");
    vfd_terminal_scroll(terminal, INT32_MIN);
    expect_screen("1", "2  [+10]");
    cr_expect(vfd_terminal_note_key(terminal));
    expect_screen("", "$");
    vfd_terminal_scroll(terminal, -1);
    vfd_terminal_scroll(terminal, INT32_MAX);
    feed("ls\n$ ");
    expect_screen("$ ls", "$");
}

Test(past, the_mark_takes_a_row_with_room_or_else_turns_with_the_text)
{
    start(6, 2, LOG);
    feed("123456\n123456\n1234\n1\n123456\nend\n");
    draw();
    vfd_terminal_scroll(terminal, -1);
    expect_screen("1 [+1]", "123456");
    cr_expect_eq(draw_at(0), -1);
    vfd_terminal_scroll(terminal, -2);
    expect_at(10, "123456", "1234");
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_BLINKING);
    cr_expect_eq(draw_at(10.5), 11);
    expect_at(11, "123456", "1…[+3]");
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_NONE);
    expect_at(12, "123456", "1234");
    expect_at(15, "123456", "1…[+3]");
    vfd_terminal_scroll(terminal, -1);
    expect_at(15, "123456", "123456");
}

Test(past, a_count_that_is_too_wide_is_left_out_of_the_mark)
{
    start(6, 1, LOG);
    feed_numbers(1, 200);
    draw();
    vfd_terminal_scroll(terminal, -199);
    expect_screen("1  [+]");
}

Test(past, a_thousand_lines_are_kept_unless_another_number_is_set)
{
    start(12, 2, LOG);
    feed_numbers(1, 2002);
    draw();
    vfd_terminal_scroll(terminal, -5000);
    expect_screen("1001", "1002 [+1000]");
    vfd_terminal_note_key(terminal);
    cr_assert(vfd_terminal_set_scrollback(terminal, 3, NULL));
    vfd_terminal_scroll(terminal, -5000);
    expect_screen("1998", "1999    [+3]");
    vfd_terminal_note_key(terminal);
    cr_assert(vfd_terminal_set_scrollback(terminal, 0, NULL));
    vfd_terminal_scroll(terminal, -1);
    expect_screen("2001", "2002");

    vfd_error error;
    cr_expect_not(vfd_terminal_set_scrollback(terminal, -1, &error));
    cr_expect_not(vfd_terminal_set_scrollback(terminal, 100001, &error));
    cr_expect_eq(error.code, VFD_ERROR_LIMIT);
}

Test(past, lines_on_the_glass_outlive_the_scrollback)
{
    start(20, 2, LOG);
    vfd_terminal_set_scrollback(terminal, 4, NULL);
    feed_numbers(1, 6);
    draw();
    vfd_terminal_scroll(terminal, -3);
    feed_numbers(7, 20);
    expect_screen("2", "3              [+17]");
    vfd_terminal_scroll(terminal, 1);
    expect_screen("[11 lines skipped]", "15              [+5]");
}

Test(past, only_what_leaves_the_top_of_the_main_page_is_kept)
{
    start(8, 3, VFD_TERMINAL_PIPE);
    feed("a\nb\nc\nd" CSI "2;3r" CSI "3H\ne" CSI "r" CSI "?1049h1\n2\n3\n4");
    draw();
    cr_expect_not(vfd_terminal_scroll(terminal, -1));
    feed(CSI "?1049l" CSI "H" CSI "2J");
    vfd_terminal_scroll(terminal, -9);
    expect_screen("a", "b", "d   [+4]");
    vfd_terminal_note_key(terminal);
    feed(CSI "3J");
    vfd_terminal_scroll(terminal, -9);
    expect_screen("", "", "");
}

Test(past, a_larger_screen_scrolls_through_its_own_rows_first)
{
    start(20, 4, LOG);
    show_on(character_canvas(8, 2, 7, 8));
    feed_numbers(1, 6);
    expect_screen("5", "6");
    vfd_terminal_scroll(terminal, -1);
    expect_screen("4", "5   [+1]");
    vfd_terminal_scroll(terminal, -2);
    expect_screen("2", "3   [+3]");
}

Test(past, each_line_stays_for_its_time_however_long_the_glass_was_idle)
{
    start(8, 1, VFD_TERMINAL_PIPE);
    vfd_terminal_set_pace(terminal, VFD_SECOND);
    cr_expect_eq(draw_at(0), -1);
    feed("a\nb\nc");
    expect_at(100, "a");
    expect_at(100.9, "a");
    expect_at(101.5, "b");
    cr_expect_eq(draw_at(102.4), 102.5, "a late frame does not shorten the next line's time");
    expect_at(102.5, "c");
    cr_expect(vfd_terminal_has_backlog(terminal));
    cr_expect_eq(draw_at(103.5), -1);
    cr_expect_not(vfd_terminal_has_backlog(terminal));
}

Test(past, every_line_is_shown_or_counted_under_a_lasting_flood)
{
    for (int scrollback = 0; scrollback < 9; scrollback += 4) {
        start(20, 2, LOG);
        vfd_terminal_set_scrollback(terminal, scrollback, NULL);
        vfd_terminal_set_pace(terminal, VFD_SECOND);
        int last_shown = 0, shown = 0;
        for (int second = 0; second < 60; second++) {
            if (second < 30)
                feed_numbers(7 * second + 1, 7 * second + 7);
            draw_at(second);
            int skipped = 0;
            for (int row = 0; row < 2; row++) {
                char text[21] = "";
                for (int i = 0; i < 20; i++)
                    text[i] = (char)canvas_cell(canvas, i, row)->character;
                int number = (int)strtol(text + (text[0] == '['), NULL, 10);
                if (text[0] == '[') {
                    skipped = number;
                } else if (number > last_shown) {
                    cr_assert_eq(number, last_shown + skipped + 1, "at %d s", second);
                    last_shown = number;
                    shown++;
                }
            }
        }
        cr_expect_eq(last_shown, 210);
        cr_expect_geq(shown, 30, "notices take at most every other step");
    }
}

Test(past, a_long_line_stays_until_it_has_scrolled_to_its_end)
{
    start(4, 1, LOG | VFD_TERMINAL_SCROLL);
    vfd_terminal_set_pace(terminal, VFD_SECOND);
    feed("0123456789\nb\n");
    expect_at(0, "0123");
    feed("c\n");
    expect_at(3, "6789");
    expect_at(3.2, "b");
}

Test(past, clearing_the_screen_drops_no_line_that_waits)
{
    start(4, 1, LOG);
    vfd_terminal_set_pace(terminal, VFD_SECOND);
    feed("a\nb" CSI "H" CSI "2J" CSI "3Jc");
    expect_at(0, "a");
    expect_at(1, "b");
    expect_at(2, "c");
}

Test(past, pacing_waits_while_the_user_looks_back_and_typing_ends_it)
{
    start(8, 2, LOG);
    vfd_terminal_set_pace(terminal, VFD_SECOND);
    feed_numbers(1, 9);
    expect_at(0, "1", "2");
    expect_at(1, "2", "3");
    vfd_terminal_scroll(terminal, -1);
    expect_at(9, "1", "2   [+7]");
    vfd_terminal_scroll(terminal, 5);
    expect_at(10, "2", "3");
    expect_at(11, "3", "4");
    cr_expect(vfd_terminal_note_key(terminal));
    expect_at(11, "8", "9");
}

Test(past, a_key_is_awaited_after_each_full_view)
{
    start(8, 2, VFD_TERMINAL_PIPE);
    vfd_terminal_set_pace(terminal, VFD_PACE_KEY);
    feed("$ ls");
    draw();
    cr_expect(vfd_terminal_note_key(terminal));
    feed("\na\nb\nc\nd\ne\n$ ");
    expect_at(0, "a", "b   [+4]");
    cr_expect_eq(draw_at(99), -1);
    cr_expect_not(vfd_terminal_note_key(terminal));
    expect_screen("c", "d   [+2]");
    vfd_terminal_scroll(terminal, -1);
    expect_screen("b", "c   [+3]");
    cr_expect_not(vfd_terminal_note_key(terminal));
    expect_screen("c", "d   [+2]");
    vfd_terminal_scroll(terminal, 1);
    expect_screen("e", "$");
    cr_expect_not(vfd_terminal_has_backlog(terminal));
    cr_expect(vfd_terminal_note_key(terminal));
}

Test(past, a_program_that_opens_the_second_page_shows_and_gets_its_keys)
{
    start(8, 2, LOG);
    feed_numbers(1, 9);
    draw();
    vfd_terminal_scroll(terminal, -3);
    feed(CSI "?1049h" CSI "Hvi");
    expect_screen("vi", "");
    cr_expect(vfd_terminal_note_key(terminal));
    feed(CSI "?1049l");
    expect_screen("9", "");
}
