/* Takes the rows that a format's reader decodes, and makes a picture of them. None is kept whole.
 */
#include "render/image/image.h"

/* For a still, memory follows the width, and time follows the pixels. */
enum {
    MAX_WIDTH = 100000,
    MAX_HEIGHT = 1000000,
    MAX_MEGAPIXELS = 300,
    MOST_UNREDUCED = 1 << 20, /* pixels; only in such a picture can a grid of them be found */
    REDUCED_SIDE = 512,
    WIDEST_COVER = 8, /* to 1; a longer picture loses its ends first */

    MAX_FRAMES = 2000,
    MAX_FRAME_PIXELS = 3840 * 2160,
    MAX_ANIMATION_MEGAPIXELS = 1000,
    MAX_ANIMATION_BYTES = 64 << 20,
};

#define SHORTEST_DELAY (10 * VFD_MILLISECOND)

struct collector {
    int room_width, room_height;
    vfd_fit fit;
    struct orientation orientation;
    int height;
    vfd_rect crop; /* the part of the file that could ever show */
    struct picture *picture;

    bool is_animated, keeps_colours;
    struct compositor compositor;
    struct pixel_format format;
    struct light_tables *tables;
    uint16_t *row_light, *row_alpha, *row_colours;

    /* The frame that is being read. It has scalers only if it is reduced. */
    int frames_begun;
    struct frame *frame;
    struct scaler *light_scaler, *alpha_scaler;
};

struct collector *collector_new(int width, int height, vfd_fit fit, vfd_error *error)
{
    struct collector *collector = calloc(1, sizeof *collector);
    if (collector)
        *collector = (struct collector){width, height, fit};
    else
        fail_memory(error);
    return collector;
}

void picture_free(struct picture *picture)
{
    for (int i = 0; picture && i < picture->frame_count; i++) {
        free(picture->frames[i].light);
        free(picture->frames[i].alpha);
        free(picture->frames[i].colours);
    }
    free(picture);
}

void collector_free(struct collector *collector)
{
    if (!collector)
        return;
    picture_free(collector->picture);
    compositor_release(&collector->compositor);
    free(collector->tables);
    free(collector->row_light);
    free(collector->light_scaler);
    free(collector->alpha_scaler);
    free(collector);
}

bool collector_check_size(int64_t width, int64_t height, vfd_error *error)
{
    if (width < 1 || height < 1)
        return fail(error, VFD_ERROR_FORMAT, "the header is damaged (the picture has no size)");
    if (width <= MAX_WIDTH && height <= MAX_HEIGHT &&
        width * height <= MAX_MEGAPIXELS * INT64_C(1000000))
        return true;
    return fail(error, VFD_ERROR_LIMIT,
                "%lldx%lld pixels is too large; the limits are %d wide, %d high and %d megapixels",
                (long long)width, (long long)height, MAX_WIDTH, MAX_HEIGHT, MAX_MEGAPIXELS);
}

/* Which way up the picture goes is not known yet, so either of its sides may need this many. */
static int longer_side(const struct collector *collector)
{
    return MAX(collector->room_width, collector->room_height);
}

int collector_spare_detail(const struct collector *collector, int width, int height)
{
    return collector->fit == VFD_FIT_NONE ? 1 : MIN(width, height) / (2 * longer_side(collector));
}

/* It cuts the same from both ends, so that the centre stays where it is. */
static int margin_to_crop(const struct collector *collector, int side, int other_side)
{
    int longer = longer_side(collector);
    int64_t shape =
        MAX(WIDEST_COVER, longer / MIN(collector->room_width, collector->room_height) + 1);
    int64_t kept = collector->fit == VFD_FIT_NONE    ? longer
                   : collector->fit == VFD_FIT_COVER ? shape * other_side
                                                     : side;
    return (int)MAX(side - kept, 0) / 2;
}

