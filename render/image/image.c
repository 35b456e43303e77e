/*
 * An image from inside. Its setters only mark what is out of date. The next draw makes that anew,
 * for the levels of its canvas alone, so that nothing is made twice and drawing it again is cheap.
 */
#include "render/image/image.h"
#include "core/canvas.h"

enum {
    STILL_TONE = LIGHT_THIRD / 8 /* a dot whose tone moves less, as with noise, is left alone */
};

static size_t dot_count(const vfd_image *image)
{
    return (size_t)image->area.width * image->area.height;
}

static void find_held(const uint16_t *tones, size_t count, uint16_t *restrict decided,
                      bool *restrict is_held)
{
    for (size_t i = 0; i < count; i++) {
        uint16_t tone = tones[i];
        uint16_t before = decided[i];
        uint16_t leeway = tone == 0 || tone == LIGHT_FULL ? 0 : STILL_TONE;
        bool stays = (uint16_t)(MAX(tone, before) - MIN(tone, before)) <= leeway;
        is_held[i] = stays;
        decided[i] = stays ? before : tone;
    }
}

/* The dots that are there stay wherever their tones have. */
static void diffuse(vfd_image *image, struct halftone *halftone, int levels)
{
    size_t count = dot_count(image);
    if (halftone->has_dots)
        find_held(image->tones, count, halftone->decided, image->is_held);
    else
        memcpy(halftone->decided, image->tones, count * sizeof *image->tones);
    struct diffusion job = {image->tones,
                            image->area.width,
                            image->area.height,
                            levels,
                            image->treatment.kind == PHOTOGRAPH,
                            halftone->has_dots ? image->is_held : NULL,
                            image->errors};
    dither_diffuse(&job, halftone->dots);
    halftone->has_dots = true;
}

static void forget_tones(vfd_image *image)
{
    image->has_tones = image->mono.is_current = image->gray.is_current = false;
}

static void forget_dots(vfd_image *image)
{
    image->mono.is_current = image->mono.has_dots = false;
    image->gray.is_current = image->gray.has_dots = false;
}

static void start_afresh(vfd_image *image)
{
    image->has_treatment = image->has_tones = false;
    forget_dots(image);
}

/* What is made on demand is no part of the value that a const image promises to keep. */
static vfd_image *with_tones(const vfd_image *unchanged)
{
    vfd_image *image = (vfd_image *)unchanged;
    if (!image->has_treatment)
        choose_treatment(image, PHOTOGRAPH);
    if (!image->has_tones)
        make_tones(image);
    image->has_treatment = image->has_tones = true;
    return image;
}

static bool is_diffused(const vfd_image *image)
{
    return !image->treatment.is_crisp && image->dither == VFD_DITHER_DIFFUSION;
}

/* Diffused or rounded. */
static const uint8_t *dots_of(vfd_image *image, int levels)
{
    struct halftone *halftone = levels == 2 ? &image->mono : &image->gray;
    if (halftone->is_current)
        return halftone->dots;
    halftone->is_current = true;
    if (is_diffused(image)) {
        diffuse(image, halftone, levels);
        return halftone->dots;
    }
    halftone->has_dots = false;
    dither_nearest(image->tones, (int)dot_count(image), levels, halftone->dots);
    if (levels == 2 && is_lettering(image->treatment.kind) && image->dither != VFD_DITHER_NONE)
        hatch_fills(&image->treatment.lettering, image->is_inverted, image->tones,
                    image->area.width, image->area.height, halftone->dots);
    return halftone->dots;
}

