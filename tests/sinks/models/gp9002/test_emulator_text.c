#include "tests/sinks/models/script.h"

static void start(void)
{
    power_up(&model_gp9002a03a);
    play("[14] d0 [06] W300 [01]");
}

TestSuite(gp9002_text, .init = start, .fini = power_down);

Test(gp9002_text, a_string_replaces_the_dots_at_its_location)
{
    play("[0e] 18 [0f] 00 [08] ff [21] 02 00 03 [22] 00 00 [24] 00 [20] 'TL'");
    expect_glass(1, 2,
                 ROWS("..#..........", //
                      ".#####.#.....", //
                      "...#...#.....", //
                      "...#...#.....", //
                      "...#...#.....", //
                      "...#...#.....", //
                      "...#...#.....", //
                      "...#...#####.", //
                      "............."));
}

Test(gp9002_text, sizes_multiply_the_dots_and_the_pitch)
{
    play("[22] 01 02 [20] 'TL'");
    expect_glass(0, 1,
                 ROWS("##########..##..", //
                      "##########..##..", //
                      "....##......##.."));
}

Test(gp9002_text, gray_mode_has_three_brightnesses)
{
    play("[14] d4 [13] 00 [20] 'T' [24] 01 [21] 06 00 00 [20] 'T' [24] 02 [21] 0c 00 00 [20] 'T'");
    expect_glass(0, 0,
                 ROWS("#####.+++++.-----", //
                      "..#.....+.....-.."));
}

Test(gp9002_text, text_is_cut_at_the_bottom_and_wraps_round_the_ram)
{
    play("[21] fe 00 3f [20] 'T'");
    expect_glass(0, 63, ROWS("###."));
    cr_expect_eq(count_lit_dots(), 3);
}

Test(gp9002_text, values_outside_the_note)
{
    play_wrong("[20] 1f 80", "20H 1FH: the font has only the codes 20H to 7FH");
    cr_expect_eq(count_lit_dots(), 0);
    play_wrong("[21] 00 01 00", "21H 00H 01H 00H: a location is X, 00H, Y");
    play_wrong("[21] 00 00 40", "21H 00H 00H 40H: a location");
    play_wrong("[22] 04 00", "22H 04H 00H: a size is 0 to 3");
    play_wrong("[22] 00 04", "22H 00H 04H: a size is 0 to 3");
    play_wrong("[24] 01", "24H 01H: a brightness is 0 to 2, and only gray mode dims");
    play_wrong("[22] 00 01 [14] d4 [13] 00 [20] 'A'", "20H: gray mode allows only the normal");
    play_wrong("[22] 00 01", "22H 00H 01H: a size");
    play_wrong("[21] 80 00 00", "21H 80H 00H 00H: a location");
    play_wrong("[24] 03", "24H 03H: a brightness");
}

Test(gp9002_text, the_location_and_the_address_are_unknown_after_a_string)
{
    play_wrong("[20] 'A' [20] 'B'", "20H: the pitch is not known");
    play_wrong("[0e] 00 [0f] 03 [21] 00 00 00 [20] 'A' [08] 00", "08H: each run needs a fresh");
}

Test(gp9002_text, erasing_it_must_allow_for_a_wider_pitch)
{
    play("[20] 'AB'");
    play("[0e] 00 [0f] 03 [08] ff");
    play_wrong("[0e] 00 [0f] 00 [08] 00*96", "08H: erases only part of the ROM text");
    play("[0e] 60 [0f] 00 [08] 00*32");
}
