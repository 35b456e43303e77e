/*
 * Finding the paper and the flat colours of a picture, and whether it holds anything else. It goes
 * by a few thousand pixels, before they are blended into dots.
 */
#include "render/image/image.h"

enum {
    FEWEST_SAMPLES = 2048,
    MOST_SAMPLES = 16384,
    SAMPLED_FRAMES = 8,
    CONTACT_LINES = 48, /* each way */

    /* In bins of lightness. */
    WHITE_PAPER = 200, /* and up */
    DIM_PAPER = 140,
    PAPER_GRAIN = 12, /* to either side */
    MOST_GRAIN = 40,
    FLAT_GRAIN = 2,
    LEAST_INK = 60, /* from the paper */
    BOLD_INK = 110,
    DARK_GRAY = 80,
    LEAST_SPECK = 12, /* from each of its neighbours */

    NO_INK = -1,
};

struct sample {
    const struct frame *frame;
    int at;
    uint8_t bin;
    uint16_t colour;
};

struct study {
    const struct picture *picture;
    const struct lightness_table *lightness;
    struct inks *inks;
    int count, clear_count; /* of samples. The clear ones are not kept. */
    int flat_count;         /* of those that are in a flat colour */
    int histogram[TONE_BINS];
    uint16_t colour_counts[COLOUR_COUNT];
    int ink_histograms[MOST_INKS][TONE_BINS];
    struct sample samples[];
};

static int bin_at(const struct study *study, const struct frame *frame, int at)
{
    return bin_of(study->lightness, frame->light[at], frame->alpha ? frame->alpha[at] : LIGHT_FULL);
}

static bool is_clear_at(const struct frame *frame, int at)
{
    return frame->alpha && frame->alpha[at] < LIGHT_FULL / 2;
}

/* Where a picture keeps no colours, all of it passes as one. */
static int colour_at(const struct frame *frame, int at)
{
    return frame->colours ? frame->colours[at] % COLOUR_COUNT : 0;
}

static int frame_step(const struct picture *picture)
{
    return (picture->frame_count + SAMPLED_FRAMES - 1) / SAMPLED_FRAMES;
}

static void take_samples(struct study *study, int wanted)
{
    const struct picture *picture = study->picture;
    int pixels = picture->width * picture->height;
    int frames = (picture->frame_count - 1) / frame_step(picture) + 1;
    /* The stride shares no factor with the width, so that it meets every column. */
    int stride = (pixels - 1) / (wanted / frames) + 1;
    while (greatest_divisor(stride, picture->width) > 1)
        stride++;
    for (int i = 0; i < picture->frame_count; i += frame_step(picture)) {
        const struct frame *frame = &picture->frames[i];
        for (int at = 0; at < pixels; at += stride) {
            if (is_clear_at(frame, at)) {
                study->clear_count++;
                continue;
            }
            struct sample sample = {frame, at, bin_at(study, frame, at), colour_at(frame, at)};
            study->histogram[sample.bin]++;
            study->samples[study->count++] = sample;
        }
    }
}

static int count_between(const int histogram[TONE_BINS], int low, int high)
{
    int count = 0;
    for (int bin = MAX(low, 0); bin <= MIN(high, TONE_BINS - 1); bin++)
        count += histogram[bin];
    return count;
}

static int count_around(const int histogram[TONE_BINS], int bin, int reach)
{
    return count_between(histogram, bin - reach, bin + reach);
}

/* The fullest bin of the fullest five, from `lowest` up. */
static int find_peak(const int histogram[TONE_BINS], int lowest)
{
    int peak = TONE_BINS - 1;
    int most = 0;
    for (int bin = lowest; bin < TONE_BINS; bin++) {
        int count = histogram[bin] ? histogram[bin] + count_around(histogram, bin, FLAT_GRAIN) : 0;
        if (count > most) {
            most = count;
            peak = bin;
        }
    }
    return peak;
}

/* ---- Paper ---- */