static void choose_size(const struct collector *collector, struct picture *picture)
{
    int width = picture->width = picture->full_width = collector->crop.width;
    int height = picture->height = picture->full_height = collector->crop.height;
    if (collector->fit == VFD_FIT_NONE)
        return;
    if (collector->is_animated) {
        struct placement placement =
            place_picture(picture, collector->room_width, collector->room_height, collector->fit);
        picture->width = (int)MIN(width, placement.across.dots);
        picture->height = (int)MIN(height, placement.down.dots);
    } else if ((int64_t)width * height > MOST_UNREDUCED) {
        picture->width = MIN(width, MAX(REDUCED_SIDE, longer_side(collector)));
        picture->height = MIN(height, MAX(REDUCED_SIDE, longer_side(collector)));
    }
}

static bool check_animation(int64_t pixels, int64_t frame_count, vfd_error *error)
{
    return (frame_count <= MAX_FRAMES && pixels <= MAX_FRAME_PIXELS &&
            pixels * frame_count <= MAX_ANIMATION_MEGAPIXELS * INT64_C(1000000)) ||
           fail(error, VFD_ERROR_LIMIT,
                "the animation is too large; the limits are %d frames, 3840x2160 pixels, and %d "
                "megapixels in all",
                MAX_FRAMES, MAX_ANIMATION_MEGAPIXELS);
}

bool collector_start(struct collector *collector, int width, int height, int64_t frame_count,
                     vfd_error *error)
{
    collector->is_animated = frame_count > 0;
    if (collector->is_animated && !check_animation((int64_t)width * height, frame_count, error))
        return false;
    int left = margin_to_crop(collector, width, height);
    int top = margin_to_crop(collector, height, width);
    collector->height = height;
    collector->crop = (vfd_rect){left, top, width - 2 * left, height - 2 * top};
    frame_count = MAX(frame_count, 1);
    struct picture *picture = collector->picture =
        calloc(1, sizeof *picture + frame_count * sizeof(struct frame));
    collector->row_light = malloc(3 * sizeof(uint16_t) * width);
    if (!picture || !collector->row_light)
        return fail_memory(error);
    collector->row_alpha = collector->row_light + width;
    collector->row_colours = collector->row_alpha + width;
    picture->frame_count = (int)frame_count;
    choose_size(collector, picture);
    int64_t plane_bytes = 2 * frame_count * picture->width * picture->height;
    if (2 * plane_bytes > MAX_ANIMATION_BYTES)
        return fail(error, VFD_ERROR_LIMIT, "at this size its frames would take more than %d MiB",
                    MAX_ANIMATION_BYTES >> 20);
    collector->keeps_colours = 3 * plane_bytes <= MAX_ANIMATION_BYTES &&
                               (!collector->is_animated || width * height <= MOST_UNREDUCED);
    return !collector->is_animated ||
           compositor_init(&collector->compositor, width, height, collector->keeps_colours, error);
}

static bool make_plane(const struct picture *picture, uint16_t **plane, struct scaler **scaler,
                       vfd_error *error)
{
    *plane = calloc((size_t)picture->width * picture->height, sizeof **plane);
    if (!*plane)
        return fail_memory(error);
    if (!scaler || is_unreduced(picture))
        return true;
    *scaler = scaler_new(
        (struct scaling){picture->full_width, picture->width, 0, picture->width},
        (struct scaling){picture->full_height, picture->height, 0, picture->height}, error);
    return *scaler != NULL;
}

