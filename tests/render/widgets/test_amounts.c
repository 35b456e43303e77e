/* Amounts and dates in widgets. */
#include <stdio.h>

#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"

TestSuite(amounts, .fini = finish);

#define ROW "[row r]\n[label item]\nin=r\ntext=Smoked mackerel\n"

Test(amounts, one_that_stands_alone_takes_its_room_from_its_neighbours)
{
    start(cells(12, 8), ROW "[label price]\nin=r\ntext=1249.00");
    expect_rows("Smo… 1249.00", "");
    set("item.size", "9");
    set("price.size", "4");
    expect_rows("Smo… 1249.00", "");
    set("price", "12 490,00 €");
    expect_rows("12 490,00 €", "");
    set("price", "1234567890123");
    expect_rows("Smoked…  ###", "");
    set("price.overflow", "cut");
    expect_rows("Smoked…  123", "");
}

Test(amounts, of_two_that_do_not_both_fit_the_second_is_marked)
{
    start(cells(12, 8), "[row r]\n[label]\nin=r\ntext=1249.00\n[label]\nin=r\ntext=1300.00");
    expect_rows("1249.00  ###", "");
}

Test(amounts, two_side_by_side_never_read_as_one)
{
    start(cells(12, 8), "[row r]\n[label a]\nin=r\nsize=fit\ntext=2\n[label]\nin=r\ntext=350.00");
    expect_rows("2  350.00", "");
    set("a", "2 x");
    expect_rows("2 x 350.00", "");
    start(cells(12, 8), "[gauge g]\nsize=2\nunit=1/min\nmax=200\nvalue=0");
    expect_rows("     0 1/min", "");
}

Test(amounts, one_in_a_column_takes_its_room_too)
{
    start(cells(12, 8),
          ROW "size=fit\n[column c]\nin=r\n[label]\nin=c\ntext=Due\n[label]\nin=c\ntext=1249.00");
    expect_rows("Smo… Due", "     1249.00");
}

Test(amounts, a_scrolling_label_shows_one_only_while_it_is_whole)
{
    start(cells(8, 8), "[label a]\noverflow=scroll\ntext=Coffee 12.50");
    expect_rows("Coffee", "");
    draw_at(2 * VFD_SECOND);
    expect_rows("ee 12.50", "");
    set("a", "123456789");
    expect_rows("###", "");
    cr_assert_eq(rig.next, VFD_NEVER);
}

static void expect_same_dots(const char *layout, const char *value, const char *other_layout,
                             const char *other, bool are_same)
{
    vfd_canvas *first = graphic_canvas(127, 64, 4);
    start(graphic_canvas(127, 64, 4), layout);
    set("a", value);
    canvas_copy(first, rig.canvas);
    start(graphic_canvas(127, 64, 4), other_layout);
    set("a", other);
    cr_expect_eq(canvas_equals(first, rig.canvas), are_same, "%s and %s", value, other);
    canvas_free(first);
}

Test(amounts, a_font_shrinks_before_one_is_hidden)
{
    expect_same_dots("[label a]\nfont-size=24\nsize=stretch", "1249000.00",
                     "[label a]\nfont-size=16\nsize=stretch", "1249000.00", true);
}

#define BIG "[label a]\nbig=on"

Test(amounts, large_figures_take_any_minus_and_any_digits)
{
    expect_same_dots(BIG, "−4.20", BIG, "-4.20", true);
    expect_same_dots(BIG, "-4.20", BIG, "+4.20", false);
    expect_same_dots(BIG, "￥１，２８０", BIG, "¥1,280", true);
    expect_same_dots(BIG, "1\u202f234,50", BIG, "1 234,50", true);
    expect_same_dots(BIG, "1’234", BIG, "1'234", true);
    expect_same_dots(BIG, "2⅓", "[label a]\nsize=stretch", "2⅓", true);
}

/* The rows from the first lit one to the last, in some columns. */
static int lit_height(int x, int width)
{
    int top = -1, bottom = -1;
    for (int y = 0; y < rig.canvas->info.height; y++) {
        if (count_lit((vfd_rect){x, y, width, 1}) > 0) {
            top = top < 0 ? y : top;
            bottom = y;
        }
    }
    return bottom - top + 1;
}