/* Where the grain of a scan ends, going from the paper's own bin one way or the other. */
static int edge_of_paper(const struct study *study, int paper, int way)
{
    int floor = count_around(study->histogram, paper, FLAT_GRAIN) / 40;
    int reach = 2 * FLAT_GRAIN;
    while (reach < MOST_GRAIN &&
           count_around(study->histogram, paper + way * reach, FLAT_GRAIN) > floor)
        reach++;
    return paper + way * (reach + FLAT_GRAIN);
}

/* The paper is the commonest light tone, or for want of one the commonest of all. */
static void find_paper(struct study *study)
{
    struct inks *inks = study->inks;
    bool has_light = count_between(study->histogram, DIM_PAPER, TONE_BINS) * 4 >= study->count;
    inks->paper = find_peak(study->histogram, has_light ? DIM_PAPER : 0);
    inks->paper_low = edge_of_paper(study, inks->paper, -1);
    inks->paper_high = edge_of_paper(study, inks->paper, 1);
    /* Nothing on white paper is lighter than it, but for more paper. */
    if (inks->paper >= WHITE_PAPER)
        inks->paper_high = TONE_BINS;
}

/* The tone of the strongest ink. A few pixels that are stronger still do not count. */
static int find_strongest(const struct study *study)
{
    const struct inks *inks = study->inks;
    int spared =
        (study->count - count_between(study->histogram, inks->paper_low, inks->paper_high)) / 30;
    int darkest = 0;
    for (int left = spared; darkest < inks->paper && (left -= study->histogram[darkest]) >= 0;)
        darkest++;
    int lightest = TONE_BINS - 1;
    for (int left = spared; lightest > inks->paper && (left -= study->histogram[lightest]) >= 0;)
        lightest--;
    return lightest - inks->paper > inks->paper - darkest ? lightest : darkest;
}

/* Whether paper goes around the picture: at its very edge, or just within a frame. */
static bool has_paper_margin(const struct study *study)
{
    const struct picture *picture = study->picture;
    for (int percent = 0; percent <= 6; percent += 3) {
        int left = picture->width * percent / 100;
        int top = picture->height * percent / 100;
        int width = picture->width - 2 * left;
        int height = picture->height - 2 * top;
        int count = 0;
        for (int i = 0; i < 100; i++) {
            int x = i % 4 < 2 ? width * i / 100 : i % 2 * (width - 1);
            int y = i % 4 < 2 ? i % 2 * (height - 1) : height * i / 100;
            int at = (top + y) * picture->width + left + x;
            count += is_paper_tone(study->inks, bin_at(study, picture->frames, at));
        }
        if (count >= 70)
            return true;
    }
    return false;
}

static bool may_be_on_paper(const struct study *study)
{
    const struct inks *inks = study->inks;
    return inks->paper >= WHITE_PAPER && chroma_distance(inks->paper_colour, 0) <= 3 &&
           study->clear_count <= study->count / 20 &&
           count_between(study->histogram, inks->paper_low, inks->paper_high) * 5 >= study->count;
}

/* ---- Flat colours ---- */

/* Whether a few tones make up most of it. That spares most photographs a closer look. */
static bool has_few_tones(const struct study *study)
{
    int histogram[TONE_BINS];
    memcpy(histogram, study->histogram, sizeof histogram);
    int count = 0;
    for (int i = 0; i < MOST_INKS; i++) {
        int peak = find_peak(histogram, 0);
        for (int bin = MAX(peak - FLAT_GRAIN, 0); bin <= MIN(peak + FLAT_GRAIN, TONE_BINS - 1);
             bin++) {
            count += histogram[bin];
            histogram[bin] = 0;
        }
    }
    return count * 10 >= study->count * 7;
}

static int ink_of_colour(const struct inks *inks, int colour)
{
    for (int i = 0; i < inks->count; i++) {
        if (colour_distance(colour, inks->list[i].colour) <= 1)
            return i;
    }
    return NO_INK;
}

static int commonest_colour(const struct study *study)
{
    int commonest = study->samples->colour;
    for (const struct sample *sample = study->samples; sample < study->samples + study->count;
         sample++) {
        if (study->colour_counts[sample->colour] > study->colour_counts[commonest])
            commonest = sample->colour;
    }
    return commonest;
}

