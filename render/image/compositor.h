/* The stage of an animation, on which each frame changes a part. It has the size of the file. */
#pragma once

#include "render/image/collector.h"

struct compositor {
    int width;
    struct frame_control control;
    uint16_t *light, *alpha;
    uint16_t *saved; /* both, in the frame's area, while it is to be restored */
};

/* It starts clear. Release it even if this fails. */
bool compositor_init(struct compositor *compositor, int width, int height, vfd_error *error);

void compositor_release(struct compositor *compositor);

/* Disposes of the frame before. */
bool compositor_begin_frame(struct compositor *compositor, const struct frame_control *control,
                            vfd_error *error);

void compositor_add_row(struct compositor *compositor, struct row_place place,
                        const uint16_t *light, const uint16_t *alpha);
