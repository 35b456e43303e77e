#include "tests/render/image/made.h"

#include <criterion/criterion.h>
#include <string.h>
#include <zlib.h>

#include "tests/support/canvases.h"
#include "tests/support/scratch.h"

static uint8_t file[4 << 20];
static size_t file_size;
static uint32_t sequence;
static bool has_pixels;

static uint8_t *put_number(uint8_t *at, uint32_t number)
{
    for (int shift = 24; shift >= 0; shift -= 8)
        *at++ = (uint8_t)(number >> shift);
    return at;
}

void add_chunk(const char *type, const void *bytes, size_t size)
{
    uint8_t *start = put_number(file + file_size, size);
    memcpy(mempcpy(start, type, 4), bytes, size);
    file_size = put_number(start + 4 + size, crc32(0, start, 4 + size)) - file;
}

void begin_file(int width, int height)
{
    file_size = (uint8_t *)mempcpy(file, "\x89PNG\r\n\x1a\n", 8) - file;
    sequence = 0;
    has_pixels = false;
    uint8_t header[13] = {[8] = 8, 6};
    put_number(put_number(header, width), height);
    add_chunk("IHDR", header, sizeof header);
}

void add_pixels(int width, int height, paint_function *paint)
{
    static uint8_t packed[1 << 20];
    uint8_t *rows = malloc((size_t)height * (1 + 4 * width));
    uint8_t *end = rows;
    for (int y = 0; y < height; y++) {
        *end++ = 0;
        for (int x = 0; x < width; x++)
            end = put_number(end, paint(x, y));
    }
    uLongf size = sizeof packed - 4;
    cr_assert_eq(compress2(packed + 4, &size, rows, end - rows, 1), Z_OK);
    free(rows);
    if (has_pixels) {
        put_number(packed, sequence++);
        add_chunk("fdAT", packed, size + 4);
    } else {
        add_chunk("IDAT", packed + 4, size);
    }
    has_pixels = true;
}

void add_animation_control(int frame_count)
{
    uint8_t bytes[8] = {0};
    put_number(bytes, frame_count);
    add_chunk("acTL", bytes, sizeof bytes);
}

void add_frame(struct frame_control frame, paint_function *paint)
{
    vfd_rect area = frame.area;
    const uint32_t numbers[] = {sequence++, area.width, area.height,
                                area.x,     area.y,     (uint32_t)frame.delay << 16 | 1000};
    uint8_t bytes[26] = {[24] = frame.disposal, frame.blends};
    for (size_t i = 0; i < 6; i++)
        put_number(bytes + 4 * i, numbers[i]);
    add_chunk("fcTL", bytes, sizeof bytes);
    add_pixels(area.width, area.height, paint);
}

vfd_image *decode_made(vfd_error *error)
{
    add_chunk("IEND", "", 0);
    return vfd_image_decode(file, file_size, 127, 64, VFD_FIT_AUTO, error);
}

void write_made(const char *name)
{
    add_chunk("IEND", "", 0);
    scratch_write(name, file, file_size);
}

vfd_image *make_image(int width, int height, paint_function *paint)
{
    vfd_error error;
    begin_file(width, height);
    add_pixels(width, height, paint);
    vfd_image *image = decode_made(&error);
    cr_assert(image, "%s", error.message);
    return image;
}

vfd_canvas *canvas_of(const vfd_image *image, int levels)
{
    vfd_canvas *canvas = graphic_canvas(127, 64, levels);
    vfd_canvas_draw_image(canvas, 0, 0, image);
    return canvas;
}