static void forget_colours_around(struct study *study, int colour)
{
    for (int i = 0; i < 27; i++) {
        int near = colour + (i / 9 - 1) * 256 + (i / 3 % 3 - 1) * 16 + i % 3 - 1;
        if (near >= 0 && near < COLOUR_COUNT && colour_distance(near, colour) <= 1)
            study->colour_counts[near] = 0;
    }
}

/*
 * A colour that is only a pixel wide is the blend along an edge. Black and white are no blends, and
 * count even as small print.
 */
static bool may_be_ink(const struct study *study, const struct sample *sample)
{
    int width = study->picture->width;
    int beyond = sample->at + width + 1;
    if (colour_distance(sample->colour, 0) <= 3 || sample->colour == COLOUR_COUNT - 1)
        return true;
    return beyond + width + 1 < width * study->picture->height &&
           colour_at(sample->frame, beyond) == sample->colour &&
           colour_at(sample->frame, beyond + width + 1) == sample->colour &&
           colour_at(sample->frame, sample->at + 2) == sample->colour;
}

/* Lists the commonest colours, and then keeps those that are of one tone throughout. */
static void find_flat_colours(struct study *study)
{
    struct inks *inks = study->inks;
    const struct sample *end = study->samples + study->count;
    for (const struct sample *sample = study->samples; sample < end; sample++)
        study->colour_counts[sample->colour] += may_be_ink(study, sample);
    while (inks->count < MOST_INKS) {
        int colour = commonest_colour(study);
        if (study->colour_counts[colour] <= study->count / 700)
            break;
        inks->list[inks->count++].colour = colour;
        forget_colours_around(study, colour);
    }
    for (const struct sample *sample = study->samples; sample < end; sample++) {
        int ink = ink_of_colour(inks, sample->colour);
        if (ink != NO_INK)
            study->ink_histograms[ink][sample->bin]++;
    }
    int listed = inks->count;
    inks->count = 0;
    for (int i = 0; i < listed; i++) {
        const int *histogram = study->ink_histograms[i];
        int bin = find_peak(histogram, 0);
        int all = count_between(histogram, 0, TONE_BINS);
        bool is_paper = i == 0 && inks->paper >= WHITE_PAPER && is_paper_tone(inks, bin);
        int flat = count_around(histogram, bin, FLAT_GRAIN);
        study->flat_count += flat * 5 >= all * 3 ? flat : 0;
        if (is_paper || flat * 5 >= all * 3)
            inks->list[inks->count++] =
                (struct ink){inks->list[i].colour, bin, (float)all / (float)study->count};
    }
}

/* Counts where one ink follows another along a line, across whatever blend lies between. */
static void count_contacts(struct study *study, const struct frame *frame, int at, int step,
                           int length)
{
    int last_colour = -1;
    int last_ink = NO_INK;
    const int ends[] = {at, at + (length - 1) * step};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        int ink = ink_of_colour(study->inks, colour_at(frame, ends[i]));
        if (ink != NO_INK && !is_clear_at(frame, ends[i]))
            study->inks->list[ink].rim++;
    }
    for (; length > 0; length--, at += step) {
        int colour = is_clear_at(frame, at) ? COLOUR_COUNT : colour_at(frame, at);
        int ink = colour == last_colour    ? NO_INK
                  : colour == COLOUR_COUNT ? CLEAR_INK
                                           : ink_of_colour(study->inks, colour);
        /* A gray that is passed in one pixel is a blend too, whatever ink it looks like. */
        if (ink != NO_INK && ink != CLEAR_INK && length > 1 && colour_distance(colour, 0) > 3 &&
            colour_distance(colour, COLOUR_COUNT - 1) > 1 &&
            colour_distance(colour, colour_at(frame, at + step)) > 1)
            continue;
        last_colour = colour;
        if (ink == NO_INK || ink == last_ink)
            continue;
        if (last_ink != NO_INK) {
            study->inks->contacts[ink][last_ink]++;
            study->inks->contacts[last_ink][ink]++;
        }
        last_ink = ink;
    }
}

