/* PBM, PGM, PPM and XBM. */
#include <criterion/criterion.h>

#include "tests/render/image/made.h"
#include "tests/support/canvases.h"
#include "tests/support/scratch.h"

#define FILE_OF(text)                                                                              \
    {                                                                                              \
        text, sizeof(text) - 1                                                                     \
    }

struct file {
    const char *bytes;
    size_t size;
};

/* The same from memory and from a file. `dots` has both rows. */
static void expect_levels(struct file file, int width, const char *dots)
{
    const char *path = scratch_write("picture", file.bytes, file.size);
    for (int way = 0; way < 2; way++) {
        vfd_error error;
        vfd_image *image =
            way ? vfd_image_load(path, width, 2, VFD_FIT_AUTO, &error)
                : vfd_image_decode(file.bytes, file.size, width, 2, VFD_FIT_AUTO, &error);
        cr_assert(image, "%s: %s", file.bytes, error.message);
        vfd_canvas *canvas = canvas_of(image, 4);
        for (int i = 0; i < 2 * width; i++)
            cr_expect_eq(canvas_row(canvas, i / width)[i % width], dots[i] - '0', "%s: dot %d",
                         file.bytes, i);
        canvas_free(canvas);
        vfd_image_free(image);
    }
}

Test(bitmaps, every_form_of_gray_and_colour_gives_the_same_dots)
{
    static const struct file files[] = {
        FILE_OF("P2 2 2 3 0 1 2 3"),
        FILE_OF("P2\r\n# by hand\r\n2 2\r\n255\r\n0 85\r\n170\t255\r\n"),
        FILE_OF("P3\n2#wide\n2\n15\n0 0 0 5 5 5 10 10 10 15 15 15\n"),
        FILE_OF("P5\n2 2\n255\n\0\x55\xaa\xff"),
        FILE_OF("P5 2 2 3 \0\1\2\3"),
        FILE_OF("P5\n2 2\n1023\n\0\0\1\x55\2\xaa\3\xff"),
        FILE_OF("P6\n2 2\n255\n\0\0\0\x55\x55\x55\xaa\xaa\xaa\xff\xff\xff"),
    };
    for (size_t i = 0; i < COUNT_OF(files); i++)
        expect_levels(files[i], 2, "0123");
}

Test(bitmaps, a_set_bit_is_black_in_pbm_and_lit_in_xbm)
{
    static const struct file files[] = {
        FILE_OF("P1\n9 2\n001111110\n1 1 1 1 1 1 1 0 1\n"),
        FILE_OF("P4\n9 2\n\x3f\x00\xfe\x80"),
        FILE_OF("#define a_width 9\n#define a_height 2\nstatic char a_bits[] = {\n"
                "0x03, 0x01, 0x80, 0x00, };\n"),
        FILE_OF("\xef\xbb\xbf\r\n/* {logo} **/\r\n#define A_VERY_LONG_NAME_HEIGHT 2\r\n"
                "#define A_VERY_LONG_NAME_WIDTH 9\r\n#define a_x_hot 4\r\n"
                "const uint8_t a[4] PROGMEM = {3,1, // top\r\n0X80,0}"),
        FILE_OF("#define a_width 9\n#define a_height 2\nstatic short a_bits[] = {0x0103, 0x0080};"),
    };
    for (size_t i = 0; i < COUNT_OF(files); i++)
        expect_levels(files[i], 9, "330000003000000030");
}

static void expect_refusal(const char *bytes, size_t size, const char *part)
{
    vfd_error error;
    cr_assert_null(vfd_image_decode(bytes, size, 127, 64, VFD_FIT_AUTO, &error), "%s", bytes);
    cr_expect(strstr(error.message, part), "%.40s: %s", bytes, error.message);
}

Test(bitmaps, a_wrong_one_is_refused_with_the_cause)
{
    static const char *const cases[][2] = {
        {"P5\n2 2\n255\nabc", "PGM file is cut off"},
        {"P3 1 1 255 1 2", "PPM file is cut off"},
        {"P2 1 1 9 10", "above the largest value"},
        {"P5 1 1 0 a", "from 1 to 65535"},
        {"P2 1 -1 9 1", "a number is missing"},
        {"P4 0 1 abc", "no size"},
        {"P5 99999999999999999999 1 255 ", "100000 wide"},
        {"#define a_width 8\n#define a_height 2\n{0x01, 0x0", "XBM file is cut off"},
        {"#define a_width 8\n#define a_height 2\n{0x01};", "too few pixels"},
        {"#define a_width 8\n#define a_height 1\n{1, 2};", "too many pixels"},
        {"#define a_width 8\n#define a_height 1\n{0x100};", "a number is wrong"},
        {"#define a_width 8\n{1};", "its height"},
        {"#define a_width 20000\n#define a_height 20000\n{", "300 megapixels"},
        {"# A screen\n[label]\n", "a text file"},
        {"/* XPM */\nstatic char *a[] = {", "convert in.xpm out.png"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_refusal(cases[i][0], strlen(cases[i][0]), cases[i][1]);
    const char *endless = formatted("P2 #%70000s\n1 1 1 1\n", "");
    expect_refusal(endless, strlen(endless), "a number is missing");
}
