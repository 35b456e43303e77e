/* Plans for the GP9002, whose screens are windows on a ring of RAM: where a new picture goes. */
#include "sinks/models/gp9002/planner.h"

enum {
    FURTHEST_PAN = 32,
    RING_MASK = RING_RAM_SIZE - 1,
};

static const uint8_t dark_ram[RING_RAM_SIZE];

static int picture_size(const struct ram_problem *problem)
{
    return problem->columns * problem->column_size;
}

static void place(const struct ram_problem *problem, struct ram_state *state, int screen)
{
    int start = state->starts[screen];
    int before_end = MIN(picture_size(problem), RING_RAM_SIZE - start);
    memcpy(state->ram + start, problem->picture, before_end);
    memcpy(state->ram, problem->picture + before_end, picture_size(problem) - before_end);
}

void place_in_front(const struct ram_problem *problem, struct ram_state *state)
{
    place(problem, state, state->front);
}

void place_behind(const struct ram_problem *problem, struct ram_state *state)
{
    int back = !state->front;
    int front_start = state->starts[state->front];
    int apart = (state->starts[back] - front_start) & RING_MASK;
    if (MIN(apart, RING_RAM_SIZE - apart) < picture_size(problem))
        state->starts[back] = (front_start + RING_RAM_SIZE / 2) & RING_MASK;
    place(problem, state, back);
}

static int price_from(const struct ram_problem *problem, const uint8_t *ram,
                      const struct ram_state *next)
{
    return price_runs((struct run_finder){ram, next->ram, RING_RAM_SIZE, problem->run_price, 0});
}

static int price(const struct ram_problem *problem, const struct ram_state *held,
                 const struct ram_state *next)
{
    int starts = (next->starts[0] != held->starts[0]) + (next->starts[1] != held->starts[1]);
    return price_from(problem, held->ram, next) + starts * problem->start_price +
           (next->front != held->front) * problem->flip_price;
}

/* `spare` is used where the front screen wraps round the end of the RAM. */
static const uint8_t *read_shown(const struct ram_problem *problem, const struct ram_state *state,
                                 uint8_t *spare)
{
    int start = state->starts[state->front];
    int before_end = RING_RAM_SIZE - start;
    if (picture_size(problem) <= before_end)
        return state->ram + start;
    memcpy(spare, state->ram + start, before_end);
    memcpy(spare + before_end, state->ram, picture_size(problem) - before_end);
    return spare;
}

/* By how many bytes `from` has moved left to become `to`, or 0. Their words at `probe` differ. */
static int find_move(const struct ram_problem *problem, const uint8_t *from, const uint8_t *to,
                     int probe)
{
    int size = picture_size(problem);
    int step = problem->column_size;
    int furthest = FURTHEST_PAN * step;
    /* Where that word has come from, or else where it has gone, turns most distances down at once.
     */
    uint64_t arrived = word_at(to + probe);
    uint64_t gone = word_at(from + probe);
    int offset = step;
    for (int last = MIN(furthest, size - probe - 1); offset <= last; offset += step) {
        if (word_at(from + probe + offset) == arrived &&
            memcmp(from + offset, to, size - offset) == 0)
            return offset;
    }
    for (; offset <= furthest; offset += step) {
        if (word_at(to + probe - offset) == gone && memcmp(from + offset, to, size - offset) == 0)
            return offset;
    }
    return 0;
}

/* By how many bytes the whole picture has moved left, or 0. Nothing static may be dragged along. */
static int find_pan(const struct ram_problem *problem, const uint8_t *shown)
{
    const uint8_t *picture = problem->picture;
    int probe = problem->changed.start;
    int end = probe + problem->changed.size;
    while (probe < end && word_at(shown + probe) == word_at(picture + probe))
        probe += sizeof(uint64_t);
    if (probe == end)
        return 0;
    int left = find_move(problem, shown, picture, probe);
    int right = find_move(problem, picture, shown, probe);
    return right != 0 && (left == 0 || right < left) ? -right : left;
}

/* These two look first where the picture has changed, since that is seldom blank. */
static bool is_dark(const struct ram_problem *problem, const uint8_t *picture)
{
    return memcmp(picture + problem->changed.start, dark_ram, problem->changed.size) == 0 &&
           memcmp(picture, dark_ram, picture_size(problem)) == 0;
}

