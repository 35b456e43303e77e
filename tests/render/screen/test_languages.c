/* Translations, and what else the screen's language changes. */
#include "render/screen/screen.h"
#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"

TestSuite(languages, .fini = finish);

#define BACK "[label a]\ntext[de_CH]=Retour\ntext=Back\ntext[de]=Zurueck\n"

static void expect_file_error(const char *text, const char *part)
{
    cr_assert_null(vfd_screen_parse(rig.canvas, text, &rig.error), "%s", text);
    cr_expect(strstr(rig.error.message, part), "%s", rig.error.message);
}

Test(languages, the_nearest_translation_shows)
{
    start(cells(12, 0), BACK "text[sr]=Cyrillic\ntext [ sr@latin ] = Latin\ntext[fr]=\n"
                             "text[zh-hant]=Hant\n[gauge g]\nlabel=Oil\nlabel[de]=Oel");
    static const char *const cases[][2] = {
        {"de", "Zurueck"},     {"de_AT", "Zurueck"},     {"DE-ch", "Retour"},
        {"den", "Back"},       {"fr", "Back"},           {"de_CH.UTF-8@euro", "Retour"},
        {"sr_RS", "Cyrillic"}, {"sr_RS@latin", "Latin"}, {"zh_Hant_TW", "Hant"},
        {"zh", "Back"},        {"C.UTF-8", "Back"},      {"", "Back"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set("screen.language", cases[i][0]);
        expect_value("a", cases[i][1]);
        expect_value("g.label", *cases[i][1] == 'Z' || *cases[i][1] == 'R' ? "Oel" : "Oil");
    }
    expect_value("a.text[de-ch]", "Retour");
    expect_value("a.text[it]", "");
    start(cells(12, 0), BACK "[screen]\nlanguage=de # as the kiosk starts");
    expect_rows("Zurueck", "");
    cr_assert(vfd_screen_add(rig.screen, "label", "late", NULL, NULL));
    set("late.text[de]", "Spaet");
    expect_rows("Zurueck", "Spaet");
}

Test(languages, what_a_program_sets_stays_in_every_language_and_across_reloads)
{
    start(cells(12, 0), BACK);
    set("screen.language", "de");
    set("a", "Paid");
    expect_rows("Paid", "");
    set("a.text[fr]", "Paye");
    for (int i = 0; i < 2; i++) {
        set("screen.language", "fr");
        reload(BACK);
        expect_rows("Paye", "");
        set("screen.language", "de");
        expect_rows("Paid", "");
    }
    set("screen.language", "fr");
    set("a", "Refused");
    expect_rows("Refused", "");
    const vfd_setting both[] = {{"a.text[fr]", "Merci"}, {"a", "Thanks"}};
    cr_assert(vfd_screen_set_all(rig.screen, both, 2, NULL));
    expect_value("a", "Merci");
    set("a.text[fr]", "");
    expect_rows("Thanks", "");
}

Test(languages, a_reload_takes_new_translations_and_keeps_the_language)
{
    start(cells(12, 0), BACK "[label b]\ntext=b");
    set("screen.language", "de");
    set("b.text[de]", "eigen");
    reload("[label a]\ntext[de]=Neu\n[label b]\ntext=B\ntext[de]=Datei");
    expect_rows("Neu", "eigen");
    set("screen.language", "en");
    expect_rows("", "B");
    reload("[label a]");
    reload("[label b]\n[screen]\nlanguage=fr");
    expect_value("b.text[de]", "eigen");
    expect_value("screen.language", "en");
}

static vfd_setting saved[8];
static size_t saved_count;

static void save(void *context, const char *name, const char *value)
{
    (void)context;
    cr_assert_lt(saved_count, COUNT_OF(saved));
    saved[saved_count++] = (vfd_setting){strdup(name), strdup(value)};
}

Test(languages, translations_are_stored_unless_their_value_expires)
{
    const char *text = BACK "[label b]\nexpires=9\n";
    start(cells(12, 0), text);
    set("screen.language", "de");
    set("a", "Paid");
    set("a.text[de]", "Bezahlt");
    set("b.text[de]", "frisch");
    vfd_screen_save(rig.screen, save, NULL);
    start(cells(12, 0), text);
    vfd_screen_restore(rig.screen, saved, saved_count);
    draw_at(0);
    expect_rows("Bezahlt", "");
    set("screen.language", "");
    expect_rows("Paid", "");
    cr_expect_eq(saved_count, 3);
    for (size_t i = 0; i < saved_count; i++) {
        free((char *)saved[i].name);
        free((char *)saved[i].value);
    }
}

Test(languages, a_refused_change_leaves_no_language_and_no_translation)
{
    start(cells(12, 0), BACK "[list l]");
    const vfd_setting group[] = {
        {"screen.language", "de"}, {"a.text[de]", "x"}, {"a", "y"}, {"l.selected", "many"}};
    cr_assert_not(vfd_screen_set_all(rig.screen, group, COUNT_OF(group), NULL));
    expect_value("screen.language", "");
    expect_value("a.text[de]", "Zurueck");
    expect_refusal("l.rows[de]", "\t\t\t\t\t\t\t\t", "rows[de]: row 1 has more than 8 columns");
    expect_refusal("screen.language", "German", "not the code of a language");
    set("screen.language", "de");
    expect_rows("Zurueck", "");
    expect_file_error("[label]\nsize[de]=3", "screen:2: size is the same in every language");
    expect_file_error("[label]\ntext[]=3", "screen:2: 'text[]' is not KEY[LANGUAGE]");
    expect_file_error("[label]\ntext[de=3", "screen:2: 'text[de' is not KEY[LANGUAGE]");
    expect_file_error("[label]\ntxet[de]=3", "did you mean 'text'");
    for (int i = 0; i < 94; i++)
        set(formatted("a.text[en_%03d]", i), "x");
    expect_refusal("a.text[it]", "x", "at most 96 translations");
}

Test(languages, added_rows_are_translated_in_turn_or_together_and_none_is_lost)
{
    static const char *const files[] = {
        "[list l]\nadd=a\nadd[de]=A\nadd=same\nadd=b\nadd[de]=B\nadd[de_CH]=BB",
        "[list l]\nadd=a\nadd=same\nadd=b\nadd[de]=A\nadd[de]=same\nadd[de]=B\nadd[de_CH]=BB",
        "[list l]\nadd=a\nadd[de_CH]=A\nadd[de]=A\nadd=same\nadd=b\nadd[de_CH]=BB\nadd[de]=B",
        "[list l]\nrows=\"a\\nsame\"\nrows[de]=\"A\\nsame\"\nadd=b\nadd[de]=B\nadd[de_CH]=BB",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        start(cells(12, 0), files[i]);
        set("screen.language", "de");
        set("l.add", "c");
        expect_value("l", "A\nsame\nB\nc");
        set("l.add[de]", "C");
        reload(files[i]);
        expect_value("l", "A\nsame\nB\nC");
        set("screen.language", "de_CH");
        expect_value("l", "A\nsame\nBB\nC");
        set("screen.language", "en");
        expect_value("l", "a\nsame\nb\nc");
    }
    set("screen.language", "de");
    reload("[list l]\nadd=Tea 2.00\nadd[de]=Tee 2,00");
    expect_value("l", "Tee 2,00\nC");
}

Test(languages, a_switch_raises_no_alert_freshens_no_value_and_restarts_a_ticker)
{
    start(cells(12, 0), "[alert]\ntext=Hi\ntext[de]=Hallo\nseconds=2\n" BACK "expires=4\n"
                        "placeholder[de]=weg\n[ticker]\ntext=The news in English\n"
                        "text[de]=Nachrichten auf Deutsch");
    draw_at(VFD_SECOND);
    set("screen.language", "de");
    expect_rows("   Hallo", "");
    draw_at(3 * VFD_SECOND);
    set("screen.language", "en");
    expect_rows("Back", "The news in");
    draw_at(4 * VFD_SECOND);
    set("screen.language", "de");
    expect_rows("weg", "Nachrichten");
    set("screen.language", "en");
    expect_rows("--", "The news in");
}

Test(languages, a_right_to_left_language_mirrors_rows)
{
    start(cells(12, 0), "[row r]\n[label]\nin=r\ntext=Back\n[label]\nin=r\ntext=OK\nalign=right\n"
                        "[list]\nrows=Tea\t2\nselected=1");
    for (const char *const *name = NAMES("he", "ar_EG", "pa-Arab"); *name; name++) {
        set("screen.language", *name);
        expect_rows("OK      Back", "2       Tea<");
        set("screen.language", "ks@devanagari");
        expect_rows("Back      OK", ">Tea       2");
    }
}

Test(languages, the_pen_has_the_language)
{
    start(graphic_canvas(127, 64, 4), BACK);
    const struct widget *label = screen_find(rig.screen, "a", NULL, NULL);
    cr_expect_null(widget_pen(label).language);
    set("screen.language", "sr-rs");
    cr_expect_str_eq(widget_pen(label).language, "sr_RS");
}
