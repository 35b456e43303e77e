#include <criterion/criterion.h>
#include <math.h>

#include "tests/render/image/made.h"
#include "tests/render/image/pngs.h"

static int ball;

static uint32_t white(int x, int y)
{
    (void)x, (void)y;
    return 0xffffffff;
}

static uint32_t dim(int x, int y)
{
    (void)x, (void)y;
    return 0x555555ff;
}

static uint32_t right_half(int x, int y)
{
    return x > 0 ? white(x, y) : 0;
}

static void expect_frame(vfd_image *image, int milliseconds, vfd_time next, const char *row)
{
    cr_expect_eq(vfd_image_seek(image, milliseconds * VFD_MILLISECOND), next);
    vfd_canvas *canvas = canvas_of(image, 4);
    for (int x = 0; x < 4; x++)
        cr_expect_eq(canvas_row(canvas, 31)[61 + x], row[x] - '0', "at %d ms, %d", milliseconds, x);
    canvas_free(canvas);
}

Test(animation, frames_blend_and_are_disposed_of_on_time)
{
    begin_file(4, 1);
    add_animation_control(5);
    add_pixels(4, 1, white); /* a still that is no part of it */
    add_frame((struct frame_control){{0, 0, 4, 1}, 100}, dim);
    add_frame((struct frame_control){{0, 0, 2, 1}, 50, DISPOSE_TO_PREVIOUS, true}, right_half);
    add_frame((struct frame_control){{2, 0, 2, 1}, 0, DISPOSE_TO_CLEAR, false}, right_half);
    add_frame((struct frame_control){{0, 0, 1, 1}, 40}, white);
    add_frame((struct frame_control){{3, 0, 1, 1}, 300}, dim);
    vfd_image *image = decode_made(NULL);
    cr_assert(image && vfd_image_get_duration(image) == 500 * VFD_MILLISECOND);
    expect_frame(image, 0, 100000, "1111");
    expect_frame(image, 149, 150000, "1311");
    expect_frame(image, 150, 160000, "1103");
    expect_frame(image, 160, 200000, "3100");
    expect_frame(image, 9000, VFD_NEVER, "3101");
    vfd_image_free(image);
}

Test(animation, the_first_frame_may_be_described_before_the_animation_is)
{
    static const uint8_t control[26] = {[7] = 4, [11] = 1, [21] = 1, [23] = 10};
    for (int is_animated = 0; is_animated < 2; is_animated++) {
        begin_file(4, 1);
        add_chunk("fcTL", control, sizeof control);
        if (is_animated)
            add_animation_control(1);
        add_pixels(4, 1, dim);
        vfd_image *image = decode_made(NULL);
        cr_assert(image);
        expect_frame(image, 0, VFD_NEVER, "1111");
        vfd_image_free(image);
    }
}

static void expect_refusal(vfd_error_code code, const char *part)
{
    vfd_error error;
    cr_expect(!decode_made(&error) && error.code == code && strstr(error.message, part), "%s",
              part);
}

Test(animation, a_wrong_or_huge_one_is_refused)
{
    begin_file(4, 1);
    add_animation_control(2);
    add_frame((struct frame_control){{0, 0, 4, 1}}, dim);
    expect_refusal(VFD_ERROR_FORMAT, "frames are missing");
    begin_file(4, 1);
    add_animation_control(1);
    add_frame((struct frame_control){{1, 0, 4, 1}}, dim);
    expect_refusal(VFD_ERROR_FORMAT, "outside the picture");
    begin_file(4, 1);
    add_animation_control(2001);
    add_frame((struct frame_control){{0, 0, 4, 1}}, dim);
    expect_refusal(VFD_ERROR_LIMIT, "2000 frames");
}

static uint32_t scene(int x, int y)
{
    int gray = hypot(x - ball, y - 30) < 16 ? 255 : (int)(70 + 30 * sin(x / 9.0) + y / 2.0);
    return (uint32_t)gray * 0x01010100 | 0xff;
}

/* Frees them both. */
static void expect_change_only_near_the_ball(vfd_canvas *before, vfd_canvas *after)
{
    int near = 0;
    for (int i = 0; i < 127 * 64; i++) {
        int x = i % 127;
        int y = i / 127;
        bool differs = canvas_row(before, y)[x] != canvas_row(after, y)[x];
        cr_assert(!differs || (y < 26 && x < 42), "dot %d,%d has moved", x, y);
        near += differs;
    }
    cr_expect_gt(near, 100);
    canvas_free(before);
    canvas_free(after);
}

Test(animation, dots_hold_still_where_the_picture_does_in_a_file_and_in_a_stream)
{
    for (int levels = 2; levels <= 4; levels += 2) {
        begin_file(254, 128);
        add_animation_control(2);
        for (ball = 30; ball <= 60; ball += 30)
            add_frame((struct frame_control){{0, 0, 254, 128}, 100}, scene);
        vfd_image *image = decode_made(NULL);
        vfd_canvas *first = canvas_of(image, levels);
        vfd_image_seek(image, VFD_SECOND);
        expect_change_only_near_the_ball(first, canvas_of(image, levels));
        vfd_image_free(image);

        ball = -100; /* which also changes the range of its tones */
        image = make_image(254, 128, scene);
        ball = 60;
        vfd_image *next = make_image(254, 128, scene);
        vfd_image_follow(next, image);
        expect_change_only_near_the_ball(canvas_of(image, levels), canvas_of(next, levels));
        vfd_image_free(image);
        vfd_image_free(next);
    }
}
