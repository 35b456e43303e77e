/* What a screen keeps when its file is read again. */
#include "config.h"
#include "render/screen/screen.h"
#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"

TestSuite(reload, .fini = finish);

Test(reload, a_reload_keeps_the_last_value_by_either_name_and_takes_the_files_others)
{
    start(cells(12, 0), "[label title]\ntext=Old\n[label total]\n[label gone]");
    set("total.text", "9.99");
    set("total", "12.50");
    set("total.align", "right");
    set("gone", "x");
    for (int i = 0; i < 2; i++) {
        reload("[label total]\ntext=0.00\n[label title]\ntext=New");
        expect_rows("       12.50", "New");
    }
}

Test(reload, a_reload_keeps_history_times_the_page_and_alerts)
{
    const char *text =
        "[page]\n[page b]\nseconds=0\n[row r]\n[sparkline s]\nin=r\n[timer]\nin=r\nseconds=90\n"
        "[ticker]\ntext=abcdefghijklmnopqrstuvwxyz";
    start(cells(12, 0), text);
    set("page", "b");
    set("s", "1");
    set("s", "2");
    draw_at(2 * VFD_SECOND);
    expect_rows("     _^ 1:28", "klmnopqrstuv");
    reload(text);
    expect_rows("     _^ 1:28", "klmnopqrstuv");
    set("alert", "Hi");
    draw_at(4 * VFD_SECOND);
    reload(text);
    expect_rows("     Hi", "");
    cr_expect_eq(rig.next, 7 * VFD_SECOND);
    draw_at(rig.next);
    reload(text);
    expect_value("alert", "");
}

Test(reload, rows_that_were_added_follow_those_of_the_new_file)
{
    start(cells(12, 0), "[list l]\nadd=Tea 1.50");
    set("l.add", "Cake");
    for (int i = 0; i < 2; i++) {
        reload("[list l]\nadd=Tea 11.80");
        expect_rows(" Tea 11.80", " Cake");
    }
}

Test(reload, a_reload_does_not_freshen_a_stale_value)
{
    start(cells(12, 0), "[label a]\nexpires=5");
    set("a", "18:42");
    draw_at(5 * VFD_SECOND);
    reload("[label a]\nexpires=5\nplaceholder=none");
    expect_rows("none", "");
}

Test(reload, values_return_with_their_widgets_after_a_half_written_file)
{
    const char *whole = "[label a]\n[page b]\nrotate=off\nseconds=0\n[row r]\n[sparkline s]\nin=r\n"
                        "[timer t]\nin=r\n[label total]";
    start(cells(12, 0), whole);
    set("total", "12.50");
    set("total.align", "right");
    set("s", "1");
    set("s", "2");
    set("t", "90");
    set("page", "b");
    reload("[label a]\ntext=Half");
    reload("[label a]\ntext=Half");
    expect_rows("Half", "");
    draw_at(2 * VFD_SECOND);
    reload(whole);
    expect_rows("     _^ 1:28", "       12.50");
}

Test(reload, a_value_goes_on_ageing_while_it_is_aside)
{
    const char *whole = "[label]\n[label a]\nexpires=5";
    start(cells(12, 0), whole);
    set("a", "18:42");
    reload("[label]");
    draw_at(5 * VFD_SECOND);
    reload(whole);
    expect_rows("", "--");
}

Test(reload, what_is_set_in_the_meantime_beats_what_is_aside)
{
    const char *whole = "[page first]\n[label]\n[page b]\n[label a]";
    start(cells(12, 0), whole);
    set("a", "old");
    set("page", "b");
    reload("[page first]\n[label]");
    cr_assert(vfd_screen_add(rig.screen, "label", "a", NULL, NULL));
    set("a.align", "right");
    set("page", "first");
    reload(whole);
    expect_value("a", "");
    expect_value("page", "first");
}

static void count_setting(void *count, const char *name, const char *value)
{
    (void)name, (void)value;
    ++*(int *)count;
}

static int count_saved(void)
{
    int count = 0;
    vfd_screen_save(rig.screen, count_setting, &count);
    return count;
}

Test(reload, only_so_many_widgets_are_kept_aside)
{
    start(cells(12, 0), "[label]");
    for (int i = 0; i <= MAX_WIDGETS; i++) {
        char name[16];
        snprintf(name, sizeof name, "w%d", i);
        vfd_screen_restore(rig.screen, &(vfd_setting){name, "kept"}, 1);
    }
    cr_expect_eq(count_saved(), MAX_WIDGETS);
    reload("[label w0]\n[label w1]");
    expect_rows("", "kept");
}

Test(reload, pages_that_turn_by_themselves_give_nothing_to_save)
{
    start(cells(12, 0), "[page a]\nseconds=1\n[page b]\nseconds=1");
    set("page", "b");
    cr_expect_eq(count_saved(), 1);
    for (int second = 1; second < 4; second++) {
        draw_at(second * VFD_SECOND);
        cr_expect_eq(count_saved(), 0);
    }
}

