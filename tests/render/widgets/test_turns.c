/* Everything gets its turn on the glass: what moves waits while it is hidden, and pages wait for
 * it. */
#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"

#define STEP (200 * VFD_MILLISECOND)
#define SIX_ROWS "[list l]\nmarker=off\nrows=\"a\\nb\\nc\\nd\\ne\\nf\"\n"
#define LETTERS "[ticker t]\ntext=abcdefghijklmnop\n"
#define OTHER_PAGE "[page other]\nseconds=7\n[label]\ntext=Hi\n"

TestSuite(turns, .fini = finish);

static void run_until(vfd_time end)
{
    while (rig.next < end)
        draw_at(rig.next);
    draw_at(end);
}

Test(turns, a_list_waits_while_its_page_is_hidden)
{
    start(cells(6, 0), "[page]\n" SIX_ROWS OTHER_PAGE);
    run_until(9 * VFD_SECOND);
    expect_rows("c", "d");
    run_until(17 * VFD_SECOND);
    expect_rows("e", "f");
    cr_assert_eq(rig.next, 22 * VFD_SECOND);
}

Test(turns, late_draws_make_no_rows_flash_up)
{
    start(cells(6, 0), "[page]\n" SIX_ROWS OTHER_PAGE);
    for (int turn = 0; turn < 200; turn++) {
        draw_at(rig.next + turn * 7 % 5 * VFD_MILLISECOND);
        cr_assert_gt(rig.next - rig.now, 4 * VFD_SECOND, "turn %d", turn);
    }
}

Test(turns, a_ticker_waits_behind_a_page_an_alert_and_a_reload)
{
    const char *file = "[page]\nseconds=1\n" LETTERS OTHER_PAGE;
    start(cells(6, 0), file);
    run_until(3 * VFD_SECOND);
    reload(file);
    run_until(8 * VFD_SECOND);
    expect_rows("fghijk", "");
    start(cells(6, 0), LETTERS);
    draw_at(2 * STEP);
    set("alert", "Fire");
    run_until(2 * STEP + 5 * VFD_SECOND);
    expect_rows("cdefgh", "");
}

Test(turns, text_that_came_while_it_was_hidden_shows_at_once)
{
    start(cells(6, 0), "[page]\nseconds=1\n" LETTERS OTHER_PAGE);
    run_until(3 * VFD_SECOND);
    set("t", "Other news");
    run_until(8 * VFD_SECOND);
    expect_rows("Other", "");
}

Test(turns, an_auto_page_stays_until_all_is_through)
{
    static const struct {
        const char *widgets;
        int tenths;
    } pages[] = {
        {SIX_ROWS, 150},
        {LETTERS, 40},
        {LETTERS "mode=bounce\n", 40},
        {LETTERS SIX_ROWS, 300},
        {"[label]\noverflow=scroll\ntext=abcdefghijk\n", 30},
        {"[label]\ntext=Still\n", 100},
    };
    for (size_t i = 0; i < COUNT_OF(pages); i++) {
        const char *file = formatted("[page p]\nseconds=auto\n%s" OTHER_PAGE, pages[i].widgets);
        start(cells(6, 0), file);
        for (int turn = 0; turn < 3; turn++) {
            vfd_time end = rig.now + pages[i].tenths * VFD_SECOND / 10;
            run_until(end - 1);
            reload(file);
            expect_value("page", "p");
            cr_assert_eq(rig.next, end, "%s", pages[i].widgets);
            draw_at(end);
            expect_value("page", "other");
            draw_at(rig.next);
        }
    }
}

Test(turns, an_auto_page_starts_from_the_top_and_outlasts_an_alert)
{
    start(cells(6, 0), "[page p]\nseconds=auto\n" SIX_ROWS OTHER_PAGE);
    run_until(6 * VFD_SECOND);
    set("page", "other");
    run_until(13 * VFD_SECOND);
    expect_rows("a", "b");
    set("alert.seconds", "60");
    set("alert", "Fire");
    run_until(87 * VFD_SECOND);
    expect_rows("e", "f");
    run_until(88 * VFD_SECOND);
    expect_rows("Hi", "");
}

Test(turns, a_text_with_other_words_shows_from_its_start)
{
    start(cells(8, 0), "[ticker t]\ngap=1\ntext=The band - Morning\n"
                       "[label l]\noverflow=scroll\npause=0\ntext=The band - Morning");
    draw_at(6 * STEP);
    set("t", "The band - Evening");
    set("l", "The band - Evening");
    expect_rows("nd - Mor", "The band");
    draw_at(11 * STEP);
    expect_rows("Mor The", "and - Ev");
}

Test(turns, new_figures_go_on_in_place_and_never_join_the_old)
{
    start(cells(8, 0), "[ticker t]\ntext=Oil 100 Gas 7 up\n"
                       "[label l]\noverflow=scroll\npause=0\ntext=Gold is now at 7 up");
    set("t", "Oil 1234567 Gas 7 up");
    draw_at(22 * STEP);
    expect_rows("l 123456", "Gold is");
    set("t", "Oil 9.5 Gas -1,200 up");
    draw_at(25 * STEP);
    expect_rows("234567 G", "d is now");
    set("l", "Gold is now at -8.5 up");
    draw_at(32 * STEP);
    expect_rows("Gas -1,2", "w at");
}

Test(turns, the_selected_row_scrolls_and_its_price_stands_still)
{
    start(cells(12, 0), "[list l]\noverflow=scroll\nselected=1\n"
                        "rows=\"Lemonade\\t2.10\\nApple juice\\t3.00\"");
    expect_rows(">Lemona 2.10", " Apple… 3.00");
    draw_at(VFD_SECOND + 2 * STEP);
    expect_rows(">monade 2.10", " Apple… 3.00");
    set("l.selected", "2");
    expect_rows(" Lemon… 2.10", ">Apple  3.00");
    run_until(rig.now + 2 * VFD_SECOND);
    expect_rows(" Lemon… 2.10", "> juice 3.00");
    set("l", "a\nb");
    cr_assert_eq(rig.next, VFD_NEVER);
}

Test(turns, a_row_with_two_long_cells_scrolls_as_one_line)
{
    start(cells(10, 0), "[list l]\noverflow=scroll\nselected=1\nrows=\"Frankfurt\\tcancelled\"");
    expect_rows(">Frankfurt", "");
    run_until(VFD_SECOND + 11 * STEP);
    expect_rows(">cancelled", "");
}

Test(turns, a_list_that_follows_drops_its_oldest_rows)
{
    const char *file = "[list l]\nfollow=on\nmarker=off\nrows=head";
    start(cells(6, 0), file);
    for (int row = 1; row <= 1200; row++)
        cr_assert(vfd_screen_set(rig.screen, "l.add", formatted("%d", row), NULL));
    reload(file);
    expect_rows("1199", "1200");
    set("l.selected", "2");
    expect_rows(">202", " 203");
    set("l.add", "1201");
    expect_value("l.selected", "1");
    expect_rows(">202", " 203");

    for (int row = 0; row < 200; row++)
        cr_assert(vfd_screen_set(rig.screen, "l.add", formatted("%-1000d", row), NULL));
    cr_assert_eq(strtol(vfd_screen_get(rig.screen, "l", NULL), NULL, 10), 200 - 130);
    set("l.follow", "off");
    expect_refusal("l.add", formatted("%1000d", 0), "at most 128 KiB");
}
