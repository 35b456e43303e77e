/*
 * Scaling by exact area: a dot is the mean of the light that falls on it. That is a sum, so rows
 * and parts of rows may come in any order, and none is kept.
 */
#pragma once

#include <vfd.h>

/* `pixels` are spread over `dots`, and `count` of those are kept, from `first`. */
struct scaling {
    int pixels;
    int64_t dots;
    int64_t first;
    int count;
};

/* `count` pixels of row y, from x. An interlace pass has every second, fourth or eighth. */
struct row_place {
    int x, y, x_step, count;
};

struct scaler;

/* Release it with free(). */
struct scaler *scaler_new(struct scaling across, struct scaling down, vfd_error *error);

void scaler_add_row(struct scaler *scaler, struct row_place place, const uint16_t *light);

/* After the last row, writes the dots that are kept, row by row. It is then ready for another
 * picture. */
void scaler_finish(struct scaler *scaler, uint16_t *dots);
