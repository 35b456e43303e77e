/* An image from inside. Its setters do the slow work, so that drawing it every frame is cheap. */
#pragma once

#include <vfd.h>

enum {
    IMAGE_MAX_SIDE = 2048 /* dots */
};

struct vfd_image {
    int width, height;
    vfd_rect area; /* the picture; the rest is margin. Each array covers this, row by row. */
    vfd_dither dither;
    double gamma;
    bool is_inverted;
    uint16_t *light;        /* as it was scaled */
    uint16_t *tones;        /* the light after inversion and gamma */
    uint8_t *diffused_mono; /* the tones as dots of two levels */
    uint8_t *diffused_gray; /* and of four */
    int32_t *errors;        /* room for dither_diffuse */
};

/* The caller fills in the light, and then calls image_update. */
vfd_image *image_new(int width, int height, vfd_rect area, vfd_error *error);

/* Works out the tones and the diffused dots. */
void image_update(vfd_image *image);
