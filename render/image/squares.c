/* Pictures that are made of squares, each of which has to become whole dots: QR codes and pixel
 * art. */
#include "render/image/image.h"

enum {
    SMALLEST_CODE = 21,
    LARGEST_CODE = 177,
    FINDER = 7,

    /* Fewer or larger squares are rather patches of flat gray. */
    FEWEST_EDGES = 4,
    FEWEST_SQUARES = 8,
    LARGEST_PITCH = 64,

    SPRITE_SIDE = 32,
    SPRITE_COLOURS = 16,
};

bool is_in_four_grays(const struct picture *picture)
{
    const uint16_t *grays = picture->art_lights;
    for (const struct frame *frame = picture->frames;
         frame < picture->frames + picture->frame_count; frame++) {
        for (int i = 0; i < picture->width * picture->height; i++) {
            uint16_t light = frame->light[i];
            bool is_opaque = !frame->alpha || frame->alpha[i] == LIGHT_FULL;
            if (light != 0 &&
                !(is_opaque && (light == grays[1] || light == grays[2] || light == grays[3])))
                return false;
        }
    }
    return true;
}

int square_centre(const struct picture *picture, const struct squares *squares, int column, int row)
{
    int x = (int)(squares->left + (column + 0.5) * squares->pitch_x);
    int y = (int)(squares->top + (row + 0.5) * squares->pitch_y);
    return CLAMP(y, 0, picture->height - 1) * picture->width + CLAMP(x, 0, picture->width - 1);
}

/* ---- QR codes ---- */

/* A code in light ink is tried as its negative, on black. */
static int paper_light(const struct picture *picture, bool is_negative, int at)
{
    const struct frame *frame = picture->frames;
    return is_negative ? LIGHT_FULL - frame->light[at] : light_on_white(frame, at);
}

bool is_dark_in_code(const struct picture *picture, const struct squares *squares, int column,
                     int row)
{
    return paper_light(picture, squares->is_negative,
                       square_centre(picture, squares, column, row)) < squares->threshold;
}

static bool has_finder(const struct picture *picture, const struct squares *code, int corner)
{
    int far = code->columns - 1;
    for (int i = 0; i < (FINDER + 1) * (FINDER + 1); i++) {
        int x = i % (FINDER + 1);
        int y = i / (FINDER + 1);
        int ring = MAX(abs(x - FINDER / 2), abs(y - FINDER / 2));
        if (is_dark_in_code(picture, code, corner & 1 ? far - x : x, corner & 2 ? far - y : y) !=
            (ring != 2 && ring != 4))
            return false;
    }
    return true;
}

/* Neighbouring sizes fit the finders too, but only the right one has its lines of dashes. */
static bool is_code(const struct picture *picture, const struct squares *code)
{
    int far = code->columns - 1;
    for (int corner = 0; corner < 4; corner++) {
        bool fits = has_finder(picture, code, corner) && has_finder(picture, code, corner ^ 1) &&
                    has_finder(picture, code, corner ^ 2);
        int column = corner & 1 ? far - (FINDER - 1) : FINDER - 1;
        int row = corner & 2 ? far - (FINDER - 1) : FINDER - 1;
        for (int i = FINDER; fits && i <= far - FINDER; i++)
            fits = is_dark_in_code(picture, code, i, row) == (i % 2 == 0) &&
                   is_dark_in_code(picture, code, column, i) == (i % 2 == 0);
        if (fits)
            return true;
    }
    return false;
}

/* The box around all that is dark. */
static vfd_rect find_ink(const struct picture *picture, const struct squares *code)
{
    int left = picture->width;
    int top = picture->height;
    int right = 0;
    int bottom = 0;
    for (int y = 0; y < picture->height; y++) {
        int start = 0;
        int end = picture->width;
        while (start < end && paper_light(picture, code->is_negative, y * picture->width + start) >=
                                  code->threshold)
            start++;
        while (end > start && paper_light(picture, code->is_negative,
                                          y * picture->width + end - 1) >= code->threshold)
            end--;
        if (start < end) {
            left = MIN(left, start);
            right = MAX(right, end);
            top = MIN(top, y);
            bottom = y + 1;
        }
    }
    return (vfd_rect){left, top, right - left, bottom - top};
}

bool find_code(const struct picture *picture, struct squares *squares)
{
    for (int is_negative = 0; is_negative < 2; is_negative++) {
        int darkest = LIGHT_FULL;
        int lightest = 0;
        /* A code's squares are too large for every fifth pixel to miss them. */
        for (int i = 0; i < picture->width * picture->height; i += 5) {
            int light = paper_light(picture, is_negative, i);
            darkest = MIN(darkest, light);
            lightest = MAX(lightest, light);
        }
        /* Pictures are mostly blended in sRGB, whose middle is a quarter of the light. */
        struct squares code = {SQUARES_OF_CODE, .is_negative = is_negative,
                               .threshold =
                                   darkest + (lightest - darkest) * (is_negative ? 2 : 1) / 3};
        vfd_rect ink = find_ink(picture, &code);
        for (int size = SMALLEST_CODE; size <= MIN(MIN(ink.width, ink.height), LARGEST_CODE);
             size += 4) {
            code.columns = code.rows = size;
            code.left = ink.x;
            code.top = ink.y;
            code.pitch_x = (double)ink.width / size;
            code.pitch_y = (double)ink.height / size;
            code.has_margin =
                !picture->frames->alpha && MIN(ink.x, ink.y) >= 2 &&
                MIN(picture->width - ink.x - ink.width, picture->height - ink.y - ink.height) >= 2;
            if (is_code(picture, &code)) {
                *squares = code;
                return true;
            }
        }
    }
    return false;
}

