/* How labels, gauges and icons show the plain values that a feeder sends. */
#include "tests/render/screen/rig.h"
#include "tests/support/scratch.h"

TestSuite(formats, .fini = finish);

static const struct {
    const char *keys, *value, *shown;
} cases[] = {
    {"decimals=1\nunit=°C", "21.4399995", "21.4°C"},
    {"decimals=1", "-0.04", "0.0"},
    {"decimals=1\nunit=\" kW\"", "4350 W", "4.3 kW"},
    {"decimals=0", "12.6 V", "13 V"},
    {"unit=W", "null", "--W"},
    {"scale=si\nunit=B", "1500000", "1.5 MB"},
    {"scale=si\nunit=B/s", "999", "999 B/s"},
    {"scale=si\nunit=B/s", "0.5", "0.5 B/s"},
    {"scale=si\nunit=W", "999700", "1.0 MW"},
    {"scale=si\nunit=W", "-123456", "-123 kW"},
    {"scale=si\nunit=kWh", "1500", "1.5 MWh"},
    {"scale=si\nunit=A", "0.0042", "4.2 mA"},
    {"scale=si\nunit=mA", "4200", "4.2 A"},
    {"scale=si\nunit=Torr", "1500", "1.5 kTorr"},
    {"scale=si\ndecimals=2", "1234", "1.23k"},
    {"scale=si", "$2500000", "$2.5M"},
    {"scale=si", "1500 kB/s", "1.5 MB/s"},
    {"scale=bytes", "1500000", "1.4 MiB"},
    {"scale=bytes", "1023", "1023 B"},
    {"scale=bytes", "1048570", "1.0 MiB"},
    {"scale=bytes\nunit=/s", "2048", "2.0 KiB/s"},
    {"scale=bytes\nunit=KiB", "2048", "2.0 MiB"},
    {"scale=bytes", "unavailable", "--"},
    {"scale=duration", "277199", "3d 4h"},
    {"scale=duration", "3600", "1h 0m"},
    {"scale=duration", "-59.9", "-59s"},
    {"scale=duration\nunit=min", "90", "1h 30m"},
};

Test(formats, a_label_and_a_gauge_write_a_value_alike)
{
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        start(cells(16, 0), formatted("[label v]\n%s", cases[i].keys));
        set("v", cases[i].value);
        expect_rows(cases[i].shown, "");
        expect_value("v", cases[i].value);

        start(cells(16, 0), formatted("[gauge v]\nsize=2\nmin=-1e6\nmax=1e15\n%s", cases[i].keys));
        set("v", cases[i].value);
        int indent = 16 - (int)strlen(cases[i].shown) + (strstr(cases[i].shown, "°") != NULL);
        expect_rows(formatted("%*s%s", indent, "", cases[i].shown), "");
    }
}

Test(formats, a_label_multiplies_and_leaves_other_text_alone)
{
    const char *file = "[label t]\ntext=48312\nfactor=0.001\nunit=°C";
    start(cells(16, 0), file);
    expect_rows("48.31°C", "");
    set("t", "Sensor 2 failed");
    expect_rows("Sensor 2 failed", "");
    set("t", "-500");
    reload(file);
    expect_rows("-0.5°C", "");
    set("screen.decimal-mark", "comma");
    expect_rows("-0,5°C", "");
    set("t.factor", "1");
    cr_assert(vfd_screen_set_number(rig.screen, "t", 1.125, NULL));
    set("t.decimals", "3");
    expect_rows("1,125°C", "");
}

Test(formats, a_scaled_value_never_loses_its_prefix)
{
    static const char *const others[] = {"", "overflow=cut", "overflow=scroll"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        const char *file = formatted("[label]\nscale=bytes\nunit=/s\ntext=1500000\n%s", others[i]);
        start(cells(8, 0), file);
        expect_rows("1.4MiB/s", "");
        start(cells(7, 0), file);
        expect_rows("###", "");
    }
    start(cells(7, 0), "[gauge]\nsize=2\nscale=bytes\nunit=/s\nmax=1e9\nvalue=1500000");
    expect_rows("    ###", "");
}

Test(formats, a_gauge_of_bytes_keeps_the_length_of_its_bar)
{
    start(cells(16, 0), "[gauge g]\nscale=bytes\nmax=8 GiB");
    set("g", "4294967296");
    expect_rows("████     4.0 GiB", "");
    set("g", "8 GiB");
    expect_rows("████████ 8.0 GiB", "");
    set("g", "1048000");
    expect_rows("        1023 KiB", "");
}

Test(formats, a_map_turns_values_into_words)
{
    const char *file = "[label d]\ntext=true\nmap=true: Closed, false: Open, come in, 0: Off,\n"
                       "map[de]=true: Zu\nunit=%";
    start(cells(16, 0), file);
    expect_rows("Closed", "");
    set("d", "False");
    reload(file);
    expect_rows("Open, come in", "");
    expect_value("d", "False");
    set("d", "0.0");
    expect_rows("Off", "");
    set("d", "40");
    expect_rows("40%", "");
    set("d", "ajar");
    expect_rows("ajar", "");
    set("d", "true");
    set("screen.language", "de");
    expect_rows("Zu", "");
    set("screen.language", "");
    set("d.map", "*: Other, 1: One");
    expect_rows("Other", "");
    expect_refusal("d.map", "Closed, Open", "is not VALUE: WORDS");
}

Test(formats, a_map_turns_values_into_icons)
{
    const char *file = "[icon i]\nalign=left\nicon=true # at first\nmap=true: up, false: down";
    start(cells(4, 0), file);
    expect_rows("↑", "");
    set("i", "false");
    reload(file);
    expect_rows("↓", "");
    expect_value("i", "false");
    set("i", "left");
    expect_rows("←", "");
    set("i", "null");
    expect_rows("", "");
    expect_refusal("i", "ajar", "'ajar' is not in the map");
    expect_refusal("i.map", "true: lokc", "did you mean 'lock'");
}

Test(formats, reversed_gauges_and_times_have_a_lit_row_above_their_text)
{
    static const char *const widgets[] = {"[gauge]\nlabel=TTT",   "[gauge]\nlabel=TTT\nsize=2",
                                          "[progress]\nlength=9", "[timer]",
                                          "[clock]\nstyle=plain", "[row r]\n[timer]\nin=r"};
    for (size_t i = 0; i < COUNT_OF(widgets); i++) {
        start(graphic_canvas(127, 64, 2),
              formatted("[label]\n%s\nreverse=on\nalign=left", widgets[i]));
        int y = 0;
        while (y < 63 && count_lit((vfd_rect){0, y, 18, 1}) == 0)
            y++;
        cr_expect_eq(count_lit((vfd_rect){0, y, 18, 1}), 18, "%s", widgets[i]);
    }
}
