#include "render/text/text.h"
#include "tests/fonts/fonts.h"
#include "tests/render/terminal/rig.h"

TestSuite(draw, .fini = finish);

/* Compares a graphic canvas with one character drawn straight on the grid. */
static void expect_looks(const char *output, uint32_t character, unsigned looks)
{
    start(1, 1, 0);
    show_on(graphic_canvas(6, 8, 4));
    feed(CSI "?25l");
    feed(output);
    draw();

    vfd_canvas *expected = graphic_canvas(6, 8, 4);
    struct grid grid = grid_in(expected, vfd_canvas_get_bounds(expected), NULL);
    grid_put(expected, &grid, 0, 0, 1, character, NULL, looks);
    cr_expect(canvas_equals(canvas, expected), "after ESC %s", output + 1);
    canvas_free(expected);
}

Test(draw, each_look_is_set_and_cleared)
{
    expect_looks(CSI "1mT", 'T', VFD_TEXT_BOLD);
    expect_looks(CSI "2mT", 'T', VFD_TEXT_DIM);
    expect_looks(CSI "4mT", 'T', VFD_TEXT_UNDERLINE);
    expect_looks(CSI "5mT", 'T', VFD_TEXT_BLINK);
    expect_looks(CSI "7m ", ' ', VFD_TEXT_REVERSE);
    expect_looks(CSI "4;8mT", ' ', VFD_TEXT_UNDERLINE);
    expect_looks(CSI "1;2;4;5;7;8m" CSI "22;24;25;27;28mT", 'T', 0);
    expect_looks(CSI "1;2;4;5;7;8m" CSI "mT", 'T', 0);
    expect_looks(CSI "7;;4mT", 'T', VFD_TEXT_UNDERLINE);
}

Test(draw, the_arguments_of_a_colour_are_not_looks)
{
    expect_looks(CSI "38;5;7;4mT", 'T', VFD_TEXT_UNDERLINE);
    expect_looks(CSI "1;48;2;0;5;7mT", 'T', VFD_TEXT_BOLD);
    expect_looks(CSI "58:2::1:2:4;7mT", 'T', VFD_TEXT_REVERSE);
    expect_looks(CSI "4:2mT", 'T', VFD_TEXT_UNDERLINE);
    expect_looks(CSI "1;4;4:0;38mT", 'T', VFD_TEXT_BOLD);
    expect_looks(CSI ">4;2mT", 'T', 0);
}

Test(draw, erased_cells_have_no_looks_but_those_of_a_reversed_screen)
{
    expect_looks(CSI "4;7mT" CSI "2J", ' ', 0);
    expect_looks(CSI "?5h", ' ', VFD_TEXT_REVERSE);
    expect_looks(CSI "?5h" CSI "7mT", 'T', 0);
}

Test(draw, a_character_module_keeps_its_text_in_rom)
{
    start(4, 1, 0);
    feed(CSI "1;4;7ma " CSI "2;5mb");
    expect_screen("a b");
    cr_expect_eq(canvas_cell(canvas, 0, 0)->looks, 0);
    cr_expect_eq(canvas_cell(canvas, 2, 0)->looks, VFD_TEXT_DIM | VFD_TEXT_BLINK);
}

Test(draw, the_cursor_is_steady_until_it_is_asked_to_blink)
{
    start(4, 1, 0);
    draw();
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_STEADY);
    feed(CSI "5 q");
    draw();
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_BLINKING);
    feed(CSI "0 q");
    draw();
    cr_expect_eq(canvas->cursor.style, VFD_CURSOR_STEADY);
}

Test(draw, the_box_is_replaced_and_nothing_else)
{
    start(2, 1, 0);
    show_on(character_canvas(6, 3, 7, 8));
    vfd_canvas_fill_rect(canvas, vfd_canvas_get_bounds(canvas), VFD_LIT);
    feed("a");
    vfd_canvas_draw_terminal(canvas, vfd_canvas_get_cells(canvas, 2, 1, 3, 2), terminal, NULL);
    vfd_canvas_draw_terminal(canvas, (vfd_rect){-50, 0, 10, 7}, terminal, NULL);
    expect_cells(canvas, ROWS("██████", //
                              "██a  █", //
                              "██   █"));
    cr_expect(canvas->cursor.cell.x == 15 && canvas->cursor.cell.y == 7);
    cr_expect_eq(canvas->clip.width, 30);
}

Test(draw, the_view_moves_only_as_far_as_the_cursor_needs)
{
    start(8, 4, VFD_TERMINAL_PIPE);
    show_on(character_canvas(4, 2, 7, 8));
    feed("abcdefgh\nijklmnop\nqrstuvwx\nyz012345" CSI "2;4H");
    expect_screen("abcd", "ijkl");
    feed(CSI "3;6H");
    expect_screen("klmn", "stuv");
    expect_cursor(3, 1);
    feed(CSI "2;3H");
    expect_screen("klmn", "stuv");
    expect_cursor(0, 0);
    feed("\b" CSI "A");
    expect_screen("bcde", "jklm");
    feed(CSI "9;9H");
    expect_screen("uvwx", "2345");
}

Test(draw, the_prompt_after_a_long_line_is_in_view)
{
    start(20, 4, 0);
    show_on(character_canvas(6, 2, 7, 8));
    feed("$ make install");
    expect_screen("stall", "");
    feed("\r\n$ ");
    expect_screen("$ make", "$");
}

Test(draw, the_view_takes_in_all_of_a_wide_character_or_none)
{
    start(10, 1, 0);
    show_on(character_canvas(4, 1, 7, 8));
    feed("日a本語" CSI "G");
    expect_screen("日 a");
    feed(CSI "4G");
    expect_screen(" a本");
}

/* Each cell has a clip of its own, and its dots must be remembered once the next cell's is set. */
Test(draw, an_outline_font_leaves_no_stale_dots)
{
    vfd_font *font = vfd_font_open(DEJAVU_MONO, 12, NULL);
    cr_assert_not_null(font);
    start(12, 3, 0);
    show_on(graphic_canvas(128, 64, 4));
    vfd_rect all = vfd_canvas_get_bounds(canvas);
    feed(CSI "?25lWolf.");
    vfd_canvas_draw_terminal(canvas, all, terminal, font);
    cr_expect_neq(canvas_merge_dots(canvas, all), DOT_DARK);
    feed(CSI "2J");
    vfd_canvas_draw_terminal(canvas, all, terminal, font);
    cr_expect_eq(canvas_merge_dots(canvas, all), DOT_DARK);
    vfd_font_close(font);
}