static bool is_dim(const struct widget *widget)
{
    return widget->style.is_dim;
}

Test(reload, a_secret_is_never_saved_even_from_aside)
{
    static struct property keys[2];
    static struct widget_type masked;
    start(cells(12, 0), "[label]\n[label pin]\ndim=on");
    keys[0] = widget_label.properties[0];
    keys[0].is_secret = is_dim;
    masked = widget_label;
    masked.properties = keys;
    screen_find(rig.screen, "pin", NULL, NULL)->type = &masked;
    set("pin", "1234");
    cr_expect_eq(count_saved(), 0);
    set("pin.dim", "off");
    cr_expect_eq(count_saved(), 2);
    set("pin.dim", "on");
    reload("[label]");
    cr_expect_eq(count_saved(), 1);
}

Test(reload, a_files_value_that_has_expired_returns_only_if_the_file_changes_it)
{
    const char *text = "[gauge a]\nexpires=1\nvalue=1\n[list b]\nexpires=1\nadd=x\n"
                       "[gauge c]\nexpires=1\nvalue=1";
    start(cells(12, 0), text);
    set("c", "5");
    draw_at(VFD_SECOND);
    reload(text);
    expect_value("a", "nan");
    expect_value("b", "");
    reload("[gauge a]\nexpires=1\nvalue=2\n[list b]\nadd=x\n[gauge c]\nexpires=1\nvalue=2");
    expect_value("a", "2");
    expect_value("b", "x");
    expect_value("c", "nan"); /* whose value was a program's */
}

Test(reload, a_picture_loses_a_gamma_or_a_tone_that_the_file_has_lost)
{
    write_pictures();
    const char *text = formatted("[image i]\nfile=%s\n", scratch_path("still.png"));
    start(graphic_canvas(32, 32, 4), text);
    vfd_canvas *plain = canvas_new(&rig.canvas->info, NULL);
    canvas_copy(plain, rig.canvas);
    reload(formatted("%sgamma=2\ntone=exact", text));
    cr_expect_not(canvas_equals(plain, rig.canvas));
    reload(formatted("%sgamma=2", text));
    expect_value("i.tone", "exact");
    reload(text);
    cr_expect(canvas_equals(plain, rig.canvas));
    canvas_free(plain);
}

Test(reload, a_reload_matches_keys_by_name_and_not_by_place)
{
    start(cells(8, 0), "[label a]\n[label b]");
    set("a", "12");
    set("a.align", "right");
    reload("[label b]\ntext=new\n[label A]");
    expect_rows("new", "      12");
    reload("[timer a]\nalign=left\n[label b]");
    expect_rows("    0:12", "");
}

Test(reload, a_list_stays_where_it_has_scrolled_to)
{
    const char *text = "[list l]\nseconds=2\nrows=\"a\\nb\\nc\\nd\\ne\\nf\"";
    start(cells(4, 0), text);
    draw_at(3 * VFD_SECOND);
    reload(text);
    expect_rows(" c", " d");
    cr_expect_eq(rig.next, 4 * VFD_SECOND);
    set("l.selected", "5");
    set("l.selected", "4");
    reload(text);
    expect_rows(">d", " e");
}

Test(reload, a_gauge_keeps_its_peak_unless_its_range_changes)
{
    const char *text = "[gauge g]\nbare=on\npeak=5";
    start(cells(10, 0), text);
    set("g", "80");
    set("g", "20");
    draw_at(VFD_SECOND);
    reload(text);
    expect_rows("██     |", "");
    cr_expect_eq(rig.next, 5 * VFD_SECOND);
    reload(formatted("%s\nmax=200", text));
    expect_rows("█", "");
}

Test(reload, an_animation_plays_on_unless_its_file_is_another)
{
    write_pictures();
    const char *format = "[image]\nfit=stretch\nfile=";
    start(graphic_canvas(8, 8, 2), formatted("%s%s", format, scratch_path("film.png")));
    cr_expect_eq(count_lit((vfd_rect){0, 0, 8, 8}), 64);
    draw_at(VFD_SECOND);
    reload(formatted("%s%s", format, scratch_path("film.png")));
    cr_expect_eq(count_lit((vfd_rect){0, 0, 8, 8}), 0);
    reload(formatted("%s%s", format, scratch_path("./film.png")));
    cr_expect_eq(count_lit((vfd_rect){0, 0, 8, 8}), 64);
}

static vfd_time draw_word(void *word, vfd_canvas *canvas, vfd_rect box, vfd_time now)
{
    (void)now;
    vfd_canvas_draw_text(canvas, box, word, NULL, 0);
    return VFD_NEVER;
}

