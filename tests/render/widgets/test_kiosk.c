/* Lists, QR codes, timers, and what comes and goes by itself. */
#include "config.h"
#include "tests/render/screen/rig.h"
#include "tests/support/scan.h"
#include "tests/support/scratch.h"

TestSuite(kiosk, .fini = finish);

static void expect_event(vfd_event_kind kind, const char *name)
{
    const vfd_event *event = vfd_screen_take_event(rig.screen);
    cr_assert(event, "no event for %s", name);
    cr_expect(event->kind == kind && strcmp(event->name, name) == 0, "%d %s", event->kind,
              event->name);
}

static void forget_events(void)
{
    while (vfd_screen_take_event(rig.screen))
        continue;
}

Test(kiosk, columns_line_up_and_the_widest_text_gives_way)
{
    start(cells(20, 8), "[list m]\nadd=\"2\\tCoffee with cream\\t4.80\"\nadd=12\tTea\t250.00");
    expect_rows(" 2  Coffee w…   4.80", " 12 Tea       250.00");
    set("m", "2\t350\nA heading that is too long\n");
    expect_rows(" 2               350", " A heading that is…");
    set("m", "Tea\t12345678901234567890");
    expect_rows(" Tea ###", "");
    set("m", "B12\tWater 1.5 l still\t12:45\t-9.90");
    expect_rows(" B12 W… 12:45  -9.90", "");
    set("m", "");
    expect_rows("", "");
}

Test(kiosk, the_selection_scrolls_into_view_and_moves_no_row)
{
    start(cells(8, 8), "[list m]\nrows=\"a\\nb\\nc\\nd\"\nselected=2");
    expect_rows(" a", ">b");
    set("m.selected", "4");
    expect_rows(" c", ">d");
    set("m.selected", "3");
    expect_rows(">c", " d");
    expect_refusal("m.selected", "5", "there is no row 5");
    set("m", "a\nb");
    set("m.add", "c");
    expect_rows(" a", " b");
}

Test(kiosk, on_dots_the_selection_is_the_negative_of_its_row)
{
    start(graphic_canvas(127, 64, 4), "[list m]\nrows=\"Tea\\t1.50\\nCoffee\\t2.45\\nJuice\\t3\"");
    vfd_rect row = {0, 9, 127, 9};
    int elsewhere = count_lit(vfd_canvas_get_bounds(rig.canvas)) - count_lit(row);
    int in_row = count_lit(row);
    set("m.selected", "2");
    cr_expect_eq(count_lit(row), 127 * 9 - in_row);
    cr_expect_eq(count_lit((vfd_rect){0, 9, 127, 1}), 127);
    cr_expect_eq(count_lit(vfd_canvas_get_bounds(rig.canvas)) - count_lit(row), elsewhere);
    /* In bold, these would be hard to tell apart. */
    set("m", "\n0O8B");
    expect_dots(rig.canvas, 1, 10,
                ROWS("#...###...###...##....#", ".###.#.###.#.###.#.###.",
                     ".##..#.###.#.###.#.###.", ".#.#.#.###.##...##....#"));
}

Test(kiosk, scroll_marks_stand_apart_from_the_prices_and_only_while_rows_are_out_of_view)
{
    start(cells(12, 8), "[list m]\nscrollbar=on\nadd=a\t1\nadd=b\t2\nselected=2");
    expect_rows(" a         1", ">b         2");
    set("m.add", "c\t3");
    expect_rows(" a       1", ">b       2 ▼");
    set("m.selected", "3");
    expect_rows(" b       2 ▲", ">c       3");
}

Test(kiosk, a_long_list_turns_its_pages_or_follows_its_end)
{
    start(cells(8, 8), "[list m]\nmarker=off\nrows=\"a\\nb\\nc\"");
    draw_at(3 * VFD_SECOND);
    set("m", "A\nB\nC");
    cr_expect_eq(rig.next, 5 * VFD_SECOND);
    draw_at(rig.next);
    expect_rows("C", "");
    set("m.follow", "on");
    set("m.add", "D");
    expect_rows("C", "D");
    cr_expect_eq(rig.next, VFD_NEVER);
    expect_refusal("m.add", "\t\t\t\t\t\t\t\t", "more than 8 columns");
}

#if HAVE_QRENCODE
Test(kiosk, zbar_reads_a_code_of_every_size_that_fits)
{
    static const int lengths[] = {1, 17, 30, 50, 78, 130, 200, 270};
    for (size_t i = 0; i < 2 * sizeof lengths / sizeof *lengths; i++) {
        char text[300] = "";
        for (int at = 0; at < lengths[i / 2]; at++)
            text[at] = (char)('a' + at * 7 % 26);
        start(graphic_canvas(127, 64, i % 2 ? 2 : 4),
              i % 2 ? "[qr q]" : "[row r]\n[qr q]\nin=r\n[label]\nin=r");
        set("q", text);
        cr_expect_str_eq(scan_dots(rig.canvas), text, "%d bytes", lengths[i / 2]);
    }
    set("q", "Grüße €5");
    cr_expect_str_eq(scan_dots(rig.canvas), "Grüße €5");
    expect_refusal("q", memset((char[273]){0}, 'x', 272), "the text is too long");
    cr_expect_null(
        vfd_screen_parse(rig.canvas, "[qr]\ntext=abc\nsize=20 dots\n[label]", &rig.error));
    cr_expect(strstr(rig.error.message, "screen:2: text: the text is too long"), "%s",
              rig.error.message);
}
#else
Test(kiosk, a_code_needs_its_library)
{
    start(graphic_canvas(127, 64, 4), "[qr q]");
    expect_refusal("q", "x", "built without QR codes");
}
#endif

