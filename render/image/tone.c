/* Fitting a picture's tones to four levels, and telling a logo from a photograph. */
#include "render/image/image.h"

/* Tuned by eye and by the benchmark's measure, on photographs of all kinds. */
#define CLIPPED_SHARE 0.01F
#define NARROWEST_RANGE 0.45F /* stretching a duller picture more would bring out its noise */
#define FLAT_RANGE 0.03F
#define MIDDLE_TONE 0.45F /* that the median leans towards */
#define LEANING 0.25F
#define USUAL_BEND 1.15F /* at 1, each level would stand for a third of the lightness */
#define SHARPENING 0.4F

#define DARK_INK 0.35F
#define LIGHTEST_DARK_INK 0.62F

enum {
    CLEAR = LIGHT_FULL / 16, /* an alpha below this counts as none */
    SAME_INK = 8,            /* bins to either side */
    LEAST_CONTRAST = 40,     /* bins between an ink and the lettering on it */
};

float lightness_of(int light)
{
    float share = (float)light / LIGHT_FULL;
    return share <= 0.0031308F ? 12.92F * share : 1.055F * powf(share, 1 / 2.4F) - 0.055F;
}

int bin_of_ink(int light, int alpha)
{
    int own_light = (int)MIN((int64_t)light * LIGHT_FULL / MAX(alpha, 1), LIGHT_FULL);
    return (int)lroundf(lightness_of(own_light) * (TONE_BINS - 1));
}

static bool borders_on_clear(const uint16_t *alpha, int width, int height, int at)
{
    int x = at % width;
    int y = at / width;
    return (x > 0 && alpha[at - 1] < CLEAR) || (x < width - 1 && alpha[at + 1] < CLEAR) ||
           (y > 0 && alpha[at - width] < CLEAR) || (y < height - 1 && alpha[at + width] < CLEAR);
}

void survey_add(struct survey *survey, const uint16_t *light, const uint16_t *alpha, int width,
                int height)
{
    for (int i = 0; i < width * height; i++) {
        survey->clear += alpha[i] < CLEAR;
        survey->most_cover = MAX(survey->most_cover, alpha[i]);
        if (alpha[i] > 2 * CLEAR) {
            int bin = bin_of_ink(light[i], alpha[i]);
            survey->histogram[bin]++;
            survey->opaque++;
            if (borders_on_clear(alpha, width, height, i))
                survey->rim[bin] += alpha[i] / CLEAR;
        }
        if (i >= width && i % width > 0) {
            survey->pairs += 2;
            survey->equal_pairs += (light[i] == light[i - 1]) + (light[i] == light[i - width]);
        }
    }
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

bool is_ink_on_clear(const struct survey *survey)
{
    if (survey->opaque == 0 || survey->clear < survey->opaque / 50 + 1)
        return false;
    float lightest = percentile(survey, 0.95F);
    if (lightest < DARK_INK || lightest - percentile(survey, 0.05F) < 0.12F)
        return true;
    return has_flat_inks(survey) && percentile(survey, 0.1F) < LIGHTEST_DARK_INK;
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
    int darkest = (int)(percentile(survey, 0.1F) * (TONE_BINS - 1));
    for (int ink = 0; ink < TONE_BINS; ink++) {
        /* An opaque picture has no rim. It passes as dark ink on paper. */
        bool is_lit = survey->clear > 0 ? is_ink(survey->rim, ink, 25) : ink == darkest;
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
    return (struct curve){false, black, white, 0.8F}; /* so that a deep blue is not lost */
}

struct curve fit_curve(const struct survey *survey)
{
    float black = percentile(survey, CLIPPED_SHARE);
    float white = percentile(survey, 1 - CLIPPED_SHARE);
    if (white - black < FLAT_RANGE || survey->equal_pairs > survey->pairs / 20 * 19)
        return (struct curve){.keeps_light = true};
    float range = white - black;
    if (range < NARROWEST_RANGE) {
        black -= (NARROWEST_RANGE - range) * black / (1 - range);
        white = black + NARROWEST_RANGE;
    }
    /* Night scenes are lifted and pale ones deepened, but only part of the way. */
    float median = CLAMP((percentile(survey, 0.5F) - black) / (white - black), 0.05F, 0.95F);
    float full_bend = logf(MIDDLE_TONE) / logf(median);
    float bend = USUAL_BEND * powf(full_bend / USUAL_BEND, LEANING);
    return (struct curve){false, black, white, CLAMP(bend, 0.8F, 2.2F)};
}

bool are_alike(struct curve a, struct curve b)
{
    return a.keeps_light == b.keeps_light && fabsf(a.black - b.black) < 0.15F &&
           fabsf(a.white - b.white) < 0.15F && fabsf(a.bend - b.bend) < 0.4F;
}

/* A binomial blur of five taps, along `count` values that lie `step` apart. */
static float blur_at(const float *line, int at, int count, int step)
{
    static const float weights[] = {1 / 16.F, 4 / 16.F, 6 / 16.F, 4 / 16.F, 1 / 16.F};
    float sum = 0;
    for (int i = -2; i <= 2; i++)
        sum += weights[i + 2] * line[CLAMP(at + i, 0, count - 1) * step];
    return sum;
}

void apply_curve(struct curve curve, bool sharpens, uint16_t *tones, int width, int height,
                 float *spare)
{
    if (curve.keeps_light)
        return;
    int count = width * height;
    float *blurred = spare + count;
    for (int i = 0; i < count; i++)
        spare[i] =
            CLAMP((lightness_of(tones[i]) - curve.black) / (curve.white - curve.black), 0, 1);
    for (int i = 0; i < count; i++)
        blurred[i] = blur_at(spare + i - i % width, i % width, width, 1);
    for (int i = 0; i < count; i++) {
        float detail =
            sharpens ? spare[i] - blur_at(blurred + i % width, i / width, height, width) : 0;
        float tone = powf(CLAMP(spare[i] + SHARPENING * detail, 0, 1), curve.bend);
        /* What is all but black or white becomes so, or a JPEG's noise would speckle it. */
        tone = CLAMP(0.5F + (tone - 0.5F) * 1.06F, 0, 1);
        tones[i] = (uint16_t)lroundf(tone * LIGHT_FULL);
    }
}
