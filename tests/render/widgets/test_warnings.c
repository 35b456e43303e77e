/* Values past their limits, and alerts that stand while a comparison holds. */
#include "tests/render/screen/presses.h"
#include "tests/support/scratch.h"

TestSuite(warnings, .fini = finish);

static void begin(vfd_canvas *canvas, const char *file)
{
    start(canvas, file);
    expect_events("page 1");
}

/* Without a draw between them, as when a link is slow. */
static void feed(const char *const *values)
{
    for (; *values; values++)
        cr_assert(vfd_screen_set(rig.screen, "v", *values, NULL));
    draw_at(rig.now);
}

Test(warnings, each_crossing_is_told_once_and_in_order)
{
    static const char *const kinds[] = {"gauge", "label"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const char *file = formatted("[%s v]\nwarn-above=90\nwarn-below=0", kinds[i]);
        begin(cells(20, 0), file);
        feed(NAMES("50", "90", "0"));
        expect_events("");
        feed(NAMES("90.1", "89", "91", "null", "89.9", "95"));
        expect_events("warning v");
        reload(file);
        expect_events("");
        feed(NAMES("88", "-0.1", "0.2", "-0.1", "1", "99"));
        expect_events("normal v; warning v; normal v; warning v");
        reload(formatted("[%s v]", kinds[i]));
        expect_events("normal v");
    }
}

Test(warnings, a_value_that_rests_just_inside_becomes_normal)
{
    begin(cells(20, 0), "[label v]\nwarn-above=0");
    feed(NAMES("1", "0"));
    draw_at(20 * VFD_SECOND);
    feed(NAMES("1", "0"));
    draw_at(40 * VFD_SECOND);
    feed(NAMES("0.0"));
    expect_events("warning v");
    cr_expect_eq(rig.next, 50 * VFD_SECOND);
    draw_at(rig.next);
    expect_events("normal v");
    cr_expect_eq(rig.next, VFD_NEVER);
}

Test(warnings, a_limit_is_in_the_unit_that_shows)
{
    begin(cells(20, 0), "[label v]\nfactor=1024\nscale=bytes\nwarn-below=1 MiB");
    feed(NAMES("1024"));
    expect_events("");
    feed(NAMES("1023"));
    expect_events("warning v");
}

Test(warnings, a_widget_stands_out_while_it_warns)
{
    begin(cells(20, 0), "[label v]\nwarn-above=90");
    set("v", "95");
    cr_expect_eq(canvas_cell(rig.canvas, 0, 0)->looks, VFD_TEXT_BLINK);
    set("v", "5");
    cr_expect_eq(canvas_cell(rig.canvas, 0, 0)->looks, 0);

    vfd_rect glass = {0, 0, 60, 10};
    start(graphic_canvas(60, 10, 2), "[label v]\ntext=95\nreverse=on");
    int reversed = count_lit(glass);
    start(graphic_canvas(60, 10, 2), "[label v]\ntext=95");
    int plain = count_lit(glass);
    set("v.warn-above", "90");
    cr_expect_eq(count_lit(glass), reversed);
    set("v.warn-above", "");
    cr_expect_eq(count_lit(glass), plain);
}

Test(warnings, an_alert_stands_while_its_comparison_holds)
{
    const char *file = "[alert full]\ntext=Full\nwhen=v > 90\n[label v]\nexpires=100";
    begin(cells(4, 0), file);
    set("v", "90");
    expect_rows("90", "");
    set("v", "91");
    draw_at(50 * VFD_SECOND);
    reload(file);
    expect_rows("Full", "");
    expect_events("");
    set("v", "90");
    set("full", "Disk");
    expect_rows("90", "");
    expect_value("full", "Disk");
    expect_events("alert-ended full");
    set("v", "99");
    expect_rows("Disk", "");
    draw_at(150 * VFD_SECOND);
    expect_rows("--", "");
}

Test(warnings, an_alert_with_seconds_shows_once_for_each_time)
{
    begin(cells(4, 0), "[label v]\n[alert a]\nwhen=v>=1\nseconds=2\ntext=Ring");
    set("v", "1");
    draw_at(2 * VFD_SECOND);
    set("v", "2");
    expect_rows("2", "");
    set("v", "0");
    set("v", "1");
    expect_rows("Ring", "");
}

Test(warnings, comparisons)
{
    static const struct {
        const char *kind, *when, *holds, *fails;
    } cases[] = {
        {"gauge", "v < 10", "9.9", "null"},
        {"gauge", "v<=-5", "-5", "-4"},
        {"gauge", "v > 1 MB/s", "1200 kB/s", "900 kB/s"},
        {"sparkline", "v == 3", "3.0", "4"},
        {"label", "v = open", "Open", "closed"},
        {"label", "v != ok", "failed", ""},
        {"label", "v > 5", "6 bar", "Error 404"},
        {"toggle", "v = true", "on", "off"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        start(cells(20, 0),
              formatted("[%s v]\n[alert a]\ntext=!\nwhen=%s", cases[i].kind, cases[i].when));
        set("v", cases[i].holds);
        cr_expect(vfd_screen_has_alert(rig.screen), "%s", cases[i].when);
        set("v", cases[i].fails);
        cr_expect_not(vfd_screen_has_alert(rig.screen), "%s", cases[i].when);
    }
}

Test(warnings, a_comparison_that_cannot_work_is_refused)
{
    start(cells(20, 0), "[gauge disk]\n[timer t]\n[entry pin]\n[alert a]");
    expect_refusal("a.when", "disk", "not one comparison");
    expect_refusal("a.when", "disk > 9 and disk < 20", "not one comparison");
    expect_refusal("a.when", "disc > 9", "'disk'");
    expect_refusal("a.when", "disk > full", "'full' is not a number");
    expect_refusal("a.when", "t < 9", "no value that can be compared");
    expect_refusal("a.when", "pin > 5000", "no value that can be compared");
}
