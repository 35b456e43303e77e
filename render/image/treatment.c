/* Telling what kind of picture an image is, and making its tones to suit. */
#include "render/image/image.h"

enum {
    SURVEYED_FRAMES = 16,
    LEAST_MARGIN = 2, /* dots around a code, and at least a square */
    FULL_MARGIN = 4,  /* squares */
    SPARE_COLUMNS = 4,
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

/* ---- From pixels to dots ---- */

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

static bool is_small_art(const vfd_image *image)
{
    return image->is_in_four_grays && image->picture->width <= image->width &&
           image->picture->height <= image->height;
}

static bool is_dot_for_dot(const vfd_image *image)
{
    return is_small_art(image) && image->fit == VFD_FIT_AUTO;
}

static bool is_on_grid(const vfd_image *image)
{
    return image->squares.kind == SQUARES_OF_GRID && image->tone == VFD_TONE_AUTO &&
           image->fit == VFD_FIT_AUTO && !is_small_art(image) && square_size(image) > 0;
}

static void place_area(vfd_image *image)
{
    int size = square_size(image);
    if (is_dot_for_dot(image))
        centre_area(image, image->picture->width, image->picture->height);
    else if (is_on_grid(image))
        centre_area(image, image->squares.columns * size, image->squares.rows * size);
    else
        image->area = image->scaled_area;
}

static const uint16_t *lettering_of_row(vfd_image *image, const struct frame *frame, int y)
{
    for (int x = 0; x < image->picture->width; x++)
        image->row[x] = tone_of_lettering(image, frame, y * image->picture->width + x);
    return image->row;
}

/* Bitmaps for small displays are 128 wide. On 127 dots, scaling would smear every stroke. */
static bool has_spare_column(const vfd_image *image)
{
    const struct picture *picture = image->picture;
    return image->is_in_four_grays && image->fit == VFD_FIT_AUTO &&
           picture->width == image->area.width + 1 && picture->width > SPARE_COLUMNS &&
           picture->height == image->area.height;
}

/* Of the last few columns, the one that is most like the one before it. That keeps a frame whole.
 */
static int find_spare_column(const struct picture *picture)
{
    int spare = 0;
    int fewest = INT_MAX;
    for (int x = picture->width - SPARE_COLUMNS; x < picture->width; x++) {
        const uint16_t *light = picture->frames->light + x;
        int changes = 0;
        for (int y = 0; y < picture->height; y++, light += picture->width)
            changes += light[0] != light[-1];
        if (changes <= fewest) {
            fewest = changes;
            spare = x;
        }
    }
    return spare;
}

/* Fills the area from a plane of the frame, or without one from its tones as lettering. */
static void take_dots(vfd_image *image, const struct frame *frame, const uint16_t *plane,
                      uint16_t *dots)
{
    const struct picture *picture = image->picture;
    int width = image->area.width;
    if (is_on_grid(image)) {
        int size = square_size(image);
        for (int i = 0; i < dot_count(image); i++) {
            int pixel = square_centre(picture, &image->squares, i % width / size, i / width / size);
            dots[i] = plane ? plane[pixel] : tone_of_lettering(image, frame, pixel);
        }
        return;
    }
    bool is_scaled = image->scaler && !is_dot_for_dot(image) && !has_spare_column(image);
    int cut = has_spare_column(image) ? find_spare_column(picture) : width;
    for (int y = 0; y < picture->height; y++) {
        const uint16_t *row =
            plane ? plane + (size_t)y * picture->width : lettering_of_row(image, frame, y);
        if (is_scaled) {
            scaler_add_row(image->scaler, (struct row_place){0, y, 1, picture->width}, row);
            continue;
        }
        memcpy(dots + y * width, row, cut * sizeof *dots);
        for (int x = cut; x < width; x++)
            dots[y * width + x] = row[x + 1];
    }
    if (is_scaled)
        scaler_finish(image->scaler, dots);
}

/* Fills in `lights` and `alpha`, unless they hold this frame already. */
static void read_frame(vfd_image *image, int index)
{
    if (image->frame_in_lights == index)
        return;
    image->frame_in_lights = index;
    const struct frame *frame = &image->picture->frames[index];
    int count = dot_count(image);
    take_dots(image, frame, frame->light, image->lights);
    if (frame->alpha)
        take_dots(image, frame, frame->alpha, image->alpha);
    for (int i = 0; frame->alpha && image->ground == VFD_GROUND_WHITE && i < count; i++)
        image->lights[i] = MIN(image->lights[i] + LIGHT_FULL - image->alpha[i], LIGHT_FULL);
    if (!frame->alpha || image->ground == VFD_GROUND_WHITE)
        memset(image->alpha, 0xff, count * sizeof *image->alpha);
}

/* ---- The tones of each kind ---- */

static void draw_qr_code(vfd_image *image)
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

static void draw_barcode(vfd_image *image)
{
    image->area =
        draw_bars(image->picture, &image->bars, image->width, image->height, image->tones);
}

static void light_lettering(vfd_image *image)
{
    const struct picture *picture = image->picture;
    take_dots(image, &picture->frames[image->frame], NULL, image->tones);
    if (!is_on_grid(image) && !is_dot_for_dot(image))
        keep_thin_lines(image->tones, image->area.width, image->area.height, image->pixels_per_dot,
                        image->treatment.lettering.ground_level, image->spare);
}

/* A dot is as lit as it is covered. The gain keeps a stroke of half a dot in mono. */
static void light_logo(vfd_image *image)
{
    read_frame(image, image->frame);
    for (int i = 0; i < dot_count(image); i++) {
        int cover = image->alpha[i];
        int strength =
            image->treatment.ink_strengths[bin_of(&image->lightness, image->lights[i], cover)];
        float share =
            1.2F * (float)(cover * strength) / (float)(image->treatment.full_cover * UINT8_MAX);
        image->tones[i] = (uint16_t)(MIN(share, 1) * LIGHT_FULL);
    }
}

/* The four grays stand for the four levels. What scaling blends from them lies in between. */
static void spread_grays(vfd_image *image)
{
    const uint16_t *grays = image->picture->art_lights;
    read_frame(image, image->frame);
    for (int i = 0; i < dot_count(image); i++) {
        int light = image->lights[i];
        int below = (light >= grays[1]) + (light >= grays[2]);
        image->tones[i] =
            (uint16_t)(below * LIGHT_THIRD + (int64_t)(light - grays[below]) * LIGHT_THIRD /
                                                 MAX(grays[below + 1] - grays[below], 1));
    }
}

static void keep_light(vfd_image *image)
{
    read_frame(image, image->frame);
    memcpy(image->tones, image->lights, dot_count(image) * sizeof *image->tones);
}

static void follow_curve(vfd_image *image)
{
    keep_light(image);
    apply_curve(image->treatment.curve, &image->lightness, image->treatment.kind == PHOTOGRAPH,
                image->tones, image->area.width, image->area.height, image->spare);
}

/* ---- Which kind a picture is ---- */

struct evidence {
    const vfd_image *image;
    bool is_auto;
    enum picture_kind before; /* in a stream */
    struct survey survey;
};

static bool wants_qr_code(const vfd_image *image)
{
    return image->squares.kind == SQUARES_OF_CODE && image->tone == VFD_TONE_AUTO &&
           image->fit <= VFD_FIT_CONTAIN && !(is_dot_for_dot(image) && image->squares.has_margin);
}

static bool wants_barcode(const vfd_image *image)
{
    return image->bars.count > 0 && image->tone == VFD_TONE_AUTO && image->fit != VFD_FIT_NONE &&
           !(is_dot_for_dot(image) && are_bars_whole_pixels(image->picture, &image->bars));
}

static bool is_qr_code(const struct evidence *evidence)
{
    return wants_qr_code(evidence->image) && square_size(evidence->image) > 0;
}

static bool is_barcode(const struct evidence *evidence)
{
    const vfd_image *image = evidence->image;
    return wants_barcode(image) && image->width >= image->bars.modules + 2 * LEAST_MARGIN;
}

/* A stream stays with its kind while that is possible, or it would flash between the two. */
static bool holds(const struct evidence *evidence, enum picture_kind kind,
                  enum likelihood likelihood)
{
    return likelihood == LIKELY || (likelihood == POSSIBLE && evidence->before == kind);
}

static bool is_ink_on_paper(const struct evidence *evidence)
{
    const vfd_image *image = evidence->image;
    bool looks_so = holds(evidence, INK_ON_PAPER, image->inks.is_on_paper);
    if (image->ground == VFD_GROUND_CLEAR)
        return looks_so || evidence->survey.clear == 0;
    /* Scanners want a code dark on light, even one that could not be made whole dots. */
    return looks_so && evidence->is_auto && image->ground == VFD_GROUND_AUTO &&
           !image->is_inverted && !is_small_art(image) && !is_on_grid(image) &&
           image->squares.kind != SQUARES_OF_CODE && image->bars.count == 0 &&
           !image->bars.is_unclear && !has_finder_anywhere(image->picture);
}

static bool is_flat_colours(const struct evidence *evidence)
{
    const vfd_image *image = evidence->image;
    if (!evidence->is_auto || !holds(evidence, FLAT_COLOURS, image->inks.is_flat) ||
        (image->picture->frames->alpha && image->ground != VFD_GROUND_AUTO &&
         image->ground != VFD_GROUND_CLEAR))
        return false;
    bool is_on_paper = image->inks.is_on_paper == LIKELY;
    if ((is_on_paper && image->is_inverted) || (is_on_grid(image) && image->inks.count > 3))
        return false;
    /* These have a treatment of their own, which fails only where light does not tell. */
    bool goes_by_light =
        evidence->survey.clear > 0 || is_on_grid(image) || image->is_inverted || is_on_paper;
    return !goes_by_light || have_equal_light(&image->inks);
}

static bool is_logo(const struct evidence *evidence)
{
    const struct survey *survey = &evidence->survey;
    if (evidence->image->ground != VFD_GROUND_AUTO || !evidence->is_auto)
        return evidence->image->ground == VFD_GROUND_CLEAR;
    /* Pixel art means its grays, unless it has none but black. */
    if (is_small_art(evidence->image))
        return survey->clear > 0 && survey->histogram[0] == survey->opaque;
    return is_ink_on_clear(survey) || (!evidence->image->is_inverted && is_plate(survey));
}

static bool is_four_grays(const struct evidence *evidence)
{
    const vfd_image *image = evidence->image;
    return is_small_art(image) || (is_on_grid(image) && image->is_in_four_grays);
}

static bool is_pixel_art(const struct evidence *evidence)
{
    return is_on_grid(evidence->image);
}

static bool is_true_light(const struct evidence *evidence)
{
    return !evidence->is_auto || is_flat_gray(&evidence->survey);
}

/* The first that fits is taken. Beside each is what overrides it. docs/images.md has the same
 * table. */
static const struct {
    bool (*fits)(const struct evidence *evidence);
    void (*make_tones)(vfd_image *image);
    bool is_crisp;
} kinds[] = {
    [QR_CODE] = {is_qr_code, draw_qr_code, true},              /* tone exact */
    [BARCODE] = {is_barcode, draw_barcode, true},              /* tone exact */
    [INK_ON_PAPER] = {is_ink_on_paper, light_lettering, true}, /* ground white */
    [FLAT_COLOURS] = {is_flat_colours, light_lettering, true}, /* tone exact */
    [LOGO] = {is_logo, light_logo, true},                      /* ground black or white */
    [FOUR_GRAYS] = {is_four_grays, spread_grays},              /* fit contain */
    [PIXEL_ART] = {is_pixel_art, follow_curve},                /* fit contain */
    [TRUE_LIGHT] = {is_true_light, keep_light},                /* a gamma */
    [PHOTOGRAPH] = {NULL, follow_curve},                       /* tone exact */
};

void choose_treatment(vfd_image *image, enum picture_kind before)
{
    const struct picture *picture = image->picture;
    struct evidence evidence = {image, image->tone == VFD_TONE_AUTO, before};
    const struct survey *survey = &evidence.survey;
    place_area(image);
    image->frame_in_lights = -1;
    int step = (picture->frame_count + SURVEYED_FRAMES - 1) / SURVEYED_FRAMES;
    for (int i = 0; i < picture->frame_count; i += step) {
        read_frame(image, i);
        survey_add(&evidence.survey, &image->lightness, image->lights, image->alpha,
                   image->area.width, image->area.height);
    }

    struct treatment *treatment = &image->treatment;
    treatment->kind = 0;
    while (kinds[treatment->kind].fits && !kinds[treatment->kind].fits(&evidence))
        treatment->kind++;
    treatment->is_crisp = kinds[treatment->kind].is_crisp || is_on_grid(image);
    if (is_lettering(treatment->kind)) {
        plan_lettering(&treatment->lettering, &image->inks, treatment->kind == INK_ON_PAPER,
                       !is_unreduced(picture));
    } else if (treatment->kind == LOGO) {
        weigh_inks(survey, treatment->ink_strengths);
        treatment->full_cover = MAX(survey->most_cover, 1);
    }
    treatment->curve = treatment->kind == PIXEL_ART    ? span_curve(survey)
                       : treatment->kind == PHOTOGRAPH ? fit_curve(survey)
                                                       : (struct curve){0};
}

void make_tones(vfd_image *image)
{
    kinds[image->treatment.kind].make_tones(image);
    int count = dot_count(image);
    for (int i = 0; image->is_inverted && i < count; i++)
        image->tones[i] = LIGHT_FULL - image->tones[i];
    for (int i = 0; image->gamma != 1 && i < count; i++)
        image->tones[i] = (uint16_t)lround(
            pow((double)image->tones[i] / LIGHT_FULL, 1 / image->gamma) * LIGHT_FULL);
}

bool vfd_canvas_check_image(const vfd_canvas *canvas, const vfd_image *image, vfd_error *error)
{
    const vfd_canvas_info *info = vfd_canvas_get_info(canvas);
    if (info->has_cells && info->user_glyphs == 0)
        return fail(error, VFD_ERROR_UNSUPPORTED,
                    "this module has no user glyphs, so it cannot show a picture");
    if (info->has_cells && (wants_qr_code(image) || wants_barcode(image)))
        return fail(error, VFD_ERROR_UNSUPPORTED, "a code will not scan on a character module");
    if (wants_qr_code(image) && square_size(image) == 0)
        return fail(
            error, VFD_ERROR_LIMIT,
            "the QR code does not fit and will not scan: it needs %d dots each way, and has "
            "%d by %d",
            image->squares.columns + 2 * LEAST_MARGIN, image->width, image->height);
    if (wants_barcode(image) && image->width < width_to_scan(&image->bars))
        return fail(error, VFD_ERROR_LIMIT,
                    "the barcode does not fit and may not scan: with its margins it needs %d dots "
                    "across, and has %d",
                    width_to_scan(&image->bars), image->width);
    if (wants_barcode(image) && loses_print(image->picture, &image->bars, image->width))
        return fail(error, VFD_ERROR_LIMIT,
                    "the barcode takes the whole width, so the print beside it is left out");
    if (image->bars.is_unclear && image->tone == VFD_TONE_AUTO && image->fit != VFD_FIT_NONE)
        return fail(error, VFD_ERROR_FORMAT,
                    "this looks like a barcode, but its bars are uneven and it may not scan: save "
                    "it with two or more whole pixels to its thinnest bar");
    return true;
}
