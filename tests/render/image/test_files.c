#include <criterion/criterion.h>
#include <zlib.h>

#include "tests/render/image/pngs.h"
#include "tests/support/scratch.h"

static int ramp(int x, int y)
{
    return (5 * x + y) % 256;
}

static uint8_t file[4096];
static size_t file_size;

static void make_file(void)
{
    struct png_form form = {PNG_COLOR_TYPE_RGB, 8, true};
    const char *bytes = read_whole_file(write_png("good.png", form, 20, 12, ramp, 0), &file_size);
    cr_assert_leq(file_size, sizeof file);
    memcpy(file, bytes, file_size);
}

TestSuite(files, .init = make_file);

static void expect_refusal(const void *bytes, size_t size, vfd_error_code code, const char *part)
{
    vfd_error error;
    const char *path = scratch_write("bad.png", bytes, size);
    cr_assert_null(vfd_image_load(path, 127, 64, VFD_FIT_AUTO, &error), "%s", part);
    cr_assert(strstr(error.message, path) && strstr(error.message, part), "%s", error.message);
    cr_assert_eq(error.code, code);
}

Test(files, another_kind_of_file_is_named)
{
    expect_refusal("\x89PNG\r\n\x1a\n\0\0\0\4CgBI", 16, VFD_ERROR_FORMAT, "Apple's CgBI");
    expect_refusal("RIFF1234WEBPVP8 ", 16, VFD_ERROR_FORMAT,
                   "WebP picture, which has to be converted: convert in.webp");
    expect_refusal("\0\0\2\0\0\0\0\0\0\0", 10, VFD_ERROR_FORMAT, "convert in.tga");
    expect_refusal("\x0a\5\1\x08\0\0\0\0", 8, VFD_ERROR_FORMAT, "convert in.pcx");
    expect_refusal("Pf\n1 1\n-1.0\n", 12, VFD_ERROR_FORMAT, "convert in.pfm");
    expect_refusal("", 0, VFD_ERROR_FORMAT, "an empty file");
    expect_refusal("<html>Not found</html>", 22, VFD_ERROR_FORMAT, "a web page");
    vfd_error error;
    cr_assert_null(vfd_image_load(scratch_path("."), 127, 64, VFD_FIT_AUTO, &error));
    cr_assert(strstr(error.message, "directory"), "%s", error.message);
}

Test(files, a_file_cut_anywhere_is_refused)
{
    for (size_t size = 1; size < file_size - 4; size++)
        expect_refusal(file, size, VFD_ERROR_FORMAT, "cut off");
}

Test(files, a_damaged_optional_chunk_stops_nothing_and_damaged_pixels_do)
{
    *(uint8_t *)memmem(file, file_size, "optional", 8) ^= 1;
    vfd_image *image = vfd_image_decode(file, file_size, 127, 64, VFD_FIT_AUTO, NULL);
    cr_assert_not_null(image);
    vfd_image_free(image);
    ((uint8_t *)memmem(file, file_size, "IDAT", 4))[30] ^= 0x10;
    expect_refusal(file, file_size, VFD_ERROR_FORMAT, "damaged");
}

static void claim_size(uint32_t width, uint32_t height)
{
    png_save_uint_32(file + 16, width);
    png_save_uint_32(file + 20, height);
    png_save_uint_32(file + 29, crc32(0, file + 12, 17));
}

Test(files, a_picture_past_the_limits_is_refused_by_its_header)
{
    claim_size(20000, 20000);
    expect_refusal(file, file_size, VFD_ERROR_LIMIT, "300 megapixels");
    claim_size(200000, 1);
    expect_refusal(file, file_size, VFD_ERROR_LIMIT, "100000 wide");
}
