/* What a screen says that it loses, and what it tells of its widgets. */
#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"

TestSuite(lint, .fini = finish);

#define LONG "text=Far too long a line\n"

static char found[4096];

static void note(void *context, const vfd_problem *problem)
{
    static const char *const kinds[] = {"", "out", "short", "cut", "###", "character"};
    (void)context;
    size_t size = strlen(found);
    snprintf(found + size, sizeof found - size, "%s%s %s%s%s", size ? ", " : "",
             problem->widget->name, kinds[problem->kind], *problem->language ? " " : "",
             problem->language);
}

static const char *lint(void)
{
    *found = '\0';
    cr_assert(vfd_screen_lint(rig.screen, note, NULL, &rig.error), "%s", rig.error.message);
    return found;
}

static void expect_on(vfd_canvas *canvas, const char *text, const char *expected)
{
    start(canvas, text);
    cr_expect(strcmp(lint(), expected) == 0, "'%s', not '%s', in:\n%s", found, expected, text);
}

static void expect(const char *text, const char *expected)
{
    expect_on(cells(12, 8), text, expected);
}

Test(lint, each_way_to_lose_text)
{
    expect("[label a]\ntext=Just fits it", "");
    expect("[label a]\n" LONG, "a short");
    expect("[label a]\nwrap=on\n" LONG, "");
    expect("[label a]\ntext=\"1\\n2\\n3\"", "a short");
    expect("[label a]\noverflow=cut\n" LONG, "a cut");
    expect("[label a]\noverflow=cut\nalign=right\n" LONG, "a cut");
    expect("[label a]\noverflow=cut\ntext=\"1\\n2\\n3\"", "a cut");
    expect("[label a]\noverflow=cut\ntext=\"Just fits it   \"", "");
    expect("[label a]\ntext=1234567890123", "a ###");
    expect("[label a]\noverflow=scroll\ntext=Pay 1234567890123 now", "a ###");
    expect("[gauge a]\nlabel=Temperature\nvalue=50", "a short");
    expect("[clock a]\nformat=%A %H:%M", "a short");
    expect_on(cells(1, 0), "[timer a]\nseconds=360000", "a ###");
    expect("[label a]\nexpires=5\nplaceholder=No word from the server at all", "a short");
    expect_on(graphic_canvas(60, 12, 2), "[label a]\nfont-size=16\ntext=Tea", "a cut");
}

Test(lint, characters_without_a_glyph_or_a_stand_in)
{
    static const char *const kinds[] = {"label", "ticker", "alert"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const char *text =
            formatted("[screen]\nfallback-fonts=off\n[page]\n[%s a]\ntext=é? ก ก", kinds[i]);
        expect_on(graphic_canvas(96, 32, 2), text, "a character");
        vfd_canvas *canvas = vfd_canvas_new("m402sd64ab", NULL);
        finish();
        rig.screen = vfd_screen_parse(canvas, text, NULL);
        cr_expect_str_eq(lint(), "a character");
        finish();
        vfd_canvas_free(canvas);
    }
}

Test(lint, what_the_file_asks_for_is_no_problem)
{
    expect("[label a]\n[label b]\n[label c]", "c out");
    expect("[label a]\n[label b]\n[row r]\n[label c]\nin=r\n[label d]\nin=r", "c out, d out");
    expect("[label a]\n[label b]\n[row r]\npriority=-1\n[label c]\nin=r", "");
    expect("[label a]\npriority=1\n[label b]\npriority=1\n[label c]", "");
    expect("[label a]\n[label b]\n[label c]\nonly=graphic\n[label d]\nhidden=on", "");
    expect("[label a]\noverflow=scroll\n" LONG "[ticker b]\n" LONG, "");
    expect("[list a]\noverflow=scroll\nselectable=on\nadd=a\nadd=Far too long a row", "");
    expect("[page]\n[page]\nhidden=on\n[label a]\n" LONG, "");
}

Test(lint, rows_that_a_list_never_turns_to)
{
    expect("[list a]\nseconds=0\nadd=1\nadd=2\nadd=3", "a out");
    expect("[list a]\nseconds=0\nadd=1\nadd=2", "");
    static const char *const ways[] = {"seconds=1", "follow=on", "selectable=on", "selected=1"};
    for (size_t i = 0; i < COUNT_OF(ways); i++)
        expect(formatted("[list a]\nseconds=0\nadd=1\nadd=2\nadd=3\n%s", ways[i]), "");
}

Test(lint, a_material_icon_without_a_small_picture)
{
    start(cells(12, 8), "[icon a]\nicon=check");
    cr_expect_str_eq(lint(), "");
    if (!vfd_screen_set(rig.screen, "a", "material:local_parking", NULL))
        cr_skip_test("this build has no Material Icons");
    cr_expect_str_eq(lint(), "a out");
}

Test(lint, a_widget_that_shows_with_the_focus_is_not_lost)
{
    expect("[action a]\n[action b]\n[action c]", "");
    expect("[action a]\n[label b]\n[action c]", "");
    expect("[action a]\n[action b]\n[label c]", "c out");
}

