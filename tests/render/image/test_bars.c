#include <criterion/criterion.h>
#include <math.h>

#include "tests/render/image/made.h"
#include "tests/support/canvases.h"
#include "tests/support/scan.h"

/* 4001234567891 as an EAN-13. */
static const char ean[] = "101"
                          "000110101001110011001001001101000010011101"
                          "01010"
                          "100111010100001000100100100011101001100110"
                          "101";

static const char *modules = ean;
static double pitch;
static int margin, length; /* pixels */
static bool is_smooth, is_turned;
static uint32_t paper = 0xffffffff;

static bool is_bar(double x)
{
    double module = floor((x - margin) / pitch);
    return module >= 0 && module < (double)strlen(modules) && modules[(int)module] == '1';
}

/* Under the bars is a block, which stands for the digits. */
static uint32_t barcode(int x, int y)
{
    int along = is_turned ? length - 1 - y : x;
    if ((is_turned ? x : y) >= 40)
        return (is_turned ? x : y) >= 44 && abs(along - margin - (int)(47 * pitch)) < 20 ? 0xff
                                                                                         : paper;
    uint32_t dark = 0;
    for (int i = 0; i < 4; i++)
        dark += is_bar(along + (is_smooth ? (i + 0.5) / 4 : 0.5));
    return dark == 0 ? paper : (255 - 255 * dark / 4) * 0x01010100 | 0xff;
}

static vfd_image *make_barcode(void)
{
    length = (int)ceil((double)strlen(modules) * pitch) + 2 * margin;
    return make_image(is_turned ? 52 : length, is_turned ? length : 52, barcode);
}

Test(bars, each_module_is_a_dot_on_a_lit_margin_however_it_was_saved)
{
    static const double pitches[] = {1, 2, 2.37, 3.5, 7.3, 1.7, 1.5, 1.43, 1.6};
    for (size_t i = 0; i < 2 * COUNT_OF(pitches); i++) {
        pitch = pitches[i / 2];
        is_smooth = i % 2 || pitch == 1.7;
        is_turned = i % 5 == 4;
        margin = i % 3 == 2 ? 25 : 0;
        paper = i % 4 == 2 ? 0 : 0xffffffff;
        vfd_image *image = make_barcode();
        vfd_canvas *canvas = canvas_of(image, i % 2 ? 2 : 4);
        cr_expect(vfd_canvas_check_image(canvas, image, NULL));
        for (int x = 0; x < 127; x++)
            cr_assert_eq(canvas_row(canvas, 20)[x],
                         x >= 16 && x < 111 && ean[x - 16] == '1' ? 0 : 3, "case %zu, dot %d", i,
                         x);
        cr_expect(canvas_row(canvas, 61)[63] == 0 || pitch > 3, "case %zu lost its print", i);
        canvas_free(canvas);
        vfd_image_free(image);
    }
}

Test(bars, zbar_reads_one)
{
    pitch = 2.37;
    vfd_image *image = make_barcode();
    vfd_canvas *canvas = canvas_of(image, 4);
    cr_expect_str_eq(scan_dots(canvas), "4001234567891");
    canvas_free(canvas);
    vfd_image_free(image);
}

Test(bars, one_that_does_not_fit_says_what_it_needs)
{
    pitch = 2;
    vfd_image *image = make_barcode();
    vfd_canvas *canvas = graphic_canvas(127, 64, 4);
    vfd_error error;
    cr_assert(image_resize(image, 115, 64, NULL) && vfd_canvas_check_image(canvas, image, NULL));
    cr_assert(image_resize(image, 114, 64, NULL) && !vfd_canvas_check_image(canvas, image, &error));
    cr_expect(strstr(error.message, "needs 115 dots across, and has 114"), "%s", error.message);
    canvas_free(canvas);
    vfd_image_free(image);
}

Test(bars, even_stripes_are_no_code)
{
    modules = "110110110110110110110110110110110110110110110110110110110110";
    pitch = 3;
    vfd_image *image = make_barcode();
    cr_expect_eq(image->bars.count, 0);
    vfd_image_free(image);
}

/* Its modules swell and shrink, as on a crumpled label. */
static uint32_t warped_barcode(int x, int y)
{
    return barcode(x + (int)(9 * sin(x / 30.0)), y);
}

Test(bars, one_that_cannot_be_measured_warns_and_stays_dark_on_light)
{
    pitch = 3;
    margin = 30;
    vfd_image *image = make_image(345, 52, warped_barcode);
    vfd_canvas *canvas = canvas_of(image, 4);
    vfd_error error;
    cr_assert_not(vfd_canvas_check_image(canvas, image, &error));
    cr_expect(strstr(error.message, "looks like a barcode"), "%s", error.message);
    cr_expect_eq(canvas_row(canvas, 30)[2], 3);
    canvas_free(canvas);
    vfd_image_free(image);
}

static bool has_price;

/* In a frame, with slanting strokes far to the right of the bars for a price. */
static uint32_t shelf_label(int x, int y)
{
    bool is_price = has_price && x > 330 && x < 360 && y > 30 && y < 50 && (x + y) % 9 < 3;
    return is_price || x == 2 || x == 387 || y == 1 || y == 50 ? 0xff : barcode(x, y);
}

Test(bars, print_that_is_left_out_beside_one_brings_a_warning_and_a_frame_does_not)
{
    pitch = 2;
    margin = 80;
    for (int i = 0; i < 2; i++) {
        has_price = i;
        vfd_image *image = make_image(390, 52, shelf_label);
        vfd_canvas *canvas = canvas_of(image, 4);
        vfd_error error;
        cr_expect_str_eq(scan_dots(canvas), "4001234567891");
        cr_assert_eq(vfd_canvas_check_image(canvas, image, &error), !has_price);
        cr_expect(!has_price || strstr(error.message, "print beside it"), "%s", error.message);
        canvas_free(canvas);
        vfd_image_free(image);
    }
}
