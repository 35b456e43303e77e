/* Where a picture goes in the size that was asked for. */
#pragma once

#include <vfd.h>

#include "render/image/exif.h"
#include "render/image/scaler.h"

struct placement {
    struct orientation orientation;
    struct axis across, down; /* along and down the stored rows */
    vfd_rect area;            /* the dots that the picture covers, once it is upright */
};

/* For a picture of `columns` by `rows` stored pixels. VFD_FIT_AUTO counts as VFD_FIT_CONTAIN. */
struct placement place_picture(int columns, int rows, struct orientation orientation, int width,
                               int height, vfd_fit fit);

/* Turns the scaler's dots upright, into rows of placement->area.width. */
void copy_upright(const struct placement *placement, const struct scaler *scaler, uint16_t *light);