Test(lint, all_that_can_come_into_view_counts)
{
    expect("[page]\n[page]\nrotate=off\n[label a]\n" LONG "[page]\npopup=on\n[label b]\n" LONG,
           "a short, b short");
    expect("[page]\n[alert a]\noverflow=cut\nwrap=off\n" LONG "[alert b]", "a cut");
    expect("[list a]\nadd=1\nadd=2\nadd=3\nadd=4\nadd=Far too long a row", "a short");
    expect("[list a]\nselectable=on\nadd=1\nadd=2\nadd=3\nadd=Far too long a row", "a short");
    expect("[menu m]\n[menu n]\nin=m\n[action a]\nin=n\n[action b]\nin=n\n[action c]\nin=n\n"
           "label=Far too long a row",
           "c short");
    expect("[menu m]\n[menu n]\nin=m\nback-label=Far too long a row\n[action a]\nin=n", "n short");
    expect("[toggle a]\non-label=Far too long a word", "a short");
    expect("[choice a]\nchoices=Tea,Far too long a word,Milk", "a short");
    expect("[number a]\nmax=1000000000000", "a ###");
}

Test(lint, every_language_counts)
{
    expect("[label a]\ntext=Tea\ntext[de]=Viel zu lang dafür\ntext[fr]=Thé", "a short de");
    expect("[label a]\n" LONG "[label b]\ntext[de]=Tee", "a short");
    expect("[screen]\nlanguage=de\n[label a]\n" LONG "text[de]=Tee", "a short");
}

/* Two screens get the same calls, but only one is linted between them. */
Test(lint, it_leaves_the_screen_as_it_was)
{
    static const char text[] =
        "[ticker t]\ntext=abcdefghijklmnopqrstuvwxyz\ntext[de]=Etwas anderes\n"
        "[menu m]\n[choice c]\nin=m\nchoices=a,b,c\n[entry e]\nin=m\n[number n]\nin=m\n"
        "[page]\n[timer clock]\nseconds=3\n[list l]\nadd=1\nadd=2\nadd=3\nexpires=9\nseconds=1";
    static const char *const keys[] = {"enter", "down",  "enter", "x",
                                       "y",     "enter", "down",  "enter"};
    vfd_canvas *canvas = cells(16, 8);
    vfd_screen *twin = vfd_screen_parse(canvas, text, NULL);
    start(cells(16, 8), text);
    vfd_screen_draw(twin, 0, START_WALL);
    for (size_t step = 0; step < 40; step++) {
        for (int i = 0; i < 2 && step < COUNT_OF(keys); i++)
            cr_assert(vfd_screen_key(i ? twin : rig.screen, keys[step], NULL));
        lint();
        cr_assert(canvas_equals(canvas, rig.canvas), "step %zu", step);
        draw_at(rig.now + 700 * VFD_MILLISECOND);
        cr_assert_eq(vfd_screen_draw(twin, rig.now, START_WALL + rig.now), rig.next);
        cr_assert(canvas_equals(canvas, rig.canvas), "step %zu", step);
        for (const vfd_event *event; (event = vfd_screen_take_event(twin)) != NULL;) {
            const vfd_event *own = vfd_screen_take_event(rig.screen);
            cr_assert(own && own->kind == event->kind && strcmp(own->value, event->value) == 0);
        }
        cr_assert_not(vfd_screen_take_event(rig.screen));
    }
    expect_value("screen.language", "");
    vfd_screen_free(twin);
    canvas_free(canvas);
}

Test(lint, widgets_are_listed_with_their_keys_and_boxes)
{
    start(cells(12, 8), "[label a]\n\n[gauge b]\n[label c]\n[page two]\n[clock]");
    char list[200] = "";
    const vfd_widget_info *widget;
    for (size_t i = 0; (widget = vfd_screen_widget_at(rig.screen, i)) != NULL; i++)
        snprintf(strchr(list, '\0'), 24, "%s:%s:%d ", widget->kind, widget->name, widget->line);
    cr_expect_str_eq(list, "screen:screen:0 alert:alert:0 page::0 label:a:1 gauge:b:3 label:c:4 "
                           "page:two:5 clock::6 ");
    widget = vfd_screen_find_widget(rig.screen, "B", NULL);
    cr_expect(memcmp(&widget->box, &(vfd_rect){0, 7, 60, 7}, sizeof(vfd_rect)) == 0);
    cr_expect_str_eq(widget->keys[0], "value");
    for (size_t i = 0; vfd_screen_find_widget(rig.screen, "b", NULL)->keys[i]; i++)
        cr_expect(vfd_screen_get(rig.screen, formatted("b.%s", widget->keys[i]), NULL));
    cr_expect_eq(vfd_screen_find_widget(rig.screen, "c", NULL)->box.width, 0);
    set("page", "two");
    cr_expect_eq(vfd_screen_find_widget(rig.screen, "b", NULL)->box.width, 0);
    cr_expect_not(vfd_screen_find_widget(rig.screen, "tow", &rig.error));
    cr_expect(strstr(rig.error.message, "did you mean 'two'"));
}
