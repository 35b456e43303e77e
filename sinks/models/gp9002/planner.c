#include "sinks/models/gp9002/planner.h"

#include <string.h>

#include "util/macros.h"

enum {
    FURTHEST_PAN = 32,
    RING_MASK = RING_RAM_SIZE - 1,
};

static int picture_size(const struct screen_problem *problem)
{
    return problem->columns * problem->column_size;
}

static void place(const struct screen_problem *problem, struct screens *screens, int screen)
{
    int start = screens->starts[screen];
    int before_end = MIN(picture_size(problem), RING_RAM_SIZE - start);
    memcpy(screens->ram + start, problem->picture, before_end);
    memcpy(screens->ram, problem->picture + before_end, picture_size(problem) - before_end);
}

void place_in_front(const struct screen_problem *problem, struct screens *screens)
{
    place(problem, screens, screens->front);
}

void place_behind(const struct screen_problem *problem, struct screens *screens)
{
    int back = !screens->front;
    int front_start = screens->starts[screens->front];
    int apart = (screens->starts[back] - front_start) & RING_MASK;
    if (MIN(apart, RING_RAM_SIZE - apart) < picture_size(problem))
        screens->starts[back] = (front_start + RING_RAM_SIZE / 2) & RING_MASK;
    place(problem, screens, back);
}

static int price_from(const struct screen_problem *problem, const uint8_t *ram,
                      const struct screens *next)
{
    return price_runs((struct run_finder){ram, next->ram, RING_RAM_SIZE, problem->run_price, 0});
}

static int price(const struct screen_problem *problem, const struct screens *held,
                 const struct screens *next)
{
    int starts = (next->starts[0] != held->starts[0]) + (next->starts[1] != held->starts[1]);
    return price_from(problem, held->ram, next) + starts * problem->start_price +
           (next->front != held->front) * problem->flip_price;
}

static void read_shown(const struct screen_problem *problem, const struct screens *screens,
                       uint8_t *shown)
{
    int start = screens->starts[screens->front];
    int before_end = MIN(picture_size(problem), RING_RAM_SIZE - start);
    memcpy(shown, screens->ram + start, before_end);
    memcpy(shown + before_end, screens->ram, picture_size(problem) - before_end);
}

/* By how many bytes the whole picture has moved left, or 0. Nothing static may be dragged along. */
static int find_pan(const struct screen_problem *problem, const uint8_t *shown)
{
    int size = picture_size(problem);
    const uint8_t *picture = problem->picture;
    /* Comparing one changed byte first turns most distances down at once. */
    struct run first = {0, 0};
    next_run(&(struct run_finder){shown, picture, size, 0, 0}, &first);
    for (int column = 1; column <= FURTHEST_PAN; column++) {
        int offset = column * problem->column_size;
        int probe = first.start;
        if ((probe + offset >= size || shown[probe + offset] == picture[probe]) &&
            memcmp(shown + offset, picture, size - offset) == 0)
            return offset;
        if ((probe + offset >= size || picture[probe + offset] == shown[probe]) &&
            memcmp(shown, picture + offset, size - offset) == 0)
            return -offset;
    }
    return 0;
}

static bool has_lasting_dot(const struct screen_problem *problem, const uint8_t *shown)
{
    /* In gray the two bits of a dot lie side by side; in mono, spreading them errs on the safe
     * side. */
    uint8_t any = 0;
    for (int i = 0; i < picture_size(problem); i++) {
        uint8_t before = shown[i] | shown[i] >> 1;
        uint8_t after = problem->picture[i] | problem->picture[i] >> 1;
        any |= before & after & 0x55;
    }
    return any != 0;
}

struct choice {
    struct screens *best;
    int price;
};

static bool consider(struct choice *choice, const struct screens *screens, int its_price)
{
    if (its_price >= choice->price)
        return false;
    *choice->best = *screens;
    choice->price = its_price;
    return true;
}

/* Where there is a second screen, a clear would show the new picture being drawn. */
static bool consider_clear(const struct screen_problem *problem, const struct screens *held,
                           const uint8_t *shown, struct choice *choice)
{
    static const uint8_t dark[RING_RAM_SIZE];
    if (!problem->may_clear || choice->price <= problem->clear_price ||
        has_lasting_dot(problem, shown))
        return false;
    struct screens cleared = {.starts = {held->starts[0], held->starts[1]}, .front = held->front};
    place_in_front(problem, &cleared);
    int drawing = price_from(problem, dark, &cleared);
    return (drawing == 0 || !problem->may_flip) &&
           consider(choice, &cleared, problem->clear_price + drawing);
}

bool plan_screens(const struct screen_problem *problem, const struct screens *held,
                  struct screens *next)
{
    *next = *held;
    place_in_front(problem, next);
    struct choice choice = {next, price(problem, held, next)};
    if (choice.price <= problem->run_price + 1)
        return false;

    struct screens other;
    if (problem->may_flip) {
        other = *held;
        place_behind(problem, &other);
        other.front = !held->front;
        /* A near-total change would tear in front, so it is flipped in at any price. */
        if (choice.price >= picture_size(problem) * 3 / 4)
            choice.price = INT32_MAX;
        consider(&choice, &other, price(problem, held, &other));
    }

    uint8_t shown[RING_RAM_SIZE];
    read_shown(problem, held, shown);
    int pan = problem->may_pan ? find_pan(problem, shown) : 0;
    if (pan != 0) {
        other = *held;
        other.starts[held->front] = (held->starts[held->front] + pan) & RING_MASK;
        place_in_front(problem, &other);
        consider(&choice, &other, price(problem, held, &other));
    }
    return consider_clear(problem, held, shown, &choice);
}
