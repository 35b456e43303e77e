/*
 * Scaling by exact area: a dot is the mean of the light that falls on it. That is a sum, so rows
 * and parts of rows may come in any order, and none is kept.
 */
#pragma once

#include <vfd.h>

/* `pixels` are spread over `dots`, and `count` of those are kept, from `first`. */
struct axis {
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
struct scaler *scaler_new(struct axis across, struct axis down, vfd_error *error);

void scaler_add_row(struct scaler *scaler, struct row_place place, const uint16_t *light);

/* Call this after the last row, and before reading dots. */
void scaler_finish(struct scaler *scaler);

/* Counted from the first dot that is kept. */
uint16_t scaler_dot(const struct scaler *scaler, int x, int y);