Test(kiosk, cells_show_the_fallback_of_a_code)
{
    start(cells(10, 0), "[qr q]\ntext=https://example.org\nfallback=Tap your card");
    expect_rows(" Tap your", "   card");
}

Test(kiosk, a_timer_runs_from_when_it_is_shown_or_set)
{
    start(cells(6, 0), "[page a]\nseconds=0\n[page b]\nseconds=0\n[timer t]\nseconds=61");
    draw_at(100 * VFD_SECOND);
    set("page", "b");
    expect_rows(" 1:01", "");
    cr_expect_eq(rig.next, 101 * VFD_SECOND);
    draw_at(160 * VFD_SECOND + 1);
    expect_rows(" 0:01", "");
    set("page", "a");
    forget_events();
    cr_expect_eq(rig.next, 161 * VFD_SECOND);
    draw_at(rig.next);
    expect_event(VFD_EVENT_TIMER, "t");
    cr_expect_null(vfd_screen_take_event(rig.screen));
    set("t", "1:01");
    draw_at(171 * VFD_SECOND);
    cr_expect_str_eq(vfd_screen_get(rig.screen, "t", NULL), "51");
}

Test(kiosk, a_timer_that_counts_up_takes_more_room)
{
    start(cells(12, 0), "[row r]\n[timer]\nin=r\ncount=up\n[label]\nin=r\ntext=up");
    expect_rows("0:00 up", "");
    draw_at(3661 * VFD_SECOND);
    expect_rows("1:01:01 up", "");
}

Test(kiosk, a_value_expires_unless_it_is_set_again)
{
    start(cells(12, 0), "[list l]\nmarker=off\nexpires=10\n[gauge g]\nlabel=Oil\nexpires=20");
    set("l.add", "18:42");
    set("g", "7");
    draw_at(9 * VFD_SECOND);
    set("l", "18:42");
    forget_events();
    cr_expect_eq(rig.next, 19 * VFD_SECOND);
    draw_at(rig.next);
    expect_event(VFD_EVENT_EXPIRED, "l");
    draw_at(20 * VFD_SECOND);
    expect_rows("--", "Oil       --");
    set("l.add", "19:03");
    set("g", "0");
    expect_rows("19:03", "Oil        0");
}

Test(kiosk, what_is_hidden_or_out_of_turn_takes_no_room)
{
    start(cells(8, 0), "[page help]\nrotate=off\n[label]\ntext=Help\n"
                       "[page main]\n[label a]\ntext=One\n[label]\ntext=Two");
    cr_expect_eq(rig.next, VFD_NEVER);
    set("a.hidden", "on");
    expect_rows("Two", "");
    cr_assert(vfd_screen_set_number(rig.screen, "page", 1, NULL));
    draw_at(0);
    expect_rows("Help", "");
    draw_at(rig.next);
    expect_rows("Two", "");
    start(cells(8, 0), "[page]\nonly=graphic\n[label]\ntext=Dots");
    expect_rows("", "");
}

Test(kiosk, clearing_an_alert_brings_back_the_one_under_it)
{
    start(cells(6, 0),
          "[label]\ntext=Page\n[alert fire]\npriority=1\nseconds=0\n[alert door]\nseconds=0");
    set("fire", "Fire");
    set("door", "Door");
    set("alert", "Hi");
    expect_rows(" Fire", "");
    set("fire", "");
    expect_rows("  Hi", "");
    forget_events();
    draw_at(rig.next);
    expect_event(VFD_EVENT_ALERT_ENDED, "alert");
    expect_rows(" Door", "");
    cr_expect_str_eq(vfd_screen_get(rig.screen, "alert", NULL), "");
}

Test(kiosk, a_long_alert_scrolls_and_stays_until_its_end_has_shown)
{
    start(cells(6, 0), "[label]\ntext=Page");
    set("alert", "The lift to the platforms is out of order");
    expect_rows("The li", "");
    draw_at(8 * VFD_SECOND);
    expect_rows(" order", "");
    draw_at(9 * VFD_SECOND);
    expect_rows("Page", "");
}

Test(kiosk, an_alert_slices_no_text)
{
    start(graphic_canvas(127, 64, 4), "[label]\nbig=on\ntext=8888");
    set("alert", "Hi");
    cr_expect_eq(count_lit((vfd_rect){0, 0, 127, 14}), 0);
}

Test(kiosk, reverse_keeps_the_height_of_a_row)
{
    start(graphic_canvas(127, 64, 4), "[label a]\n[ticker b]\n[label]\ntext=_");
    int y = 63;
    while (count_lit((vfd_rect){0, y, 127, 1}) == 0)
        y--;
    set("a.reverse", "on");
    set("b.reverse", "on");
    cr_expect_eq(count_lit((vfd_rect){0, y, 127, 1}), count_lit((vfd_rect){0, y, 127, 64 - y}));
    cr_expect_gt(count_lit((vfd_rect){0, y, 127, 1}), 0);
}

Test(kiosk, a_reversed_list_lights_all_of_its_box)
{
    start(graphic_canvas(40, 30, 2), "[list]\nreverse=on\nrows=a");
    cr_expect_eq(count_lit((vfd_rect){10, 0, 30, 30}), 30 * 30);
    cr_expect_lt(count_lit((vfd_rect){0, 0, 10, 9}), 10 * 9);
}
