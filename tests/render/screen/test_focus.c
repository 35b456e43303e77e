/* Where keys go: the focus, goto, popups, alerts and the queue of events. */
#include "config.h"
#include "render/screen/screen.h"
#include "tests/render/screen/presses.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"

TestSuite(focus, .fini = finish);

#define FORM                                                                                       \
    "[label]\ntext=Hi\n[list l]\nselectable=on\nrows=\"a\\nb\"\n"                                  \
    "[row r]\n[action no]\nin=r\n[action yes]\nin=r\n"

Test(focus, it_starts_on_the_first_widget_and_goes_round)
{
    start(character_canvas(12, 4, 7, 8), FORM);
    expect_rows("Hi", ">a", " b", " no     yes");
    press("next next");
    expect_rows("Hi", " a", " b", ">no     yes");
    press("right right left left next next");
    expect_rows("Hi", ">a", " b", " no     yes");
    press("previous up up");
    expect_rows("Hi", " a", ">b", " no     yes");
    expect_events("page 1; key right; key left");
}

Test(focus, left_and_right_follow_a_mirrored_row)
{
    start(character_canvas(12, 4, 7, 8), FORM);
    set("screen.language", "he");
    set("screen.focus", "no");
    press("left");
    expect_focus("yes");
}

Test(focus, what_has_it_always_shows)
{
    start(character_canvas(8, 1, 7, 8), FORM);
    expect_rows(">a");
    press("previous");
    expect_rows(" no >yes");
}

Test(focus, it_moves_on_from_a_widget_that_goes)
{
    start(cells(20, 8), FORM);
    set("screen.focus", "no");
    set("no.hidden", "on");
    expect_focus("yes");
    set("no.hidden", "off");
    expect_focus("yes");
    set("r.hidden", "on");
    expect_focus("l");
    set("l.selectable", "off");
    expect_focus("");
    expect_refusal("screen.focus", "l", "'l' takes no keys");
}

Test(focus, a_key_that_is_no_key_is_refused)
{
    start(cells(20, 8), "[label]");
    for (const char *const *key = NAMES("", "entr", "ab", "\t", "\xff"); *key; key++) {
        cr_assert_not(vfd_screen_key(rig.screen, *key, &rig.error), "%s", *key);
        cr_assert(strstr(rig.error.message, "or one character"));
    }
    cr_assert(vfd_screen_key(rig.screen, " ", NULL));
    press("UP é Space");
    expect_events("page 1; key space; key up; key é; key space");
}

#define STEPS                                                                                      \
    "[page one]\nseconds=0\n[action skip]\n[action go]\ngoto=two\n"                                \
    "[page two]\nrotate=off\n[menu m]\n[action home]\nin=m\ngoto=one\n[action on]\nin=m\ngoto=3\n" \
    "[page three]\nrotate=off\n[action undo]\ngoto=back\n"                                         \
    "[page vol]\npopup=on\nseconds=1\n[label]\ntext=Volume\n"

Test(focus, goto_turns_after_the_event_and_back_returns_to_the_same_place)
{
    start(character_canvas(12, 4, 7, 8), STEPS);
    press("next enter");
    expect_rows(">home", " on", " Back", "");
    press("next enter enter");
    expect_focus("on");
    press("back");
    expect_focus("go");
    press("back enter");
    expect_focus("home");
    press("previous enter");
    expect_events("page one; chosen go; page two; chosen on; page three; chosen undo; page one; "
                  "key back; chosen go; page one");
}

Test(focus, there_is_no_way_back_after_a_circle_or_a_program_or_time)
{
    start(cells(20, 8), STEPS);
    press("next enter enter back");
    expect_focus("skip");
    press("next enter");
    set("page", "three");
    press("back");
    expect_value("page", "three");
    draw_at(10 * VFD_SECOND);
    expect_focus("skip");
}

Test(focus, back_passes_over_a_page_that_has_been_hidden)
{
    start(cells(20, 8), STEPS);
    press("next enter next enter");
    set("two.hidden", "on");
    press("back");
    expect_focus("go");
}

Test(focus, goto_needs_a_page)
{
    start(cells(20, 8), STEPS);
    expect_refusal("go.goto", "tree", "did you mean 'three'");
    cr_assert_null(vfd_screen_parse(rig.canvas, "[entry e]\ngoto=x\ntext=a", &rig.error));
    cr_assert(strstr(rig.error.message, "screen:2: goto: "), "%s", rig.error.message);
}

