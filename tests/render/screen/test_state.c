/* Reading values back, and setting them together. */
#include <unistd.h>

#include "config.h"
#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"
#include "util/base.h"

TestSuite(state, .fini = finish);

Test(state, every_kind_of_value_reads_back)
{
    start(cells(12, 0), "[row r]\n[gauge g]\nin=r\nsize=30%\npeak=1,5\nbare=yes\nstyle=Dial");
    set("g", "1 234,5");
    static const char *const values[][2] = {
        {"g", "1234.5"},     {"g.size", "30%"},   {"g.peak", "1.5"}, {"g.bare", "on"},
        {"g.style", "dial"}, {"g.label", ""},     {"g.in", "r"},     {"g.kind", "gauge"},
        {"page", "1"},       {"g.decimals", "0"},
    };
    for (size_t i = 0; i < COUNT_OF(values); i++)
        expect_value(values[i][0], values[i][1]);
    cr_expect_null(vfd_screen_get(rig.screen, "g.lable", &rig.error));
    cr_expect(strstr(rig.error.message, "did you mean 'label'"));
}

Test(state, a_set_that_fails_anywhere_changes_nothing)
{
    start(cells(12, 0), "[row r]\n[label a]\nin=r\ntext=old\n[sparkline s]\nin=r\n[list l]\n"
                        "[page p]\n[timer t]\nseconds=9");
    vfd_setting settings[] = {{"a", "new"},    {"s", "5"},     {"l.add", "x"},
                              {"a.in", "p"},   {"a", "newer"}, {"page", "p"},
                              {"alert", "Hi"}, {"t", "3"},     {"l.selected", "1"}};
    static const vfd_setting faults[] = {{"nobody", ""}, {"s", "five"}, {"l.selected", "2"}};
    for (size_t at = 0; at < COUNT_OF(settings); at++) {
        vfd_setting own = settings[at];
        settings[at] = faults[at == COUNT_OF(settings) - 1 ? 2 : at % 2];
        cr_assert_not(vfd_screen_set_all(rig.screen, settings, COUNT_OF(settings), NULL));
        settings[at] = own;
        draw_at(0);
        expect_rows("old", "");
        expect_value("t", "9");
    }
    cr_assert(vfd_screen_set_all(rig.screen, settings, COUNT_OF(settings), NULL));
    expect_value("a", "newer");
    expect_value("l", "x");
    expect_value("page", "p");
}

Test(state, a_picture_follows_its_box_without_its_file)
{
    size_t size;
    const char *bytes =
        read_whole_file(formatted("%s/tools/sample.png", getenv("VFD_BUILD_DIR")), &size);
    const char *path = scratch_write("a.png", bytes, size);
    start(graphic_canvas(127, 64, 4),
          formatted("[row r]\n[label a]\nin=r\nsize=100 dots\n[image]\nin=r\nfit=stretch\nfile=%s",
                    path));
    cr_assert_eq(unlink(path), 0);
    set("a.size", "10 dots");
    cr_expect_gt(count_lit((vfd_rect){14, 0, 30, 64}), 0);
}

static vfd_time draw_cover(void *context, vfd_canvas *canvas, vfd_rect box, vfd_time now)
{
    vfd_canvas_draw_text(canvas, box, context, NULL, 0);
    return now + VFD_SECOND;
}

Test(state, a_cover_holds_the_pages_back_and_lies_under_alerts)
{
    start(cells(8, 0), "[page]\nseconds=1\n[label]\ntext=one\n[page]\n[label]\ntext=two");
    vfd_screen_set_cover(rig.screen, draw_cover, (char[]){"cover"});
    draw_at(5 * VFD_SECOND);
    expect_rows("cover", "");
    cr_expect(rig.next == 6 * VFD_SECOND && !vfd_screen_has_alert(rig.screen));
    set("alert", "Fire");
    cr_expect(vfd_screen_has_alert(rig.screen));
    expect_rows("  Fire", "");
    set("alert", "");
    vfd_screen_set_cover(rig.screen, NULL, NULL);
    set(".text", "last");
    expect_rows("one", "");
    cr_expect_str_eq(vfd_screen_get(rig.screen, ".text", NULL), "last");
}

Test(state, a_jump_of_the_wall_clock_is_drawn_at_once)
{
    start(cells(8, 0), "[clock]\nformat=%H:%M\nalign=left");
    expect_rows("23:58", "");
    rig.wall_offset -= 3600 * VFD_SECOND;
    draw_at(1);
    expect_rows("22:58", "");
}
