#include <criterion/criterion.h>
#include <math.h>

#include "util/reading.h"

static struct reading reading;

static bool is_read(const char *text, enum decimal_mark mark, const char *unit)
{
    return parse_reading(text, (struct notation){mark, unit}, &reading, NULL);
}

Test(reading, may_have_a_unit_that_changes_nothing)
{
    static const char *const good[][2] = {
        {"12 °C", ""},      {"12°C", "°C"},  {"12 ℃", " C"},
        {"12°", "°C"},      {"$12", ""},     {"12 €", "EUR"},
        {"12 m3", ""},      {"12k", "k"},    {"12 litres", " litres today"},
        {"12 %", "V"},      {"12m", ""},     {"12 miles", "Miles"},
        {"12 km", ""},      {"12 K", ""},    {"12 mb", "MB"},
        {"CHF 12", " CHF"}, {"12 KB", "kB"},
    };
    static const char *const bad[][2] = {
        {"12 mV", "V"},       {"12 °F", "°C"},    {"12k", ""},      {"12 million", ""},
        {"12⅓", ""},          {"12⁶", ""},        {"12‰", ""},      {"12万", ""},
        {"12:30", ""},        {"12 or 13", ""},   {"1O0", ""},      {"info", ""},
        {"12 Millionen", ""}, {"12 tys. zł", ""}, {"$12m", ""},     {"12 ألف", ""},
        {"12 लाख", ""},       {"5 to 7", ""},     {"12 mW", "MW"},  {"12 Mb/s", "MB/s"},
        {"12 kb/s", "MB/s"},  {"12 kW", "kWh"},   {"Error 12", ""}, {"ERR 12", ""},
        {"EUR 12", "CHF"},    {"-$-12", ""},      {"CHF", ""},      {"12k", "W"},
        {"12.-5", ""},
    };
    for (size_t i = 0; i < COUNT_OF(good); i++)
        cr_expect(is_read(good[i][0], MARK_AUTO, good[i][1]) &&
                      reading_in(&reading, good[i][1]) == 12,
                  "%s", good[i][0]);
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        cr_expect_not(is_read(bad[i][0], MARK_AUTO, bad[i][1]), "%s", bad[i][0]);
}

Test(reading, money_is_read_as_tills_print_it)
{
    static const struct {
        const char *text;
        double value;
        const char *unit;
    } amounts[] = {
        {"¥1,980", 1980, "¥"},       {"1,980円", 1980, "円"},          {"15.000 ₫", 15000, " ₫"},
        {"Rp 15.000", 15000, "Rp "}, {"JPY 1,980", 1980, "JPY "},      {"¥19.80", 19.8, "¥"},
        {"Rs. 450", 450, "Rs. "},    {"CHF 1’234.50", 1234.5, "CHF "}, {"120.–", 120, ""},
        {"1.200,- €", 1200, " €"},   {"Fr. 1'200.--", 1200, "Fr. "},   {"-R$ 4,50", -4.5, "R$ "},
        {"kr −12", -12, "kr "},      {"-S/ 1,234.50", -1234.5, "S/ "}, {"€1.799", 1.799, "€"},
    };
    for (size_t i = 0; i < COUNT_OF(amounts); i++) {
        cr_assert(is_read(amounts[i].text, MARK_AUTO, ""), "%s", amounts[i].text);
        cr_expect_eq(reading.value, amounts[i].value, "%s", amounts[i].text);
        cr_expect_str_eq(reading.unit, amounts[i].unit);
        cr_expect_not(is_ambiguous_number(amounts[i].text, NULL), "%s", amounts[i].text);
    }
    cr_expect(is_read("1,980", MARK_AUTO, " JPY") && reading.value == 1980);
    cr_expect(is_ambiguous_number("$1,980", NULL));
}

Test(reading, the_decimal_mark_settles_only_what_is_open)
{
    static const struct {
        const char *text;
        double with_point, with_comma;
    } numbers[] = {
        {"2,500", 2500, 2.5}, {"-2.500 W", -2.5, -2500}, {"¥1,980", 1980, 1.98},
        {"2.5", 2.5, 2.5},    {"0,500", 0.5, 0.5},       {"1,234.5", 1234.5, 1234.5},
    };
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        const char *text = numbers[i].text;
        cr_expect(is_read(text, MARK_POINT, "") && reading.value == numbers[i].with_point, "%s",
                  text);
        cr_expect(is_read(text, MARK_COMMA, "") && reading.value == numbers[i].with_comma, "%s",
                  text);
        cr_expect_not(reading_is_in_doubt(text, (struct notation){MARK_COMMA, ""}, NULL));
    }
}

Test(reading, prefixes_of_one_unit_convert)
{
    static const struct {
        const char *text, *unit;
        double value;
    } cases[] = {
        {"1.2 MB/s", " kB/s", 1200},  {"4.35 kW", "W", 4350}, {"900 W", "kW", 0.9},
        {"2 GiB", "MiB", 2048},       {"1 KiB", "kB", 1.024}, {"1.5G", "M", 1500},
        {"3 Gbit/s", "Mbit/s", 3000}, {"1 km", "m", 1000},    {"2 TB", "GB", 2000},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_assert(is_read(cases[i].text, MARK_AUTO, cases[i].unit), "%s", cases[i].text);
        cr_expect_eq(reading_in(&reading, cases[i].unit), cases[i].value, "%s", cases[i].text);
    }
}

Test(reading, some_words_mean_no_value)
{
    static const char *const words[] = {"unavailable", "Unknown", "null", "None",
                                        "N/A",         " -- ",    ""};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        cr_expect(is_read(words[i], MARK_AUTO, "V") && isnan(reading.value), "%s", words[i]);
}

Test(reading, a_long_unit_is_cut_between_characters)
{
    cr_assert(is_read("5 литров за весь этот долгий день", MARK_AUTO, ""));
    cr_expect_str_eq(reading.unit, " литров за весь это…");
}