static void find_contacts(struct study *study)
{
    const struct picture *picture = study->picture;
    int spacing = MAX(MAX(picture->width, picture->height) / CONTACT_LINES, 1);
    for (int i = 0; i < picture->frame_count; i += frame_step(picture)) {
        for (int y = spacing / 2; y < picture->height; y += spacing)
            count_contacts(study, &picture->frames[i], y * picture->width, 1, picture->width);
        for (int x = spacing / 2; x < picture->width; x += spacing)
            count_contacts(study, &picture->frames[i], x, picture->width, picture->height);
    }
}

/* ---- What else there is ---- */

/* Whether a pixel is the paper, a flat colour or clear. */
static bool is_plain(const struct study *study, const struct frame *frame, int at)
{
    const struct inks *inks = study->inks;
    int bin = bin_at(study, frame, at);
    if (is_clear_at(frame, at) || (inks->paper >= WHITE_PAPER && is_paper_tone(inks, bin)))
        return true;
    for (int i = 0; i < inks->count; i++) {
        if (abs(bin - inks->list[i].bin) <= 2 * FLAT_GRAIN &&
            colour_distance(colour_at(frame, at), inks->list[i].colour) <= 2)
            return true;
    }
    return false;
}

struct tally {
    int marked;   /* samples that are not the ground */
    int inner;    /* of those, the ones with no ground near them */
    int shaded;   /* and the ones with nothing plain near them */
    int one_tone; /* the shaded ones that lie within the grain of one ink */
    int mottled;  /* the inner ones with another colour near them */
};

static bool is_ground(const struct study *study, const struct frame *frame, int at)
{
    const struct inks *inks = study->inks;
    return is_paper_tone(inks, bin_at(study, frame, at)) &&
           chroma_distance(colour_at(frame, at), inks->paper_colour) <= 2;
}

/* Lettering and lines are either flat or thin. What is neither is shaded, as a photograph is. */
static struct tally tally_marks(const struct study *study)
{
    const struct picture *picture = study->picture;
    int width = picture->width;
    int reach = MAX(MAX(width, picture->height) / 150, 2);
    int shades[TONE_BINS] = {0};
    struct tally tally = {0};
    for (const struct sample *sample = study->samples; sample < study->samples + study->count;
         sample++) {
        if (is_ground(study, sample->frame, sample->at))
            continue;
        int x = sample->at % width;
        int y = sample->at / width;
        const int around[] = {sample->at - MIN(reach, x), sample->at + MIN(reach, width - 1 - x),
                              sample->at - MIN(reach, y) * width,
                              sample->at + MIN(reach, picture->height - 1 - y) * width};
        bool is_inner = true;
        bool is_shaded = !is_plain(study, sample->frame, sample->at);
        bool is_mottled = false;
        for (size_t i = 0; i < COUNT_OF(around) && is_inner; i++) {
            is_mottled |= colour_distance(sample->colour, colour_at(sample->frame, around[i])) > 1;
            is_inner = !is_ground(study, sample->frame, around[i]);
            is_shaded = is_shaded && is_inner && !is_plain(study, sample->frame, around[i]);
        }
        tally.marked++;
        tally.inner += is_inner;
        tally.shaded += is_shaded;
        tally.mottled += is_inner && is_mottled;
        shades[sample->bin] += is_shaded;
    }
    tally.one_tone = count_around(shades, find_peak(shades, 0), PAPER_GRAIN);
    return tally;
}

/* Whether a pixel of a flat colour is darker than all four beside it, or lighter than all four. */
static bool is_speck(const struct study *study, const struct sample *sample)
{
    int width = study->picture->width;
    if (sample->at < width || sample->at >= width * (study->picture->height - 1))
        return false;
    const int steps[] = {-1, 1, -width, width};
    int sum = 0;
    for (int i = 0; i < 4 && abs(sum) == i; i++) {
        int rise = bin_at(study, sample->frame, sample->at + steps[i]) - sample->bin;
        sum += (rise > LEAST_SPECK) - (rise < -LEAST_SPECK);
    }
    return abs(sum) == 4 && is_plain(study, sample->frame, sample->at);
}

/*
 * A photograph that was saved in a few colours has no shading left to tell it by. It is mottled
 * with several of them, or else dithered.
 */
