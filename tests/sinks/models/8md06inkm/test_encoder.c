#include "tests/sinks/display/rig.h"

TestSuite(tube_encoder, .fini = close_display);

Test(tube_encoder, it_starts_in_order_and_a_tick_takes_a_few_bytes)
{
    open_display("8md06inkm", "");
    show_text("12:34:58", 0);
    cr_expect_str_eq(sent_text(),
                     "reset; D ec; D e0 07; D e4 f0; D 20 31 32 3a 33 34 3a 35 38; D e8");
    cr_expect_eq(show_text("12:34:59", 0), 2);
    cr_expect_eq(show_text("12:35:00", 0), 5);
}
