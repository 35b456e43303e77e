/*
 * Finds the shortest command sequence for a two-row module that does not flicker.
 *
 * It is a beam search with a layer for each byte spent. A narrow pass sets a limit, and a wide pass
 * keeps every state that can still meet it. The result is minimal unless a layer overflows. Long
 * plans get a narrower beam, since there a byte matters less, and so time stays bounded.
 */
#include "sinks/plan/plan.h"

enum {
    BEAM_WIDTH = 64,
    NARROWEST_BEAM = 4,
    STATE_BUDGET = 1024, /* for all the layers of the wide pass */
    LIVE_LAYERS = 3,     /* a step reaches at most two layers ahead */
    NO_PARENT = 0xff,
    /* A change of mode and a jump are nearly always enough between two useful bytes. */
    MOST_IDLE_BYTES = 3,
    MOST_IDLE_BYTES_EVER = 5, /* which ends the search of a shortcut that leads nowhere */
    IDLE_PENALTY = 1 << 20,
};

struct link {
    struct plan_step step;
    uint8_t bytes, parent;
};

struct layer {
    int count;
    int scores[BEAM_WIDTH];
    int idle_bytes[BEAM_WIDTH]; /* since the last one that mended a cell or scrolled */
    struct plan_state states[BEAM_WIDTH];
};

struct search {
    const struct plan_rules *rules;
    const void *problem;
    enum plan_command opening;
    struct plan_state start;
    int width, limit;
    int spent, parent; /* of the state being expanded */
    struct layer layers[LIVE_LAYERS];
    struct link links[PLAN_MAX_BYTES + 1][BEAM_WIDTH];
};

static bool is_narrow(const struct search *search)
{
    return search->width < BEAM_WIDTH / 2;
}

/* Estimates can rise after a scroll, so states that put it off could fill a narrow beam. */
static int score_of(const struct search *search, struct estimate estimate, int idle_bytes)
{
    bool is_dawdling = is_narrow(search) && idle_bytes == MOST_IDLE_BYTES && estimate.bytes > 0;
    return is_dawdling * IDLE_PENALTY + (estimate.bytes << 8 | estimate.rank);
}

static bool is_complete(int score)
{
    return score >> 8 == 0;
}

static bool has_same_work_left(const struct plan_state *a, const struct plan_state *b)
{
    return a->dirty[0] == b->dirty[0] && a->dirty[1] == b->dirty[1] && a->scrolls == b->scrolls;
}

static bool is_same_state(const struct plan_state *a, const struct plan_state *b)
{
    return a->cursor == b->cursor && has_same_work_left(a, b) && a->mode == b->mode &&
           a->shift == b->shift && a->flash == b->flash;
}

static int idle_bytes_of(const struct search *search, const struct plan_state *state, int bytes)
{
    const struct layer *layer = &search->layers[search->spent % LIVE_LAYERS];
    if (search->parent == NO_PARENT || !has_same_work_left(&layer->states[search->parent], state))
        return 0;
    return layer->idle_bytes[search->parent] + bytes;
}

/* Where the state belongs in the layer, or -1 if it is there already or is not good enough. */
static int find_place(struct layer *layer, int width, const struct plan_state *state, int score,
                      int idle_bytes)
{
    int worst = 0;
    for (int i = 0; i < layer->count; i++) {
        if (is_same_state(&layer->states[i], state))
            return idle_bytes < layer->idle_bytes[i] ? i : -1;
        if (layer->scores[i] >= layer->scores[worst])
            worst = i;
    }
    if (layer->count < width)
        return layer->count++;
    return score < layer->scores[worst] ? worst : -1;
}