static bool has_lasting_dot(const struct ram_problem *problem, const uint8_t *shown)
{
    int start = problem->changed.start;
    int end = start + problem->changed.size;
    for (int at = start; at < end; at += sizeof(uint64_t)) {
        uint64_t before = word_at(shown + at);
        uint64_t after = word_at(problem->picture + at);
        /* A gray dot's two bits lie side by side. In mono, merging them errs on the safe side. */
        if ((before | before >> 1) & (after | after >> 1) & UINT64_C(0x5555555555555555))
            return true;
    }
    return memcmp(shown, dark_ram, start) != 0 ||
           memcmp(shown + end, dark_ram, picture_size(problem) - end) != 0;
}

struct choice {
    struct ram_plan *plan;
    int price;
};

static bool consider(struct choice *choice, const struct ram_state *state, int its_price)
{
    if (its_price >= choice->price)
        return false;
    choice->plan->next = *state;
    choice->plan->span = (struct byte_run){0, RING_RAM_SIZE};
    choice->price = its_price;
    return true;
}

/* Where there is a second screen, a clear would show the new picture being drawn. */
static bool consider_clear(const struct ram_problem *problem, const struct ram_state *held,
                           struct choice *choice)
{
    if (choice->price <= problem->clear_price)
        return false;
    struct ram_state cleared = {.starts = {held->starts[0], held->starts[1]}, .front = held->front};
    place_in_front(problem, &cleared);
    int drawing = price_from(problem, dark_ram, &cleared);
    return (drawing == 0 || !problem->may_flip) &&
           consider(choice, &cleared, problem->clear_price + drawing);
}

/* Where the changed bytes of the picture lie in the RAM. */
static struct byte_run span_in_front(const struct ram_problem *problem,
                                     const struct ram_state *held)
{
    struct byte_run span = {(held->starts[held->front] + problem->changed.start) & RING_MASK,
                            problem->changed.size};
    return span.start + span.size <= RING_RAM_SIZE ? span : (struct byte_run){0, RING_RAM_SIZE};
}

void plan_ram(const struct ram_problem *problem, const struct ram_state *held,
              struct ram_plan *plan)
{
    memcpy(&plan->next, held, sizeof *held);
    plan->clears_first = false;
    struct byte_run span = plan->span = span_in_front(problem, held);
    if (span.size == problem->changed.size && span.size < RING_RAM_SIZE)
        memcpy(plan->next.ram + span.start, problem->picture + problem->changed.start, span.size);
    else
        place_in_front(problem, &plan->next);
    struct run_finder in_place = {held->ram, plan->next.ram, span.start + span.size,
                                  problem->run_price, span.start};
    /* As in each dark half of a blink. Nothing beats the clear then, so nothing else is priced. */
    if (problem->may_clear && !problem->may_flip && is_dark(problem, problem->picture) &&
        runs_cost_more(in_place, problem->clear_price)) {
        memset(plan->next.ram, 0, sizeof plan->next.ram);
        plan->span.size = 0;
        plan->clears_first = true;
        return;
    }
    uint8_t spare[RING_RAM_SIZE];
    const uint8_t *shown = read_shown(problem, held, spare);
    bool has_dots = !is_dark(problem, shown); /* to move or to clear */
    int pan = problem->may_pan && has_dots ? find_pan(problem, shown) : 0;
    bool may_clear =
        problem->may_clear && has_dots && span.size > 0 && !has_lasting_dot(problem, shown);
    if (pan == 0 && !may_clear && !problem->may_flip)
        return;
    struct choice choice = {plan, price_runs(in_place)};
    if (choice.price <= problem->run_price + 1)
        return;

    struct ram_state other;
    if (problem->may_flip) {
        other = *held;
        place_behind(problem, &other);
        other.front = !held->front;
        /* A near-total change would tear in front, so it is flipped in at any price. */
        if (choice.price >= picture_size(problem) * 3 / 4)
            choice.price = INT32_MAX;
        consider(&choice, &other, price(problem, held, &other));
    }

    if (pan != 0) {
        other = *held;
        other.starts[held->front] = (held->starts[held->front] + pan) & RING_MASK;
        place_in_front(problem, &other);
        consider(&choice, &other, price(problem, held, &other));
    }
    plan->clears_first = may_clear && consider_clear(problem, held, &choice);
}
