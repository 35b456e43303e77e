/* What gauges and sparklines make of a value, and how they share their room. */
#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"

TestSuite(readings, .fini = finish);

Test(readings, a_gauge_shows_the_unit_that_came_with_its_value)
{
    const char *file = "[gauge g]\nsize=2\ndecimals=1\nmax=2 MB/s";
    start(cells(10, 0), file);
    set("g", "800 kB/s");
    expect_rows("800.0 kB/s", "████");
    reload(file);
    expect_rows("800.0 kB/s", "████");
    expect_value("g", "800");
    set("g", "1.2 MB/s");
    expect_rows("  1.2 MB/s", "██████");
    set("g.unit", "kB/s");
    expect_rows("1200.0kB/s", "██████");
    set("g", "unavailable");
    expect_rows("    --kB/s", "");

    start(cells(10, 0), "[gauge g]\nsize=2\nmax=5000\nvalue=¥1,980");
    expect_rows("     ¥1980", "████");
}

static void expect_reading(const char *value, const char *reading)
{
    set("g", value);
    expect_rows(formatted("%12s", reading), "");
}

Test(readings, a_value_that_brings_its_unit_brings_its_decimals)
{
    start(cells(12, 0), "[gauge g]\nsize=2\nmax=1e9");
    expect_reading("1.4 MB/s", "1.4 MB/s");
    expect_reading("2 MB/s", "2.0 MB/s");
    expect_reading("900 kB/s", "900 kB/s");
    expect_reading("1.2 Cr", "1.2 Cr");
    expect_reading("21.33333 V", "21.33 V");
    expect_reading("0.00412 A", "0.0041 A");
    expect_reading("$12.50", "$12.50");
    expect_reading("21.7", "22");
    expect_value("g.decimals", "0");
    set("g.decimals", "0");
    expect_reading("1.4 MB/s", "1 MB/s");
}

Test(readings, a_minus_goes_before_a_currency_that_touches_the_figures)
{
    start(cells(12, 0), "[gauge g]\nsize=2\nmin=-10\nmax=1e9");
    expect_reading("-$5", "-$5");
    expect_reading("CHF -5", "CHF -5");
    expect_reading("—", "--");
}

Test(readings, a_bare_range_is_in_the_first_unit)
{
    start(cells(10, 0), "[gauge g]\nsize=2\nmax=2000\nvalue=400 W");
    set("g", "1 kW");
    expect_rows("      1 kW", "█████");
    start(cells(3, 0), "[sparkline s]\nsize=1\nmin=0\nvalue=0 kB\nvalue=600 kB\nvalue=1.2 MB");
    expect_rows("_-^", "");
    set("s.max", "1 GB");
    expect_rows("___", "");
}

Test(readings, the_screen_says_what_its_decimal_mark_is)
{
    const char *file = "[screen]\ndecimal-mark=comma\n[gauge g]\nsize=2\ndecimals=3\nmax=5.000";
    start(cells(10, 0), file);
    set("g", "2.500");
    expect_rows("  2500,000", "█████");
    set("g", "1,125 V");
    reload(file);
    set("g", formatted("%s", vfd_screen_get(rig.screen, "g", NULL)));
    expect_rows("     1,125", "");
    set("screen.decimal-mark", "point");
    set("g", "1,125");
    expect_value("g", "1125");
}

Test(readings, only_the_end_is_full_and_reads_100)
{
    start(cells(10, 0), "[gauge g]\nsize=2\nunit=%\nvalue=99.6");
    expect_rows("       99%", "█████████");
    set("g.decimals", "1");
    set("g", "99.99");
    expect_rows("     99.9%", "█████████");
    set("g", "100");
    expect_rows("    100.0%", "██████████");

    static const char *const styles[] = {"bar", "vertical", "dial"};
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        start(graphic_canvas(60, 40, 2),
              formatted("[gauge g]\nbare=on\nvalue=100\nstyle=%s", styles[i]));
        int full = count_lit(vfd_canvas_get_bounds(rig.canvas));
        set("g", "99.99");
        cr_expect_lt(count_lit(vfd_canvas_get_bounds(rig.canvas)), full, "%s", styles[i]);
    }
}

Test(readings, a_bar_grows_both_ways_from_its_origin)
{
    static const char *const rows[][2] = {
        {"0", "    |"}, {"2", "    |██"}, {"4", "    |████"}, {"-3.9", " ███|"}, {"-4", "████|"},
    };
    start(cells(9, 0), "[gauge g]\nbare=on\nmin=-4\nmax=4\norigin=0");
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        set("g", rows[i][0]);
        expect_rows(rows[i][1], "");
    }
    start(graphic_canvas(9, 8, 4), "[gauge g]\nbare=on\nmin=-4\nmax=4\norigin=0\nvalue=-2");
    expect_dots(rig.canvas, 0, 0, ROWS("..###...."));
}

Test(readings, a_sparkline_of_zeros_lies_on_the_floor)
{
    start(cells(2, 0), "[sparkline s]\nvalue=0\nvalue=0");
    expect_rows("", "__");
    start(cells(2, 0), "[sparkline s]\nmin=0\nvalue=-5\nvalue=-5");
    expect_rows("", "__");
}

Test(readings, a_label_goes_before_a_stub_of_a_bar)
{
    start(cells(7, 0), "[gauge]\nlabel=HD\nunit=%\nvalue=42");
    expect_rows("HD 42%", "");
    start(cells(10, 0), "[gauge]\nlabel=HD\nunit=%\nvalue=42");
    expect_rows("HD █   42%", "");
    start(cells(16, 0), "[gauge]\nlabel=Battery of the van\nunit=%\nvalue=42");
    expect_rows("Battery… █   42%", "");
}

Test(readings, stacked_gauges_line_their_bars_up)
{
    start(cells(18, 0),
          "[gauge]\nlabel=CPU\nunit=%\nvalue=50\n[gauge b]\nlabel=Memory\nmax=8\nvalue=4");
    expect_rows("CPU    ████    50%", "Memory ████      4");
    set("b.label", "M");
    expect_rows("CPU █████      50%", "M   █████        4");
}

static const char *row_of_bars(int count)
{
    const char *file = "[row r]\n";
    while (count-- > 0)
        file =
            formatted("%s[gauge]\nin=r\nstyle=vertical\nbare=on\nsize=stretch\nvalue=100\n", file);
    return file;
}

Test(readings, stretched_bars_get_thin_before_any_is_left_out)
{
    start(graphic_canvas(26, 8, 4), row_of_bars(6));
    expect_dots(rig.canvas, 0, 0, ROWS("###.###.###.###.###.###..."));
    start(cells(7, 0), row_of_bars(6));
    expect_rows("██████", "██████");
    start(cells(7, 0), row_of_bars(4));
    expect_rows("█ █ █ █", "█ █ █ █");
}
