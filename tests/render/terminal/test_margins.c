/* The expected screens are those of xterm. */
#include "tests/render/terminal/rig.h"

TestSuite(margins, .fini = finish);

#define REGION CSI "2;3r"
#define SIDES CSI "?69h" CSI "3;5s"

Test(margins, the_cursor_stops_at_one_that_it_has_not_passed)
{
    static const struct {
        const char *moves;
        int column, row;
    } cases[] = {
        {REGION CSI "3;2H" CSI "9A", 1, 1},
        {REGION CSI "4;2H" CSI "9A", 1, 1},
        {CSI "3;4r" CSI "2;2H" CSI "9A", 1, 0},
        {REGION CSI "1;2H" CSI "9B", 1, 2},
        {CSI "1;2r" CSI "3;2H" CSI "9B", 1, 3},
        {REGION CSI "2;2H" CSI "9E", 0, 2},
        {REGION CSI "3;2H" CSI "9F", 0, 1},
        {SIDES CSI "4G" CSI "9C", 4, 0},
        {SIDES CSI "6G" CSI "9C", 7, 0},
        {SIDES CSI "4G" CSI "9D", 2, 0},
        {SIDES CSI "2G" CSI "9D", 0, 0},
        {SIDES CSI "3G\b", 2, 0},
        {SIDES CSI "3G\t", 4, 0},
        {SIDES CSI "7G\r", 2, 0},
        {SIDES CSI "2G\r", 0, 0},
        {SIDES CSI "4G" ESC "E", 2, 1},
        {SIDES CSI "4G" CSI "2E", 2, 2},
        {SIDES REGION CSI "?6h", 2, 1},
        {SIDES REGION CSI "?6h" CSI "2;2H", 3, 2},
        {SIDES REGION CSI "?6h" CSI "9;9H", 4, 2},
        {SIDES CSI "?6h" CSI "2G", 3, 0},
        {SIDES CSI "?69l" CSI "?69h" CSI "7G\r", 0, 0},
        {SIDES CSI "2;4H" CSI "L", 2, 1},
        {REGION CSI "3;3H" ESC "#8" CSI "9B", 0, 3},
        {CSI "2;2H" CSI "3;3r", 1, 1},
        {CSI "?69h" CSI "2;2H" CSI "3;3s", 1, 1},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        start(8, 4, 0);
        feed(cases[i].moves);
        expect_cursor(cases[i].column, cases[i].row);
    }
}

Test(margins, text_wraps_and_scrolls_between_them)
{
    static const struct {
        const char *output;
        const char *rows[3];
    } cases[] = {
        {CSI "2;3r" CSI "2P", {"cdef", "ghijkl", "mnopqr"}},
        {CSI "2;3r" CSI "2@", {"  abcd", "ghijkl", "mnopqr"}},
        {CSI "2;2r" CSI "2H\n\nX", {"ghijkl", "mnopqr", "X"}},
        {CSI "2;3H" ESC "#8X", {"XEEEEE", "EEEEEE", "EEEEEE"}},
        {SIDES CSI "3G1234", {"ab123f", "gh4jkl", "mnopqr"}},
        {SIDES CSI "3;3H123" CSI "1m4", {"abijkf", "gh123l", "mn4  r"}},
        {SIDES CSI "3G123\r4", {"ab423f", "ghijkl", "mnopqr"}},
        {SIDES CSI "6G12", {"abcde1", "gh2jkl", "mnopqr"}},
        {SIDES CSI "?7l" CSI "3G1234", {"ab124f", "ghijkl", "mnopqr"}},
        {SIDES CSI "5G日", {"abcdef", "gh日 kl", "mnopqr"}},
        {SIDES CSI "3G" CSI "P", {"abde f", "ghijkl", "mnopqr"}},
        {SIDES CSI "P" CSI "@" CSI "M", {"abcdef", "ghijkl", "mnopqr"}},
        {SIDES CSI "3G" CSI "4hX", {"abXcdf", "ghijkl", "mnopqr"}},
        {SIDES CSI "3;1H\nX", {"abcdef", "ghijkl", "Xnopqr"}},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        start(6, 3, 0);
        feed("abcdefghijklmnopqr");
        feed(cases[i].output);
        expect_screen(cases[i].rows[0], cases[i].rows[1], cases[i].rows[2]);
    }
}

Test(margins, a_pending_wrap_ends_even_where_the_cursor_stays)
{
    static const char *const enders[] = {ESC "D", "\n",    CSI "B", CSI "C",
                                         CSI "@", CSI "P", CSI "X"};
    for (size_t i = 0; i < sizeof enders / sizeof *enders; i++) {
        start(4, 2, 0);
        feed(CSI "2;4Ha");
        feed(enders[i]);
        feed("X");
        expect_cursor(3, 1);
    }
    start(4, 2, 0);
    feed("abcd" ESC "MX");
    expect_screen("   X", "abcd");
}

Test(margins, in_origin_mode_a_report_counts_from_them)
{
    start(8, 4, 0);
    feed(SIDES REGION CSI "?6h" CSI "2;3H" CSI "6n");
    expect_reply(CSI "2;3R");
}
