/* Takes the rows that a format's reader decodes, and makes a picture of them. None is kept whole.
 */
#pragma once

#include "render/image/formats/exif.h"
#include "render/image/light.h"
#include "render/image/picture.h"
#include "render/image/scaler.h"

enum disposal {
    DISPOSE_NOTHING,
    DISPOSE_TO_CLEAR,
    DISPOSE_TO_PREVIOUS,
};

struct frame_control {
    vfd_rect area; /* the rows of the frame count from its corner */
    vfd_time delay;
    enum disposal disposal; /* of that area, after the delay */
    bool blends;            /* over what is there, and does not replace it */
};

struct collector;

/* For a picture that will be shown at no more than this size. */
struct collector *collector_new(int width, int height, vfd_fit fit, vfd_error *error);

void collector_free(struct collector *collector);

bool collector_check_size(int64_t width, int64_t height, vfd_error *error);

/* By how many times a reader may reduce a picture of this size by itself. */
int collector_spare_detail(const struct collector *collector, int width, int height);

/* `frame_count` is 0 for a still, which then has one frame. */
bool collector_start(struct collector *collector, int width, int height, int64_t frame_count,
                     vfd_error *error);

/* Every frame has the same format. */
bool collector_begin_frame(struct collector *collector, const struct pixel_format *format,
                           const struct frame_control *control, vfd_error *error);

void collector_add_row(struct collector *collector, struct row_place place, const uint8_t *pixels);

void collector_end_frame(struct collector *collector);

/* At any time, since a file may say it last. */
void collector_set_orientation(struct collector *collector, struct orientation orientation);

/* Once every frame has ended. The caller frees the picture. */
struct picture *collector_take_picture(struct collector *collector, vfd_error *error);
