/* Where lines break and stand. Cells make that easy to read. */
#include <criterion/criterion.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "tests/render/text/rects.h"
#include "tests/support/canvases.h"

static void expect_layout(const char *text, unsigned style, const char *const *rows)
{
    vfd_canvas *canvas = character_canvas(10, 3, 7, 8);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), text, NULL, style);
    expect_cells(canvas, rows);
    canvas_free(canvas);
}

Test(layout, text_is_cut_at_the_edges)
{
    expect_layout("0123456789abc\nü\n3\n4", 0, ROWS("0123456789", "ü", "3"));
    expect_layout("0123456789abcé\r\nx yyyyyyyyyyyy\u2028z", 0,
                  ROWS("0123456789", "x yyyyyyyy", "z"));
}

Test(layout, each_line_is_aligned)
{
    expect_layout("ab\nabc", VFD_TEXT_CENTER, ROWS("    ab", "   abc", ""));
    expect_layout("ab\nabc ", VFD_TEXT_RIGHT | VFD_TEXT_BOTTOM,
                  ROWS("", "        ab", "      abc"));
    expect_layout("ab", VFD_TEXT_MIDDLE, ROWS("", "ab", ""));
}

Test(layout, overflow_keeps_the_start_unless_the_text_is_set_to_the_end)
{
    const char *text = "0123456789ab\n2\n3\n4\n5";
    expect_layout(text, VFD_TEXT_CENTER | VFD_TEXT_MIDDLE, ROWS("0123456789", "    2", "    3"));
    expect_layout(text, VFD_TEXT_RIGHT, ROWS("23456789ab"));
    expect_layout(text, VFD_TEXT_BOTTOM, ROWS("3", "4", "5"));
}

Test(layout, a_final_newline_adds_no_line)
{
    expect_layout("a\n", VFD_TEXT_BOTTOM, ROWS("", "", "a"));
    expect_layout("a\n\n", VFD_TEXT_BOTTOM, ROWS("", "a", ""));
}

Test(layout, tabs_go_to_stops_and_other_controls_show)
{
    expect_layout("a\tb\n\033[m\xff", 0, ROWS("a       b", "\ufffd[m\ufffd"));
}

Test(layout, wrapping_prefers_spaces)
{
    expect_layout("one two three four", VFD_TEXT_WRAP, ROWS("one two", "three four", ""));
    expect_layout("0123456789   x", VFD_TEXT_WRAP, ROWS("0123456789", "x", ""));
    expect_layout("0123456789 \nx", VFD_TEXT_WRAP, ROWS("0123456789", "x", ""));
    expect_layout("a 0123456789bc d", VFD_TEXT_WRAP, ROWS("a", "0123456789", "bc d"));
    expect_layout("  abcdefghij", VFD_TEXT_WRAP, ROWS("  abcdefgh", "ij", ""));
    expect_layout("one two   three", VFD_TEXT_WRAP | VFD_TEXT_RIGHT,
                  ROWS("   one two", "     three", ""));
}

Test(layout, wrapping_breaks_after_hyphens_and_slashes_and_not_before_punctuation)
{
    expect_layout("Bad Ems-Westend", VFD_TEXT_WRAP, ROWS("Bad Ems-", "Westend"));
    expect_layout("by cash/card", VFD_TEXT_WRAP, ROWS("by cash/", "card"));
    expect_layout("Die Fahr\u00adkar\u00adte", VFD_TEXT_WRAP, ROWS("Die Fahr-", "karte"));
    expect_layout("Die Regal\u00adt\u00adest", VFD_TEXT_WRAP, ROWS("Die Regal-", "test"));
    expect_layout("Un bonjour !", VFD_TEXT_WRAP, ROWS("Un", "bonjour !"));
    expect_layout("Il dit « oui »", VFD_TEXT_WRAP, ROWS("Il dit", "« oui »"));
    expect_layout("Wait…please", VFD_TEXT_WRAP, ROWS("Wait…", "please"));
    expect_layout("Give it -now", VFD_TEXT_WRAP, ROWS("Give it", "-now"));
}

Test(layout, a_voiced_kana_takes_two_cells_and_stays_whole)
{
    expect_layout("ガギグゲアゴ", VFD_TEXT_WRAP, ROWS("ｶﾞｷﾞｸﾞｹﾞｱ", "ｺﾞ"));
}