Test(focus, a_key_restarts_the_time_of_the_page)
{
    start(cells(20, 8), STEPS);
    set("page", "two");
    draw_at(9 * VFD_SECOND);
    press("x");
    cr_assert_eq(rig.next, 19 * VFD_SECOND);
}

Test(focus, a_popup_returns_to_the_page_as_it_was)
{
    start(cells(12, 8), STEPS);
    press("next enter next");
    expect_events("page one; chosen go; page two");
    set("page", "vol");
    expect_rows("Volume", "");
    expect_value("page", "vol");
    draw_at(VFD_SECOND / 2);
    press("next");
    expect_events("page vol; key next");
    cr_assert_eq(rig.next, 3 * VFD_SECOND / 2);
    draw_at(rig.next);
    expect_events("page two");
    expect_focus("on");
    set("page", "vol");
    press("back back");
    expect_value("page", "one");
}

Test(focus, a_popup_neither_tells_the_pin_under_it_nor_keeps_what_was_not_entered)
{
    start(cells(20, 8), "[entry pin]\nmask=on\n[page vol]\npopup=on\n[label]\n"
                        "[page ask]\npopup=on\n[entry name]");
    set("page", "vol");
    press("4 next");
    expect_events("page vol; key next");
    set("page", "ask");
    press("a back");
    expect_value("name", "");
}

Test(focus, on_dots_a_popup_has_a_frame_and_leaves_the_rest_in_view)
{
    start(graphic_canvas(127, 64, 4),
          "[label]\ntext=Top\n[label]\nsize=stretch\n[page vol]\npopup=on\n[label]\ntext=Volume");
    vfd_rect top = {0, 0, 127, 8};
    int lit = count_lit(top);
    set("page", "vol");
    cr_assert_eq(count_lit(top), lit);
    cr_assert_gt(count_lit((vfd_rect){0, 8, 1, 56}), 12);
    draw_at(rig.next);
    cr_assert_eq(count_lit((vfd_rect){0, 8, 127, 56}), 0);
}

Test(focus, nothing_is_worked_blindly_under_an_alert)
{
    start(cells(20, 8), "[entry e]");
    set("alert", "Wrong");
    press("enter");
    set("alert", "Wrong");
    press("a");
    expect_events("alert-ended alert; page 1");
    expect_value("e", "a");
    set("alert.seconds", "0");
    set("alert", "Fire");
    press("enter b");
    expect_events("key enter; key b");
    expect_value("alert", "Fire");
}

Test(focus, a_reload_keeps_the_focus_an_edit_and_the_way_back)
{
    const char *text = STEPS "[number n]\nin=m";
    start(cells(20, 8), text);
    press("next enter next next enter up up");
    reload(text);
    press("enter");
    reload(text);
    expect_value("n", "2");
    press("back");
    expect_focus("go");
}

static void count_warning(void *count, vfd_log_level level, const char *message)
{
    *(int *)count += level == VFD_LOG_WARNING && strstr(message, "oldest are dropped");
}

Test(focus, past_the_limit_the_oldest_events_are_dropped_with_one_warning)
{
    int warnings = 0;
    start(cells(20, 8), "[number n]\nmax=9999\nlive=on");
    vfd_screen_set_log(rig.screen, count_warning, &warnings);
    press("enter");
    for (int i = 0; i < VFD_MAX_EVENTS + 10; i++)
        press("next");
    for (int i = 11; i <= VFD_MAX_EVENTS + 10; i++)
        cr_assert_str_eq(vfd_screen_take_event(rig.screen)->value, formatted("%d", i));
    cr_assert_null(vfd_screen_take_event(rig.screen));
    cr_assert_eq(warnings, 1);

    /* Once the queue has been emptied, another overflow is news. */
    for (int i = 0; i <= VFD_MAX_EVENTS; i++)
        press("next");
    cr_assert_eq(warnings, 2);
}

/* ---- Random keys ---- */

static const char everything[] =
    "[page a]\n[label]\ntext=Title\n[list l]\nselectable=on\nrows=\"x\\ny\\nz\"\ngoto=b\n"
    "[row r]\n[entry e]\nin=r\nmax-length=5\naccept=digits\n[action pop]\nin=r\ngoto=p\n"
    "[page b]\n[menu m]\nlabel=Menu\n[number n]\nin=m\nmin=-1\nmax=1.5\nstep=0.4\n"
    "[menu s]\nin=m\n[toggle t]\nin=s\n[choice c]\nin=s\nchoices=A, B\n[menu empty]\nin=s\n"
    "[entry pin]\nin=s\nmask=on\nmax-length=3\n[action home]\nin=m\ngoto=a\n"
    "[page p]\npopup=on\n[number v]\nlive=on\nmax=3\n[action close]\ngoto=back\n";

