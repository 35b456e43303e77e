/* The selected row and the scroll bar, apart from any widget that has rows. */
#include "render/screen/screen.h"
#include "render/widgets/parts/parts.h"
#include "tests/render/screen/rig.h"

TestSuite(row_view, .fini = finish);

/* Empty rows that fill the canvas. */
static struct row_view draw_rows(vfd_canvas *canvas, struct row_view view, int top, int place)
{
    start(canvas, "[label w]");
    view.widget = screen_find(rig.screen, "w", NULL, NULL);
    view.box = vfd_canvas_get_bounds(canvas);
    view.line_height = widget_pen(view.widget).line_height;
    view.has_highlight = true;
    row_view_arrange(&view);
    row_view_highlight(&view, place);
    row_view_draw_scrollbar(&view, top);
    return view;
}

Test(row_view, an_outline_stands_clear_of_its_text)
{
    struct row_view view =
        draw_rows(graphic_canvas(10, 23, 2), (struct row_view){.looks = {HIGHLIGHT_OUTLINE}}, 0, 1);
    cr_expect_eq(view.in_view, 2);
    vfd_rect line = row_view_line(&view, 1);
    cr_expect(line.x == 3 && line.y == 13 && line.width == 4 && line.height == 8);
    expect_dots(rig.canvas, 0, 10, ROWS("..........", ".########.", "#........#"));
    expect_dots(rig.canvas, 0, 21, ROWS("#........#", ".########."));
}

Test(row_view, a_box_too_low_for_an_outline_has_a_marker_on_the_side_that_rows_start_at)
{
    draw_rows(graphic_canvas(8, 9, 2),
              (struct row_view){.looks = {HIGHLIGHT_OUTLINE}, .is_rtl = true}, 0, 0);
    expect_dots(rig.canvas, 2, 0,
                ROWS("......", ".....#", "....##", "...###", "..####", "...###", "....##", ".....#",
                     "......"));
}

Test(row_view, the_thumb_is_at_an_end_only_when_the_row_at_that_end_shows)
{
    for (const int *top = (const int[]){0, 1, 500, 997, 998, -1}; *top >= 0; top++) {
        draw_rows(graphic_canvas(20, 18, 2),
                  (struct row_view){.looks = {HIGHLIGHT_BAR, true}, .count = 1000}, *top, 0);
        cr_expect_eq(count_lit((vfd_rect){19, 0, 1, 18}), 4);
        cr_expect_eq(count_lit((vfd_rect){19, 0, 1, 1}), *top == 0);
        cr_expect_eq(count_lit((vfd_rect){19, 17, 1, 1}), *top == 998);
        cr_expect_eq(count_lit((vfd_rect){15, 0, 2, 18}), 0);
    }
}

Test(row_view, cells_mark_each_side_that_has_more_rows)
{
    struct row_view view = {.looks = {HIGHLIGHT_BAR, true}, .count = 4};
    draw_rows(cells(4, 8), view, 0, 0);
    expect_rows(">", "   ▼");
    draw_rows(cells(4, 8), view, 1, 0);
    expect_rows(">  ▲", "   ▼");
    draw_rows(character_canvas(4, 1, 7, 8), view, 1, 0);
    expect_rows(">  ▼");
    view.is_rtl = true;
    draw_rows(cells(4, 8), view, 2, 1);
    expect_rows("▲", "   <");
    view.count = 2;
    cr_expect_eq(draw_rows(cells(4, 8), view, 0, 0).text.width, 3 * SHAPE_WIDTH);
    expect_rows("   <", "");
}
