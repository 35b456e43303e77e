/* An image from inside. Its setters do the slow work, so that drawing it every frame is cheap. */
#pragma once

#include "render/image/placement.h"
#include "render/image/squares.h"
#include "render/image/tone.h"

enum {
    IMAGE_MAX_SIDE = 2048 /* dots */
};

/* How the picture becomes tones. It is chosen once for all frames, so that they agree. */
struct treatment {
    enum {
        AS_PHOTOGRAPH,
        AS_PIXEL_ART, /* dot for dot */
        AS_GRID,
        AS_CODE,
    } kind;
    vfd_ground ground; /* never auto */
    struct curve curve;
    uint8_t ink_strengths[TONE_BINS];
    int full_cover; /* the alpha of solid ink, which in a watermark is low */
};

struct vfd_image {
    struct picture *picture;
    struct squares squares;
    bool is_in_four_grays;
    int width, height;
    vfd_fit fit;
    vfd_dither dither;
    vfd_tone tone;
    vfd_ground ground;
    double gamma;
    bool is_inverted;
    int frame;

    struct treatment treatment;
    struct scaler *scaler; /* of the picture as a photograph */
    vfd_rect scaled_area;
    vfd_rect area; /* the picture; the rest is margin. Each array covers this, row by row. */
    bool is_crisp; /* its tones are rounded, and never dithered */
    float *spare;  /* the one block that holds all of these */
    int32_t *errors;
    uint16_t *tones, *alpha;
    uint16_t *lights;       /* from which the tones were made */
    uint16_t *decided;      /* the tone for which each dot was last chosen */
    uint8_t *diffused_mono; /* the tones as dots of two levels */
    uint8_t *diffused_gray; /* and of four */
    bool *is_held;
};

/* Takes over the picture, even on failure. */
vfd_image *image_new(struct picture *picture, int width, int height, vfd_fit fit, vfd_error *error);

/* Without reading the file again. It should be no larger than the size that it was loaded for. */
bool image_resize(vfd_image *image, int width, int height, vfd_error *error);

/* ---- treatment.c ---- */

struct treatment choose_treatment(vfd_image *image);

/* Fills in the area, the tones and is_crisp, for the present frame. */
void make_tones(vfd_image *image);