bool image_resize(vfd_image *image, int width, int height, vfd_error *error)
{
    const struct picture *picture = image->picture;
    struct placement placement = place_picture(picture, width, height, image->fit);
    size_t dots = (size_t)width * height;
    size_t error_count = dither_error_count(width);
    bool is_scaled =
        placement.across.dots != picture->width || placement.area.width != picture->width ||
        placement.down.dots != picture->height || placement.area.height != picture->height;
    struct scaler *scaler = is_scaled ? scaler_new(placement.across, placement.down, error) : NULL;
    int32_t *block = malloc(error_count * sizeof(int32_t) + picture->width * sizeof(uint16_t) +
                            dots * (6 * sizeof(uint16_t) + 2 + sizeof(bool)));
    if ((is_scaled && !scaler) || !block) {
        free(scaler);
        free(block);
        return fail_memory(error);
    }
    free(image->scaler);
    free(image->errors);
    image->width = width;
    image->height = height;
    image->scaler = scaler;
    image->scaled_area = placement.area;
    image->pixels_per_dot = MAX((float)picture->full_width / (float)placement.across.dots,
                                (float)picture->full_height / (float)placement.down.dots);
    image->errors = block;
    image->row = (uint16_t *)(block + error_count);
    image->spare = image->row + picture->width;
    image->lights = image->spare + dots;
    image->alpha = image->lights + dots;
    image->tones = image->alpha + dots;
    image->mono.decided = image->tones + dots;
    image->gray.decided = image->mono.decided + dots;
    image->mono.dots = (uint8_t *)(image->gray.decided + dots);
    image->gray.dots = image->mono.dots + dots;
    image->is_held = (bool *)(image->gray.dots + dots);
    start_afresh(image);
    return true;
}

vfd_image *image_new(struct picture *picture, int width, int height, vfd_fit fit, vfd_error *error)
{
    vfd_image *image = calloc(1, sizeof *image);
    if (!image) {
        picture_free(picture);
        fail_memory(error);
        return NULL;
    }
    image->picture = picture;
    image->fit = fit;
    image->gamma = 1;
    lightness_table_init(&image->lightness);
    image->is_in_four_grays = is_unreduced(picture) && is_in_four_grays(picture);
    if (picture->frame_count == 1 && !find_code(picture, &image->squares) &&
        !find_bars(picture, &image->bars))
        find_grid(picture, &image->squares);
    if (find_inks(picture, &image->lightness, &image->inks, error) &&
        image_resize(image, width, height, error))
        return image;
    vfd_image_free(image);
    return NULL;
}

void vfd_image_free(vfd_image *image)
{
    if (!image)
        return;
    picture_free(image->picture);
    free(image->scaler);
    free(image->errors);
    free(image);
}

void vfd_image_set_dither(vfd_image *image, vfd_dither dither)
{
    if (dither != image->dither && (unsigned)dither <= VFD_DITHER_NONE) {
        image->dither = dither;
        forget_dots(image);
    }
}

void vfd_image_set_tone(vfd_image *image, vfd_tone tone)
{
    if (tone != image->tone && (unsigned)tone <= VFD_TONE_EXACT) {
        image->tone = tone;
        start_afresh(image);
    }
}

void vfd_image_set_ground(vfd_image *image, vfd_ground ground)
{
    if (ground != image->ground && (unsigned)ground <= VFD_GROUND_CLEAR) {
        image->ground = ground;
        start_afresh(image);
    }
}

bool vfd_image_set_gamma(vfd_image *image, double gamma, vfd_error *error)
{
    if (isnan(gamma) || gamma < 0.1 || gamma > 10)
        return fail(error, VFD_ERROR_ARGUMENT, "gamma must be from 0.1 to 10, not %g", gamma);
    if (gamma != image->gamma || image->tone != VFD_TONE_EXACT) {
        image->gamma = gamma;
        image->tone = VFD_TONE_EXACT;
        start_afresh(image);
    }
    return true;
}

void vfd_image_set_invert(vfd_image *image, bool invert)
{
    if (invert != image->is_inverted) {
        image->is_inverted = invert;
        start_afresh(image);
    }
}

vfd_time vfd_image_get_duration(const vfd_image *image)
{
    const struct picture *picture = image->picture;
    return picture->frame_count > 1 ? picture->frames[picture->frame_count - 1].end : 0;
}

vfd_time vfd_image_seek(vfd_image *image, vfd_time time)
{
    const struct picture *picture = image->picture;
    int last = picture->frame_count - 1;
    int frame = 0;
    while (frame < last && time >= picture->frames[frame].end)
        frame++;
    if (frame != image->frame) {
        image->frame = frame;
        forget_tones(image);
    }
    return frame < last ? picture->frames[frame].end : VFD_NEVER;
}

