/* Telling what kind of picture an image is, and making its tones to suit. */
#include "render/image/image.h"

enum {
    SURVEYED_FRAMES = 16,
    LEAST_MARGIN = 2, /* dots around a code, and at least a square */
    FULL_MARGIN = 4,  /* squares */
};

static int dot_count(const vfd_image *image)
{
    return image->area.width * image->area.height;
}

static void centre_area(vfd_image *image, int width, int height)
{
    image->area =
        (vfd_rect){(image->width - width) / 2, (image->height - height) / 2, width, height};
}

/* The dots along a square, or 0 if they do not fit. */
static int square_size(const vfd_image *image)
{
    const struct squares *squares = &image->squares;
    if (squares->kind == NO_SQUARES)
        return 0;
    if (squares->kind == SQUARES_OF_GRID)
        return MIN(image->width / squares->columns, image->height / squares->rows);
    int side = MIN(image->width, image->height);
    return MIN(side / (squares->columns + 2), MAX(side - 2 * LEAST_MARGIN, 0) / squares->columns);
}

static void scale_plane(vfd_image *image, const uint16_t *plane, uint16_t *dots)
{
    const struct picture *picture = image->picture;
    for (int y = 0; y < picture->height; y++)
        scaler_add_row(image->scaler, (struct row_place){0, y, 1, picture->width},
                       plane + (size_t)y * picture->width);
    scaler_finish(image->scaler, dots);
}

static void take_dot(vfd_image *image, const struct frame *frame, int dot, int pixel)
{
    image->tones[dot] = frame->light[pixel];
    image->alpha[dot] = frame->alpha ? frame->alpha[pixel] : LIGHT_FULL;
}

/* Puts a frame's light into `tones`, and its alpha beside that. */
static void read_frame(vfd_image *image, int kind, const struct frame *frame)
{
    const struct picture *picture = image->picture;
    const struct squares *squares = &image->squares;
    if (kind == AS_PIXEL_ART && image->fit == VFD_FIT_AUTO) {
        centre_area(image, picture->width, picture->height);
        for (int i = 0; i < dot_count(image); i++)
            take_dot(image, frame, i, i);
    } else if (kind == AS_GRID) {
        int size = square_size(image);
        int width = squares->columns * size;
        centre_area(image, width, squares->rows * size);
        for (int i = 0; i < dot_count(image); i++)
            take_dot(image, frame, i,
                     square_centre(picture, squares, i % width / size, i / width / size));
    } else {
        image->area = image->scaled_area;
        scale_plane(image, frame->light, image->tones);
        if (frame->alpha)
            scale_plane(image, frame->alpha, image->alpha);
        else
            memset(image->alpha, 0xff, dot_count(image) * sizeof *image->alpha);
    }
}

static int choose_kind(const vfd_image *image)
{
    const struct picture *picture = image->picture;
    const struct squares *squares = &image->squares;
    bool is_art = image->is_in_four_grays && picture->width <= image->width &&
                  picture->height <= image->height;
    bool may_regrid = image->tone == VFD_TONE_AUTO && square_size(image) > 0;
    if (may_regrid && squares->kind == SQUARES_OF_CODE && image->fit <= VFD_FIT_CONTAIN &&
        !(is_art && squares->has_margin && image->fit == VFD_FIT_AUTO))
        return AS_CODE;
    if (is_art)
        return AS_PIXEL_ART;
    return may_regrid && squares->kind == SQUARES_OF_GRID && image->fit == VFD_FIT_AUTO
               ? AS_GRID
               : AS_PHOTOGRAPH;
}

static void lay_over_white(vfd_image *image)
{
    for (int i = 0; i < dot_count(image); i++) {
        image->tones[i] = MIN(image->tones[i] + LIGHT_FULL - image->alpha[i], LIGHT_FULL);
        image->alpha[i] = LIGHT_FULL;
    }
}

