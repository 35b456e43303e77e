/* Layout, pages and alerts. */
#include "tests/render/screen/rig.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"

TestSuite(screen, .fini = finish);

#define FILLER(name, letter)                                                                       \
    "[label " name "]\nin=r\noverflow=cut\ntext=" letter letter letter letter letter letter "\n"

Test(screen, sizes_are_fixed_fitted_or_stretched)
{
    start(cells(16, 0),
          "[row r]\n" FILLER("a", "aaa") FILLER("b", "bbb") "[label c]\nin=r\ntext=end\nsize=fit");
    expect_rows("aaaaaa bbbbb end", "");
    set("a.size", "2");
    expect_rows("aa bbbbbbbbb end", "");
    set("a.size", "stretch 3");
    expect_rows("aaaaaaaa bbb end", "");
    set("a.size", "25%");
    set("r.gap", "0");
    expect_rows("aaaabbbbbbbbbend", "");
    set("a.size", "11 dots");
    expect_rows("aaabbbbbbbbbbend", "");
    expect_refusal("a.size", "huge", "a: size: 'huge' is not auto, fit");
}

Test(screen, what_does_not_fit_gives_way_by_priority)
{
    const char *text = "[label a]\ntext=A\n[rule]\n[label b]\ntext=B\n[label c]\ntext=C\n"
                       "[label]\ntext=D\nonly=graphic\npriority=9";
    start(cells(4, 0), text);
    expect_rows("A", "B");
    set("c.priority", "1");
    expect_rows("A", "C");
    set("a.priority", "-1");
    expect_rows("B", "C");
}

Test(screen, rows_and_columns_nest)
{
    start(cells(9, 0),
          "[row r]\n[column left]\nin=r\n[label]\nin=left\ntext=1\n[label]\nin=left\ntext=2\n"
          "[label x]\nin=r\ntext=3\nvalign=bottom\nalign=right");
    expect_rows("1", "2       3");
    expect_refusal("r.in", "left", "'r' cannot be inside itself");
    expect_refusal("left.in", "x", "'x' is not a page, a row or a column");
}

Test(screen, pages_take_turns)
{
    start(cells(4, 0),
          "[page a]\nseconds=2\n[label]\ntext=A\n[page]\nonly=graphic\n[label]\ntext=G\n"
          "[page b]\nseconds=3\n[label]\ntext=B");
    expect_rows("A", "");
    cr_assert_eq(rig.next, 2 * VFD_SECOND);
    draw_at(2 * VFD_SECOND + 999);
    expect_rows("B", "");
    cr_assert_eq(rig.next, 5 * VFD_SECOND);
    set("page", "A");
    expect_rows("A", "");
    set("a.seconds", "0");
    cr_assert_eq(rig.next, VFD_NEVER);
    expect_refusal("page", "c", "unknown page 'c'");
}

Test(screen, an_alert_covers_the_page_for_a_time)
{
    start(cells(10, 0), "[label a]\ntext=Page\n[alert]\nseconds=2");
    set("alert", "Door is open");
    set("a", "Newer");
    expect_rows(" Door is", "   open");
    draw_at(VFD_SECOND);
    set("alert", "Door is open");
    cr_assert_eq(rig.next, 3 * VFD_SECOND);
    draw_at(rig.next);
    expect_rows("Newer", "");

    set("alert.seconds", "0");
    set("alert", "Stays");
    cr_assert_eq(rig.next, VFD_NEVER);
    expect_rows("  Stays", "");
    set("alert", "");
    expect_rows("Newer", "");
}

Test(screen, only_new_values_count_as_content_for_the_saver)
{
    start(cells(10, 0), "[clock]\n[label a]\ntext=x");
    rig.canvas->change = CHANGE_UNKNOWN;
    draw_at(rig.next);
    set("a", "x");
    cr_assert_eq(rig.canvas->change, CHANGE_TIME);
    set("a", "y");
    cr_assert_eq(rig.canvas->change, CHANGE_CONTENT);
}

Test(screen, drawing_what_changed_equals_drawing_everything)
{
    static const char *const changes[][2] = {
        {"a", "A longer title"}, {"a", "B"},           {"g", "15"},          {"g", "90"},
        {"g.style", "dial"},     {"g.style", "bar"},   {"alert", "Hey"},     {"alert", ""},
        {"t", "News"},           {"c.style", "big"},   {"c.style", "plain"}, {"a.size", "fit"},
        {"r.font-size", "16"},   {"r.font-size", "0"},
    };
    struct random random = {8};
    for (int kind = 0; kind < 2; kind++) {
        start(
            kind ? cells(20, 8) : graphic_canvas(127, 64, 4),
            "[row r]\n[label a]\nin=r\n[clock c]\nin=r\n[gauge g]\npeak=1\n[ticker t]\ntext=Start");
        vfd_canvas *stepwise = canvas_new(&rig.canvas->info, NULL);
        for (int round = 0; round < 500; round++) {
            const char *const *change =
                changes[random_below(&random, sizeof changes / sizeof *changes)];
            set(change[0], change[1]);
            draw_at(rig.now + random_below(&random, 700000));
            canvas_copy(stepwise, rig.canvas);
            vfd_screen_invalidate(rig.screen, NULL, NULL);
            draw_at(rig.now);
            cr_assert(canvas_equals(stepwise, rig.canvas), "round %d, after %s", round, change[0]);
        }
        canvas_free(stepwise);
    }
}

Test(screen, it_can_be_built_by_calls_up_to_its_limits)
{
    rig.canvas = cells(8, 0);
    rig.screen = vfd_screen_new(rig.canvas, NULL);
    draw_at(0);
    cr_assert(vfd_screen_add(rig.screen, "row", "r0", NULL, NULL));
    int depth = 1;
    while (vfd_screen_add(rig.screen, "row", formatted("r%d", depth), formatted("r%d", depth - 1),
                          &rig.error))
        depth++;
    cr_assert(rig.error.code == VFD_ERROR_LIMIT && depth == 31, "%d", depth);
    cr_assert(vfd_screen_add(rig.screen, "label", "deep", "r29", NULL));
    set("deep", "Found");
    expect_rows(" Found", "");
    int count = 0;
    while (vfd_screen_add(rig.screen, "label", NULL, NULL, &rig.error))
        count++;
    cr_assert(rig.error.code == VFD_ERROR_LIMIT && count > 950, "%d", count);
    draw_at(0);
    expect_rows(" Found", "");
}

Test(screen, it_takes_a_thousand_widgets_and_no_more)
{
    start(cells(8, 0), "[label]\ntext = first");
    for (int count = 1; count < 1000; count++)
        cr_assert(vfd_screen_add(rig.screen, "label", NULL, NULL, NULL), "%d", count);
    cr_expect_not(vfd_screen_add(rig.screen, "label", NULL, NULL, &rig.error));
    cr_expect_str_eq(rig.error.message, "a screen has at most 1000 widgets");
    draw_at(1);
    expect_rows("first", "");
}
