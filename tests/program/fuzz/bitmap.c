/* A picture file as it is: PBM, PGM, PPM, XBM or GIF. Each ground and dither takes its turn. */
#include <string.h>

#include "core/canvas.h"
#include "tests/program/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const vfd_canvas_info info = {.width = 60, .height = 12, .levels = 4};
    vfd_error error;
    vfd_image *image =
        vfd_image_decode(data, size, info.width, info.height, size % (VFD_FIT_NONE + 1), &error);
    require(image || (*error.message && !strpbrk(error.message, "\n\r\033")));
    if (!image)
        return 0;
    vfd_image_set_ground(image, size % (VFD_GROUND_CLEAR + 1));
    vfd_image_set_dither(image, size % (VFD_DITHER_NONE + 1));
    vfd_canvas *canvas = canvas_new(&info, NULL);
    for (vfd_time time = 0, next; time != VFD_NEVER; time = next) {
        next = vfd_image_seek(image, time);
        require(next > time);
        vfd_canvas_draw_image(canvas, 0, 0, image);
    }
    canvas_free(canvas);
    vfd_image_free(image);
    return 0;
}
