/* Borders, padding and the gap between lines. */
#include "render/screen/screen.h"
#include "tests/render/screen/rig.h"

TestSuite(boxes, .fini = finish);

static void expect_content(const char *name, vfd_rect box)
{
    vfd_rect found = screen_find(rig.screen, name, NULL, NULL)->content;
    cr_expect_arr_eq(&found, &box, sizeof box, "%s has %d,%d %dx%d", name, found.x, found.y,
                     found.width, found.height);
}

Test(boxes, a_border_stands_clear_of_its_text_and_a_reversed_box_is_lit_whole)
{
    start(graphic_canvas(12, 14, 2), "[label a]\ntext=T\nborder=round");
    expect_dots(
        rig.canvas, 0, 0,
        ROWS("...######...", ".##......##.", ".#........#.", "#..#####...#", "#....#.....#"));
    expect_dots(rig.canvas, 0, 11, ROWS(".#........#.", ".##......##.", "...######..."));
    set("a.reverse", "on");
    expect_dots(rig.canvas, 0, 0, ROWS("...######...", ".##########.", ".##########."));
    set("a.reverse", "off");
    set("a.border", "line");
    expect_dots(rig.canvas, 0, 0, ROWS("############", "#..........#"));
}

Test(boxes, layout_adds_them_to_the_content_of_widgets_containers_and_the_screen)
{
    start(graphic_canvas(127, 64, 4),
          "[screen]\npadding=1\n[row r]\nborder=line\npadding=3\ngap=0\n"
          "[label a]\nin=r\ntext=Tea\nsize=4\npadding=2\n"
          "[label b]\nin=r\ntext=2.50\nborder=line\nsize=fit\n[custom c]\npadding=5");
    expect_content("r", (vfd_rect){5, 5, 117, 14});
    expect_content("a", (vfd_rect){7, 7, 24, 10});
    expect_content("b", (vfd_rect){36, 8, 24, 8});
    expect_content("c", (vfd_rect){6, 31, 115, 27});
}

Test(boxes, padding_gives_way_before_the_text_is_lost)
{
    start(graphic_canvas(127, 16, 2), "[label a]\ntext=5\npadding=100");
    expect_content("a", (vfd_rect){60, 4, 7, 8});
    cr_expect_gt(count_lit(vfd_canvas_get_bounds(rig.canvas)), 0);
}

Test(boxes, the_border_of_a_container_follows_each_change_and_no_alert_cuts_it)
{
    static const vfd_setting changes[] = {
        {"r.border", "round"},     {"a", "Other"},
        {"r.padding", "0"},        {"a.reverse", "on"},
        {"r.border", "line"},      {"r.border", "none"},
        {"screen.border", "line"}, {"screen.border", "none"},
    };
    start(graphic_canvas(127, 64, 4), "[row r]\nborder=line\n[label a]\nin=r\ntext=One");
    vfd_canvas *before = graphic_canvas(127, 64, 4);
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        canvas_copy(before, rig.canvas);
        set(changes[i].name, changes[i].value);
        cr_expect_not(canvas_equals(before, rig.canvas), "%zu", i);
        canvas_copy(before, rig.canvas);
        vfd_screen_invalidate(rig.screen, NULL, NULL);
        draw_at(0);
        cr_expect(canvas_equals(before, rig.canvas), "%zu", i);
    }
    canvas_free(before);
    set("screen.border", "line");
    set("alert", "Hi");
    cr_expect_eq(count_lit((vfd_rect){0, 0, 2, 64}), 0);
    set("alert", "");
    cr_expect_eq(count_lit((vfd_rect){0, 0, 1, 64}), 64);
}

Test(boxes, the_line_gap_lies_between_lines_only)
{
    start(graphic_canvas(6, 19, 2), "[label a]\ntext=\"T\\nT\"\nline-gap=3");
    expect_content("a", (vfd_rect){0, 0, 6, 19});
    expect_dots(rig.canvas, 0, 0, ROWS("#####"));
    expect_dots(rig.canvas, 0, 10, ROWS(".....", "#####"));
}

Test(boxes, character_modules_ignore_them)
{
    start(cells(4, 8), "[page]\nborder=round\n[label]\ntext=abcd efgh\nwrap=on\npadding=9\n"
                       "border=line\nline-gap=9");
    expect_rows("abcd", "efgh");
}
