/* What a character module makes of text that its ROM lacks, as the glass shows it. */
#include "config.h"
#include "fonts/builtin/builtin.h"
#include "tests/sinks/display/rig.h"

TestSuite(spelling, .fini = close_display);

static void expect_spelled(const char *model, const char *text, const char *top, const char *bottom)
{
    open_display(model, "");
    show_text(text, 0);
    expect_glass_text(top, bottom);
}

/* The canvas has these characters, and the glass has each one's own shape. */
static void expect_true_letters(const char *model, const char *text, const char *row)
{
    open_display(model, "");
    show_text(text, 0);
    expect_cells(rig.canvas, ROWS(row));
    for (int column = 0; rig.canvas->cells[column].character; column++) {
        cell_shape shape;
        cr_assert(builtin_shape(rig.canvas->cells[column].character, &shape));
        cr_expect_eq(glass_shape(&rig.glass, column, 0), shape, "%s, column %d", row, column);
    }
}

Test(spelling, no_stand_in_reads_as_another_quantity)
{
    expect_spelled("m402sd64ab", "10⁶ 10²⁶ 10⁻³ 5² 2⅓ ⅔ 10₂ H₂O\n0.8‰ ①2 Ⅳ ⅛1 3㎏",
                   "10^6 10^26 10^-3 5² 2 1/3 2/3 10_2 H2O", "0.8 permil (1)2 IV 1/8 1 3kg");
    expect_spelled("m202md12ba", "3¼ 12…\n5 μA 4 kΩ", "3 1/4 12...", "5 μA 4 kΩ");
    expect_spelled("cd5220", "21°C 70℉\n45° n°5", "21 C 70 F", "45 deg no5");
    expect_true_letters("m202sd16la", "10⁶ ±2", "10⁶ ±2");
}

Test(spelling, digits_of_every_script_are_ascii)
{
    expect_spelled("m202md12ba", "٤٥٠ ४५० ๔๕๐ ４５０\n١٬٢٣٤٫٥", "450 450 450 450", "1,234.5");
}

Test(spelling, a_currency_is_its_code_while_the_line_has_room)
{
    expect_spelled("m202md12ba", "12.50 ₪  80₴\n€4.20", "12.50 ILS  80 UAH", "EUR 4.20");
    expect_spelled("m202md12ba", "Total today €1249.0\nTotal now €1249.00", "Total today E1249.0",
                   "Total now EUR1249.00");
    expect_true_letters("m202sd16la", "€4.20 80₴", "€4.20 80₴");
}

Test(spelling, two_points_stand_in_for_an_ellipsis_and_touch_no_digit)
{
    open_display("m202md12ba", "");
    show_text("Queue waiting time 5 min\n1249.00 abcdefghijklmnop", VFD_TEXT_ELLIPSIS);
    expect_glass_text("Queue waitin.. 5 min", "1249.00 abcdefghij..");
    open_display("m162sd12aa", "");
    show_text("ą ć ę ł ń ś ź żabcd", VFD_TEXT_ELLIPSIS);
    expect_cells(rig.canvas, ROWS("ą ć ę ł ń ś ź.."));
    expect_glass_is_canvas();
}

Test(spelling, a_date_in_ideographs_has_hyphens)
{
    expect_spelled("m402sd64ab", "2026年12月24日 12月24日\n2026년 12월 24일 3日",
                   "2026-12-24 12-24", "2026-12-24 3d");
}

Test(spelling, a_ligature_is_two_letters_while_the_line_has_room)
{
    expect_spelled("cd5220", "Grüße Œuvre\nGrüße aus der Straße", "Grusse OEuvre",
                   "Gruse aus der Strase");
}

Test(spelling, a_word_that_cannot_be_drawn_is_in_latin_letters)
{
    expect_spelled("m202md12ba", "Привет, мир! Щи\nЩУКА и сор", "Privet, mir! Shchi",
                   "SHCHUKA i sor");
    expect_spelled("m202md12ba", "Καλημέρα κόσμε\nψωμί ούζο ευχή", "Kalimera kosme",
                   "psomi ouzo efchi");
    expect_spelled("m402sd64ab", "コーヒー きっぷ まっちゃ\nとうきょう ファイル ジュース",
                   "koohii kippu matcha", "toukyou fairu juusu");
}