struct treatment choose_treatment(vfd_image *image)
{
    const struct picture *picture = image->picture;
    struct treatment treatment = {choose_kind(image), image->ground, {.keeps_light = true}};
    struct survey survey = {0};
    int step = (picture->frame_count + SURVEYED_FRAMES - 1) / SURVEYED_FRAMES;
    for (int i = 0; treatment.kind != AS_CODE && i < picture->frame_count; i += step) {
        read_frame(image, treatment.kind, &picture->frames[i]);
        if (image->ground == VFD_GROUND_WHITE)
            lay_over_white(image);
        survey_add(&survey, image->tones, image->alpha, image->area.width, image->area.height);
    }
    bool is_auto = image->tone == VFD_TONE_AUTO;
    /* Pixel art means its grays, unless it has none but black. */
    bool is_ink = treatment.kind == AS_PIXEL_ART
                      ? survey.clear > 0 && survey.histogram[0] == survey.opaque
                      : is_ink_on_clear(&survey);
    if (treatment.ground == VFD_GROUND_AUTO)
        treatment.ground = is_auto && is_ink ? VFD_GROUND_CLEAR : VFD_GROUND_BLACK;
    if (treatment.ground == VFD_GROUND_CLEAR)
        weigh_inks(&survey, treatment.ink_strengths);
    treatment.full_cover = MAX(survey.most_cover, 1);
    if (is_auto)
        treatment.curve = treatment.kind == AS_GRID ? span_curve(&survey) : fit_curve(&survey);
    return treatment;
}

static void draw_code(vfd_image *image)
{
    const struct squares *code = &image->squares;
    int size = square_size(image);
    int side = (code->columns + 2 * FULL_MARGIN) * size;
    centre_area(image, MIN(side, image->width), MIN(side, image->height));
    int width = image->area.width;
    int left = (width - code->columns * size) / 2;
    int top = (image->area.height - code->rows * size) / 2;
    for (int i = 0; i < dot_count(image); i++) {
        int x = i % width - left;
        int y = i / width - top;
        bool is_dark = size > 0 && MIN(x, y) >= 0 && MAX(x, y) < code->columns * size &&
                       is_dark_in_code(image->picture, code, x / size, y / size);
        image->tones[i] = is_dark ? 0 : LIGHT_FULL;
    }
}

/* A dot is as lit as it is covered. The gain keeps a stroke of half a dot in mono. */
static void light_ink(vfd_image *image)
{
    for (int i = 0; i < dot_count(image); i++) {
        int cover = image->alpha[i];
        int strength = image->treatment.ink_strengths[bin_of_ink(image->tones[i], cover)];
        float share =
            1.2F * (float)(cover * strength) / (float)(image->treatment.full_cover * UINT8_MAX);
        image->tones[i] = (uint16_t)(MIN(share, 1) * LIGHT_FULL);
    }
}

/* The four grays stand for the four levels. What scaling blends from them lies in between. */
static void spread_grays(vfd_image *image)
{
    const uint16_t *grays = image->picture->art_lights;
    for (int i = 0; i < dot_count(image); i++) {
        int light = image->tones[i];
        int below = (light >= grays[1]) + (light >= grays[2]);
        image->tones[i] =
            (uint16_t)(below * LIGHT_THIRD + (int64_t)(light - grays[below]) * LIGHT_THIRD /
                                                 MAX(grays[below + 1] - grays[below], 1));
    }
}

void make_tones(vfd_image *image)
{
    const struct treatment *treatment = &image->treatment;
    image->is_crisp = treatment->kind == AS_CODE || treatment->kind == AS_GRID ||
                      treatment->ground == VFD_GROUND_CLEAR;
    if (treatment->kind == AS_CODE) {
        draw_code(image);
    } else {
        read_frame(image, treatment->kind, &image->picture->frames[image->frame]);
        memcpy(image->lights, image->tones, dot_count(image) * sizeof *image->lights);
        if (treatment->ground == VFD_GROUND_WHITE)
            lay_over_white(image);
        if (treatment->ground == VFD_GROUND_CLEAR)
            light_ink(image);
        else if (treatment->kind == AS_PIXEL_ART ||
                 (treatment->kind == AS_GRID && image->is_in_four_grays))
            spread_grays(image);
        else
            apply_curve(treatment->curve, treatment->kind == AS_PHOTOGRAPH, image->tones,
                        image->area.width, image->area.height, image->spare);
    }
    for (int i = 0; i < dot_count(image); i++) {
        long tone = image->is_inverted ? LIGHT_FULL - image->tones[i] : image->tones[i];
        if (image->gamma != 1)
            tone = lround(pow((double)tone / LIGHT_FULL, 1 / image->gamma) * LIGHT_FULL);
        image->tones[i] = (uint16_t)tone;
    }
}
