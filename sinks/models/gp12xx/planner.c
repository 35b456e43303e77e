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

static int price_bands(const struct writes *writes, int first, int end, int overhead)
{
    uint8_t marks[RAM_COLUMNS];
    struct run_finder finder = find_columns(writes, first, end, overhead, marks);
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
        for (int first = 0; changes[end - 1] && first < end; first++) {
            int price =
                changes[first] ? least[first] + price_bands(writes, first, end, overhead) : INT_MAX;
            if (price < least[end]) {
                least[end] = price;
                writes->first_band[end] = first;
            }
        }
    }
    writes->price = least[bands];
}

static int count_differences(const uint8_t *a, const uint8_t *b, int size)
{
    int count = 0;
    for (int i = 0; i < size; i++)
        count += a[i] != b[i];
    return count;
}

/* How far to the left the picture in `next` seems to have moved. Both have the same window. */
static int find_pan(const struct ram *held, const struct ram *next, int bands)
{
    int best = 0;
    int fewest = INT_MAX;
    for (int step = 0; step <= 2 * LONGEST_PAN; step++) {
        int distance = step % 2 ? (step + 1) / 2 : -step / 2;
        int count = 0;
        for (int band = 0; band < bands; band++) {
            int split = (uint8_t)distance;
            count += count_differences(held->bands[band] + split, next->bands[band],
                                       RAM_COLUMNS - split) +
                     count_differences(held->bands[band], next->bands[band] + RAM_COLUMNS - split,
                                       split);
        }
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
