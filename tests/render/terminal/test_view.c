/* Selections, the part that is in view, long lines, and what DECSC saves. */
#include "render/terminal/terminal.h"
#include "tests/render/terminal/rig.h"

TestSuite(view, .fini = finish);

#define HIDE CSI "?25l"

Test(view, a_selection_gets_markers_that_hide_no_letter)
{
    start(12, 2, 0);
    feed(HIDE CSI "44m" CSI "2J Tea  " CSI "41mJuice" CSI "44m");
    expect_screen(" Tea >Juice<", "");
    feed("\r " CSI "41mTea" CSI "44m  Juice");
    expect_screen(">Tea< Juice", "");
    feed("\r" CSI "7mab" CSI "27mcd" CSI "K");
    expect_screen("abcd", "");
    cr_expect(canvas->cursor.style != VFD_CURSOR_NONE && canvas->cursor.cell.x == 0);
}

static int dot(int x, int y)
{
    return canvas_row(canvas, y)[x];
}

Test(view, on_dots_the_commonest_ground_is_dark_and_other_colours_stand_apart)
{
    start(6, 2, 0);
    show_on(graphic_canvas(36, 16, 4));
    feed(HIDE CSI "30;48;5;252m" CSI "2JTT" CSI "31mT\r\n" CSI "48;2;200;0;0mT");
    draw();
    cr_expect(dot(0, 0) == 3 && dot(12, 0) == 1 && dot(30, 12) == 0);
    cr_expect(dot(0, 7) == 3 && dot(0, 8) == 0 && dot(0, 9) == 3, "a lit row above the T");
    feed(CSI "m" CSI "2J" CSI "H" CSI "7mT");
    draw();
    cr_expect(dot(0, 0) == 3 && dot(0, 1) == 0 && dot(0, 2) == 3, "and in the top row too");
}

static void start_large(void)
{
    start(20, 6, 0);
    show_on(character_canvas(8, 2, 7, 0));
}

Test(view, auto_follows_a_cursor_then_a_selection_and_then_the_top)
{
    start_large();
    feed("Heading" CSI "6;1Hfoot");
    expect_screen("", "foot");
    feed(HIDE);
    expect_screen("Heading", "");
    feed(CSI "3;1H" CSI "7m"
             "  PID               " CSI "m");
    expect_screen("Heading", "");
    feed(CSI "5;14H" CSI "7mItem" CSI "m");
    expect_screen("", "  >Item<");
    vfd_terminal_set_view(terminal, VFD_VIEW_TOP);
    expect_screen("Heading", "");
    vfd_terminal_pan(terminal, 1, 99);
    expect_screen("", "oot");
    feed(CSI "1;1H");
    vfd_terminal_set_view(terminal, VFD_VIEW_CURSOR);
    expect_screen("Heading", "");
}

Test(view, a_long_line_is_cut_or_scrolls)
{
    start(8, 2, VFD_TERMINAL_PIPE | VFD_TERMINAL_LOG | VFD_TERMINAL_CUT);
    feed("short\nthe beginning stays\n");
    expect_screen("short", "the beg…");
    start(8, 2, VFD_TERMINAL_PIPE | VFD_TERMINAL_LOG | VFD_TERMINAL_SCROLL);
    feed("short\n0123456789\n");
    vfd_rect all = vfd_canvas_get_bounds(canvas);
    cr_expect_lt(vfd_canvas_draw_terminal_at(canvas, all, terminal, NULL, 7 * VFD_SECOND),
                 VFD_NEVER);
    expect_cells(canvas, ROWS("short", "01234567"));
    vfd_canvas_draw_terminal_at(canvas, all, terminal, NULL, 9 * VFD_SECOND);
    expect_cells(canvas, ROWS("short", "23456789"));
}

