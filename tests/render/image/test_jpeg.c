#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h> /* which jpeglib.h counts on */
#include <string.h>

#include "tests/render/image/made.h"
#include "tests/render/image/pngs.h"

/* clang-format off */
#include <jpeglib.h>
/* clang-format on */

static uint8_t *file;
static unsigned long file_size;

static void free_file(void)
{
    free(file);
    file = NULL;
    file_size = 0;
}

TestSuite(jpeg, .fini = free_file);

/* White in its left quarter, and else sRGB 128. It is stored on its side. */
static void write_jpeg(int width, J_COLOR_SPACE space, int components, bool is_progressive)
{
    free_file();
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    jpeg_create_compress(&jpeg);
    jpeg_mem_dest(&jpeg, &file, &file_size);
    jpeg.image_width = width;
    jpeg.image_height = width / 2;
    jpeg.in_color_space = space;
    jpeg.input_components = components;
    jpeg_set_defaults(&jpeg);
    if (is_progressive)
        jpeg_simple_progression(&jpeg);
    jpeg_start_compress(&jpeg, TRUE);
    static const char exif[] = "Exif\0\0MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\6\0";
    jpeg_write_marker(&jpeg, JPEG_APP0 + 1, (const uint8_t *)exif, sizeof exif);
    uint8_t *row = malloc((size_t)width * components);
    for (int i = 0; i < width * components; i++)
        row[i] = i / components < width / 4 || i % components == 3 ? 255 : 128;
    while (jpeg.next_scanline < jpeg.image_height)
        jpeg_write_scanlines(&jpeg, &row, 1);
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    free(row);
}

Test(jpeg, every_kind_is_upright_and_keeps_its_light_at_every_scale)
{
    static const int spaces[][2] = {{JCS_GRAYSCALE, 1}, {JCS_RGB, 3}, {JCS_CMYK, 4}};
    for (int i = 0; i < 6; i++) {
        write_jpeg(i == 5 ? 4096 : 256 << i % 4, spaces[i % 3][0], spaces[i % 3][1], i % 2);
        vfd_error error;
        vfd_image *image = vfd_image_decode(file, file_size, 127, 64, VFD_FIT_AUTO, &error);
        cr_assert(image, "%s", error.message);
        vfd_image_set_tone(image, VFD_TONE_EXACT);
        vfd_canvas *canvas = canvas_of(image, 4);
        cr_expect_gt(mean_light(canvas, (vfd_rect){47, 0, 32, 15}), 0.98, "case %d", i);
        cr_expect_lt(fabs(mean_light(canvas, (vfd_rect){47, 17, 32, 47}) - 0.216), 0.015, "case %d",
                     i);
        canvas_free(canvas);
        vfd_image_free(image);
    }
}

Test(jpeg, one_that_lacks_pixels_or_is_too_large_is_refused)
{
    vfd_error error;
    for (int is_progressive = 0; is_progressive < 2; is_progressive++) {
        write_jpeg(64, JCS_RGB, 3, is_progressive);
        for (size_t size = 1; size < file_size; size++) {
            vfd_image *image = vfd_image_decode(file, size, 127, 64, VFD_FIT_AUTO, &error);
            bool lacks_only_end_marker = size >= file_size - 2;
            cr_assert_eq(image != NULL, lacks_only_end_marker, "%zu of %lu", size, file_size);
            cr_assert(image || strstr(error.message, "cut off"), "%s", error.message);
            vfd_image_free(image);
        }
    }
    uint8_t *frame = memmem(file, file_size, "\xff\xc2", 2);
    frame[5] = frame[7] = 0x14;
    cr_assert_null(vfd_image_decode(file, file_size, 127, 64, VFD_FIT_AUTO, &error));
    cr_expect(error.code == VFD_ERROR_LIMIT && strstr(error.message, "25 megapixels"), "%s",
              error.message);
}