static bool is_dark_on_white(const struct picture *picture, int at)
{
    return paper_light(picture, false, at) < LIGHT_FULL / 3;
}

/* Whether five runs are as a line through a finder has them: 1, 1, 3, 1 and 1. */
static bool has_finder_beat(const int runs[5], int *width)
{
    *width = runs[0] + runs[1] + runs[2] + runs[3] + runs[4];
    for (int i = 0; i < 5; i++) {
        if (abs(FINDER * runs[i] - (i == 2 ? 3 : 1) * *width) > *width / 2)
            return false;
    }
    return true;
}

static bool has_finder_down(const struct picture *picture, int x, int y, int width)
{
    int runs[5] = {0};
    for (int way = -1; way <= 1; way += 2) {
        for (int row = y + (way > 0), ring = 0; row >= 0 && row < picture->height; row += way) {
            ring += is_dark_on_white(picture, row * picture->width + x) != (ring % 2 == 0);
            if (ring > 2)
                break;
            runs[2 + way * ring]++;
        }
    }
    int height;
    return has_finder_beat(runs, &height) && height < 2 * width && width < 2 * height;
}

bool has_finder_anywhere(const struct picture *picture)
{
    int least = MAX(MIN(picture->width, picture->height) / 12, FINDER);
    int first_x = -1;
    int first_y = -1;
    for (int y = 0; y < picture->height; y += least / 4) {
        int runs[5] = {0};
        bool is_dark = false;
        for (int x = 0, width; x < picture->width; x++, runs[4]++) {
            if (is_dark_on_white(picture, y * picture->width + x) == is_dark)
                continue;
            if (is_dark && has_finder_beat(runs, &width) && width >= least &&
                has_finder_down(picture, x - width / 2, y, width)) {
                /* One could be a radio button, or a target. */
                if (first_x >= 0 && abs(x - first_x) + abs(y - first_y) > 2 * width)
                    return true;
                first_x = x;
                first_y = y;
            }
            memmove(runs, runs + 1, 4 * sizeof *runs);
            runs[4] = 0;
            is_dark = !is_dark;
        }
    }
    return false;
}

/* ---- Enlarged pixel art ---- */

struct edges {
    int first, count;
    int pitch; /* that all of them keep to */
};

/* Where lines of pixels differ from the line before. `step` leads across the lines. */
static struct edges find_edges(const struct frame *frame, int lines, int step, int length,
                               int along)
{
    struct edges edges = {0};
    for (int line = 1; line < lines && (edges.pitch != 1 || edges.count < FEWEST_EDGES); line++) {
        bool differs = false;
        for (int i = 0, at = line * step; i < length && !differs; i++, at += along)
            differs = frame->light[at] != frame->light[at - step] ||
                      (frame->alpha && frame->alpha[at] != frame->alpha[at - step]);
        if (differs && edges.count++ == 0)
            edges.first = line;
        if (differs)
            edges.pitch = greatest_divisor(edges.pitch, line - edges.first);
    }
    return edges;
}

/* Such a picture, saved at one pixel a square, is no photograph. */
static bool is_sprite(const struct picture *picture)
{
    uint16_t colours[SPRITE_COLOURS];
    int count = 0;
    if (MAX(picture->width, picture->height) > SPRITE_SIDE)
        return false;
    for (int i = 0; i < picture->width * picture->height; i++) {
        int known = 0;
        while (known < count && colours[known] != picture->frames->light[i])
            known++;
        if (known == SPRITE_COLOURS)
            return false;
        colours[known] = picture->frames->light[i];
        count = MAX(count, known + 1);
    }
    return true;
}

bool find_grid(const struct picture *picture, struct squares *squares)
{
    int width = picture->width;
    int height = picture->height;
    struct edges across = find_edges(picture->frames, width, 1, height, width);
    struct edges down = find_edges(picture->frames, height, width, width, 1);
    int pitch = greatest_divisor(across.pitch, down.pitch);
    if (!is_unreduced(picture) || MIN(across.count, down.count) < FEWEST_EDGES ||
        (pitch < 2 && !is_sprite(picture)) || pitch > LARGEST_PITCH ||
        MIN(width, height) < FEWEST_SQUARES * pitch)
        return false;
    int left = -((pitch - across.first % pitch) % pitch);
    int top = -((pitch - down.first % pitch) % pitch);
    *squares = (struct squares){SQUARES_OF_GRID,
                                (width - left + pitch - 1) / pitch,
                                (height - top + pitch - 1) / pitch,
                                left,
                                top,
                                pitch,
                                pitch};
    return true;
}