bool collector_begin_frame(struct collector *collector, const struct pixel_format *format,
                           const struct frame_control *control, vfd_error *error)
{
    struct picture *picture = collector->picture;
    struct frame *frame = collector->frame = &picture->frames[collector->frames_begun++];
    frame->end =
        (frame > picture->frames ? frame[-1].end : 0) + MAX(control->delay, SHORTEST_DELAY);
    if (!collector->tables) {
        collector->format = *format;
        collector->tables = light_tables_new(format, error);
        if (!collector->tables)
            return false;
        for (int level = 0; level < 4; level++)
            picture->art_lights[level] = light_of_level(collector->tables, level);
    }
    bool has_alpha = format->has_alpha || collector->is_animated;
    return make_plane(picture, &frame->light, &collector->light_scaler, error) &&
           (!has_alpha || make_plane(picture, &frame->alpha, &collector->alpha_scaler, error)) &&
           (!collector->keeps_colours || make_plane(picture, &frame->colours, NULL, error)) &&
           (!collector->is_animated ||
            compositor_begin_frame(&collector->compositor, control, error));
}

bool collector_begin_still(struct collector *collector, int width, int height, int channels,
                           vfd_error *error)
{
    struct pixel_format format = {channels, .sample_size = 1, .has_alpha = channels == 4};
    for (int gray = 0; gray <= UINT8_MAX; gray++)
        memcpy(format.palette[gray], (uint8_t[]){gray, gray, gray, UINT8_MAX}, 4);
    return collector_check_size(width, height, error) &&
           collector_start(collector, width, height, 0, error) &&
           collector_begin_frame(collector, &format, &(struct frame_control){{0, 0, width, height}},
                                 error);
}

static void store_row(const struct collector *collector, uint16_t *plane, struct scaler *scaler,
                      struct row_place place, const uint16_t *values)
{
    vfd_rect crop = collector->crop;
    int first = MAX(crop.x - place.x + place.x_step - 1, 0) / place.x_step;
    int end = MAX(crop.x + crop.width - place.x + place.x_step - 1, 0) / place.x_step;
    place = (struct row_place){place.x + first * place.x_step - crop.x, place.y - crop.y,
                               place.x_step, MIN(end, place.count) - first};
    if (place.y < 0 || place.y >= crop.height || place.count <= 0)
        return;
    if (scaler) {
        scaler_add_row(scaler, place, values + first);
        return;
    }
    plane += (size_t)place.y * crop.width + place.x;
    if (place.x_step == 1)
        memcpy(plane, values + first, place.count * sizeof *plane);
    for (int i = 0; place.x_step > 1 && i < place.count; i++)
        plane[i * place.x_step] = values[first + i];
}

/* Of `count` that are kept of `full_count`, the pixel in the middle of this one. */
static int middle_of(int kept, int count, int full_count)
{
    return (int)((2 * kept + 1) * (int64_t)full_count / (2 * count));
}

/* A blend would be a colour that the picture does not have, so each is taken from one pixel. The
 * row is either `colours`, or else `pixels` that are yet to be converted. */
static void store_colours(const struct collector *collector, struct row_place place,
                          const uint16_t *colours, const uint8_t *pixels)
{
    const struct picture *picture = collector->picture;
    vfd_rect crop = collector->crop;
    uint16_t *plane = collector->frame->colours;
    if (!plane || place.y < crop.y || place.y >= crop.y + crop.height)
        return;
    if (is_unreduced(picture)) {
        if (!colours)
            colours_of_pixels(collector->tables, pixels, place.count, collector->row_colours);
        store_row(collector, plane, NULL, place, colours ? colours : collector->row_colours);
        return;
    }
    int y = (int)((2 * (place.y - crop.y) + 1) * (int64_t)picture->height / (2 * crop.height));
    if (middle_of(y, picture->height, crop.height) != place.y - crop.y)
        return;
    int pixel_size = collector->format.channels * collector->format.sample_size;
    for (int x = 0; x < picture->width; x++) {
        int offset = crop.x + middle_of(x, picture->width, crop.width) - place.x;
        if (offset < 0 || offset % place.x_step != 0)
            continue;
        uint16_t *colour = &plane[y * picture->width + x];
        if (colours)
            *colour = colours[offset];
        else
            colours_of_pixels(collector->tables, pixels + offset / place.x_step * pixel_size, 1,
                              colour);
    }
}

