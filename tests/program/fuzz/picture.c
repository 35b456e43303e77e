/*
 * A PNG or APNG file, from a recipe. Checksums and compression would stop nearly every change to a
 * real file at the door, so the input is a list of chunks: a kind, a size and the content.
 */
#include <string.h>
#include <zlib.h>

#include "core/canvas.h"
#include "tests/program/fuzz/target.h"
#include "util/base.h"

static uint8_t file[1 << 20];

static uint8_t *put_number(uint8_t *at, size_t number)
{
    for (int shift = 24; shift >= 0; shift -= 8)
        *at++ = (uint8_t)(number >> shift);
    return at;
}

static size_t cook(const uint8_t *data, size_t size)
{
    static const char types[][5] = {"IHDR", "IDAT", "IEND", "acTL", "fcTL", "fdAT", "PLTE",
                                    "tRNS", "gAMA", "cICP", "eXIf", "sRGB", "CgBI", "miSc"};
    uint8_t *end = mempcpy(file, "\x89PNG\r\n\x1a\n", 8);
    while (size >= 2 && end < file + sizeof file - 1024) {
        const char *type = types[data[0] % COUNT_OF(types)];
        size_t length = MIN(data[1], size - 2);
        size_t plain = !strstr("IDAT fdAT", type) ? length : *type == 'f' ? MIN(length, 4) : 0;
        uint8_t *content = mempcpy(mempcpy(end + 4, type, 4), data + 2, plain);
        uLongf packed = length > plain ? 512 : 0;
        if (packed > 0)
            compress2(content, &packed, data + 2 + plain, length - plain, 0);
        put_number(end, plain + packed);
        end = put_number(content + packed, crc32(0, end + 4, 4 + plain + packed));
        data += 2 + length;
        size -= 2 + length;
    }
    return end - file;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const vfd_canvas_info info = {.width = 24, .height = 12, .levels = 4};
    vfd_error error;
    vfd_image *image = vfd_image_decode(file, cook(data, size), info.width, info.height,
                                        size % (VFD_FIT_NONE + 1), &error);
    require(image || !strpbrk(error.message, "\n\r\033"));
    vfd_canvas *canvas = canvas_new(&info, NULL);
    for (vfd_time time = 0; image && time != VFD_NEVER;) {
        vfd_time next = vfd_image_seek(image, time);
        require(next > time);
        vfd_canvas_draw_image(canvas, 0, 0, image);
        time = next;
    }
    canvas_free(canvas);
    vfd_image_free(image);
    return 0;
}
