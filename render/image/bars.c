/* Barcodes. Like the squares of a QR code, their bars have to become whole dots, but on one axis.
 */
#include "render/image/image.h"

#define LEAST_FIT 0.6F
#define FINEST_PITCH 1.15F /* pixels to a module, where edges are rounded to pixels */

enum {
    FEWEST_BARS = 12,
    WIDEST_BAR = 4,   /* modules */
    WIDEST_GAP = 12,  /* before the add-on of an EAN */
    FULL_MARGIN = 10, /* to each side. Against dark glass, zbar needs up to 9. */
    PROBES = 6,
    FEWEST_UNCLEAR_BARS = 20,
    CORNERS_OF_FRAME = 16, /* at most. Print has more. */
};

/* The picture, turned so that its bars stand upright. */
struct sheet {
    const struct picture *picture;
    int width, height;
    int origin, x_step, y_step;
    int dark, light, threshold;
};

/* Where bars begin and end, in turn. */
struct edges {
    int count;
    float at[2 * MOST_BARS + 4];
};

static struct sheet sheet_of(const struct picture *picture, bool is_turned)
{
    int width = picture->width;
    int height = picture->height;
    return is_turned ? (struct sheet){picture, height, width, (height - 1) * width, -width, 1}
                     : (struct sheet){picture, width, height, 0, 1, width};
}

static int light_at(const struct sheet *sheet, int x, int y)
{
    return light_on_white(sheet->picture->frames,
                          sheet->origin + x * sheet->x_step + y * sheet->y_step);
}

static bool find_threshold(struct sheet *sheet, int y)
{
    sheet->dark = LIGHT_FULL;
    sheet->light = 0;
    for (int x = 0; x < sheet->width; x++) {
        int light = light_at(sheet, x, y);
        sheet->dark = MIN(sheet->dark, light);
        sheet->light = MAX(sheet->light, light);
    }
    sheet->threshold = sheet->dark + (sheet->light - sheet->dark) * 3 / 10;
    return sheet->light > LIGHT_FULL / 3 && sheet->dark < sheet->light / 3;
}

/* To a part of a pixel, by lightness, in which most programs blend. */
static bool find_edges(const struct sheet *sheet, int y, struct edges *edges)
{
    float threshold = sqrtf((float)sheet->threshold);
    int before = sheet->light;
    edges->count = 0;
    for (int x = 0; x <= sheet->width; x++) {
        int light = x < sheet->width ? light_at(sheet, x, y) : sheet->light;
        if ((light < sheet->threshold) != (before < sheet->threshold)) {
            if (edges->count == COUNT_OF(edges->at))
                return false;
            float from = sqrtf((float)before);
            edges->at[edges->count++] =
                (float)x - 0.5F + (threshold - from) / (sqrtf((float)light) - from);
        }
        before = light;
    }
    return edges->count >= 2 * FEWEST_BARS;
}

static float width_of(const struct edges *edges, int element)
{
    return edges->at[element + 1] - edges->at[element];
}

/* A line at either end that stands well apart from the bars is a frame around them. */
static void drop_frame(struct edges *edges)
{
    float usual = (edges->at[edges->count - 3] - edges->at[2]) / (float)(edges->count - 5);
    if (width_of(edges, edges->count - 3) > 3.5F * usual)
        edges->count -= 2;
    if (width_of(edges, 1) > 3.5F * usual)
        memmove(edges->at, edges->at + 2, (edges->count -= 2) * sizeof *edges->at);
}

static bool has_same_bars(const struct sheet *sheet, const struct edges *edges, int y)
{
    int wrong = 0;
    for (int i = 0; i + 1 < edges->count; i++) {
        int x = CLAMP((int)(edges->at[i] + width_of(edges, i) / 2), 0, sheet->width - 1);
        wrong += (light_at(sheet, x, y) < sheet->threshold) != (i % 2 == 0);
    }
    return wrong <= edges->count / 16;
}

/*
 * How well the edges keep to a grid of this pitch, up to 1, or 0 if no code could be read from it.
 * Ink spreads, so the starts of bars and their ends each have an offset of their own.
 */