Test(amounts, a_large_comma_has_a_tail_at_every_size)
{
    for (int height = 17; height <= 64; height++) {
        start(graphic_canvas(127, height, 2), BIG "\ntext=8,8");
        cr_assert_geq(lit_height(0, 127), lit_height(0, 4) + 3, "in %d dots", height);
        cr_assert_gt(lit_height(0, 4), 8);
    }
    start(graphic_canvas(24, 17, 2), BIG "\ntext=8,8");
    expect_dots(rig.canvas, 6, 11,
                ROWS("##......#", //
                     "##..##..#", //
                     "#...##...", //
                     ".....#...", //
                     "....#....", //
                     "...#....."));
}

Test(amounts, grouping_keeps_all_digits_large)
{
    static const char *const amounts[] = {"8 888", "8'888", "8.888", "-$8 888", "88/88"};
    for (size_t i = 0; i < sizeof amounts / sizeof *amounts; i++) {
        start(graphic_canvas(127, 24, 2), formatted(BIG "\nalign=right\ntext=%s", amounts[i]));
        cr_expect_geq(lit_height(120, 7), 23, "%s", amounts[i]);
    }
    static const char *const worded[] = {"8:88 PM", "8.8 million"};
    for (size_t i = 0; i < sizeof worded / sizeof *worded; i++) {
        start(graphic_canvas(127, 24, 2), formatted(BIG "\ntext=%s", worded[i]));
        cr_expect_geq(lit_height(0, 7), 20, "%s", worded[i]);
    }
    start(cells(20, 8), BIG "\ntext=1 234,50 €");
    expect_rows("1 234,50 €", "");
    set("a", "-1'000");
    expect_rows("▒ ▒█ '█▒█ █▒█ █▒█", "  ▒█▒ █▒█ █▒█ █▒█");
}

Test(amounts, the_result_is_large_and_so_is_all_of_a_date_or_a_time)
{
    start(cells(24, 8), BIG "\ntext=3 x 12.5 = 9");
    expect_rows("           █▒█", "3 x 12.5 = ▒▒█");
    set("a", "-12+21=9");
    expect_rows("       █▒█", "-12+21=▒▒█");
    set("a", "8h88");
    expect_rows("█▒█ █▒█ █▒█", "█▒█h█▒█ █▒█");
    expect_same_dots(BIG, "\u0662\u0664\u200f/\u0661\u0662", BIG "\nalign=right", "24/12", true);
    static const char *const dates[] = {"2088. 88. 88", "88 May 2088", "88 March 1988", "8 h 88",
                                        "8d 88",        "88.88. 2088", "8 : 8"};
    for (size_t i = 0; i < sizeof dates / sizeof *dates; i++) {
        start(graphic_canvas(256, 32, 2), formatted(BIG "\ntext=%s", dates[i]));
        int first = lit_height(0, 12);
        start(graphic_canvas(256, 32, 2), formatted(BIG "\nalign=right\ntext=%s", dates[i]));
        cr_expect(first > 16 && first == lit_height(244, 12), "%s", dates[i]);
    }
}

Test(amounts, a_column_of_a_list_shows_a_group_whole_or_leaves_a_mark)
{
    start(cells(20, 8),
          "[list]\nrows=\"Cheddar\\t0.318 kg x 14.90\\t4.74\\nOat milk\\t12 x 1.95\\t23.40\"");
    expect_rows(" Cheddar  …     4.74", " Oat milk …    23.40");
    start(cells(13, 8), "[list]\nrows=\"2 Stunden\\t3,50 €\\n2 Tage\\t20,00 €\"");
    expect_rows(" 2 S…  3,50 €", " 2 T… 20,00 €");
}

Test(amounts, a_list_with_no_room_for_its_columns_shortens_each_row_as_a_line)
{
    start(cells(9, 8), "[list]\nrows=\"Cheddar\\t2\\t4.74\\nTea\\t12\\t-23.40\"");
    expect_rows(" Ch… 4.74", " … -23.40");
    start(cells(16, 8), "[list]\nrows=\"Rent\\t1,234,567.50 EUR\\nTea\\t2\"");
    expect_rows(" Rent ###", " Tea  2");
}

Test(amounts, a_cell_of_a_list_steps_down_in_size_to_keep_its_number)
{
    const char *list = "[list a]\nfont-size=16";
    expect_same_dots(list, "2 Stunden\t20,00 €", list, "2 Tage\t20,00 €", false);
}

