/* Pictures that are made of squares, each of which has to become whole dots: QR codes and pixel
 * art. */
#pragma once

#include "render/image/picture.h"

struct squares {
    enum {
        NO_SQUARES,
        SQUARES_OF_GRID, /* enlarged pixel art */
        SQUARES_OF_CODE,
    } kind;
    int columns, rows;
    double left, top, pitch_x, pitch_y; /* in the picture's pixels */

    /* Of a code. */
    int threshold; /* between its two tones, on a white ground */
    bool is_negative, has_margin;
};

/* Whether every pixel is clear, or one of the grays 0, 85, 170 and 255. */
bool is_in_four_grays(const struct picture *picture);

/* Each leaves `squares` alone if it finds none. */
bool find_code(const struct picture *picture, struct squares *squares);
bool find_grid(const struct picture *picture, struct squares *squares);

/* The index of the pixel at the centre of a square. */
int square_centre(const struct picture *picture, const struct squares *squares, int column,
                  int row);

bool is_dark_in_code(const struct picture *picture, const struct squares *squares, int column,
                     int row);