static float fit_grid(const struct edges *edges, float pitch, uint8_t *widths)
{
    float fit = 1;
    float offsets[2] = {0};
    for (int side = 0; side < 2 && fit >= LEAST_FIT; side++) {
        float sines = 0;
        float cosines = 0;
        for (int i = side; i < edges->count; i += 2) {
            float angle = 2 * (float)M_PI * (edges->at[i] - edges->at[0]) / pitch;
            sines += sinf(angle);
            cosines += cosf(angle);
        }
        fit = MIN(fit, 2 * hypotf(sines, cosines) / (float)edges->count);
        offsets[side] = atan2f(sines, cosines) / (2 * (float)M_PI);
    }
    if (fit < LEAST_FIT)
        return 0;
    offsets[1] -= roundf(offsets[1] - offsets[0]);
    for (int i = 1, last = 0; i < edges->count; i++) {
        int line = (int)lroundf((edges->at[i] - edges->at[0]) / pitch - offsets[i % 2]);
        if (line <= last || line - last > (i % 2 ? WIDEST_BAR : WIDEST_GAP))
            return 0;
        widths[i - 1] = (uint8_t)(line - last);
        last = line;
    }
    return fit;
}

/* Takes the best grid. One of half the pitch fits as well, so a finer one has to be much better. */
static bool fit_any_grid(const struct edges *edges, struct bars *bars)
{
    float length = edges->at[edges->count - 2] - edges->at[0];
    float best = 0;
    int best_quarters = 0;
    for (int quarters = 4 * (bars->count - 1); quarters <= 10 * bars->count; quarters++) {
        uint8_t widths[sizeof bars->widths];
        float fit = fit_grid(edges, 4 * length / (float)quarters, widths);
        if (fit > best + (best > 0 && quarters > best_quarters + 4 ? 0.2F : 0)) {
            best = fit;
            best_quarters = quarters;
            memcpy(bars->widths, widths, bars->count);
        }
    }
    return best > 0;
}

/* Whether every edge is the nearest pixel to a line of this grid. */
static bool is_rounded_from(const struct edges *edges, float origin, float pitch, uint8_t *widths)
{
    for (int i = 0, last = 0; i < edges->count; i++) {
        float place = roundf(edges->at[i]) - origin;
        int line = (int)lroundf(place / pitch);
        bool is_blended = fabsf(edges->at[i] - roundf(edges->at[i])) > 0.2F;
        if (is_blended || fabsf(place - (float)line * pitch) > 0.53F)
            return false;
        if (i == 0)
            continue;
        if (line <= last || line - last > (i % 2 ? WIDEST_BAR : WIDEST_GAP))
            return false;
        widths[i - 1] = (uint8_t)(line - last);
        last = line;
    }
    return true;
}

static int length_in_pixels(const struct edges *edges)
{
    return (int)(lroundf(edges->at[edges->count - 1]) - lroundf(edges->at[0]));
}

/*
 * A code that was scaled without blending has each edge up to half a pixel off. Under two pixels to
 * a module, that hides the grid from fit_grid.
 */
static bool fit_rounded_grid(const struct edges *edges, int modules, uint8_t *widths)
{
    float length = (float)length_in_pixels(edges);
    if (length < FINEST_PITCH * (float)modules || length > 2 * (float)modules)
        return false;
    for (int start = -10; start <= 10; start++) {
        for (int end = -10; end <= 10; end++) {
            float pitch = (length + (float)(end - start) / 20) / (float)modules;
            if (is_rounded_from(edges, roundf(edges->at[0]) + (float)start / 20, pitch, widths))
                return true;
        }
    }
    return false;
}

/* Whether the bars end in these widths, when read either way. */
static bool ends_in(const struct bars *bars, const char *widths)
{
    bool is_at_end = true;
    bool is_at_start = true;
    for (int i = 0, length = (int)strlen(widths); i < length; i++) {
        is_at_end &= bars->widths[bars->count - length + i] == widths[i] - '0';
        is_at_start &= bars->widths[length - 1 - i] == widths[i] - '0';
    }
    return is_at_end || is_at_start;
}

/*
 * Such a code fits many grids by chance. But the count of its bars says how many modules an EAN or
 * a Code 128 has, and its last bars confirm the kind.
 */
static bool fit_known_length(const struct edges *edges, struct bars *bars)
{
    int of_ean = bars->count == 59 ? 95 : bars->count == 43 ? 67 : 0;
    int of_code_128 = bars->count % 6 == 1 ? bars->count / 6 * 11 + 2 : 0;
    if (length_in_pixels(edges) == of_code_128)
        return false;
    return (fit_rounded_grid(edges, of_code_128, bars->widths) && ends_in(bars, "2331112")) ||
           (fit_rounded_grid(edges, of_ean, bars->widths) && ends_in(bars, "111"));
}

