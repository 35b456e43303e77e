#include "render/image/placement.h"

#include "util/macros.h"

/* The other side of a picture, to the nearest dot, when `side` becomes `scaled_side`. */
static int64_t in_proportion(int other_side, int side, int scaled_side)
{
    return MAX(((int64_t)other_side * scaled_side + side / 2) / side, 1);
}

/* Crops about the centre. An odd dot is cut from the right or bottom of the upright picture. */
static struct axis crop(int pixels, int64_t scaled, int room, bool is_flipped)
{
    int count = (int)MIN(scaled, room);
    int64_t excess = scaled - count;
    return (struct axis){pixels, scaled, is_flipped ? excess - excess / 2 : excess / 2, count};
}

struct placement place_picture(int columns, int rows, struct orientation orientation, int width,
                               int height, vfd_fit fit)
{
    int picture_width = orientation.transpose ? rows : columns;
    int picture_height = orientation.transpose ? columns : rows;
    int64_t scaled_width = fit == VFD_FIT_NONE ? picture_width : width;
    int64_t scaled_height = fit == VFD_FIT_NONE ? picture_height : height;
    if (fit != VFD_FIT_NONE && fit != VFD_FIT_STRETCH) {
        bool is_wider = (int64_t)picture_width * height > (int64_t)picture_height * width;
        if (is_wider == (fit == VFD_FIT_COVER))
            scaled_width = in_proportion(picture_width, picture_height, height);
        else
            scaled_height = in_proportion(picture_height, picture_width, width);
    }

    struct axis x = crop(picture_width, scaled_width, width, orientation.flip_x);
    struct axis y = crop(picture_height, scaled_height, height, orientation.flip_y);
    return (struct placement){
        .orientation = orientation,
        .across = orientation.transpose ? y : x,
        .down = orientation.transpose ? x : y,
        .area = {(width - x.count) / 2, (height - y.count) / 2, x.count, y.count},
    };
}

void copy_upright(const struct placement *placement, const struct scaler *scaler, uint16_t *light)
{
    struct orientation orientation = placement->orientation;
    vfd_rect area = placement->area;
    for (int row = 0; row < area.height; row++) {
        for (int column = 0; column < area.width; column++) {
            int x = orientation.flip_x ? area.width - 1 - column : column;
            int y = orientation.flip_y ? area.height - 1 - row : row;
            *light++ = orientation.transpose ? scaler_dot(scaler, y, x) : scaler_dot(scaler, x, y);
        }
    }
}