/* A black ground does not count, since it stays the same through a fade. */
static bool has_mostly_changed(const vfd_image *image, const vfd_image *previous)
{
    size_t changed = 0;
    size_t kept = 0;
    for (size_t i = 0; i < dot_count(image); i++) {
        changed += image->lights[i] != previous->lights[i];
        kept += image->lights[i] == previous->lights[i] && image->lights[i] > LIGHT_FULL / 100;
    }
    return changed > kept;
}

static bool have_same_inks(const struct inks *a, const struct inks *b)
{
    for (int i = 0; i < a->count; i++) {
        if (a->list[i].colour != b->list[i].colour)
            return false;
    }
    return a->count == b->count && a->paper == b->paper && abs(a->strongest - b->strongest) < 32;
}

/* Such kinds are guesses from the tones alone, and so may waver from one frame to the next. */
static bool is_told_by_tones(enum picture_kind kind)
{
    return kind == LOGO || kind == TRUE_LIGHT || kind == PHOTOGRAPH;
}

static bool is_same_scene(const vfd_image *image, const vfd_image *previous)
{
    const struct treatment *own = &image->treatment;
    const struct treatment *before = &previous->treatment;
    if (own->kind != before->kind &&
        !(is_told_by_tones(own->kind) && is_told_by_tones(before->kind)))
        return false;
    if (is_lettering(own->kind))
        return have_same_inks(&image->inks, &previous->inks);
    return (own->kind == before->kind && are_alike(own->curve, before->curve)) ||
           !has_mostly_changed(image, previous);
}

static void inherit_dots(struct halftone *own, const struct halftone *before, size_t count)
{
    own->has_dots = before->has_dots;
    if (before->has_dots) {
        memcpy(own->decided, before->decided, count * sizeof *own->decided);
        memcpy(own->dots, before->dots, count);
    }
}

void vfd_image_follow(vfd_image *image, const vfd_image *previous)
{
    vfd_image *before = with_tones(previous);
    /* It has not been drawn, so there is no telling at how many levels it will be. */
    if (is_diffused(before) && !before->mono.has_dots && !before->gray.has_dots) {
        dots_of(before, 2);
        dots_of(before, 4);
    }
    start_afresh(image);
    choose_treatment(image, before->treatment.kind);
    image->has_treatment = true;
    if (before->treatment.kind == QR_CODE || before->treatment.kind == BARCODE ||
        memcmp(&image->area, &before->area, sizeof image->area) != 0 ||
        !is_same_scene(image, before))
        return;
    image->treatment = before->treatment;
    inherit_dots(&image->mono, &before->mono, dot_count(image));
    inherit_dots(&image->gray, &before->gray, dot_count(image));
}

void vfd_canvas_draw_image(vfd_canvas *canvas, int x, int y, const vfd_image *image)
{
    vfd_rect box = {x, y, image->width, image->height};
    if (rect_is_empty(rect_intersect(box, canvas->clip)))
        return; /* and past here x and y are too small to overflow */
    canvas_fill(canvas, box, DOT_DARK);

    vfd_image *ready = with_tones(image);
    vfd_rect area = {x + image->area.x, y + image->area.y, image->area.width, image->area.height};
    vfd_rect shown = rect_intersect(area, canvas->clip);
    int levels = canvas->info.levels;
    /* The ordered pattern is tied to the canvas, so it cannot be made beforehand. */
    bool is_ordered = !image->treatment.is_crisp && image->dither == VFD_DITHER_ORDERED;
    const uint8_t *made = is_ordered ? NULL : dots_of(ready, levels);
    for (int row = shown.y; row < shown.y + shown.height; row++) {
        size_t start = (size_t)(row - area.y) * area.width + (shown.x - area.x);
        uint8_t *dots = canvas_edit_row(canvas, row) + shown.x;
        if (made)
            memcpy(dots, made + start, shown.width);
        else
            dither_ordered(image->tones + start, shown.width, levels, shown.x, row, dots);
    }
}
