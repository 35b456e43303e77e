/* Every script on a graphic canvas, with Debian's Noto fonts. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "render/text/run.h"
#include "tests/fonts/fonts.h"
#include "tests/support/canvases.h"
#include "tests/support/scratch.h"
#include "util/base.h"

#define NOTO(name) "/usr/share/fonts/truetype/noto/Noto" name ".ttf"
#define JAPANESE "/usr/share/fonts/truetype/motoya-l-cedar/MTLc3m.ttf"

static const struct {
    const char *font, *text;
} sentences[] = {
    {NOTO("SansArabic-Regular"), "مرحبا بكم في متجرنا، السلام عَلَيْكُم"},
    {NOTO("SansHebrew-Regular"), "שָׁלוֹם עולם וברוכים הבאים"},
    {NOTO("SansThai-Regular"), "น้ำดื่ม ที่นี่ ข้าวผัดกุ้ง"},
    {NOTO("SansDevanagari-Regular"), "हिन्दी किताब क्षत्रिय कार्य"},
    {NOTO("SansTamil-Regular"), "தமிழ் வணக்கம் கொடுங்கள்"},
    {NOTO("Sans-Regular"), "Phở bò tái, Đường Nguye\u0302\u0303n Huệ, Tổng"},
    {JAPANESE, "本日はご来店ありがとうございます"},
};

static vfd_canvas *canvas;

static void install_test_fonts(void)
{
    install_only_scratch_fonts();
    for (size_t i = 0; i <= COUNT_OF(sentences); i++) {
        const char *font = i < COUNT_OF(sentences) ? sentences[i].font : NOTO("ColorEmoji");
        if (access(font, R_OK) != 0)
            cr_skip_test("%s is not installed", font);
        cr_assert_eq(symlink(font, scratch_path(formatted("%zu.ttf", i))), 0);
    }
    canvas = graphic_canvas(127, 64, 4);
}

static void free_canvas(void)
{
    canvas_free(canvas);
}

TestSuite(scripts, .init = install_test_fonts, .fini = free_canvas);

static void set_run(struct run *run, const char *text, vfd_font *font)
{
    struct pen pen = pen_for(canvas, font, 0);
    const char *end = text + strlen(text);
    run_set(run, &pen,
            (struct source){text, end, paragraph_is_rtl(text, end, false), .room = ANY_ROOM});
    run_order(run);
}

/* It prints INDEX@DX,DY+ADVANCE for each glyph, here in hundredths of a dot and without hints. */
static void expect_as_hb_shape(const char *file, const char *text, int size)
{
    const char *command = formatted("hb-shape --no-glyph-names --no-clusters --font-size=%d00 "
                                    "--text-file=%s %s",
                                    size, scratch_write("text", text, strlen(text)), file);
    FILE *tool = popen(command, "r"); /* NOLINT(cert-env33-c): every word of it is ours */
    char output[4096] = "";
    cr_assert(tool && fgets(output, sizeof output, tool) && pclose(tool) == 0, "%s", command);

    vfd_font *font = open_font(file, size);
    struct run run;
    set_run(&run, text, font);
    char *at = output;
    for (int i = 0; i < run.count; i++) {
        struct text_glyph glyph = run.glyphs[i];
        cr_assert(*at == '[' || *at == '|', "%s has too many glyphs", text);
        long index = strtol(at + 1, &at, 10);
        long dx = *at == '@' ? strtol(at + 1, &at, 10) : 0;
        long dy = *at == ',' ? strtol(at + 1, &at, 10) : 0;
        long advance = strtol(at + 1, &at, 10);
        cr_assert_eq(glyph.id.code, (uint32_t)index | GLYPH_BY_INDEX, "glyph %d of %s", i, text);
        cr_expect(labs(100 * glyph.advance - advance) <= 200 && labs(100 * glyph.dx - dx) <= 200 &&
                      labs(100 * glyph.dy + dy) <= 100,
                  "glyph %d of %s is at %d,%d+%d, not %ld,%ld+%ld", i, text, glyph.dx, glyph.dy,
                  glyph.advance, dx, dy, advance);
    }
    cr_expect_eq(*at, ']', "%s has too few glyphs", text);
    vfd_font_close(font);
}

