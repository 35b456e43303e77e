/* The tones of lettering and line art: how far each pixel is from the ground, and a level for each
 * flat colour. */
#include "render/image/image.h"

enum {
    STEP = 84, /* of a level, in the table of colours */
    BY_STRENGTH = UINT8_MAX - 1,
    NOT_KNOWN = UINT8_MAX,

    LEAST_CONTRAST = 32, /* bins between two inks, for their own light to tell them apart */
    CLEARLY_LIGHTER = 64,
    NARROWEST_RANGE = 64, /* bins from the paper to full ink */
    FAINTEST_FILL = 22,   /* bins from the paper */
    FREE = -1,            /* a level that is yet to be chosen */
};

static int perimeter_of(const struct inks *inks, int ink)
{
    int sum = 0;
    for (int other = 0; other <= CLEAR_INK; other++)
        sum += inks->contacts[ink][other];
    return sum;
}

static bool touch(const struct inks *inks, int a, int b)
{
    return inks->contacts[a][b] * 20 > MIN(perimeter_of(inks, a), perimeter_of(inks, b));
}

bool have_equal_light(const struct inks *inks)
{
    for (int a = 0; a < inks->count; a++) {
        for (int b = 0; b < a; b++) {
            if (touch(inks, a, b) && abs(inks->list[a].bin - inks->list[b].bin) < LEAST_CONTRAST &&
                chroma_distance(inks->list[a].colour, inks->list[b].colour) > 4)
                return true;
        }
    }
    return false;
}

/* ---- How far a pixel is from the ground ---- */

/* A picture that was reduced is blended in light, and any other most likely in lightness. */
static void weigh_strengths(struct lettering *lettering, int low, int high, int range,
                            bool is_linear)
{
    float scale[TONE_BINS];
    for (int bin = 0; bin < TONE_BINS; bin++)
        scale[bin] = powf((float)bin / (TONE_BINS - 1), is_linear ? 2.2F : 1);
    low = CLAMP(low, 0, TONE_BINS - 1);
    high = CLAMP(high, 0, TONE_BINS - 1);
    for (int bin = 0; bin < TONE_BINS; bin++) {
        int edge = CLAMP(bin, low, high);
        int full = bin < low ? MAX(low - range, 0) : MIN(high + range, TONE_BINS - 1);
        float share = bin == edge ? 0 : (scale[bin] - scale[edge]) / (scale[full] - scale[edge]);
        /* With little room to that side of the ground, nothing there is far from it. */
        share *= MIN((float)abs(full - edge) / NARROWEST_RANGE, 1);
        lettering->strengths[bin] = (uint16_t)(MIN(share, 1) * LIGHT_FULL);
    }
}

/* Yellow is nearly as light as paper, so a difference of colour counts too. */
static int strength_of(const struct lettering *lettering, int bin, int colour)
{
    int of_colour = (chroma_distance(colour, lettering->ground_colour) - 2) * (LIGHT_FULL / 8);
    return MAX(lettering->strengths[bin], MIN(of_colour, LIGHT_FULL));
}

/* ---- A level for each ink ---- */

struct choice {
    const struct inks *inks;
    bool keeps_order; /* what is clearly lighter stays so */
    int least[MOST_INKS], most[MOST_INKS];
    int perimeters[MOST_INKS + 1];
    int levels[MOST_INKS + 1]; /* the last is of what is clear */
    float best;
};

static bool are_same_in_mono(int a, int b)
{
    return a / 2 == b / 2;
}

/* The contrast along every border, and a little for inks that differ without touching. */
static float score_of(const struct choice *choice)
{
    static const float contrasts[] = {0, 0.6F, 0.95F, 1};
    const struct inks *inks = choice->inks;
    float score = 0;
    for (int a = 0; a < inks->count; a++) {
        int level = choice->levels[a];
        for (int b = a + 1; b <= CLEAR_INK; b++) {
            int other = choice->levels[b];
            score += (float)inks->contacts[a][b] * contrasts[abs(level - other)] *
                     (are_same_in_mono(level, other) ? 0.6F : 1);
            if (b >= inks->count)
                continue;
            if (level != other && choice->most[a] > 0 && choice->most[b] > 0)
                score += 0.1F * (float)MIN(choice->perimeters[a], choice->perimeters[b]);
            int lighter = inks->list[a].bin - inks->list[b].bin;
            if (choice->keeps_order && abs(lighter) > CLEARLY_LIGHTER &&
                lighter * (level - other) < 0)
                return -INFINITY;
        }
        /* Large areas lean to their own lightness. */
        if (choice->keeps_order)
            score -= 0.1F * (float)(choice->perimeters[0] + 1) * inks->list[a].share *
                     fabsf((float)level - (float)inks->list[a].bin / 85);
    }
    return score;
}

static void try_levels(struct choice *choice, int ink, int best[MOST_INKS])
{
    if (ink == choice->inks->count) {
        float score = score_of(choice);
        if (score > choice->best) {
            choice->best = score;
            memcpy(best, choice->levels, MOST_INKS * sizeof *best);
        }
        return;
    }
    for (int level = choice->most[ink]; level >= choice->least[ink]; level--) {
        choice->levels[ink] = level;
        try_levels(choice, ink + 1, best);
    }
}

/* On paper, a tint stays a tint: it is the fill behind lettering, or a panel that needs no light.
 */
