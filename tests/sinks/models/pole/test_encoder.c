#include "tests/sinks/display/rig.h"

TestSuite(pole_encoder, .fini = close_display);

Test(pole_encoder, each_dialect_starts_with_all_of_its_settings)
{
    open_display("escpos", "");
    show_text("a", 0);
    cr_expect_str_eq(
        sent_text(),
        "D 0c 0c 0c 1b 40; W 200000; D 1f 01 1f 43 00 1f 58 04 1b 52 00 1b 74 00 0c 61");
    open_display("cd5220", ",select=0x32");
    show_text("a", 0);
    cr_expect_str_eq(
        sent_text(),
        "D 1b 3d 32 0c 0c 0c 1b 40; W 200000; D 1b 3d 32 1b 11 1b 5f 00 1b 2a 04 1b 66 41 0c 61");
}

Test(pole_encoder, closing_gives_the_port_back_to_the_printer)
{
    static const char *const cases[][3] = {
        {"escpos", ",select=2", "D 1b 3d 01"},
        {"cd5220", ",select=0x32", "D 1b 3d 31"},
        {"escpos", "", "D 62"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        open_display(cases[i][0], cases[i][1]);
        show_text("a", 0);
        show_text("ab", 0);
        vfd_display_close(rig.display);
        rig.display = NULL;
        cr_expect_str_eq(sent_text(), cases[i][2]);
        expect_glass_text("ab", "");
        emulator_end_use(rig.emulator);
        cr_expect_null(emulator_take_violation(rig.emulator));
    }
}

Test(pole_encoder, a_tick_takes_at_most_six_bytes_even_in_the_last_column)
{
    for (unsigned style = 0; style <= VFD_TEXT_RIGHT; style += VFD_TEXT_RIGHT) {
        open_display("escpos", "");
        show_text("12:34:08", style);
        cr_expect_eq(show_text("12:34:09", style), style ? 5 : 2);
        cr_expect_eq(show_text("12:34:10", style), style ? 6 : 4);
    }
}

Test(pole_encoder, only_code_page_858_has_a_euro)
{
    open_display("escpos", "");
    show_text("5 € é", 0);
    expect_glass_text("5 EUR é", "");
    open_display("escpos", ",codepage=858");
    show_text("5 € é", 0);
    expect_glass_text("5 € é", "");
    open_display("cd5220", "");
    show_text("5 € é", 0);
    expect_glass_text("5 EUR e", "");
}
