/* What rounding to dots would lose of line art: thin lines and gaps, and at two levels its fills.
 */
#include "render/image/image.h"

enum {
    REACH = 2
};

/* The dots around one, in which more is nearer to the line that is looked for. */
struct patch {
    int dots[2 * REACH + 1][2 * REACH + 1];
};

/* From its middle, for a line that runs up and down, or with `is_level` from side to side. */
static int dot_of(const struct patch *patch, bool is_level, int across, int along)
{
    return patch->dots[REACH + (is_level ? across : along)][REACH + (is_level ? along : across)];
}

/* Where a curve grazes a row of dots, the ink swells as if a line stood out from it, and stopped.
 */
static bool is_stub(const struct patch *patch, bool is_level, int base)
{
    int own = dot_of(patch, is_level, 0, 0) - base;
    for (int way = -1; way <= 1; way += 2) {
        int onward = 0;
        for (int across = -1; across <= 1; across++)
            onward = MAX(onward, dot_of(patch, is_level, across, way) - base);
        if (dot_of(patch, is_level, 0, -way) - base > own && onward < own / 3)
            return true;
    }
    return false;
}

/* If a line has its middle here, the tone that its ink gives when gathered and times `gain`; or 0.
 */
static int gather_line(const struct patch *patch, bool is_level, float gain)
{
    int own = dot_of(patch, is_level, 0, 0);
    int before = dot_of(patch, is_level, -1, 0);
    int after = dot_of(patch, is_level, 1, 0);
    if (own <= before || own < after)
        return 0;
    int base =
        MAX(MIN(dot_of(patch, is_level, -2, 0), before), MIN(dot_of(patch, is_level, 2, 0), after));
    int ink = own - base + MAX(MAX(before, after) - base, 0);
    /* Less than this is grain, or the beat of a slanting line with the dots. */
    if (ink < MAX(LIGHT_FULL / 50, MIN(base / 2, LIGHT_FULL / 8)) || is_stub(patch, is_level, base))
        return 0;
    return (int)MIN((float)base + (float)ink * gain, LIGHT_FULL);
}

static int gather_lines(const uint16_t *tones, vfd_rect around, int flip, int outside, float gain)
{
    struct patch patch;
    for (int row = 0; row <= 2 * REACH; row++) {
        for (int column = 0; column <= 2 * REACH; column++) {
            int x = around.x + column - REACH;
            int y = around.y + row - REACH;
            bool is_inside = x >= 0 && x < around.width && y >= 0 && y < around.height;
            patch.dots[row][column] = (is_inside ? tones[y * around.width + x] : outside) ^ flip;
        }
    }
    return MAX(gather_line(&patch, false, gain), gather_line(&patch, true, gain));
}

/* No line or gap has its middle in such a dot. */
static bool is_like_those_before(const uint16_t *tones, int at, int width)
{
    return at >= width && at % width > 0 && tones[at] == tones[at - 1] &&
           tones[at] == tones[at - width];
}

void keep_thin_lines(uint16_t *tones, int width, int height, float pixels_per_dot, int ground_level,
                     uint16_t *spare)
{
    /* A line of one pixel is lit in full, down to where a speck of dust would be too. */
    float gain = CLAMP(pixels_per_dot, 1, 14);
    int flip = ground_level >= 2 ? LIGHT_FULL : 0; /* so that more is always more ink */
    int ground = (ground_level * LIGHT_THIRD) ^ flip;
    int count = width * height;
    for (int i = 0; i < count; i++)
        spare[i] = tones[i] ^ flip;
    for (int i = 0; i < count; i++) {
        if (is_like_those_before(spare, i, width))
            continue;
        vfd_rect around = {i % width, i / width, width, height};
        int line = gather_lines(spare, around, 0, ground, gain);
        /* A thin gap is kept open in the same way, though less eagerly. */
        int gap = line ? 0 : gather_lines(spare, around, LIGHT_FULL, ground, MIN(gain, 1.6F));
        tones[i] = (line ? line : MIN(MAX(LIGHT_FULL - gap, ground), spare[i])) ^ flip;
    }
}

void hatch_fills(const struct lettering *lettering, bool is_inverted, const uint16_t *tones,
                 int width, int height, uint8_t *dots)
{
    for (int y = 1; y < height - 1; y++) {
        for (int x = 1; x < width - 1; x++) {
            const uint16_t *tone = &tones[y * width + x];
            int level = (*tone + LIGHT_THIRD / 2) / LIGHT_THIRD;
            bool is_turned = lettering->is_hatched[is_inverted ? 3 - level : level] && y % 2 == 0 &&
                             (x + y / 2) % 2 == 0;
            for (int i = 0; is_turned && i < 9; i++)
                is_turned = abs(tone[(i / 3 - 1) * width + i % 3 - 1] - *tone) < LIGHT_THIRD / 2;
            if (is_turned)
                dots[y * width + x] = level == 1 ? 3 : 0;
        }
    }
}
