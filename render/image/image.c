/* An image from inside. Its setters do the slow work, so that drawing it every frame is cheap. */
#include "render/image/image.h"
#include "core/canvas.h"

enum {
    STILL_TONE = LIGHT_THIRD / 8 /* a dot whose tone moves less, as with noise, is left alone */
};

static size_t dot_count(const vfd_image *image)
{
    return (size_t)image->area.width * image->area.height;
}

/* With `holds`, the dots that are there stay wherever their tones have. */
static void diffuse(vfd_image *image, bool holds)
{
    for (size_t i = 0; i < dot_count(image); i++) {
        int tone = image->tones[i];
        bool is_level = tone % LIGHT_FULL == 0;
        image->is_held[i] = holds && abs(tone - image->decided[i]) <= (is_level ? 0 : STILL_TONE);
        if (!image->is_held[i])
            image->decided[i] = image->tones[i];
    }
    bool is_fitted = image->treatment.kind == AS_PHOTOGRAPH && !image->treatment.curve.keeps_light;
    struct diffusion job = {image->tones, image->area.width, image->area.height, 2,
                            is_fitted,    image->is_held,    image->errors};
    dither_diffuse(&job, image->diffused_mono);
    job.levels = 4;
    dither_diffuse(&job, image->diffused_gray);
}

static void start_afresh(vfd_image *image)
{
    image->treatment = choose_treatment(image);
    make_tones(image);
    diffuse(image, false);
}

bool image_resize(vfd_image *image, int width, int height, vfd_error *error)
{
    struct placement placement = place_picture(image->picture, width, height, image->fit);
    size_t dots = (size_t)width * height;
    size_t error_count = dither_error_count(width);
    struct scaler *scaler = scaler_new(placement.across, placement.down, error);
    float *block =
        calloc(1, error_count * sizeof(int32_t) +
                      dots * (2 * sizeof(float) + 4 * sizeof(uint16_t) + 2 + sizeof(bool)));
    if (!scaler || !block) {
        free(scaler);
        free(block);
        return fail_memory(error);
    }
    free(image->scaler);
    free(image->spare);
    image->width = width;
    image->height = height;
    image->scaler = scaler;
    image->scaled_area = placement.area;
    image->spare = block;
    image->errors = (int32_t *)(block + 2 * dots);
    image->tones = (uint16_t *)(image->errors + error_count);
    image->alpha = image->tones + dots;
    image->lights = image->alpha + dots;
    image->decided = image->lights + dots;
    image->diffused_mono = (uint8_t *)(image->decided + dots);
    image->diffused_gray = image->diffused_mono + dots;
    image->is_held = (bool *)(image->diffused_gray + dots);
    start_afresh(image);
    return true;
}

vfd_image *image_new(struct picture *picture, int width, int height, vfd_fit fit, vfd_error *error)
{
    vfd_image *image = malloc(sizeof *image);
    if (!image) {
        picture_free(picture);
        fail_memory(error);
        return NULL;
    }
    *image = (vfd_image){picture, .fit = fit, .gamma = 1};
    image->is_in_four_grays = is_unreduced(picture) && is_in_four_grays(picture);
    if (picture->frame_count == 1 && !find_code(picture, &image->squares))
        find_grid(picture, &image->squares);
    if (image_resize(image, width, height, error))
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
    free(image->spare);
    free(image);
}

void vfd_image_set_dither(vfd_image *image, vfd_dither dither)
{
    image->dither = dither;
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
        make_tones(image);
        diffuse(image, false);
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
        make_tones(image);
        diffuse(image, true);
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

void vfd_image_follow(vfd_image *image, const vfd_image *previous)
{
    struct treatment own = image->treatment;
    if (own.kind != previous->treatment.kind ||
        memcmp(&image->area, &previous->area, sizeof image->area) != 0)
        return;
    image->treatment = previous->treatment;
    make_tones(image);
    /* A new scene gets tones of its own. */
    if (has_mostly_changed(image, previous) &&
        (own.ground != image->treatment.ground || !are_alike(own.curve, image->treatment.curve))) {
        image->treatment = own;
        make_tones(image);
        return;
    }
    memcpy(image->decided, previous->decided, dot_count(image) * sizeof *image->decided);
    memcpy(image->diffused_mono, previous->diffused_mono, dot_count(image));
    memcpy(image->diffused_gray, previous->diffused_gray, dot_count(image));
    diffuse(image, true);
}

void vfd_canvas_draw_image(vfd_canvas *canvas, int x, int y, const vfd_image *image)
{
    vfd_rect box = {x, y, image->width, image->height};
    if (rect_is_empty(rect_intersect(box, canvas->clip)))
        return; /* and past here x and y are too small to overflow */
    canvas_fill(canvas, box, DOT_DARK);

    vfd_rect area = {x + image->area.x, y + image->area.y, image->area.width, image->area.height};
    vfd_rect shown = rect_intersect(area, canvas->clip);
    int levels = canvas->info.levels;
    const uint8_t *diffused = levels == 2 ? image->diffused_mono : image->diffused_gray;
    for (int row = shown.y; row < shown.y + shown.height; row++) {
        size_t start = (size_t)(row - area.y) * area.width + (shown.x - area.x);
        uint8_t *dots = canvas_edit_row(canvas, row) + shown.x;
        if (image->is_crisp || image->dither == VFD_DITHER_NONE)
            dither_nearest(image->tones + start, shown.width, levels, dots);
        else if (image->dither == VFD_DITHER_ORDERED)
            dither_ordered(image->tones + start, shown.width, levels, shown.x, row, dots);
        else
            memcpy(dots, diffused + start, shown.width);
    }
}
