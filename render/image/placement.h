/* Where a picture goes in the size that was asked for. */
#pragma once

#include <vfd.h>

#include "render/image/picture.h"
#include "render/image/scaler.h"

struct placement {
    struct scaling across, down;
    vfd_rect area; /* the dots that the picture covers */
};

/* VFD_FIT_AUTO counts as VFD_FIT_CONTAIN. */
struct placement place_picture(const struct picture *picture, int width, int height, vfd_fit fit);