Test(reload, a_custom_widget_and_the_cover_keep_their_functions)
{
    char mine[] = "mine";
    char cover[] = "cover";
    start(cells(8, 0), "[custom c]");
    cr_assert(vfd_screen_set_draw(rig.screen, "c", draw_word, mine, NULL));
    vfd_screen_set_cover(rig.screen, draw_word, cover);
    reload("[label]\ntext=new\n[custom c]");
    expect_rows("cover", "");
    vfd_screen_set_cover(rig.screen, NULL, NULL);
    draw_at(0);
    expect_rows("new", "mine");
}

Test(reload, an_event_that_waits_is_still_heard)
{
    start(cells(8, 0), "[timer t]\nseconds=1");
    while (vfd_screen_take_event(rig.screen))
        continue;
    draw_at(VFD_SECOND);
    reload("[timer t]\nseconds=1");
    const vfd_event *event = vfd_screen_take_event(rig.screen);
    cr_assert(event && event->kind == VFD_EVENT_TIMER);
    cr_expect_str_eq(event->name, "t");
    cr_expect_null(vfd_screen_take_event(rig.screen));
}

Test(reload, a_widget_that_was_moved_stays_there)
{
    const char *text = "[row r]\n[label]\nin=r\ntext=a\nsize=fit\n[label b]\ntext=b";
    start(cells(8, 0), text);
    set("b.in", "r");
    for (int i = 0; i < 2; i++) {
        reload(text);
        expect_rows("a b", "");
    }
}

Test(reload, widgets_that_were_moved_keep_their_order)
{
    const char *text = "[row r]\n[label a]\ntext=a\nsize=fit\n[label b]\ntext=b\nsize=fit";
    start(cells(8, 0), text);
    set("b.in", "r");
    set("a.in", "r");
    reload(text);
    expect_rows("b a", "");
}

Test(reload, an_alert_that_is_set_afterwards_is_the_latest)
{
    const char *text = "[label]\n[alert door]";
    start(cells(4, 0), text);
    for (int i = 0; i < 20; i++)
        set("door", "Door");
    reload(text);
    set("alert", "Fire");
    expect_rows("Fire", "");
}

static const char *last_warning;

static void note_warning(void *context, vfd_log_level level, const char *message)
{
    (void)context, (void)level;
    last_warning = formatted("%s", message);
}

Test(reload, a_value_that_is_now_refused_is_logged_and_the_others_are_kept)
{
    start(cells(8, 0), "[label a]");
    vfd_screen_set_log(rig.screen, note_warning, NULL);
    set("a", "Tea");
    set("a.align", "right");
    reload("[timer a]");
    cr_assert(last_warning);
    cr_expect_str_eq(last_warning, "a.text is not kept: 'Tea' is not a number");
    expect_value("a.align", "right");
}

Test(reload, a_doubtful_number_gets_no_second_warning)
{
    start(cells(8, 0), "[gauge g]");
    vfd_screen_set_log(rig.screen, note_warning, NULL);
    set("g", "2,500");
    cr_assert(last_warning);
    last_warning = NULL;
    reload("[gauge g]");
    set("g", "3,500");
    cr_expect_null(last_warning);
}

#if HAVE_VTERM
Test(reload, a_new_size_that_a_terminal_in_use_cannot_take_is_logged)
{
    start(cells(8, 0), "[terminal log]");
    vfd_screen_set_log(rig.screen, note_warning, NULL);
    set("log", "abcdef");
    reload("[terminal log]\ncolumns=4");
    expect_rows("abcdef", "");
    cr_assert(last_warning);
    cr_expect_str_eq(last_warning,
                     "log.columns has no effect: set this before the terminal is first used");
}

Test(reload, a_log_has_its_final_size_from_the_start_and_outlives_a_reload)
{
    const char *text = "[terminal log]\nline=one\nline=two\n[label]\ntext=foot";
    start(cells(12, 0), text);
    expect_rows("two", "foot");
    vfd_terminal *terminal = vfd_screen_get_terminal(rig.screen, "log", NULL);
    set("log", "\033[9;9H\033[6n");
    char reply[16] = "";
    vfd_terminal_take_reply(terminal, reply, sizeof reply - 1);
    cr_expect_str_eq(reply, "\033[1;9R");
    set("log", "three");
    reload(text);
    expect_rows("three", "foot");
    cr_expect_eq(vfd_screen_get_terminal(rig.screen, "log", NULL), terminal);
}

Test(reload, a_terminal_is_the_files_until_a_program_takes_it)
{
    start(cells(8, 0), "[terminal log]\nline=old\nline=end");
    reload("[terminal log]\nline=new\nline=end");
    expect_rows("new", "end");
    vfd_terminal *terminal = vfd_screen_get_terminal(rig.screen, "log", NULL);
    vfd_terminal_write(terminal, "mine", 4);
    reload("[terminal log]\nline=newer");
    reload("[terminal log]\nline=newest");
    expect_rows("end", "mine");
    cr_expect_eq(vfd_screen_get_terminal(rig.screen, "log", NULL), terminal);
}
#endif
