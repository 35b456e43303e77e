#include <criterion/criterion.h>
#include <math.h>

#include "util/macros.h"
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
    static const char *const wrong[] = {"", "%", "4 2", "1,234.5", "12 V", "0x10", "5%%", "-"};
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