Test(layout, an_ellipsis_marks_only_a_loss)
{
    expect_layout("abcdefghij\nabcdefghijk\nabcdefghij  \n\n", VFD_TEXT_ELLIPSIS,
                  ROWS("abcdefghij", "abcdefghi…", "abcdefghij"));
    expect_layout("abcdefgh jk\n2\n3\n4", VFD_TEXT_ELLIPSIS, ROWS("abcdefgh…", "2", "3 …"));
    expect_layout("one two three four five sixteen", VFD_TEXT_ELLIPSIS | VFD_TEXT_WRAP,
                  ROWS("one two", "three four", "five sixt…"));
    expect_layout("1\n2\n3\n4", VFD_TEXT_ELLIPSIS | VFD_TEXT_BOTTOM, ROWS("1", "2", "3 …"));
}

Test(layout, text_takes_whole_cells_and_leaves_the_others)
{
    vfd_canvas *canvas = character_canvas(6, 2, 8, 8);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), "......\n......", NULL, 0);
    vfd_canvas_draw_text(canvas, (vfd_rect){1, 1, 23, 15}, "a cdef", NULL, VFD_TEXT_BLINK);
    vfd_canvas_draw_text(canvas, (vfd_rect){-12, 0, 100, 8}, "wxyz", NULL, 0);
    expect_cells(canvas, ROWS("yz....", ".a c.."));
    cr_expect_eq(canvas_cell(canvas, 2, 1)->looks, VFD_TEXT_BLINK);
    canvas_free(canvas);
}

Test(layout, cells_are_measured_in_dots)
{
    vfd_canvas *canvas = character_canvas(10, 2, 7, 8);
    vfd_rect box = vfd_canvas_get_bounds(canvas);
    expect_rect(vfd_canvas_measure_text(canvas, box, "ab\nabcd", NULL, VFD_TEXT_CENTER), 15, 0, 20,
                14);
    expect_rect(vfd_canvas_measure_text(canvas, box, "0123456789ab\n\nc", NULL, 0), 0, 0, 60, 21);
    expect_rect(vfd_canvas_measure_text(canvas, box, "0123456789ab", NULL, VFD_TEXT_RIGHT), -10, 0,
                60, 7);
    expect_rect(vfd_canvas_measure_text(canvas, box, "abcdefghijkl", NULL, VFD_TEXT_ELLIPSIS), 0, 0,
                50, 7);
    expect_rect(vfd_canvas_measure_text(canvas, box, "", NULL, 0), 0, 0, 0, 7);
    expect_rect(vfd_canvas_measure_text(canvas, (vfd_rect){0}, "abc", NULL, VFD_TEXT_WRAP), 0, 0, 5,
                21);
    canvas_free(canvas);
}

Test(layout, a_text_wider_than_any_int_is_measured_as_far_as_one_goes)
{
    size_t length = 1500000;
    char *text = calloc(length + 1, 1);
    cr_assert_not_null(text);
    memset(text, '\t', length);
    vfd_canvas *canvas = graphic_canvas(127, 64, 4);
    vfd_font *font = vfd_font_open("builtin", 256, NULL);
    vfd_rect box = vfd_canvas_get_bounds(canvas);
    cr_expect_eq(vfd_canvas_measure_text(canvas, box, text, font, 0).width, INT_MAX);
    vfd_font_close(font);
    canvas_free(canvas);
    free(text);
}

Test(layout, a_line_may_be_longer_than_a_run)
{
    char text[2000] = "";
    for (char *end = text; end < text + 1900;)
        end = stpcpy(end, "é bc ");
    memcpy(text + strlen(text), "end", sizeof "end");
    expect_layout(text, VFD_TEXT_RIGHT, ROWS("c é bc end"));
    vfd_canvas *canvas = character_canvas(10, 2, 7, 8);
    vfd_rect box = vfd_canvas_get_cells(canvas, -997, 0, 1003, 2);
    vfd_canvas_draw_text(canvas, box, text, NULL, VFD_TEXT_WRAP);
    expect_cells(canvas, ROWS("bc é", ""));
    canvas_free(canvas);
}
