/* Classes. test_keys.c shows that a class can give, and take back, each key. */
#include "tests/render/screen/rig.h"

TestSuite(classes, .fini = finish);

#define CLASSES                                                                                    \
    "[class right]\nalign=right\nhighlight=marker\nsize=1\n"                                       \
    "[class back]\ntext=Back\ntext[de]=Zurueck\nalign=center\n"

Test(classes, own_keys_win_wherever_they_stand_and_then_the_later_class)
{
    start(cells(8, 0), "[label a]\nalign=left\nclass=back\n[label b]\nclass=Back right\n" CLASSES);
    expect_rows("Back", "    Back");
    set("b.class", "right, back");
    set("a.class", "back right");
    expect_rows("Back", "  Back");
    set("b.align", "left");
    set("b.class", "back");
    expect_rows("Back", "Back");
}

Test(classes, an_own_text_replaces_the_translations_of_a_class)
{
    start(cells(8, 0), CLASSES "[label a]\nclass=back\ntext=OK\n"
                               "[label b]\ntext[fr]=Retour\nclass=back\n[screen]\nlanguage=de");
    expect_rows("   OK", "Zurueck");
    set("b.class", "");
    expect_rows("   OK", "");
    set("screen.language", "fr");
    expect_rows("   OK", "Retour");
}

Test(classes, a_reload_keeps_the_class_that_was_set_and_takes_its_new_keys)
{
    start(cells(8, 0), "[class c]\nalign=right\nseconds=3\n[list a]\nmarker=off\nrows=x");
    set("a.class", "c");
    reload("[class c]\nalign=center\nseconds=4\n[list a]\nmarker=off\nrows=x");
    expect_rows("   x", "");
    expect_value("a.seconds", "4");
    reload("[list a]\nmarker=off\nrows=x");
    expect_rows("x", "");
    expect_value("a.class", "");
}

Test(classes, a_refused_class_leaves_the_old_one)
{
    start(cells(8, 0), CLASSES "[class bad]\ntext=Bad\nsize=huge\n[label a]\nclass=back");
    expect_refusal("a.class", "bad", "a: class: bad, line 11: size: 'huge' is not");
    expect_refusal("a.class", "right bakc", "did you mean 'back'");
    set("screen.language", "de");
    expect_rows("Zurueck", "");
    expect_value("a.class", "back");
}

Test(classes, a_widget_or_a_page_may_have_the_name_of_a_class_or_of_a_new_key)
{
    start(cells(8, 0),
          "[class class]\nalign=right\nrows=1 # a number to a terminal\n[page language]\n"
          "[label class]\nclass=class\n[label border]");
    set("class", "2nd");
    set("border", "CH");
    expect_rows("     2nd", "CH");
    expect_value("page", "language");
}

Test(classes, errors_name_their_line)
{
    static const char *const cases[][2] = {
        {"[label]\n[class]", "screen:2: a class needs a name"},
        {"[class a]\n[class A]", "screen:2: there is a class 'A' already"},
        {"[class a]\npading=2", "screen:2: unknown key 'pading'; did you mean 'padding'"},
        {"[class a]\nxyzzy=2", "screen:2: no kind of widget has the key 'xyzzy'"},
        {"[class a]\nbold[de]=on", "screen:2: bold is the same in every language"},
        {"[class a]\nclass=a", "screen:2: a class cannot take a class"},
        {"[label]\nclass=a", "screen:2: class: the screen has no [class a]"},
        {"[label]\nclass=a a a a a a a a a\n[class a]", "at most 8 classes"},
        {"[class a]\nbold=on", "has no widgets"},
    };
    rig.canvas = cells(8, 0);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_assert_null(vfd_screen_parse(rig.canvas, cases[i][0], &rig.error), "%s", cases[i][0]);
        cr_expect(strstr(rig.error.message, cases[i][1]), "%s", rig.error.message);
    }
}
