/* The rule for numbers in plain text: shown whole, or visibly not shown. */
#include <criterion/criterion.h>
#include <string.h>

#include "tests/support/canvases.h"
#include "tests/support/scratch.h"

static void expect_rows(int columns, const char *text, unsigned style, const char *const *rows)
{
    vfd_canvas *canvas = character_canvas(columns, rows[1] ? 2 : 1, 7, 8);
    vfd_canvas_draw_text(canvas, vfd_canvas_get_bounds(canvas), text, NULL, style);
    expect_cells(canvas, rows);
    canvas_free(canvas);
}

static void expect_short(int columns, const char *text, const char *row)
{
    expect_rows(columns, text, VFD_TEXT_ELLIPSIS, ROWS(row));
}

Test(amounts, words_give_way_and_then_units)
{
    expect_short(20, "Amount now due: 1249.00", "Amount now… 1249.00");
    expect_short(16, "12480 litres today", "12480 litres to…");
    expect_short(20, "Amount due: 1249.00 EUR", "Amount… 1249.00 EUR");
    expect_short(16, "2 Coffees, large 5.60", "2 Coffees,… 5.60");
    expect_short(10, "Total $1249.00", "… $1249.00");
    expect_short(8, "Total $1249.00", "$1249.00");
    expect_short(7, "Total $1249.00", "1249.00");
}

Test(amounts, a_unit_shows_whole_or_not_at_all)
{
    expect_short(8, "1234.5kWh", "1234.5 …");
    expect_short(8, "123456 m²", "123456 …");
    expect_short(8, "12345 kilos", "12345 …");
    expect_short(8, "1013.25 hPa", "1013.25");
}

Test(amounts, padding_gives_way_before_any_letter)
{
    expect_short(12, "Tea             4.20", "Tea     4.20");
}

Test(amounts, one_that_cannot_fit_has_no_digits)
{
    expect_short(6, "1249.00", "###");
    expect_short(2, "1249.00", "##");
    expect_short(10, "Total 123456789012", "Total ###");
    expect_short(8, "2 x 1249.00", "2 x…");
    expect_short(9, formatted("%0900d", 7), "###…");
}

Test(amounts, all_that_decides_the_value_stays_with_the_digits)
{
    static const char *const amounts[] = {
        "-4.20",       "−4.20",       "+4.20",  "(4.20)",     "4.20-",    ".50",    "1 234,50",
        "1'234.50",    "1.2M",        "10^6",   "10⁶",        "2⅓",       "2 1/3",  "1e-9",
        "<100",        "12/23",       "23:58",  "1\u202f234", "٤٥٠",      "１２３", "2026-12-23",
        "1,23,456.00", "1.5 million", "12 Mio", "0.8‰",       "11:05 PM", "➖5",     "5 тыс",
    };
    for (size_t i = 0; i < sizeof amounts / sizeof *amounts; i++) {
        vfd_canvas *canvas = character_canvas(20, 1, 7, 8);
        vfd_rect box =
            vfd_canvas_measure_text(canvas, vfd_canvas_get_bounds(canvas), amounts[i], NULL, 0);
        cr_expect_not(vfd_canvas_cuts_number(canvas, box, amounts[i], NULL, 0), "%s", amounts[i]);
        box.width -= SHAPE_WIDTH;
        cr_expect(vfd_canvas_cuts_number(canvas, box, amounts[i], NULL, 0), "%s", amounts[i]);
        cr_expect(vfd_canvas_cuts_number(canvas, box, amounts[i], NULL, VFD_TEXT_RIGHT), "%s",
                  amounts[i]);
        vfd_canvas_draw_text(canvas, box, amounts[i], NULL, VFD_TEXT_ELLIPSIS);
        for (int column = 0; column < 20; column++) {
            uint32_t shown = canvas_cell(canvas, column, 0)->character;
            cr_expect(shown == 0 || shown == '#', "%s, column %d", amounts[i], column);
        }
        canvas_free(canvas);
    }
}

Test(amounts, a_currency_sign_goes_before_the_minus_does)
{
    expect_short(5, "-€4.20", "-4.20");
    expect_short(4, "-€4.20", "###");
    static const char *const refunds[] = {"-CHF 4.20", "-kr 4.20", "-US$4.20",    "-Rs.4.20",
                                          "- € 4.20",  "- 4.20",   "Back: - 4.20"};
    for (size_t i = 0; i < sizeof refunds / sizeof *refunds; i++)
        expect_short(5, refunds[i], "-4.20");
    expect_short(5, "Tea - 4.20", "4.20");
}

Test(amounts, a_keycap_is_its_digit)
{
    expect_short(12, "1\ufe0f\u20e3 500", "[1] 500");
}

Test(amounts, wrapping_keeps_them_on_one_line)
{
    expect_rows(10, "Due 1 234,50", VFD_TEXT_WRAP, ROWS("Due", "1 234,50"));
    expect_rows(10, "To pay 12 €", VFD_TEXT_WRAP, ROWS("To pay", "12 €"));
    expect_rows(10, "Total:1249.00", VFD_TEXT_WRAP, ROWS("Total:", "1249.00"));
    expect_rows(6, "Due 1249.00", VFD_TEXT_WRAP | VFD_TEXT_ELLIPSIS, ROWS("Due", "###"));
    expect_rows(6, "1249.00 due", VFD_TEXT_WRAP | VFD_TEXT_ELLIPSIS, ROWS("###", "due"));
}

Test(amounts, cutting_words_or_whole_numbers_is_no_cut_number)
{
    vfd_canvas *canvas = character_canvas(8, 2, 7, 8);
    vfd_rect box = vfd_canvas_get_bounds(canvas);
    cr_expect_not(
        vfd_canvas_cuts_number(canvas, box, "12 litres today\nAll of 1 day 365", NULL, 0));
    cr_expect_not(vfd_canvas_cuts_number(canvas, box, "Due 1249.00", NULL, VFD_TEXT_WRAP));
    cr_expect(vfd_canvas_cuts_number(canvas, box, "124900000", NULL, VFD_TEXT_WRAP));
    canvas_free(canvas);
}

Test(amounts, digits_are_never_sliced_by_a_low_box)
{
    vfd_canvas *seven = graphic_canvas(12, 4, 2);
    vfd_canvas *one = graphic_canvas(12, 4, 2);
    vfd_rect box = vfd_canvas_get_bounds(one);
    vfd_canvas_draw_text(seven, box, "7", NULL, VFD_TEXT_ELLIPSIS);
    vfd_canvas_draw_text(one, box, "#", NULL, 0);
    cr_expect(canvas_equals(seven, one));
    cr_expect(vfd_canvas_cuts_number(one, box, "7", NULL, 0));
    canvas_free(seven);
    canvas_free(one);
}
