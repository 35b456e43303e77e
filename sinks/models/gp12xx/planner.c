#include "sinks/models/gp12xx/planner.h"
#include "sinks/plan/plan.h"

enum {
    LONGEST_PAN = 8,
    FEW_BYTES = 16, /* no pan could save much on this */
};

/* The writes from one state of the RAM to another. */
struct writes {
    struct ram next;
    uint16_t changed_bands[RAM_COLUMNS];
    int price;
    int first_band[RAM_BANDS + 1]; /* of the rectangles that end just above this one */
};

void place_picture_in_ram(const vfd_canvas *picture, vfd_rect changed, struct ram *ram)
{
    int width = picture->info.width;
    int before_wrap = MIN(width, RAM_COLUMNS - ram->window);
    int top = ram->first_row + changed.y;
    for (int band = top / BAND_HEIGHT; band * BAND_HEIGHT < top + changed.height; band++) {
        static const uint8_t dark_row[RAM_COLUMNS];
        uint8_t bytes[RAM_COLUMNS] = {0};
        int band_y = band * BAND_HEIGHT - ram->first_row; /* in the picture */
        for (int y = MIN(band_y + BAND_HEIGHT, picture->info.height); y-- > band_y;) {
            const uint8_t *dots = y >= 0 ? canvas_row(picture, y) : dark_row;
            for (int x = 0; x < width; x++)
                bytes[x] = (uint8_t)(bytes[x] * 2 + (dots[x] & 1));
        }
        memcpy(ram->bands[band] + ram->window, bytes, before_wrap);
        memcpy(ram->bands[band], bytes + before_wrap, width - before_wrap);
    }
}

/* Of a band's columns. Each half is counted in a byte, which vectorises well. */
static int count_differences(const uint8_t *a, const uint8_t *b)
{
    uint8_t left = 0;
    uint8_t right = 0;
#pragma GCC unroll 8
    for (int i = 0; i < RAM_COLUMNS / 2; i++) {
        left += a[i] != b[i];
        right += a[RAM_COLUMNS / 2 + i] != b[RAM_COLUMNS / 2 + i];
    }
    return left + right;
}

/* Runs of the columns that change in these bands. `marks` is the finder's working space. */
static struct run_finder find_columns(const struct writes *writes, int first, int end, int overhead,
                                      uint8_t marks[RAM_COLUMNS])
{
    static const uint8_t unmarked[RAM_COLUMNS];
    uint16_t bands = (uint16_t)((1U << end) - (1U << first));
    for (int x = 0; x < RAM_COLUMNS; x++)
        marks[x] = (writes->changed_bands[x] & bands) != 0;
    return (struct run_finder){unmarked, marks, RAM_COLUMNS, overhead / (end - first), 0};
}

/* Stops early, with some higher price, if the columns that change cost more than `limit` alone. */
static int price_bands(const struct writes *writes, int first, int end, int overhead, int limit)
{
    uint8_t marks[RAM_COLUMNS];
    struct run_finder finder = find_columns(writes, first, end, overhead, marks);
    int least = overhead + count_differences(finder.held, marks) * (end - first);
    if (least > limit)
        return least;
    int price = 0;
    for (struct byte_run run; next_run(&finder, &run);)
        price += overhead + run.size * (end - first);
    return price;
}

/* Parts the bands into the groups that are cheapest to write together. */
static void plan_writes(const vfd_canvas *picture, vfd_rect changed, const struct ram *held,
                        int window, int overhead, struct writes *writes)
{
    int bands = bands_of(picture, held);
    *writes = (struct writes){*held};
    writes->next.window = (uint8_t)window;
    place_picture_in_ram(picture, changed, &writes->next);
    bool changes[RAM_BANDS];
    for (int band = 0; band < bands; band++) {
        changes[band] = memcmp(held->bands[band], writes->next.bands[band], RAM_COLUMNS) != 0;
        for (int x = 0; changes[band] && x < RAM_COLUMNS; x++)
            writes->changed_bands[x] |= (held->bands[band][x] != writes->next.bands[band][x])
                                        << band;
    }
    int least[RAM_BANDS + 1] = {0};
    for (int end = 1; end <= bands; end++) {
        least[end] = changes[end - 1] ? INT_MAX : least[end - 1];
        writes->first_band[end] = end - 1;
        for (int first = end - 1; changes[end - 1] && first >= 0; first--) {
            if (!changes[first])
                continue;
            int price =
                least[first] + price_bands(writes, first, end, overhead, least[end] - least[first]);
            if (price <= least[end]) {
                least[end] = price;
                writes->first_band[end] = first;
            }
        }
    }
    writes->price = least[bands];
}

/* How far to the left the picture in `next` seems to have moved. Both have the same window. */
static int find_pan(const struct ram *held, const struct ram *next, int bands)
{
    /* Each band with its ends repeated beyond each other, since the window wraps round. */
    uint8_t wrapped[RAM_BANDS][RAM_COLUMNS + 2 * LONGEST_PAN];
    for (int band = 0; band < bands; band++) {
        memcpy(wrapped[band], held->bands[band] + RAM_COLUMNS - LONGEST_PAN, LONGEST_PAN);
        memcpy(wrapped[band] + LONGEST_PAN, held->bands[band], RAM_COLUMNS);
        memcpy(wrapped[band] + LONGEST_PAN + RAM_COLUMNS, held->bands[band], LONGEST_PAN);
    }
    int best = 0;
    int fewest = INT_MAX;
    for (int step = 0; step <= 2 * LONGEST_PAN; step++) {
        int distance = step % 2 ? (step + 1) / 2 : -step / 2;
        int count = 0;
        for (int band = 0; band < bands && count < fewest; band++)
            count += count_differences(wrapped[band] + LONGEST_PAN + distance, next->bands[band]);
        if (count < fewest) {
            fewest = count;
            best = distance;
        }
    }
    return best;
}

void plan_picture_in_ram(const vfd_canvas *picture, vfd_rect changed, struct prices prices,
                         struct ram *ram, write_function *write, void *context)
{
    int bands = bands_of(picture, ram);
    struct writes in_place;
    struct writes panned;
    const struct writes *best = &in_place;
    plan_writes(picture, changed, ram, ram->window, prices.write, &in_place);
    int distance =
        prices.pan >= 0 && in_place.price > FEW_BYTES ? find_pan(ram, &in_place.next, bands) : 0;
    if (distance != 0) {
        plan_writes(picture, vfd_canvas_get_bounds(picture), ram, ram->window + distance,
                    prices.write, &panned);
        if (panned.price + prices.pan < in_place.price)
            best = &panned;
    }
    *ram = best->next;
    for (int end = bands; end > 0; end = best->first_band[end]) {
        int first = best->first_band[end];
        uint8_t marks[RAM_COLUMNS];
        struct run_finder finder = find_columns(best, first, end, prices.write, marks);
        for (struct byte_run run; next_run(&finder, &run);)
            write(ram, (vfd_rect){run.start, first, run.size, end - first}, context);
    }
}