Test(scripts, runs_agree_with_hb_shape)
{
    if (access("/usr/bin/hb-shape", X_OK) != 0)
        cr_skip_test("hb-shape is not installed");
    for (size_t i = 0; i < COUNT_OF(sentences); i++)
        expect_as_hb_shape(sentences[i].font, sentences[i].text, 48);
}

static void draw(const char *text, vfd_font *font, unsigned style)
{
    vfd_canvas_clear(canvas);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), text, font, style);
}

static vfd_rect lit_part(void)
{
    int left = 127, top = 64, right = 0, bottom = 0;
    for (int y = 0; y < 64; y++) {
        for (int x = 0; x < 127; x++) {
            if (!canvas_row(canvas, y)[x])
                continue;
            left = MIN(left, x);
            top = MIN(top, y);
            right = MAX(right, x + 1);
            bottom = y + 1;
        }
    }
    return (vfd_rect){left, top, right - left, bottom - top};
}

static bool look_alike(const char *text, const char *other, vfd_font *font)
{
    vfd_canvas *first = graphic_canvas(127, 64, 4);
    draw(text, font, 0);
    canvas_copy(first, canvas);
    draw(other, font, 0);
    bool are_equal = canvas_equals(first, canvas);
    canvas_free(first);
    return are_equal;
}

Test(scripts, installed_fonts_are_read_only_when_a_character_needs_one)
{
    draw("Grüße 21°C Привет €5 10⁶ 2⅓ ￥1,280 ⚠", NULL, 0);
    cr_expect_null(canvas->faces);
    draw("山", NULL, 0);
    cr_expect_not_null(canvas->faces);
    cr_expect_geq(lit_part().height, 11);
}