void search_offer(struct search *search, struct plan_state state, struct plan_step step, int bytes)
{
    int spent = search->spent + bytes;
    int idle_bytes = idle_bytes_of(search, &state, bytes);
    if (idle_bytes > (is_narrow(search) ? MOST_IDLE_BYTES : MOST_IDLE_BYTES_EVER))
        return;
    struct estimate estimate = search->rules->estimate(search->problem, &state);
    if (spent + estimate.bytes > search->limit)
        return;
    /* What flashes before a step of two bytes still does in the middle of it. */
    int halfway = state.flash > 0 ? state.flash + bytes - 1 : 0;
    state.flash = search->rules->flashes(search->problem, &state) ? halfway + 1 : 0;
    if (MAX(halfway, state.flash) > LONGEST_FLASH)
        return;
    struct layer *layer = &search->layers[spent % LIVE_LAYERS];
    int score = score_of(search, estimate, idle_bytes);
    int place = find_place(layer, search->width, &state, score, idle_bytes);
    if (place < 0)
        return;
    layer->scores[place] = score;
    layer->idle_bytes[place] = idle_bytes;
    layer->states[place] = state;
    search->links[spent][place] = (struct link){step, (uint8_t)bytes, (uint8_t)search->parent};
}

bool search_has_begun(const struct search *search)
{
    return search->spent > 0;
}

bool search_is_greedy(const struct search *search)
{
    return search->width == 1;
}

static void trace_back(const struct search *search, int place, struct plan *plan)
{
    plan->bytes = search->spent;
    plan->end = search->layers[search->spent % LIVE_LAYERS].states[place];
    int first = PLAN_MAX_BYTES + 1;
    for (int spent = search->spent; place != NO_PARENT;) {
        const struct link *link = &search->links[spent][place];
        if (link->step.command != STEP_NONE)
            plan->steps[--first] = link->step;
        spent -= link->bytes;
        place = link->parent;
    }
    plan->count = PLAN_MAX_BYTES + 1 - first;
    memmove(plan->steps, plan->steps + first, plan->count * sizeof *plan->steps);
}

static int best_in(const struct layer *layer)
{
    int best = 0;
    for (int i = 1; i < layer->count; i++) {
        if (layer->scores[i] < layer->scores[best])
            best = i;
    }
    return best;
}

static bool has_states(const struct search *search)
{
    int count = 0;
    for (int i = 0; i < LIVE_LAYERS; i++)
        count += search->layers[i].count;
    return count > 0;
}

/* Leaves the plan alone if it finds none. */
static bool run_pass(struct search *search, int width, int limit, struct plan *plan)
{
    search->width = width;
    search->limit = limit;
    search->spent = 0;
    search->parent = NO_PARENT;
    for (int i = 0; i < LIVE_LAYERS; i++)
        search->layers[i].count = 0;
    search_offer(search, search->start, (struct plan_step){search->opening, 0},
                 search->opening != STEP_NONE);

    for (; search->spent <= limit && has_states(search); search->spent++) {
        struct layer *layer = &search->layers[search->spent % LIVE_LAYERS];
        int best = best_in(layer);
        if (layer->count > 0 && is_complete(layer->scores[best])) {
            trace_back(search, best, plan);
            return true;
        }
        for (search->parent = 0; search->parent < layer->count; search->parent++)
            search->rules->expand(search->problem, &layer->states[search->parent], search);
        layer->count = 0;
    }
    return false;
}

void search_improve(const struct plan_rules *rules, const void *problem, enum plan_command opening,
                    struct plan_state start, struct plan *plan)
{
    struct search search; /* too large to zero for each frame */
    search.rules = rules;
    search.problem = problem;
    search.opening = opening;
    search.start = start;
    /* Seeking only what is shorter than the plain plan mostly ends at once. */
    if (rules->is_plain && run_pass(&search, 1, MIN(plan->bytes, PLAN_MAX_BYTES), plan)) {
        run_pass(&search, NARROWEST_BEAM, plan->bytes - 1, plan);
        return;
    }
    run_pass(&search, NARROWEST_BEAM, MIN(plan->bytes, PLAN_MAX_BYTES), plan);
    int limit = MIN(plan->bytes, PLAN_MAX_BYTES);
    /* The narrow pass may have met only dead ends, and so not know how long the plan is. */
    int length = MIN(limit, 2 * rules->estimate(problem, &start).bytes + 8);
    run_pass(&search, CLAMP(STATE_BUDGET / (length + 1), NARROWEST_BEAM, BEAM_WIDTH), limit, plan);
}