Test(view, a_saved_cursor_has_its_character_sets_origin_and_wrap)
{
    start(4, 2, 0);
    feed(ESC "7" ESC "(0qq" ESC "8q" CSI "?1049h" ESC ")0\016" CSI "?1049lq");
    expect_screen("qq", "");
    feed(ESC "(0" ESC "7" ESC "(B" ESC "8q" ESC "(B");
    expect_screen("qq─", "");
    feed("d" ESC "7" CSI "H" ESC "8e");
    expect_screen("qq─d", "e");
    start(4, 3, 0);
    feed(CSI "2;3r" CSI "?6h" ESC "7" CSI "?6l" ESC "8" CSI "Ho" CSI "?7s" CSI "?7l" CSI "?7rabcd");
    expect_screen("", "oabc", "d");
}

Test(view, braille_shows_its_dots)
{
    start(1, 1, 0);
    show_on(graphic_canvas(6, 8, 2));
    feed(HIDE "⢋");
    draw();
    expect_dots(canvas, 0, 0, ROWS("##.##", ".....", "##...", ".....", ".....", ".....", "...##"));
}

Test(view, buttons_drawn_after_a_list_do_not_take_the_view_until_they_change)
{
    start_large();
    feed(HIDE CSI "2;2H" CSI "7mTea" CSI "m");
    expect_screen("", ">Tea<");
    feed(CSI "6;2H" CSI "7m<OK>" CSI "m <No>");
    expect_screen("", ">Tea<");
    feed(CSI "6;2H<OK> " CSI "7m<No>" CSI "m");
    expect_screen("Tea", "K>*<No>*");
}

Test(view, the_line_that_is_typed_follows_its_cursor_and_the_others_keep_their_start)
{
    start(8, 2, VFD_TERMINAL_PIPE | VFD_TERMINAL_CUT);
    feed("the beginning\n$ echo abcdef");
    expect_screen("the beg…", " abcdef");
    expect_cursor(7, 1);
    feed(CSI "3G");
    expect_screen("the beg…", "$ echo …");
    feed(CSI "8G");
    expect_screen("the beg…", " echo a…");
    start(8, 2, VFD_TERMINAL_PIPE | VFD_TERMINAL_SCROLL);
    feed("$ echo abcdef");
    cr_expect_eq(
        vfd_canvas_draw_terminal_at(canvas, vfd_canvas_get_bounds(canvas), terminal, NULL, 0),
        VFD_NEVER);
    expect_screen(" abcdef", "");
}

Test(view, it_returns_to_the_left_edge_when_the_cursors_line_fits)
{
    start_large();
    feed("0000000000");
    expect_screen("0000000", "");
    feed("\r\nhi\r\npi:~$ ");
    expect_screen("hi", "pi:~$");
}

Test(view, a_highlight_in_the_line_that_is_typed_gets_no_markers)
{
    start(12, 1, 0);
    feed("cp " CSI "7mold" CSI "m new" CSI "4G");
    expect_screen("cp old new");
}

Test(view, a_message_that_a_key_brings_shows_beside_the_cursors_row)
{
    start_large();
    feed(CSI "?1049hone\r\ntwo" CSI "6;9H1,1 All" CSI "H");
    expect_screen("one", "two");
    vfd_terminal_note_key(terminal);
    feed(CSI "6;9H1,2" CSI "1;2H");
    expect_screen("one", "two");
    vfd_terminal_note_key(terminal);
    feed(CSI "5;9H[Saved]" CSI "1;2H");
    expect_screen("one", "[Saved]");
    vfd_terminal_note_key(terminal);
    expect_screen("one", "two");

    vfd_canvas_draw_terminal_at(canvas, vfd_canvas_get_bounds(canvas), terminal, NULL,
                                9 * VFD_SECOND);
    feed(CSI "4;9H12:00" CSI "1;2H");
    expect_screen("one", "two");
}