Test(scripts, marks_tell_words_apart_with_no_option)
{
    static const char *const pairs[][2] = {{"ข้าว", "ขาว"}, {"ป่า", "ปา"},   {"कुल", "कूल"},
                                           {"कुल", "कल"},   {"கொ", "க"},    {"Huệ", "Huê"},
                                           {"Phở", "Phơ"}, {"がき", "ｶﾞｷ"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        cr_expect_not(look_alike(pairs[i][0], pairs[i][1], NULL), "%s", pairs[i][0]);
    cr_expect(look_alike("Huệ", "Hue\u0323\u0302", NULL));
}

Test(scripts, no_mark_is_lost_above_the_box)
{
    vfd_font *fonts[] = {NULL, open_font(DEJAVU_SANS, 16)};
    for (size_t i = 0; i < COUNT_OF(fonts); i++) {
        draw("ที่น้ำ Ễ", fonts[i], VFD_TEXT_MIDDLE);
        int height = lit_part().height;
        draw("ที่น้ำ Ễ", fonts[i], 0);
        cr_expect_eq(lit_part().height, height);
    }
    vfd_font_close(fonts[1]);
}

Test(scripts, the_size_of_an_installed_font_suits_the_box)
{
    draw("山\n山\n山", NULL, 0);
    cr_expect_gt(lit_part().height, 40);
    vfd_rect box = vfd_canvas_get_bounds(canvas);
    cr_expect_leq(vfd_canvas_measure_text(canvas, box, "山\n山\n山\n山\n山\n山", NULL, 0).height,
                  64);
    draw("Đường Nguyễn Huệ", NULL, 0);
    cr_expect_lt(lit_part().width, 126);
}

static void expect_order(const char *text, const uint32_t *characters)
{
    struct run run;
    set_run(&run, text, NULL);
    for (int i = 0; i < run.count; i++)
        cr_assert_eq(run.glyphs[i].character, characters[i], "glyph %d of %s", i, text);
}

Test(scripts, hebrew_runs_backwards_and_its_numbers_forwards)
{
    expect_order("אב 12.50 ₪", U"₪ 12.50 \u05d1\u05d0");
    expect_order("אב -1 234,5", U"-1 234,5 \u05d1\u05d0");
    expect_order("ب 25°C", U"25°C \u0628");
    expect_order("אב 5 אלף", U"\u05e3\u05dc\u05d0 5 \u05d1\u05d0");
    expect_order("ab אב (1'2) cdef", U"ab (1'2) \u05d1\u05d0 cdef");
    expect_order("אב (cd)", U"(cd) \u05d1\u05d0");
}

Test(scripts, full_width_digits_have_one_size_wherever_a_line_starts)
{
    struct pen pen = pen_for(canvas, NULL, 0);
    pen_fit_one_line(&pen, "合計３万５", 64);
    const char *text = "３万５";
    struct run *run = spare_run(&pen);
    run_set(run, &pen, (struct source){text, text + strlen(text), .room = ANY_ROOM});
    cr_expect_neq(run->glyphs[0].id.face, FACE_BUILTIN);
    cr_expect_eq(run->glyphs[0].advance, run->glyphs[2].advance);
}

Test(scripts, right_to_left_text_starts_at_the_right)
{
    draw("שלום", NULL, 0);
    cr_expect_geq(lit_part().x + lit_part().width, 125);
    draw("שלום", NULL, VFD_TEXT_LEFT);
    cr_expect_leq(lit_part().x, 2);
}

Test(scripts, a_right_to_left_ticker_moves_right)
{
    vfd_screen *screen = vfd_screen_parse(canvas, "[ticker]\ntext=السلام عَلَيْكُم 12.50 ريال", NULL);
    vfd_canvas *before = graphic_canvas(127, 64, 4);
    vfd_time next = vfd_screen_draw(screen, 0, 0);
    for (int step = 0; step < 300; step++) {
        canvas_copy(before, canvas);
        next = vfd_screen_draw(screen, next, next);
        for (int y = 0; y < 64; y++)
            cr_assert_arr_eq(canvas_row(canvas, y) + 1, canvas_row(before, y), 126, "step %d",
                             step);
    }
    cr_expect_gt(lit_part().height, 10);
    canvas_free(before);
    vfd_screen_free(screen);
}

Test(scripts, japanese_wraps_between_characters_but_not_before_a_stop)
{
    vfd_canvas *cells = character_canvas(6, 3, 7, 8);
    vfd_canvas_draw_text(cells, vfd_canvas_get_bounds(cells), "本日は午後六。時「で1280円", NULL,
                         VFD_TEXT_WRAP);
    expect_cells(cells, ROWS("本日ﾊ午後", "六｡時｢ﾃﾞ", "1280円"));
    canvas_free(cells);
}

Test(scripts, nothing_is_cut_inside_a_cluster)
{
    /* At any width, the shortened word is as wide as some of its whole clusters and an ellipsis. */
    static const char *const starts[] = {"…", "कि…", "किता…", "किताबों…", "किताबोंकी…", "किताबोंकीसू…"};
    vfd_font *font = open_font(sentences[3].font, 20);
    vfd_rect box = vfd_canvas_get_bounds(canvas);
    int widths[COUNT_OF(starts)];
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        widths[i] = vfd_canvas_measure_text(canvas, box, starts[i], font, 0).width;
    for (box.width = widths[0]; box.width <= widths[5]; box.width++) {
        size_t fitting = 5;
        while (widths[fitting] > box.width)
            fitting--;
        vfd_rect taken =
            vfd_canvas_measure_text(canvas, box, "किताबोंकीसूचीयहाँहै", font, VFD_TEXT_ELLIPSIS);
        cr_assert_eq(taken.width, widths[fitting], "in %d dots", box.width);
    }
    vfd_font_close(font);
}

Test(scripts, emoji_are_gray_and_as_high_as_the_font)
{
    const char *const files[] = {DEJAVU_SANS, NOTO("ColorEmoji")};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        vfd_font *font = open_font(files[i], 16);
        draw("😀", font, 0);
        vfd_rect lit = lit_part();
        cr_expect(lit.height >= 15 && lit.height <= 16 && lit.width >= 15 && lit.width <= 16);
        cr_expect(memchr(canvas->dots, 1, 64 * canvas->stride) &&
                  memchr(canvas->dots, 2, 64 * canvas->stride));
        cr_expect_not(look_alike("🍕", "🚀", font));
        draw("👩‍🍳", font, 0);
        cr_expect_leq(lit_part().width, 16, "the two are joined");
        vfd_font_close(font);
    }
}

Test(scripts, flags_are_their_letters)
{
    cr_expect(look_alike("🇩🇪🇩🇰 🇫🇷", "DE DK FR", NULL));
}