Test(spelling, true_letters_show_wherever_rom_and_user_glyphs_suffice)
{
    expect_true_letters("m202sd16la", "Привет, мир!", "Привет, мир!");
    expect_true_letters("m162sd12aa", "Привет ψωμί", "Привет ψωμί");
    expect_true_letters("m202sd16la", "ガス", "ｶﾞｽ");
    expect_true_letters("m402sd64ab", "Жареная рыба", "ЖАРЕНАЯ РЫБА");
    expect_true_letters("m202sd16la", "Съешь же этих булок", "СЪЕШЬ ЖЕ ЭТИХ БУЛОК");
    expect_true_letters("m402sd64ab", "Хлеб, соль, рыба и квас", "ХЛЕБ, sol', РЫБА И kvas");
    expect_true_letters("m402sd64ab", "5 мВт", "5 mVt");
}

Test(spelling, a_second_text_leaves_the_first_its_glyphs)
{
    open_display("m162sd12aa", "");
    show_text("Привет", 0);
    vfd_canvas_draw_text(rig.canvas, vfd_canvas_get_cells(rig.canvas, 0, 1, 16, 1), "Жёлтая щука",
                         NULL, 0);
    update();
    expect_cells(rig.canvas, ROWS("Привет", "Zhyoltaya shchuk"));
    expect_glass_is_canvas();
}

static void expect_steady_letters(const char *model, const char *layout, const char *text)
{
    open_display(model, "");
    vfd_screen *screen = vfd_screen_parse(rig.canvas, layout, NULL);
    cr_assert(vfd_screen_set(screen, "t", text, NULL));
    static struct glass before;
    vfd_time next = vfd_screen_draw(screen, 0, 0);
    update();
    for (int step = 0; step < 150; step++) {
        before = rig.glass;
        vfd_screen_set_number(screen, "g", step % 100, NULL);
        next = vfd_screen_draw(screen, next, next);
        update();
        for (int column = 1; column < rig.canvas->info.columns; column++)
            cr_assert_eq(glass_shape(&rig.glass, column - 1, 0), glass_shape(&before, column, 0),
                         "%s, step %d of %s", model, step, text);
    }
    vfd_screen_free(screen);
}

Test(spelling, a_letter_keeps_its_shape_in_a_ticker)
{
    static const char *const texts[] = {
        "Съешь же ещё этих мягких французских булок", "Příšerně žluťoučký kůň úpěl ďábelské ódy",
        "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία", "いろはにほへと ちりぬるを"};
    static const char *const layouts[] = {"[ticker t]", "[ticker t]\n[gauge g]",
                                          "[ticker t]\n[label]\ntext=Żółć €5 ☂"};
    FOR_EACH_MODEL (model) {
        for (size_t i = 0; vfd_model_find(model, NULL)->canvas->has_cells && i < 12; i++)
            expect_steady_letters(model, layouts[i / 4], texts[i % 4]);
    }
}

Test(spelling, a_ticker_keeps_every_accent_if_few_are_in_view_at_once)
{
    open_display("m162sd12aa", "");
    vfd_screen *screen = vfd_screen_parse(
        rig.canvas,
        "[ticker]\ntext=ą ć ę and some plain words ł ń ś and more plain words ź ż ő ű done", NULL);
    unsigned seen = 0;
    for (vfd_time now = 0; now < 14 * VFD_SECOND; now += VFD_SECOND / 5) {
        vfd_screen_draw(screen, now, now);
        update();
        expect_glass_is_canvas();
        seen += rig.canvas->cells[0].character > '~';
    }
    cr_expect_eq(seen, 10);
    vfd_screen_free(screen);
}

Test(spelling, right_to_left_text_is_in_order_or_not_shown)
{
    open_display("m202sd16la", "");
    show_text("מחיר -1 234,50 (א)", 0);
#if HAVE_SHAPING
    expect_cells(rig.canvas, ROWS("  (\u05d0) -1 234,50 \u05e8\u05d9\u05d7\u05de"));
    expect_glass_is_canvas();
    open_display("m202sd16la", "");
    show_text("אב 03 555 1234\nאב 1.50 3.00", 0);
    expect_cells(rig.canvas,
                 ROWS("      03 555 1234 \u05d1\u05d0", "        3.00 1.50 \u05d1\u05d0"));
    open_display("m202sd16la", "");
    show_text("אב 12 x 1.95\nאב tea 5 €", 0);
    expect_cells(rig.canvas,
                 ROWS("        12 x 1.95 \u05d1\u05d0", "          € 5 tea \u05d1\u05d0"));
#else
    expect_cells(rig.canvas, ROWS("\ufffd\ufffd\ufffd\ufffd -1 234,50 (\ufffd)"));
#endif
}