/* Code 39 and ITF have a narrow and a wide, which may be anything from two to three times as wide.
 */
static bool fit_two_widths(const struct edges *edges, struct bars *bars)
{
    for (int side = 0; side < 2; side++) {
        float least = INFINITY;
        float most = 0;
        for (int i = side; i + 1 < edges->count; i += 2) {
            least = MIN(least, width_of(edges, i));
            most = MAX(most, width_of(edges, i));
        }
        if (most < 1.8F * least || most > WIDEST_BAR * least)
            return false;
        for (int i = side; i + 1 < edges->count; i += 2) {
            float place = (width_of(edges, i) - least) / (most - least);
            if (place > 0.3F && place < 0.7F)
                return false;
            bars->widths[i] = place < 0.5F ? 1 : 2;
        }
    }
    return true;
}

/* Many bars and gaps, each of a few widths and in no order. */
static bool looks_like_code(const struct edges *edges)
{
    float usual = (edges->at[edges->count - 1] - edges->at[0]) / (float)(edges->count - 1);
    int changes[2] = {0};
    for (int i = 2; i + 1 < edges->count; i++) {
        if (width_of(edges, i) > 3 * usual)
            return false;
        changes[i % 2] += fabsf(width_of(edges, i) - width_of(edges, i - 2)) > MAX(usual / 3, 1.2F);
    }
    return edges->count >= 2 * FEWEST_UNCLEAR_BARS &&
           MIN(changes[0], changes[1]) > edges->count / 10;
}

static bool measure_bars(const struct edges *edges, struct bars *bars)
{
    bars->count = edges->count - 1;
    if (!fit_known_length(edges, bars) && !fit_any_grid(edges, bars) &&
        !fit_two_widths(edges, bars)) {
        bars->is_unclear = looks_like_code(edges);
        return false;
    }
    /* Stripes and the bars of a chart repeat themselves. A code has no such beat. */
    int changes[2] = {0};
    bars->modules = 0;
    for (int i = 0; i < bars->count; i++) {
        bars->modules += bars->widths[i];
        changes[i % 2] += i >= 2 && bars->widths[i] != bars->widths[i - 2];
    }
    return MIN(changes[0], changes[1]) > bars->count / 10;
}

static bool find_bars_at(struct sheet *sheet, int y, struct bars *bars)
{
    struct edges edges;
    if (!find_threshold(sheet, y) || !find_edges(sheet, y, &edges))
        return false;
    drop_frame(&edges);
    bars->top = y;
    while (bars->top > 0 && has_same_bars(sheet, &edges, bars->top - 1))
        bars->top--;
    bars->bottom = y + 1;
    while (bars->bottom < sheet->height && has_same_bars(sheet, &edges, bars->bottom))
        bars->bottom++;
    bars->left = edges.at[0];
    bars->right = edges.at[edges.count - 1];
    bars->dark = sheet->dark;
    bars->light = sheet->light;
    return edges.count <= 2 * MOST_BARS &&
           bars->bottom - bars->top >= MAX(sheet->height / PROBES, 6) &&
           bars->right - bars->left >= (float)sheet->width / 4 && measure_bars(&edges, bars);
}

bool find_bars(const struct picture *picture, struct bars *bars)
{
    bool is_unclear = false;
    for (int is_turned = 0; is_turned < 2; is_turned++) {
        struct sheet sheet = sheet_of(picture, is_turned);
        for (int probe = 1; probe < PROBES; probe++) {
            *bars = (struct bars){.is_turned = is_turned};
            if (find_bars_at(&sheet, sheet.height * probe / PROBES, bars))
                return true;
            is_unclear |= bars->is_unclear;
        }
    }
    *bars = (struct bars){.is_unclear = is_unclear};
    return false;
}

bool are_bars_whole_pixels(const struct picture *picture, const struct bars *bars)
{
    struct sheet sheet = sheet_of(picture, bars->is_turned);
    int span = (int)lroundf(bars->right - bars->left);
    float margin = MIN(bars->left, (float)sheet.width - bars->right);
    return !picture->frames->alpha && span % bars->modules == 0 &&
           margin * (float)bars->modules > (FULL_MARGIN - 1.5F) * (float)span;
}

