#include "tests/render/terminal/rig.h"

TestSuite(sequences, .fini = finish);

static void start_full(void)
{
    start(5, 4, 0);
    feed("abcdefghijklmnopqrst" CSI "2;3H");
}

Test(sequences, text_wraps_only_when_more_follows)
{
    start(4, 2, 0);
    feed("abcdefgh");
    expect_screen("abcd", "efgh");
    expect_cursor(3, 1);
    feed("i");
    expect_screen("efgh", "i");
    feed(CSI "?7ljklmn");
    expect_screen("efgh", "ijkn");
}

Test(sequences, controls_move_the_cursor)
{
    start(12, 3, 0);
    feed("ab\bc\td\rA\nB\a" ESC "EC" ESC "MD" ESC "DE");
    expect_screen("Ac      d", " D", "C E");
}

Test(sequences, the_cursor_goes_where_it_is_sent)
{
    static const struct {
        const char *move;
        int column, row;
    } cases[] = {
        {CSI "A", 2, 0}, {CSI "2B", 2, 3},  {CSI "0C", 3, 1},     {CSI "9D", 0, 1},
        {CSI "E", 0, 2}, {CSI "F", 0, 0},   {CSI "5G", 4, 1},     {CSI "4d", 2, 3},
        {CSI "H", 0, 0}, {CSI ";2H", 1, 0}, {CSI "99;99f", 4, 3}, {CSI "2`", 1, 1},
        {CSI "a", 3, 1}, {CSI "e", 2, 2},   {CSI "j", 1, 1},      {CSI "k", 2, 0},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        start_full();
        feed(cases[i].move);
        expect_cursor(cases[i].column, cases[i].row);
    }
}

Test(sequences, editing_works_from_the_cursor)
{
    static const struct {
        const char *edit;
        const char *rows[4];
    } cases[] = {
        {CSI "K", {"abcde", "fg   ", "klmno", "pqrst"}},
        {CSI "1K", {"abcde", "   ij", "klmno", "pqrst"}},
        {CSI "?2K", {"abcde", "     ", "klmno", "pqrst"}},
        {CSI "J", {"abcde", "fg   ", "     ", "     "}},
        {CSI "1J", {"     ", "   ij", "klmno", "pqrst"}},
        {CSI "2X", {"abcde", "fg  j", "klmno", "pqrst"}},
        {CSI "2@", {"abcde", "fg  h", "klmno", "pqrst"}},
        {CSI "P", {"abcde", "fgij ", "klmno", "pqrst"}},
        {CSI "L", {"abcde", "     ", "fghij", "klmno"}},
        {CSI "2M", {"abcde", "pqrst", "     ", "     "}},
        {CSI "S", {"fghij", "klmno", "pqrst", "     "}},
        {CSI "2T", {"     ", "     ", "abcde", "fghij"}},
        {CSI "4hX" CSI "4lY", {"abcde", "fgXYi", "klmno", "pqrst"}},
        {CSI "2;3r" CSI "3H\n", {"abcde", "klmno", "     ", "pqrst"}},
        {CSI "2;3r" CSI "?6hX" ESC "M", {"abcde", "     ", "Xghij", "pqrst"}},
        {CSI "?69h" CSI "2;4s" CSI "S", {"aghie", "flmnj", "kqrso", "p   t"}},
        {ESC "#8", {"EEEEE", "EEEEE", "EEEEE", "EEEEE"}},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        start_full();
        feed(cases[i].edit);
        expect_screen(cases[i].rows[0], cases[i].rows[1], cases[i].rows[2], cases[i].rows[3]);
    }
}

Test(sequences, tab_stops_can_be_set)
{
    start(10, 1, 0);
    feed(CSI "3g" CSI "3G" ESC "H" CSI "6G" ESC "H\r" CSI "2Ia" CSI "2Zb");
    expect_screen("  b  a");
}

Test(sequences, line_drawing_becomes_unicode)
{
    start(8, 2, 0);
    feed(ESC "(0lqéqk" ESC "(Bq\r\n" ESC ")0\016mqj\017x" ESC "(A#" ESC "(K#");
    expect_screen("┌─é─┐q", "└─┘x£#");
}

Test(sequences, the_cursor_is_saved_with_its_looks)
{
    start(6, 2, 0);
    feed("a" CSI "2m" ESC "7" CSI "m\r\nb" ESC "8c" CSI "s" CSI "2;5Hd" CSI "ue");
    expect_screen("ace", "b   d");
    cr_expect_eq(canvas_cell(canvas, 1, 0)->looks, VFD_TEXT_DIM);
}

