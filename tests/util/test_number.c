#include <criterion/criterion.h>
#include <math.h>

#include "util/base.h"
#include "util/number.h"

Test(number, values_are_read_as_people_write_them)
{
    static const char *const spellings[] = {"42.5",   " 42,5 ",      "42.5%", "42,5 %\r\n",
                                            "4.25e1", "42,5\u00a0%", "+42.5"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        double value = 0;
        cr_expect(parse_number(spellings[i], &value) && value == 42.5, "%s", spellings[i]);
    }
    double value = 0;
    cr_expect(parse_number("NaN", &value) && isnan(value));
}

Test(number, anything_else_is_refused)
{
    static const char *const wrong[] = {"",   "%",       "4 2",  "1,2,3", "12 V",
                                        "$5", "1.234.5", "0x10", "5%%",   "-"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        double value;
        cr_expect_not(parse_number(wrong[i], &value), "%s", wrong[i]);
    }
}

Test(number, integers_are_decimal_or_hexadecimal_and_in_range)
{
    long value = 0;
    cr_expect(parse_integer("010", 0, 99, &value) && value == 10);
    cr_expect(parse_integer("0x50", 0, 99, &value) && value == 80);
    cr_expect_not(parse_integer("100", 0, 99, &value));
    cr_expect_not(parse_integer("1.5", 0, 99, &value));
    cr_expect_not(parse_integer("", 0, 99, &value));
}

Test(number, switches)
{
    bool value = false;
    cr_expect(parse_switch(" Yes ", &value) && value);
    cr_expect(parse_switch("OFF", &value) && !value);
    cr_expect_not(parse_switch("only", &value));
}

Test(number, grouping_signs_and_digits_of_any_kind_are_read)
{
    static const char *const spellings[] = {
        "−2500",    "-2 500",   "–2\u00a0500", "-2\u202f500,00", "-2'500", "-2’500.0",
        "-2.500,0", "-2,500.0", "－２５００",  "\u200e-٢٬٥٠٠٫٠", "-2.5e3", "-2500.",
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        double value = 0;
        cr_expect(parse_number(spellings[i], &value) && value == -2500, "%s", spellings[i]);
        cr_expect_not(is_ambiguous_number(spellings[i], NULL), "%s", spellings[i]);
    }
    double value = 0;
    cr_expect(parse_number("1,234,567", &value) && value == 1234567);
    cr_expect(parse_number("1.234.567", &value) && value == 1234567);
    cr_expect(parse_number("12,34,567.5", &value) && value == 1234567.5);
    cr_expect(parse_number(",5", &value) && value == 0.5);
    cr_expect(parse_number("٢٬٥٠٠", &value) && value == 2500);
}

Test(number, a_lone_comma_before_three_digits_is_decimal_but_in_doubt)
{
    double value = 0;
    vfd_error warning;
    cr_expect(parse_number("-12,500", &value) && value == -12.5);
    cr_assert(is_ambiguous_number("-12,500 V", &warning));
    cr_expect_str_eq(
        warning.message,
        "'-12,500 V' could be -12.5 or -12500, and is read as -12.5; write one of those");
    static const char *const clear[] = {"0,500",  "1234,500", "2,50",
                                        "2,5000", "2.500",    "2 500,000"};
    for (size_t i = 0; i < COUNT_OF(clear); i++)
        cr_expect_not(is_ambiguous_number(clear[i], NULL), "%s", clear[i]);
}
