/* Fitting a picture's tones to four levels, and telling a logo from a photograph. */
#include "render/image/image.h"

/* Tuned by eye and by the benchmark's measure, on photographs of all kinds. */
#define CLIPPED_SHARE 0.01F
#define NARROWEST_RANGE 0.45F /* stretching a duller picture more would bring out its noise */
#define FLAT_RANGE 0.03F
#define MIDDLE_TONE 0.45F /* that the median leans towards */
#define LEANING 0.25F
#define USUAL_BEND 1.15F /* at 1, each level would stand for a third of the lightness */

#define DARK_INK 0.35F
#define LIGHTEST_DARK_INK 0.62F

enum {
    CLEAR = LIGHT_FULL / 16, /* an alpha below this counts as none */
    STRETCHED_FULL = 4095,   /* so that sixteen of them fit in 16 bits */
    SHARPENING = 102,        /* in 256ths */
    SAME_INK = 8,            /* bins to either side */
    LEAST_CONTRAST = 40,     /* bins between an ink and the lettering on it */
};

void lightness_table_init(struct lightness_table *table)
{
    for (size_t i = 0; i < COUNT_OF(table->knots); i++) {
        float share = MIN((float)(i << LIGHTNESS_SHIFT) / LIGHT_FULL, 1);
        float lightness =
            share <= 0.0031308F ? 12.92F * share : 1.055F * powf(share, 1 / 2.4F) - 0.055F;
        table->knots[i] = (uint16_t)(lightness * LIGHT_FULL + 0.5F);
    }
}

static bool borders_on_clear(const uint16_t *alpha, int width, int height, int at)
{
    int x = at % width;
    int y = at / width;
    return (x > 0 && alpha[at - 1] < CLEAR) || (x < width - 1 && alpha[at + 1] < CLEAR) ||
           (y > 0 && alpha[at - width] < CLEAR) || (y < height - 1 && alpha[at + width] < CLEAR);
}

void survey_add(struct survey *survey, const struct lightness_table *table, const uint16_t *light,
                const uint16_t *alpha, int width, int height)
{
    int count = width * height;
    int clear = 0;
    uint16_t most_cover = (uint16_t)survey->most_cover;
    for (int i = 0; i < count; i++) {
        clear += alpha[i] < CLEAR;
        most_cover = MAX(most_cover, alpha[i]);
    }
    survey->clear += clear;
    survey->most_cover = most_cover;

    int opaque = 0;
    for (int i = 0; i < count; i++) {
        if (alpha[i] <= 2 * CLEAR)
            continue;
        int bin = bin_of(table, light[i], alpha[i]);
        survey->histogram[bin]++;
        opaque++;
        if (clear > 0 && borders_on_clear(alpha, width, height, i))
            survey->rim[bin] += alpha[i] / CLEAR;
    }
    survey->opaque += opaque;

    int equal_pairs = 0;
    for (const uint16_t *row = light + width; row < light + count; row += width) {
        for (int x = 1; x < width; x++)
            equal_pairs += (row[x] == row[x - 1]) + (row[x] == row[x - width]);
    }
    survey->pairs += 2 * (width - 1) * (height - 1);
    survey->equal_pairs += equal_pairs;
}

/* The lightness that this share of the opaque dots is darker than. */
static float percentile(const struct survey *survey, float share)
{
    int bin = 0;
    for (int left = (int)(share * (float)survey->opaque);
         bin < TONE_BINS - 1 && (left -= survey->histogram[bin]) >= 0;)
        bin++;
    return (float)bin / (TONE_BINS - 1);
}

/* Whether a few tones make up most of it, as in a logo and unlike in a photograph. */
static bool has_flat_inks(const struct survey *survey)
{
    int in_peaks = 0;
    for (int bin = 0; bin < TONE_BINS; bin++)
        in_peaks += survey->histogram[bin] > survey->opaque / 16 ? survey->histogram[bin] : 0;
    return in_peaks > survey->opaque * 2 / 5;
}

bool is_plate(const struct survey *survey)
{
    return survey->clear > 0 && has_flat_inks(survey) &&
           percentile(survey, 0.1F) < LIGHTEST_DARK_INK;
}

bool is_ink_on_clear(const struct survey *survey)
{
    if (survey->opaque == 0 || survey->clear < survey->opaque / 50 + 1)
        return false;
    float lightest = percentile(survey, 0.95F);
    if (lightest < DARK_INK || lightest - percentile(survey, 0.05F) < 0.12F)
        return true;
    return is_plate(survey);
}

/* Whether the bins around this one hold that share of all. */
static bool is_ink(const int counts[TONE_BINS], int bin, int one_in)
{
    int64_t near = 0;
    int64_t all = 0;
    for (int i = 0; i < TONE_BINS; i++) {
        near += abs(i - bin) <= SAME_INK ? counts[i] : 0;
        all += counts[i];
    }
    return counts[bin] > 0 && near * one_in >= all;
}

/*
 * The inks along the rim give the shape, so they are lit. Of those within, the one least like them
 * is the lettering and stays dark, and any between stand a level down.
 */
