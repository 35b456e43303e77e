/* Fonts on a screen: fitted sizes, fallback, warnings and large figures. */
#include "config.h"
#include "tests/fonts/fonts.h"
#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"
#include "util/base.h"

TestSuite(type, .init = install_only_scratch_fonts, .fini = finish);

#define SANS "[screen]\nfont=builtin-sans\n"
#define SIZED "[screen]\nfont-size=%s\n%s\nsize=stretch"
#define DUE SANS "[label b]\ntext=To pay\n[label a]\nfont-size=Fit\ntext=%s"

static void need_sans(void)
{
    if (!HAVE_SANS)
        cr_skip_test("this build has no builtin-sans");
}

static vfd_canvas *snapshot(void)
{
    vfd_canvas *copy = graphic_canvas(rig.canvas->info.width, rig.canvas->info.height, 4);
    canvas_copy(copy, rig.canvas);
    return copy;
}

static vfd_canvas *picture_of(const char *text)
{
    start(graphic_canvas(128, 64, 4), text);
    return snapshot();
}

Test(type, fit_takes_the_largest_size_in_each_kind_of_widget)
{
    static const struct {
        const char *text;
        int size;
    } cases[] = {
        {"[label]\ntext=Open", 40},
        {"[label]\ntext=Opening", 24},
        {"[label]\nwrap=on\ntext=Open all day", 24},
        {"[ticker]\ntext=A line that is far too long", 64},
        {"[clock]\nformat=%H:%M", 32},
        {"[timer]\nseconds=90", 40},
        {"[list]\nrows=\"a\\t1\\nb\\t2\"", 24},
        {"[list]\nrows=\"Coffee\\t1\"", 16},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        vfd_canvas *fitted = picture_of(formatted(SIZED, "fit", cases[i].text));
        vfd_canvas *sized =
            picture_of(formatted(SIZED, formatted("%d", cases[i].size), cases[i].text));
        cr_expect(look_the_same(fitted, sized), "%s", cases[i].text);
    }
}

Test(type, a_fitted_size_follows_the_text_the_font_and_a_reload)
{
    need_sans();
    vfd_canvas *wide = picture_of(formatted(DUE, "€1,234.50"));
    vfd_canvas *narrow = picture_of(formatted(DUE, "€4"));
    expect_value("a.font-size", "fit");
    set("b", "To pay ");
    cr_expect(canvas_equals(rig.canvas, narrow), "after a neighbour has changed");
    set("a", "€1,234.50");
    cr_expect(canvas_equals(rig.canvas, wide));
    set("screen.font", "builtin");
    cr_expect_not(canvas_equals(rig.canvas, wide));
    set("screen.font", "builtin-sans");
    reload(formatted(DUE, "€4"));
    cr_expect(canvas_equals(rig.canvas, wide));
    expect_refusal("a.font-size", "large", "not a number or fit");
    expect_refusal("a.font-size", "-1", "not from 0");
    canvas_free(wide);
    canvas_free(narrow);
}

Test(type, a_box_that_fits_a_fitted_text_has_the_usual_size)
{
    need_sans();
    cr_expect(look_the_same(picture_of(SANS "[label]\ntext=Open\nsize=fit\nfont-size=fit"),
                            picture_of(SANS "[label]\ntext=Open")));
}

Test(type, a_character_module_ignores_fit_and_needs_no_sans)
{
    start(cells(8, 8), SANS "font-size=fit\n[label]\ntext=Tea\n[label]\ntext=4.20");
    expect_rows("Tea", "4.20");
}

static void keep_message(void *kept, vfd_log_level level, const char *message)
{
    cr_expect_eq(level, VFD_LOG_WARNING);
    cr_expect_null(*(const char **)kept, "a second warning: %s", message);
    *(const char **)kept = formatted("%s", message);
}

static const char *warning_of(const char *text)
{
    const char *message = NULL;
    vfd_canvas *canvas = graphic_canvas(128, 64, 4);
    vfd_screen *screen = vfd_screen_load(canvas, scratch_write("s.ini", text, strlen(text)), NULL,
                                         keep_message, &message, NULL);
    cr_assert(screen);
    vfd_screen_free(screen);
    canvas_free(canvas);
    return message ? strstr(message, "s.ini") : "";
}