static void store_rows(const struct collector *collector, struct row_place place,
                       const uint16_t *light, const uint16_t *alpha)
{
    store_row(collector, collector->frame->light, collector->light_scaler, place, light);
    if (collector->frame->alpha)
        store_row(collector, collector->frame->alpha, collector->alpha_scaler, place, alpha);
}

void collector_add_row(struct collector *collector, struct row_place place, const uint8_t *pixels)
{
    light_of_pixels(collector->tables, pixels, place.count, collector->row_light);
    if (collector->frame->alpha)
        alpha_of_pixels(&collector->format, pixels, place.count, collector->row_alpha);
    if (!collector->is_animated) {
        store_rows(collector, place, collector->row_light, collector->row_alpha);
        store_colours(collector, place, NULL, pixels);
        return;
    }
    if (collector->keeps_colours)
        colours_of_pixels(collector->tables, pixels, place.count, collector->row_colours);
    compositor_add_row(&collector->compositor, place, collector->row_light, collector->row_alpha,
                       collector->row_colours);
}

static void finish_plane(uint16_t *plane, struct scaler **scaler)
{
    if (*scaler)
        scaler_finish(*scaler, plane);
    free(*scaler);
    *scaler = NULL;
}

void collector_end_frame(struct collector *collector)
{
    const struct compositor *stage = &collector->compositor;
    for (int y = 0; collector->is_animated && y < collector->height; y++) {
        size_t start = (size_t)y * stage->width;
        struct row_place place = {0, y, 1, stage->width};
        store_rows(collector, place, stage->light + start, stage->alpha + start);
        if (stage->colours)
            store_colours(collector, place, stage->colours + start, NULL);
    }
    struct frame *frame = collector->frame;
    finish_plane(frame->light, &collector->light_scaler);
    finish_plane(frame->alpha, &collector->alpha_scaler);
    unsigned common = LIGHT_FULL;
    for (int i = 0; frame->alpha && i < collector->picture->width * collector->picture->height; i++)
        common &= frame->alpha[i];
    if (common == LIGHT_FULL) {
        free(frame->alpha);
        frame->alpha = NULL;
    }
}

void collector_set_orientation(struct collector *collector, struct orientation orientation)
{
    collector->orientation = orientation;
}

/* `picture` has its upright size already. */
static bool turn_upright(const struct picture *picture, struct orientation orientation,
                         uint16_t **plane)
{
    int width = picture->width;
    int height = picture->height;
    uint16_t *upright = *plane ? malloc(sizeof *upright * width * height) : NULL;
    if (!upright)
        return !*plane;
    for (int row = 0; row < height; row++) {
        for (int column = 0; column < width; column++) {
            int x = orientation.flip_x ? width - 1 - column : column;
            int y = orientation.flip_y ? height - 1 - row : row;
            upright[row * width + column] =
                (*plane)[orientation.transpose ? x * height + y : y * width + x];
        }
    }
    free(*plane);
    *plane = upright;
    return true;
}

struct picture *collector_take_picture(struct collector *collector, vfd_error *error)
{
    struct picture *picture = collector->picture;
    struct orientation turn = collector->orientation;
    if (turn.transpose) {
        struct picture stored = *picture;
        picture->width = stored.height;
        picture->height = stored.width;
        picture->full_width = stored.full_height;
        picture->full_height = stored.full_width;
    }
    for (int i = 0; (turn.transpose || turn.flip_x || turn.flip_y) && i < picture->frame_count;
         i++) {
        if (!turn_upright(picture, turn, &picture->frames[i].light) ||
            !turn_upright(picture, turn, &picture->frames[i].alpha) ||
            !turn_upright(picture, turn, &picture->frames[i].colours)) {
            fail_memory(error);
            return NULL;
        }
    }
    collector->picture = NULL;
    return picture;
}
