#include "sinks/models/m202sd16la/planner.h"

enum {
    FURTHEST_SLIDE = LONGEST_FLASH + 1
};

struct window {
    struct window_problem given; /* its RAM is blank while a clear is tried */
    uint8_t shown[2 * MAX_PLAN_COLUMNS];
    bool is_shortcut;
};

static int place_of(const struct window_problem *window, int shift, int cell)
{
    return window_place(window->columns, window->ring_size, shift, cell);
}

/* What a place must hold in the end. One that will be hidden keeps what it has. */
static uint8_t target(const struct window_problem *window, const struct plan_state *state,
                      int place)
{
    int ring = window->ring_size;
    int column = (place + ring - state->shift) % ring;
    return column < window->columns ? window->wanted[place / ring * window->columns + column]
                                    : window->ram[place];
}

static uint8_t wanted_place(const struct window_problem *window, const struct plan_state *state)
{
    return window->wanted_cursor == CURSOR_UNKNOWN
               ? CURSOR_UNKNOWN
               : place_of(window, state->shift, window->wanted_cursor);
}

/* How a write changes the scrolls that are left, which count leftward. */
static int slide_of(enum window_mode mode)
{
    return mode == MODE_SLIDE_LEFT ? 1 : mode == MODE_SLIDE_RIGHT ? -1 : 0;
}

static struct estimate estimate(const void *problem, const struct plan_state *state)
{
    const struct window_problem *window = &((const struct window *)problem)->given;
    bool is_lost = state->cursor == CURSOR_UNKNOWN;
    int cells = count_cells(state->dirty[0]) + count_cells(state->dirty[1]);
    int scrolls = abs(state->scrolls);
    if (cells == 0 && scrolls == 0) {
        /* Sliding by writes keeps the address, so a ticker's next step takes a single byte. */
        uint8_t wanted = wanted_place(window, state);
        return (struct estimate){wanted != CURSOR_UNKNOWN && wanted != state->cursor, is_lost};
    }
    bool is_in_run = !is_lost && is_dirty(state, window->ring_size, state->cursor);
    int moves = MAX(count_runs(state, window->ring_size) - is_in_run, 0);
    bool must_change_mode =
        state->mode != MODE_STILL && cells > MAX(state->scrolls * slide_of(state->mode), 0);
    return (struct estimate){MAX(cells + moves + must_change_mode, scrolls), cells + scrolls};
}

static void offer_write(const struct window_problem *window, struct plan_state state,
                        struct search *search)
{
    int slide = slide_of(state.mode);
    int place = state.cursor;
    /* The text never slides past its goal. */
    if (slide ? slide * state.scrolls <= 0 : !is_dirty(&state, window->ring_size, place))
        return;
    int size = 2 * window->ring_size;
    make_clean(&state, window->ring_size, place);
    state.scrolls -= slide;
    state.cursor = (place + (slide < 0 ? size - 1 : 1)) % size;
    search_offer(search, state, (struct plan_step){STEP_WRITE, target(window, &state, place)}, 1);
}

static void offer_jump(struct plan_state state, int place, struct search *search)
{
    state.cursor = place;
    search_offer(search, state, (struct plan_step){STEP_JUMP, (uint8_t)place}, 1);
}

static void offer_mode(struct plan_state state, enum window_mode mode, struct search *search)
{
    if (state.mode == mode)
        return;
    state.mode = mode;
    search_offer(search, state, (struct plan_step){STEP_MODE, mode}, 1);
}

static void expand(const void *problem, const struct plan_state *state, struct search *search)
{
    const struct window_problem *window = &((const struct window *)problem)->given;
    if (state->cursor != CURSOR_UNKNOWN)
        offer_write(window, *state, search);
    offer_mode(*state, MODE_STILL, search);
    if (state->scrolls != 0) {
        bool is_left = state->scrolls > 0;
        offer_mode(*state, is_left ? MODE_SLIDE_LEFT : MODE_SLIDE_RIGHT, search);
        struct plan_state next = *state;
        next.scrolls -= is_left ? 1 : -1;
        next.cursor = CURSOR_UNKNOWN; /* the sources disagree on whether the address moves */
        search_offer(search, next,
                     (struct plan_step){is_left ? STEP_SHIFT_LEFT : STEP_SHIFT_RIGHT, 0}, 1);
    }
    if (search_has_begun(search) && is_crowded(state) && state->mode != MODE_SLIDE_RIGHT) {
        if (!is_dirty(state, window->ring_size, state->cursor))
            offer_jump(*state, next_dirty_cell(state, window->ring_size), search);
        return;
    }
    for (int row = 0; row < 2; row++) {
        uint64_t dirty = state->dirty[row];
        uint64_t edges =
            state->mode == MODE_SLIDE_RIGHT ? dirty & ~(dirty >> 1) : run_starts(dirty);
        for (uint64_t left = worth_jumping_to(dirty, edges); left; left &= left - 1)
            offer_jump(*state, row * window->ring_size + first_cell(left), search);
    }
    if (window->wanted_cursor != CURSOR_UNKNOWN)
        offer_jump(*state, wanted_place(window, state), search);
}