int width_to_scan(const struct bars *bars)
{
    return bars->modules + 2 * FULL_MARGIN;
}

/* In dots. */
static int module_size(const struct bars *bars, int width)
{
    return MAX(width / width_to_scan(bars), 1);
}

static int used_width(const struct bars *bars, int width)
{
    return MIN(width, module_size(bars, width) * (bars->modules + 4 * FULL_MARGIN));
}

bool loses_print(const struct picture *picture, const struct bars *bars, int width)
{
    struct sheet sheet = sheet_of(picture, bars->is_turned);
    float shown = (bars->right - bars->left) * (float)used_width(bars, width) /
                  (float)(module_size(bars, width) * bars->modules);
    int threshold = (bars->dark + bars->light) / 2;
    int corners = 0;
    for (int x = 1; x < sheet.width; x++) {
        if (fabsf((float)(2 * x) - bars->left - bars->right) <= shown)
            continue;
        for (int y = 1; y < sheet.height; y++) {
            int inked = 0;
            for (int i = 0; i < 4; i++)
                inked += light_at(&sheet, x - i % 2, y - i / 2) < threshold;
            corners += inked % 2;
        }
    }
    return corners > CORNERS_OF_FRAME;
}

/* Whether a dot that covers this part of the sheet has enough ink to be dark. */
static bool is_inked(const struct sheet *sheet, const struct bars *bars, float x, float y,
                     float width, float height)
{
    float ink = 0;
    for (int row = MAX((int)y, 0); (float)row < MIN(y + height, (float)sheet->height); row++) {
        float tall = MIN((float)row + 1, y + height) - MAX((float)row, y);
        for (int column = MAX((int)x, 0); (float)column < MIN(x + width, (float)sheet->width);
             column++)
            ink += tall * (MIN((float)column + 1, x + width) - MAX((float)column, x)) *
                   (float)(bars->light - light_at(sheet, column, row));
    }
    return ink > 0.4F * width * height * (float)(bars->light - bars->dark);
}

static bool is_blank_row(const struct sheet *sheet, const struct bars *bars, int y)
{
    for (int x = 0; x < sheet->width; x++) {
        if (light_at(sheet, x, y) < (bars->dark + bars->light) / 2)
            return false;
    }
    return true;
}

vfd_rect draw_bars(const struct picture *picture, const struct bars *bars, int width, int height,
                   uint16_t *tones)
{
    struct sheet sheet = sheet_of(picture, bars->is_turned);
    int size = module_size(bars, width);
    int span = size * bars->modules;
    int used = used_width(bars, width);
    int left = (used - span) / 2;

    /* The print above and below keeps its proportions, in at most half of the height. */
    int top = 0;
    while (top < bars->top && is_blank_row(&sheet, bars, top))
        top++;
    int bottom = sheet.height;
    while (bottom > bars->bottom && is_blank_row(&sheet, bars, bottom - 1))
        bottom--;
    float across = (bars->right - bars->left) / (float)span;
    float stretch = (float)picture->full_width * (float)picture->height /
                    ((float)picture->full_height * (float)picture->width);
    float down = MAX(bars->is_turned ? across / stretch : across * stretch,
                     (float)(bars->top - top + bottom - bars->bottom) * 2 / (float)height);
    int first = top < bars->top ? (int)ceilf((float)(bars->top - top) / down) + 1 : 0;
    int end = height -
              (bottom > bars->bottom ? (int)ceilf((float)(bottom - bars->bottom) / down) + 1 : 0);

    for (int y = 0; y < height; y++) {
        uint16_t *row = tones + y * used;
        bool is_print = y < first || y >= end;
        float from = y < first ? (float)bars->top + (float)(y - first) * down
                               : (float)bars->bottom + (float)(y - end) * down;
        for (int x = 0; x < used; x++) {
            bool is_dark =
                is_print &&
                is_inked(&sheet, bars, bars->left + (float)(x - left) * across, from, across, down);
            row[x] = is_dark ? 0 : LIGHT_FULL;
        }
        for (int i = 0, x = left; !is_print && i < bars->count; x += size * bars->widths[i++]) {
            if (i % 2 == 0)
                memset(row + x, 0, sizeof *row * size * bars->widths[i]);
        }
    }
    return (vfd_rect){(width - used) / 2, 0, used, height};
}
