#include "render/image/image.h"

/* The other side of a picture, to the nearest dot, when `side` becomes `scaled_side`. */
static int64_t in_proportion(int other_side, int side, int scaled_side)
{
    return MAX(((int64_t)other_side * scaled_side + side / 2) / side, 1);
}

/* Crops about the centre. An odd dot is cut from the right or bottom. */
static struct scaling crop(int pixels, int64_t scaled, int room)
{
    int count = (int)MIN(scaled, room);
    return (struct scaling){pixels, scaled, (scaled - count) / 2, count};
}

struct placement place_picture(const struct picture *picture, int width, int height, vfd_fit fit)
{
    int picture_width = picture->full_width;
    int picture_height = picture->full_height;
    int64_t scaled_width = fit == VFD_FIT_NONE ? picture_width : width;
    int64_t scaled_height = fit == VFD_FIT_NONE ? picture_height : height;
    if (fit != VFD_FIT_NONE && fit != VFD_FIT_STRETCH) {
        bool is_wider = (int64_t)picture_width * height > (int64_t)picture_height * width;
        if (is_wider == (fit == VFD_FIT_COVER))
            scaled_width = in_proportion(picture_width, picture_height, height);
        else
            scaled_height = in_proportion(picture_height, picture_width, width);
    }

    struct scaling x = crop(picture->width, scaled_width, width);
    struct scaling y = crop(picture->height, scaled_height, height);
    return (struct placement){
        x, y, {(width - x.count) / 2, (height - y.count) / 2, x.count, y.count}};
}