void weigh_inks(const struct survey *survey, uint8_t strengths[TONE_BINS])
{
    int distances[TONE_BINS];
    for (int bin = 0; bin < TONE_BINS; bin++)
        distances[bin] = TONE_BINS;
    for (int ink = 0; ink < TONE_BINS; ink++) {
        bool is_lit = is_ink(survey->rim, ink, 25);
        for (int bin = 0; is_lit && bin < TONE_BINS; bin++)
            distances[bin] = MIN(distances[bin], abs(bin - ink));
    }
    int farthest = LEAST_CONTRAST;
    for (int bin = 0; bin < TONE_BINS; bin++) {
        if (distances[bin] > farthest && is_ink(survey->histogram, bin, 100))
            farthest = distances[bin];
    }
    for (int bin = 0; bin < TONE_BINS; bin++) {
        float unlikeness = (float)distances[bin] / (float)farthest;
        float between = CLAMP((unlikeness - 0.25F) / 0.1F, 0, 1);
        float lettering = CLAMP((unlikeness - 0.5F) / 0.35F, 0, 1);
        strengths[bin] = (uint8_t)(UINT8_MAX * (1 - 0.4F * between) * (1 - lettering));
    }
}

struct curve span_curve(const struct survey *survey)
{
    float black = percentile(survey, 0);
    int top = TONE_BINS - 1;
    while (top > 0 && survey->histogram[top] == 0)
        top--;
    float white = MAX((float)top / (TONE_BINS - 1), black + NARROWEST_RANGE);
    return (struct curve){black, white, 0.8F}; /* so that a deep blue is not lost */
}

bool is_flat_gray(const struct survey *survey)
{
    return percentile(survey, 1 - CLIPPED_SHARE) - percentile(survey, CLIPPED_SHARE) < FLAT_RANGE ||
           survey->equal_pairs > survey->pairs / 20 * 19;
}

struct curve fit_curve(const struct survey *survey)
{
    float black = percentile(survey, CLIPPED_SHARE);
    float white = percentile(survey, 1 - CLIPPED_SHARE);
    float range = white - black;
    if (range < NARROWEST_RANGE) {
        black -= (NARROWEST_RANGE - range) * black / (1 - range);
        white = black + NARROWEST_RANGE;
    }
    /* Night scenes are lifted and pale ones deepened, but only part of the way. */
    float median = CLAMP((percentile(survey, 0.5F) - black) / (white - black), 0.05F, 0.95F);
    float full_bend = logf(MIDDLE_TONE) / logf(median);
    float bend = USUAL_BEND * powf(full_bend / USUAL_BEND, LEANING);
    return (struct curve){black, white, CLAMP(bend, 0.8F, 2.2F)};
}

bool are_alike(struct curve a, struct curve b)
{
    return fabsf(a.black - b.black) < 0.15F && fabsf(a.white - b.white) < 0.15F &&
           fabsf(a.bend - b.bend) < 0.4F;
}

static int clamp_to(int value, int most)
{
    return CLAMP(value, 0, most);
}

/* Sixteen times a binomial blur of five taps. */
static inline int blur_of(int a, int b, int middle, int c, int d)
{
    return a + d + 4 * (b + c) + 6 * middle;
}

static void blur_row(const uint16_t *row, int width, uint16_t *restrict blurred)
{
    for (int x = 2; x < width - 2; x++)
        blurred[x] = (uint16_t)blur_of(row[x - 2], row[x - 1], row[x], row[x + 1], row[x + 2]);
    int last = width - 1;
    for (int i = 0; i < 4; i++) {
        int x = clamp_to(i < 2 ? i : width - 4 + i, last);
        blurred[x] = (uint16_t)blur_of(row[MAX(x - 2, 0)], row[MAX(x - 1, 0)], row[x],
                                       row[MIN(x + 1, last)], row[MIN(x + 2, last)]);
    }
}

static void sharpen(uint16_t *values, int width, int height, uint16_t *blurred)
{
    for (int y = 0; y < height; y++)
        blur_row(values + y * width, width, blurred + y * width);
    for (int y = 0; y < height; y++) {
        const uint16_t *rows[5];
        for (int i = 0; i < 5; i++)
            rows[i] = blurred + clamp_to(y + i - 2, height - 1) * width;
        uint16_t *restrict row = values + y * width;
        for (int x = 0; x < width; x++) {
            int blur = blur_of(rows[0][x], rows[1][x], rows[2][x], rows[3][x], rows[4][x]) / 256;
            row[x] =
                (uint16_t)clamp_to(row[x] + (row[x] - blur) * SHARPENING / 256, STRETCHED_FULL);
        }
    }
}

void apply_curve(struct curve curve, const struct lightness_table *table, bool sharpens,
                 uint16_t *tones, int width, int height, uint16_t *spare)
{
    int count = width * height;
    int black = (int)(curve.black * LIGHT_FULL);
    int gain = (int)(STRETCHED_FULL / (curve.white - curve.black) + 2);
    for (int i = 0; i < count; i++)
        tones[i] = (uint16_t)clamp_to((lightness_of(table, tones[i]) - black) * gain / 65536,
                                      STRETCHED_FULL);
    if (sharpens)
        sharpen(tones, width, height, spare);

    uint16_t bent[STRETCHED_FULL / 16 + 2];
    for (size_t i = 0; i < COUNT_OF(bent); i++) {
        float tone = powf(16 * (float)i / STRETCHED_FULL, curve.bend);
        /* What is all but black or white becomes so, or a JPEG's noise would speckle it. */
        bent[i] = (uint16_t)(CLAMP(0.5F + (tone - 0.5F) * 1.06F, 0, 1) * LIGHT_FULL);
    }
    for (int i = 0; i < count; i++) {
        const uint16_t *knot = &bent[tones[i] / 16];
        tones[i] = (uint16_t)(knot[0] + ((knot[1] - knot[0]) * (tones[i] % 16) >> 4));
    }
}