static int level_on_paper(const struct lettering *lettering, const struct inks *inks, int ink)
{
    const struct ink *own = &inks->list[ink];
    if (strength_of(lettering, own->bin, own->colour) >= LIGHT_FULL * 2 / 5)
        return FREE;
    return (abs(own->bin - inks->paper) >= FAINTEST_FILL && !is_paper_tone(inks, own->bin)) ||
           chroma_distance(own->colour, inks->paper_colour) > 2;
}

static void choose_levels(struct lettering *lettering, const struct inks *inks, bool is_on_paper)
{
    struct choice choice = {inks, !is_on_paper && perimeter_of(inks, CLEAR_INK) == 0,
                            .best = -INFINITY};
    for (int ink = 0; ink < inks->count; ink++) {
        int fixed = is_on_paper ? level_on_paper(lettering, inks, ink) : FREE;
        /* What borders on the dark, and the coloured plate of a sign, have to show. */
        bool is_plate = ink == 0 || inks->list[ink].rim * 4 > perimeter_of(inks, ink);
        bool must_show = touch(inks, ink, CLEAR_INK) ||
                         (is_plate && colour_distance(inks->list[ink].colour, 0) > 5);
        for (int other = 0; is_on_paper && other < inks->count; other++)
            must_show |= touch(inks, ink, other) && level_on_paper(lettering, inks, other) == 0;
        choice.least[ink] = fixed == FREE ? must_show : fixed;
        choice.most[ink] = fixed == FREE ? 3 : fixed;
        choice.perimeters[ink] = perimeter_of(inks, ink);
    }
    try_levels(&choice, 0, lettering->levels);

    for (int a = 0; a < inks->count; a++) {
        int level = lettering->levels[a];
        for (int b = 0; b <= CLEAR_INK; b++) {
            int other = b < inks->count ? lettering->levels[b] : 0;
            if (level != other && are_same_in_mono(level, other) && touch(inks, a, b))
                lettering->is_hatched[level] = level == 1 || level == 2;
        }
    }
}

void plan_lettering(struct lettering *lettering, const struct inks *inks, bool is_on_paper,
                    bool is_reduced)
{
    *lettering = (struct lettering){0};
    if (is_on_paper) {
        lettering->ground_colour = inks->paper_colour;
        int range = MAX(inks->paper_low - inks->strongest, inks->strongest - inks->paper_high);
        weigh_strengths(lettering, inks->paper_low, inks->paper_high, MAX(range, NARROWEST_RANGE),
                        is_reduced);
    } else {
        lettering->ground_colour = inks->list->colour;
        weigh_strengths(lettering, inks->list->bin - 8, inks->list->bin + 8, 2 * NARROWEST_RANGE,
                        is_reduced);
    }
    choose_levels(lettering, inks, is_on_paper);
    lettering->ground_level = is_on_paper ? 0 : lettering->levels[0];
    memset(lettering->colour_tones, NOT_KNOWN, sizeof lettering->colour_tones);
}

/* ---- From pixels to tones ---- */

/* The square of how far a colour is from the nearest blend of two others, and which blend that is.
 */
static float miss_of_blend(int colour, int from, int to, float *share)
{
    int along = 0;
    int length = 0;
    int distance = 0;
    for (int channel = 0; channel < 3; channel++) {
        int offset = channel_of(colour, channel) - channel_of(from, channel);
        int span = channel_of(to, channel) - channel_of(from, channel);
        along += offset * span;
        length += span * span;
        distance += offset * offset;
    }
    *share = length ? CLAMP((float)along / (float)length, 0, 1) : 0;
    return (float)distance - *share * (2 * (float)along - *share * (float)length);
}

/* An ink has its level, and a blend of two that touch lies between theirs. */
static int tone_of_colour(const struct lettering *lettering, const struct inks *inks, int colour)
{
    if (colour_distance(colour, lettering->ground_colour) <= 1)
        return BY_STRENGTH;
    int tone = BY_STRENGTH;
    float least_miss = 12;
    for (int a = 0; a < inks->count; a++) {
        if (colour_distance(colour, inks->list[a].colour) <= 1)
            return STEP * lettering->levels[a];
        for (int b = 0; b < a; b++) {
            float share;
            float miss = miss_of_blend(colour, inks->list[a].colour, inks->list[b].colour, &share);
            if (miss >= least_miss || !touch(inks, a, b))
                continue;
            least_miss = miss;
            tone = (int)(STEP * ((float)lettering->levels[a] * (1 - share) +
                                 (float)lettering->levels[b] * share));
        }
    }
    return tone;
}

uint16_t tone_of_lettering(vfd_image *image, const struct frame *frame, int pixel)
{
    struct lettering *lettering = &image->treatment.lettering;
    int alpha = frame->alpha ? frame->alpha[pixel] : LIGHT_FULL;
    int colour = frame->colours && frame->colours[pixel] ? frame->colours[pixel] % COLOUR_COUNT
                                                         : lettering->ground_colour;
    uint8_t *known = &lettering->colour_tones[colour];
    if (*known == NOT_KNOWN)
        *known = (uint8_t)tone_of_colour(lettering, &image->inks, colour);
    int tone = *known * LIGHT_THIRD / STEP;
    if (*known == BY_STRENGTH) {
        int level = lettering->ground_level;
        int bin = bin_of(&image->lightness, frame->light[pixel], alpha);
        int thirds = (level < 2 ? 3 : 0) - level;
        tone = level * LIGHT_THIRD + strength_of(lettering, bin, colour) * thirds / 3;
    }
    return (uint16_t)((uint32_t)tone * alpha / LIGHT_FULL);
}
