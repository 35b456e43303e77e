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

Test(amounts, words_give_way_and_leave_a_mark)
{
    expect_short(20, "Amount now due: 1249.00", "Amount now… 1249.00");
    expect_short(16, "12480 litres today", "12480 litres to…");
    expect_short(20, "Amount due: 1249.00 EUR", "Amount… 1249.00 EUR");
    expect_short(16, "2 Coffees, large 5.60", "2 Coffees,… 5.60");
    expect_short(10, "Total $1249.00", "… $1249.00");
    expect_short(9, "Total $1249.00", "…$1249.00");
    expect_short(8, "Total $1249.00", "Tot… ###");
    expect_short(14, "Some_Long_Track_Name.mp3", "Some_Long_…mp3");
    expect_short(20, "Serial ABCDE-12345-FGHIJ", "S… ABCDE-12345-FGHIJ");
    expect_short(12, "Total..............12.50", "Total… 12.50");
}

Test(amounts, no_dash_is_left_to_read_as_a_minus)
{
    expect_short(20, "Caffe latte - extra large 4.20", "Caffe latte… 4.20");
    expect_short(12, "Total -------- 5.00", "Total… 5.00");
    expect_short(10, "5.00 ----------", "5.00 …");
}

Test(amounts, a_short_unit_stays_and_a_long_one_is_cut)
{
    expect_short(8, "1234.5kWh", "###");
    expect_short(8, "123456 m²", "###");
    expect_short(12, "Downloaded 1.5 MB", "Down… 1.5 MB");
    expect_short(12, "Uptime so far 3d 4h", "Uptim… 3d 4h");
    expect_short(6, "Up 3d 4h", "Up ###");
    expect_short(6, "288 kilos", "288 …");
    expect_short(4, "2 Stunden", "2 S…");
    expect_short(4, "2 Tage", "2 T…");
}

Test(amounts, numbers_with_short_words_between_them_go_together)
{
    expect_short(20, "Cheddar 0.318 kg x 14.90 4.74", "Cheddar… 4.74");
    expect_short(16, "Cheddar 0,318 kg x 14,90 € 4,74 €", "Cheddar… 4,74 €");
    expect_short(16, "Cheddar 1,234 kg à 1,99 €/kg 2,46", "Cheddar… 2,46");
    expect_short(16, "Total 12 lakh 50 thousand", "Total ###");
    expect_short(12, "Cheddar € 14.90 € 4.74", "Ched… € 4.74");
    expect_short(16, "Oat milk 12 x 1.95 = 23.40", "Oat mil… = 23.40");
    expect_short(16, "CPU 45% RAM 60% HDD 70%", "CPU 45%… HDD 70%");
    expect_short(16, "Ready: 12 15 18 23 27 31 35", "R… 12 15 18 … 35");
}

Test(amounts, a_score_and_a_date_are_one_group)
{
    expect_rows(14, "Score Bayern 2 : 1", VFD_TEXT_WRAP, ROWS("Score Bayern", "2 : 1"));
    expect_rows(12, "Until 24.12. 2026", VFD_TEXT_WRAP, ROWS("Until", "24.12. 2026"));
}

Test(amounts, the_hyphen_of_a_name_is_no_sign)
{
    expect_short(16, "Frankfurt-West 14:32", "Frankfurt… 14:32");
    expect_short(18, "Your full refund- 5.00", "Your… refund- 5.00");
}

Test(amounts, padding_gives_way_before_any_letter)
{
    expect_short(12, "Tea             4.20", "Tea     4.20");
    expect_short(12, "Tea     2      350.00", "T… 2  350.00");
}

Test(amounts, one_that_cannot_fit_has_no_digits)
{
    expect_short(6, "1249.00", "###");
    expect_short(2, "1249.00", "##");
    expect_short(10, "Total 123456789012", "Total ###");
    expect_short(8, "2 x 1249.00", "###");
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

Test(amounts, a_sign_stays_whatever_lies_between_it_and_the_digits)
{
    static const char *const refunds[] = {
        "-€4.20",      "-CHF 4.20",    "-S/ 4.20",      "-F CFA 420", "-zł 4.20",
        "-Rs.4.20",    "- € 4.20",     "- 4.20",        "− Rs 4.20",  "(-) 4.20",
        "4.20 kr -",   "(4,20 kr)",    "4.20 CR",       "▲ 420",      "-Swiss francs 4",
        "- Euro 4.20", "4.20 euros -", "(US dollars 4)"};
    for (size_t i = 0; i < sizeof refunds / sizeof *refunds; i++) {
        const char *text = formatted("Refund to your card %s", refunds[i]);
        int length = 0;
        for (const char *at = refunds[i]; *at; at++)
            length += (*at & 0xc0) != 0x80;
        expect_short(length + 4, text, formatted("Re… %s", refunds[i]));
        expect_rows(MAX(length, 21), text, VFD_TEXT_WRAP, ROWS("Refund to your card", refunds[i]));
    }
    expect_short(16, "Refund to card \u200e-Rs 1,235", "Refun… -Rs 1,235");
    expect_short(12, "Discount -          5.00", "Disc… - 5.00");
    expect_rows(9, "Discount -          5.00", VFD_TEXT_WRAP, ROWS("Discount", "-    5.00"));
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
    expect_rows(12, "Oat milk 12 x 1.95", VFD_TEXT_WRAP, ROWS("Oat milk", "12 x 1.95"));
    expect_rows(12, "0.318 kg x 14.90", VFD_TEXT_WRAP | VFD_TEXT_ELLIPSIS,
                ROWS("0.318 kg x", "14.90"));
    expect_rows(14, "Call 03 555 1234", VFD_TEXT_WRAP, ROWS("Call", "03 555 1234"));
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