static double number_of(const char *name)
{
    return strtod(vfd_screen_get(rig.screen, name, NULL), NULL);
}

static void expect_values_in_range(void)
{
    cr_assert(number_of("n") >= -1 && number_of("n") <= 1.5);
    cr_assert(number_of("v") >= 0 && number_of("v") <= 3);
    cr_assert(number_of("l.selected") >= 1 && number_of("l.selected") <= 3);
    cr_assert(strstr("A B", vfd_screen_get(rig.screen, "c", NULL)));
    cr_assert_leq(strlen(vfd_screen_get(rig.screen, "pin", NULL)), 3);
    const char *digits = vfd_screen_get(rig.screen, "e", NULL);
    cr_assert(strlen(digits) <= 5 && digits[strspn(digits, "0123456789")] == '\0');
}

static void expect_focus_in_view(void)
{
    struct widget *focus =
        screen_find(rig.screen, vfd_screen_get(rig.screen, "screen.focus", NULL), NULL, &rig.error);
    cr_assert(focus && focus->focus.is_held, "the focus is lost");
    while (focus->parent->type == &widget_menu)
        focus = focus->parent;
    cr_assert_not(rect_is_empty(focus->content), "%s has no room", focus->name);
    int marks = 0;
    for (int i = 0; rig.canvas->cells && i < rig.canvas->info.columns * rig.canvas->info.rows; i++)
        marks += is_among(rig.canvas->cells[i].character, U">_|]");
    cr_assert(rig.canvas->cells ? marks > 0 : count_lit(focus->content) > 0, "%s", focus->name);
}

static void expect_all_drawn(void)
{
    const vfd_canvas_info *info = &rig.canvas->info;
    vfd_canvas *before = canvas_new(info, NULL);
    canvas_copy(before, rig.canvas);
    vfd_screen_invalidate(rig.screen, NULL, NULL);
    draw_at(rig.now);
    bool is_same = canvas_equals(before, rig.canvas);
    canvas_free(before);
    cr_assert(is_same, "something was not drawn again");
}

Test(focus, random_keys_never_lose_it_or_leave_a_value_out_of_range)
{
    static const char *const keys[] = {"up",    "down", "left",      "right", "enter",    "enter",
                                       "enter", "back", "backspace", "next",  "previous", "next",
                                       "7",     "1",    "-",         ".",     "x"};
    static const char *const hideable[] = {"l.hidden", "e.hidden", "s.hidden", "t.hidden",
                                           "n.hidden"};
    for (int seed = 0; seed < 24; seed++) {
        struct random random = {seed};
        start(seed % 3 == 0   ? graphic_canvas(127, 64, 4)
              : seed % 3 == 1 ? cells(20, 8)
                              : character_canvas(8, 1, 7, 8),
              everything);
        for (int step = 0; step < 400; step++) {
            if (random_one_in(&random, 15))
                set(hideable[random_below(&random, COUNT_OF(hideable))],
                    random_one_in(&random, 2) ? "on" : "off");
            if (random_one_in(&random, 50))
                reload(everything);
            draw_at(rig.now + random_below(&random, 2000) * VFD_MILLISECOND);
            press(keys[random_below(&random, COUNT_OF(keys))]);
            expect_values_in_range();
            expect_focus_in_view();
            expect_all_drawn();
        }
    }
}

#if HAVE_VTERM
Test(focus, a_terminal_scrolls_where_nothing_else_takes_keys)
{
    start(character_canvas(8, 2, 7, 8),
          "[terminal t]\nscrollable=on\nline=a\nline=b\nline=c\nline=d");
    press("down up previous");
    expect_rows("a", "b   [+2]");
    press("next");
    expect_rows("b", "c   [+1]");
    press("enter enter");
    expect_rows("c", "d");
    expect_events("page 1; key down; key enter");

    start(character_canvas(8, 2, 7, 8),
          "[terminal t]\nscrollable=on\nline=a\nline=b\nline=c\n[action ok]");
    press("up");
    expect_focus("ok");
}

Test(focus, a_paced_terminal_waits_for_a_key)
{
    start(character_canvas(8, 2, 7, 8), "[terminal t]\npace=key\nline=a\nline=b\nline=c\nline=d");
    expect_rows("a", "b   [+2]");
    press("enter");
    expect_rows("c", "d");
}
#endif