Test(amounts, a_reading_is_never_clamped_and_is_marked_off_the_scale)
{
    start(cells(20, 0), "[gauge g]\nsize=2\nlabel=Freezer\nunit=°C\nvalue=−18 °C");
    expect_rows("Freezer      ▼ -18°C", "");
    set("g", "131");
    expect_rows("Freezer      ▲ 131°C", "████████████████████");
    set("g", "100.4");
    expect_rows("Freezer        100°C", "████████████████████");
    set("g", "inf");
    expect_rows("Freezer         --°C", "");
    expect_refusal("g", "70 °F", "'70 °F' is not in the unit '°C'");
    start(cells(6, 0), "[gauge g]\nbare=on\nvalue=101");
    expect_rows("█████→", "");
    set("g", "-1");
    expect_rows("←", "");
}

Test(amounts, a_unit_and_a_label_give_way_to_the_reading)
{
    start(cells(16, 0), "[gauge g]\nsize=2\nmax=20000\nunit=\" litres today\"\nvalue=12480");
    expect_rows("12480 litres to…", "██████████");
    start(cells(16, 0), "[gauge g]\nmax=20000\nlabel=Heating oil\nunit=l\nvalue=12480");
    expect_rows("Heating… 12480 l", "");
    start(cells(5, 0), "[gauge g]\nmax=20000\nlabel=Oil\nvalue=12480");
    expect_rows("12480", "");
    set("g", "124800");
    expect_rows("  ###", "");
}

Test(amounts, a_dial_keeps_clear_of_its_reading)
{
    /* A block ends the unit, and must light only dark dots. The needle is at its lowest. */
    for (int size = 26; size <= 64; size++) {
        for (int spaces = 0; spaces < 12; spaces++) {
            vfd_canvas *blank = graphic_canvas(127, size, 4);
            start(graphic_canvas(127, size, 4),
                  formatted("[gauge g]\nstyle=dial\nmax=8\nunit=\"%*s\"\nvalue=8", spaces + 2, ""));
            canvas_copy(blank, rig.canvas);
            set("g.unit", formatted("%*s█", spaces + 1, ""));
            int added = count_lit(vfd_canvas_get_bounds(rig.canvas));
            canvas_copy(rig.canvas, blank);
            added -= count_lit(vfd_canvas_get_bounds(rig.canvas));
            cr_assert_geq(added, 5 * 8, "%d dots high, after %d spaces", size, spaces);
            canvas_free(blank);
        }
    }
}

Test(amounts, a_clock_has_room_for_every_date)
{
    start(cells(16, 0),
          "[row r]\n[clock]\nin=r\nformat=%-m/%-d %-I%P\n[label]\nin=r\ntext=and more words");
    expect_rows("12/21 11pm and…", "");
    start(cells(12, 0), ROW "[clock c]\nin=r\nformat=%d.%m.%Y");
    expect_rows("21.12.2026", "");
    set("c.priority", "-1");
    expect_rows("Smoked mack…", "");
    start(cells(4, 0), "[clock]\nformat=%H:%M");
    expect_rows("###", "");
}

static char warning[sizeof rig.error.message];
static int warnings;

static void keep_warning(void *context, vfd_log_level level, const char *message)
{
    (void)context;
    warnings += level == VFD_LOG_WARNING;
    snprintf(warning, sizeof warning, "%s", message);
}

Test(amounts, a_lone_comma_before_three_digits_gets_one_warning)
{
    const char *text = "[gauge g]\ndecimals\u00a0=\u00a01\nmax\u202f=\u00a02,500\n";
    rig.canvas = cells(12, 0);
    rig.screen = vfd_screen_load(rig.canvas, scratch_write("s.ini", text, strlen(text)), NULL,
                                 keep_warning, NULL, NULL);
    cr_assert(rig.screen && warnings == 1);
    cr_expect(strstr(warning, "s.ini:3: g: max: '2,500' could be 2.5 or 2500, and is read as 2.5"),
              "%s", warning);
    vfd_screen_set_log(rig.screen, keep_warning, NULL);
    set("g", "2,5");
    set("g", "0,500");
    cr_expect_eq(warnings, 1);
    set("g", "2,500");
    set("g", "2,499");
    cr_expect_eq(warnings, 2);
    expect_rows("███████  2.5", "");
}

Test(amounts, one_among_words_gets_its_room_before_other_words_do)
{
    start(cells(16, 0), "[row r]\n[label]\nin=r\nsize=fit\ntext=Strawberry jam\n"
                        "[label]\nin=r\nsize=fit\ntext=Sum 1,234.50");
    expect_rows("Stra… … 1,234.50", "");
}