static int count_flashing(const struct window *window, const struct plan_state *state)
{
    const struct window_problem *given = &window->given;
    int shift = state->shift + given->ring_size - state->scrolls;
    int count = 0;
    for (int cell = 0; cell < 2 * given->columns; cell++) {
        int place = place_of(given, shift, cell);
        uint8_t code = is_dirty(state, given->ring_size, place) ? given->ram[place]
                                                                : target(given, state, place);
        count += code != window->shown[cell] && code != given->wanted[cell];
    }
    return count;
}

static bool flashes(const void *problem, const struct plan_state *state)
{
    const struct window *window = problem;
    return window->is_shortcut && count_flashing(window, state) > 0;
}

/* Tries the plans that take `opening` and then slide the text by `scrolls`. */
static void try_slide(struct window *window, enum plan_command opening, int scrolls,
                      struct plan *plan)
{
    static const struct plan_rules rules = {expand, estimate, flashes};
    const struct window_problem *given = &window->given;
    int ring = given->ring_size;
    struct plan_state state = {.cursor = given->cursor,
                               .mode = given->mode,
                               .shift = (given->shift + ring + scrolls) % ring};
    for (int cell = 0; cell < 2 * given->columns; cell++) {
        int place = place_of(given, state.shift, cell);
        if (given->ram[place] != given->wanted[cell])
            state.dirty[place / ring] |= cell_bit(place % ring);
    }
    /* Cells that slide in can be written unseen, and a few more as the text moves. */
    window->is_shortcut = opening != STEP_NONE || scrolls != 0;
    if (window->is_shortcut && count_flashing(window, &state) > LONGEST_FLASH + 3 * abs(scrolls))
        return;
    state.scrolls = (int8_t)scrolls;
    search_improve(&rules, window, opening, state, plan);
}

/* A shift is worth trying only for text that moves, as it leaves a repair more to do. */
static bool has_sliding_row(const struct window *window, int scrolls)
{
    int columns = window->given.columns;
    int overlap = columns - abs(scrolls);
    for (int row = 0; row < 2; row++) {
        const uint8_t *shown = window->shown + row * columns;
        const uint8_t *wanted = window->given.wanted + row * columns;
        const uint8_t *kept = shown + MAX(scrolls, 0);
        if (memcmp(kept, wanted + MAX(-scrolls, 0), overlap) == 0 && lit_cells(kept, overlap) &&
            memcmp(shown, wanted, columns) != 0)
            return true;
    }
    return false;
}

static void try_clear(struct window window, struct plan *plan)
{
    uint8_t blank[2 * MAX_PLAN_COLUMNS];
    memset(blank, BLANK_CODE, sizeof blank);
    window.given.ram = blank;
    window.given.shift = window.given.cursor = 0;
    if (window.given.mode == MODE_SLIDE_RIGHT) /* clearing also turns the address rightward */
        window.given.mode = MODE_SLIDE_LEFT;
    try_slide(&window, STEP_CLEAR, 0, plan);
    if (window.given.mode == MODE_STILL || plan->bytes < 3)
        return;

    /* After the clear, there may be no time to leave a sliding mode. */
    struct plan rest;
    rest.bytes = plan->bytes - 2;
    rest.count = 0;
    window.given.mode = MODE_STILL;
    try_slide(&window, STEP_CLEAR, 0, &rest);
    if (rest.count == 0)
        return;
    *plan = (struct plan){rest.count + 1, rest.bytes + 1, {{STEP_MODE, MODE_STILL}}, rest.end};
    memcpy(plan->steps + 1, rest.steps, rest.count * sizeof *rest.steps);
}

bool plan_window(const struct window_problem *problem, struct plan *plan)
{
    struct window window = {.given = *problem};
    for (int cell = 0; cell < 2 * problem->columns; cell++)
        window.shown[cell] = problem->ram[place_of(problem, problem->shift, cell)];

    plan_init(plan);
    for (int distance = MIN(FURTHEST_SLIDE, problem->columns / 2); distance > 0; distance--) {
        for (int scrolls = -distance; scrolls <= distance; scrolls += 2 * distance) {
            if (has_sliding_row(&window, scrolls))
                try_slide(&window, STEP_NONE, scrolls, plan);
        }
    }
    try_clear(window, plan);
    try_slide(&window, STEP_NONE, 0, plan);
    return plan_is_found(plan);
}
