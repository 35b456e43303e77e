/* The steps that make an image of the rows that a reader in formats/ yields. */
#pragma once

#include "util/base.h"

/* A decoded file: upright, in linear light, and with only as much detail as the glass can use. */

/* Each array runs row by row. */
struct frame {
    uint16_t *light;   /* laid over black */
    uint16_t *alpha;   /* or NULL where all is opaque */
    uint16_t *colours; /* of one pixel each, and not blended; NULL in a large animation */
    vfd_time end;      /* from the start of the animation */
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

/* A colour has four bits each of red, green and blue. In a frame, a clear pixel is 0, and any other
 * has COLOUR_COUNT added. */
enum {
    COLOUR_COUNT = 1 << 12
};

static inline int channel_of(int colour, int channel)
{
    return colour >> 4 * channel & 15;
}

/* In the channel that differs most. */
static inline int colour_distance(int a, int b)
{
    int most = 0;
    for (int channel = 0; channel < 3; channel++)
        most = MAX(most, abs(channel_of(a, channel) - channel_of(b, channel)));
    return most;
}

/* The same, less what the channels have in common. It is 0 between any two grays. */
static inline int chroma_distance(int a, int b)
{
    int blue = channel_of(a, 0) - channel_of(b, 0);
    int green = channel_of(a, 1) - channel_of(b, 1);
    int red = channel_of(a, 2) - channel_of(b, 2);
    return MAX(MAX(red, green), blue) - MIN(MIN(red, green), blue);
}

static inline int greatest_divisor(int a, int b)
{
    while (b != 0) {
        int rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* ---- formats/exif.c: Which way up a camera stored its picture ---- */

/* What to do to the stored picture to show it, in this order. All false leaves it alone. */
struct orientation {
    bool transpose;
    bool flip_x;
    bool flip_y;
};

/* From EXIF data, which starts as a TIFF file does. Anything missing or damaged means upright. */
struct orientation exif_orientation(const uint8_t *exif, size_t size);

/* ---- light.c: From the samples of a row to linear light, laid over black ---- */

/* Light runs from 0 to LIGHT_FULL, which divides by three so that every level is exact. */
enum {
    LIGHT_FULL = 65535,
    LIGHT_THIRD = LIGHT_FULL / 3,
};

struct pixel_format {
    int channels;    /* gray, gray and alpha, RGB or RGBA */
    int sample_size; /* 1, or 2 with the high byte first */
    bool has_alpha;  /* as a channel, or in its palette */
    double exponent; /* light is the sample to this power; 0 for the sRGB curve */
    /* A pixel of one byte is always an index, and gray pictures are given a palette to match. */
    uint8_t palette[256][4];
};

struct light_tables;

/* Release it with free(). */
struct light_tables *light_tables_new(const struct pixel_format *format, vfd_error *error);

/* The luminance of each pixel. */
void light_of_pixels(const struct light_tables *tables, const uint8_t *pixels, int count,
                     uint16_t *light);

/* Up to LIGHT_FULL for opaque. */
void alpha_of_pixels(const struct pixel_format *format, const uint8_t *pixels, int count,
                     uint16_t *alpha);

/* As a frame holds them. */
void colours_of_pixels(const struct light_tables *tables, const uint8_t *pixels, int count,
                       uint16_t *colours);

static inline int light_on_white(const struct frame *frame, int at)
{
    return frame->light[at] + (frame->alpha ? LIGHT_FULL - frame->alpha[at] : 0);
}

/* Of the gray that is so many thirds of white. */
uint16_t light_of_level(const struct light_tables *tables, int level);

/*
 * ---- scaler.c ----
 * Scaling by exact area: a dot is the mean of the light that falls on it. That is a sum, so rows
 * and parts of rows may come in any order, and none is kept.
 */

/* `pixels` are spread over `dots`, and `count` of those are kept, from `first`. */
struct scaling {
    int pixels;
    int64_t dots;
    int64_t first;
    int count;
};

/* `count` pixels of row y, from x. An interlace pass has every second, fourth or eighth. */
struct row_place {
    int x, y, x_step, count;
};

struct scaler;

/* Release it with free(). */
struct scaler *scaler_new(struct scaling across, struct scaling down, vfd_error *error);

void scaler_add_row(struct scaler *scaler, struct row_place place, const uint16_t *light);

/* After the last row, writes the dots that are kept, row by row. It is then ready for another
 * picture. */
void scaler_finish(struct scaler *scaler, uint16_t *dots);

/* ---- collector.c ---- */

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

/* Checks the size, starts and begins the frame, for a still in 8-bit sRGB: gray, RGB or RGBA. */
bool collector_begin_still(struct collector *collector, int width, int height, int channels,
                           vfd_error *error);

void collector_add_row(struct collector *collector, struct row_place place, const uint8_t *pixels);

void collector_end_frame(struct collector *collector);

/* At any time, since a file may say it last. */
void collector_set_orientation(struct collector *collector, struct orientation orientation);

/* Once every frame has ended. The caller frees the picture. */
struct picture *collector_take_picture(struct collector *collector, vfd_error *error);

/* ---- compositor.c ---- */

struct compositor {
    int width;
    struct frame_control control;
    int plane_count;
    uint16_t *light, *alpha, *colours; /* the last is optional */
    uint16_t *saved; /* all of them, in the frame's area, while it is to be restored */
};

/* It starts clear. Release it even if this fails. */
bool compositor_init(struct compositor *compositor, int width, int height, bool has_colours,
                     vfd_error *error);

void compositor_release(struct compositor *compositor);

/* Disposes of the frame before. */
bool compositor_begin_frame(struct compositor *compositor, const struct frame_control *control,
                            vfd_error *error);

void compositor_add_row(struct compositor *compositor, struct row_place place,
                        const uint16_t *light, const uint16_t *alpha, const uint16_t *colours);

/* ---- placement.c: Where a picture goes in the size that was asked for ---- */

struct placement {
    struct scaling across, down;
    vfd_rect area; /* the dots that the picture covers */
};

/* VFD_FIT_AUTO counts as VFD_FIT_CONTAIN. */
struct placement place_picture(const struct picture *picture, int width, int height, vfd_fit fit);

/* ---- squares.c ---- */

struct squares {
    enum {
        NO_SQUARES,
        SQUARES_OF_GRID, /* enlarged pixel art */
        SQUARES_OF_CODE,
    } kind;
    int columns, rows;
    double left, top, pitch_x, pitch_y; /* in the picture's pixels */

    /* Of a code. */
    int threshold; /* between its two tones, on a white ground */
    bool is_negative, has_margin;
};

/* Whether every pixel is clear, or one of the grays 0, 85, 170 and 255. */
bool is_in_four_grays(const struct picture *picture);

/* Each leaves `squares` alone if it finds none. */
bool find_code(const struct picture *picture, struct squares *squares);
bool find_grid(const struct picture *picture, struct squares *squares);

/* Whether a good part of the picture is a QR code, whatever else is in it. */
bool has_finder_anywhere(const struct picture *picture);

/* The index of the pixel at the centre of a square. */
int square_centre(const struct picture *picture, const struct squares *squares, int column,
                  int row);

bool is_dark_in_code(const struct picture *picture, const struct squares *squares, int column,
                     int row);

/* ---- bars.c ---- */

enum {
    MOST_BARS = 256
};

struct bars {
    int count;                     /* of bars and gaps, or 0 if the picture is no barcode */
    uint8_t widths[2 * MOST_BARS]; /* in modules, which are the width of the thinnest bar */
    int modules;
    bool is_unclear;   /* it looks like a barcode, but its bars cannot be measured */
    bool is_turned;    /* it runs up the picture, and is shown across the glass */
    float left, right; /* in pixels, once it is turned */
    int top, bottom;
    int dark, light;
};

bool find_bars(const struct picture *picture, struct bars *bars);

/* Whether it would scan as it is, with a dot for each pixel. */
bool are_bars_whole_pixels(const struct picture *picture, const struct bars *bars);

/* In dots, with its margins. */
int width_to_scan(const struct bars *bars);

/* Whether the picture has print to the sides of its bars that falls outside so many dots. */
bool loses_print(const struct picture *picture, const struct bars *bars, int width);

/* Returns the area that `tones` then cover. */
vfd_rect draw_bars(const struct picture *picture, const struct bars *bars, int width, int height,
                   uint16_t *tones);

/* ---- tone.c ---- */

enum {
    TONE_BINS = 256,
    LIGHTNESS_SHIFT = 7, /* of a light, to find its place in the table */
};

/* Lightness is near to an sRGB value, and runs up to LIGHT_FULL. */
struct lightness_table {
    uint16_t knots[(LIGHT_FULL >> LIGHTNESS_SHIFT) + 2];
};

void lightness_table_init(struct lightness_table *table);

static inline int lightness_of(const struct lightness_table *table, int light)
{
    const uint16_t *knot = &table->knots[light >> LIGHTNESS_SHIFT];
    return knot[0] + ((knot[1] - knot[0]) * (light % (1 << LIGHTNESS_SHIFT)) >> LIGHTNESS_SHIFT);
}

/* The bin of a pixel's own lightness, as if it were opaque. */
static inline int bin_of(const struct lightness_table *table, uint32_t light, uint32_t alpha)
{
    if (alpha != LIGHT_FULL)
        light = MIN(light * LIGHT_FULL / MAX(alpha, 1), LIGHT_FULL);
    return lightness_of(table, (int)light) >> 8;
}

/* What the dots of a picture are like. Start with zeros. */
struct survey {
    int histogram[TONE_BINS]; /* of the lightness of what is opaque */
    int rim[TONE_BINS];       /* the same where it borders on what is clear, weighted by alpha */
    int opaque, clear;
    int most_cover;         /* the highest alpha */
    int pairs, equal_pairs; /* of neighbours */
};

/* From lightness, which is near to an sRGB value, to a share of full light. */
struct curve {
    float black, white, bend;
};

void survey_add(struct survey *survey, const struct lightness_table *table, const uint16_t *light,
                const uint16_t *alpha, int width, int height);

/* Ink that would be lost on dark glass, or that has no tones to lose. */
bool is_ink_on_clear(const struct survey *survey);

/* A sign in flat inks, of which only the corners are clear. */
bool is_plate(const struct survey *survey);

/* For each bin of lightness, how much of its dot such ink lights, up to 255. */
void weigh_inks(const struct survey *survey, uint8_t strengths[TONE_BINS]);

/* It has nothing for a curve to bring out. */
bool is_flat_gray(const struct survey *survey);

struct curve fit_curve(const struct survey *survey);

/* For pixel art, where a single square counts. */
struct curve span_curve(const struct survey *survey);

bool are_alike(struct curve a, struct curve b);

/* In place, from light to tones. `spare` is working space of as many numbers. */
void apply_curve(struct curve curve, const struct lightness_table *table, bool sharpens,
                 uint16_t *tones, int width, int height, uint16_t *spare);

/* ---- inks.c ---- */

enum {
    MOST_INKS = 7,
    CLEAR_INK = MOST_INKS, /* stands for what is clear, among the contacts */
};

enum likelihood {
    UNLIKELY,
    POSSIBLE,
    LIKELY,
};

struct ink {
    int colour, bin;
    float share; /* of the picture */
    int rim;     /* how long a border it has with the picture's edge, counted as contacts are */
};

struct inks {
    enum likelihood is_on_paper; /* lettering and lines on white */
    enum likelihood is_flat;     /* a few flat colours, and no shading */

    /* In bins. Every picture has a paper, for when the user says that it is one. */
    int paper, paper_low, paper_high;
    int strongest; /* of the inks */
    int paper_colour;

    int count;
    struct ink list[MOST_INKS];                 /* the commonest first */
    int contacts[MOST_INKS + 1][MOST_INKS + 1]; /* how long a border each two have */
};

static inline bool is_paper_tone(const struct inks *inks, int bin)
{
    return bin >= inks->paper_low && bin <= inks->paper_high;
}

/* `inks` starts as zeros. */
bool find_inks(const struct picture *picture, const struct lightness_table *lightness,
               struct inks *inks, vfd_error *error);

/* ---- lettering.c ---- */

struct lettering {
    int levels[MOST_INKS];
    int ground_colour, ground_level;
    bool is_hatched[4];                 /* at two levels, it would be lost in its neighbour */
    uint16_t strengths[TONE_BINS];      /* how far each bin is from the ground */
    uint8_t colour_tones[COLOUR_COUNT]; /* filled in as they are met */
};

/* Whether two of them touch that only their colours tell apart. */
bool have_equal_light(const struct inks *inks);

void plan_lettering(struct lettering *lettering, const struct inks *inks, bool is_on_paper,
                    bool is_reduced);

uint16_t tone_of_lettering(vfd_image *image, const struct frame *frame, int pixel);

/* ---- lines.c ---- */

/* Gives each line that is thinner than a dot one row of dots. `spare` is as large as `tones`. */
void keep_thin_lines(uint16_t *tones, int width, int height, float pixels_per_dot, int ground_level,
                     uint16_t *spare);

/* Puts a pattern within the hatched areas of dots that were rounded to two levels. */
void hatch_fills(const struct lettering *lettering, bool is_inverted, const uint16_t *tones,
                 int width, int height, uint8_t *dots);

/* ---- dither.c ---- */

/* The light between one level and the next. */
static inline uint16_t level_step(int levels)
{
    return levels == 2 ? LIGHT_FULL : LIGHT_THIRD;
}

/* Rounds each of a row of tones. */
void dither_nearest(const uint16_t *tones, int count, int levels, uint8_t *dots);

/* A row whose first dot is at x, y on the canvas, to which the pattern is tied. */
void dither_ordered(const uint16_t *tones, int count, int levels, int x, int y, uint8_t *dots);

struct diffusion {
    const uint16_t *tones;
    int width, height, levels;
    bool favours_detail; /* over the exact amount of light */
    const bool *is_held; /* optional: the dots that are to stay as they are */
    int32_t *errors;     /* working space of dither_error_count(width) numbers */
};

void dither_diffuse(const struct diffusion *job, uint8_t *dots);

size_t dither_error_count(int width);

/* ---- image.c ---- */

enum {
    IMAGE_MAX_SIDE = 2048 /* dots */
};

/* In the order in which they are tried. */
enum picture_kind {
    QR_CODE,
    BARCODE,
    INK_ON_PAPER,
    FLAT_COLOURS,
    LOGO,
    FOUR_GRAYS,
    PIXEL_ART,
    TRUE_LIGHT,
    PHOTOGRAPH,
};

static inline bool is_lettering(enum picture_kind kind)
{
    return kind == INK_ON_PAPER || kind == FLAT_COLOURS;
}

/* How the picture becomes tones. It is chosen once for all frames, so that they agree. */
struct treatment {
    enum picture_kind kind;
    bool is_crisp; /* its tones are rounded, and never dithered */
    struct curve curve;
    struct lettering lettering;
    uint8_t ink_strengths[TONE_BINS]; /* of a logo */
    int full_cover;                   /* the alpha of its solid ink, which in a watermark is low */
};

/* The tones as dots of two levels, or of four. */
struct halftone {
    uint8_t *dots;
    uint16_t *decided; /* the tone for which each dot was last chosen */
    bool has_dots;     /* which stay wherever the tones do */
    bool is_current;
};

struct vfd_image {
    struct picture *picture;
    struct lightness_table lightness;
    struct squares squares;
    struct bars bars;
    struct inks inks;
    bool is_in_four_grays;
    int width, height;
    vfd_fit fit;
    vfd_dither dither;
    vfd_tone tone;
    vfd_ground ground;
    double gamma;
    bool is_inverted;
    int frame;

    struct scaler *scaler; /* NULL if each pixel is a dot */
    vfd_rect scaled_area;
    float pixels_per_dot; /* of the file */

    /* The rest is made when it is first needed. */
    bool has_treatment, has_tones;
    struct treatment treatment;
    vfd_rect area;   /* the picture; the rest is margin. Each array covers this, row by row. */
    int32_t *errors; /* the one block that holds all of these */
    uint16_t *row;   /* as wide as the picture */
    uint16_t *spare;
    uint16_t *lights, *alpha;
    int frame_in_lights;
    uint16_t *tones;
    struct halftone mono, gray;
    bool *is_held;
};

/* Takes over the picture, even on failure. */
vfd_image *image_new(struct picture *picture, int width, int height, vfd_fit fit, vfd_error *error);

/* Without reading the file again. It should be no larger than the size that it was loaded for. */
bool image_resize(vfd_image *image, int width, int height, vfd_error *error);

/* ---- treatment.c ---- */

/* Fills in the treatment and the area. `before` is the kind of the last picture of a stream. */
void choose_treatment(vfd_image *image, enum picture_kind before);

/* For the present frame. A code changes the area. */
void make_tones(vfd_image *image);
