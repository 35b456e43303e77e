#include <criterion/criterion.h>
#include <gif_lib.h>

#include "tests/render/image/made.h"
#include "tests/support/canvases.h"

static uint8_t file[1 << 17];
static size_t file_size;
static GifFileType *gif;

static GifColorType grays[] = {{0, 0, 0}, {85, 85, 85}, {170, 170, 170}, {255, 255, 255}};
static GifColorType reversed[] = {{255, 255, 255}, {170, 170, 170}, {85, 85, 85}, {0, 0, 0}};

static int on_write(GifFileType *writer, const GifByteType *bytes, int size)
{
    (void)writer;
    cr_assert_leq(file_size + size, sizeof file);
    memcpy(file + file_size, bytes, size);
    file_size += size;
    return size;
}

static void begin_gif(int width, int height)
{
    file_size = 0;
    gif = EGifOpen(NULL, on_write, NULL);
    EGifPutScreenDesc(gif, width, height, 2, 0, &(ColorMapObject){4, 2, false, grays});
}

/* `indexes` has a digit for each pixel, in the order of the file. */
static void add_gif_frame(vfd_rect area, GraphicsControlBlock control, GifColorType *palette,
                          bool is_interlaced, const char *indexes)
{
    GifByteType block[4];
    EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, (int)EGifGCBToExtension(&control, block), block);
    /* giflib 5.2.1 would leak the palette of the frame before. */
    GifFreeMapObject(gif->Image.ColorMap);
    gif->Image.ColorMap = NULL;
    EGifPutImageDesc(gif, area.x, area.y, area.width, area.height, is_interlaced,
                     palette ? &(ColorMapObject){4, 2, false, palette} : NULL);
    for (; *indexes; indexes++)
        EGifPutPixel(gif, *indexes - '0');
}

static vfd_image *end_gif(int width, int height, vfd_error *error)
{
    EGifPutComment(gif, "after the last frame");
    EGifCloseFile(gif, NULL);
    return vfd_image_decode(file, file_size, width, height, VFD_FIT_AUTO, error);
}

static void expect_levels(vfd_image *image, int milliseconds, int width, const char *dots)
{
    vfd_image_seek(image, milliseconds * VFD_MILLISECOND);
    vfd_canvas *canvas = canvas_of(image, 4);
    for (int i = 0; dots[i]; i++)
        cr_expect_eq(canvas_row(canvas, i / width)[i % width], dots[i] - '0', "at %d ms, dot %d",
                     milliseconds, i);
    canvas_free(canvas);
}

static const GraphicsControlBlock plain = {.TransparentColor = NO_TRANSPARENT_COLOR};

Test(gif, frames_have_their_own_palettes_transparency_disposal_and_delays)
{
    begin_gif(4, 1);
    add_gif_frame((vfd_rect){0, 0, 4, 1}, plain, NULL, false, "1111");
    add_gif_frame((vfd_rect){0, 0, 2, 1}, (GraphicsControlBlock){DISPOSE_PREVIOUS, false, 5, 2},
                  reversed, false, "20");
    add_gif_frame((vfd_rect){2, 0, 2, 1}, (GraphicsControlBlock){DISPOSE_BACKGROUND, false, 2, -1},
                  NULL, false, "23");
    add_gif_frame((vfd_rect){0, 0, 1, 1}, plain, NULL, false, "3");
    vfd_image *image = end_gif(4, 1, NULL);
    cr_assert(image && vfd_image_get_duration(image) == 270 * VFD_MILLISECOND);
    expect_levels(image, 99, 4, "1111");
    expect_levels(image, 100, 4, "1311");
    expect_levels(image, 150, 4, "1123");
    expect_levels(image, 170, 4, "3100");
    vfd_image_free(image);
}

Test(gif, an_interlaced_still_is_put_in_order_even_if_its_header_has_no_size)
{
    begin_gif(0, 0);
    add_gif_frame((vfd_rect){0, 0, 1, 8}, plain, NULL, true, "00221313");
    vfd_image *image = end_gif(1, 8, NULL);
    cr_assert(image && vfd_image_get_duration(image) == 0);
    expect_levels(image, 0, 1, "01230123");
    vfd_image_free(image);
}

Test(gif, one_that_lacks_pixels_is_refused_and_one_that_lacks_its_trailer_is_not)
{
    begin_gif(4, 2);
    add_gif_frame((vfd_rect){0, 0, 4, 2}, plain, NULL, false, "01233210");
    size_t pixels_end = file_size;
    vfd_image_free(end_gif(4, 2, NULL));
    for (size_t size = 1; size < pixels_end; size++) {
        vfd_error error;
        cr_assert_null(vfd_image_decode(file, size, 4, 2, VFD_FIT_AUTO, &error));
        cr_expect(strstr(error.message, "cut off"), "%zu: %s", size, error.message);
    }
    vfd_image *image = vfd_image_decode(file, pixels_end, 4, 2, VFD_FIT_AUTO, NULL);
    cr_assert(image);
    expect_levels(image, 0, 4, "01233210");
    vfd_image_free(image);
}

Test(gif, too_many_frames_are_refused)
{
    vfd_error error;
    begin_gif(1, 1);
    for (int i = 0; i < 2001; i++)
        add_gif_frame((vfd_rect){0, 0, 1, 1}, plain, NULL, false, "1");
    cr_assert_null(end_gif(4, 2, &error));
    cr_expect(error.code == VFD_ERROR_LIMIT && strstr(error.message, "2000 frames"));
}