Test(view, a_tables_row_is_preferred_to_its_tabs_and_to_a_refresh_that_comes_with_a_key)
{
    start_large();
    feed(CSI "?1049h" HIDE CSI "2H" CSI "44mTab" CSI "m");
    draw();
    feed(CSI "3H" CSI "46mPID" CSI "42m" CSI "K USER" CSI "4H" CSI "46m 17" CSI "K" CSI "m");
    feed(CSI "5H 18" CSI "6;20H");
    expect_screen("PID USER", ">17<");
    vfd_terminal_note_key(terminal);
    feed(CSI "HLoad 0.5" CSI "4H 17" CSI "K" CSI "5H" CSI "46m 18" CSI "K" CSI "m" CSI "6;20H");
    expect_screen(" 17", ">18<");
}

Test(view, no_rows_are_left_out_above_while_there_is_room_below)
{
    start_large();
    feed("one\r\n$ vi\r\n" CSI "?1049h" CSI "6H:q");
    expect_screen("", ":q");
    feed(CSI "?1049l$");
    expect_screen("$ vi", "$");
}

/* Feeds it in two pieces with a drawing after each, and returns the row of the selection. */
static int select_in_pieces(const char *output, size_t at)
{
    at = MIN(at, strlen(output));
    vfd_terminal_write(terminal, output, at);
    draw();
    feed(output + at);
    draw();
    return terminal->highlights.selection.row;
}

Test(view, the_selection_does_not_depend_on_where_the_output_is_split)
{
    const char *table =
        CSI "?1049h" HIDE CSI "44mTab" CSI "2H" CSI "42mPID" CSI "K" CSI "3H" CSI "46m 17" CSI
            "K" CSI "m" CSI "4H 18" CSI "6H" CSI "46mHelp" CSI "K" CSI "m";
    const char *down = CSI "3H 17" CSI "K" CSI "4H" CSI "46m 18" CSI "K" CSI "m" CSI "6H";
    const char *panel = CSI "3H" CSI "46mCPU" CSI "m" CSI "4HMEM" CSI "K" CSI "6H" CSI "mF1" CSI
                            "46mSort" CSI "K" CSI "m";
    for (size_t at = 0; at < strlen(table); at++) {
        for (int has_keys = 0; has_keys < 2; has_keys++) {
            start_large();
            cr_assert_eq(select_in_pieces(table, at), 2, "split at %zu", at);
            if (has_keys)
                vfd_terminal_note_key(terminal);
            cr_assert_eq(select_in_pieces(down, at), 3, "split at %zu", at);
            vfd_terminal_note_key(terminal);
            cr_assert_eq(select_in_pieces(panel, at), 2, "split at %zu", at);
        }
    }
}

Test(view, a_list_of_keys_that_comes_back_does_not_take_the_view)
{
    start_large();
    feed(CSI "?1049h" CSI "42mPID" CSI "K" CSI "2H" CSI "46m 17" CSI "K" CSI "6H" CSI "mEsc" CSI
             "46mFind:" CSI "K");
    expect_screen("", "scFind:");
    vfd_terminal_note_key(terminal);
    feed(HIDE CSI "6H" CSI "mF1" CSI "46mHelp" CSI "K" CSI "m" CSI "5H");
    expect_screen(">17<", "");

    start_large();
    feed(CSI "?1049h" CSI "3Ha b" CSI "5H" CSI "7mFind: b" CSI "K");
    draw();
    vfd_terminal_note_key(terminal);
    feed(HIDE CSI "m" CSI "5H" CSI "K" CSI "7m^O" CSI "3;3H" CSI "43;27mb" CSI "m\b");
    expect_screen("a>b<", "");
}

Test(view, an_item_that_moves_along_a_bar_is_the_selection)
{
    start_large();
    feed(CSI "?1049h" HIDE CSI "42m File " CSI "46m Edit" CSI "K" CSI "m" CSI "6H");
    draw();
    vfd_terminal_note_key(terminal);
    feed(CSI "H" CSI "46m File " CSI "42m Edit " CSI "m" CSI "6H");
    expect_screen(">Edit<", "");
}
