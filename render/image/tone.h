/* Fitting a picture's tones to four levels, and telling a logo from a photograph. */
#pragma once

#include "render/image/picture.h"

enum {
    TONE_BINS = 256
};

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
    bool keeps_light; /* the picture has nothing to bring out */
    float black, white, bend;
};

/* From 0 to 1. */
float lightness_of(int light);

void survey_add(struct survey *survey, const uint16_t *light, const uint16_t *alpha, int width,
                int height);

/* Ink that would be lost on dark glass, or that has no tones to lose. */
bool is_ink_on_clear(const struct survey *survey);

/* For each bin of lightness, how much of its dot such ink lights, up to 255. */
void weigh_inks(const struct survey *survey, uint8_t strengths[TONE_BINS]);

int bin_of_ink(int light, int alpha);

struct curve fit_curve(const struct survey *survey);

/* For pixel art, where a single square counts. */
struct curve span_curve(const struct survey *survey);

bool are_alike(struct curve a, struct curve b);

/* In place, from light to tones. `spare` is working space of twice as many numbers. */
void apply_curve(struct curve curve, bool sharpens, uint16_t *tones, int width, int height,
                 float *spare);
