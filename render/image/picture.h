/* A decoded file: upright, in linear light, and with only as much detail as the glass can use. */
#pragma once

#include <vfd.h>

/* Each array runs row by row. */
struct frame {
    uint16_t *light; /* laid over black */
    uint16_t *alpha; /* or NULL where all is opaque */
    vfd_time end;    /* from the start of the animation */
};

struct picture {
    int width, height;
    int full_width, full_height; /* before it was reduced; they give its proportions */
    uint16_t art_lights[4];      /* of the grays 0, 85, 170 and 255 in its file */
    int frame_count;
    struct frame frames[];
};

void picture_free(struct picture *picture);

static inline bool is_unreduced(const struct picture *picture)
{
    return picture->width == picture->full_width && picture->height == picture->full_height;
}