Test(sequences, restoring_the_cursor_cancels_a_wrap_and_does_not_hide_it)
{
    start(3, 2, 0);
    feed(ESC "8ab" ESC "7/" ESC "8-");
    expect_screen("ab-", "");
    expect_cursor(2, 0);
}

Test(sequences, the_alternate_page_leaves_the_main_one_and_its_cursor_alone)
{
    start(6, 2, 0);
    feed("$ vi" CSI "?1049h" CSI "2H~" ESC "7");
    expect_screen("", "~");
    feed(CSI "?1049l");
    expect_screen("$ vi", "");
    expect_cursor(4, 0);
    feed(CSI "?47h");
    expect_screen("", "");
    feed(CSI "?1047l");
    expect_screen("$ vi", "");
}

Test(sequences, one_sequence_sets_several_modes)
{
    start(4, 1, 0);
    feed(CSI "?1;1000;12h");
    draw();
    cr_expect(vfd_terminal_wants_application_keys(terminal));
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_BLINKING);
    feed(CSI "?25;1l");
    draw();
    cr_expect_not(vfd_terminal_wants_application_keys(terminal));
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_NONE);
}

Test(sequences, a_soft_reset_keeps_the_text_and_a_hard_one_does_not)
{
    start(4, 2, 0);
    feed("a" CSI "?1h" CSI "?25l" CSI "5m" ESC "(0" CSI "!pq");
    expect_screen("aq");
    cr_expect_eq(canvas_cell(canvas, 1, 0)->looks, 0);
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_STEADY);
    cr_expect_not(vfd_terminal_wants_application_keys(terminal));
    feed(CSI "?1049h" ESC "cb" CSI "?1047l");
    expect_screen("b", "");
}

Test(sequences, queries_are_answered)
{
    start(40, 2, 0);
    feed("\r\nabc" CSI "6n" CSI "5n");
    expect_reply(CSI "2;4R" CSI "0n");
    feed(CSI "c" ESC "Z" CSI ">c");
    expect_reply(CSI "?1;2c" CSI "?1;2c" CSI ">0;100;0c");
    expect_reply("");
}

Test(sequences, rep_repeats_the_last_character_for_at_most_a_row)
{
    start(8, 2, 0);
    feed("a" CSI "2bé" CSI "b" ESC "(0q" CSI "3b");
    expect_screen("aaaéé───", "─");
    feed(ESC "c-" CSI "5000b");
    expect_screen("--------", "-");
}

Test(sequences, marks_compose_wherever_the_writes_are_split)
{
    start(4, 2, 0);
    feed("e");
    feed("\u0301a" CSI "m\u0302");
    feed("\u0323q\u0301o");
    feed("\u0308\r\n\u0301\ufeff\u1112\u1161\u11ab!");
    draw();
    expect_cells(canvas, ROWS("éậqö"));
    cr_expect_eq(canvas_cell(canvas, 0, 1)->character, 0xd55c);
    cr_expect_eq(canvas_cell(canvas, 2, 1)->character, '!');
}

Test(sequences, a_wide_character_takes_two_cells_and_is_never_halved)
{
    start(5, 2, 0);
    feed("a日b本c");
    expect_screen("a日 b", "本 c");
    feed(CSI "1;3Hx" CSI "2;1Hy");
    expect_screen("a xb", "y c");
    feed(CSI "4h\r語");
    expect_screen("a xb", "語 y c");
}

Test(sequences, a_pipe_needs_no_carriage_returns)
{
    start(4, 3, VFD_TERMINAL_PIPE);
    feed(ESC "cab\ncdef\r\ng");
    expect_screen("ab", "cdef", "g");
}

Test(sequences, a_log_fills_its_last_row)
{
    start(5, 2, VFD_TERMINAL_PIPE | VFD_TERMINAL_LOG);
    feed("one\ntwo\r\n" CSI "m" ESC "(B" ESC "]0;title" ESC "\\");
    expect_screen("one", "two");
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_NONE);
    feed("three\n");
    expect_screen("two", "three");
    feed("\n");
    expect_screen("three", "");
    feed(CSI "2Cé");
    expect_screen("", "  é");
    expect_cursor(3, 1);
}