Test(type, a_size_that_the_built_in_font_lacks_gets_one_warning)
{
    cr_expect_str_eq(warning_of("[label a]\nfont=builtin-narrow\nfont-size=20\ntext=x"),
                     "s.ini:3: a: font-size: builtin-narrow grows in steps of 8, so 20 is drawn as "
                     "16; builtin-sans has every size from 10");
    cr_expect(strstr(warning_of("[screen]\nfont-size=12\n[label]\n[label]"), "12 is drawn as 8"));
    cr_expect_str_empty(warning_of("[label]\nfont-size=16\n[label]\nfont-size=fit"));
    cr_expect_str_empty(warning_of("[row r]\nfont-size=20\n[icon]\nin=r\n[spinner]\nin=r"));
    if (HAVE_SANS)
        cr_expect_str_empty(warning_of("[screen]\nfont-size=12\n[label]\nfont=builtin-sans"));
}

static void install_tall_font(const char *family, uint32_t character)
{
    if (!HAVE_FONTCONFIG)
        cr_skip_test("this build has no fontconfig");
    write_bdf(formatted("%s.bdf", family), family, character,
              ROWS("#", "#", "#", "#", "#", "#", "#", "#", "#", "#", "#", "#"));
}

#define LIST "[list l]\nseconds=0\nrows=\"a\\nb\\nc\\nd\\ne\\nf\\ng\\n%s\""

Test(type, a_symbol_out_of_view_leaves_the_rows_of_a_list_alone)
{
    install_tall_font("Symbol", U'⚓');
    install_tall_font("Letter", U'ก');
    const char *plain = formatted(LIST, "h");
    cr_expect(look_the_same(picture_of(plain), picture_of(formatted(LIST, "⚓"))));
    cr_expect_not(look_the_same(picture_of(plain), picture_of(formatted(LIST, "ก"))),
                  "a letter needs the room");
}

Test(type, without_fallback_fonts_a_screen_is_the_same_on_every_machine)
{
    const char *text = formatted("[label]\ntext=ก\n" LIST, "ก");
    vfd_canvas *bare = picture_of(text);
    install_tall_font("Letter", U'ก');
    canvas_free(picture_of(text));
    cr_expect_not(canvas_equals(rig.canvas, bare));
    set("screen.fallback-fonts", "off");
    cr_expect(canvas_equals(rig.canvas, bare));
    cr_expect(look_the_same(picture_of(formatted("[screen]\nfallback-fonts=off\n%s", text)), bare));
    cr_expect_null(rig.canvas->faces, "no installed font was even looked for");
}

/* Of the first character that shows. */
static vfd_rect first_ink(void)
{
    vfd_rect ink = {0};
    for (int x = 0; x < 128 && (ink.width == 0 || x == ink.x + ink.width); x++) {
        for (int y = 0; y < 64; y++)
            ink = canvas_row(rig.canvas, y)[x] ? rect_union(ink, (vfd_rect){x, y, 1, 1}) : ink;
    }
    return ink;
}

static vfd_rect first_large(const char *screen, const char *text)
{
    start(graphic_canvas(128, 64, 4), formatted("%s[label]\nbig=on\ntext=%s", screen, text));
    return first_ink();
}

Test(type, the_large_1_is_a_plain_stroke_as_high_as_a_0)
{
    vfd_rect one = first_large("", "1");
    cr_expect_eq(one.width, 5);
    cr_expect_eq(one.height, first_large("", "0").height);
}

Test(type, a_currency_sign_grows_with_the_figures)
{
    int digit = first_large("", "8 €").height;
    int sign = first_large("", "€8").height;
    cr_expect(3 * sign > 2 * digit && sign < digit, "%d beside %d", sign, digit);
    cr_expect_eq(first_large("", "US$8").height, 14, "it stays with its letters");
}

Test(type, large_figures_are_in_builtin_sans_where_the_screen_is)
{
    need_sans();
    cr_expect_geq(first_large(SANS, "8").height, 62);
    cr_expect_geq(first_large(SANS, "€14.80").height, 32);
    cr_expect_eq(first_large(SANS, "8\nfont-size=16").height, 12);
}