static bool is_reduced_photograph(const struct study *study, struct tally tally)
{
    if (tally.marked * 4 < study->count)
        return false;
    if (study->inks->count >= 4 && tally.mottled * 6 > study->count)
        return true;
    int specks = 0;
    for (int i = 0; i < study->count; i++)
        specks += is_speck(study, &study->samples[i]);
    return specks * 40 > study->count;
}

static enum likelihood likelihood_of(bool is_likely, bool is_possible)
{
    return !is_possible ? UNLIKELY : is_likely ? LIKELY : POSSIBLE;
}

static void judge(struct study *study)
{
    struct inks *inks = study->inks;
    bool has_colour = false;
    bool has_contrast = false;
    for (int i = 0; i < inks->count; i++) {
        has_colour |= chroma_distance(inks->list[i].colour, 0) > 2;
        has_contrast |= colour_distance(inks->list[i].colour, inks->list->colour) > 3;
    }
    bool may_be_flat = has_colour && has_contrast && study->flat_count * 10 >= study->count * 7;
    bool may_be_paper = may_be_on_paper(study);
    if (!may_be_paper && !may_be_flat)
        return;

    struct tally tally = tally_marks(study);
    if (is_reduced_photograph(study, tally))
        return;
    bool is_one_grainy_ink = tally.one_tone * 10 >= tally.shaded * 9;
    int shaded = may_be_paper && is_one_grainy_ink ? 0 : tally.shaded;
    bool is_plain_enough = shaded * 6 <= tally.marked;
    bool is_nearly_plain = shaded * 3 <= tally.marked;
    inks->is_flat = likelihood_of(is_plain_enough && study->flat_count * 5 >= study->count * 4,
                                  is_nearly_plain && may_be_flat);

    /* In a pale photograph, the light tones run on into the dark ones. */
    int depth = inks->paper_low - inks->strongest;
    int grain = inks->paper - inks->paper_low;
    bool is_thin = tally.inner * 10 < tally.marked;
    /* A hairline has grown pale in a picture that was reduced. */
    bool has_hairlines = is_thin && !is_unreduced(study->picture) && depth >= grain;
    bool stands_out =
        grain < MOST_GRAIN ? has_colour || has_hairlines || depth >= LEAST_INK : depth >= BOLD_INK;
    bool has_margin = has_paper_margin(study);
    bool is_gray_patches = !has_colour && tally.inner * 20 > tally.marked * 17 &&
                           (inks->strongest > DARK_GRAY || !has_margin);
    bool is_surrounded = has_margin || tally.marked * 20 < study->count * 9;
    inks->is_on_paper =
        likelihood_of(is_plain_enough && stands_out && is_surrounded && !is_gray_patches,
                      is_nearly_plain && may_be_paper && (stands_out || tally.marked == 0));
}

static int colour_of_paper(struct study *study)
{
    for (int i = 0; i < study->count; i++)
        study->colour_counts[study->samples[i].colour] +=
            study->samples[i].bin == study->inks->paper;
    int colour = commonest_colour(study);
    memset(study->colour_counts, 0, sizeof study->colour_counts);
    return colour;
}

bool find_inks(const struct picture *picture, const struct lightness_table *lightness,
               struct inks *inks, vfd_error *error)
{
    int64_t pixels = (int64_t)picture->width * picture->height * picture->frame_count;
    int wanted = (int)CLAMP(pixels / 8, FEWEST_SAMPLES, MOST_SAMPLES);
    struct study *study = malloc(sizeof *study + wanted * sizeof(struct sample));
    if (!study)
        return fail_memory(error);
    memset(study, 0, sizeof *study);
    study->picture = picture;
    study->lightness = lightness;
    study->inks = inks;
    take_samples(study, wanted);
    if (study->count > 0) {
        find_paper(study);
        inks->strongest = find_strongest(study);
        inks->paper_colour = colour_of_paper(study);
        if (picture->frames->colours && (may_be_on_paper(study) || has_few_tones(study)))
            find_flat_colours(study);
        judge(study);
        if (inks->is_flat != UNLIKELY || inks->is_on_paper != UNLIKELY)
            find_contacts(study);
        else
            inks->count = 0;
    }
    free(study);
    return true;
}
